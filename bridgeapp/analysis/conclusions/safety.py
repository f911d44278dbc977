"""The reliability assessment: β for every check, and the verdict that follows from it."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.conclusions import caveats, not_assessed
from bridgeapp.analysis.conclusions.hand_calculation import hand_calculation
from bridgeapp.analysis.conclusions.provisional import Provisional, provisional_result
from bridgeapp.analysis.conclusions.same_spans import once_for_all_spans
from bridgeapp.analysis.conclusions.verdict import coverage, status_of, verdict, verdict_cases
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.reliability.method_comparison import check_methods
from bridgeapp.analysis.reliability.simulation import Case
from bridgeapp.analysis.results import (
    Calculation,
    CheckResult,
    MethodResult,
    ReliabilityIndex,
    Sensitivity,
    Status,
)
from bridgeapp.analysis.results.rating import CodeCheck, CrossChecks, ShortfallCause, WeightLimit
from bridgeapp.messages import Message, message
from bridgeapp.records.scenario import Scenario


@dataclass(frozen=True)
class SafetyResult:
    """The outcome of a reliability assessment without further repair, with its forecast."""

    forecast: Forecast
    status: Status
    provisional: Provisional | None
    verdict: list[Message]
    inspected: ReliabilityIndex | None
    today: ReliabilityIndex
    action_year: int | None
    checks: list[CheckResult]
    calculations: list[Calculation]
    sensitivity: Sensitivity | None
    methods: list[MethodResult]
    warnings: list[Message]
    as_built_beta: float | None = None
    """This and those below are added by `with_rating`, after today's verdict is known."""
    shortfall_causes: dict[ShortfallCause, list[int]] = field(default_factory=dict)
    """Each with the numbers of the checks that it brings below the target."""
    weight_limit: WeightLimit | None = None
    cross_checks: CrossChecks | None = None
    code_checks: Sequence[CodeCheck] = ()


def first_repair_year(scenario: Scenario) -> list[int]:
    """The year of a scenario's first repair, as a list that is empty if it has none."""
    return sorted(action.year for action in scenario.actions)[:1]


def compute_reliability(
    prepared: PreparedBridge, learned: list[Message], progress: Progress, is_whole: bool
) -> SafetyResult:
    """The reliability assessment of a bridge: β of every check in every year, and the verdict.

    `learned` is what the verdict must say of the measurements. Unless it `is_whole`, the
    sensitivity and the other methods are left out, and only checks that could govern are precise.
    """
    bridge = prepared.bridge
    assessed = prepared.assessed
    years = prepared.years
    now = prepared.now
    target = prepared.target
    then = bridge.last_inspected
    ahead = range(min(then or now, now), max(years[-1], now) + 1)
    cases = verdict_cases(assessed, [now] if then is None else [then, now])
    cases += [((), year) for year in (*ahead, *years)]
    cases += [
        (s.actions, y) for s in prepared.scenarios for y in (*years, now, *first_repair_year(s))
    ]
    in_full: list[Case] = [((), now), ((), then or now)] if is_whole else []
    forecast = prepared.forecast(cases, lambda fraction: progress(0.9 * fraction), in_full)
    sensitivity = forecast.sensitivity(then or now, lambda _: progress(0.9)) if is_whole else None
    inspected = None if then is None else forecast.index((), then)
    today = forecast.index((), now)
    action_year = _action_year([forecast.index((), year) for year in ahead], now, target)
    provisional = provisional_result(prepared, forecast)
    lacks_evidence = not_assessed.lacks_evidence(prepared) or provisional is not None
    warnings = list(caveats.forecast_warnings(forecast))
    if prepared.findings.years and years[0] < (drilled := max(prepared.findings.years)):
        warnings.append(message("back-extrapolated", "from_year", year=drilled))
    return SafetyResult(
        forecast=forecast,
        status=provisional.status if provisional else status_of(today, target, lacks_evidence),
        provisional=provisional,
        verdict=[
            *verdict(
                forecast,
                assessed,
                target,
                inspected,
                today,
                action_year,
                sensitivity,
                lacks_evidence,
                is_urgent=provisional is not None and provisional.is_urgent,
            ),
            *(provisional.sentences if provisional else ()),
            *once_for_all_spans(learned),
            *not_assessed.qualifications(prepared),
            *coverage(assessed),
        ],
        inspected=inspected,
        today=today,
        action_year=action_year,
        checks=[_check_result(forecast, n, c, prepared) for n, c in enumerate(assessed.checks)],
        calculations=list(_calculations(forecast, prepared)),
        sensitivity=sensitivity,
        methods=check_methods(forecast, today, lambda: progress(0.95)) if is_whole else [],
        warnings=warnings,
    )


def _calculations(forecast: Forecast, prepared: PreparedBridge) -> Iterator[Calculation]:
    """The hand calculation of the check with the lowest β today, for each failure mode."""
    assessed, now = prepared.assessed, prepared.now
    for mode in MODES:
        if numbers := [n for n, check in enumerate(assessed.checks) if check.mode == mode]:
            n = min(numbers, key=lambda n: round(forecast.index((), now, n).beta, 6))
            found = {name: values[0] for name, values in forecast.unrepaired([now], n).items()}
            yield hand_calculation(
                assessed.checks[n], forecast.margin(now, n), found, prepared.parameters
            )


def _action_year(unrepaired: Sequence[ReliabilityIndex], now: int, target: float) -> int | None:
    """The first year with β below the target, after the last year up to today that met it."""
    last_met = max((i.year for i in unrepaired if i.year <= now and i.beta >= target), default=0)
    return next((i.year for i in unrepaired if i.year > last_met and i.beta < target), None)


def _check_result(
    forecast: Forecast, number: int, check: PreparedCheck, prepared: PreparedBridge
) -> CheckResult:
    margin, then = forecast.margin(prepared.now, number), prepared.bridge.last_inspected
    loads = [forecast.margin(year, number) if check.repairs else margin for year in prepared.years]
    yearly = forecast.unrepaired(prepared.years, number)
    moments = list(zip(yearly["margin_mean"], yearly["margin_variance"], strict=True))
    return CheckResult(
        span=check.span,
        girder=check.check.girder,
        position=check.check.position,
        mode=check.mode,
        unit=MODES[check.mode].unit,
        dead=margin.dead,
        live=margin.live,
        sound_resistance=check.corroded.sound_capacity,
        place=check.place,
        side=check.side,
        loads_given=check.effects is None,
        ducts=len(check.corroded.ducts),
        unknown_ducts=check.unknown_ducts,
        inspected=None if then is None else forecast.index((), then, number),
        today=forecast.index((), prepared.now, number),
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
