"""Fits a sketch, with its notes and dimensions, into a given size, ready for any painter."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.report.document.shapes import FAINT, Dimension, Dot, Note, Point, Sketch, Stroke

_ROW_LINES = 1.45
"""From one row of dimensions to the next, in lines of text."""


class Lettering(NamedTuple):
    """The size of the painter's text: the height of a line, and the width of some words."""

    height: float
    width: Callable[[str], float]


@dataclass(frozen=True)
class Placed:
    """A sketch in the painter's units. Notes are centred on their points."""

    strokes: list[Stroke]
    dots: list[Dot]
    notes: list[Note]
    scale: Point
    origin: Point

    def in_sketch(self, point: Point) -> Point:
        """The sketch's own coordinates of a point on the page, such as a click."""
        x, y = (np.array(point) - self.origin) / self.scale
        return float(x), float(y)


def _half_size(note: Note, lettering: Lettering) -> Array:
    width = lettering.width(note.text) * (1.08 if note.bold else 1)
    return np.array([width / 2 + 0.1 * lettering.height, 0.42 * lettering.height])


def _centred(note: Note, at: Array, lettering: Lettering) -> Note:
    x, y = at + note.side * (_half_size(note, lettering) + 0.15 * lettering.height)
    return replace(note, at=(x, y), side=(0, 0))


def _dimension(
    dimension: Dimension, start: Array, end: Array, lettering: Lettering
) -> Iterator[Stroke | Note]:
    along = (end - start) / max(math.dist(start, end), 1e-9)
    across = np.array([-along[1], along[0]])
    is_upright = abs(along[1]) > abs(along[0])
    # Figures stay level, so the rows of an upright dimension are a figure's width apart.
    row = lettering.width("0,0000") if is_upright else _ROW_LINES * lettering.height
    rows = abs(dimension.row) - 0.7 * is_upright
    outward, tick = across * np.sign(dimension.row), 0.17 * lettering.height
    ends = [point + outward * rows * row for point in (start, end)]
    lines = [ends]
    for point, foot in zip((start, end), ends, strict=True):
        slash = (along + across) * tick
        lines += [[point + outward * tick, foot + outward * tick], [foot - slash, foot + slash]]
    yield from (Stroke([(x, y) for x, y in line], FAINT, weight=0.7) for line in lines)
    side = (round(outward[0]), 0) if is_upright else (0, -1)
    yield _centred(Note((0, 0), dimension.text, side=side), (ends[0] + ends[1]) / 2, lettering)


def _at(sketch: Sketch, scale: Array, origin: Array, lettering: Lettering) -> Placed:
    def moved(point: Point) -> Array:
        return origin + scale * point

    strokes = [
        replace(stroke, points=(origin + scale * stroke.points).tolist())
        for stroke in sketch.strokes
    ]
    labels = (Note(s.points[0], s.label, s.colour, (-1, 0)) for s in sketch.strokes if s.label)
    notes = [_centred(note, moved(note.at), lettering) for note in (*sketch.notes, *labels)]
    for dimension in sketch.dimensions:
        for part in _dimension(dimension, moved(dimension.start), moved(dimension.end), lettering):
            if isinstance(part, Stroke):
                strokes.append(part)
            else:
                notes.append(part)
    dots = [Dot(tuple(moved(d.at)), d.fill, d.radius * lettering.height) for d in sketch.dots]
    return Placed(strokes, dots, notes, tuple(scale), tuple(origin))


def _bounds(placed: Placed, lettering: Lettering) -> tuple[Array, Array]:
    points = [np.array(point) for stroke in placed.strokes for point in stroke.points]
    for sign in (-1, 1):
        points += [note.at + sign * _half_size(note, lettering) for note in placed.notes]
        points += [np.array(dot.at) + sign * dot.radius for dot in placed.dots]
    return np.min(points, axis=0) - 1, np.max(points, axis=0) + 1


def place(sketch: Sketch, size: Point, lettering: Lettering) -> tuple[Placed, float]:
    """The sketch as large as fits, centred across and from the top, and the height it takes."""
    extent = np.ptp([point for stroke in sketch.strokes for point in stroke.points], axis=0)
    extent, room, zero = np.maximum(extent, 1e-9), np.array(size, float), np.zeros(2)
    margins = zero
    # Words keep their size, so the room that they take depends a little on the scale.
    for _ in range(4):
        scale = np.maximum(room - margins, 0.2 * room) / extent
        scale = np.full(2, scale.min()) if sketch.to_scale else scale
        low, high = _bounds(_at(sketch, scale, zero, lettering), lettering)
        margins = high - low - scale * extent
    origin = np.array([(room[0] - high[0] - low[0]) / 2, -low[1]])
    placed, kept = _at(sketch, scale, origin, lettering), list[tuple[Note, Array]]()
    for note in placed.notes:
        half = _half_size(note, lettering)
        if all(any(np.abs(np.subtract(note.at, n.at)) >= half + h) for n, h in kept):
            kept.append((note, half))
    return replace(placed, notes=[note for note, _ in kept]), float(high[1] - low[1])
