"""The line that says which bridges still lack a β, and computes it."""

from PySide6.QtWidgets import QProgressBar, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.stock.state import Stock
from bridgeapp.gui.widgets.basic import button, explain, note, primary_button, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _

_BAR_SIZE = 140, 6


class EstimatingBar(QWidget):
    """Shows nothing once every bridge has been estimated, and those with drawings assessed."""

    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace, self._stock = workspace, Stock.of(workspace)
        self._unestimated = 0
        self.estimate_button = primary_button("", self._stock.estimate)
        hint = _("From each bridge's type, length, width and year. Your records do not change.")
        explain(self.estimate_button, hint)
        self.assess_button = button("", commands.assess_all)
        self._doing = note(_("Estimating…"), wrap=False)
        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.progress.setFixedSize(*_BAR_SIZE)
        layout = row(self._doing, self.progress, self.estimate_button, self.assess_button)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(theme.TIGHT)
        self.setLayout(layout)
        workspace.progressed.connect(self._show_progress)

    def refresh(self) -> None:
        self._unestimated = self._stock.unestimated
        unassessed = sum(e.has_drawings and e.summary is None for e in self._stock.entries)
        self.estimate_button.setText(_("Estimate β ({0:,})").format(self._unestimated))
        self.assess_button.setText(_("Assess those with drawings ({0:,})").format(unassessed))
        self.assess_button.setVisible(unassessed > 0)
        self._show_progress()

    def _show_progress(self) -> None:
        job = self._stock.job
        self.estimate_button.setVisible(job is None and self._unestimated > 0)
        self.assess_button.setEnabled(self._workspace.progress is None)
        for widget in (self._doing, self.progress):
            widget.setVisible(job is not None)
        self.progress.setValue(round(100 * job.progress) if job else 0)
