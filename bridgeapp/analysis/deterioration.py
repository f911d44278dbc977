"""The course of corrosion from outside on one span, year by year."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from bridgeapp.analysis.cores import Tick, on_all_cores
from bridgeapp.analysis.results import Deterioration, Series
from bridgeapp.analysis.salt import Salt
from bridgeapp.analysis.timeline import since_renewal, treatments_of
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.belief import Belief, Bulk
from bridgeapp.model.deterioration.chloride import NEVER_YEARS, shares_by_age
from bridgeapp.model.deterioration.course import Course
from bridgeapp.model.deterioration.treatments import Treatments
from bridgeapp.records.options import DEFAULT_ERROR, Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action

SAMPLES = 65_536
"""Equally likely Sobol points: these curves describe the bulk, and β has its own samples."""

_FEWER = 8
"""Curves that no rare samples carry take this many times fewer."""

Row = dict[str, float]


def bulk_size(options: Options) -> int:
    return SAMPLES if options.error <= DEFAULT_ERROR else SAMPLES // 4


@lru_cache(maxsize=6)
def bulk_of(belief: Belief, seed: int, count: int) -> Bulk:
    return belief.bulk(seed, count)


def _median_age(ages: Array) -> float | None:
    median = float(np.median(ages))
    return median if median < NEVER_YEARS / 2 else None


def _stages(course: Course, ages: list[int], is_treated: bool, cracks: bool) -> list[Row]:
    """Without repair, each sample's event times settle every year at once."""
    if is_treated:
        found = {"p_corroding": [course.is_corroding(age).mean() for age in ages]}
        found["p_cracked"] = [np.mean(course.years_cracked(age) > 0) for age in ages]
    else:
        times = {"p_corroding": course.initiation, "p_cracked": course.cracking}
        found = {name: shares_by_age(t, max(ages))[ages].tolist() for name, t in times.items()}
    names = ("p_corroding", "p_cracked")[: 1 + cracks]
    return [{name: found[name][n] for name in names} for n in range(len(ages))]


def _row(many: Course, few: Course, age: int, is_whole: bool, has_chloride: bool) -> Row:
    row: Row = {}
    if has_chloride:
        content = few.chloride(age)
        row |= {"chloride_kg_m3": content.mean(), "chloride_sd_kg_m3": content.std()}
    if few.samples.carbonation:
        row["carbonation_mm"] = np.median(few.carbonated_mm(age))
    if not is_whole:
        return row
    loss, thinning = many.loss(age), many.samples.thinning
    row["mass_loss_pct"] = 100 * thinning.mass_loss(loss, many.diameter_mm).mean()
    if few.samples.fracture:
        row["crack_width_mm"] = np.median(few.crack_width_mm(age))
        return row | {"fractured_pct": 100 * few.fractured(age).mean()}
    left = thinning.strength_left(loss, many.diameter_mm)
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
    options: Options
    tick: Tick

    def _rows(self, belief: Belief, treatments: Treatments, ages: list[int]) -> list[Row]:
        kind = self.salt.is_whole, self.salt.has_chloride
        count, seed = bulk_size(self.options), self.options.seed
        known = _known_rows(belief, treatments, seed, count, kind)
        if missing := [age for age in ages if age not in known]:
            bulks = (bulk_of(belief, seed, size) for size in (count, count // _FEWER))
            many, few = (bulk.treated(treatments, max(missing)) for bulk in bulks)
            cracks = self.salt.is_whole or few.samples.thinning.is_tendon
            stages = _stages(many, missing, bool(treatments.ages), cracks)
            rows = on_all_cores(lambda age: _row(many, few, age, *kind), missing, self.tick)
            known.update(zip(missing, map(dict.__or__, stages, rows), strict=True))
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
        course, cracks = (
            bulk_of(self.salt.belief, self.options.seed, bulk_size(self.options)).course,
            "p_cracked" in rows[0],
        )
        names = (name for name, f in Deterioration.model_fields.items() if f.annotation == Series)
        return Deterioration(
            span=self.number,
            model="pc" if course.samples.thinning.is_tendon else "rc",
            cover_mm=corrosion.cover_mm,
            surface_kg_m3=corrosion.surface_kg_m3 if self.salt.has_chloride else None,
            diffusion_cm2_y=corrosion.diffusion_cm2_y if self.salt.has_chloride else None,
            limit_kg_m3=corrosion.variable("limit_kg_m3").mean,
            cracking_loss_mg_cm2=corrosion.nominal_cracking_loss if cracks else None,
            initiation_age=_median_age(course.initiation),
            cracking_age=_median_age(course.cracking) if cracks else None,
            **{name: [row.get(name) for row in rows] for name in names},
        )
