"""Painting what lies under the bridges: the land, and the owner's layers."""

import math
from collections.abc import Sequence
from functools import cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import (
    QBrush,
    QColor,
    QImage,
    QPainter,
    QPainterPath,
    QPen,
    QPolygonF,
    QTransform,
)

from bridgeapp.gui import theme
from bridgeapp.messages import InputError
from bridgeapp.services.map_layers import Layer, Shape, Tiles, land

TILE_PX = 256
_MOST_TILES = 400
"""On the screen at once. Further out, a layer of tiles is not drawn."""


def _path(shape: Shape) -> QPainterPath:
    path = QPainterPath()
    for part in shape.parts:
        path.addPolygon(QPolygonF([QPointF(*place) for place in part.tolist()]))
    return path


class ShapesGround:
    """Points, lines and areas. Each is made ready for painting when it first comes into view."""

    credit = ""

    def __init__(self, shapes: Sequence[Shape], is_land: bool = False) -> None:
        self._shapes, self._is_land = [shape for shape in shapes if shape.parts], is_land
        self._paths: dict[int, QPainterPath] = {}
        outlines = [shape.parts[0] for shape in self._shapes]
        self._low = np.array([outline.min(axis=0) for outline in outlines]).reshape(-1, 2)
        self._high = np.array([outline.max(axis=0) for outline in outlines]).reshape(-1, 2)

    def paint(self, painter: QPainter, to_screen: QTransform, seen: QRectF) -> None:
        scheme = theme.colours()
        is_seen = (self._high >= seen.topLeft().toTuple()) & (
            self._low <= seen.bottomRight().toTuple()
        )
        for n in np.flatnonzero(is_seen.all(axis=1)).tolist():
            shape = self._shapes[n]
            usual = scheme.border if self._is_land else scheme.muted
            ink = QColor(shape.colour if QColor.isValidColorName(shape.colour) else usual)
            painter.setPen(QPen(ink, 1.6 if shape.kind == "line" and ink != QColor(usual) else 1))
            painter.setBrush(
                QBrush(QColor(scheme.sunken)) if self._is_land else Qt.BrushStyle.NoBrush
            )
            if shape.kind == "points":
                painter.drawEllipse(to_screen.map(QPointF(*shape.parts[0][0])), 2, 2)
                continue
            if n not in self._paths:
                self._paths[n] = _path(shape)
            painter.drawPath(to_screen.map(self._paths[n]))


class TilesGround:
    """Picture tiles, from the level that is nearest to the screen's scale."""

    def __init__(self, tiles: Tiles) -> None:
        self._tiles, self.credit = tiles, tiles.credit
        self._wanted: tuple[int, range, range] | None = None
        self._pictures: dict[tuple[int, int], QImage] = {}

    def paint(self, painter: QPainter, to_screen: QTransform, seen: QRectF) -> None:
        ideal = math.log2(to_screen.m11() / TILE_PX)
        zoom = min(self._tiles.zooms, key=lambda own: abs(own - ideal))
        count = 2**zoom
        columns = range(math.floor(seen.left() * count), math.floor(seen.right() * count) + 1)
        rows = range(math.floor(seen.top() * count), math.floor(seen.bottom() * count) + 1)
        if len(columns) * len(rows) > _MOST_TILES:
            return
        if self._wanted != (zoom, columns, rows):
            self._wanted = zoom, columns, rows
            try:
                found = self._tiles.pictures(zoom, columns, rows)
            except InputError:
                found = {}
            self._pictures = {at: QImage.fromData(content) for at, content in found.items()}
        for (x, y), picture in self._pictures.items():
            place = to_screen.mapRect(QRectF(x / count, y / count, 1 / count, 1 / count))
            painter.drawImage(QRectF(place.toAlignedRect()), picture)


Ground = ShapesGround | TilesGround


def ground_of(layer: Layer) -> Ground:
    return TilesGround(layer) if isinstance(layer, Tiles) else ShapesGround(layer)


@cache
def land_ground() -> ShapesGround:
    return ShapesGround(land(), is_land=True)
