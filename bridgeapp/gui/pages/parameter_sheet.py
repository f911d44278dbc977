"""Every parameter with its basis, to be overridden for the chosen bridge."""

from collections.abc import Callable, Sequence
from typing import Any, get_args

from bridgeapp.gui.widgets.entry import NUMBER, TEXT, FieldEditor, grouped, one_of
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults import DEFAULTS, Basis, Parameter
from bridgeapp.records.fields import folded
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scatter import Family
from bridgeapp.report.content import labels
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import typed_choice, typed_list, typed_number, typed_yes_no

_REPLACES = {"value": "mean", "cov": "sd", "sd": "cov"}
_WORDS = [word for parameter in DEFAULTS.values() for word in parameter.choices or ()]


def _shown_value(value: Any) -> str:
    if isinstance(value, float | int) and value >= 10_000:
        return grouped(value)
    return labels.choice(value) if isinstance(value, str) else labels.setting(value)


def _typed_value(text: str) -> Any:
    number, items = typed_number(text), typed_list(text) or []
    if isinstance(number, str) and isinstance(truth := typed_yes_no(text), bool):
        return truth
    if isinstance(number, str) and (word := typed_choice(_WORDS, labels.choice, text)) in _WORDS:
        return word
    return items if isinstance(number, str) and len(items) > 1 else number


class ParameterSheet(Sheet):
    """The sheet of the parameters in these groups, or of all."""

    def __init__(
        self,
        workspace: Workspace,
        groups: Sequence[str] = (),
        most_rows: int = 16,
        has_scatter: bool = True,
    ) -> None:
        self._all = [name for name, p in DEFAULTS.items() if not groups or p.group in groups]
        self.names = self._all
        columns = [
            self._fixed(_("Meaning"), lambda default: _(default.meaning), 54),
            self._editable(_("Value"), "value", FieldEditor(_typed_value, show=_shown_value), 12),
            self._fixed(_("Unit"), lambda default: labels.unit(default.unit), 11),
            self._editable(_("Basis"), "basis", one_of(*get_args(Basis)), 11),
        ]
        scatter = [
            self._editable(_("Distribution"), "distribution", one_of(*get_args(Family)), 11),
            self._editable(_("COV"), "cov", NUMBER, 6),
            self._editable(_("sd"), "sd", NUMBER, 6),
            self._editable(_("Lower"), "lower", NUMBER, 6),
            self._editable(_("Upper"), "upper", NUMBER, 6),
            self._fixed(_("Range"), labels.limits, 30),
        ]
        columns += scatter * has_scatter
        columns.append(self._editable(_("Source or note"), "note", TEXT, 50 * has_scatter))
        super().__init__(workspace, _("Parameters"), columns, self._numbers, most_rows)

    def _numbers(self, bridge: Bridge) -> list[str]:
        """A pen marks those that are changed for this bridge."""
        changed = {f"{group}.{name}" for group, own in bridge.parameters.items() for name in own}
        return ["✎ " * (name in changed) + str(self._all.index(name) + 1) for name in self.names]

    def search(self, text: str) -> None:
        key = folded(text).casefold()
        self.names = [n for n in self._all if key in f"{n} {_(DEFAULTS[n].meaning)}".casefold()]
        self.refresh()

    def _fixed(self, title: str, value: Callable[[Parameter], str], width: int) -> SheetColumn:
        return SheetColumn(title, lambda bridge, row: value(DEFAULTS[self.names[row]]), width=width)

    def _editable(self, title: str, key: str, entry: FieldEditor, width: int) -> SheetColumn:
        def in_force(bridge: Bridge, row: int) -> Parameter:
            return Parameters(bridge.parameters)[self.names[row]]

        def get(bridge: Bridge, row: int) -> Any:
            return (
                labels.source(in_force(bridge, row))
                if key == "note"
                else getattr(in_force(bridge, row), key)
            )

        def detail(bridge: Bridge, row: int) -> str:
            p = in_force(bridge, row)
            basis = _("Basis: {basis}").format(basis=labels.choice(p.basis))
            within = f"{labels.limits(p)} {labels.unit(p.unit)}"
            return f"{_(p.meaning)}\n{within}\n{basis} {labels.source(p)}"

        return SheetColumn(
            title,
            get,
            lambda bridge, row, value: self._put(bridge, row, key, value),
            entry,
            width,
            _("Type a value to override it for this bridge; Delete brings the default back."),
            detail,
        )

    def _put(self, bridge: Bridge, row: int, key: str, value: Any) -> Changes:
        """Clearing the value brings back the default. One typed over a fit is no longer that."""
        group, name = self.names[row].split(".")
        if key == "value" and value is None:
            return {("parameters", group, name): None}
        data = dict(bridge.parameters.get(group, {}).get(name) or {}) | {key: value}
        if key == "value" and data.get("basis") == "calibrated":
            data |= {"basis": None, "note": None}
        data = {k: v for k, v in data.items() if v is not None and k != _REPLACES.get(key)}
        return {("parameters", group, name): data or None}
