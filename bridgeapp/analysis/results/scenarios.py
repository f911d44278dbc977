"""What each scenario of repairs comes to."""

from __future__ import annotations

from bridgeapp.analysis.results.base import Result
from bridgeapp.analysis.results.costs import CostEstimate
from bridgeapp.analysis.results.deterioration import (
    Series,
)
from bridgeapp.analysis.results.reliability import (
    ReliabilityIndex,
)
from bridgeapp.messages import Message
from bridgeapp.records.scenario import Action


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

    @property
    def is_unpriced(self) -> bool:
        """Whether it costs nothing only because no cost was entered, as a weight limit may."""
        return bool(self.actions and self.estimate and not self.estimate.life_cycle)
