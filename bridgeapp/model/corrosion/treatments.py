"""Repairs against chloride-induced and carbonation-induced corrosion. Times are ages in years."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.probability.distributions import Constant, Distribution

Period = tuple[int, Real]
"""Its start, and its end in each sample."""

_UNUSED = Constant(1.0, 0.0)
_LIFE_NODES, _LOWEST_SCORE, _STEP = 5, -5.0, 1.6


@hashed_once
@dataclass(frozen=True)
class Treatments:
    """A member's repairs, as each kind's ages in rising order.

    Within one year a patch comes first, and a coating last.

    Lives are whole years. They all follow from one standard normal score, so on one member
    they run short or long together.
    """

    patches: tuple[int, ...] = ()
    desalinations: tuple[int, ...] = ()
    coatings: tuple[int, ...] = ()
    protections: tuple[int, ...] = ()
    removed: float = 0.0
    """The share of the chloride that a desalination takes out."""
    coating_life: Distribution = _UNUSED
    protection_life: Distribution = _UNUSED

    @property
    def ages(self) -> list[int]:
        """The ages at which any repair is done, in rising order."""
        return sorted({*self.patches, *self.desalinations, *self.coatings, *self.protections})

    @property
    def has_lives(self) -> bool:
        """Whether any repair has a random service life: a coating or cathodic protection."""
        return bool(self.coatings or self.protections)

    def before(self, age: float) -> "Treatments":
        """The repairs done before this age."""
        kinds = ("patches", "desalinations", "coatings", "protections")
        kept = {kind: tuple(a for a in getattr(self, kind) if a < age) for kind in kinds}
        return replace(self, **kept)  # type: ignore[arg-type]

    def stretches(self, also_desalinations: bool) -> list[tuple[int, float]]:
        """The spans of age from each repair that stops corrosion to the next, starting at 0."""
        stops = {0, *self.patches, *(self.desalinations if also_desalinations else ())}
        return [(int(start), end) for start, end in pairwise([*sorted(stops), math.inf])]

    def coating_years(self, score: Real) -> Array:
        """A coating's life in whole years, at this standard normal score."""
        return _whole_years(self.coating_life, score)

    def sealed(self, life: Real) -> list[Period]:
        """The periods in which a coating of this life seals the surface.

        A patch takes an earlier coating away with the cover.
        """
        return _periods(self.coatings, life, self.patches)

    def protected(self, score: Real) -> list[Period]:
        """The periods in which cathodic protection works, at this standard normal score of its
        life.
        """
        if not self.protections:
            return []
        return _periods(self.protections, _whole_years(self.protection_life, score), ())


UNTREATED = Treatments()


def _whole_years(life: Distribution, score: Real) -> Array:
    return np.clip(np.round(life.from_normal(score)), 0, 1000)


def _periods(starts: tuple[int, ...], life: Real, cuts: tuple[int, ...]) -> list[Period]:
    """None overlaps the next."""
    limits = (min((a for a in (*starts, *cuts) if a > s), default=math.inf) for s in starts)
    return [(s, np.minimum(s + life, limit)) for s, limit in zip(starts, limits, strict=True)]


def time_outside(periods: list[Period], age: Real) -> Real:
    """The years up to this age that lie in none of the periods."""
    for_periods = (np.maximum(np.minimum(age, end) - start, 0) for start, end in periods)
    return age - sum(for_periods, 0.0)


def life_scores(uniform: Array) -> tuple[Array, Array]:
    """Standard normal scores (nodes, samples) of the repairs' lives, and their probabilities.

    They form a trapezoid rule, offset in each sample.

    It reaches far into the early expiries, which are rare but govern Pf.
    """
    scores = _LOWEST_SCORE + _STEP * (np.arange(_LIFE_NODES)[:, None] + uniform)
    density = np.exp(-(scores**2) / 2)
    return scores, density / density.sum(axis=0)
