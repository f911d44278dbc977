"""The year and degrees of one strengthening, chosen on the safety curve (Oyama and others)."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.design.safety_curve import HORIZON_YEARS

STEPS = 20
"""Degrees go in steps of 5 %."""

_WHOLE_GRID_GIRDERS = 3
_STARTS = 2000


@dataclass(frozen=True, eq=False)
class Gains:
    """The effect of strengthening plans on F, by (plans, girders, modes): it becomes factor · F +
    added.
    """

    factor: Array
    added: Array
    capacity: Array
    """(plans,): any measure that rises with the gain in capacity."""


@dataclass(frozen=True, eq=False)
class Problem:
    """A strengthening to be chosen: the possible ages, the safety then, and each plan's gain and
    price.
    """

    ages: Array
    """At which the work may be done."""
    safety: Array
    """(ages, girders, modes): F just before it."""
    decay: Array
    """Of the same shape: the exponent afterwards."""
    limits: Array
    """(modes,)."""
    gains: Callable[[Array], Gains]
    """From degrees (plans, girders)."""
    price: Callable[[Array], Array]
    """(plans, ages), from degrees."""

    def raised(self, gains: Gains, step: int) -> Array:
        """F (plans, girders, modes) just after work at `ages[step]`."""
        return np.maximum(gains.factor * self.safety[step] + gains.added, 1e-9)

    def lives(self, gains: Gains, step: int) -> Array:
        """The age (plans, girders, modes) when F reaches its limit, after work at `ages[step]`."""
        left = np.log(self.raised(gains, step) / self.limits) / self.decay[step]
        return np.minimum(self.ages[step] + np.maximum(left, 0), HORIZON_YEARS)


@dataclass(frozen=True, eq=False)
class Choice:
    """One strengthening plan: when it is done, and the degree for each girder."""

    step: int
    """An index into the ages."""
    degrees: Array


@dataclass(frozen=True)
class Choices:
    """The best, the cheapest and the longest-lived strengthening plans."""

    best: Choice | None
    """Of the plans that just reach the wanted life, the one of greatest utility."""
    cheapest: Choice | None
    longest: Choice


def _scaled(values: Array) -> Array:
    return np.asarray((values - values.min()) / (np.ptp(values) or 1))


def _starts(girders: int) -> Ints:
    """Every plan for a few girders; else even plans, single girders, and seeded random ones."""
    if girders <= _WHOLE_GRID_GIRDERS:
        return np.array(list(product(range(STEPS + 1), repeat=girders)))
    rng, even = np.random.default_rng(0), np.arange(STEPS + 1)[:, None]
    random = rng.integers(-STEPS // 2, 3 * STEPS // 2, (_STARTS, girders)).clip(0, STEPS)
    return np.r_[even * np.ones(girders, int), STEPS * np.eye(girders, dtype=int), random]


def _neighbours(plan: Ints) -> Ints:
    """One girder changed by any amount, or two by a step each."""
    unit = np.eye(len(plan), dtype=int)
    single = (np.arange(-STEPS, STEPS + 1)[:, None, None] * unit).reshape(-1, len(plan))
    steps = np.r_[unit, -unit]
    return (plan + np.r_[single, (steps[:, None] + steps).reshape(-1, len(plan))]).clip(0, STEPS)


def optimise(
    problem: Problem, wanted_life: float, safety_weight: float, tick: Callable[[], None]
) -> Choices:
    """The strengthening plans to choose from.

    The search is exhaustive up to three girders; beyond, it is a local one from the best of many
    starts.
    """
    fresh = _starts(problem.safety.shape[1])
    seen: set[tuple[int, ...]] = set()
    parts: list[tuple[Array, ...]] = []
    while plans := sorted({tuple(plan) for plan in fresh.tolist() if any(plan)} - seen):
        tick()
        seen.update(plans)
        parts.append(_outcomes(problem, np.array(plans) / STEPS))
        outcomes = [np.concatenate(column) for column in zip(*parts, strict=True)]
        choices = _choose(outcomes, wanted_life, safety_weight)
        found = filter(None, (choices.best, choices.cheapest, choices.longest))
        fresh = np.concatenate([_neighbours(np.rint(c.degrees * STEPS).astype(int)) for c in found])
    return choices


def _outcomes(problem: Problem, degrees: Array) -> tuple[Array, ...]:
    """Degrees; then by (plans, ages) the life, gain in safety, gain in capacity and price."""
    gains, steps = problem.gains(degrees), range(len(problem.ages))
    life = np.stack([problem.lives(gains, n).min(axis=(1, 2)) for n in steps], axis=1)
    rise = [(problem.raised(gains, n) - problem.safety[n]).mean(axis=(1, 2)) for n in steps]
    capacity = np.broadcast_to(gains.capacity[:, None], life.shape)
    return degrees, life, np.stack(rise, axis=1), capacity, problem.price(degrees)


def _choose(outcomes: list[Array], wanted_life: float, safety_weight: float) -> Choices:
    degrees, life, safety, capacity, price = outcomes

    def top(merit: Array, allowed: Mask) -> Choice:
        """Of equals, the cheapest."""
        merit = np.where(allowed, merit, -np.inf)
        equals = np.where(merit >= merit.max() - 1e-9, price, np.inf)
        plan, step = np.unravel_index(equals.argmin(), life.shape)
        return Choice(int(step), degrees[plan])

    reaches = life >= wanted_life
    longest = top(life, np.ones_like(reaches))
    if not reaches.any():
        return Choices(None, None, longest)
    just = reaches & (life < np.floor(life[reaches].min()) + 1)
    utility = safety_weight * _scaled(safety) + (1 - safety_weight) * _scaled(capacity)
    return Choices(top(utility, just), top(-price, reaches), longest)
