"""How corrosion from outside runs in each of a set of samples, under any repairs.

Each sample's event times are solved once. Losses are in mg/cm² of the steel's surface.
Chloride and carbonation each run their own course, and the greater loss counts.
"""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import NamedTuple, Protocol

import numpy as np

from bridgeapp.model.arrays import Array, Mask, Real
from bridgeapp.model.corrosion.fick import NEVER_YEARS, ingress_kg_m3
from bridgeapp.model.corrosion.redistribution import Redistribution
from bridgeapp.model.corrosion.treatments import UNTREATED, Period, Treatments, time_outside

STEEL_MG_CM2_PER_MM = 785


@dataclass(frozen=True, eq=False)
class SectionLoss:
    """What a loss does to steel of one diameter."""

    is_tendon: bool
    strength_loss: Real
    """For each loss of mass."""

    def mass_loss(self, loss: Real, diameter_mm: float) -> Array:
        depth = 2 * np.asarray(loss) / (STEEL_MG_CM2_PER_MM * diameter_mm)
        return 1 - np.maximum(1 - depth, 0) ** 2 if self.is_tendon else np.minimum(2 * depth, 1)

    def loss_for(self, mass_loss: Real, diameter_mm: float) -> Array:
        half = np.asarray(mass_loss) / 2
        depth = 1 - np.sqrt(np.maximum(1 - 2 * half, 0)) if self.is_tendon else half
        return np.asarray(depth * STEEL_MG_CM2_PER_MM * diameter_mm / 2)

    def strength_left(self, loss: Real, diameter_mm: float) -> Array:
        return np.maximum(1 - self.strength_loss * self.mass_loss(loss, diameter_mm), 0)


@dataclass(frozen=True, eq=False)
class PropagationLaw:
    """The loss against the years of corroding: steady until the cover cracks, then faster."""

    first_rate: Array
    cracking_loss: Array
    top_rate: Array
    growth: Array | None
    """The yearly exponent on the way to the top rate; None if that comes at once."""

    @cached_property
    def years_to_crack(self) -> Array:
        return self.cracking_loss / self.first_rate

    @cached_property
    def years_to_cap(self) -> Array:
        if self.growth is None:
            return np.zeros(1)
        return np.log(np.maximum(self.top_rate / self.growth / self.cracking_loss, 1)) / self.growth

    def loss(self, years: Array) -> Array:
        loss = np.minimum(years * self.first_rate, self.cracking_loss)
        cracked = np.maximum(years - self.years_to_crack, 0)
        if self.growth is None:
            return np.asarray(loss + self.top_rate * cracked)
        rising = np.minimum(cracked, self.years_to_cap)
        return np.asarray(loss * np.exp(self.growth * rising) + self.top_rate * (cracked - rising))

    def years_for(self, loss: Array) -> Array:
        """For a loss beyond cracking."""
        capped, rising = self.cracking_loss, np.zeros(1)
        if self.growth is not None:
            capped = capped * np.exp(self.growth * self.years_to_cap)
            rising = np.log(np.clip(loss, self.cracking_loss, capped) / self.cracking_loss)
            rising /= self.growth
        return self.years_to_crack + rising + np.maximum(loss - capped, 0) / self.top_rate


class Ingress(NamedTuple):
    surface: Array
    diffusion: Array
    initial: Real
    needed: Array
    """What must enter for corrosion to start."""


class Carbonation(NamedTuple):
    rate_mm: Array
    """The depth after one year."""
    years_needed: Array
    law: PropagationLaw


class _Spell(NamedTuple):
    """Corrosion between two repairs that stop it."""

    since: int
    start: Array
    end: float
    clock_at_start: Real


@dataclass(frozen=True, eq=False)
class _Cause:
    law: PropagationLaw
    covers: list[list[_Spell]]
    """The spells under the first cover, and under each patch."""
    protected: list[Period]

    def years(self, age: float) -> list[Array]:
        """Of corroding under each cover that there has been."""

        def of(spell: _Spell) -> Array:
            clock = time_outside(self.protected, min(age, spell.end))
            return np.maximum(np.subtract(clock, spell.clock_at_start), 0)

        begun = ([spell for spell in cover if spell.since <= age] for cover in self.covers)
        return [reduce(np.add, map(of, spells)) for spells in begun if spells]

    def spell(self, age: float) -> _Spell:
        return next(s for cover in self.covers for s in cover if s.since <= age < s.end)


class Samples(Protocol):
    """What a model draws. Each part is worked out when it is first needed."""

    @property
    def cover_mm(self) -> Array: ...
    @property
    def ingress(self) -> Ingress: ...
    @property
    def law(self) -> PropagationLaw: ...
    @property
    def section_loss(self) -> SectionLoss: ...
    @property
    def carbonation(self) -> Carbonation | None: ...
    @property
    def fracture(self) -> tuple[Array, Array, Array] | None:
        """For tendons: the share that may fracture, and the Weibull scale and shape of its time."""

    @property
    def loss_per_crack_mm(self) -> Real: ...
    @property
    def years_to_salt(self) -> Array: ...


@dataclass(frozen=True, eq=False)
class CorrosionHistory:
    samples: Samples
    diameter_mm: float
    _treatments: Treatments = UNTREATED
    _life_score: Real = 0.0
    _until: int = 0

    def treated(self, treatments: Treatments, life_score: Real, until: int) -> "CorrosionHistory":
        """Known up to the age `until`. A score with a leading axis gives every result one."""
        if not treatments.ages:
            return self
        until = max(until, treatments.ages[-1])
        return CorrosionHistory(self.samples, self.diameter_mm, treatments, life_score, until)

    @cached_property
    def _coating_years(self) -> Array:
        works = self._treatments
        return works.coating_years(self._life_score) if works.coatings else np.zeros(1)

    @cached_property
    def _sealed(self) -> list[Period]:
        return self._treatments.sealed(self._coating_years)

    @cached_property
    def _spread(self) -> Redistribution | None:
        if not (self._treatments.coatings or self._treatments.desalinations):
            return None
        return Redistribution(self._treatments, self._coating_years, self._until)

    @cached_property
    def _causes(self) -> list[_Cause]:
        treatments, protected = self._treatments, self._treatments.protected(self._life_score)

        def cause(
            law: PropagationLaw, stretches: list[tuple[int, float]], starts: list[Array]
        ) -> _Cause:
            covers: list[list[_Spell]] = []
            for (since, end), start in zip(stretches, starts, strict=True):
                covers += [[]] if since == 0 or since in treatments.patches else []
                covers[-1].append(_Spell(since, start, end, time_outside(protected, start)))
            return _Cause(law, covers, protected)

        stretches = treatments.stretches(also_desalinations=True)
        causes = [cause(self.samples.law, stretches, [self._salted(*s) for s in stretches])]
        if carbonation := self.samples.carbonation:
            stretches = treatments.stretches(also_desalinations=False)
            starts = [self._carbonated(since, carbonation.years_needed) for since, _ in stretches]
            causes.append(cause(carbonation.law, stretches, starts))
        return causes

    def _salted(self, since: int, end: float) -> Array:
        """No repair brings corrosion on sooner than none would."""
        unaided = np.maximum(self._last_patch(since) + self.samples.years_to_salt, since)
        first = min((*self._treatments.coatings, *self._treatments.desalinations), default=end)
        if self._spread is None or end <= first:
            return np.asarray(unaided)
        share = self.samples.ingress.needed / np.maximum(self.samples.ingress.surface, 1e-150)
        found = self._spread.first_reaching(self._scaled(self.samples.cover_mm), share, since, end)
        return np.where((unaided <= first) & (since < first), unaided, np.maximum(found, unaided))

    def _carbonated(self, since: int, years_needed: Array) -> Array:
        start = since + years_needed
        for first, end in self._sealed:
            if first >= since:
                start = start + (end - first) * (start > first)
        return start

    def _last_patch(self, age: float) -> int:
        return max((patch for patch in self._treatments.patches if patch <= age), default=0)

    def _scaled(self, depth_mm: Real) -> Array:
        return np.asarray(depth_mm / 10 / np.sqrt(self.samples.ingress.diffusion))

    @property
    def initiation(self) -> Array:
        """This and the next are without any repair."""
        salted, carbonation = self.samples.years_to_salt, self.samples.carbonation
        return np.minimum(salted, carbonation.years_needed) if carbonation else salted

    @property
    def cracking(self) -> Array:
        salted, other = self.samples.years_to_salt, self.samples.carbonation
        salted = salted + self.samples.law.years_to_crack
        return (
            np.minimum(salted, other.years_needed + other.law.years_to_crack) if other else salted
        )

    def chloride(self, age: float, depth_mm: float | None = None) -> Array:
        """At the steel, unless a depth is given."""
        surface, diffusion, initial, _ = self.samples.ingress
        depth = self.samples.cover_mm if depth_mm is None else depth_mm
        if self._spread is not None and age >= self._treatments.ages[0]:
            return initial + surface * self._spread.share(self._scaled(depth), int(age))
        return initial + ingress_kg_m3(surface, diffusion, depth, age - self._last_patch(age))

    def carbonated_mm(self, age: float) -> Array:
        since = self._last_patch(age)
        years = np.subtract(time_outside(self._sealed, age), time_outside(self._sealed, since))
        return np.asarray(
            (self.samples.carbonation.rate_mm if self.samples.carbonation else 0.0) * np.sqrt(years)
        )

    def is_corroding(self, age: float) -> Mask:
        started = reduce(np.logical_or, (cause.spell(age).start <= age for cause in self._causes))
        for first, end in self._causes[0].protected:
            started = started & ((age < first) | (age >= end))
        return started

    def years_cracked(self, age: float) -> Array:
        """Of the present cover; negative until it cracks."""

        def of(cause: _Cause) -> Array:
            waiting = np.clip(cause.spell(age).start - age, 0, 300)
            cracked = cause.years(age)[-1] - cause.law.years_to_crack
            return np.where(cracked > 0, cracked, cracked - waiting)

        return reduce(np.maximum, map(of, self._causes))

    def loss(self, age: float) -> Array:
        """Lost steel stays lost, and under a patch corrosion begins slowly again."""
        by_cause = (reduce(np.add, map(c.law.loss, c.years(age))) for c in self._causes)
        return reduce(np.maximum, by_cause)

    def mass_loss(self, age: float) -> Array:
        return self.samples.section_loss.mass_loss(self.loss(age), self.diameter_mm)

    def strength_left(self, age: float) -> Array:
        return self.samples.section_loss.strength_left(self.loss(age), self.diameter_mm)

    def crack_width_mm(self, age: float) -> Array:
        loss = reduce(np.maximum, (cause.law.loss(cause.years(age)[-1]) for cause in self._causes))
        return np.where(self.years_cracked(age) > 0, loss / self.samples.loss_per_crack_mm, 0)

    def fractured(self, age: float) -> Array:
        """The share of all tendons lost by fracture (shoreline study, eq. 9)."""
        assert self.samples.fracture is not None
        probability, life, shape = self.samples.fracture
        years = reduce(np.maximum, (reduce(np.add, cause.years(age)) for cause in self._causes))
        return np.asarray(probability * -np.expm1(-(np.minimum(years / life, 1e3) ** shape)))

    def years_to_lose(self, share: float) -> Array:
        """When the steel has lost this share of its strength; it only steers the sampling."""
        loss = self.samples.section_loss.loss_for(
            share / self.samples.section_loss.strength_loss, self.diameter_mm
        )
        times = (c.covers[0][0].start + c.law.years_for(loss) for c in self._causes)
        return np.minimum(reduce(np.minimum, times), NEVER_YEARS)
