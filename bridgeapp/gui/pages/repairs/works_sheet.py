"""A list of repairs, with buttons beneath it for the spans and girders of the chosen one."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from bridgeapp.gui.widgets.basic import button, empty, note
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, value_at
from bridgeapp.services.editing import Changes
from bridgeapp.services.work_amounts import NO_AMOUNTS, amount_text, typed_amount

DONE: Path = ("repairs",)
_ACROSS = 10


def new_action(workspace: Workspace, bridge: Bridge) -> dict[str, Any]:
    """Re-grouting where there are tendons, and else a coating."""
    kind = "regrout" if any(span.tendons for span in bridge.spans) else "coating"
    return {"kind": kind, "year": max(workspace.options.today, bridge.year_built or 0)}


def _columns(items: Callable[[], Path]) -> list[SheetColumn]:
    def fields(row: int, values: dict[str, Any]) -> Changes:
        return {(*items(), row, name): value for name, value in values.items()}

    def put_kind(bridge: Bridge, row: int, kind: Any) -> Changes:
        """The amount of the earlier kind goes with it."""
        return fields(row, {"kind": kind} | NO_AMOUNTS)

    def put_amount(bridge: Bridge, row: int, text: Any) -> Changes:
        return fields(row, typed_amount(value_at(bridge, (*items(), row)).kind, text))

    amount = SheetColumn(
        _("Plies, tonnes\nor percent"),
        lambda bridge, row: amount_text(value_at(bridge, (*items(), row))),
        put_amount,
        hint=_(
            "Carbon fibre: the number of plies. Weight limit: tonnes, or a percentage of the live "
            "load. External tendons: a percentage of the full prestress."
        ),
    )
    columns = [
        replace(item_column(_("Kind of repair"), items, "kind", 22), put=put_kind),
        item_column(_("Year"), items, "year", 6),
        item_column(_("Spans\n(empty: all)"), items, "spans", 9),
        item_column(_("Girders\n(empty: all)"), items, "girders", 13),
        amount,
    ]
    if items() == DONE:
        columns.append(item_column(_("Patch of the\nwhole surface"), items, "whole_surface", 9))
        columns.append(item_column(_("Cost, yen"), items, "cost_yen", 11))
        columns.append(item_column(_("Contractor"), items, "contractor", 13))
        columns.append(item_column(_("Note"), items, "note"))
    return columns


class Chips(QWidget):
    """A button for each span or girder, and one for all of them."""

    def __init__(self, title: str, choose: Callable[[list[Any]], object]) -> None:
        super().__init__()
        self._title, self._choose, self._chosen = title, choose, tuple[Any, ...]()
        self.buttons: dict[Any, QPushButton] = {}
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(_ACROSS + 2, 1)
        self._grid.setColumnMinimumWidth(0, 5 * self.fontMetrics().height())

    def show_choice(self, values: Sequence[Any], chosen: tuple[Any, ...]) -> None:
        self.setVisible(len(values) > 1)
        if [None, *values] != list(self.buttons):
            empty(self._grid)
            self._grid.addWidget(note(self._title, wrap=False), 0, 0)
            self.buttons = {}
            for n, value in enumerate([None, *values], -1):
                chip = button(str(value or _("All")), partial(self._toggle, value))
                chip.setCheckable(True)
                chip.setAccessibleName(f"{self._title} {chip.text()}")
                chip.setStyleSheet("QPushButton:checked { font-weight: bold }")
                self._grid.addWidget(chip, max(n, 0) // _ACROSS, 2 + n % _ACROSS if value else 1)
                self.buttons[value] = chip
                chip.show()
        self._chosen = chosen
        for value, chip in self.buttons.items():
            chip.setChecked(value in chosen if value else not chosen)

    def _toggle(self, value: Any) -> None:
        wanted = set(self._chosen) ^ {value} if value else set()
        self._choose([own for own in self.buttons if own in wanted])


class WorksSheet(ListSheet):
    def __init__(self, workspace: Workspace, name: str, items: Callable[[], Path]) -> None:
        super().__init__(workspace, name, _columns(items), items, partial(new_action, workspace), 8)
        self.spans = Chips(_("On spans"), partial(self._place, "spans"))
        self.girders = Chips(_("On girders"), partial(self._place, "girders"))
        self._layout.addWidget(self.spans)
        self._layout.addWidget(self.girders)
        self.row_chosen.connect(self._show_place)

    def refresh(self) -> None:
        super().refresh()
        self._show_place()

    def _place(self, name: str, values: list[Any]) -> None:
        self._change({(*self._items(), self.current_row, name): values})
        self._show_place()

    def _show_place(self) -> None:
        bridge = self._workspace.bridge
        if bridge is None or self.current_row >= len(self._numbers(bridge)):
            self.spans.hide()
            self.girders.hide()
            return
        work = value_at(bridge, (*self._items(), self.current_row))
        numbers = range(1, len(bridge.spans) + 1)
        names = (bridge.spans[n - 1].girder_names for n in work.spans or numbers if n in numbers)
        self.spans.show_choice(numbers, work.spans)
        self.girders.show_choice(max(names, key=len, default=[]), work.girders)
