"""Assess one bridge, as deeply as its data allow, under each of its scenarios."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from bridgeapp.analysis import caveats, gaps, repair_caveats
from bridgeapp.analysis.cores import Progress
from bridgeapp.analysis.digest import input_digest
from bridgeapp.analysis.inputs import Inputs
from bridgeapp.analysis.learning import learn, without_measurements
from bridgeapp.analysis.recommendation import recommend
from bridgeapp.analysis.reliability import compute_reliability
from bridgeapp.analysis.results import Assessment, Index, Learning, Method, Run
from bridgeapp.analysis.scenarios import compare, worst_span
from bridgeapp.analysis.screening import screen, screened_spans, screening_warnings
from bridgeapp.analysis.verdict import deterioration_verdict, screening_verdict
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.version import __version__


def assess_bridge(
    bridge: Bridge, options: Options, progress: Progress = lambda share: None
) -> Assessment:
    given = Inputs.of(bridge, options, lambda: progress(0.0))
    parameters, scope, years, now = given.parameters, given.scope, given.years, given.now
    curves, learned = given.deterioration(), _learned(given)
    screenings = [screen(bridge, n, parameters, years, now) for n in screened_spans(bridge)]
    screening = min(screenings, key=lambda found: found.end_year or math.inf, default=None)
    found = compute_reliability(given, learned.sentences, progress) if scope.checks else None
    depths: dict[Method, object] = {
        "reliability": found,
        "deterioration": curves,
        "screening": screening,
    }
    method: Method = next((name for name, result in depths.items() if result), "none")

    sentences = found.verdict if found else _verdict_without_beta(given) + learned.sentences
    sentences += [screening_verdict(screening, now)] if screening else []
    if not found:
        sentences += [message("no-beta" if sentences else "verdict-none")]
        sentences += gaps.measurements_left_out(bridge, scope)
    assumptions = [
        *caveats.assumptions(bridge, scope, parameters),
        *repair_caveats.assumptions(given),
    ]
    costs = given.costs()
    results = list(compare(given, found, costs))
    warnings = [
        *scope.warnings,
        *caveats.span_warnings(bridge, scope, parameters),
        *caveats.record_warnings(bridge, given.findings, options.today),
        *(found.warnings if found else ()),
        *(screening_warnings(parameters) if screening else ()),
        *repair_caveats.warnings(given, results, found),
        *caveats.parameter_warnings(parameters),
    ]
    progress(1.0)
    return Assessment(
        bridge=bridge.id,
        method=method,
        target=given.target,
        status=found.status if found else "unknown",
        verdict=sentences,
        recommendation=list(recommend(given, found, results)),
        inspected=found.inspected if found else None,
        today=found.today if found else None,
        action_year=found.action_year if found else None,
        years=list(years),
        run=Run(
            seed=options.seed,
            samples=found.forecast.samples if found else options.samples,
            base_year=costs.base_year,
            today=options.today,
            version=__version__,
            input_digest=input_digest(bridge, options),
        ),
        scenarios=results,
        checks=found.checks if found else [],
        calculations=found.calculations if found else [],
        sensitivity=found.sensitivity if found else None,
        methods=found.methods if found else [],
        deterioration=curves,
        learning=learned.spans,
        beta_before=[index.beta for index in learned.before] or None,
        beta_before_is_bound=[index.beta_is_bound for index in learned.before],
        screening=screening,
        next_steps=list(gaps.next_steps(bridge, scope, method)),
        parameters=list(parameters.in_force.values()),
        used_parameters=sorted(parameters.used),
        not_assessed=[*scope.not_assessed, *gaps.mechanisms_left_out(bridge, scope)],
        warnings=distinct(warnings),
        assumptions=distinct(assumptions),
    )


def distinct(messages: Iterable[Message]) -> list[Message]:
    return list({item.with_field(): item for item in messages}.values())


class _Learned(NamedTuple):
    spans: list[Learning]
    sentences: list[Message]
    before: list[Index]


def _learned(given: Inputs) -> _Learned:
    scope = given.scope
    if not (scope.strengths or any(salt.evidence.used for salt in scope.salts.values())):
        return _Learned([], [], [])
    before = Inputs.of(without_measurements(given.bridge), given.options, given.tick)
    found = learn(given, before)
    if not (found[0] and before.scope.checks):
        return _Learned(*found, [])
    forecast = before.forecast([((), year) for year in given.years], lambda share: given.tick())
    return _Learned(*found, [forecast.index((), year) for year in given.years])


def _verdict_without_beta(given: Inputs) -> list[Message]:
    curves = given.deterioration(years=[given.now])
    if not curves:
        return []
    is_repaired = any(repair.is_counted for repair in given.bridge.repairs)
    built = None if is_repaired else given.built
    return list(deterioration_verdict(worst_span(curves), given.now, built))
