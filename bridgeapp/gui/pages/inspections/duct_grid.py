"""The deck in plan, with every duct of every girder marked by what was found in it."""

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QPolygonF,
)
from PySide6.QtWidgets import QToolTip, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.span_ducts import DuctMark, SpanDucts
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.messages.language import _
from bridgeapp.records.drilling import LEVELS
from bridgeapp.records.span import SIDES
from bridgeapp.report.content import labels
from bridgeapp.report.content.cross_sections import LEVEL_COLOURS
from bridgeapp.report.document.shapes import CONCRETE

Align, Key = Qt.AlignmentFlag, Qt.Key
_GIRDER_PX, _WIDEST_PX, _NAMES_PX, _MIDSPAN_PX = (17, 30), 34, 34, 24
"""The least and most height of a girder; a duct's most width; the girders' names; the middle."""
_SYMBOLS = ("0", *LEVELS[1:])
_TYPED = {
    **{digit: ("level", digit) for digit in "01234"},
    "v": ("grout", "void"),
    "f": ("grout", "full"),
}
"""What a key enters: the field and its text."""


def _paint_mark(
    painter: QPainter, centre: QPointF, size: float, mark: DuctMark, is_named: bool = True
) -> None:
    scheme, radius = theme.colours(), size / 2
    box = QRectF(centre.x() - radius, centre.y() - radius, size, size)
    is_drilled = mark.level is not None or mark.void is not None
    if mark.void or mark.is_suspect:
        style = Qt.PenStyle.SolidLine if mark.void else Qt.PenStyle.DotLine
        painter.setPen(QPen(QColor(scheme.ink), size / 7, style, Qt.PenCapStyle.FlatCap))
    else:
        painter.setPen(QPen(QColor(scheme.muted if is_drilled else scheme.border), 1))
    painter.setBrush(QColor(scheme.surface if mark.level is None else LEVEL_COLOURS[mark.level]))
    if mark == DuctMark():
        painter.drawEllipse(centre, 0.55 * radius, 0.55 * radius)
        return
    corner = 2 if mark.is_earlier else radius
    painter.drawRoundedRect(box, corner, corner)
    if mark.level is None:
        symbol, ink = "?" if is_drilled and is_named else "×" * mark.is_missed, scheme.ink
    else:
        is_deep = QColor(LEVEL_COLOURS[mark.level]).lightness() < 125
        symbol, ink = _SYMBOLS[mark.level], scheme.on_accent if is_deep else theme.LIGHT.ink
    painter.save()
    font = painter.font()
    font.setPixelSize(max(round(0.55 * size), 6))
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor(ink))
    painter.drawText(box, Align.AlignCenter, symbol)
    if mark.is_surveyed:
        tip, side = box.topRight() + QPointF(2, -1), 0.4 * size
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(scheme.link))
        painter.drawPolygon(QPolygonF([tip, tip - QPointF(side, 0), tip + QPointF(0, side)]))
    painter.restore()


def _legend() -> list[tuple[DuctMark, str]]:
    return [
        (DuctMark(0), labels.choice("sound")),
        *((DuctMark(level), "") for level in (1, 2, 3)),
        (DuctMark(4), _("corrosion level")),
        (DuctMark(void=False), _("level unknown")),
        (DuctMark(void=True), _("void")),
        (DuctMark(is_surveyed=True), _("surveyed")),
        (DuctMark(is_suspect=True, is_surveyed=True), _("void by survey")),
        (DuctMark(is_earlier=True), _("earlier inspection")),
        (DuctMark(), _("not examined")),
    ]


class DuctGrid(QWidget):
    """Girders down, the start side's ducts on the left and the end side's on the right."""

    moved = Signal(int)
    """The cursor, to this one of the span's places."""
    opened = Signal()
    typed = Signal(str, str)
    """A field of the drilling under the cursor, and its text."""
    cleared = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.ducts: SpanDucts | None = None
        self.row = 0
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(_("Ducts of the span"))
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * theme.SMALL)
        self.setFont(font)
        self._line = self.fontMetrics().height() + 2

    def show_ducts(self, ducts: SpanDucts, row: int) -> None:
        self.ducts, self.row = ducts, row
        least = max(len(ducts.girders) * _GIRDER_PX[0], min(len(ducts.girders), 6) * 23)
        self.setMinimumHeight(least + 4 * self._line + theme.TIGHT)
        self.setAccessibleDescription(ducts.in_words(row) if ducts.places else "")
        self.update()

    def _legend_places(self) -> list[QPointF]:
        """Of each entry's mark, from the legend's top left."""
        places, x, y = [], 0.0, self._line / 2
        for _mark, words in _legend():
            width = self._line + self.fontMetrics().horizontalAdvance(words) + 14 * bool(words)
            if x + width > self.width():
                x, y = 0, y + self._line
            places.append(QPointF(x + self._line / 2, y))
            x += width
        return places

    def _deck(self) -> QRectF:
        assert self.ducts is not None
        room = self.height() - 2.5 * self._line - self._legend_places()[-1].y() - theme.TIGHT
        height = min(room, len(self.ducts.girders) * _GIRDER_PX[1])
        return QRectF(_NAMES_PX, 2 * self._line - 4, self.width() - _NAMES_PX - 1, height)

    def cells(self) -> list[QRectF]:
        """Where each of the span's places is drawn."""
        if self.ducts is None or not self.ducts.places:
            return []
        deck, count = self._deck(), len(self.ducts.tendons)
        width = min((deck.width() - _MIDSPAN_PX - 2 * theme.TIGHT) / (2 * count), _WIDEST_PX)
        height = deck.height() / len(self.ducts.girders)
        lefts = deck.left() + theme.TIGHT, deck.right() - theme.TIGHT - count * width
        return [
            QRectF(left + tendon * width, deck.top() + girder * height, width, height)
            for girder in range(len(self.ducts.girders))
            for left in lefts
            for tendon in range(count)
        ]

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.ducts is None or not (cells := self.cells()):
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_deck(painter, self.ducts, cells)
            size = min(cells[0].width(), cells[0].height()) - 4
            for cell, mark in zip(cells, self.ducts.marks, strict=True):
                _paint_mark(painter, cell.center(), size, mark)
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.setPen(QPen(QColor(theme.colours().link), 2.5 if self.hasFocus() else 1.2))
            painter.drawRoundedRect(cells[self.row], 4, 4)
            corner = QPointF(0, self._deck().bottom() + theme.TIGHT)
            for (mark, words), place in zip(_legend(), self._legend_places(), strict=True):
                at = corner + place
                _paint_mark(painter, at, self._line - 4, mark, is_named=not mark.void)
                painter.setPen(QColor(theme.colours().muted))
                box = QRectF(at.x() + self._line / 2 + 2, at.y() - 20, self.width(), 40)
                painter.drawText(box, Align.AlignVCenter, words)

    def _paint_deck(self, painter: QPainter, ducts: SpanDucts, cells: list[QRectF]) -> None:
        scheme, deck, count = theme.colours(), self._deck(), len(ducts.tendons)
        painter.setPen(QColor(scheme.border))
        painter.setBrush(QColor(scheme.sunken))
        painter.drawRect(deck)
        for name, cell in zip(ducts.girders, cells[:: 2 * count], strict=True):
            web = QRectF(deck.left() + 1, cell.center().y() - 4, deck.width() - 2, 8)
            painter.fillRect(web, QColor(theme.area_colour(CONCRETE)))
            painter.setPen(QColor(scheme.ink))
            painter.drawText(
                QRectF(0, cell.top(), _NAMES_PX, cell.height()), Align.AlignCenter, name
            )
        painter.setPen(QColor(scheme.muted))
        metrics = painter.fontMetrics()
        for name, cell in zip(ducts.tendons * 2, cells, strict=False):
            name = metrics.elidedText(name, Qt.TextElideMode.ElideLeft, round(cell.width()))
            painter.drawText(
                QRectF(cell.left(), deck.top() - self._line, cell.width(), self._line),
                Align.AlignCenter,
                name,
            )
        painter.setPen(QColor(scheme.ink))
        for side, first in zip(SIDES, (0, count), strict=True):
            above = cells[first].united(cells[first + count - 1])
            above.moveTop(0)
            painter.drawText(
                above, Align.AlignHCenter | Qt.TextFlag.TextDontClip, labels.choice(side)
            )
        painter.setPen(QPen(QColor(scheme.border), 1, Qt.PenStyle.DashDotLine))
        middle = deck.center().x()
        painter.drawLine(QPointF(middle, 0), QPointF(middle, deck.bottom()))

    def _row_at(self, point: QPointF) -> int | None:
        return next((n for n, cell in enumerate(self.cells()) if cell.contains(point)), None)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and self.ducts is not None:
            row = self._row_at(QPointF(event.pos()))
            words = "" if row is None else self.ducts.in_words(row)
            QToolTip.showText(event.globalPos(), tooltip(words), self)
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (row := self._row_at(event.position())) is not None:
            self.moved.emit(row)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.opened.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.ducts is None:
            return
        girder = len(SIDES) * len(self.ducts.tendons)
        steps = {Key.Key_Left: -1, Key.Key_Right: 1, Key.Key_Space: 1}
        steps |= {Key.Key_Up: -girder, Key.Key_Down: girder}
        if event.key() in steps:
            if 0 <= (row := self.row + steps[Key(event.key())]) < len(self.ducts.places):
                self.moved.emit(row)
        elif event.key() in (Key.Key_Return, Key.Key_Enter):
            self.opened.emit()
        elif event.key() in (Key.Key_Delete, Key.Key_Backspace):
            self.cleared.emit()
        elif event.text().lower() in _TYPED:
            self.typed.emit(*_TYPED[event.text().lower()])
        else:
            super().keyPressEvent(event)
