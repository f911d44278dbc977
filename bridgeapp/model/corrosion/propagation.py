"""The course of chloride-induced and carbonation-induced corrosion, by sample, under any repairs.

Each sample's event times are solved once. Losses are in mg/cm² of the steel's surface.
Each mechanism that acts runs its own course, and the greater loss counts.
"""

from dataclasses import dataclass, replace
from functools import cached_property, partial, reduce
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Mask, Real
from bridgeapp.model.corrosion.carbonation import carbonation_depth_mm
from bridgeapp.model.corrosion.chloride import content_kg_m3
from bridgeapp.model.corrosion.fick import NEVER_YEARS
from bridgeapp.model.corrosion.initiation import Initiation, RepairedCover, Samples
from bridgeapp.model.corrosion.laws import PropagationLaw
from bridgeapp.model.corrosion.measured_loss import MeasuredLoss, caught_up
from bridgeapp.model.corrosion.mechanisms import acting_on
from bridgeapp.model.corrosion.treatments import UNTREATED, Period, Treatments, time_outside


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
        """The years of corroding under each cover that there has been."""

        def of(spell: _Spell) -> Array:
            clock = time_outside(self.protected, min(age, spell.end))
            return np.maximum(np.subtract(clock, spell.clock_at_start), 0)

        begun = ([spell for spell in cover if spell.since <= age] for cover in self.covers)
        return [reduce(np.add, map(of, spells)) for spells in begun if spells]

    def spell(self, age: float) -> _Spell:
        return next(s for cover in self.covers for s in cover if s.since <= age < s.end)


@dataclass(frozen=True, eq=False)
class CorrosionHistory:
    """The corrosion of a member's outermost steel at any age, in each of a set of samples."""

    samples: Samples
    diameter_mm: float
    measured: tuple[MeasuredLoss, ...] = ()
    _treatments: Treatments = UNTREATED
    _life_score: Real = 0.0
    _until: int = 0

    def treated(self, treatments: Treatments, life_score: Real, until: int) -> "CorrosionHistory":
        """The same samples under these repairs, known up to the age `until`.

        A `life_score` with a leading axis gives every result that axis.
        """
        if not treatments.ages:
            return self
        until = max(until, treatments.ages[-1])
        return replace(self, _treatments=treatments, _life_score=life_score, _until=until)

    @cached_property
    def _cover(self) -> RepairedCover:
        return RepairedCover(self._treatments, self._life_score, self._until)

    @cached_property
    def _causes(self) -> list[_Cause]:
        treatments, protected = self._treatments, self._treatments.protected(self._life_score)

        def cause(mechanism: Initiation) -> _Cause:
            covers: list[list[_Spell]] = []
            for since, end in mechanism.stretches(treatments):
                start = mechanism.start_age(self.samples, self._cover, since, end)
                covers += [[]] if since == 0 or since in treatments.patches else []
                covers[-1].append(_Spell(since, start, end, time_outside(protected, start)))
            return _Cause(mechanism.law(self.samples), covers, protected)

        return [cause(mechanism) for mechanism in acting_on(self.samples)]

    @property
    def initiation(self) -> Array:
        """The age at which corrosion starts, without any repair; at the latest when it was seen."""
        ages = (mechanism.unrepaired_age(self.samples) for mechanism in acting_on(self.samples))
        seen = min((found.age for found in self.measured), default=NEVER_YEARS)
        return np.minimum(reduce(np.minimum, ages), seen)

    @property
    def cracking(self) -> Array:
        """The age at which the cover cracks, without any repair."""
        ages = (
            mechanism.unrepaired_age(self.samples) + mechanism.law(self.samples).years_to_crack
            for mechanism in acting_on(self.samples)
        )
        return reduce(np.minimum, ages)

    def chloride(self, age: float, depth_mm: float | None = None) -> Array:
        """The chloride content in kg/m³: at the steel, unless a depth is given."""
        depth = self.samples.cover_mm if depth_mm is None else depth_mm
        contents = (content_kg_m3(one, self._cover, age, depth) for one in self.samples.ingresses)
        return reduce(np.maximum, contents)

    def carbonated_mm(self, age: float) -> Array:
        """The depth of carbonation in the present cover."""
        return carbonation_depth_mm(self.samples, self._cover, age)

    def is_corroding(self, age: float) -> Mask:
        """Whether the steel corrodes at this age: it has started, and is not cathodically
        protected.
        """
        started = reduce(np.logical_or, (cause.spell(age).start <= age for cause in self._causes))
        started = started | any(found.age <= age for found in self.measured)
        for first, end in self._causes[0].protected:
            started = started & ((age < first) | (age >= end))
        return started

    def years_cracked(self, age: float) -> Array:
        """The years since the present cover cracked; negative until it does."""
        return reduce(np.maximum, self.years_cracked_by_mechanism(age))

    def years_cracked_by_mechanism(self, age: float) -> list[Array]:
        """The same for each mechanism, as if it acted alone."""

        def of(cause: _Cause) -> Array:
            waiting = np.clip(cause.spell(age).start - age, 0, 300)
            cracked = cause.years(age)[-1] - cause.law.years_to_crack
            return np.where(cracked > 0, cracked, cracked - waiting)

        return list(map(of, self._causes))

    def loss(self, age: float) -> Array:
        """The corrosion loss in mg/cm² at this age.

        Lost steel stays lost, and under a patch corrosion begins slowly again. A measured loss
        goes on at its own rate, or by the law of a mechanism once that acts, whichever takes more.
        """
        years = [cause.years(age) for cause in self._causes]
        pairs = list(zip(self._causes, years, strict=True))
        losses = [reduce(np.add, map(cause.law.loss, now)) for cause, now in pairs]
        loss_for = partial(self.samples.section_loss.loss_for, diameter_mm=self.diameter_mm)
        for found in (found for found in self.measured if found.age <= age):
            losses.append(loss_for(found.grown(age, self._causes[0].protected)))
            measured = loss_for(found.share)
            # A patch in the year of a measurement comes after it.
            losses += [
                caught_up(cause.law, cause.years(max(found.age - 1e-9, 0)), now, measured)
                for cause, now in pairs
            ]
        return reduce(np.maximum, losses)

    def mass_loss(self, age: float) -> Array:
        """The section loss at this age, as a fraction of the steel's mass."""
        return self.samples.section_loss.mass_loss(self.loss(age), self.diameter_mm)

    def strength_left(self, age: float) -> Array:
        """The fraction of its strength that the steel keeps at this age."""
        return self.samples.section_loss.strength_left(self.loss(age), self.diameter_mm)

    def crack_width_mm(self, age: float) -> Array:
        """The width of the corrosion crack in the present cover; 0 until it cracks."""
        loss = reduce(np.maximum, (cause.law.loss(cause.years(age)[-1]) for cause in self._causes))
        return np.where(self.years_cracked(age) > 0, loss / self.samples.loss_per_crack_mm, 0)

    def fractured(self, age: float) -> Array:
        """The share of all tendons lost by fracture (shoreline study, eq. 9)."""
        assert self.samples.fracture is not None
        probability, life, shape = self.samples.fracture
        years = reduce(np.maximum, (reduce(np.add, cause.years(age)) for cause in self._causes))
        return np.asarray(probability * -np.expm1(-(np.minimum(years / life, 1e3) ** shape)))

    def years_to_lose(self, share: float, mechanism: int) -> Array:
        """The age at which one of the acting mechanisms has taken this fraction of the strength.

        It only steers the sampling. So where that is never, it still falls as chloride rises.
        """
        samples, cause = self.samples, self._causes[mechanism]
        loss = samples.section_loss.loss_for(
            share / samples.section_loss.strength_loss, self.diameter_mm
        )
        years = cause.covers[0][0].start + cause.law.years_for(loss)
        short = reduce(np.minimum, (i.needed / (i.surface + 1e-9) for i in samples.ingresses))
        return np.where(years < NEVER_YEARS, years, NEVER_YEARS * np.maximum(short, 1))
