"""The deepest assessment: β for every check, and the verdict that follows from it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from bridgeapp.analysis import caveats, gaps
from bridgeapp.analysis.by_hand import by_hand
from bridgeapp.analysis.checks import UNITS, PreparedCheck, Scope
from bridgeapp.analysis.cores import Progress
from bridgeapp.analysis.forecast import Forecast
from bridgeapp.analysis.inputs import Inputs
from bridgeapp.analysis.methods import check_methods
from bridgeapp.analysis.results import (
    Calculation,
    CheckResult,
    Index,
    MethodResult,
    Sensitivity,
    Status,
)
from bridgeapp.analysis.verdict import coverage, status_of, verdict, verdict_cases
from bridgeapp.messages import Message, message
from bridgeapp.records.scenario import Scenario


@dataclass(frozen=True)
class Computed:
    forecast: Forecast
    status: Status
    verdict: list[Message]
    inspected: Index | None
    today: Index
    action_year: int | None
    checks: list[CheckResult]
    calculations: list[Calculation]
    sensitivity: Sensitivity
    methods: list[MethodResult]
    warnings: list[Message]


def first_repair_year(scenario: Scenario) -> list[int]:
    """The year of its first action, if it has one."""
    return sorted(action.year for action in scenario.actions)[:1]


def compute_reliability(given: Inputs, learned: list[Message], progress: Progress) -> Computed:
    """`learned` is what the verdict must say of the measurements."""
    bridge, scope, years, now, target = (
        given.bridge,
        given.scope,
        given.years,
        given.now,
        given.target,
    )
    then = bridge.last_inspected
    ahead = range(min(then or now, now), max(years[-1], now) + 1)
    cases = verdict_cases(scope, [now] if then is None else [then, now])
    cases += [((), year) for year in (*ahead, *years)]
    cases += [(s.actions, y) for s in given.scenarios for y in (*years, now, *first_repair_year(s))]
    forecast = given.forecast(cases, lambda share: progress(0.9 * share))
    sensitivity = forecast.sensitivity(then or now, lambda share: progress(0.9))
    inspected = None if then is None else forecast.index((), then)
    today = forecast.index((), now)
    action_year = _action_year([forecast.index((), year) for year in ahead], now, target)
    is_blind = gaps.is_blind(bridge, scope, given.options.seed)
    warnings = list(caveats.forecast_warnings(forecast, sensitivity, given.parameters, target))
    if given.findings.years and years[0] < (drilled := max(given.findings.years)):
        warnings.append(message("back-extrapolated", "from_year", year=drilled))
    return Computed(
        forecast=forecast,
        status=status_of(today, target, is_blind),
        verdict=[
            *verdict(forecast, scope, target, inspected, today, action_year, sensitivity, is_blind),
            *learned,
            *gaps.qualifications(bridge, scope),
            *coverage(scope),
        ],
        inspected=inspected,
        today=today,
        action_year=action_year,
        checks=[_check_result(forecast, n, c, given) for n, c in enumerate(scope.checks)],
        calculations=list(_calculations(forecast, scope, now)),
        sensitivity=sensitivity,
        methods=check_methods(forecast, today, lambda: progress(0.95)),
        warnings=warnings,
    )


def _calculations(forecast: Forecast, scope: Scope, now: int) -> Iterator[Calculation]:
    for mode in UNITS:
        if numbers := [n for n, check in enumerate(scope.checks) if check.mode == mode]:
            n = min(numbers, key=lambda n: round(forecast.index((), now, n).beta, 6))
            found = {name: values[0] for name, values in forecast.unrepaired([now], n).items()}
            yield by_hand(scope.checks[n], forecast.margin(now, n), found)


def _action_year(unrepaired: Sequence[Index], now: int, target: float) -> int | None:
    mended = max((i.year for i in unrepaired if i.year <= now and i.beta >= target), default=0)
    return next((i.year for i in unrepaired if i.year > mended and i.beta < target), None)


def _check_result(
    forecast: Forecast, number: int, check: PreparedCheck, given: Inputs
) -> CheckResult:
    margin, then = forecast.margin(given.now, number), given.bridge.last_inspected
    loads = [forecast.margin(year, number) if check.repairs else margin for year in given.years]
    yearly = forecast.unrepaired(given.years, number)
    moments = list(zip(yearly["margin_mean"], yearly["margin_variance"], strict=True))
    return CheckResult(
        span=check.span,
        girder=check.check.girder,
        position=check.check.position,
        mode=check.mode,
        unit=UNITS[check.mode],
        dead=margin.dead,
        live=margin.live,
        sound_resistance=check.corroded.sound_capacity,
        place=check.place,
        side=check.side,
        loads_given=check.effects is None,
        ducts=len(check.corroded.ducts),
        unknown_ducts=check.unknown_ducts,
        inspected=None if then is None else forecast.index((), then, number),
        today=forecast.index((), given.now, number),
        load_mean=margin.load_mean,
        load_sd=math.sqrt(margin.load_variance),
        beta=yearly["beta"],
        beta_se=yearly["beta_se"],
        beta_is_bound=yearly["is_bound"],
        resistance_mean=[
            mean + load.load_mean for (mean, _), load in zip(moments, loads, strict=True)
        ],
        resistance_sd=[
            math.sqrt(max(square - load.load_variance, 0))
            for (_, square), load in zip(moments, loads, strict=True)
        ],
    )
