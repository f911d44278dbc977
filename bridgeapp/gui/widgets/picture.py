"""A picture that is zoomed and moved by mouse or keyboard."""

from collections.abc import Callable

from PIL import Image
from PySide6.QtCore import QPointF, QRectF, QSizeF, Qt
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QWheelEvent,
)
from PySide6.QtWidgets import QSizePolicy, QToolButton, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import explain
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _

Source = Callable[[int], Image.Image]
"""Gives the picture, with at most this many pixels along its longer side."""

ARROWS: dict[int, QPointF] = {
    Qt.Key.Key_Left: QPointF(-1, 0),
    Qt.Key.Key_Right: QPointF(1, 0),
    Qt.Key.Key_Up: QPointF(0, -1),
    Qt.Key.Key_Down: QPointF(0, 1),
}
_WHOLE_PX, _ZOOMED_PX = 1400, 4000
_STEP, _MOST_ZOOM, _NUDGE_PX = 1.5, 16.0, 60


def pixmap_of(image: Image.Image) -> QPixmap:
    """An RGB image as Qt shows it."""
    rgb = QImage.Format.Format_RGB888
    return QPixmap.fromImage(QImage(image.tobytes(), *image.size, 3 * image.width, rgb).copy())


def icon_button(icon: str, name: str, clicked: Callable[[], object], keys: str = "") -> QToolButton:
    """A button that shows only its icon, and its name under the pointer."""
    widget = QToolButton()
    widget.setIcon(theme.icon(icon))
    widget.setAccessibleName(name)
    explain(widget, keys)
    widget.clicked.connect(lambda: clicked())
    return widget


class PictureView(QWidget):
    """The wheel, + and − zoom, and 0 shows all of it. A drag or the arrow keys move it."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.pixmap: QPixmap | None = None
        self.zoom, self.if_none = 1.0, ""
        self._source: Source | None = None
        self._shown: tuple[object, object] = (None, None)
        self._loaded_px, self._offset, self._grabbed = 0, QPointF(), QPointF()
        self.setAccessibleName(name)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setMinimumSize(200, 200)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)

    def zoom_buttons(self) -> list[QToolButton]:
        return [
            icon_button("zoom-out", _("Zoom out"), lambda: self.zoom_by(1 / _STEP), "−"),
            icon_button("zoom-in", _("Zoom in"), lambda: self.zoom_by(_STEP), "+"),
        ]

    def show_text(self, text: str) -> None:
        """In place of a picture."""
        self.pixmap, self._source, self._shown, self.if_none = None, None, (None, None), text
        self.update()

    def show_picture(self, source: Source, subject: object, version: object = None) -> None:
        """Another version of the same subject keeps the zoom. The same is not read again."""
        if (subject, version) != self._shown:
            if subject != self._shown[0]:
                self.zoom, self._offset = 1.0, QPointF()
            self._source, self._shown, self._loaded_px = source, (subject, version), 0
            self._load()

    def _load(self) -> None:
        wanted = _ZOOMED_PX if self.zoom > _STEP else _WHOLE_PX
        if self._source is not None and wanted > self._loaded_px:
            try:
                self.pixmap, self._loaded_px = pixmap_of(self._source(wanted)), wanted
            except InputError as error:
                self.show_text(str(error))
        self.update()

    def frame(self) -> QRectF:
        """Where the whole picture lies, within the widget or beyond it."""
        assert self.pixmap is not None
        room = QSizeF(self.size())
        size = QSizeF(self.pixmap.size()).scaled(room, Qt.AspectRatioMode.KeepAspectRatio)
        frame = QRectF(QPointF(), size * self.zoom)
        spare = (frame.size() - room).expandedTo(QSizeF(0, 0)) / 2
        self._offset = QPointF(
            min(max(self._offset.x(), -spare.width()), spare.width()),
            min(max(self._offset.y(), -spare.height()), spare.height()),
        )
        frame.moveCenter(QRectF(self.rect()).center() + self._offset)
        return frame

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        """The point `about`, or the middle, stays where it is."""
        zoom = min(max(self.zoom * factor, 1.0), _MOST_ZOOM)
        fixed = QPointF() if about is None else about - QRectF(self.rect()).center()
        self._offset = fixed + (self._offset - fixed) * (zoom / self.zoom)
        self.zoom = zoom
        self._load()

    def paintEvent(self, event: QPaintEvent) -> None:
        scheme = theme.colours()
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(scheme.canvas))
            if self.pixmap is None:
                painter.setPen(QColor(scheme.muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect(), flags, self.if_none)
            else:
                painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
                painter.drawPixmap(self.frame(), self.pixmap, QRectF(self.pixmap.rect()))
            if self.hasFocus():
                painter.setPen(QColor(scheme.link))
                painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom_by(_STEP ** (event.angleDelta().y() / 240), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grabbed = event.position() - self._offset

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._offset = event.position() - self._grabbed
        self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        factors = {"+": _STEP, "=": _STEP, "-": 1 / _STEP, "0": 0.0}
        if event.text() in factors:
            self.zoom_by(factors[event.text()])
        elif event.key() in ARROWS:
            self._offset -= ARROWS[event.key()] * _NUDGE_PX
            self.update()
        else:
            super().keyPressEvent(event)
