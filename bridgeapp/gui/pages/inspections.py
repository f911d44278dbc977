"""Inspections, and the drillings of the chosen one beside the section and the curve they move."""

import datetime
from collections import Counter

from PySide6.QtWidgets import QTabWidget

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.pages.drilling_sheet import DrillingSheet, SheetPlace
from bridgeapp.gui.pages.findings import (
    ProfilesPanel,
    grade_column,
    measurements_sheet,
    members_sheet,
    surveys_sheet,
)
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.photos import PhotosPanel
from bridgeapp.gui.widgets.basic import Choice, Label, column, panel, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.drawing import SectionView
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, value_at
from bridgeapp.report.content.charts import beta_chart
from bridgeapp.report.content.cross_sections import findings_drawing
from bridgeapp.services.evidence import ducts_known_on

_FINDINGS = {
    "drillings": N_("Drillings"),
    "duct_surveys": N_("Duct surveys"),
    "members": N_("Grades by member"),
    "measurements": N_("Measurements"),
    "profiles": N_("Chloride profiles"),
    "photos": N_("Photos"),
}


def _inspections() -> Path:
    return ("inspections",)


class InspectionsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.inspections = ListSheet(
            workspace,
            _("Inspections"),
            [
                item_column(_("Date"), _inspections, "date", 12),
                item_column(_("Inspector"), _inspections, "inspector", 20),
                item_column(_("Fiscal year"), _inspections, "fiscal_year", 8),
                grade_column(_inspections),
                SheetColumn(_("Drillings"), lambda b, n: len(b.inspections[n].drillings), width=8),
                item_column(_("Kind"), _inspections, "kind", 14),
                item_column(_("Notes"), _inspections, "notes"),
            ],
            _inspections,
            lambda bridge: {"date": datetime.date.today().isoformat()},
            most_rows=3,
        )
        self.span, self.girder, self.side = (
            Choice(_("Span")),
            Choice(_("Girder")),
            Choice(_("Side")),
        )
        self._title = Label(wrap=False, bold=True, grow=1.1)
        self._hint = Label(
            _(
                "To enter drillings, first give the span its girders and tendons under Structure. "
                "Pretensioned strands have no duct to drill."
            )
        )
        self.sheet = DrillingSheet(workspace, self._place)
        self.drawing = SectionView()
        self.drawing.setMinimumSize(290, 240)
        self.summary = BlocksView()
        self.chart = ChartView(150)
        chooser = row(self._title, self.span, self.girder, self.side, None)
        halves = row(column(chooser, self.sheet, None), self.drawing)
        halves.setStretch(0, 1)
        self.surveys = surveys_sheet(workspace, self._chosen)
        self.members = members_sheet(workspace, self._chosen)
        self.measurements = measurements_sheet(workspace, self._chosen)
        self.profiles = ProfilesPanel(workspace, self._chosen)
        self.photos = PhotosPanel(workspace, self._chosen)
        self.findings = QTabWidget(documentMode=True)
        for widget in (
            column(self._hint, halves),
            column(self.surveys, None),
            column(self.members, None),
            column(self.measurements, None),
        ):
            self.findings.addTab(panel(widget), "")
        self.findings.addTab(self.profiles, "")
        self.findings.addTab(self.photos, "")
        self.findings.setFixedHeight(300)
        self._none = Label(_("No inspection is recorded. Add one to enter what it found."))
        layout = column(self.inspections, self._none, self.findings, self.summary, self.chart)
        layout.setStretchFactor(self.chart, 100)
        layout.addStretch(1)
        self.lay_out(layout)

        self._is_new_bridge = True
        workspace.bridge_chosen.connect(self._bridge_chosen)
        self.inspections.row_chosen.connect(self._show_drillings)
        for choice in (self.span, self.girder, self.side):
            choice.activated.connect(self._show_drillings)

    def _chosen(self) -> Path:
        return ("inspections", self.inspections.current_row)

    def _show_other_findings(self, bridge: Bridge) -> None:
        self.findings.setVisible(bool(bridge.inspections))
        self._none.setVisible(not bridge.inspections)
        for part in (self.surveys, self.members, self.measurements, self.profiles, self.photos):
            part.refresh()
        for n, (name, title) in enumerate(_FINDINGS.items() if bridge.inspections else ()):
            count = len(value_at(bridge, (*self._chosen(), name)))
            self.findings.setTabText(n, f"{_(title)} ({count})" if count else _(title))

    def _bridge_chosen(self) -> None:
        self._is_new_bridge = True

    def _place(self) -> SheetPlace | None:
        bridge = self.workspace.bridge
        if bridge is None or not bridge.inspections or self.girder.currentData() is None:
            return None
        where = (choice.currentData() for choice in (self.span, self.girder, self.side))
        return SheetPlace(self.inspections.current_row, *where)

    def show_bridge(self, bridge: Bridge) -> None:
        self.inspections.refresh()
        if self._is_new_bridge and bridge.inspections:
            # Start where the findings are: the latest inspection's first drilling.
            latest = bridge.inspections_by_date[-1]
            self.inspections.choose_row(bridge.inspections.index(latest))
            if latest.drillings:
                self._offer_places(bridge, *latest.drillings[0].place[:3])
        self._is_new_bridge = False
        self._show_drillings()

    def _offer_places(
        self,
        bridge: Bridge,
        span: int | None = None,
        girder: str | None = None,
        side: str | None = None,
    ) -> None:
        places = [d.place for d in bridge.inspections[self.inspections.current_row].drillings]
        counts = Counter(place[:depth] for place in places for depth in (1, 2, 3))

        def counted(text: object, *key: int | str) -> tuple[str, object]:
            return (f"{text} ({counts[key]})" if counts[key] else str(text)), key[-1]

        numbers = range(1, max(len(bridge.spans), 1) + 1)
        self.span.offer([counted(message("span", span=n), n) for n in numbers], span)
        self.span.setVisible(len(numbers) > 1)
        span = self.span.currentData()
        described = bridge.spans[span - 1].girder_names if bridge.spans else []
        girders = described or sorted({place[1] for place in places})
        self.girder.offer([counted(name, span, name) for name in girders], girder)
        girder = self.girder.currentData()
        self.side.offer([counted(message(s), span, girder, s) for s in ("start", "end")], side)

    def _show_drillings(self) -> None:
        bridge = self.workspace.bridge
        if bridge is None:
            return
        if bridge.inspections:
            self._offer_places(bridge)
        self.sheet.refresh()
        self._show_other_findings(bridge)
        self._hint.setVisible(self.sheet.model.rowCount() == 0)
        place, drawing = self._place(), None
        date = bridge.inspections[place.inspection].date if place else None
        self._title.setText(_("Drillings of {date}").format(date=date) if date else _("Drillings"))
        if place is not None and bridge.spans:
            drawing = findings_drawing(
                bridge, place.span, place.girder, place.side, ducts_known_on(bridge, date)
            )
        self.drawing.show_drawing(drawing)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        self.summary.show_blocks([self.verdict()])
        self.chart.show_chart(beta_chart(result) if result else None, is_stale)
