"""Importance factors: how much each input matters to a simulated β.

An input's α is here the covariance of its standard normal score with failure, not normalised.
For a linear margin the squares are in proportion to FORM's α²; unlike those, they always exist.
"""

from collections.abc import Mapping

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import Constant, Distribution, Tabulated, normal_grid
from bridgeapp.model.probability.margin import Margin, probabilities

_GROUPS = 120


def normal_scores(values: Array, weight: Array) -> Array:
    """Each value's weighted rank as a standard normal number. Equal values share their mean."""
    _, group = np.unique(values, return_inverse=True)
    probability = np.bincount(group, weight) / weight.sum()
    below, above = (
        np.cumsum(probability) - probability / 2,
        np.cumsum(probability[::-1])[::-1] - probability / 2,
    )
    size = ndtri(np.maximum(np.minimum(below, above), 1e-300))
    return np.where(below < above, size, -size)[group]


def smoothed(values: Array, weight: Array) -> Distribution:
    """The distribution of weighted samples, through their quantiles."""
    if np.ptp(values) <= 1e-9 * np.abs(values).max():
        return Constant(float(values[0]), 0.0)
    order, nodes = np.argsort(values), np.arange(-8, 8.1, 0.5)
    return Tabulated.of(
        nodes, np.interp(nodes, normal_scores(values, weight)[order], values[order])
    )


def _covariance(score: Array, index: Array, weight: Array) -> float:
    """With failure; taken from survival when that is the rarer, to keep its digits."""
    failure, survival = probabilities(index)
    event = failure if weight @ failure <= weight @ survival else -survival
    return float(weight @ ((score - weight @ score) * event))


def sample_alphas(
    margin: Margin, capacity: Array, weight: Array, scores: Mapping[str, Array]
) -> dict[str, float]:
    """The α of each input behind the capacity, scaled so that together they give its own α."""
    weight, index = weight / weight.sum(), margin.index(capacity)
    alphas = {name: _covariance(score, index, weight) for name, score in scores.items()}
    whole = abs(_covariance(normal_scores(capacity, weight), index, weight))
    length = float(np.hypot.reduce([0.0, *alphas.values()]))
    return {name: alpha / length * whole for name, alpha in alphas.items()} if length else {}


def factor_alphas(margin: Margin, capacity: Array, weight: Array) -> tuple[float, float, float]:
    """The α of the model factor, of the live load and of the load sharing."""
    group = np.minimum(capacity / (capacity.max() or 1) * _GROUPS, _GROUPS - 1).astype(int)
    mass = np.bincount(group, weight)
    used = mass > 0
    typical, mass = np.bincount(group, weight * capacity)[used] / mass[used], mass[used]
    u, u_probability = normal_grid(401, 10.0)
    v, v_probability = normal_grid(25, 6.0) if margin.sharing.sd else normal_grid(1, 0.0)
    carried = typical[:, None, None] * margin.model_factor.from_normal(u)[:, None]
    limit = (carried / margin.sharing.from_normal(v) - margin.dead) / max(margin.live, 1e-9)
    failure, survival = margin.live_factor.sf(limit), margin.live_factor.cdf(limit)
    probability = (mass / mass.sum())[:, None, None] * np.outer(u_probability, v_probability)
    event = failure if np.sum(probability * failure) <= 0.5 else -survival
    density = np.exp(-(ndtri(np.minimum(failure, survival)) ** 2) / 2) / np.sqrt(2 * np.pi)
    return (
        float(np.sum(probability * event * u[:, None])) * (margin.model_factor.sd > 0),
        float(np.sum(probability * density)),
        float(np.sum(probability * event * v)),
    )
