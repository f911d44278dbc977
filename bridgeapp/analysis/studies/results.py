"""The results of the studies."""

from typing import Literal

from bridgeapp.analysis.results import (
    ImportanceFactor,
    MethodResult,
    ReliabilityIndex,
    Result,
    Status,
)
from bridgeapp.messages import Message
from bridgeapp.records.scenario import RepairKind
from bridgeapp.records.span import Mode, Side


class PartialFactor(Result):
    cov: float
    phi: float
    cov_rounded: float
    phi_rounded: float
    warnings: list[Message]


class ResistanceStatistics(Result):
    """A section's resistance by one method, or under one improvement."""

    case: Literal["fosm", "monte-carlo", "better-concrete", "tighter-tolerances", "both"]
    mean: float
    cov: float
    phi: float
    beta: float


class SectionFactors(Result):
    place: Message
    nominal_resistance: float
    load: float
    cases: list[ResistanceStatistics]
    shares: list[ImportanceFactor]
    table_phi: float
    ratio: float
    """φ′·Rn/Sn, with table 8's φ′."""
    xi: float | None
    passes: bool | None


class DurabilityCheck(Result):
    """A time that is infinite is None."""

    region: str
    distance_km: float
    cover_mm: float
    water_cement: float
    median_years: float | None
    plus_sigma_years: float | None
    regime: Literal["low", "medium", "high"]
    design_years: float | None
    target_years: float
    passes: bool
    cover_needed_mm: int | None
    quantile_15_8_years: float | None
    quantile_20_years: float | None
    salt_class: str | None
    minimum_cover_mm: dict[str, int | None]
    notes: list[Message]
    span: int | None = None


class LimitStateResult(Result):
    name: str
    margin: str
    methods: list[MethodResult]
    reason: Message | None


class Gain(Result):
    """One girder in one mode, on the safety curve's scale, in the year of the work."""

    girder: str
    mode: Mode
    index_before: float
    index_after: float
    life_years: float | None
    resistance_ratio: float | None
    """After over before; this and the next come only from the mechanics."""
    load_ratio: float | None


class StrengtheningPlan(Result):
    kind: Literal["entered", "best", "cheapest", "longest"]
    year: int
    degrees: list[float]
    life_years: float | None
    cost: float | None
    gains: list[Gain]
    lowest_share: list[float]
    """Year by year: the lowest of the girders' and modes' indices, over its limit."""


class StrengtheningStudy(Result):
    span: int
    method: Literal["mechanics", "regression"] | None
    wanted_life_years: int
    life_years: float | None
    """Without strengthening."""
    years: list[int]
    lowest_share: list[float]
    plans: list[StrengtheningPlan]
    notes: list[Message]


class Calibration(Result):
    values: dict[str, float]
    """By the name of the parameter."""
    standard_errors: dict[str, float]
    note: Message
    warnings: list[Message]


class Candidate(Result):
    """A duct to drill, with the bridge's and its own section's β after either finding."""

    span: int
    girder: str
    side: Side
    tendon: str
    best: ReliabilityIndex
    worst: ReliabilityIndex
    best_status: Status
    worst_status: Status
    section_best: ReliabilityIndex
    section_worst: ReliabilityIndex


class DrillingStudy(Result):
    year: int
    target: float
    checks: int
    candidates: list[Candidate]


class Delay(Result):
    """A scenario with all its work put off by some years; by 0 as it stands."""

    scenario: str
    years: int
    target: float
    cost: float | None
    after_repair: ReliabilityIndex | None
    lowest: ReliabilityIndex
    years_below_target: int


class Step(Result):
    kind: RepairKind
    year: int


class Variation(Result):
    """The chosen schedule under another assumption, and the cheapest found under that."""

    what: Message
    lowest_beta: float
    survives: bool
    """It still keeps the target; and the cheapest is of the same kinds, or within 2 % of it."""
    actions: list[Step] | None
    cost: float | None


class Optimum(Result):
    actions: list[Step]
    cost: float
    lowest_beta: float
    lowest_is_bound: bool
    status: Status
    """Of its lowest β: unknown, as an assessment's, where too much is."""
    feasible: bool
    proven: bool
    """Every schedule that could be cheaper has been tried."""
    target: float
    first_year: int
    last_year: int
    verdict: list[Message]
    variations: list[Variation]
    warnings: list[Message]


class Studies(Result):
    waiting: list[Delay]
    strengthening: list[StrengtheningStudy]
    partial_factors: list[SectionFactors]
    durability: list[DurabilityCheck]
    limit_states: list[LimitStateResult]
    lacking: list[Message]
    """What spans lack for the durability check."""
    used_parameters: list[str]
