"""The drilling sheet for one side of one girder: tendons down, findings across."""

from collections.abc import Callable
from typing import Any, NamedTuple

from bridgeapp.gui.widgets.entry import TEXT, FieldEditor, entry_for, one_of
from bridgeapp.gui.widgets.sheet import Sheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import LEVELS, Drilling
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Side
from bridgeapp.report.content.finding_tables import level_used
from bridgeapp.services.editing import Changes

_PLACE = {"span", "girder", "side", "tendon"}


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
        by_eye = one_of(*LEVELS, **{str(n): level for n, level in enumerate(LEVELS)})
        columns = [
            self._column(
                _("Level\nby eye"), "level", 8, _("sound or I to IV; or type 0 to 4"), by_eye
            ),
            self._column(
                _("Pit depth,\nmm"), "pit_depth_mm", 6, _("Mean depth, after removing the rust")
            ),
            self._column(_("Grout"), "grout", 7, _("Empty is unknown, not full")),
            self._column(_("Void,\nmm"), "void_mm", 6, _("Length of the void; 0 is full grout")),
            self._column(_("Water"), "water", 4, _("Water in the void; Space ticks")),
            self._column(
                _("Chloride,\nmg/L"),
                "rust_chloride_mg_l",
                6,
                _("In the rust; N.D. if not detected"),
            ),
            self._column(_("Broken\nwires"), "broken_wires", 4, _("Number seen broken")),
            self._column(
                _("Duct\nmissed"), "duct_missed", 4, _("Counts as not drilled; Space ticks")
            ),
            SheetColumn(
                _("Level\nused"), self._level_used, width=10, hint=_("The worst indication")
            ),
            self._column(_("Note"), "note", 0, _("Free text."), TEXT),
        ]
        super().__init__(workspace, _("Drillings"), columns, self._tendons, most_rows=8)

    def _column(
        self, title: str, name: str, width: int, hint: str, entry: FieldEditor | None = None
    ) -> SheetColumn:
        return SheetColumn(
            title,
            lambda bridge, row: self._get(bridge, row, name),
            lambda bridge, row, value: self._put(bridge, row, name, value),
            entry or entry_for(("inspections", 0, "drillings", 0, name)),
            width,
            hint,
        )

    def _tendons(self, bridge: Bridge) -> list[str]:
        """The span's tendons; if it lists none, those that have been drilled."""
        place = self._place()
        if place is None:
            return []
        described = [
            t.name for span in bridge.spans[place.span - 1 : place.span] for t in span.tendons
        ]
        drilled = [
            d.tendon for i in bridge.inspections for d in i.drillings if d.place[0] == place.span
        ]
        return described or list(dict.fromkeys(drilled))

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
        if name == "grout":
            return {True: "void", False: "full", None: None}[drilling.has_void]
        return drilling.plain().get(name)

    def _put(self, bridge: Bridge, row: int, name: str, value: Any) -> Changes:
        place, index, drilling = self._find(bridge, row)
        data: dict[str, Any] = {
            "girder": place.girder,
            "side": place.side,
            "tendon": self._tendons(bridge)[row],
        }
        data |= {"span": place.span} if len(bridge.spans) > 1 else {}
        data |= drilling.plain() if drilling else {}
        # Grout and the void's length say the same thing, so the one typed last stands.
        if name == "grout":
            data["void_mm"] = None
        elif name == "void_mm":
            data["grout"] = self._get(bridge, row, "grout") if value is None else None
        data[name] = None if value is False or (name == "broken_wires" and value == 0) else value
        data = {key: item for key, item in data.items() if item is not None}
        if data.keys() <= _PLACE:
            return {("inspections", place.inspection, "drillings", index): None} if drilling else {}
        return {("inspections", place.inspection, "drillings", index): data}
