"""The bridge at a glance, and its particulars."""

import datetime

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.pages.extras import ExtrasSheet
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import column, heading, panel, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.form import Form
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.verdict import main_chart
from bridgeapp.report.document.blocks import Bullets
from bridgeapp.services.search import is_overdue


def _due_line(bridge: Bridge) -> str:
    if bridge.next_inspection is None:
        return _("Next inspection: unknown, without the date of the last.")
    due, due_by = bridge.next_inspection
    is_late = is_overdue(due_by, datetime.date.today())
    return (
        _("⚠ Next inspection: overdue since {due}.") if is_late else _("Next inspection: {due}.")
    ).format(due=due)


class OverviewPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.summary, self._facts = BlocksView(), BlocksView()
        self.form = Form(workspace, BRIDGE_FIELDS)
        self.chart = ChartView(300)
        halves = row(
            panel(column(heading(_("Particulars")), self.form, None)),
            panel(column(heading(_("On record")), self._facts, self.chart, None)),
        )
        halves.setSpacing(20)
        halves.setStretch(0, 5)
        halves.setStretch(1, 5)
        self.extras = ExtrasSheet(workspace)
        self.lay_out(column(self.summary, halves, heading(_("Other columns")), self.extras, None))

    def show_bridge(self, bridge: Bridge) -> None:
        self.form.refresh()
        drillings = sum(len(inspection.drillings) for inspection in bridge.inspections)
        latest = bridge.inspections_by_date[-1].date if bridge.inspections else None
        facts = [
            _("Spans: {spans}. Inspections: {inspections}. Drillings: {drillings}.").format(
                spans=len(bridge.spans), inspections=len(bridge.inspections), drillings=drillings
            ),
            _("Latest inspection: {date}. Grade: {grade}.").format(
                date=latest or _("unknown"), grade=bridge.grade or _("unknown")
            ),
            _due_line(bridge),
        ]
        if (line := self.workspace.lines.get(self.workspace.uuid or "")) and line.entry.is_missing:
            facts.append(_("⚠ It is missing from the newest national inventory."))
        self.extras.refresh()
        self._facts.show_blocks([Bullets(facts)])

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        self.summary.show_blocks(self.whole_verdict())
        self.chart.show_chart(main_chart(result) if result else None, is_stale)
