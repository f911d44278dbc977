"""The C0 and D that the forecast takes from a core, whatever the shape of its profile."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import erfcinv, log_ndtr

from bridgeapp.model.arrays import Array, Mask
from bridgeapp.model.corrosion.fick import ingress_kg_m3

_FLATTEST = 0.9
"""The share of C0 at a core's deepest point that marks the largest D. A flat profile has no D."""
_LEAST = 1e-3


class Curve(NamedTuple):
    """Fick's law for one core: C0 in kg/m³, above the initial content, and D in cm²/year."""

    surface: float
    diffusion: float


class CorePoints(NamedTuple):
    """A core's contents in kg/m³ by rising depth, with its age and the content it was cast with."""

    depth_mm: Array
    content: Array
    is_limit: Mask
    age: float
    initial: float

    def expected(self, curve: Curve, depth_mm: Array | float) -> Array:
        """The contents that a curve gives at these depths."""
        return self.initial + ingress_kg_m3(*curve, depth_mm, self.age)

    @property
    def peak(self) -> float:
        """The most chloride that was measured to have entered."""
        return max(float(self.content.max(where=~self.is_limit, initial=0)) - self.initial, _LEAST)

    def _diffusion_for(self, share: float, depth_mm: float) -> float:
        return float((max(depth_mm, 1) / 20 / erfcinv(share)) ** 2 / self.age)

    @property
    def _largest_diffusion(self) -> float:
        return self._diffusion_for(_FLATTEST, self.depth_mm[-1])

    def at_steel(self, cover_mm: float) -> tuple[float, float] | None:
        """The depth and content measured at the steel, or at the last point short of it.

        The steel has reached whatever was found deeper. None if the core has only limits.
        """
        depths, contents = self.depth_mm[~self.is_limit], self.content[~self.is_limit]
        if not len(depths):
            return None
        reached = np.maximum(np.maximum.accumulate(contents[::-1])[::-1], _LEAST)
        depth = min(cover_mm, float(depths[-1]))
        return depth, math.exp(np.interp(depth, depths, np.log(reached)))

    def bounded_fit(self) -> Curve:
        """The least-squares curve with D bounded, which a flat profile has too."""
        columns = (
            tuple(column.tolist()) for column in (self.depth_mm, self.content, self.is_limit)
        )
        return _bounded_fit(tuple(columns), self.age, self.initial)

    def _least_squares(self) -> Curve:
        from scipy.optimize import least_squares

        def residuals(x: Array) -> Array:
            excess = self.expected(Curve(*np.exp(x)), self.depth_mm) - self.content
            return np.where(self.is_limit, np.maximum(excess, 0), excess)

        top = np.log([100 * self.peak, self._largest_diffusion])
        start = [math.log(1.3 * self.peak), top[1] - 4]
        return Curve(*np.exp(least_squares(residuals, start, bounds=(top - 16, top)).x).tolist())

    def censored_fit(self, prior: Curve, log_sd: float, sd: float, cov: float) -> Curve:
        """The most probable curve under a lognormal prior, for a core with too few points.

        `sd` and `cov` are the parts of a content's error. A limit says only "less than this".
        """
        from scipy.optimize import minimize

        centre = np.log([max(prior.surface, self.peak), prior.diffusion])
        error = np.hypot(sd, cov * self.content)

        def misfit(x: Array) -> float:
            score = (self.content - self.expected(Curve(*np.exp(x)), self.depth_mm)) / error
            each = np.where(self.is_limit, -log_ndtr(score), score**2 / 2)
            return float(each.sum() + ((x - centre) ** 2).sum() / (2 * log_sd**2))

        bounds = [(math.log(self.peak), centre[0] + 6), (centre[1] - 8, centre[1] + 8)]
        return Curve(*np.exp(minimize(misfit, centre, bounds=bounds).x).tolist())

    def reaching_steel(self, curve: Curve, cover_mm: float, sd: float, cov: float) -> Curve:
        """The curve, raised where it falls short of the chloride measured at the steel.

        D is raised first, and then C0. A steep profile may fall short by one error of
        measurement, and a flat one not at all.
        """
        if not (found := self.at_steel(cover_mm)):
            return curve
        depth, entered = found[0], found[1] - self.initial
        entered -= math.hypot(sd, cov * found[1]) * max(1 - entered / self.peak, 0)
        surface = max(curve.surface, self.peak)
        if entered <= ingress_kg_m3(surface, curve.diffusion, depth, self.age):
            return Curve(surface, curve.diffusion)
        needed = self._diffusion_for(min(entered / surface, 1 - 1e-9), depth)
        diffusion = max(curve.diffusion, min(needed, self._largest_diffusion))
        share = float(ingress_kg_m3(1.0, diffusion, depth, self.age))
        return Curve(max(surface, entered / share), diffusion)


@lru_cache(maxsize=256)
def _bounded_fit(columns: tuple[tuple[float, ...], ...], age: float, initial: float) -> Curve:
    """Each span, and each variant of a bridge, fits the same cores."""
    depth_mm, content, is_limit = map(np.array, columns)
    return CorePoints(depth_mm, content, is_limit, age, initial)._least_squares()
