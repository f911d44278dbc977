"""Paints a cross-section."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from bridgeapp.gui.theme import area_colour, colours
from bridgeapp.gui.widgets.canvas import EDGE_PX, Canvas
from bridgeapp.messages.language import _
from bridgeapp.report.document.shapes import CONCRETE, SectionDrawing


class SectionView(Canvas):
    def __init__(self) -> None:
        super().__init__(_("Cross-section"), _("The span has no outline yet."))
        self.drawing: SectionDrawing | None = None

    def show_drawing(self, drawing: SectionDrawing | None) -> None:
        self.drawing = drawing
        marks = drawing.tendons if drawing else ()
        self.setAccessibleDescription("; ".join(mark.label for mark in marks))
        self.show_caption(drawing.caption if drawing else None)

    def paint(self, painter: QPainter, area: QRectF) -> None:
        if self.drawing is not None:
            _paint(painter, self.drawing, area)


def _paint(painter: QPainter, drawing: SectionDrawing, area: QRectF) -> None:
    metrics, marks, ink = painter.fontMetrics(), drawing.tendons, QColor(colours().ink)
    painter.setPen(ink)
    half_width, height = (max(values) for values in zip(*drawing.polygon, strict=True))
    height = max([height, *(mark.depth + drawing.radius for mark in marks)])
    named = marks if len(marks) * metrics.ascent() <= area.height() else []
    # The labels stand beside the web, under the top flange if it overhangs.
    lower = max([x for x, depth in drawing.polygon if depth > height / 3] + [m.x for m in marks])
    labels = min(max((metrics.horizontalAdvance(m.label) for m in named), default=0) + 20, 170)
    scale = min(
        area.height() / height,
        area.width() / (2 * half_width),
        (area.width() - labels) / (half_width + lower),
    )
    origin = QPointF(area.left() + half_width * scale, area.top())
    painter.setBrush(QColor(area_colour(CONCRETE)))
    painter.drawPolygon(QPolygonF([origin + QPointF(x, y) * scale for x, y in drawing.polygon]))

    painter.setBrush(ink)
    for x, depth, size in drawing.bars:
        painter.drawEllipse(origin + QPointF(x, depth) * scale, size * scale, size * scale)

    label_x = origin.x() + lower * scale + 18
    step = min(metrics.height() + 3, area.height() / max(len(marks), 1))
    foot = min(
        area.bottom(), area.top() + max(height * scale, height * scale / 4 + step * len(marks))
    )
    places = [origin + QPointF(mark.x, mark.depth) * scale for mark in marks]
    radius = max(drawing.radius * scale, 3)
    for n, (mark, centre) in enumerate(zip(named, places, strict=False)):
        y = foot - step * (len(marks) - n - 0.5)
        painter.setPen(QPen(QColor(colours().border), 0.8))
        painter.drawLine(centre, QPointF(label_x - 3, y))
        painter.setPen(ink)
        box = QRectF(
            label_x, y - metrics.height() / 2, area.right() + EDGE_PX - label_x, metrics.height()
        )
        painter.drawText(
            box, metrics.elidedText(mark.label, Qt.TextElideMode.ElideRight, int(box.width()))
        )
    for mark, centre in zip(marks, places, strict=True):
        edge = ink if mark.colour or mark.void else QColor(colours().muted)
        painter.setPen(QPen(edge, 2 if mark.void else 1))
        painter.setBrush(QColor(mark.colour or colours().surface))
        painter.drawEllipse(centre, radius, radius)
