"""A report's pages, as they print."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QRect
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QSizePolicy, QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import column, empty
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _, speaking
from bridgeapp.report.document.blocks import Block, Document, Paragraph
from bridgeapp.report.writers.pdf import page_pictures

_PPI, _MOST_PAGES = 110, 60
_A4_INCHES = (8.27, 11.69)


@dataclass(frozen=True)
class _Pages(Paragraph):
    pictures: list[bytes]


class _Sheet(QWidget):
    """One page, as wide as there is room for. Its picture is unpacked when it is first seen."""

    def __init__(self, png: bytes, number: int) -> None:
        super().__init__()
        self._png, self._picture = png, QPixmap()
        self.setAccessibleName(_("Page {number}").format(number=number))
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def _paper(self, room: int) -> QRect:
        width = min(room, round(_PPI * _A4_INCHES[0]))
        return QRect((room - width) // 2, 0, width, round(width * _A4_INCHES[1] / _A4_INCHES[0]))

    def heightForWidth(self, width: int) -> int:
        return self._paper(width).height()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._picture.isNull():
            self._picture.loadFromData(self._png)
        paper = self._paper(self.width())
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawPixmap(paper, self._picture)
            painter.setPen(QColor(theme.colours().border))
            painter.drawRect(paper.adjusted(0, 0, -1, -1))


class Preview(StudyView):
    """The pages of a report, one below the other."""

    def __init__(self, workspace: Workspace) -> None:
        self.pages = column()
        super().__init__(workspace)
        self.pages.setSpacing(theme.GAP)
        self._layout.addLayout(self.pages)
        self._layout.addStretch()

    def show_document(
        self, inputs: object, make: Callable[[Progress], Document], language: str
    ) -> None:
        ratio = self.devicePixelRatioF()

        def work(tell: Progress) -> list[Block]:
            with speaking(language):
                pictures = page_pictures(make(tell), lambda: tell(0.9), _PPI * ratio)
            count = _("Pages: {count}. The preview shows up to {most}.")
            count = count if pictures[_MOST_PAGES:] else _("Pages: {count}")
            text = count.format(count=len(pictures), most=_MOST_PAGES)
            return [_Pages(text, pictures[:_MOST_PAGES])]

        self.compute((inputs, language), work)

    def _stop(self) -> None:
        super()._stop()
        empty(self.pages)

    def _done(self, blocks: list[Block]) -> None:
        super()._done(blocks)
        pictures = blocks[0].pictures if isinstance(blocks[0], _Pages) else []
        for number, png in enumerate(pictures, 1):
            self.pages.addWidget(_Sheet(png, number))
