"""The course of corrosion from outside on one span, year by year."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from bridgeapp.analysis.cores import on_all_cores
from bridgeapp.analysis.results import Deterioration, Series
from bridgeapp.analysis.salt import Salt
from bridgeapp.analysis.timeline import since_renewal, treatments_of
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.belief import Belief, Bulk
from bridgeapp.model.deterioration.chloride import NEVER_YEARS
from bridgeapp.model.deterioration.course import Course
from bridgeapp.model.deterioration.treatments import Treatments
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action

SAMPLES = 65_536
"""Equally likely Sobol points: these curves describe the bulk, and β has its own samples."""

Row = dict[str, float]


@lru_cache(maxsize=4)
def bulk_of(belief: Belief, seed: int) -> Bulk:
    return belief.bulk(seed, SAMPLES)


def _median_age(ages: Array) -> float | None:
    median = float(np.median(ages))
    return median if median < NEVER_YEARS / 2 else None


def _row(course: Course, age: int, is_whole: bool, has_chloride: bool) -> Row:
    row = {"p_corroding": course.is_corroding(age).mean()}
    if has_chloride:
        content = course.chloride(age)
        row |= {"chloride_kg_m3": content.mean(), "chloride_sd_kg_m3": content.std()}
    if course.carbonation:
        row["carbonation_mm"] = np.median(course.carbonated_mm(age))
    if is_whole or course.fracture:
        row["p_cracked"] = np.mean(course.years_cracked(age) > 0)
    if not is_whole:
        return row
    loss, thinning = course.loss(age), course.thinning
    row["mass_loss_pct"] = 100 * thinning.mass_loss(loss, course.diameter_mm).mean()
    if course.fracture:
        row["crack_width_mm"] = np.median(course.crack_width_mm(age))
        return row | {"fractured_pct": 100 * course.fractured(age).mean()}
    left = thinning.strength_left(loss, course.diameter_mm)
    return row | {"capacity_ratio": left.mean(), "capacity_ratio_5pct": np.quantile(left, 0.05)}


@lru_cache(maxsize=64)
def _known_rows(*inputs: object) -> dict[int, Row]:
    """By age, filled as they are computed."""
    return {}


@dataclass(frozen=True)
class SpanCorrosion:
    number: int
    salt: Salt
    built: int
    parameters: Parameters
    seed: int
    tick: Callable[[], None]

    def _rows(self, belief: Belief, treatments: Treatments, ages: list[int]) -> list[Row]:
        kind = self.salt.is_whole, self.salt.has_chloride
        known = _known_rows(belief, treatments, self.seed, kind)
        if missing := [age for age in ages if age not in known]:
            bulk = bulk_of(belief, self.seed)
            course = bulk.course.treated(treatments, bulk.life_score, max(missing))
            rows = on_all_cores(lambda age: _row(course, age, *kind), missing, self.tick)
            known.update(zip(missing, rows, strict=True))
        return [known[age] for age in ages]

    def _yearly(
        self, works: Sequence[Action], years: Sequence[int], girder: str | None
    ) -> Iterator[Row]:
        changes = sorted({work.year for work in works})
        for _, group in groupby(years, lambda year: bisect_right(changes, year)):
            some = list(group)
            renewed, made = since_renewal(
                (w for w in works if w.year <= some[0]), self.number, girder
            )
            belief, built = (
                (self.salt.renewed, renewed) if renewed else (self.salt.belief, self.built)
            )
            assert belief is not None
            treatments = treatments_of(made, built, self.parameters)
            yield from self._rows(belief, treatments, [year - built for year in some])

    def curves(
        self, works: Sequence[Action], years: Sequence[int], girder: str | None
    ) -> Deterioration:
        """On one girder, under all the work done and planned."""
        assert self.salt.belief is not None
        corrosion, rows = self.salt.belief.corrosion, list(self._yearly(works, years, girder))
        course, cracks = bulk_of(self.salt.belief, self.seed).course, "p_cracked" in rows[0]
        names = (name for name, f in Deterioration.model_fields.items() if f.annotation == Series)
        return Deterioration(
            span=self.number,
            model="pc" if course.fracture else "rc",
            cover_mm=corrosion.cover_mm,
            surface_kg_m3=corrosion.surface_kg_m3 if self.salt.has_chloride else None,
            diffusion_cm2_y=corrosion.diffusion_cm2_y if self.salt.has_chloride else None,
            limit_kg_m3=corrosion.variable("limit_kg_m3").mean,
            cracking_loss_mg_cm2=corrosion.nominal_cracking_loss if cracks else None,
            initiation_age=_median_age(course.initiation),
            cracking_age=_median_age(course.cracking) if cracks else None,
            **{name: [row.get(name) for row in rows] for name in names},
        )
