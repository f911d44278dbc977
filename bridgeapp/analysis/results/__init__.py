"""The result of an assessment: what the window, the commands and the reports all show."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

from pydantic import Field

from bridgeapp.analysis.results.base import Result as Result
from bridgeapp.analysis.results.costs import CostEstimate
from bridgeapp.analysis.results.rating import CodeCheck, CrossChecks, ShortfallCause, WeightLimit
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.records.defaults import Parameter
from bridgeapp.records.drilling import Level
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Mode, Side

if TYPE_CHECKING:
    import pandas as pd

HIGH_TARGET, MINIMUM = 4.3, 2.3
"""ISO 13822's targets for a high and a very low consequence of failure."""

SURPRISING = 0.01
"""A finding that the model gave a smaller probability contradicts it."""
UNEXPLAINED = SURPRISING / 10
"""The same, for the model that the finding has updated."""

Status = Literal["meets", "below-target", "below-minimum", "unknown"]
Method = Literal["reliability", "deterioration", "screening", "none"]
"""How a bridge was assessed, from the deepest method to none."""
Series = list[float | None]
"""One value a year; None where it was not computed."""


class Run(Result):
    """How a result was computed, so that it can be repeated."""

    seed: int
    samples: int | None
    base_year: int
    """The year that costs are discounted to."""
    today: int
    version: str
    input_digest: str


class ReliabilityIndex(Result):
    """The reliability of a check, or of the bridge, in one year."""

    UNPRINTED = ("is_provisional",)

    year: int
    beta: float
    beta_se: float
    beta_is_bound: bool
    beta_moment: float
    beta_moment_se: float
    governing: int
    is_provisional: bool = False
    """The amount of steel at the governing check is assumed."""


class CheckResult(Result):
    """One section of one girder in one failure mode: its loads, its resistance and its β."""

    span: int
    girder: str
    position: float
    mode: Mode
    unit: str
    dead: float
    live: float
    sound_resistance: float
    place: Message
    side: Side | None
    loads_given: bool
    ducts: int
    unknown_ducts: int
    inspected: ReliabilityIndex | None
    today: ReliabilityIndex
    load_mean: float
    load_sd: float
    beta: list[float]
    """This and the resistance go year by year, without further repair."""
    beta_se: list[float]
    beta_is_bound: list[bool]
    resistance_mean: list[float]
    resistance_sd: list[float]
    rating_factor: float | None = None
    """Of the sound section, under the assessed load. None where it bears no live load."""


class CalculationLine(Result):
    """One line of a calculation: `equation` in symbols, and `numbers` with them filled in."""

    what: Message
    equation: str
    numbers: str
    value: float
    unit: str


class Calculation(Result):
    """A check, set out so that it can be followed by hand."""

    place: Message
    lines: list[CalculationLine]


class ImportanceFactor(Result):
    """How much of the uncertainty in a margin comes from one input."""

    name: str
    meaning: Message
    share: float


class MethodResult(Result):
    """β by one method, or why that gave none."""

    method: Literal["simulation", "fosm", "form"]
    beta: float | None = None
    beta_se: float | None = None
    is_bound: bool = False
    pf: float | None = None
    shares: list[ImportanceFactor] = Field(default_factory=list)
    """The importance factors: shares of the variance for FOSM, and α² otherwise."""
    reason: Message | None = None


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


class Curves(Result):
    """How the weakest member deteriorates under one scenario, year by year."""

    member: Message | None
    p_corroding: Series
    p_cracked: Series
    mass_loss_pct: Series
    capacity_ratio: Series


class ScenarioResult(Result):
    """β year by year under one scenario of repairs, and what that scenario costs."""

    name: str
    actions: list[Action]
    what_if: bool
    """Some of its work is dated before today."""
    beta: Series
    beta_se: Series
    beta_is_bound: list[bool | None]
    beta_moment: Series
    beta_moment_se: Series
    governing: list[int | None]
    first_year_below: dict[str, int | None]
    today: ReliabilityIndex | None
    after_repair: ReliabilityIndex | None
    """In the year of its first action."""
    cost: float | None
    """With the expected cost of failure, if one is entered."""
    failure_cost: float | None
    estimate: CostEstimate | None
    """None where a quantity is not known."""
    lowest: ReliabilityIndex | None
    """From today on."""
    years_above: dict[str, int | None]
    """The unbroken years from today in which β keeps each line."""
    dominated: bool
    """Another costs no more, has as high a β in every year from today, and is better in one."""
    curves: Curves


class Sensitivity(Result):
    """The bridge's β in one year, without further repair, under other assumptions."""

    year: int
    fracture_scale_lower: float | None
    fracture_scale_higher: float | None
    every_unknown_duct_void: float | None


Omission = Literal["span", "mode", "section", "unlisted", "mechanism"]
"""What is left out: a whole span, a failure mode, a section that cannot be computed, the sections
that a span's own checks do not list, or a mechanism of deterioration."""


class NotAssessed(Result):
    """Something that the assessment leaves out, and why."""

    UNPRINTED = ("kind", "span")

    kind: Omission
    span: int | None
    """None where it holds for the whole bridge."""
    what: Message
    reason: Message


class Summary(Result):
    """What the inventory and the plan need of a result."""

    status: Status
    target: float
    today: ReliabilityIndex | None
    action_year: int | None
    screening_end_year: int | None
    verdict: list[Message] = Field(default_factory=list)
    provisional: bool = False


class Assessment(Result):
    """All that is concluded about one bridge, with what it rests on and what it leaves out."""

    UNPRINTED = ("used_parameters", "ducts", "cores", "shortfall_causes", "code_checks")

    bridge: str
    method: Method
    target: float
    status: Status
    """Today, without further repair, and for the sections assessed only."""
    verdict: list[Message]
    """The first is the verdict itself, or the advice to look for cracks; the rest qualify it."""
    recommendation: list[Message]
    inspected: ReliabilityIndex | None
    """At the latest inspection, without further repair."""
    today: ReliabilityIndex | None
    action_year: int | None
    """When β went, or will go, below the target. A dip that work done has ended is past."""
    as_built_beta: float | None = None
    """β of the same checks, sound and fully grouted."""
    shortfall_causes: list[ShortfallCause] = Field(default_factory=list)
    """Why today's β is below the target. Several may apply; none, if it meets the target."""
    weight_limit: WeightLimit | None = None
    cross_checks: CrossChecks | None = None
    code_checks: list[CodeCheck] = Field(default_factory=list)
    """One for each of `checks`."""
    years: list[int]
    run: Run
    scenarios: list[ScenarioResult]
    checks: list[CheckResult]
    calculations: list[Calculation]
    """Of the weakest check today in each mode."""
    sensitivity: Sensitivity | None
    parameters: list[Parameter]
    used_parameters: list[str]
    methods: list[MethodResult]
    """For the governing check today. The simulation's importance factors rank the inputs."""
    deterioration: list[Deterioration]
    ducts: list[DuctResult]
    cores: list[CoreResult]
    learning: list[PriorPosterior]
    beta_before: Series | None
    """Without further repair, and without the measurements; None if none of them counts."""
    beta_before_is_bound: list[bool]
    screening: Screening | None
    """Of the span whose life is shortest."""
    next_steps: list[Message]
    """What to enter for the next deeper method."""
    not_assessed: list[NotAssessed]
    warnings: list[Message]
    assumptions: list[Message]

    @property
    def provisional(self) -> bool:
        """Whether the result rests on an assumed amount of steel, and so orders only a survey.

        It does not if the lowest β is that of known steel, and is below the target.
        """
        if self.today is None or self.today.is_provisional:
            return self.today is not None
        return self.status == "unknown" and any(c.today.is_provisional for c in self.checks)

    @property
    def screening_end_year(self) -> int | None:
        """The year in which the safety curve reaches its limit, if there is one."""
        return self.screening.end_year if self.screening else None

    @property
    def summary(self) -> Summary:
        """The part of this result that the inventory and the plan keep."""
        summary = Summary(**{name: getattr(self, name) for name in Summary.model_fields})
        # A provisional β sets no year for works.
        return summary.model_copy(update={"action_year": None}) if self.provisional else summary

    def to_dict(self) -> dict[str, Any]:
        """The result as `bridgeapp assess --json` prints it."""
        data = super().to_dict()
        data["provisional"] = self.provisional
        data["verdict"] = " ".join(data["verdict"])
        for key, messages in (("warnings", self.warnings), ("assumptions", self.assumptions)):
            data[key] = [{"code": m.code, "message": str(m), "field": m.field} for m in messages]
        data["parameters"] = [
            {
                "name": p.name,
                "value": list(p.value) if isinstance(p.value, tuple) else p.value,
                "basis": p.basis,
                "unit": p.unit,
                "distribution": p.distribution,
                "cov": p.sd / abs(p.mean) if p.sd is not None and p.mean else p.cov,
                "sd": p.deviation if p.distribution else None,
                "lower": p.lower,
                "upper": p.upper,
                "meaning": _(p.meaning),
                "source": p.source,
                "used": p.name in self.used_parameters,
            }
            for p in self.parameters
        ]
        return data

    def to_frame(self) -> pd.DataFrame:
        """One row for each scenario and year. What was not computed is missing."""
        import pandas as pd

        columns = ("beta", "beta_se", "beta_is_bound", "beta_moment", "beta_moment_se", "governing")
        rows = [
            (scenario.name, year, *(getattr(scenario, name)[i] for name in columns))
            for scenario in self.scenarios
            for i, year in enumerate(self.years)
        ]
        return pd.DataFrame(rows, columns=["scenario", "year", *columns])
