"""The deck's plan, on which a damage is picked and placed by mouse or keyboard."""

from collections.abc import Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QFocusEvent, QKeyEvent, QPainter, QPen

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.picture import ARROWS
from bridgeapp.gui.widgets.sketch import SketchView
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage_history import Comparison
from bridgeapp.report.content.damage import DECK, damage_plan

_RING_PX, _KEY_STEP, _BEYOND = 9, 0.025, 0.08
"""Around the chosen damage; a key's step, and how far a click may miss the deck, as fractions."""


class DamagePlan(SketchView):
    picked = Signal(int)
    """The damage of this row has been clicked."""
    placed = Signal(float, float)
    """The chosen damage is to be this far along the span and across the deck, as fractions."""
    cleared = Signal()

    def __init__(self) -> None:
        super().__init__(_("Plan of the deck"), "")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setCursor(Qt.CursorShape.CrossCursor)
        self._places: dict[int, QPointF] = {}
        """By row, in fractions."""
        self._row: int | None = None
        self._moved: QPointF | None = None
        """Where the arrow keys have taken the chosen damage, until that is stored."""
        self.clicked.connect(self._click)

    def show_damage(
        self, bridge: Bridge, span: int, compared: Sequence[Comparison], row: int | None
    ) -> None:
        self._row, self._moved, self._places = row, None, {}
        for one in compared:
            along, across = one.damage.along, one.damage.across
            is_here = (one.damage.span or 1) == span and one.index is not None
            if is_here and along is not None and across is not None:
                self._places[one.index or 0] = QPointF(along, across)
        self.show_sketch(damage_plan(bridge, span, compared))

    def point_at(self, place: QPointF) -> QPointF:
        """Where a place given in fractions is shown."""
        return self.position_of(place.x() * DECK[0], place.y() * DECK[1])

    def _click(self, x: float, y: float) -> None:
        place = QPointF(x / DECK[0], y / DECK[1])
        for row, own in self._places.items():
            distance = QLineF(self.point_at(own), self.point_at(place)).length()
            # A damage without a place may be put right beside another.
            if distance < _RING_PX and row != self._row and self._row in self._places:
                self.picked.emit(row)
                return
        if QRectF(-_BEYOND, -_BEYOND, 1 + 2 * _BEYOND, 1 + 2 * _BEYOND).contains(place):
            self._move_to(place)
            self._store()

    def _move_to(self, place: QPointF) -> None:
        if self._row is not None:
            self._moved = QPointF(*(min(max(share, 0), 1) for share in (place.x(), place.y())))
            self.update()

    def _store(self) -> None:
        place, self._moved = self._moved, None
        if place is not None:
            self.placed.emit(round(place.x(), 3), round(place.y(), 3))

    def _place(self) -> QPointF | None:
        if self._moved is not None or self._row is None:
            return self._moved
        return self._places.get(self._row)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        place = self._place()
        place = QPointF(0.5, 0.5) if place is None else place
        if event.key() in ARROWS:
            self._move_to(place + ARROWS[event.key()] * _KEY_STEP)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self._move_to(place)
            self._store()
        elif event.key() == Qt.Key.Key_Escape:
            self._moved = None
            self.update()
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace) and self._row is not None:
            self.cleared.emit()
        else:
            super().keyPressEvent(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._store()
        super().focusOutEvent(event)

    def paint(self, painter: QPainter, area: QRectF) -> None:
        painter.save()
        super().paint(painter, area)
        painter.restore()
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.setPen(QPen(QColor(theme.colours().link), 2))
        if (place := self._place()) is not None:
            painter.drawEllipse(self.point_at(place), _RING_PX, _RING_PX)
        if self.hasFocus() and self.sketch is not None:
            painter.drawRect(QRectF(self.point_at(QPointF(0, 0)), self.point_at(QPointF(1, 1))))
