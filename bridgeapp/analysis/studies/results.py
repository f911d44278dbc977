"""The results of the studies."""

from typing import Any, Literal

from bridgeapp.analysis.results import (
    ImportanceFactor,
    MethodResult,
    ReliabilityIndex,
    Result,
    Status,
)
from bridgeapp.analysis.results.costs import CostEstimate
from bridgeapp.messages import Message
from bridgeapp.records.scenario import RepairKind
from bridgeapp.records.span import Mode, Side


class PartialFactor(Result):
    """A combined COV and its resistance factor φ, both as computed and with the COV rounded."""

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
    """The partial factors of one section in flexure, with the statistics of its resistance."""

    place: Message
    nominal_resistance: float
    load: float
    cases: list[ResistanceStatistics]
    shares: list[ImportanceFactor]
    table_phi: float
    ratio: float
    """The ratio of factored resistance to factored load, φ′·Rn/Sn, with table 8's φ′."""
    xi: float | None
    passes: bool | None


class DurabilityCheck(Result):
    """The years until chloride starts corrosion, against the target. An infinite time is None."""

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
    """β of a user's limit state by each method, or the reason why there is none."""

    name: str
    margin: str
    methods: list[MethodResult]
    reason: Message | None


class Gain(Result):
    """What strengthening gains for one girder in one mode, in the year of the work.

    The indices are on the safety curve's scale.
    """

    girder: str
    mode: Mode
    index_before: float
    index_after: float
    life_years: float | None
    resistance_ratio: float | None
    """The resistance after over that before. Only the mechanics give it, and `load_ratio`."""
    load_ratio: float | None


class StrengtheningPlan(Result):
    """One choice of the year and of each girder's degree of strengthening, and its outcome."""

    kind: Literal["entered", "best", "cheapest", "longest"]
    year: int
    degrees: list[float]
    life_years: float | None
    cost: float | None
    gains: list[Gain]
    lowest_share: list[float]
    """The lowest ratio of index to limit among the girders and modes, year by year."""


class StrengtheningStudy(Result):
    """The plans for strengthening one RC T-girder span by external tendons."""

    span: int
    method: Literal["mechanics", "regression"] | None
    wanted_life_years: int
    life_years: float | None
    """The span's life without strengthening."""
    years: list[int]
    lowest_share: list[float]
    plans: list[StrengtheningPlan]
    notes: list[Message]


class Calibration(Result):
    """The fitted parameters of delayed fracture, and how they were found."""

    values: dict[str, float]
    """The fitted values, by the name of the parameter."""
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
    """The ducts that could be drilled next, the most informative first."""

    year: int
    target: float
    checks: int
    candidates: list[Candidate]


class Delay(Result):
    """The cost and β of a scenario with all its work put off by `years`, which may be 0."""

    scenario: str
    years: int
    target: float
    cost: float | None
    after_repair: ReliabilityIndex | None
    lowest: ReliabilityIndex
    years_below_target: int


class Step(Result):
    """One repair of a schedule, its year and its place. No spans, or no girders, means all."""

    kind: RepairKind
    year: int
    spans: tuple[int, ...] = ()
    girders: tuple[str, ...] = ()
    factor: float | None = None
    """On the live load, under a weight limit until the first work."""

    def to_dict(self) -> dict[str, Any]:
        """The step as an action of a bridge file."""
        return self.model_dump(mode="json", exclude_none=True)


class Variation(Result):
    """The chosen schedule under another assumption, and the cheapest found under that."""

    what: Message
    lowest_beta: float
    lowest_is_bound: bool
    survives: bool
    """Whether the chosen schedule is still a good choice.

    It must keep the target, and the cheapest must be of the same kinds or within 2 % of its cost.
    """
    actions: list[Step] | None
    cost: float | None


class Optimum(Result):
    """The cheapest schedule of repairs found, its lowest β, and how robust the choice is."""

    actions: list[Step]
    cost: float
    estimate: CostEstimate | None
    lowest_beta: float
    lowest_is_bound: bool
    status: Status
    """The status of its lowest β. As in an assessment, it is unknown where evidence is lacking."""
    provisional: bool = False
    """Whether its lowest β rests on an assumed amount of steel."""
    feasible: bool
    proven: bool
    """Whether every schedule that could be cheaper has been tried."""
    target: float
    first_year: int
    last_year: int
    verdict: list[Message]
    variations: list[Variation]
    warnings: list[Message]


class Studies(Result):
    """The results of all the studies that were made of one bridge."""

    waiting: list[Delay]
    strengthening: list[StrengtheningStudy]
    partial_factors: list[SectionFactors]
    durability: list[DurabilityCheck]
    limit_states: list[LimitStateResult]
    lacking: list[Message]
    """What spans lack for the durability check."""
    used_parameters: list[str]
