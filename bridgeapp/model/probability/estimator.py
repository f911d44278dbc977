"""Estimates of β and the moment index from weighted samples of capacity, with standard errors.

Samples are kept as each batch's probabilities on a grid. The *batch means* that follow from them
mix linearly: those of an uncertain state of repair are the probability-weighted means of the states
that it may be in.
"""

from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.margin import (
    SMALLEST_PROBABILITY,
    Margin,
    index_from,
    probabilities,
)
from bridgeapp.model.probability.streams import BATCHES

QUANTITIES = FAILURE, SURVIVAL, MARGIN, MARGIN_SQUARED, CAPACITY = range(5)

UNRESOLVED_COV = 0.7
"""Past this relative error on Pf, one or two samples carry the estimate."""


@dataclass(frozen=True)
class Reliability:
    """The reliability indices with their standard errors, and the moments of the safety margin."""

    beta: Array
    beta_estimate: Array
    """As estimated, even where `beta` gives only a bound."""
    beta_se: Array
    is_bound: Mask
    beta_moment: Array
    beta_moment_se: Array
    mean_capacity: Array
    margin_mean: Array
    margin_variance: Array


def quantities(margin: Margin, capacity: Array) -> Array:
    """The values that are averaged over the capacity, as (..., quantities)."""
    mean = margin.mean(capacity)
    failure, survival = probabilities(margin.index(capacity))
    return np.stack([failure, survival, mean, mean**2 + margin.variance(capacity), capacity], -1)


def binned(place: Array, weight: Array, row: Ints, rows: int, nodes: int) -> Array:
    """The weights on a grid (rows, nodes), each shared between the two nodes around its place."""
    from bridgeapp.model.probability.grid_kernels import add_to_grid

    grid, shape = np.zeros((rows, nodes)), np.broadcast_shapes(place.shape, weight.shape, row.shape)

    def flat(values: np.ndarray) -> np.ndarray:
        return (values if values.shape == shape else np.broadcast_to(values, shape).copy()).ravel()

    add_to_grid(grid, flat(place), flat(weight), flat(row))
    return grid


def batch_means(sums: Array, weight: Array) -> Array:
    """Batch means, from weighted sums (..., batches, columns).

    Their mean over the batches is the pooled ratio, and their standard deviation gives its error.
    """
    pooled = sums.sum(axis=-2, keepdims=True) / weight.sum(axis=-2, keepdims=True)
    return np.asarray(pooled + (sums - pooled * weight) / weight.mean(axis=-2, keepdims=True))


def _standard_error(values: Array) -> Array:
    return np.asarray(values.std(axis=-1, ddof=1) / np.sqrt(BATCHES))


def _tail(means: Array) -> tuple[Array, Array]:
    """The smaller of the probabilities of failure and survival, and its relative error."""
    failure, survival = means[..., FAILURE, :], means[..., SURVIVAL, :]
    safe = failure.mean(axis=-1, keepdims=True) <= survival.mean(axis=-1, keepdims=True)
    tails = np.where(safe, failure, survival)
    tail = np.maximum(tails.mean(axis=-1), SMALLEST_PROBABILITY)
    # Batches that are only rounding may cancel to nothing.
    scale = np.maximum(tail, np.abs(tails).max(axis=-1) / BATCHES**2)
    return tail, _standard_error(tails / scale[..., None])


def indices(means: Array) -> tuple[Array, Array, Array, Array]:
    """β, its standard error, the moment index and its standard error, by the delta method.

    `means` has the shape (..., quantities, batches).
    """
    pooled = means.mean(axis=-1, keepdims=True)
    beta = index_from(pooled[..., FAILURE, 0], pooled[..., SURVIVAL, 0])
    tail, cov = _tail(means)
    beta_se = cov * np.exp(np.log(tail) + beta**2 / 2) * np.sqrt(2 * np.pi)

    mean = pooled[..., MARGIN, :]
    variance = np.maximum(pooled[..., MARGIN_SQUARED, :] - mean**2, 1e-12)
    by_mean = (1 + mean**2 / variance) / np.sqrt(variance)
    by_square = -mean / (2 * variance**1.5)
    linear = by_mean * means[..., MARGIN, :] + by_square * means[..., MARGIN_SQUARED, :]
    return beta, beta_se, (mean / np.sqrt(variance))[..., 0], _standard_error(linear)


def reliability(means: Array, samples: Array | int) -> Reliability:
    """The indices, with a lower bound for β where the tail is unresolved.

    By the rule of three, what the samples missed has a probability below 3/samples.
    """
    beta, beta_se, moment, moment_se = indices(means)
    tail, cov = _tail(means)
    unresolved = (cov > UNRESOLVED_COV) & (beta > 0)
    bound = -ndtri(np.minimum(tail * (1 + 2 * cov) + 3 / samples, 1 - 1e-9))
    pooled = means.mean(axis=-1)
    return Reliability(
        beta=np.where(unresolved, bound, beta),
        beta_estimate=beta,
        beta_se=beta_se,
        is_bound=unresolved | (tail <= SMALLEST_PROBABILITY),
        beta_moment=moment,
        beta_moment_se=moment_se,
        mean_capacity=pooled[..., CAPACITY],
        margin_mean=pooled[..., MARGIN],
        margin_variance=pooled[..., MARGIN_SQUARED] - pooled[..., MARGIN] ** 2,
    )
