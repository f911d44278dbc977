"""The yearly course of chloride-induced and carbonation-induced corrosion on one span."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import groupby

import numpy as np

from bridgeapp.analysis.deterioration.exposure import SpanExposure
from bridgeapp.analysis.parallel import Tick, on_all_cores
from bridgeapp.analysis.repairs.history import combined_effects, on_girder
from bridgeapp.analysis.results import Deterioration, Series
from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.fick import NEVER_YEARS, shares_by_age
from bridgeapp.model.corrosion.posterior import Posterior, PosteriorSamples
from bridgeapp.model.corrosion.propagation import CorrosionHistory
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.records.options import DEFAULT_ERROR, Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action

SAMPLES = 65_536
"""The number of equally likely Sobol points behind the curves.

The curves describe the bulk of the distribution, and β has its own samples.
"""

_FEWER = 8
"""The divisor of the number of samples, for curves that do not depend on rare ones."""

SPALLING_MM = 2.0
"""The crack width beyond which the cover is taken to spall, and the width means nothing."""

Row = dict[str, float]


def curve_sample_count(options: Options) -> int:
    """The number of samples for the curves, which is smaller when a larger error is allowed."""
    return SAMPLES if options.error <= DEFAULT_ERROR else SAMPLES // 4


@lru_cache(maxsize=6)
def posterior_samples(posterior: Posterior, seed: int, count: int) -> PosteriorSamples:
    """Equally likely samples of the posterior, cached for reuse."""
    return posterior.equal_samples(seed, count)


def _median_age(ages: Array) -> float | None:
    median = float(np.median(ages))
    return median if median < NEVER_YEARS / 2 else None


def _stages(
    history: CorrosionHistory, ages: list[int], is_treated: bool, cracks: bool
) -> list[Row]:
    """The probabilities of corrosion and of cracking at each age.

    Without repair, each sample's event times settle every year at once.
    """
    if is_treated:
        found = {"p_corroding": [history.is_corroding(age).mean() for age in ages]}
        found["p_cracked"] = [np.mean(history.years_cracked(age) > 0) for age in ages]
    else:
        times = {"p_corroding": history.initiation, "p_cracked": history.cracking}
        found = {name: shares_by_age(t, max(ages))[ages].tolist() for name, t in times.items()}
    names = ("p_corroding", "p_cracked")[: 1 + cracks]
    return [{name: found[name][n] for name in names} for n in range(len(ages))]


def _row(
    many: CorrosionHistory,
    few: CorrosionHistory,
    age: int,
    is_whole: bool,
    has_chloride: bool,
    has_cause: bool,
) -> Row:
    row: Row = {}
    if has_chloride:
        content = few.chloride(age)
        row |= {"chloride_kg_m3": content.mean(), "chloride_sd_kg_m3": content.std()}
    if few.samples.carbonation:
        row["carbonation_mm"] = np.median(few.carbonated_mm(age))
    if not is_whole:
        return row
    loss, section_loss = many.loss(age), many.samples.section_loss
    row["mass_loss_pct"] = 100 * section_loss.mass_loss(loss, many.diameter_mm).mean()
    if few.samples.fracture:
        if has_cause:
            width = np.median(few.crack_width_mm(age))
            row["crack_width_mm" if width <= SPALLING_MM else "spalling"] = width
        return row | {"fractured_pct": 100 * few.fractured(age).mean()}
    left = section_loss.strength_left(loss, many.diameter_mm)
    return row | {"capacity_ratio": left.mean(), "capacity_ratio_5pct": np.quantile(left, 0.05)}


@lru_cache(maxsize=64)
def _known_rows(*inputs: object) -> dict[int, Row]:
    """The cache of rows by age for these inputs, filled as they are computed."""
    return {}


@dataclass(frozen=True)
class SpanCorrosion:
    """The forecast of chloride-induced and carbonation-induced corrosion on one span."""

    number: int
    exposure: SpanExposure
    built: int
    parameters: Parameters
    options: Options
    tick: Tick

    def _rows(self, posterior: Posterior, treatments: Treatments, ages: list[int]) -> list[Row]:
        kind = self.exposure.is_whole, self.exposure.has_chloride, self.exposure.has_cause
        count, seed = curve_sample_count(self.options), self.options.seed
        known = _known_rows(posterior, treatments, seed, count, kind)
        if missing := [age for age in ages if age not in known]:
            bulks = (posterior_samples(posterior, seed, size) for size in (count, count // _FEWER))
            many, few = (equal_samples.treated(treatments, max(missing)) for equal_samples in bulks)
            cracks = self.exposure.is_whole or few.samples.section_loss.is_tendon
            cracks &= self.exposure.has_cause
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
            made = on_girder((w for w in works if w.year <= some[0]), self.number, girder)
            effects = combined_effects(made, self.built, self.parameters)
            posterior = self.exposure.renewed if effects.is_replaced else self.exposure.posterior
            assert posterior is not None
            # A new bridge to today's code stays as it was built.
            ages = [0 if effects.is_replaced else year - effects.built for year in some]
            yield from self._rows(posterior, effects.treatments, ages)

    def curves(
        self, works: Sequence[Action], years: Sequence[int], girder: str | None
    ) -> Deterioration:
        """The yearly curves of deterioration on one girder, under all the work done and planned."""
        assert self.exposure.posterior is not None
        posterior = self.exposure.posterior
        corrosion = posterior.corrosion
        rows = list(self._yearly(works, years, girder))
        count = curve_sample_count(self.options)
        history = posterior_samples(posterior, self.options.seed, count).history
        cracks = "p_cracked" in rows[0]
        names = (name for name, f in Deterioration.model_fields.items() if f.annotation == Series)
        surface, diffusion = corrosion.nominal_ingress
        return Deterioration(
            span=self.number,
            model="pc" if history.samples.section_loss.is_tendon else "rc",
            cover_mm=corrosion.cover_mm if self.exposure.has_cause else None,
            surface_kg_m3=surface if self.exposure.has_chloride else None,
            diffusion_cm2_y=diffusion if self.exposure.has_chloride else None,
            limit_kg_m3=corrosion.variable("limit_kg_m3").mean,
            cracking_loss_mg_cm2=corrosion.nominal_cracking_loss if cracks else None,
            initiation_age=_median_age(history.initiation) if self.exposure.has_cause else None,
            cracking_age=_median_age(history.cracking) if cracks else None,
            is_spalling=["spalling" in row for row in rows],
            **{name: [row.get(name) for row in rows] for name in names},
        )
