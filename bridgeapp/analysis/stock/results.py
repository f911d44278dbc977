"""A plan for the whole stock. Costs are yen at today's prices, and years are fiscal."""

from typing import Literal

from pydantic import Field

from bridgeapp.analysis.results import Result, Status
from bridgeapp.messages import Message
from bridgeapp.records.planning import PlanSettings, Policy, WorkKind


class Named(Result):
    """A row of the plan that is about one bridge."""

    bridge: str
    owner: str
    name: str

    @property
    def key(self) -> tuple[str, str]:
        """The owner and the id, which together tell a bridge from all others."""
        return self.owner, self.bridge


class Work(Named):
    """What is paid in one year for one inspection or work on one bridge."""

    kind: Literal["inspection", WorkKind]
    cost: float
    basis: Literal["found", "forecast", "pinned", "periodic", "survey"]
    """Why the work is in the plan.

    A forecast work stands for the share of bridges that will need one, not for this bridge.
    """
    phase: Literal["design", "works", "follow-up"] = "works"
    """A follow-up is a later job of the same scenario."""
    methods: list[str] = Field(default=[])
    """What it consists of, where that is known."""
    scenario: str | None = None
    """The adopted scenario that it carries out."""
    first_year: int | None = None
    last_year: int | None = None
    """Of the works themselves; None for an inspection."""
    is_next: bool = False
    """It belongs to the bridge's next work, which is the one that can be pinned."""


class PlanYear(Result):
    """The works of one fiscal year, and their total cost."""

    year: int
    cost: float
    works: list[Work]
    budget: float
    spent: float
    """On work of this year that is already on record. The budget pays for that too."""


class FinishedWork(Named):
    """Work on record."""

    year: int
    kind: str
    cost: float | None
    contractor: str


class Remark(Named):
    """Something that the plan must say of one bridge."""

    reason: Message


class Late(Remark):
    """A need that the plan meets late or never, or a pin that it cannot keep."""

    is_known: bool
    """The need is there already, not just forecast."""


class Ranked(Remark):
    """A bridge's row in the ranking, and whether it rests on β, on a grade or on neither."""

    grade: str | None
    beta: float | None
    depth: Literal["reliability", "grade", "none"]
    provisional: bool
    route: str
    year_built: int | None
    length_m: float | None
    width_m: float | None
    graded_in: int | None
    repaired_in: int | None
    """The year of work that has outdated the grade."""
    next_inspection: int | None


class Outcome(Result):
    """What a set of works comes to, with the inspections."""

    costs: list[float]
    backlog: list[float]
    total: float
    discounted: float
    late_works: int
    """A bridge counts once, so that mending it late never adds to the count."""
    late_known: int
    """Those of the late works that are needed already, not just forecast."""
    meets_rules: bool
    """No work is late, nor any prevention that the policy asks for."""
    final_stages: list[int]
    """The number of graded bridges in stages I to IV at the end."""

    @property
    def burden(self) -> float:
        """All that is spent, and the backlog that is left."""
        return self.total + self.backlog[-1]

    def saving_over(self, other: "Outcome") -> float | None:
        """How much lighter its burden is; None unless both meet their rules."""
        return other.burden - self.burden if self.meets_rules and other.meets_rules else None


class Strategy(Outcome):
    """The outcome of one way of choosing the works."""

    strategy: Literal["plan", "worst-first", "on-failure"]


class PolicyOutcome(Outcome):
    """The outcome of a policy that is given all the money it asks for."""

    policy: Policy
    saving: float | None
    """Over replacement at stage IV."""


class BudgetOutcome(Outcome):
    """The outcome of the plan under one yearly budget."""

    budget: float


class Stays(Result):
    """The mean years in each grade before stage III."""

    kind: str
    grades: list[str]
    mean_years: list[float]
    pairs: int


class Plan(Result):
    """The works by year under a budget, with the ranking and what they are compared with."""

    UNPRINTED = ("settings",)

    settings: PlanSettings
    status: Status
    verdict: list[Message]
    """The answer, what matters most first."""
    budget: float
    policy: Policy
    years: list[PlanYear]
    gap: float
    sufficient_budget: float
    saving: float
    """Over replacement at stage IV, final backlogs included; 0 unless both meet their rules."""
    strategies: list[Strategy]
    policies: list[PolicyOutcome]
    budgets: list[BudgetOutcome]
    """The plan's own first."""
    uncovered: list[Late]
    not_planned: list[Remark]
    not_known: int
    """The number of bridges without a grade."""
    finished: list[FinishedWork]
    ranking: list[Ranked]
    stays: list[Stays]
    stage_shares: list[list[float]]
    """The shares of the graded bridges in stages I to IV in each year, without any work."""
    assumptions: list[Message]

    @property
    def could_use_more_money(self) -> bool:
        """Whether the budget, and not a pin or a scenario's years, may be why a work is late."""
        return any(year.budget < self.sufficient_budget for year in self.years)

    def next_works(self) -> dict[tuple[str, str], Work]:
        """Each bridge's next work, by owner and id, with the cost of all its years in the plan."""
        found: dict[tuple[str, str], Work] = {}
        for work in (work for year in self.years for work in year.works if work.is_next):
            earlier = found.get(key := (work.owner, work.bridge))
            cost = work.cost + (earlier.cost if earlier else 0)
            found[key] = work.model_copy(update={"cost": cost})
        return found
