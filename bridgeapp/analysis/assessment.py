"""Assess one bridge, as deeply as its data allow, under each of its scenarios."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from bridgeapp.analysis.conclusions import caveats, not_assessed, repair_caveats
from bridgeapp.analysis.conclusions.prior_posterior import (
    compare_prior_and_posterior,
    without_measurements,
)
from bridgeapp.analysis.conclusions.recommendation import recommend
from bridgeapp.analysis.conclusions.safety import compute_reliability
from bridgeapp.analysis.conclusions.scenarios import compare, worst_span
from bridgeapp.analysis.conclusions.verdict import deterioration_verdict, screening_verdict
from bridgeapp.analysis.deterioration.screening import screen, screened_spans, screening_warnings
from bridgeapp.analysis.digest import input_digest
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import Assessment, Method, PriorPosterior, ReliabilityIndex, Run
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.version import __version__


def assess_bridge(
    bridge: Bridge, options: Options, progress: Progress = lambda share: None
) -> Assessment:
    prepared = PreparedBridge.of(bridge, options, lambda: progress(0.0))
    parameters, assessed, years, now = (
        prepared.parameters,
        prepared.assessed,
        prepared.years,
        prepared.now,
    )
    curves, learned = prepared.deterioration(), _learned(prepared)
    screenings = [screen(bridge, n, parameters, years, now) for n in screened_spans(bridge)]
    screening = min(screenings, key=lambda found: found.end_year or math.inf, default=None)
    found = compute_reliability(prepared, learned.sentences, progress) if assessed.checks else None
    depths: dict[Method, object] = {
        "reliability": found,
        "deterioration": curves,
        "screening": screening,
    }
    method: Method = next((name for name, result in depths.items() if result), "none")

    sentences = found.verdict if found else _verdict_without_beta(prepared) + learned.sentences
    sentences += [screening_verdict(screening, now)] if screening else []
    if not found:
        sentences += [message("no-beta" if sentences else "verdict-none")]
        sentences += not_assessed.measurements_left_out(bridge, assessed)
    assumptions = [
        *caveats.assumptions(bridge, assessed, parameters),
        *repair_caveats.assumptions(prepared),
    ]
    costs = prepared.costs()
    results = list(compare(prepared, found, costs))
    warnings = [
        *assessed.warnings,
        *caveats.span_warnings(bridge, assessed, parameters),
        *caveats.record_warnings(bridge, prepared.findings, options.today),
        *(found.warnings if found else ()),
        *(screening_warnings(parameters) if screening else ()),
        *repair_caveats.warnings(prepared, results, found),
        *caveats.parameter_warnings(parameters),
    ]
    progress(1.0)
    return Assessment(
        bridge=bridge.id,
        method=method,
        target=prepared.target,
        status=found.status if found else "unknown",
        verdict=sentences,
        recommendation=list(recommend(prepared, found, results)),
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
        next_steps=list(not_assessed.next_steps(bridge, assessed, method)),
        parameters=list(parameters.in_force.values()),
        used_parameters=sorted(parameters.used),
        not_assessed=[*assessed.not_assessed, *not_assessed.mechanisms_left_out(bridge, assessed)],
        warnings=distinct(warnings),
        assumptions=distinct(assumptions),
    )


def distinct(messages: Iterable[Message]) -> list[Message]:
    return list({item.with_field(): item for item in messages}.values())


class _Learned(NamedTuple):
    spans: list[PriorPosterior]
    sentences: list[Message]
    before: list[ReliabilityIndex]


def _learned(prepared: PreparedBridge) -> _Learned:
    assessed = prepared.assessed
    if not (
        assessed.strengths
        or any(exposure.evidence.used for exposure in assessed.exposures.values())
    ):
        return _Learned([], [], [])
    before = PreparedBridge.of(
        without_measurements(prepared.bridge), prepared.options, prepared.tick
    )
    found = compare_prior_and_posterior(prepared, before)
    if not (found[0] and before.assessed.checks):
        return _Learned(*found, [])
    forecast = before.forecast(
        [((), year) for year in prepared.years], lambda share: prepared.tick()
    )
    return _Learned(*found, [forecast.index((), year) for year in prepared.years])


def _verdict_without_beta(prepared: PreparedBridge) -> list[Message]:
    curves = prepared.deterioration(years=[prepared.now])
    if not curves:
        return []
    is_repaired = any(repair.is_counted for repair in prepared.bridge.repairs)
    built = None if is_repaired else prepared.built
    return list(deterioration_verdict(worst_span(curves), prepared.now, built))
