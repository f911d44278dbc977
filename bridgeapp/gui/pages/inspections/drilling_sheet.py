"""The drilling sheet of a whole span: its ducts down, the findings across."""

from collections.abc import Callable
from typing import Any

from bridgeapp.gui.pages.inspections.span_ducts import SpanDucts, finding_in_words
from bridgeapp.gui.widgets.finding_columns import finding_editor, finding_title
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import (
    DRILLING_PLACE,
    LEVELS,
    Drilling,
    amended_drilling,
    grout_found,
)
from bridgeapp.records.finding_fields import FindingField, finding_fields
from bridgeapp.records.parameters import Parameters
from bridgeapp.report.content import labels
from bridgeapp.report.content.cross_sections import LEVEL_COLOURS
from bridgeapp.report.content.finding_tables import level_used
from bridgeapp.services.editing import Changes


class DrillingSheet(Sheet):
    def __init__(self, workspace: Workspace, ducts: Callable[[Bridge], SpanDucts]) -> None:
        self._ducts = ducts
        fields = [f for f in finding_fields(Drilling).values() if f.name not in DRILLING_PLACE]
        colours = dict(zip(map(labels.choice, LEVELS), LEVEL_COLOURS, strict=True))
        used = SheetColumn(
            _("Level\nused"),
            self._level_used,
            width=8,
            hint=_("The worst indication"),
            colour=colours.get,
        )
        before = SheetColumn(_("Found earlier"), self._found_earlier, width=18)
        *columns, note = map(self._column, fields)
        self.column_of = {field.name: n for n, field in enumerate(fields)}
        self.column_of["note"] += 1
        super().__init__(
            workspace,
            _("Drillings"),
            [*columns, used, note, before],
            lambda bridge: ducts(bridge).titles,
            most_rows=7,
        )

    def _column(self, field: FindingField) -> SheetColumn:
        return SheetColumn(
            finding_title(field),
            lambda bridge, row: self._get(bridge, row, field.name),
            lambda bridge, row, value: self._put(bridge, row, field, value),
            finding_editor(("inspections", 0, "drillings"), field),
            field.about.width,
            _(field.about.hint),
        )

    def _find(self, bridge: Bridge, row: int) -> tuple[int, Drilling | None]:
        """The row's drilling and its index, or the index at which to add one."""
        ducts = self._ducts(bridge)
        return ducts.holes.get(ducts.places[row], (len(ducts.holes), None))

    def _level_used(self, bridge: Bridge, row: int) -> str:
        drilling = self._find(bridge, row)[1]
        return level_used(drilling, Parameters(bridge.parameters)) if drilling else ""

    def _found_earlier(self, bridge: Bridge, row: int) -> str:
        ducts = self._ducts(bridge)
        return finding_in_words(ducts.known_before.get(ducts.places[row]))

    def _get(self, bridge: Bridge, row: int, name: str) -> Any:
        if (drilling := self._find(bridge, row)[1]) is None:
            return None
        data = drilling.plain()
        return grout_found(data) if name == "grout" else data.get(name)

    def _put(self, bridge: Bridge, row: int, field: FindingField, value: Any) -> Changes:
        ducts, (index, drilling) = self._ducts(bridge), self._find(bridge, row)
        data: dict[str, Any] = dict(zip(DRILLING_PLACE, ducts.places[row], strict=True))
        data |= {"span": None} if len(bridge.spans) < 2 else {}
        data |= drilling.plain() if drilling else {}
        data = amended_drilling(data, {field.name: None if value == field.default else value})
        path = ("inspections", ducts.index, "drillings", index)
        if data.keys() <= set(DRILLING_PLACE):
            return {path: None} if drilling else {}
        return {path: data}
