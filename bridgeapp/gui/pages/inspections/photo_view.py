"""One photo with its marks, and the tools that draw them."""

import math
from collections.abc import Sequence
from functools import partial

from PIL import Image
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen

from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.widgets.picture import ARROWS, PictureView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.photo import Mark, Photo
from bridgeapp.services.marked_photos import COLOURS, marked

_KEY_STEP, _SHORTEST = 0.025, 0.01
"""As fractions of the photo."""


def picture_of(workspace: Workspace, photo: Photo, longest_px: int) -> Image.Image:
    """Upright and with its marks; or an `InputError` if the project lacks its file."""
    if (content := workspace.project.photo(photo.image)) is None:
        raise InputError(message("title", meaning=N_("Its file is not in this project.")))
    return marked(content, photo.marks, longest_px)


def nearest_mark(marks: Sequence[Mark], x: float, y: float) -> int:
    """The one whose ends or middle lie nearest to this point."""

    def distance(n: int) -> float:
        mark = marks[n]
        ends = [(mark.x, mark.y), (mark.to_x, mark.to_y)]
        middle = (mark.x + mark.to_x) / 2, (mark.y + mark.to_y) / 2
        points = ends[:1] if mark.shape == "text" else [*ends, middle]
        return min(math.dist(point, (x, y)) for point in points)

    return min(range(len(marks)), key=distance)


class PhotoView(PictureView):
    """A photo with its marks.

    With a tool a drag draws one, and so do the arrow keys, with Space at each end.
    """

    drawn = Signal(dict)
    """A new mark, as plain data."""
    erased = Signal(float, float)

    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__(name)
        self._workspace = workspace
        self.tool, self.colour = "", "red"
        self._point = QPointF(0.5, 0.5)
        """The pen, in fractions of the photo."""
        self._start: QPointF | None = None
        self.words = LineEdit(_("Text on the photo"), self._write, self._give_up)
        self.words.setParent(self)
        self.words.setMaxLength(200)
        self.words.editingFinished.connect(self.words.hide)
        self.words.returnPressed.connect(self.setFocus)
        self.words.hide()

    def show_photo(self, photo: Photo) -> None:
        self.show_picture(partial(picture_of, self._workspace, photo), photo.image, photo.marks)

    def use(self, tool: str) -> None:
        """A mark's shape, "eraser", or none to move the photo."""
        self.tool, self._start = tool, None
        self.setCursor(Qt.CursorShape.CrossCursor if tool else Qt.CursorShape.ArrowCursor)
        self.update()

    def place_of(self, point: QPointF) -> QPointF:
        """Where a point given in fractions of the photo is shown."""
        frame = self.frame()
        return frame.topLeft() + QPointF(point.x() * frame.width(), point.y() * frame.height())

    def _move_pen(self, x: float, y: float) -> None:
        self._point = QPointF(*(round(min(max(share, 0), 1), 4) for share in (x, y)))
        self.update()

    def _follow(self, event: QMouseEvent) -> None:
        frame = self.frame()
        within = event.position() - frame.topLeft()
        self._move_pen(within.x() / frame.width(), within.y() / frame.height())

    def _put_down(self) -> None:
        if self.tool == "eraser":
            self.erased.emit(self._point.x(), self._point.y())
        elif self.tool == "text":
            at, size = self.place_of(self._point).toPoint(), self.words.sizeHint()
            self.words.resize(size)
            self.words.move(
                min(at.x(), self.width() - size.width()), min(at.y(), self.height() - size.height())
            )
            self._start = self._point
            self.words.clear()
            self.words.show()
            self.words.setFocus()
        else:
            self._start = self._point

    def _emit(self, start: QPointF, shape: str, **more: float | str) -> None:
        self.drawn.emit(
            {"shape": shape, "x": start.x(), "y": start.y(), "colour": self.colour} | more
        )

    def _lift(self) -> None:
        start, end, self._start = self._start, self._point, None
        if start is not None and QLineF(start, end).length() >= _SHORTEST:
            self._emit(start, self.tool, to_x=end.x(), to_y=end.y())
        self.update()

    def _write(self, text: str) -> None:
        if self._start is not None and text.strip():
            self._emit(self._start, "text", text=text.strip())

    def _give_up(self) -> None:
        self.setFocus()
        self.words.hide()

    @property
    def _is_drawing(self) -> bool:
        return bool(self.tool) and self.pixmap is not None

    @property
    def _is_stretching(self) -> bool:
        return self.tool in ("arrow", "box") and self._start is not None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if not self._is_drawing:
            super().mousePressEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton:
            self._follow(event)
            self._put_down()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._follow(event) if self._is_drawing else super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._is_drawing and self._is_stretching:
            self._follow(event)
            self._lift()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._is_drawing:
            super().keyPressEvent(event)
        elif event.key() in ARROWS:
            point = self._point + ARROWS[event.key()] * _KEY_STEP
            self._move_pen(point.x(), point.y())
        elif event.key() == Qt.Key.Key_Escape:
            self.use(self.tool)
        elif event.key() == Qt.Key.Key_Space:
            self._lift() if self._is_stretching else self._put_down()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not (self._is_drawing and self.hasFocus()):
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(COLOURS[self.colour]), 2, Qt.PenStyle.DashLine))
            end = self.place_of(self._point)
            if self._start is None or not self._is_stretching:
                painter.drawEllipse(end, 6, 6)
            elif self.tool == "box":
                painter.drawRect(QRectF(self.place_of(self._start), end).normalized())
            else:
                painter.drawLine(self.place_of(self._start), end)
