"""Importance sampling for a sum of independent discrete losses.

Each loss is drawn with its probabilities multiplied by exp(tilt · loss). Samples take
their tilt from a ladder that spreads the total over its whole range, so one set of
samples resolves the tail for any load. Weights follow the balance heuristic.
"""

import numpy as np

from bridgeapp.model.arrays import Array

_TARGETS = np.array([0.1, 0.3, 0.5, 0.7, 0.9])
"""Mean total loss on each tilted rung, as a share of its range."""

RUNG_SHARES = np.array([4, 1, 2, 2, 3, 4]) / 16
"""Share of the samples on each rung. The first is not tilted, which bounds the weights."""

_TRIALS = np.sinh(np.linspace(-7, 7, 85))


def tilted(probability: Array, loss: Array, tilts: Array) -> tuple[Array, Array]:
    """The tilted probabilities (terms, tilts, outcomes) and their log normalisers, from (terms,
    outcomes).
    """
    with np.errstate(divide="ignore"):
        exponent = np.log(probability)[:, None] + tilts[:, None] * loss[:, None]
    peak = exponent.max(axis=-1, keepdims=True)
    scaled = np.exp(exponent - peak)
    total = scaled.sum(axis=-1, keepdims=True)
    return scaled / total, (peak + np.log(total))[..., 0]


def ladder(probability: Array, loss: Array) -> Array:
    """The tilt of each rung, from every term of the sum. Losses rise along each row."""
    least = loss[np.arange(len(loss)), np.argmax(probability > 0, axis=1)]
    reach = float((loss[:, -1] - least).sum())
    if reach == 0:
        return np.zeros(len(RUNG_SHARES))
    trials = _TRIALS / reach
    mean = np.einsum("jtk,jk->t", tilted(probability, loss, trials)[0], loss) - least.sum()
    return np.concatenate([[0.0], np.interp(_TARGETS * reach, mean, trials)])


def mixture_weight(log_ratio: Array, shares: Array) -> Array:
    """Sample weights, from log(proposal/true density) of shape (samples, proposals)."""
    return np.asarray(1 / (np.exp(np.minimum(log_ratio, 600)) @ shares))
