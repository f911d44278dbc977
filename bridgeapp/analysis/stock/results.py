"""A plan for the whole stock. Costs are yen at today's prices, and years are fiscal."""

from typing import Literal

from bridgeapp.analysis.results import Result
from bridgeapp.messages import Message


class Named(Result):
    """A row of the plan that is about one bridge."""

    bridge: str
    owner: str
    name: str


class Work(Named):
    """One inspection or work on one bridge, with its cost."""

    kind: Literal["inspection", "repair", "replace", "remove"]
    cost: float
    basis: Literal["found", "forecast", "pinned", "periodic"]
    """Why the work is in the plan.

    A forecast work stands for the share of bridges that will need one, not for this bridge.
    """


class PlanYear(Result):
    """The works of one fiscal year, and their total cost."""

    year: int
    cost: float
    works: list[Work]


class Remark(Named):
    """Something that the plan must say of one bridge."""

    reason: Message


class Ranked(Remark):
    """A bridge's row in the ranking, and whether it rests on β, on a grade or on neither."""

    grade: str | None
    beta: float | None
    depth: Literal["reliability", "grade", "none"]


class Strategy(Result):
    """The yearly costs and backlog under one way of choosing the works."""

    strategy: Literal["plan", "worst-first", "on-failure"]
    costs: list[float]
    backlog: list[float]
    total: float
    discounted: float
    late_works: int


class Stays(Result):
    """The mean years in each grade before stage III."""

    kind: str
    grades: list[str]
    mean_years: list[float]
    pairs: int


class Plan(Result):
    """The works by year under a budget, with the ranking and the strategies for comparison."""

    budget: float
    years: list[PlanYear]
    gap: float
    sufficient_budget: float
    saving: float
    """The saving over repairing on failure, with each strategy's final backlog counted."""
    strategies: list[Strategy]
    uncovered: list[Remark]
    not_planned: list[Remark]
    ranking: list[Ranked]
    stays: list[Stays]
    stage_shares: list[list[float]]
    """The shares of the graded bridges in stages I to IV in each year, without any work."""
    assumptions: list[Message]
