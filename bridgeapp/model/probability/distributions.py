"""Random variables, each given by its own mean and standard deviation.

Both tails keep their relative precision: `cdf` and `sf` are computed separately,
and so are the quantiles behind `from_normal`.
"""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import betainc, betaincinv, gammaln, log_ndtr, ndtr, ndtri

from bridgeapp.model.arrays import Array

_TINY = 1e-300


@dataclass(frozen=True)
class Distribution(ABC):
    """The probability distribution of one random variable."""

    mean: float
    sd: float

    @abstractmethod
    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""

    @abstractmethod
    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""

    @abstractmethod
    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""


def _array(x: ArrayLike) -> Array:
    return np.asarray(x, dtype=float)


class Constant(Distribution):
    """A variable whose standard deviation is zero."""

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return np.full(np.shape(u), float(self.mean))

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return _array(_array(x) >= self.mean)

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return _array(_array(x) < self.mean)


class Normal(Distribution):
    """The normal distribution."""

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return self.mean + self.sd * _array(u)

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return _array(ndtr((_array(x) - self.mean) / self.sd))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return _array(ndtr((self.mean - _array(x)) / self.sd))


class Lognormal(Distribution):
    """The lognormal distribution."""

    @cached_property
    def log(self) -> Normal:
        """The normal distribution of ln X."""
        variance = math.log1p((self.sd / self.mean) ** 2)
        return Normal(math.log(self.mean) - variance / 2, math.sqrt(variance))

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return np.exp(self.log.from_normal(u))

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        with np.errstate(divide="ignore"):
            return self.log.cdf(np.log(np.maximum(x, 0)))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        with np.errstate(divide="ignore"):
            return self.log.sf(np.log(np.maximum(x, 0)))


class Uniform(Distribution):
    """The uniform distribution."""

    @property
    def width(self) -> float:
        """The distance between its two ends."""
        return self.sd * math.sqrt(12)

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return _array(self.mean + self.width * (ndtr(_array(u)) - 0.5))

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return np.clip(0.5 + (_array(x) - self.mean) / self.width, 0, 1)

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return np.clip(0.5 - (_array(x) - self.mean) / self.width, 0, 1)


class Gumbel(Distribution):
    """The Gumbel distribution: type I, of largest values."""

    @property
    def scale(self) -> float:
        """The scale parameter."""
        return self.sd * math.sqrt(6) / math.pi

    @property
    def mode(self) -> float:
        """The most probable value, which is the location parameter."""
        return self.mean - np.euler_gamma * self.scale

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return _array(self.mode - self.scale * np.log(-log_ndtr(_array(u))))

    def _minus_log_cdf(self, x: ArrayLike) -> Array:
        with np.errstate(over="ignore"):
            return np.exp((self.mode - _array(x)) / self.scale)

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return np.exp(-self._minus_log_cdf(x))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return -np.expm1(-self._minus_log_cdf(x))


class Weibull(Distribution):
    """The two-parameter Weibull distribution, starting at zero."""

    @cached_property
    def shape(self) -> float:
        """The shape parameter that gives its COV."""
        from scipy.optimize import brentq

        wanted = math.log1p((self.sd / self.mean) ** 2)
        return 1 / float(brentq(lambda x: gammaln(1 + 2 * x) - 2 * gammaln(1 + x) - wanted, 0, 50))

    @property
    def scale(self) -> float:
        """The scale parameter that gives its mean."""
        return self.mean / math.gamma(1 + 1 / self.shape)

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return _array(self.scale * (-log_ndtr(-_array(u))) ** (1 / self.shape))

    def _minus_log_sf(self, x: ArrayLike) -> Array:
        with np.errstate(over="ignore"):
            return _array((np.maximum(x, 0) / self.scale) ** self.shape)

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return -np.expm1(-self._minus_log_sf(x))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return np.exp(-self._minus_log_sf(x))


@dataclass(frozen=True)
class Beta(Distribution):
    """The beta distribution between two bounds."""

    lower: float
    upper: float

    @cached_property
    def _shapes(self) -> tuple[float, float]:
        below, above = self.mean - self.lower, self.upper - self.mean
        size = (below * above / self.sd**2 - 1) / (below + above)
        return size * below, size * above

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        (a, b), low = self._shapes, _array(u) < 0
        part = betaincinv(np.where(low, a, b), np.where(low, b, a), ndtr(-np.abs(u)))
        part *= self.upper - self.lower
        return np.where(low, self.lower + part, self.upper - part)

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        share = (_array(x) - self.lower) / (self.upper - self.lower)
        return _array(betainc(*self._shapes, np.clip(share, 0, 1)))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        share = (self.upper - _array(x)) / (self.upper - self.lower)
        return _array(betainc(*self._shapes[::-1], np.clip(share, 0, 1)))


@dataclass(frozen=True)
class Truncated(Distribution):
    """The distribution `parent`, cut off at two bounds. Its mean and sd are those after the cut."""

    parent: Distribution
    lower: float
    upper: float

    @classmethod
    def of(cls, parent: Distribution, lower: float, upper: float) -> "Truncated":
        """The truncated distribution, with its mean and sd found by quadrature."""
        nodes, probability = normal_grid(801, 8.0)
        values = cls(math.nan, math.nan, parent, lower, upper).from_normal(nodes)
        mean = float(probability @ values)
        return cls(mean, math.sqrt(probability @ (values - mean) ** 2), parent, lower, upper)

    def _between(self, low: ArrayLike, high: ArrayLike) -> Array:
        cdf, sf = self.parent.cdf, self.parent.sf
        return np.where(cdf(low) < 0.5, cdf(high) - cdf(low), sf(low) - sf(high))

    @cached_property
    def _kept(self) -> float:
        return max(float(self._between(self.lower, self.upper)), _TINY)

    @property
    def is_empty(self) -> bool:
        """Whether the cut leaves too little to compute with: beyond some 35 sd of a normal."""
        return self._kept < 1e-270

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        below = self.parent.cdf(self.lower) + self._kept * ndtr(_array(u))
        above = self.parent.sf(self.upper) + self._kept * ndtr(-_array(u))
        size = ndtri(np.maximum(np.minimum(below, above), _TINY))
        values = self.parent.from_normal(np.where(below < above, size, -size))
        return np.clip(values, self.lower, self.upper)

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return self._between(self.lower, np.clip(_array(x), self.lower, self.upper)) / self._kept

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return self._between(np.clip(_array(x), self.lower, self.upper), self.upper) / self._kept


@dataclass(frozen=True)
class Tabulated(Distribution):
    """A distribution given by quantiles: smooth through them, and constant beyond both ends."""

    nodes: tuple[float, ...]
    """Standard normal values."""
    quantiles: tuple[float, ...]

    @classmethod
    def of(cls, nodes: Array, quantiles: Array) -> "Tabulated":
        """The distribution with these quantiles at these standard normal values."""
        table = tuple(nodes.tolist()), tuple(np.maximum.accumulate(quantiles).tolist())
        grid, probability = normal_grid(161, 8.0)
        values = cls(math.nan, math.nan, *table).from_normal(grid)
        mean = float(probability @ values)
        return cls(mean, math.sqrt(probability @ (values - mean) ** 2), *table)

    @cached_property
    def _curve(self) -> Callable[[Array], Array]:
        from scipy.interpolate import PchipInterpolator

        return PchipInterpolator(self.nodes, self.quantiles)

    def from_normal(self, u: ArrayLike) -> Array:
        """The value with the same cumulative probability as the standard normal `u`."""
        return self._curve(np.clip(_array(u), self.nodes[0], self.nodes[-1]))

    def _to_normal(self, x: ArrayLike) -> Array:
        fine = np.linspace(self.nodes[0], self.nodes[-1], 1001)
        return _array(np.interp(_array(x), self.from_normal(fine), fine, -np.inf, np.inf))

    def cdf(self, x: ArrayLike) -> Array:
        """The cumulative probability P(X ≤ x)."""
        return _array(ndtr(self._to_normal(x)))

    def sf(self, x: ArrayLike) -> Array:
        """The probability of exceedance P(X > x)."""
        return _array(ndtr(-self._to_normal(x)))


FAMILIES: dict[str, type[Distribution]] = {
    "normal": Normal,
    "lognormal": Lognormal,
    "uniform": Uniform,
    "gumbel": Gumbel,
    "weibull": Weibull,
}
"""The families that need no bounds."""


def distribution(
    family: str, mean: float, sd: float, lower: float | None = None, upper: float | None = None
) -> Distribution:
    """The distribution of this family with this mean and standard deviation.

    Bounds are a beta's ends, and truncate any other family.
    """
    if sd <= 1e-7 * abs(mean):
        return Constant(mean, 0.0)
    ends = (-math.inf if lower is None else lower, math.inf if upper is None else upper)
    if family == "beta":
        return Beta(mean, sd, *ends)
    parent = FAMILIES[family](mean, sd)
    return parent if lower is None and upper is None else Truncated.of(parent, *ends)


def normal_grid(points: int, reach: float) -> tuple[Array, Array]:
    """Even nodes over ±`reach` standard deviations, and their probabilities."""
    nodes = np.linspace(-reach, reach, points)
    density = np.exp(-(nodes**2) / 2)
    return nodes, density / density.sum()
