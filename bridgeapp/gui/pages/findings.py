"""An inspection's duct surveys, grades by member, measurements and chloride profiles."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QWidget

from bridgeapp.gui.widgets.basic import Label, column, row
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.entry import one_of
from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import GRADE_SCALES, SURVEY_METHODS, DuctSurvey
from bridgeapp.records.paths import Path, value_at
from bridgeapp.records.span import SIDES
from bridgeapp.report.content.studies import profile_chart, profile_lines
from bridgeapp.services.editing import Changes, unused_name
from bridgeapp.services.evidence import fitted_core

Base = Callable[[], Path]
_MEMBERS = (
    N_("Main girder"),
    N_("Cross beam"),
    N_("Deck"),
    N_("Substructure"),
    N_("Bearings"),
    N_("Other"),
)
_ROWS = 7


def grade_column(items: Base) -> SheetColumn:
    """1 to 4 are I to IV, but on a bridge that has NBI ratings."""
    roman = dict(zip("1234", GRADE_SCALES["japan"], strict=True))

    def put(bridge: Bridge, row: int, grade: Any) -> Changes:
        given = [i.grade or "" for i in bridge.inspections]
        given += [member.grade or "" for i in bridge.inspections for member in i.members]
        is_nbi = bridge.listed or any(map(str.isdigit, given))
        return {
            (*items(), row, "grade"): grade if is_nbi else roman.get(folded(grade or ""), grade)
        }

    return replace(item_column(_("Grade"), items, "grade", 8, one_of(*roman.values())), put=put)


def _next_survey(bridge: Bridge, surveys: Sequence[DuctSurvey]) -> dict[str, Any]:
    """Of the next duct that has none by this method. It says nothing until it has a result."""
    ducts = [
        (number, girder, side, tendon.name)
        for number, span in enumerate(bridge.spans, 1)
        for girder in span.girder_names
        for side in SIDES
        for tendon in span.tendons
        if tendon.has_duct
    ]
    if not ducts:  # Without a described span, any name will do.
        ducts = [(1, "G1", "start", f"C{n + 1}") for n in range(len(surveys) + 1)]
    start = ducts.index(surveys[-1].place) if surveys and surveys[-1].place in ducts else 0
    methods = [*(survey.method for survey in surveys[-1:]), *reversed(SURVEY_METHODS)]
    taken = {(survey.place, survey.method) for survey in surveys}
    readings = [(duct, method) for method in methods for duct in ducts[start:] + ducts[:start]]
    (span, girder, side, tendon), method = next(
        (r for r in readings if r not in taken), readings[0]
    )
    return {
        "span": span if len(bridge.spans) > 1 else None,
        "girder": girder,
        "side": side,
        "tendon": tendon,
        "method": method,
        "result": "inconclusive",
    }


def surveys_sheet(workspace: Workspace, inspection: Base) -> ListSheet:
    def items() -> Path:
        return (*inspection(), "duct_surveys")

    def new(bridge: Bridge) -> dict[str, Any]:
        return _next_survey(bridge, value_at(bridge, items()))

    columns = list(finding_columns(items).values())
    return ListSheet(workspace, _("Duct surveys"), columns, items, new, _ROWS)


def members_sheet(workspace: Workspace, inspection: Base) -> ListSheet:
    def items() -> Path:
        return (*inspection(), "members")

    def new(bridge: Bridge) -> dict[str, Any]:
        return {"member": _(_MEMBERS[min(len(value_at(bridge, items())), len(_MEMBERS) - 1)])}

    own = finding_columns(items)
    del own["grade"]
    columns = [own.pop("member"), grade_column(items), *own.values()]
    return ListSheet(workspace, _("Grades by member"), columns, items, new, _ROWS)


def measurements_sheet(workspace: Workspace, inspection: Base) -> ListSheet:
    def items() -> Path:
        return (*inspection(), "measurements")

    def new(bridge: Bridge) -> dict[str, Any]:
        return {"kind": next((m.kind for m in value_at(bridge, items())[-1:]), "cover")}

    columns = list(finding_columns(items).values())
    return ListSheet(workspace, _("Measurements"), columns, items, new, _ROWS)


class ProfilesPanel(QWidget):
    def __init__(self, workspace: Workspace, inspection: Base) -> None:
        super().__init__()
        self._workspace, self._inspection = workspace, inspection
        cores, points = self._cores, self._points
        columns = [item_column(_("Core"), cores, "name"), item_column(_("Unit"), cores, "unit", 14)]
        columns.append(item_column(_("Span"), cores, "span", 5))
        self.cores = ListSheet(workspace, _("Cores"), columns, cores, self._new_core, 4)
        columns = list(finding_columns(points).values())
        self.points = ListSheet(workspace, _("Points"), columns, points, self._new_point, _ROWS)
        self.fit, self.chart = Label(), ChartView(150)
        self.cores.row_chosen.connect(self._show_points)
        layout = row(column(self.cores, self.fit, None), column(self.points, None))
        layout.addWidget(self.chart)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def _cores(self) -> Path:
        return (*self._inspection(), "profiles")

    def _points(self) -> Path:
        return (*self._cores(), self.cores.current_row, "points")

    def _new_core(self, bridge: Bridge) -> dict[str, Any]:
        return {
            "name": unused_name(_("Core"), [core.name for core in value_at(bridge, self._cores())])
        }

    def _new_point(self, bridge: Bridge) -> dict[str, Any]:
        depths = [p.depth_to_mm or p.depth_mm for p in value_at(bridge, self._points())]
        return {"depth_mm": depths[-1] if depths else 0}

    def refresh(self) -> None:
        self.cores.refresh()
        self._show_points()

    def _show_points(self) -> None:
        bridge, has_core = self._workspace.bridge, self.cores.model.rowCount() > 0
        self.points.refresh()
        self.points.setEnabled(has_core)
        lines, core = [], None
        if bridge is not None and has_core:
            profile = value_at(bridge, (*self._cores(), self.cores.current_row))
            core = fitted_core(bridge, profile, value_at(bridge, self._inspection()).year)
            undated = _("A fit needs the year built, and a later year of inspection.")
            lines = profile_lines(core.fit) if core else [undated]
        self.chart.show_chart(profile_chart(core) if core else None)
        self.fit.setText(" ".join(lines))
