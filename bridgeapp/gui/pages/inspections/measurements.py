"""The Measurements tab: readings of the concrete, and chloride profiles with their fit."""

from functools import partial
from typing import Any

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.tab import Chosen, Tab
from bridgeapp.gui.widgets.basic import Label, column, panel, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import item_column
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, value_at
from bridgeapp.report.content.chloride_cores import profile_chart, profile_lines
from bridgeapp.services.editing import unused_name
from bridgeapp.services.evidence import fitted_core

_ROWS = 7


class MeasurementsTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        workspace, cores, points = self.workspace, self._cores, self._points
        items = partial(chosen.path, "measurements")
        columns = list(finding_columns(items).values())
        self.sheet = ListSheet(workspace, _("Measurements"), columns, items, self._new, _ROWS)
        self.sheet.view.if_empty = _("Cover, carbonation, core strength, cracks, loss of steel")
        columns = [item_column(_("Core"), cores, "name"), item_column(_("Unit"), cores, "unit", 11)]
        columns.append(item_column(_("Span"), cores, "span", 5))
        self.cores = ListSheet(workspace, _("Cores"), columns, cores, self._new_core, _ROWS)
        columns = list(finding_columns(points).values())
        self.points = ListSheet(workspace, _("Points"), columns, points, self._new_point, _ROWS)
        self.points.view.if_empty = _("Add depths, or paste them from Excel.")
        self.fit, self.chart = Label(), ChartView(200)
        self.cores.row_chosen.connect(self._show_points)
        self._of_core = panel(column(self.points, None))
        sheets = row(column(self.cores, None), self._of_core)
        sheets.setSpacing(theme.GAP)
        sheets.setStretch(0, 2)
        sheets.setStretch(1, 3)
        self.go_round(self.sheet.view, self.cores.view, self.points.view)
        profiles = row()
        profiles.addWidget(Card(_("Chloride profiles"), sheets, self.fit, None), 3)
        profiles.addWidget(self.chart, 2)
        self.lay_out(column(Card(_("Measurements"), self.sheet), profiles, None))

    def _new(self, bridge: Bridge) -> dict[str, Any]:
        """Of the same kind as the last."""
        last = bridge.inspections[self.chosen.index].measurements[-1:]
        return {"kind": next((measurement.kind for measurement in last), "cover")}

    def _cores(self) -> Path:
        return self.chosen.path("profiles")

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
        self.sheet.refresh()
        self.cores.refresh()
        self._show_points()

    def _show_points(self) -> None:
        bridge, has_core = self.chosen.bridge, self.cores.model.rowCount() > 0
        self.points.refresh()
        self._of_core.setVisible(has_core)
        lines, core = [], None
        if has_core:
            profile = value_at(bridge, (*self._cores(), self.cores.current_row))
            core = fitted_core(bridge, profile, self.chosen.inspection.year)
            undated = _("A fit needs the year built, and a later year of inspection.")
            lines = profile_lines(core.fit) if core else [undated]
        self.chart.show_chart(profile_chart(core) if core else None)
        self.fit.setText(" ".join(lines))

    def reveal(self, path: Path) -> None:
        if not self.sheet.reveal(path):
            self.cores.reveal(path)
            self.points.reveal(path)
