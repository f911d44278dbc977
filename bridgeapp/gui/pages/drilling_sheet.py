"""The drilling sheet for one side of one girder: tendons down, findings across."""

from collections.abc import Callable
from typing import Any, NamedTuple

from bridgeapp.gui.widgets.finding_columns import finding_editor, finding_title
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.finding_fields import FindingField, finding_fields
from bridgeapp.records.inspection import (
    DRILLING_PLACE,
    Drilling,
    amended_drilling,
    can_be_drilled,
    grout_found,
)
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Side
from bridgeapp.report.content.finding_tables import level_used
from bridgeapp.services.editing import Changes


class SheetPlace(NamedTuple):
    inspection: int
    """An index."""
    span: int
    """Counted from 1."""
    girder: str
    side: Side


class DrillingSheet(Sheet):
    def __init__(self, workspace: Workspace, place: Callable[[], SheetPlace | None]) -> None:
        self._place = place
        fields = finding_fields(Drilling)
        columns = [
            self._column(f) for f in fields.values() if f.name not in (*DRILLING_PLACE, "note")
        ]
        columns += [
            SheetColumn(
                _("Level\nused"), self._level_used, width=10, hint=_("The worst indication")
            ),
            self._column(fields["note"]),
        ]
        super().__init__(workspace, _("Drillings"), columns, self._tendons, most_rows=8)

    def _column(self, field: FindingField) -> SheetColumn:
        return SheetColumn(
            finding_title(field),
            lambda bridge, row: self._get(bridge, row, field.name),
            lambda bridge, row, value: self._put(bridge, row, field, value),
            finding_editor(("inspections", 0, "drillings"), field),
            field.about.width,
            _(field.about.hint),
        )

    def _tendons(self, bridge: Bridge) -> list[str]:
        """The span's tendons that can be drilled, then any others that have been."""
        place = self._place()
        if place is None:
            return []
        described = [
            t.name
            for span in bridge.spans[place.span - 1 : place.span]
            for t in span.tendons
            if can_be_drilled(t)
        ]
        drilled = [
            d.tendon for i in bridge.inspections for d in i.drillings if d.place[0] == place.span
        ]
        return list(dict.fromkeys(described + drilled))

    def _find(self, bridge: Bridge, row: int) -> tuple[SheetPlace, int, Drilling | None]:
        """The row's drilling and its index, or the index at which to add one."""
        place = self._place()
        assert place is not None
        drillings = bridge.inspections[place.inspection].drillings
        wanted = (*place[1:], self._tendons(bridge)[row])
        found = ((place, n, d) for n, d in enumerate(drillings) if d.place == wanted)
        return next(found, (place, len(drillings), None))

    def _level_used(self, bridge: Bridge, row: int) -> str:
        *_where, drilling = self._find(bridge, row)
        return (
            _("not drilled")
            if drilling is None
            else level_used(drilling, Parameters(bridge.parameters))
        )

    def _get(self, bridge: Bridge, row: int, name: str) -> Any:
        *_where, drilling = self._find(bridge, row)
        if drilling is None:
            return None
        data = drilling.plain()
        return grout_found(data) if name == "grout" else data.get(name)

    def _put(self, bridge: Bridge, row: int, field: FindingField, value: Any) -> Changes:
        place, index, drilling = self._find(bridge, row)
        data: dict[str, Any] = {
            "girder": place.girder,
            "side": place.side,
            "tendon": self._tendons(bridge)[row],
        }
        data |= {"span": place.span} if len(bridge.spans) > 1 else {}
        data |= drilling.plain() if drilling else {}
        data = amended_drilling(data, {field.name: None if value == field.default else value})
        if data.keys() <= set(DRILLING_PLACE):
            return {("inspections", place.inspection, "drillings", index): None} if drilling else {}
        return {("inspections", place.inspection, "drillings", index): data}
