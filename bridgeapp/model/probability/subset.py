"""Subset simulation: a small Pf as a product of larger conditional probabilities.

The search follows falling values of a margin, so in the least of several it would follow the
one with the smallest unit. Each failure mode therefore has a search of its own, and a sample
that fails in n modes counts 1/n in each. Independent batches share only their thresholds, and
their variance gives the standard error. A formula can also hide a mode, as a product does, so
the result is checked by importance sampling in all directions, which follows no value.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array, Mask
from bridgeapp.model.probability.nataf import Joint, LimitState
from bridgeapp.model.probability.streams import BATCHES

_PER_BATCH = 2048
_PER_TRIAL_BATCH = 64
"""For the short search that tells how much a mode matters."""
_KEPT = 0.2
_MOVES = 5
_SMALLEST = 1e-20
"""The search stops here, at β = 9.3."""
_NEGLIGIBLE = 1e-3
"""A mode's part of the probability, below which it is not worth more work."""
_HUGE = 1e300


class UndefinedMarginError(ArithmeticError):
    """The margin is not a number somewhere that the variables can reach."""


@dataclass(frozen=True, eq=False)
class Estimate:
    """A simulated probability of failure, with its β and the standard error of β."""

    pf: float
    beta: float
    beta_se: float
    is_bound: bool
    """No sample failed, or none survived: β is at least as far from 0 as this."""
    failures: list[list[Array]]
    """By mode, some standard normal points that fail, nearest first. Empty if most points fail."""


@dataclass(frozen=True, eq=False)
class _Part:
    """One mode's part of the probability."""

    by_batch: Array
    is_bound: bool
    nearest: list[Array]

    @property
    def found(self) -> float:
        return 0.0 if self.is_bound else float(self.by_batch.mean())


def simulate(
    margin: LimitState,
    modes: Callable[[int], Sequence[LimitState]],
    joint: Joint,
    seed: int,
    tick: Callable[[], None] = lambda: None,
) -> Estimate:
    """The probability that the margin is negative, by subset simulation.

    `modes(1)` are margins of which one is negative wherever this is, and `modes(-1)` likewise
    for where it is not.
    """
    rng = np.random.default_rng(seed)
    x = joint.from_normal(rng.standard_normal((BATCHES * _PER_BATCH, len(joint.marginals))))
    # The rarer of failure and survival is the one to follow.
    sign = 1 if np.mean(_defined(margin, x) < 0) <= 0.5 else -1
    search = _Search(margin, modes(sign), sign, joint, rng, tick)
    parts = search.parts()
    total = np.sum([part.by_batch for part in parts], axis=0)
    failures = [part.nearest for part in parts if sign > 0]
    wide = search.in_all_directions(float(total.mean()))
    if _is_clearly_more(wide.by_batch, total):
        parts, total = [wide], wide.by_batch
        failures = [wide.nearest + nearest for nearest in failures]
    tail = min(float(total.mean()), 1 - 1 / len(x))
    is_bound = sum(part.found for part in parts) < 0.99 * tail
    size = float(-ndtri(tail))
    error = 0.0 if is_bound else total.std(ddof=1) / np.sqrt(BATCHES)
    beta_se = error * np.sqrt(2 * np.pi) * np.exp(size**2 / 2)
    pf = tail if sign > 0 else 1.0 if is_bound else 1 - tail
    return Estimate(pf, sign * size, float(beta_se), is_bound, failures)


def _is_clearly_more(first: Array, second: Array) -> bool:
    """Whether one estimate exceeds another by four standard errors, or a thousandfold."""
    error = np.sqrt((first.var(ddof=1) + second.var(ddof=1)) / BATCHES)
    return bool(first.mean() > min(second.mean() + 4 * error, 1000 * second.mean()))


def _nearest(u: Array, hits: Mask) -> list[Array]:
    """The hit nearest to the origin in each of the four batches that came nearest."""
    distance = np.where(hits, np.linalg.norm(u, axis=-1), np.inf)
    batches = [n for n in np.argsort(distance.min(axis=1))[:4] if hits[n].any()]
    return [u[n, distance[n].argmin()].copy() for n in batches]


def _defined(margin: LimitState, x: Array) -> Array:
    with np.errstate(all="ignore"):
        values = margin(x)
    if np.isnan(values).any():
        raise UndefinedMarginError
    return values


@dataclass(frozen=True, eq=False)
class _Search:
    """The search for failure (`sign` 1) or for survival (`sign` −1), mode by mode."""

    margin: LimitState
    modes: Sequence[LimitState]
    sign: int
    joint: Joint
    rng: np.random.Generator
    tick: Callable[[], None]

    def parts(self) -> list[_Part]:
        """Each mode's part, from more samples the more that a short trial shows it to matter."""
        if len(self.modes) == 1:
            return [self._part(self.modes[0], _PER_BATCH, _SMALLEST)]
        parts: list[_Part] = []
        floor = _SMALLEST
        for mode in self.modes:
            parts.append(self._part(mode, _PER_TRIAL_BATCH, floor))
            floor = max(floor, _NEGLIGIBLE * parts[-1].found)
        trials = np.array([part.by_batch.mean() for part in parts])
        total = sum(part.found for part in parts) or trials.sum()
        for n, share in enumerate(np.minimum(trials / total, 1.0)):
            if share > _NEGLIGIBLE:
                count = max(round(_PER_BATCH * share), 2 * _PER_TRIAL_BATCH)
                parts[n] = self._part(self.modes[n], count, floor)
        return parts

    def in_all_directions(self, expected: float) -> _Part:
        """The whole probability, from normal samples spread wide enough to reach one this small."""
        self.tick()
        count = len(self.joint.marginals)
        spread = min(np.sqrt(1 + ndtri(np.clip(expected, _SMALLEST, 0.5)) ** 2 / count), 4.0)
        u = spread * self.rng.standard_normal((BATCHES, 2 * _PER_BATCH, count))
        with np.errstate(all="ignore"):
            values = self.margin(self.joint.from_normal(u.reshape(-1, count)))
        hits = self._hits(self.sign * values).reshape(BATCHES, -1)
        weights = np.exp(count * np.log(spread) - (u**2).sum(axis=-1) * (1 - spread**-2) / 2)
        return _Part((hits * weights).mean(axis=1), not hits.any(), _nearest(u, hits))

    def _values(self, mode: LimitState, u: Array) -> Array:
        """The mode's margin, raised to the whole's: it counts only where the whole agrees."""
        self.tick()
        with np.errstate(all="ignore"):
            x = self.joint.from_normal(u.reshape(-1, u.shape[-1]))
            values = np.maximum(self.sign * mode(x), self.sign * _defined(self.margin, x))
        # Where a mode has no value but the whole has, another mode governs.
        return np.clip(np.nan_to_num(values, nan=_HUGE), -_HUGE, _HUGE).reshape(u.shape[:-1])

    def _hits(self, values: Array) -> Mask:
        return values < 0 if self.sign > 0 else values <= 0

    def _part(self, mode: LimitState, count: int, floor: float) -> _Part:
        u, values, reached = self._descended(mode, count, floor)
        hits = self._hits(values) & (reached > 0)[:, None]
        if not hits.any():
            return _Part(np.full(BATCHES, reached.mean() * 3 / hits.size), True, [])
        weights = np.zeros(hits.shape)
        with np.errstate(all="ignore"):
            x = self.joint.from_normal(u[hits])
            sharing = np.sum([self._hits(self.sign * other(x)) for other in self.modes], axis=0)
        weights[hits] = 1 / np.maximum(sharing, 1)
        return _Part(reached * weights.mean(axis=1), False, _nearest(u, hits))

    def _descended(self, mode: LimitState, count: int, floor: float) -> tuple[Array, Array, Array]:
        """The last subset's points and margins, and its probability by batch."""
        rng = self.rng
        u = rng.standard_normal((BATCHES, count, len(self.joint.marginals)))
        values, reached, spread = self._values(mode, u), np.ones(BATCHES), 0.6
        while True:
            threshold = np.quantile(values, _KEPT)
            if values.max() <= threshold:
                threshold = np.nextafter(threshold, -np.inf)
            inside = values <= threshold
            further = reached * inside.mean(axis=1)
            if self._hits(values).mean() >= _KEPT or reached.mean() < floor or not further.any():
                return u, values, reached
            reached = further
            # A batch with no sample left counts as 0, and goes on as a copy of the best.
            rows = np.where(reached > 0, np.arange(BATCHES), reached.argmax())
            chosen = np.array([rng.choice(np.flatnonzero(row), count) for row in inside[rows]])
            u, values = u[rows[:, None], chosen], values[rows[:, None], chosen]
            for _ in range(_MOVES):
                # This proposal keeps the normal distribution, in any number of dimensions.
                trial = np.sqrt(1 - spread**2) * u + spread * rng.standard_normal(u.shape)
                trial_values = self._values(mode, trial)
                accepted = trial_values <= threshold
                u[accepted], values[accepted] = trial[accepted], trial_values[accepted]
                spread = min(spread * np.exp(accepted.mean() - 0.4), 1.0)
