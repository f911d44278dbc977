"""Corrosion over time, the findings behind it, and the screening by age."""

from __future__ import annotations

from typing import Literal

from bridgeapp.analysis.results.base import Result
from bridgeapp.messages import Message
from bridgeapp.records.drilling import Level
from bridgeapp.records.span import Mode, Side

SURPRISING = 0.01
"""A finding that the model gave a smaller probability contradicts it."""

UNEXPLAINED = SURPRISING / 10
"""The same, for the model that the finding has updated."""

Series = list[float | None]
"""One value a year; None where it was not computed."""


class Deterioration(Result):
    """A span's chloride-induced and carbonation-induced corrosion, year by year."""

    span: int
    model: Literal["pc", "rc"]
    cover_mm: float | None
    """None where no cause is modelled, and a measured section loss is all that counts."""
    surface_kg_m3: float | None
    """This and the next are None where chloride is not modelled. With cores, the worst one's."""
    diffusion_cm2_y: float | None
    limit_kg_m3: float
    cracking_loss_mg_cm2: float | None
    """Nominal: the table's for PC, and Wc for RC."""
    initiation_age: float | None
    """The median, had no repair been made; None if most samples never corrode."""
    cracking_age: float | None
    chloride_kg_m3: Series
    chloride_sd_kg_m3: Series
    carbonation_mm: Series
    """The median depth."""
    p_corroding: Series
    p_cracked: Series
    mass_loss_pct: Series
    crack_width_mm: Series
    """The median; None where that is so wide that the cover spalls."""
    is_spalling: list[bool]
    fractured_pct: Series
    capacity_ratio: Series
    capacity_ratio_5pct: Series


class ProfileResult(Result):
    """Fick's law as fitted to a chloride profile. The numbers are None when there is a reason."""

    surface_kg_m3: float | None = None
    diffusion_cm2_y: float | None = None
    surface_se: float | None = None
    log_diffusion_se: float | None = None
    reason: Message | None = None
    notes: list[Message]


class CoreResult(Result):
    """One core's chloride profile, with the fit that the forecast takes from it."""

    name: str
    year: int
    span: int | None
    fit: ProfileResult
    curve: list[float]
    """The fitted content in kg/m³ at each mm of depth; empty without a fit."""
    fitted_points: list[tuple[float, float]]
    """Depth in mm and content in kg/m³."""
    other_points: list[tuple[float, float]]
    """Those that the fit leaves out, or that are only a limit."""


class DuctResult(Result):
    """What all the drillings into one side of one tendon found. None is unknown."""

    span: int
    girder: str
    side: Side
    tendon: str
    level: Level | None
    void: bool | None


class Range(Result):
    """The 5 %, 50 % and 95 % quantiles of a prediction. For cracking, all are its probability."""

    low: float
    middle: float
    high: float


class MeasurementComparison(Result):
    """One measurement, or several alike, beside what the model expected and now expects."""

    kind: Literal[
        "cover", "core-strength", "chloride", "profile", "cracking", "steel-loss", "carbonation"
    ]
    year: int | None
    depth_mm: float | None = None
    measured: float
    """For a profile, its fit at the steel; for cracking, 1 or 0."""
    is_limit: bool = False
    before: Range | None
    after: Range
    chance: float | None
    """The prior probability of a finding as far out as this one."""
    contradicts: bool = False


class PriorPosterior(Result):
    """What one span's measurements changed."""

    span: int
    readings: list[MeasurementComparison]
    effective_samples: int | None
    """Of `samples`, once they are weighted; None if they are not."""
    samples: int
    years: list[int]
    """From the year built, for the two sets of curves."""
    before: Deterioration | None
    after: Deterioration | None


class ScreenedMember(Result):
    """The safety curve of one girder in one failure mode."""

    girder: str | None
    """None stands for all."""
    mode: Mode
    tested_year: int | None
    index: list[float]
    index_today: float
    limit: float
    life_years: float | None
    """The age at the limit; None if that is beyond 300."""


class Screening(Result):
    """The safety curve of one span. Its indices are not β, and never meet ISO's lines."""

    span: int
    members: list[ScreenedMember]
    life_years: dict[Mode, float | None]
    end_year: int | None
