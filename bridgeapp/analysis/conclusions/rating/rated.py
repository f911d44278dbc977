"""A safety result with all that stands beside β, and what that adds to its verdict."""

from collections.abc import Iterator
from dataclasses import replace

from bridgeapp.analysis.beta_format import beta_text
from bridgeapp.analysis.conclusions.rating.code_check import code_checks
from bridgeapp.analysis.conclusions.rating.cross_checks import cross_checks
from bridgeapp.analysis.conclusions.rating.shortfall import as_built_beta, shortfall_causes
from bridgeapp.analysis.conclusions.rating.weight_limit import weight_limit
from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.deterioration.tendons import fracture_scale_name
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.analysis.results.rating import CrossChecks, WeightLimit
from bridgeapp.messages import Message, message


def with_rating(prepared: PreparedBridge, safety: SafetyResult) -> SafetyResult:
    """The result with its β as built, the causes, the weight limit and both kinds of check.

    A bridge does not count as meeting its target if it fails to with the threshold uncertain.
    """
    forecast, target = safety.forecast, prepared.target
    as_built, causes = as_built_beta(prepared, forecast), shortfall_causes(prepared, forecast)
    limit, crossed = weight_limit(prepared, forecast), cross_checks(prepared, forecast)
    by_code = code_checks(prepared, forecast)

    status, (first, *others), sentences = safety.status, safety.verdict, []
    if status == "meets" and crossed.threshold_uncertain < target:
        status, first = "unknown", replace(first, code="verdict-meets-unknown")
    # An assumed amount of steel shows no cause, and orders no restriction.
    if not safety.today.is_provisional:
        if causes:
            named = [message(f"cause-{cause}") for cause in causes]
            sentences.append(message("shortfall", beta=_stated(as_built, target), causes=named))
        if safety.today.beta >= target:
            sentences += _cross_checks_below(crossed, target)
    if not any(safety.checks[p.governing].today.is_provisional for p in limit.postings):
        sentences += _limit_sentences(limit, target)
    return replace(
        safety,
        status=status,
        verdict=[first, *sentences, *others],
        checks=[
            check.model_copy(update={"rating_factor": rated.loads[0].sound})
            for check, rated in zip(safety.checks, by_code, strict=True)
        ],
        warnings=[*_warnings(prepared, limit, crossed), *safety.warnings],
        as_built_beta=as_built,
        shortfall_causes=causes,
        weight_limit=limit,
        cross_checks=crossed,
        code_checks=by_code,
    )


def rating_assumptions(prepared: PreparedBridge, safety: SafetyResult | None) -> Iterator[Message]:
    """What a limit in tonnes assumes, whether it was found, posted or is studied."""
    postings = safety.weight_limit.postings if safety and safety.weight_limit else []
    if any(posting.effect_per_tonne for posting in postings) or _has_limit_in_tonnes(prepared):
        yield message(
            "assumed-lorries", overloading=prepared.parameters.number("rating.overloading")
        )


def _has_limit_in_tonnes(prepared: PreparedBridge) -> bool:
    planned = (action for scenario in prepared.scenarios for action in scenario.actions)
    return any(work.tonnes is not None for work in (*prepared.bridge.repairs, *planned))


def _stated(beta: float, target: float) -> str:
    return f"= {beta_text(beta, target)}"


def _cross_checks_below(crossed: CrossChecks, target: float) -> Iterator[Message]:
    if below := [
        message("cross-check", name=message(f"cross-{name}"), beta=_stated(beta, target))
        for name, beta in crossed
        if beta < target
    ]:
        yield message("cross-checks-below", checks=below)


def _limit_sentences(limit: WeightLimit, target: float) -> Iterator[Message]:
    if limit.target.outcome == "no-limit":
        return
    yield message(
        "weight-limits" if target > MINIMUM else "weight-limit",
        year=limit.until,
        minimum=f"{MINIMUM:g}",
        for_minimum=limit.minimum.wording,
        target=f"{target:g}",
        for_target=limit.target.wording,
    )
    yield from [posting.reason for posting in limit.postings if posting.reason][:1]


def _warnings(
    prepared: PreparedBridge, limit: WeightLimit, crossed: CrossChecks
) -> Iterator[Message]:
    checks, parameters = prepared.assessed.checks, prepared.parameters
    if any(check.corroded.can_corrode for check in checks):
        name, beta = fracture_scale_name(parameters), crossed.threshold_uncertain
        yield message(
            "thin-calibration",
            f"parameters.{name}",
            scale=parameters.number(name),
            beta=_stated(beta, prepared.target),
        )
    for posting in limit.postings:
        if posting.is_rough:
            yield message("limit-rough", "samples", beta=posting.beta)
    if _has_limit_in_tonnes(prepared) and any(check.effects is None for check in checks):
        yield message("tonnes-not-counted")
