"""The sheet that drawings are painted on."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from bridgeapp.gui.theme import SMALL, colours

EDGE_PX = 8


class Canvas(QWidget):
    """A sheet with a caption at its foot."""

    def __init__(self, name: str, if_none: str) -> None:
        super().__init__()
        self._caption = self._if_none = if_none
        self.setMinimumSize(200, 170)
        self.setAccessibleName(name)

    def show_caption(self, caption: str | None) -> None:
        self._caption = caption or self._if_none
        self.update()

    def paint(self, painter: QPainter, area: QRectF) -> None:
        """Draw above the caption."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.fillRect(self.rect(), QColor(colours().surface))
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * SMALL)
            painter.setFont(font)
            painter.setPen(QColor(colours().muted))
            area = QRectF(self.rect()).adjusted(EDGE_PX, EDGE_PX, -EDGE_PX, -EDGE_PX)
            flags = Qt.AlignmentFlag.AlignBottom | Qt.TextFlag.TextWordWrap
            used = painter.boundingRect(area, flags, self._caption)
            painter.drawText(area, flags, self._caption)
            self.paint(painter, area.adjusted(0, 0, 0, -used.height() - EDGE_PX))
