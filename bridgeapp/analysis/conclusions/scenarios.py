"""Each scenario's result, and how the scenarios compare."""

from collections.abc import Callable, Iterable
from typing import Any

from bridgeapp.analysis.conclusions.safety import SafetyResult, first_repair_year
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.results import (
    HIGH_TARGET,
    MINIMUM,
    Curves,
    Deterioration,
    ReliabilityIndex,
    ScenarioResult,
)
from bridgeapp.messages import message
from bridgeapp.records.scenario import Scenario

SAME_BETA = 0.01
"""The difference in β below which two scenarios count as equally safe."""


def worst_span(curves: Iterable[Deterioration]) -> Deterioration:
    """The curves of the span with the most section loss in the last year.

    Of equals, it is the one with the highest probability that corrosion has begun.
    """
    return max(curves, key=lambda c: (c.mass_loss_pct[-1] or 0, c.p_corroding[-1] or 0))


def _curves(
    scenario: Scenario,
    prepared: PreparedBridge,
    found: SafetyResult | None,
    yearly: list[ReliabilityIndex],
) -> Curves:
    """The deterioration curves of the check with the lowest β.

    Without a β, they are those of the girder that corrodes most.
    """
    blank: list[float | None] = [None] * len(prepared.years)
    member, ratio, actions = None, blank, scenario.actions
    if found:
        worst = min(yearly, key=lambda index: index.beta).governing
        check = found.checks[worst]
        member = check.place
        spans = prepared.deterioration(actions, only=(check.span, check.girder))
        if check.sound_resistance > 0:
            means = (found.forecast.mean_capacity(actions, y, worst) for y in prepared.years)
            ratio = [mean / check.sound_resistance for mean in means]
    else:
        spans = prepared.deterioration(actions)
    span = worst_span(spans) if spans else None
    if span and not found:
        member, ratio = message("span", span=span.span), span.capacity_ratio
    return Curves(
        member=member,
        p_corroding=span.p_corroding if span else blank,
        p_cracked=span.p_cracked if span else blank,
        mass_loss_pct=span.mass_loss_pct if span else blank,
        capacity_ratio=ratio,
    )


def _result(
    scenario: Scenario, prepared: PreparedBridge, found: SafetyResult | None, costs: Costs
) -> ScenarioResult:
    actions, years, forecast = scenario.actions, prepared.years, found.forecast if found else None
    yearly = [forecast.index(actions, year) for year in years] if forecast else []
    ahead = [index for index in yearly if index.year >= prepared.ahead.start]
    betas, lines = [index.beta for index in yearly], (HIGH_TARGET, MINIMUM, prepared.target)

    def series(value: Callable[[ReliabilityIndex], Any]) -> list[Any]:
        return [value(index) for index in yearly] or [None] * len(years)

    repaired = first_repair_year(scenario)
    return ScenarioResult(
        name=scenario.name,
        actions=list(actions),
        what_if=any(year < prepared.now for year in repaired),
        beta=series(lambda index: index.beta),
        beta_se=series(lambda index: index.beta_se),
        beta_is_bound=series(lambda index: index.beta_is_bound),
        beta_moment=series(lambda index: index.beta_moment),
        beta_moment_se=series(lambda index: index.beta_moment_se),
        governing=series(lambda index: index.governing),
        first_year_below={
            f"{line:g}": next((index.year for index in yearly if index.beta < line), None)
            for line in lines
        },
        today=forecast.index(actions, prepared.now) if forecast else None,
        after_repair=forecast.index(actions, repaired[0]) if forecast and repaired else None,
        cost=costs.in_all(actions, years, betas),
        failure_cost=costs.of_failure(years, betas),
        lowest=min(ahead, key=lambda index: index.beta, default=None),
        years_above={
            f"{line:g}": sum(index.beta >= line for index in ahead) if ahead else None
            for line in lines
        },
        dominated=False,
        curves=_curves(scenario, prepared, found, yearly),
    )


def _dominates(one: ScenarioResult, other: ScenarioResult) -> bool:
    if one.cost is None or other.cost is None or one.lowest is None or other.lowest is None:
        return False
    gain, saving = one.lowest.beta - other.lowest.beta, other.cost - one.cost
    longer = all((one.years_above[line] or 0) >= (n or 0) for line, n in other.years_above.items())
    return longer and saving >= 0 and gain >= -SAME_BETA and (saving > 0 or gain > SAME_BETA)


def compare(prepared: PreparedBridge, found: SafetyResult | None) -> list[ScenarioResult]:
    """Each scenario's result, marked where another scenario dominates it."""
    costs = prepared.costs()
    results = [_result(scenario, prepared, found, costs) for scenario in prepared.scenarios]
    return [
        result.model_copy(update={"dominated": any(_dominates(o, result) for o in results)})
        for result in results
    ]
