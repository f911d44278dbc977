"""The safety margin M = θ·capacity − κ·(dead + λ·live), with θ, κ and λ integrated out."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np
from scipy.special import ndtr, ndtri

from bridgeapp.model.arrays import Array
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.probability.distributions import (
    Constant,
    Distribution,
    Lognormal,
    Normal,
    normal_grid,
)

SMALLEST_PROBABILITY = 1e-300
_NEXT_TO_NO_LOAD = 1e-6
_EXACTLY_ONE = Constant(1.0, 0.0)


@hashed_once
@dataclass(frozen=True)
class Margin:
    """The safety margin of a section: its load effects, and the random factors on them and on its
    capacity.
    """

    dead: float
    live: float
    live_factor: Distribution
    model_factor: Distribution
    sharing: Distribution = _EXACTLY_ONE
    """κ: the load that the girder attracts, over what it does when all are equally stiff."""

    @property
    def load_mean(self) -> float:
        """The mean of the total load effect."""
        return self.sharing.mean * (self.dead + self.live_factor.mean * self.live)

    @property
    def load_variance(self) -> float:
        """The variance of the total load effect."""
        live, sharing = (self.live_factor.sd * self.live) ** 2, self.sharing
        nominal = self.load_mean / sharing.mean
        return (sharing.mean**2 + sharing.sd**2) * live + (sharing.sd * nominal) ** 2

    def mean(self, capacity: Array) -> Array:
        """The mean of the margin, for a known capacity."""
        return self.model_factor.mean * capacity - self.load_mean

    def variance(self, capacity: Array) -> Array:
        """The variance of the margin, for a known capacity."""
        return (self.model_factor.sd * capacity) ** 2 + self.load_variance

    def index(self, capacity: Array) -> Array:
        """The reliability index of a section whose capacity is known."""
        if self.dead + self.live == 0:
            # Without any load, a section still fails if nothing is left of it.
            return replace(self, dead=_NEXT_TO_NO_LOAD).index(capacity)
        factors = (self.model_factor, self.live_factor)
        if self.sharing.sd == 0 and all(isinstance(f, Normal | Constant) for f in factors):
            sd = np.sqrt(self.variance(capacity)) + 1e-9 * self.load_mean
            return self.mean(capacity) / sd
        return np.interp(capacity, *_index_table(self))


def index_from(failure: Array, survival: Array) -> Array:
    """β = −Φ⁻¹(Pf), from whichever of the two probabilities is the more precise."""
    size = -ndtri(np.maximum(np.minimum(failure, survival), SMALLEST_PROBABILITY))
    return np.where(failure <= survival, size, -size)


def probabilities(index: Array) -> tuple[Array, Array]:
    """The probabilities of failure and of survival, each precise when it is small."""
    tail = ndtr(-np.abs(index))
    is_safe, rest = index >= 0, 1 - tail
    return np.where(is_safe, tail, rest), np.where(is_safe, rest, tail)


@lru_cache(maxsize=1024)
def _index_table(margin: Margin) -> tuple[Array, Array]:
    """`Margin.index` by quadrature. Past its end it stays constant, which errs on the safe side."""
    capacity = np.geomspace(0.01, 100, 1200) * (margin.dead + margin.live)
    if margin.sharing.sd > 0:
        nodes, weights = normal_grid(97, 8.0)
        equal = Margin(margin.dead, margin.live, margin.live_factor, margin.model_factor)
        failure, survival = probabilities(
            equal.index(capacity[:, None] / margin.sharing.from_normal(nodes))
        )
        return capacity, index_from(failure @ weights, survival @ weights)
    # The factor that adds less variance is integrated, so the integrand stays smooth.
    theta, load = margin.model_factor, margin.live_factor
    is_smooth = all(isinstance(f, Normal | Lognormal) and f.sd > 0 for f in (theta, load))
    nodes, weights = normal_grid(65 if is_smooth else 721, 12.0)
    failure, survival = np.empty((2, len(capacity)))
    wide = theta.sd * capacity >= load.sd * margin.live
    needed = (margin.dead + margin.live * load.from_normal(nodes)) / capacity[wide, None]
    failure[wide], survival[wide] = theta.cdf(needed) @ weights, theta.sf(needed) @ weights
    carried = (theta.from_normal(nodes) * capacity[~wide, None] - margin.dead) / margin.live
    failure[~wide], survival[~wide] = load.sf(carried) @ weights, load.cdf(carried) @ weights
    return capacity, index_from(failure, survival)
