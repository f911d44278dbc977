"""The least steel that a section needs by allowable stresses, as the highway codes designed it."""

from itertools import pairwise
from typing import NamedTuple

from scipy.optimize import brentq

from bridgeapp.model.structure.outline import Outline


class CrackedDesign(NamedTuple):
    """The bars that just reach their allowed stress, and the concrete's stress at the top."""

    area_mm2: float
    concrete_mpa: float


def _about_axis(outline: Outline, axis_mm: float) -> tuple[float, float]:
    """The first and second moments, about the neutral axis, of the concrete above it."""
    first = second = 0.0
    for (y0, b0), (y1, b1) in pairwise(outline.points_mm):
        if (end := min(y1, axis_mm)) > y0:
            at_end = b0 + (b1 - b0) * (end - y0) / (y1 - y0)
            # Simpson's rule, which is exact here.
            for weight, y, b in ((1, y0, b0), (2, (y0 + end) / 2, b0 + at_end), (1, end, at_end)):
                part = weight * (end - y0) / 6 * b * (axis_mm - y)
                first, second = first + part, second + part * (axis_mm - y)
    return first, second


def least_bars(
    outline: Outline, depth_mm: float, moment_knm: float, allowed_mpa: float, modular_ratio: float
) -> CrackedDesign:
    """The least bars at this depth that carry a moment in the cracked elastic section."""

    def surplus(axis_mm: float) -> float:
        first, second = _about_axis(outline, axis_mm)
        stress_per_mm = allowed_mpa / modular_ratio / (depth_mm - axis_mm)
        return stress_per_mm * (second + first * (depth_mm - axis_mm)) - 1e6 * moment_knm

    axis = brentq(surplus, 0, depth_mm * (1 - 1e-12), xtol=1e-6)
    below = depth_mm - axis
    area = _about_axis(outline, axis)[0] / (modular_ratio * below)
    return CrackedDesign(area, allowed_mpa / modular_ratio * axis / below)


def decompression_knm(outline: Outline, force_kn: float, depth_mm: float) -> float:
    """The moment at which a prestress at this depth leaves no stress at the soffit."""
    return force_kn * (depth_mm - outline.centroid_mm + outline.kern_mm) / 1e3


def torsion_constant_mm4(outline: Outline) -> float:
    """The sum of b·t³/3 over the parts of an open section, where t is a part's shorter side."""
    parts = (sorted((y1 - y0, (b0 + b1) / 2)) for y0, y1, b0, b1 in outline.layers.tolist())
    return float(sum(long * short**3 / 3 for short, long in parts))
