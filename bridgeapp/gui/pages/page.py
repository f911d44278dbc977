"""What all pages share."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QLayout, QScrollArea, QWidget

from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import labels
from bridgeapp.report.content.headline import Headline, headline
from bridgeapp.report.content.verdict import verdict_block
from bridgeapp.report.document.blocks import Verdict


class Page(QScrollArea):
    """Follows the workspace while it is shown, and catches up when it is shown again."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        workspace.bridge_chosen.connect(self._to_the_top)
        workspace.bridge_changed.connect(self._bridge_changed)
        workspace.result_changed.connect(self._result_changed)

    def lay_out(self, layout: QLayout) -> None:
        content = QWidget()
        layout.setContentsMargins(*[theme.MARGIN] * 4)
        layout.setSpacing(theme.GAP)
        content.setLayout(layout)
        self.setWidget(content)

    def show_bridge(self, bridge: Bridge) -> None:
        """Show the records."""

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        """Show what was computed."""

    def reveal(self, field: str) -> None:
        """Bring the field at this path into view, and give it the focus."""

    def verdict(self) -> Verdict:
        """The verdict, or why there is none that is current."""
        workspace = self.workspace
        if workspace.today is not None:
            return verdict_block(workspace.today)
        label = (
            _("Not assessed yet")
            if workspace.result is None
            else _("Out of date: the inputs have changed")
        )
        return Verdict(label, labels.STATUS["unknown"].colour, self.why_no_result())

    def verdict_lines(self) -> Headline:
        """The verdict in three lines, or why there is none that is current."""
        if self.workspace.today is not None:
            return headline(self.workspace.today)
        lacking = self.verdict()
        return Headline(lacking.label, lacking.colour, [lacking.text])

    def why_no_result(self) -> str:
        """Why a result is not there yet."""
        if self.workspace.is_assessing:
            return _("Assessing…")
        return _("The assessment was stopped. Press F5 to run it.")

    def listed_estimate(self) -> Estimate | None:
        """What was estimated of the bridge from its line of the inventory, if it has been."""
        line = self.workspace.lines.get(self.workspace.uuid or "")
        return line.entry.estimate if line else None

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._bridge_changed()
        self._result_changed()

    def _to_the_top(self) -> None:
        """Another bridge opens at its verdict, wherever the last was scrolled to."""
        self.verticalScrollBar().setValue(0)

    def _bridge_changed(self) -> None:
        if self.isVisible() and self.workspace.bridge is not None:
            self.show_bridge(self.workspace.bridge)

    def _result_changed(self) -> None:
        if self.isVisible() and self.workspace.bridge is not None:
            self.show_result(self.workspace.result, self.workspace.is_stale)
