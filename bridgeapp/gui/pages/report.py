"""The report's content, and saving it as a PDF."""

from bridgeapp.analysis.results import Assessment
from bridgeapp.analysis.studies.together import study_bridge
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Label, button, column, row
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.report.assessment import report_blocks


class ReportPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self.save_button = button(_("Save as PDF…"), lambda: commands.run(commands.save_report))
        self.preview = StudyView(workspace)
        note = Label(_("The PDF holds what is shown below, with room for signatures."), wrap=False)
        self.lay_out(column(row(self.save_button, note, None), self.preview, None))

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        bridge, options = self.workspace.bridge, self.workspace.options
        if bridge is None or result is None or is_stale:
            self.preview.show_now([self.verdict()])
        else:
            self.preview.compute(
                result,
                lambda tell: report_blocks(bridge, result, study_bridge(bridge, options, tell)),
            )
