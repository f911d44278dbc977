"""Subset simulation: a small Pf as a product of larger conditional probabilities.

It needs no design point, so it also finds failure regions that lie apart. Independent
batches share only their thresholds, and their variance gives the standard error.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.nataf import Joint, LimitState
from bridgeapp.model.probability.streams import BATCHES

_PER_BATCH = 2048
_KEPT = 0.2
_MOVES = 5
_SMALLEST = 1e-20
"""The search stops here, at β = 9.3."""


class UndefinedMarginError(ArithmeticError):
    """The margin is not a number somewhere that the variables can reach."""


@dataclass(frozen=True)
class Estimate:
    """A simulated probability of failure, with its β and the standard error of β."""

    pf: float
    beta: float
    beta_se: float
    is_bound: bool
    """No sample failed, or none survived: β is at least as far from 0 as this."""


def simulate(
    margin: LimitState, joint: Joint, seed: int, tick: Callable[[], None] = lambda: None
) -> Estimate:
    """The probability that the margin is negative, by subset simulation."""

    def evaluate(u: Array) -> Array:
        tick()
        with np.errstate(all="ignore"):
            values = margin(joint.from_normal(u.reshape(-1, u.shape[-1])))
        if np.isnan(values).any():
            raise UndefinedMarginError
        return np.clip(values, -1e300, 1e300).reshape(u.shape[:-1])

    rng = np.random.default_rng(seed)
    u = rng.standard_normal((BATCHES, _PER_BATCH, len(joint.marginals)))
    values = evaluate(u)
    # The rarer of failure and survival is the one to follow.
    sign = 1 if np.mean(values < 0) <= 0.5 else -1
    tail, error, is_bound = _tail(lambda u: sign * evaluate(u), u, sign * values, sign < 0, rng)
    size = float(-ndtri(tail))
    beta_se = error * np.sqrt(2 * np.pi) * np.exp(size**2 / 2)
    pf = tail if sign > 0 else 1.0 if is_bound else 1 - tail
    return Estimate(pf, sign * size, float(beta_se), is_bound)


def _tail(
    margin: LimitState, u: Array, values: Array, zero_counts: bool, rng: np.random.Generator
) -> tuple[float, float, bool]:
    """The probability of a negative margin, its standard error, and whether it is only a bound."""
    reached, spread = np.ones(BATCHES), 0.6
    while True:
        hits = values <= 0 if zero_counts else values < 0
        threshold = np.quantile(values, _KEPT)
        inside = values <= threshold
        if inside.all():
            inside = values < threshold
            threshold = np.nextafter(threshold, -np.inf)
        if hits.mean() >= _KEPT or reached.mean() < _SMALLEST or not inside.any(axis=1).all():
            break
        reached *= inside.mean(axis=1)
        chosen = np.array([rng.choice(np.flatnonzero(row), _PER_BATCH) for row in inside])
        u = np.take_along_axis(u, chosen[..., None], axis=1)
        values = np.take_along_axis(values, chosen, axis=1)
        for _ in range(_MOVES):
            # This proposal keeps the normal distribution, in any number of dimensions.
            trial = np.sqrt(1 - spread**2) * u + spread * rng.standard_normal(u.shape)
            trial_values = margin(trial)
            accepted = trial_values <= threshold
            u[accepted], values[accepted] = trial[accepted], trial_values[accepted]
            spread = min(spread * np.exp(accepted.mean() - 0.4), 1.0)
    if not hits.any():
        return float(reached.mean() * 3 / hits.size), 0.0, True
    estimates = reached * hits.mean(axis=1)
    return float(estimates.mean()), float(estimates.std(ddof=1) / np.sqrt(BATCHES)), False
