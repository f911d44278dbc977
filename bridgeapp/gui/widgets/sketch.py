"""Paints a line drawing."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from bridgeapp.gui.widgets.drawing import Canvas
from bridgeapp.report.document.shapes import Sketch


class SketchView(Canvas):
    def __init__(self, name: str, if_none: str) -> None:
        super().__init__(name, if_none)
        self.sketch: Sketch | None = None

    def show_sketch(self, sketch: Sketch | None) -> None:
        self.sketch = sketch
        self.show_caption(sketch.caption if sketch else None)

    def paint(self, painter: QPainter, area: QRectF) -> None:
        if self.sketch is None:
            return
        metrics, strokes = painter.fontMetrics(), self.sketch.strokes
        widest = min(max(metrics.horizontalAdvance(stroke.label) for stroke in strokes), 60)
        area = area.adjusted(widest + 6, metrics.height() / 3, 0, 0)
        xs, ys = zip(*(point for stroke in strokes for point in stroke.points), strict=True)
        along = area.width() / (max(xs) - min(xs))
        down = area.height() / ((max(ys) - min(ys)) or 1e-9)
        if self.sketch.to_scale:
            along = down = min(along, down)
        top = area.center().y() - down * (max(ys) + min(ys)) / 2
        labelled: list[QRectF] = []
        for stroke in strokes:
            points = [
                QPointF(area.left() + (x - min(xs)) * along, top + y * down)
                for x, y in stroke.points
            ]
            style = Qt.PenStyle.DashLine if stroke.dashed else Qt.PenStyle.SolidLine
            painter.setPen(QPen(QColor(stroke.colour), 1.3, style))
            painter.drawPolyline(points)
            text = metrics.elidedText(stroke.label, Qt.TextElideMode.ElideRight, widest + 1)
            box = QRectF(0, 0, metrics.horizontalAdvance(text) + 2, metrics.ascent())
            box.moveCenter(points[0] - QPointF(box.width() / 2 + 3, 0))
            if text and not any(map(box.intersects, labelled)):
                labelled.append(box)
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextDontClip, text)
