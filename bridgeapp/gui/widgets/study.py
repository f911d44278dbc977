"""Blocks that take a while to compute, and so arrive from the background."""

from collections.abc import Callable, Iterable

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.gui.widgets.basic import button, column, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.report.content.studies import study_blocks
from bridgeapp.report.document.blocks import Block, Paragraph
from bridgeapp.services.background import Job

Work = Callable[[Progress], Iterable[Block]]


class StudyView(QWidget):
    """The blocks of a study that is computed in the background.

    It never shows what was computed from other inputs than the latest.
    """

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._asked: tuple[object, Work] | None = None
        self._job: Job | None = None
        self.view = BlocksView()
        self.again_button = button(_("Compute"), self._start)
        self.again_button.hide()
        self._layout = layout = column(self.view, row(self.again_button, None))
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        workspace.progressed.connect(self._note_if_stopped)

    def compute(self, inputs: object, work: Work) -> None:
        """Does nothing if `inputs` are those of the last call."""
        if self._asked is None or inputs != self._asked[0]:
            self._asked = inputs, work
            self._start()

    def show_study(self, name: str, if_none: str) -> None:
        """One of the chosen bridge's studies."""
        bridge, options = self._workspace.bridge, self._workspace.options
        if bridge is None:
            self.show_now([])
            return

        def work(progress: Progress) -> list[Block]:
            found = study_bridge(bridge, options, progress, frozenset([name]))
            lacking = map(Paragraph, dict.fromkeys(map(str, found.lacking)))
            return [*study_blocks(found, options.today), *lacking] or [Paragraph(if_none)]

        self.compute((bridge, options), work)

    def show_now(self, blocks: Iterable[Block]) -> None:
        self._stop()
        self._asked = None
        self.view.show_blocks(blocks)

    def _stop(self) -> None:
        job, self._job = self._job, None
        self._workspace.drop(job)
        self.again_button.hide()

    def _start(self) -> None:
        assert self._asked is not None
        work = self._asked[1]

        def guarded(progress: Progress) -> list[Block]:
            try:
                return list(work(progress))
            except InputError as error:
                return [Paragraph(f"⚠ {item}") for item in error.messages]

        self._stop()
        self.view.show_blocks([Paragraph(_("Computing…"))])
        self._job = self._workspace.start(guarded, self._done)

    def _done(self, blocks: list[Block]) -> None:
        self._job = None
        self.again_button.hide()
        self.view.show_blocks(blocks)

    def _note_if_stopped(self) -> None:
        if self._job is not None and not self._workspace.is_running(self._job):
            self.view.show_blocks([Paragraph(_("This was stopped."))])
            self.again_button.show()
