"""What the dialogs share: work in the background, an error beneath it, and plain tables."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QLayout,
    QProgressBar,
    QTableWidget,
    QTableWidgetItem,
    QWidget,
)

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import ErrorLabel, button, tooltip
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.services.background import Job, returning_refusal


class Dialog(QDialog):
    def __init__(self, parent: QWidget, workspace: Workspace, title: str) -> None:
        super().__init__(parent)
        self.workspace = workspace
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.resize(parent.size() * 0.85)
        self.error, self.progress = ErrorLabel(), QProgressBar(maximum=100, textVisible=False)
        self.progress.setFixedHeight(4)
        self.progress.hide()
        self.close_button = button(_("Close"), self.reject)
        self._job: Job | None = None
        self.is_writing = False
        """Set by a dialog whose job changes the project."""
        workspace.progressed.connect(self._show_progress)

    def lay_out(self, layout: QLayout) -> None:
        """With a page's margins."""
        layout.setContentsMargins(*[theme.MARGIN] * 4)
        layout.setSpacing(theme.GAP)
        self.setLayout(layout)

    @property
    def is_busy(self) -> bool:
        return self.workspace.is_running(self._job)

    def start(self, work: Callable[[Progress], Any], done: Callable[[Any], None]) -> None:
        """In place of any earlier work. An `InputError` is shown instead of a result."""

        def finish(result: Any) -> None:
            self.is_writing = False
            self.refused(result) if isinstance(result, InputError) else done(result)

        self.workspace.drop(self._job)
        self.error.dismiss()
        self._job = self.workspace.start(returning_refusal(work), finish)
        self._show_progress()

    def refused(self, error: InputError) -> None:
        self.error.setText("⚠ " + "\n".join(str(error).splitlines()[:6]))
        self.error.show()

    def _show_progress(self) -> None:
        self.progress.setVisible(self.is_busy)
        self.progress.setValue(round(100 * self._job.progress) if self._job else 0)

    def done(self, result: int) -> None:
        """Closing cancels. A write may have finished all the same, so the project is read again."""
        self.workspace.progressed.disconnect(self._show_progress)
        self.workspace.drop(self._job)
        if self.is_writing:
            self.workspace.wait()
            self.workspace.reload()
        super().done(result)


class PlainTable(QTableWidget):
    def __init__(self, name: str) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(QTableWidget.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.verticalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        self.horizontalHeader().setDefaultAlignment(Qt.AlignmentFlag.AlignLeft)
        self.horizontalHeader().setHighlightSections(False)
        self.setShowGrid(False)
        self.horizontalHeader().setMaximumSectionSize(420)

    def fill(self, titles: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        self.setRowCount(0)
        self.setColumnCount(len(titles))
        self.setHorizontalHeaderLabels(list(titles))
        for r, cells in enumerate(rows):
            self.insertRow(r)
            for c, text in enumerate(cells):
                item = QTableWidgetItem(text)
                item.setToolTip(tooltip(text[:2000]) if len(text) > 40 else "")
                self.setItem(r, c, item)
        self.resizeColumnsToContents()
        for n in range(len(titles) - 1):
            self.setColumnWidth(n, self.columnWidth(n) + theme.GAP)
