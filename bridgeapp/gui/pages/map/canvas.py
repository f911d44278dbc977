"""The map itself: dragged and zoomed by mouse or keys, with names and a scale bar."""

import math

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QFont,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPainterPath,
    QPaintEvent,
    QPen,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.map import marks
from bridgeapp.gui.pages.map.ground import TILE_PX, Ground, land_ground
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.messages.language import _
from bridgeapp.services.map_layers import projected, world_width_m

Key = Qt.Key
_WIDEST, _CLOSEST, _CLOSEST_FIT = (TILE_PX * 2.0**zoom for zoom in (1, 18, 14))
"""The world's width in pixels."""
_REACH_PX, _STEP_PX, _DRAG_PX, _SCALE_BAR_PX = 12, 80, 4, 130
_MOST_NAMED, _CROWD = 150, 300
"""So many of the worst bridges in view are offered a name. A crowd has smaller marks."""
_JAPAN = [(128, 31), (146, 45.5)]
_PANS = {Key.Key_Left: (-1, 0), Key.Key_Right: (1, 0), Key.Key_Up: (0, -1), Key.Key_Down: (0, 1)}
_ZOOMS = {Key.Key_Plus: 2, Key.Key_Equal: 2, Key.Key_Semicolon: 2, Key.Key_Minus: 0.5}
_TURNS = {Key.Key_PageDown: -1, Key.Key_PageUp: 1}


def round_length(most_m: float) -> float:
    """The longest of 1, 2 or 5 times a power of ten that is within this."""
    power = 10.0 ** math.floor(math.log10(most_m))
    return max(step * power for step in (1, 2, 5) if step * power <= most_m)


class MapCanvas(QWidget):
    """The map itself. Until the user moves it, it keeps all its bridges in view."""

    picked = Signal(str)
    opened = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Positions of the bridges"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.pins: list[marks.Pin] = []
        self.layers: list[Ground] = []
        self.chosen: str | None = None
        self.names_only_bad = False
        self.centre, self.scale = np.array([0.5, 0.5]), _WIDEST
        self._places, self._is_fitted = np.empty((0, 2)), True
        self._pressed: QPointF | None = None
        self._is_dragged = False

    def show_pins(self, pins: list[marks.Pin], chosen: str | None = None) -> None:
        is_same = {pin.uuid for pin in pins} == {pin.uuid for pin in self.pins}
        self.pins, self.chosen = pins, chosen
        self._places = projected([(pin.longitude, pin.latitude) for pin in pins])
        if self._is_fitted or not is_same:
            self.fit()
        self.update()

    def fit(self) -> None:
        """Brings all the bridges into view."""
        places = self._places if self.pins else projected(_JAPAN)
        low, high = places.min(axis=0), places.max(axis=0)
        room = self._size * 0.86 - marks.SIZE
        self.scale = np.clip((room / np.maximum(high - low, 1e-12)).min(), _WIDEST, _CLOSEST_FIT)
        self.centre, self._is_fitted = (low + high) / 2, True
        self.update()

    def zoom(self, factor: float, about: QPointF | None = None) -> None:
        """The place under this point, or the centre, stays where it is."""
        offset = np.zeros(2) if about is None else np.array(about.toTuple()) - self._size / 2
        before, self.scale = self.scale, min(max(self.scale * factor, _WIDEST), _CLOSEST)
        self._pan(offset * (self.scale / before - 1))

    def _pan(self, pixels: np.ndarray) -> None:
        self.centre, self._is_fitted = np.clip(self.centre + pixels / self.scale, 0, 1), False
        self.update()

    @property
    def _size(self) -> np.ndarray:
        return np.array([self.width(), self.height()], dtype=float)

    def points(self) -> np.ndarray:
        """Where on the widget each pin is."""
        return np.asarray((self._places - self.centre) * self.scale + self._size / 2)

    def _pins_at(self, point: QPointF) -> list[marks.Pin]:
        """Those within reach: the nearest first, and of those on one spot the worst."""
        distances = np.hypot(*(self.points() - point.toTuple()).T)
        near = sorted(np.flatnonzero(distances <= _REACH_PX), key=lambda n: (distances[n], -n))
        return [self.pins[n] for n in near]

    def _turn(self, step: int) -> None:
        """To the next bridge, going from the worst to the best."""
        if uuids := [pin.uuid for pin in self.pins]:
            n = (uuids.index(self.chosen) + step) % len(uuids) if self.chosen in uuids else -1
            if not self.rect().contains(QPointF(*self.points()[n]).toPoint()):
                self._pan(self.points()[n] - self._size / 2)
            self.picked.emit(uuids[n])

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._is_fitted:
            self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(2 ** (event.angleDelta().y() / 240), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._is_dragged = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None:
            moved = self._pressed - event.position()
            if self._is_dragged or moved.manhattanLength() > _DRAG_PX:
                self._pressed, self._is_dragged = event.position(), True
                self._pan(np.array(moved.toTuple()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed and not self._is_dragged and (near := self._pins_at(event.position())):
            self.picked.emit(near[0].uuid)
        self._pressed = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if near := self._pins_at(event.position()):
            self.opened.emit(near[0].uuid)
        else:
            self.zoom(2, event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Key(event.key())
        if key in _PANS:
            self._pan(_STEP_PX * np.array(_PANS[key]))
        elif key in _ZOOMS:
            self.zoom(_ZOOMS[key])
        elif key in _TURNS:
            self._turn(_TURNS[key])
        elif key == Key.Key_Home:
            self.fit()
        elif key in (Key.Key_Return, Key.Key_Enter) and self.chosen:
            self.opened.emit(self.chosen)
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            near = self._pins_at(QPointF(event.pos()))[:8]
            lines = (f"{pin.label}  ({pin.mark.meaning})" for pin in near)
            QToolTip.showText(event.globalPos(), tooltip("\n".join(lines)), self)
            return True
        return super().event(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        scheme, whole = theme.colours(), QRectF(self.rect())
        shift = self._size / 2 - self.centre * self.scale
        to_screen = QTransform(self.scale, 0, 0, self.scale, *shift.tolist())
        seen = QRectF(*(-shift / self.scale).tolist(), *(self._size / self.scale).tolist())
        with QPainter(self) as painter:
            hints = QPainter.RenderHint
            painter.setRenderHints(hints.Antialiasing | hints.SmoothPixmapTransform)
            painter.fillRect(whole, QColor(scheme.focused_selection))
            for ground in (land_ground(), *self.layers):
                ground.paint(painter, to_screen, seen)
            font = QFont(self.font())
            font.setPointSizeF(font.pointSizeF() * theme.SMALL)
            painter.setFont(font)
            self._paint_pins(painter)
            self._paint_scale_and_credit(painter)
            edge = scheme.link if self.hasFocus() else scheme.line
            painter.setPen(QColor(edge))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(whole.adjusted(0.5, 0.5, -0.5, -0.5))

    def _paint_pins(self, painter: QPainter) -> None:
        points = self.points()
        seen = np.flatnonzero(((points > -marks.SIZE) & (points < self._size + marks.SIZE)).all(1))
        is_crowd = len(seen) * 600_000 > _CROWD * self._size.prod()
        size = marks.SIZE * (0.65 if is_crowd else 1)
        pictures = {mark: marks.picture_of(mark) for mark in {pin.mark for pin in self.pins}}
        for n, (x, y) in zip(seen.tolist(), points[seen].tolist(), strict=True):
            picture = pictures[mark := self.pins[n].mark]
            own = max(size, marks.SIZE * 0.85 * mark.is_bad)
            place = QRectF(x - own / 2, y - own / 2, own, own)
            painter.drawPixmap(place, picture, QRectF(picture.rect()))
        chosen = [n for n in seen.tolist() if self.pins[n].uuid == self.chosen]
        for n in chosen:
            painter.setPen(QPen(QColor(theme.colours().link), 2.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(*points[n]), 14, 14)
        names_all = not (is_crowd or self.names_only_bad)
        worst = [n for n in seen[::-1][:_MOST_NAMED] if names_all or self.pins[n].mark.is_bad]
        taken = np.c_[points[seen] - size / 4, points[seen] + size / 4]
        for n in dict.fromkeys([*chosen, *worst]):
            taken = self._paint_name(painter, self.pins[n].label, points[n], taken, n in chosen)

    def _paint_name(
        self, painter: QPainter, name: str, at: np.ndarray, taken: np.ndarray, is_chosen: bool
    ) -> np.ndarray:
        """Beside its mark, where it covers none of the boxes taken. Returns those with its own."""
        metrics, gap = painter.fontMetrics(), 18 if is_chosen else 12
        size = np.array([metrics.horizontalAdvance(name), metrics.ascent()])
        sides = [(gap, -size[1] / 2), (-gap - size[0], -size[1] / 2)]
        sides += [(-size[0] / 2, -gap - size[1]), (-size[0] / 2, gap)]
        for n, low in enumerate(at + np.array(sides + sides[:1] * is_chosen)):
            covers = ((taken[:, :2] < low + size) & (taken[:, 2:] > low)).all(axis=1).any()
            is_inside = (low > 0).all() and (low + size < self._size).all()
            if (is_inside and not covers) or n == len(sides):
                self._paint_text(painter, name, low[0], low[1] + size[1] - 2, theme.colours().ink)
                return np.vstack([taken, [*(low - 3), *(low + size + 3)]])
        return taken

    def _paint_text(self, painter: QPainter, text: str, x: float, y: float, colour: str) -> None:
        """With a halo, so that it can be read over any layer."""
        outline = QPainterPath()
        outline.addText(x, y, painter.font(), text)
        halo = QPen(QColor(theme.colours().sunken), 3)
        halo.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        painter.strokePath(outline, halo)
        painter.setPen(QColor(colour))
        painter.drawText(QPointF(x, y), text)

    def scale_bar(self) -> tuple[float, float]:
        """Its length in metres at the centre of the view, and in pixels."""
        metres_a_pixel = world_width_m(self.centre[1]) / self.scale
        length = round_length(metres_a_pixel * min(_SCALE_BAR_PX, max(self.width(), 1) / 5))
        return length, length / metres_a_pixel

    def _paint_scale_and_credit(self, painter: QPainter) -> None:
        scheme, (length, width) = theme.colours(), self.scale_bar()
        left, foot = theme.GAP, self.height() - theme.GAP
        corners = (left, foot - 5), (left, foot), (left + width, foot), (left + width, foot - 5)
        painter.setPen(QPen(QColor(scheme.ink), 1.3))
        painter.drawPolyline([QPointF(*corner) for corner in corners])
        words = f"{length / 1000:,g} km" if length >= 1000 else f"{length:g} m"
        self._paint_text(painter, words, left + theme.TIGHT, foot - 5, scheme.ink)
        credits = [_("Rough coastline: Natural Earth"), *(own.credit for own in self.layers)]
        credit = " | ".join(filter(None, credits))
        right = self.width() - theme.TIGHT - painter.fontMetrics().horizontalAdvance(credit)
        self._paint_text(painter, credit, right, self.height() - theme.TIGHT, scheme.muted)
