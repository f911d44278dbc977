"""A report's pages, as they print."""

from collections.abc import Callable
from dataclasses import dataclass

from PySide6.QtCore import QRect, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPixmap
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import check_box, empty
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _, speaking
from bridgeapp.report.document.blocks import Block, Document, Paragraph
from bridgeapp.report.writers.pdf import page_pictures

_PPI, _MOST_PAGES = 110, 60
_SETTLING_MS = 50
_A4_INCHES = (8.27, 11.69)


@dataclass(frozen=True)
class _Pages(Paragraph):
    pictures: list[bytes]


class _Sheet(QWidget):
    """One page, as wide as there is room for. Its picture is unpacked when it is first seen."""

    clicked = Signal()

    def __init__(self, png: bytes, number: int) -> None:
        super().__init__()
        self._png, self._scaled = png, QPixmap()
        self.setAccessibleName(_("Page {number}").format(number=number))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def _paper(self, room: int) -> QRect:
        width = min(room, round(_PPI * _A4_INCHES[0]))
        return QRect((room - width) // 2, 0, width, round(width * _A4_INCHES[1] / _A4_INCHES[0]))

    def heightForWidth(self, width: int) -> int:
        return self._paper(width).height()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.clicked.emit()

    def paintEvent(self, event: QPaintEvent) -> None:
        paper = self._paper(self.width())
        if self._scaled.width() != (width := round(paper.width() * self.devicePixelRatioF())):
            whole = QPixmap()
            whole.loadFromData(self._png)
            self._scaled = whole.scaledToWidth(width, Qt.TransformationMode.SmoothTransformation)
        with QPainter(self) as painter:
            painter.drawPixmap(paper, self._scaled)
            painter.setPen(QColor(theme.colours().border))
            painter.drawRect(paper.adjusted(0, 0, -1, -1))


class Preview(StudyView):
    """The pages of a report: side by side, or enlarged. A click on a page changes between them."""

    picked = Signal(int)
    """How far down the page that was clicked now begins."""

    def __init__(self, workspace: Workspace) -> None:
        self.pages, self._sheets = QGridLayout(), list[_Sheet]()
        super().__init__(workspace)
        self.enlarge = check_box(_("Enlarge the pages"), _("A click on a page does the same."))
        self.enlarge.toggled.connect(self._arrange)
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
        self._sheets = []
        empty(self.pages)

    def _done(self, blocks: list[Block]) -> None:
        super()._done(blocks)
        pictures = blocks[0].pictures if isinstance(blocks[0], _Pages) else []
        self._sheets = [_Sheet(png, number) for number, png in enumerate(pictures, 1)]
        for sheet in self._sheets:
            sheet.clicked.connect(self._pick)
        self._arrange()

    def _arrange(self) -> None:
        across = 1 if self.enlarge.isChecked() else 2
        for n, sheet in enumerate(self._sheets):
            self.pages.removeWidget(sheet)
            self.pages.addWidget(sheet, *divmod(n, across))
        for n in range(2):
            self.pages.setColumnStretch(n, int(n < across))

    def _pick(self) -> None:
        """The page's new place is known once the layout has settled."""
        if isinstance(sheet := self.sender(), _Sheet):
            self.enlarge.toggle()
            QTimer.singleShot(_SETTLING_MS, sheet, lambda: self.picked.emit(sheet.y()))
