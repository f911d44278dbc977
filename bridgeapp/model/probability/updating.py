"""Bayesian updating of standard normal variables by a likelihood.

Tempering with resampling and Metropolis moves finds the posterior. A normal distribution
fitted to it then serves as a proposal, so that the samples stay independent and can be
pushed into the tail. Their weights make the result exact whatever the fit is worth.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.probability.importance_sampling import (
    Cost,
    log_density,
    shifted,
    shifts_toward,
)

_PARTICLES, _MOVES, _MOST_STAGES = 2000, 6, 40
_WIDENING = 1.1
_FROM_PRIOR = 0.15
"""The share of the samples that guard against a posterior wider than its fit."""


def effective_size(weight: Array) -> float:
    """The number of equally weighted samples that these weighted ones are worth."""
    return float(weight.sum() ** 2 / max((weight**2).sum(), 1e-300))


def resampled(weight: Array) -> Ints:
    """Rows that stand for the weighted samples with equal weights."""
    marks = (np.arange(len(weight)) + 0.5) / len(weight)
    return np.minimum(np.searchsorted(np.cumsum(weight), marks * weight.sum()), len(weight) - 1)


def posterior_points(log_likelihood: Cost, dimensions: int) -> Array:
    """Equally likely points from the posterior of standard normal variables, by tempering."""
    rng = np.random.default_rng(0)
    u = rng.standard_normal((_PARTICLES, dimensions))
    fit, power, stride = log_likelihood(u), 0.0, 2.38 / dimensions**0.5
    for _ in range(_MOST_STAGES):
        step = 1 - power
        while effective_size(weight := np.exp(step * (fit - fit.max()))) < _PARTICLES / 3:
            step /= 2
        rows, power = resampled(weight), power + step
        u, fit = u[rows], fit[rows]
        for _ in range(_MOVES):
            trial = u + stride * rng.standard_normal(u.shape) @ _spread(u).T
            trial_fit = log_likelihood(trial)
            gain = power * (trial_fit - fit) + (u**2 - trial**2).sum(axis=1) / 2
            taken = np.log(rng.random(_PARTICLES)) < gain
            u[taken], fit[taken] = trial[taken], trial_fit[taken]
            stride *= np.exp(taken.mean() - 0.3)
        if power >= 1 - 1e-9:
            break
    return u


def _spread(u: Array) -> Array:
    return np.asarray(np.linalg.cholesky(np.cov(u.T) + 1e-10 * np.eye(u.shape[1])), float)


@dataclass(frozen=True, eq=False)
class Proposal:
    """The importance sampling density: about the posterior, and toward each cost's least values."""

    log_likelihood: Cost | None
    costs: Sequence[Cost]
    dimensions: int

    @cached_property
    def _fit(self) -> tuple[Array, Array, float]:
        """The posterior's centre and spread, and its usual log density."""
        assert self.log_likelihood is not None
        points = posterior_points(self.log_likelihood, self.dimensions)
        usual = np.median(self.log_likelihood(points) - (points**2).sum(axis=1) / 2)
        return points.mean(axis=0), _WIDENING * _spread(points), float(usual)

    @cached_property
    def _prior_shifts(self) -> Array:
        return shifts_toward(self.costs, self.dimensions)

    @cached_property
    def _shifts(self) -> Array:
        centre, spread, usual = self._fit

        def where_possible(cost: Cost, v: Array) -> Array:
            assert self.log_likelihood is not None
            u = centre + v @ spread.T
            beyond_fit = self.log_likelihood(u) + (v**2 - u**2).sum(axis=1) / 2 - usual
            return np.asarray(cost(u) + 1e3 * np.maximum(-beyond_fit, 0))

        return shifts_toward([partial(where_possible, c) for c in self.costs], self.dimensions)

    def draw(self, uniform: Array, into_tail: bool = True) -> tuple[Array, Array]:
        """Points and the logs of their weights. `uniform` has one column more than they do."""
        none = np.zeros((2, self.dimensions))
        prior = self._prior_shifts if into_tail else none
        if self.log_likelihood is None:
            u = shifted(uniform, prior)
            return u, -(u**2).sum(axis=1) / 2 - log_density(u, prior)
        (centre, spread, _), own = self._fit, self._shifts if into_tail else none
        first, rest = uniform[:, :1], uniform[:, 1:]
        from_prior = shifted(np.c_[np.minimum(first / _FROM_PRIOR, 1 - 1e-9), rest], prior)
        fitted = shifted(np.c_[np.maximum(first - _FROM_PRIOR, 0) / (1 - _FROM_PRIOR), rest], own)
        u = np.where(first < _FROM_PRIOR, from_prior, centre + fitted @ spread.T)
        v: Array = (u - centre) @ np.linalg.inv(spread).T
        density = np.logaddexp(
            np.log(_FROM_PRIOR) + log_density(u, prior),
            np.log(1 - _FROM_PRIOR) + log_density(v, own) - np.log(np.diag(spread)).sum(),
        )
        return u, self.log_likelihood(u) - (u**2).sum(axis=1) / 2 - density
