"""The bridge's reports: a preview of each, and saving it."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import Choice, column, row
from bridgeapp.gui.widgets.preview import Preview
from bridgeapp.gui.widgets.saving import SaveBar
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.document.blocks import Document
from bridgeapp.services import exporting, reporting

_ASSESSMENT = -1


class ReportPage(Page):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self._commands = commands
        self.kind = Choice(_("Which report"))
        self.bar = SaveBar(lambda suffix: commands.run(lambda: self.save(suffix)))
        self.preview = Preview(workspace)
        for choice in (self.kind, self.bar.language):
            choice.activated.connect(self._result_changed)
        header = QWidget()
        header.setLayout(row(self.kind, None, self.bar))
        header.setMinimumHeight(header.sizeHint().height())
        self.pin(header)
        self.lay_out(column(self.preview, None))

    def show_bridge(self, bridge: Bridge) -> None:
        records = [
            (_("Inspection record, {date}").format(date=inspection.date or _("unknown")), n)
            for n, inspection in enumerate(bridge.inspections_by_date)
        ]
        self.kind.offer([(_("Bridge assessment"), _ASSESSMENT), *records[::-1]])

    def _chosen(self) -> int:
        """While the page is hidden, its list may be another bridge's."""
        return int(self.kind.currentData()) if self.isVisible() else _ASSESSMENT

    def _maker(self, bridge: Bridge) -> Callable[[Progress], Document]:
        workspace, chosen = self.workspace, self._chosen()
        options, source, known = workspace.options, workspace.project.path, workspace.result
        if chosen == _ASSESSMENT:
            return lambda tell: reporting.assessment_document(bridge, options, source, tell, known)
        inspection = bridge.inspections_by_date[chosen]
        return lambda tell: reporting.inspection_document(bridge, inspection, source)

    def save(self, suffix: str) -> None:
        if bridge := self.workspace.bridge:
            name = exporting.file_name(
                bridge, "-inspection" * (self._chosen() != _ASSESSMENT) + suffix
            )
            self._commands.save_report(self._maker(bridge), name, self.bar.language.currentData())

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        bridge, chosen = self.workspace.bridge, self._chosen()
        if bridge is None or (is_stale and chosen == _ASSESSMENT):
            self.preview.show_now([self.verdict()])
        else:
            inputs = bridge, self.workspace.options, chosen
            self.preview.show_document(inputs, self._maker(bridge), self.bar.language.currentData())
