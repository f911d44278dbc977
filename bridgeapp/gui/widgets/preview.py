"""A report's pages, as they print."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import QLabel

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui.widgets.basic import column, empty
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _, speaking
from bridgeapp.report.document.blocks import Block, Document, Paragraph
from bridgeapp.report.writers.pdf import page_pictures

_PPI, _MOST_PAGES = 100, 40


@dataclass(frozen=True)
class _Pages(Paragraph):
    pictures: list[bytes]


class Preview(StudyView):
    def __init__(self, workspace: Workspace) -> None:
        self.pages = column()
        super().__init__(workspace)
        self._layout.addLayout(self.pages)

    def show_document(
        self, inputs: object, make: Callable[[Progress], Document], language: str
    ) -> None:
        ratio = self.devicePixelRatioF()

        def work(tell: Progress) -> list[Block]:
            with speaking(language):
                pictures = page_pictures(make(tell), lambda: tell(0.9), _PPI * ratio)
            count = _("Pages: {count}. The preview shows up to {most}.")
            text = count.format(count=len(pictures), most=_MOST_PAGES)
            return [_Pages(text, pictures[:_MOST_PAGES])]

        self.compute((inputs, language), work)

    def _stop(self) -> None:
        super()._stop()
        empty(self.pages)

    def _done(self, blocks: list[Block]) -> None:
        super()._done(blocks)
        for number, content in enumerate(
            blocks[0].pictures if isinstance(blocks[0], _Pages) else (), 1
        ):
            picture, page = QPixmap(), QLabel(alignment=Qt.AlignmentFlag.AlignHCenter)
            picture.loadFromData(content)
            picture.setDevicePixelRatio(self.devicePixelRatioF())
            page.setPixmap(picture)
            page.setAccessibleName(_("Page {number}").format(number=number))
            self.pages.addWidget(page)
