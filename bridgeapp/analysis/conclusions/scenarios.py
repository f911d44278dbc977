"""Each scenario's result, and how the scenarios compare."""

from collections.abc import Callable, Iterable, Sequence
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
from bridgeapp.records.scenario import Action, Scenario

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


def _unbroken_years(ahead: Sequence[ReliabilityIndex], line: float) -> int:
    return next((n for n, index in enumerate(ahead) if index.beta < line), len(ahead))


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
        estimate=costs.estimate(actions),
        lowest=min(ahead, key=lambda index: index.beta, default=None),
        years_above={
            f"{line:g}": _unbroken_years(ahead, line) if ahead else None for line in lines
        },
        dominated=False,
        curves=_curves(scenario, prepared, found, yearly),
    )


def has_unpriced_limit(prepared: PreparedBridge, actions: Sequence[Action]) -> bool:
    """Whether these actions post a load limit, and no cost has been entered for one."""
    prices = ("cost.load_limit_yen", "cost.load_limit_yearly_yen")
    is_priced = any(prepared.parameters.in_force[name].mean for name in prices)
    return not is_priced and any(a.kind == "load-limit" and a.factor != 1 for a in actions)


def betas_ahead(prepared: PreparedBridge, result: ScenarioResult) -> dict[int, float]:
    """A scenario's β in each year from today on; empty without a β."""
    yearly = zip(prepared.years, result.beta, strict=True)
    return {year: beta for year, beta in yearly if beta is not None and year in prepared.ahead}


def _dominates(prepared: PreparedBridge, one: ScenarioResult, other: ScenarioResult) -> bool:
    if one.cost is None or other.cost is None or one.what_if or other.what_if:
        return False
    own, others = betas_ahead(prepared, one), betas_ahead(prepared, other)
    if not own or one.cost > other.cost or has_unpriced_limit(prepared, one.actions):
        return False
    gains = [own[year] - others[year] for year in own]
    return min(gains) >= -SAME_BETA and (one.cost < other.cost or max(gains) > SAME_BETA)


def compare(prepared: PreparedBridge, found: SafetyResult | None) -> list[ScenarioResult]:
    """Each scenario's result, marked where another scenario dominates it."""
    costs = prepared.costs()
    results = [_result(scenario, prepared, found, costs) for scenario in prepared.scenarios]
    dominated = (any(_dominates(prepared, o, result) for o in results) for result in results)
    pairs = zip(results, dominated, strict=True)
    return [result.model_copy(update={"dominated": is_so}) for result, is_so in pairs]
