"""The concrete of one girder as it is built: a box with its cells, a hollow slab with its voids.

An outline gives only the width of concrete at each depth. Here that width is shared out across.
"""

from typing import NamedTuple

import numpy as np

from bridgeapp.records.sizes import sizes_of
from bridgeapp.records.span import Span
from bridgeapp.report.document.shapes import Point


class _Level(NamedTuple):
    depth: float
    outer: float
    hollow: float
    """The width of all voids together."""


class GirderShape:
    """A girder's concrete in mm, across from its axis and down from its top."""

    def __init__(self, span: Span) -> None:
        sizes, outline = sizes_of(span.outline_mm), span.outline_mm
        self._levels, self._axes = [_Level(y, width, 0) for y, width in outline], list[float]()
        self.depth, self.width = outline[-1][0], max(width for _, width in outline)
        if not (span.voids and sizes and sizes.web_mm and sizes.bulb_width_mm and sizes.flange_mm):
            return
        web, foot, top = sizes.web_mm, sizes.bulb_width_mm, sizes.flange_width_mm
        roof, floor = sizes.flange_mm, self.depth - (sizes.bulb_mm or 0)
        share = span.voids / (span.voids + 1) if top != foot else 1
        self._levels = []
        for y, width in outline:
            if y > roof + (sizes.haunch_mm or 0) or width == web:
                hollow = foot - width if y <= floor else 0
            else:
                hollow = 0 if width == top else max(foot - web - share * (width - web), 0)
            self._levels.append(_Level(y, width + hollow, hollow))
        pitch = (foot - web / (span.voids + 1)) / span.voids
        self._axes = [pitch * (n - (span.voids - 1) / 2) for n in range(span.voids)]

    def outer(self, axis: float = 0) -> list[Point]:
        """The outside, as a polygon."""
        return _mirrored([(level.outer / 2, level.depth) for level in self._levels], axis)

    def voids(self, axis: float = 0) -> list[list[Point]]:
        """Each cell or void, as a polygon."""
        open_at = [n for n, level in enumerate(self._levels) if level.hollow > 0]
        if not open_at:
            return []
        levels = self._levels[max(open_at[0] - 1, 0) : open_at[-1] + 2]
        side = [(level.hollow / len(self._axes) / 2, level.depth) for level in levels]
        return [_mirrored(side, axis + own) for own in self._axes]

    def half_width(self, depth: float) -> float:
        """How far the outside is from the axis."""
        depths, outers, _hollows = np.transpose(self._levels)
        return float(np.interp(depth, depths, outers)) / 2

    def places(self, depth: float, count: int) -> list[float]:
        """Where so many bars or tendons lie at this depth, spread evenly within the concrete."""
        depths, outers, hollows = np.transpose(self._levels)
        outer, hollow = (float(np.interp(depth, depths, widths)) for widths in (outers, hollows))
        places = (np.arange(count) + 0.5) / count * (outer - hollow) - outer / 2
        for axis in self._axes:
            void = hollow / len(self._axes)
            places = np.where(places > axis - void / 2, places + void, places)
        return [float(place) for place in places]


def _mirrored(side: list[Point], axis: float) -> list[Point]:
    return [(axis + x, y) for x, y in side] + [(axis - x, y) for x, y in reversed(side)]
