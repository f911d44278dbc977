"""The whole assessment of one bridge, and the summary that the inventory keeps of it."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Literal

from pydantic import Field

from bridgeapp.analysis.results.base import Result
from bridgeapp.analysis.results.deterioration import (
    CoreResult,
    Deterioration,
    DuctResult,
    PriorPosterior,
    Screening,
    Series,
)
from bridgeapp.analysis.results.rating import CodeCheck, CrossChecks, ShortfallCause, WeightLimit
from bridgeapp.analysis.results.reliability import (
    Calculation,
    CheckResult,
    MethodResult,
    ReliabilityIndex,
    Sensitivity,
    Status,
)
from bridgeapp.analysis.results.scenarios import ScenarioResult
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.records.defaults import Parameter

if TYPE_CHECKING:
    import pandas as pd

Method = Literal["reliability", "deterioration", "screening", "none"]
"""How a bridge was assessed, from the deepest method to none."""


class Run(Result):
    """How a result was computed, so that it can be repeated."""

    seed: int
    samples: int | None
    base_year: int
    """The year that costs are discounted to."""
    today: int
    version: str
    input_digest: str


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
