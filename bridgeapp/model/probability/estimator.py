"""Estimates of β and the moment index from weighted samples of capacity, with standard errors.

Samples are kept as each batch's probabilities on a grid. The *batch means* that follow from them
mix linearly: those of an uncertain state of repair are the probability-weighted means of the states
that it may be in.
"""

from dataclasses import dataclass, fields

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

    @classmethod
    def empty(cls, shape: tuple[int, ...]) -> "Reliability":
        """Arrays of this shape, to be filled in."""
        kinds = {f.name: bool if f.name == "is_bound" else float for f in fields(cls)}
        return cls(**{name: np.empty(shape, kind) for name, kind in kinds.items()})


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
    total = np.einsum("...bc->...c", weight)[..., None, :]
    pooled = np.einsum("...bc->...c", sums)[..., None, :] / total
    return np.asarray(pooled + (sums - pooled * weight) * (weight.shape[-2] / total))


def pooled_means(means: Array) -> Array:
    """The means over the batches, which are the last axis."""
    return np.asarray(np.einsum("...b->...", means) / means.shape[-1])


def _standard_error(deviations: Array) -> Array:
    return np.sqrt(np.einsum("...b,...b->...", deviations, deviations) / BATCHES / (BATCHES - 1))


def _tail(means: Array, pooled: Array) -> tuple[Array, Array]:
    """The smaller of the probabilities of failure and survival, and its relative error."""
    failure, survival = pooled[..., FAILURE], pooled[..., SURVIVAL]
    safe, least = failure <= survival, np.minimum(failure, survival)
    tails = np.where(safe[..., None], means[..., FAILURE, :], means[..., SURVIVAL, :])
    tail = np.maximum(least, SMALLEST_PROBABILITY)
    # Batches that are only rounding may cancel to nothing.
    scale = np.maximum(tail, pooled_means(np.abs(tails)) / BATCHES**2)
    return tail, _standard_error((tails - least[..., None]) / scale[..., None])


def _moments(pooled: Array) -> tuple[Array, Array]:
    mean = pooled[..., MARGIN]
    return mean, np.maximum(pooled[..., MARGIN_SQUARED] - mean**2, 1e-12)


def pooled_indices(pooled: Array) -> tuple[Array, Array]:
    """β and the moment index, from the quantities' means over all batches."""
    mean, variance = _moments(pooled)
    return index_from(pooled[..., FAILURE], pooled[..., SURVIVAL]), mean / np.sqrt(variance)


def indices(means: Array) -> tuple[Array, Array, Array, Array]:
    """β, its standard error, the moment index and its standard error, by the delta method.

    `means` has the shape (..., quantities, batches).
    """
    pooled = pooled_means(means)
    return _indices(means, pooled, *_tail(means, pooled))


def _indices(
    means: Array, pooled: Array, tail: Array, cov: Array
) -> tuple[Array, Array, Array, Array]:
    (beta, moment), (mean, variance) = pooled_indices(pooled), _moments(pooled)
    beta_se = cov * np.exp(np.log(tail) + beta**2 / 2) * np.sqrt(2 * np.pi)
    by_mean = (1 + mean**2 / variance) / np.sqrt(variance)
    by_square = -moment / (2 * variance)
    linear = by_mean[..., None] * (means[..., MARGIN, :] - mean[..., None])
    linear += by_square[..., None] * (
        means[..., MARGIN_SQUARED, :] - pooled[..., MARGIN_SQUARED, None]
    )
    return beta, beta_se, moment, _standard_error(linear)


def reliability(means: Array, samples: Ints | int) -> Reliability:
    """The indices, with a lower bound for β where the tail is unresolved.

    By the rule of three, what the samples missed has a probability below 3/samples.
    """
    pooled = pooled_means(means)
    tail, cov = _tail(means, pooled)
    beta, beta_se, moment, moment_se = _indices(means, pooled, tail, cov)
    unresolved = (cov > UNRESOLVED_COV) & (beta > 0)
    bound = -ndtri(np.minimum(tail * (1 + 2 * cov) + 3 / samples, 1 - 1e-9))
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
