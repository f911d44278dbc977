"""A tendon corroding in a grout void: its wires by grade, and which of them are broken."""

import math
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.probability.distributions import Distribution, normal_grid
from bridgeapp.model.tendons.ducts import SOUND, Duct
from bridgeapp.model.tendons.fracture_cascade import outcome_probabilities, outcomes, overloads
from bridgeapp.model.tendons.wires import DelayedFracture, residual_strength

Thresholds = tuple[tuple[float, float], ...]
"""Factors on the fracture threshold σ0, each with its probability."""


class CorrosionClock(NamedTuple):
    """The progress of corrosion in the ducts, and whether an inhibitor holds it there."""

    age: int
    """The bridge's age, less the years that corrosion in the ducts stood still."""
    inhibited: bool


class Fractures(NamedTuple):
    """The ways that a tendon's wires may be broken, fewest first."""

    probability: Array
    broken: Ints
    intact: Mask
    """(outcomes, wires)."""

    @property
    def by_count(self) -> Array:
        """The probability of each number of broken wires, from none to all."""
        return np.asarray(np.bincount(self.broken, self.probability), float)


@hashed_once
@dataclass(frozen=True)
class TendonModel:
    """The model of a tendon's wires at each corrosion level: their section loss and fracture."""

    wires: int
    grade_mix: tuple[tuple[float, ...], ...]
    """For each of the levels I to IV, the proportions of its wires by grade."""
    mass_loss_pct: tuple[float, ...]
    """Mean section loss by wire grade."""
    mass_loss_scatter: Distribution
    strength_scatter: Distribution
    elongation_scatter: Distribution
    fracture: DelayedFracture
    waiting_years: float
    least_growth_years: float
    thresholds: Thresholds = ((1.0, 1.0),)
    """What σ0 may be. One value holds for all the tendons of a sample."""

    def with_threshold(self, factor: float) -> "TendonModel":
        """The model with σ0 known to be this multiple of its own."""
        return _with_threshold(self, factor)

    @cached_property
    def _grade_counts(self) -> list[tuple[int, ...]]:
        """Rounding the running total keeps each level worse than the last."""
        mix = np.array(self.grade_mix)
        shares = np.cumsum(mix, axis=1) / mix.sum(axis=1, keepdims=True)
        running = np.ceil(shares * self.wires - 0.5 - 1e-9).astype(int)
        return list(map(tuple, np.diff(running, prepend=0).tolist()))

    def grade_counts(self, level: int) -> tuple[int, ...]:
        """The number of wires of each grade in a tendon at this corrosion level."""
        return self._grade_counts[level - 1]

    def mean_mass_loss_pct(self, level: int) -> Array:
        """The mean section loss of each wire at this corrosion level, in order of grade."""
        if level == SOUND:
            return np.zeros(self.wires)
        return np.repeat(np.array(self.mass_loss_pct, dtype=float), self.grade_counts(level))

    def _growth(self, since: int, until: int, age: int) -> float:
        """Corrosion at this age, over that of a level which was found from `since` to `until`."""
        if age < since:
            return age / since
        return 1 + max(age - until, 0) / max(until, self.least_growth_years)

    def corrosion(self, duct: Duct, level: int, age: int) -> tuple[int, float]:
        """The level that governs a corroded tendon at this age, and the factor of its growth.

        A lower level that was found long ago may have grown past a higher one found since. The
        one under which more wires break counts, so that a worse finding never helps.
        """
        since = duct.level_age if duct.level_since is None else duct.level_since
        states = [(level, self._growth(since, duct.level_age, age))]
        states += [(other, self._growth(at, at, age)) for other, at in duct.other_sightings]

        def breaking(state: tuple[int, float]) -> float:
            by_grade = self.fracture.probabilities(state[1], np.ones(1))[0]
            return float(by_grade @ self.grade_counts(state[0]))

        return max(states, key=breaking) if duct.other_sightings else states[0]

    def broken_by_now(self, level: int, due: float) -> Array:
        """The probability of each number of broken wires in a tendon that is found at this level.

        `due` is the probability that a wire over its threshold has broken yet.
        """
        return _fractures(self.fracture, self.grade_counts(level), 0, 1.0, due).by_count

    def fractures(self, duct: Duct, level: int, clock: CorrosionClock) -> Fractures:
        """The ways that the tendon's wires may be broken, and their probabilities.

        A wire over its threshold counts as broken, unless an inhibitor came in time.
        """
        if level == SOUND:
            return Fractures(np.ones(1), np.zeros(1, np.intp), np.ones((1, self.wires), bool))
        waited = max(clock.age - duct.waiting_age, 0)
        may_be_saved = clock.inhibited and not duct.is_past_saving
        due = -math.expm1(-waited / self.waiting_years) if may_be_saved else 1.0
        level, growth = self.corrosion(duct, level, clock.age)
        return _fractures(self.fracture, self.grade_counts(level), duct.broken_wires, growth, due)

    def mean_share(self, duct: Duct, level: int, clock: CorrosionClock) -> float:
        """The mean share of the sound tendon's force that its unbroken wires can still carry."""
        if level == SOUND or duct.levels_at(clock.age) == (SOUND,):
            return 1.0
        governing, growth = self.corrosion(duct, level, clock.age)
        of_loss, of_strength, probability = self._scatter
        loss = np.outer(growth * self.mean_mass_loss_pct(governing), of_loss)
        strength = residual_strength(loss) @ probability * (of_strength @ probability)
        found = self.fractures(duct, level, clock)
        return float(found.probability @ found.intact @ strength) / self.wires

    @cached_property
    def _scatter(self) -> tuple[Array, Array, Array]:
        """Nodes of the factors on a wire's section loss and strength, and their probabilities."""
        nodes, probability = normal_grid(33, 5.0)
        scatters = self.mass_loss_scatter, self.strength_scatter
        of_loss, of_strength = (np.maximum(one.from_normal(nodes), 0) for one in scatters)
        return of_loss, of_strength, probability


@lru_cache(maxsize=256)
def _with_threshold(tendon: TendonModel, factor: float) -> TendonModel:
    fracture = replace(tendon.fracture, scale_mpa=factor * tendon.fracture.scale_mpa)
    return replace(tendon, fracture=fracture, thresholds=((1.0, 1.0),))


@lru_cache(maxsize=32)
def _layout(counts: tuple[int, ...], seen_broken: int) -> tuple[tuple[int, ...], Ints, Mask]:
    """Wires left by grade, and each outcome's number broken and intact wires.

    The wires seen broken are the most corroded ones.
    """
    grade = np.repeat(np.arange(len(counts)), counts)
    left = np.bincount(grade[: len(grade) - seen_broken], minlength=len(counts))
    remaining = tuple(int(count) for count in left)
    rank = np.concatenate([np.arange(count) for count in counts])
    intact = rank < (left - outcomes(remaining)).astype(np.int16)[:, grade]
    return remaining, len(grade) - intact.sum(axis=1), intact


@lru_cache(maxsize=1024)
def _fractures(
    fracture: DelayedFracture, counts: tuple[int, ...], seen_broken: int, growth: float, due: float
) -> Fractures:
    remaining, broken, intact = _layout(counts, seen_broken)
    probability = due * fracture.probabilities(growth, overloads(sum(counts))[seen_broken:])
    return Fractures(outcome_probabilities(remaining, probability), broken, intact)
