"""Paints a line drawing."""

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPen, QPolygonF

from bridgeapp.gui.theme import area_colour, legible
from bridgeapp.gui.widgets.canvas import Canvas
from bridgeapp.report.document.placing import Lettering, Placed, place
from bridgeapp.report.document.shapes import INK, Sketch


class SketchView(Canvas):
    clicked = Signal(float, float)
    """Where, in the sketch's own units."""

    def __init__(self, name: str, if_none: str) -> None:
        super().__init__(name, if_none)
        self.sketch: Sketch | None = None
        self._placed: Placed | None = None
        self._corner = QPointF()

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch, self._placed = sketch, None
        self.setAccessibleDescription(
            "; ".join(note.text for note in sketch.notes) if sketch else ""
        )
        self.show_caption(sketch.caption if sketch else None)

    def position_of(self, along: float, down: float) -> QPointF:
        """Where a point of the sketch was last painted."""
        assert self._placed is not None
        (x, y), (x_scale, y_scale) = self._placed.origin, self._placed.scale
        return self._corner + QPointF(x + along * x_scale, y + down * y_scale)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self._placed is not None and event.button() == Qt.MouseButton.LeftButton:
            point = event.position() - self._corner
            self.clicked.emit(*self._placed.in_sketch((point.x(), point.y())))

    def paint(self, painter: QPainter, area: QRectF) -> None:
        if self.sketch is None:
            return
        metrics, font = painter.fontMetrics(), painter.font()
        lettering = Lettering(metrics.height(), metrics.horizontalAdvance)
        placed, height = place(self.sketch, (area.width(), area.height()), lettering)
        self._placed, self._corner = placed, area.topLeft() + QPointF(0, area.height() - height) / 2
        painter.translate(self._corner)
        for stroke in placed.strokes:
            style = Qt.PenStyle.DashLine if stroke.dashed else Qt.PenStyle.SolidLine
            pen = QPen(QColor(legible(stroke.colour)), 1.2 * stroke.weight, style)
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            painter.setPen(pen)
            points = QPolygonF([QPointF(*point) for point in stroke.points])
            if stroke.fill:
                painter.setBrush(QColor(area_colour(stroke.fill)))
                painter.drawPolygon(points)
            else:
                painter.drawPolyline(points)
        painter.setPen(QPen(QColor(legible(INK)), 0.8))
        for dot in placed.dots:
            painter.setBrush(QColor(area_colour(dot.fill)))
            painter.drawEllipse(QPointF(*dot.at), dot.radius, dot.radius)
        flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip
        for note in placed.notes:
            font.setBold(note.bold)
            painter.setFont(font)
            painter.setPen(QColor(legible(note.colour)))
            painter.drawText(QRectF(note.at[0] - 1, note.at[1] - 1, 2, 2), flags, note.text)
