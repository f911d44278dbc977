"""Assess one bridge, as deeply as its data allow, under each of its scenarios."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from bridgeapp.analysis.conclusions import caveats, not_assessed, repair_caveats
from bridgeapp.analysis.conclusions.look_first import look_first
from bridgeapp.analysis.conclusions.prior_posterior import (
    compare_prior_and_posterior,
    without_measurements,
)
from bridgeapp.analysis.conclusions.rating.rated import rating_assumptions, with_rating
from bridgeapp.analysis.conclusions.recommendation import recommend
from bridgeapp.analysis.conclusions.safety import SafetyResult, compute_reliability
from bridgeapp.analysis.conclusions.scenarios import compare, worst_span
from bridgeapp.analysis.conclusions.verdict import deterioration_verdict, screening_verdict
from bridgeapp.analysis.conclusions.worst_found import worst_found
from bridgeapp.analysis.deterioration.screening import screen, screened_spans, screening_warnings
from bridgeapp.analysis.digest import input_digest
from bridgeapp.analysis.evidence.damage import cracks_of_unstated_kind
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import (
    Assessment,
    Deterioration,
    Method,
    PriorPosterior,
    ReliabilityIndex,
    Run,
    Screening,
)
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.version import __version__


def assess_bridge(
    bridge: Bridge, options: Options, progress: Progress = lambda share: None
) -> Assessment:
    """Prepares a bridge and assesses it."""
    return assess(PreparedBridge.of(bridge, options, lambda: progress(0.0)), progress)


def assess_today(prepared: PreparedBridge, progress: Progress = lambda share: None) -> Assessment:
    """Today's verdict alone, which is quick: one year, no repair options and no recommendation.

    The rating and the cross-checks are left out too, unless the bridge seems to meet its target,
    which they may put in doubt.
    """
    bridge = prepared.bridge.model_copy(update={"scenarios": ()})
    return _assess(replace(prepared, bridge=bridge, years=[prepared.now]), progress, False)


def assess(prepared: PreparedBridge, progress: Progress = lambda share: None) -> Assessment:
    """The assessment of a prepared bridge: its forecasts, its verdict, and their limits."""
    return _assess(prepared, progress, True)


class _Forecasts(NamedTuple):
    curves: list[Deterioration]
    learned: "_Learned"
    screening: Screening | None
    safety: SafetyResult | None


def _forecasts(prepared: PreparedBridge, progress: Progress, is_whole: bool) -> _Forecasts:
    bridge, curves = prepared.bridge, prepared.deterioration()
    learned = _learned(prepared, is_whole)
    screenings = [
        screen(bridge, number, prepared.parameters, prepared.years, prepared.now)
        for number in screened_spans(bridge)
    ]
    screening = min(screenings, key=lambda found: found.end_year or math.inf, default=None)
    safety = None
    if prepared.assessed.checks:
        safety = compute_reliability(prepared, learned.sentences, progress, is_whole)
    if safety and (is_whole or safety.status == "meets"):
        safety = with_rating(prepared, safety)
    return _Forecasts(curves, learned, screening, safety)


def _assess(prepared: PreparedBridge, progress: Progress, is_whole: bool) -> Assessment:
    bridge, options, parameters = prepared.bridge, prepared.options, prepared.parameters
    assessed, years, now = prepared.assessed, prepared.years, prepared.now
    forecasts, used_for_safety = prepared.traced(lambda own: _forecasts(own, progress, is_whole))
    curves, learned, screening, found = forecasts
    results, used_for_scenarios = prepared.traced(lambda own: compare(own, found))
    used = used_for_safety | used_for_scenarios
    depths: dict[Method, object] = {
        "reliability": found,
        "deterioration": curves,
        "screening": screening,
    }
    method: Method = next((name for name, result in depths.items() if result), "none")

    sentences = found.verdict if found else _verdict_without_beta(prepared) + learned.sentences
    if not found:
        sentences += [message("no-beta" if sentences or screening else "verdict-none")]
    # The safety curve knows nothing of the damage, so its years never lead.
    sentences += [screening_verdict(screening, now)] if screening else []
    if not found:
        sentences += [*assessed.doubts, *not_assessed.measurements_left_out(bridge, assessed)]
    sentences.insert(1, worst_found(prepared))
    sentences = look_first(prepared, found.today if found else None) + sentences
    assumptions = [
        *caveats.assumptions(bridge, assessed, parameters, used_for_safety),
        *repair_caveats.assumptions(prepared),
        *rating_assumptions(prepared, found),
    ]
    warnings = [
        *assessed.warnings,
        *(message("crack-kind-asked", at) for at in cracks_of_unstated_kind(bridge)[:1]),
        *caveats.span_warnings(bridge, assessed, parameters, used),
        *caveats.record_warnings(bridge, prepared.findings, options.today),
        *(found.warnings if found else ()),
        *(screening_warnings(parameters) if screening else ()),
        *repair_caveats.warnings(prepared, results, found),
        *caveats.parameter_warnings(parameters, used),
    ]
    progress(1.0)
    return Assessment(
        bridge=bridge.id,
        method=method,
        target=prepared.target,
        status=found.status if found else "unknown",
        verdict=sentences,
        recommendation=list(recommend(prepared, found, results)) if is_whole else [],
        inspected=found.inspected if found else None,
        today=found.today if found else None,
        action_year=found.action_year if found else None,
        as_built_beta=found.as_built_beta if found else None,
        shortfall_causes=list(found.shortfall_causes) if found else [],
        weight_limit=found.weight_limit if found else None,
        cross_checks=found.cross_checks if found else None,
        code_checks=list(found.code_checks) if found else [],
        years=list(years),
        run=Run(
            seed=options.seed,
            samples=found.forecast.samples if found else options.samples,
            base_year=prepared.costs().base_year,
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
        ducts=prepared.findings.ducts,
        cores=[core for exposure in assessed.exposures.values() for core in exposure.cores],
        learning=learned.spans,
        beta_before=[index.beta for index in learned.before] or None,
        beta_before_is_bound=[index.beta_is_bound for index in learned.before],
        screening=screening,
        next_steps=list(not_assessed.next_steps(bridge, assessed, method)),
        parameters=list(parameters.in_force.values()),
        used_parameters=sorted(used),
        not_assessed=[*assessed.not_assessed, *not_assessed.mechanisms_left_out(bridge, assessed)],
        warnings=distinct(warnings),
        assumptions=distinct(assumptions),
    )


def distinct(messages: Iterable[Message]) -> list[Message]:
    """The messages in order, each once."""
    return list({item.with_field(): item for item in messages}.values())


class _Learned(NamedTuple):
    spans: list[PriorPosterior]
    sentences: list[Message]
    before: list[ReliabilityIndex]


def _learned(prepared: PreparedBridge, is_whole: bool) -> _Learned:
    assessed = prepared.assessed
    if not (
        assessed.strengths
        or any(exposure.evidence.used for exposure in assessed.exposures.values())
    ):
        return _Learned([], [], [])
    before = PreparedBridge.of(
        without_measurements(prepared.bridge), prepared.options, prepared.tick
    )
    found = compare_prior_and_posterior(prepared, before, with_curves=is_whole)
    if not (is_whole and found[0] and before.assessed.checks):
        return _Learned(*found, [])
    forecast = before.forecast(
        [((), year) for year in prepared.years],
        lambda share: prepared.tick(),
        with_moment_index=False,
    )
    return _Learned(*found, [forecast.index((), year) for year in prepared.years])


def _verdict_without_beta(prepared: PreparedBridge) -> list[Message]:
    curves = prepared.deterioration(years=[prepared.now])
    if not curves:
        return []
    is_repaired = any(repair.is_counted for repair in prepared.bridge.repairs)
    built = None if is_repaired else prepared.built
    return list(deterioration_verdict(worst_span(curves), prepared.now, built))
