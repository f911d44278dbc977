"""A cross-section as its width against the depth below the top."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise

import numpy as np

from bridgeapp.model.arrays import Array


@dataclass(frozen=True)
class Outline:
    """The concrete outline of a cross-section."""

    points_mm: tuple[tuple[float, float], ...]
    """(depth, width), from the top down, with straight lines between."""

    @cached_property
    def height_mm(self) -> float:
        """The overall depth of the section."""
        return self.points_mm[-1][0]

    @cached_property
    def layers(self) -> Array:
        """The outline as rows of trapezoids: top, bottom, width at the top and at the bottom."""
        pairs = pairwise(self.points_mm)
        return np.array([(y0, y1, b0, b1) for (y0, b0), (y1, b1) in pairs if y1 > y0], dtype=float)

    @cached_property
    def area_mm2(self) -> float:
        """The gross area."""
        return _moment(self, 0)

    @cached_property
    def centroid_mm(self) -> float:
        """The depth of the centroid below the top."""
        return _moment(self, 1) / self.area_mm2

    @cached_property
    def inertia_mm4(self) -> float:
        """The second moment of the gross area about its centroid."""
        return _moment(self, 2) - self.area_mm2 * self.centroid_mm**2

    @cached_property
    def top_width_mm(self) -> float:
        """The width at the top."""
        return float(self.layers[0, 2])

    @cached_property
    def least_width_mm(self) -> float:
        """The least width, which is taken as the web's."""
        return float(self.layers[:, 2:].min())

    @cached_property
    def kern_mm(self) -> float:
        """The upper kern distance: how far above the centroid a compression can act before the
        soffit is in tension.
        """
        return self.inertia_mm4 / (self.area_mm2 * (self.height_mm - self.centroid_mm))

    def flipped(self) -> "Outline":
        """The outline upside down."""
        return Outline(tuple((self.height_mm - y, b) for y, b in reversed(self.points_mm)))

    def above(self, depth_mm: float) -> "Outline":
        """The part of the outline above this depth."""
        points = []
        for y0, y1, b0, b1 in self.layers[self.layers[:, 0] < depth_mm]:
            end = min(y1, depth_mm)
            points += [(y0, b0), (end, b0 + (b1 - b0) * (end - y0) / (y1 - y0))]
        return Outline(tuple(points))


@lru_cache(maxsize=256)
def _moment(outline: Outline, power: int) -> float:
    """∫ width · depth^power, by Simpson's rule, which is exact up to the second moment."""
    y0, y1, b0, b1 = outline.layers.T
    middle = (b0 + b1) / 2 * ((y0 + y1) / 2) ** power
    return float(np.sum((y1 - y0) / 6 * (b0 * y0**power + 4 * middle + b1 * y1**power)))
