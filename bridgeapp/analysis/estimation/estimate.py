"""The provisional β of a bridge without drawings."""

from contextlib import suppress

from bridgeapp.analysis.estimation.brief import design_loads
from bridgeapp.analysis.estimation.design import DesignedBridge, design_bridge, is_open
from bridgeapp.analysis.estimation.grout_survey import LAST_YEAR, survey_need
from bridgeapp.analysis.estimation.midspan import weakest_girder
from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.structure import missing_data
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.provisional import is_provisional
from bridgeapp.records.span import Span


def estimate_bridge(bridge: Bridge, today: int) -> tuple[Estimate, Bridge]:
    """A bridge's estimate, and the bridge as designed for the lighter of its possible loads.

    Where nothing can be designed, the estimate has the reason and the bridge is unchanged.
    """
    parameters = Parameters(bridge.parameters)
    try:
        designs = _designs(bridge, parameters)
        found, designed = _of_designs(designs, parameters), designs[0].bridge
    except InputError as error:
        found, designed = Estimate(reason=_reason(error.messages[0])), bridge
    listed = bridge.superstructure
    is_untyped = not (bridge.spans or listed.material or listed.kind)
    survey = {
        "survey": survey_need(designed, today, parameters),
        "may_be_prestressed": is_untyped and (bridge.year_built or 0) <= LAST_YEAR,
    }
    return found.model_copy(update=survey), designed


def _reason(problem: Message) -> Message:
    if problem.code.startswith("estimate-"):
        return problem
    return message("estimate-contradicted", problem.field, reason=problem)


def _lacking(bridge: Bridge) -> list[str]:
    """The columns of a list that are empty, so that one reason names them all."""
    length, width = bridge.size_m
    width = width or any(span.girders and span.girder_spacing_m for span in bridge.spans)
    length = length or any(span.length_m for span in bridge.spans)
    kind = bridge.spans or bridge.superstructure.kind
    given = {"structure_type": kind, "length_m": length, "width_m": width}
    return [name for name, v in (given | {"year_built": bridge.year_built}).items() if not v]


def _designs(bridge: Bridge, parameters: Parameters) -> list[DesignedBridge]:
    if bridge.spans and not any(is_open(span) for span in bridge.spans):
        return [DesignedBridge(bridge, [])]
    kinds: set[str | None] = {span.kind for span in bridge.spans}
    kinds = kinds or {bridge.superstructure.kind}
    if kinds.isdisjoint({None, "rc-slab", "rc-girder", "pc-girder"}):
        raise InputError(message("estimate-kind-not-covered", "structure_type"))
    if len(lacking := _lacking(bridge)) > 1:
        names = [message(f"estimate-{name}") for name in lacking]
        raise InputError(message("estimate-needs", lacking[0], names=names))
    lighter, *heavier = design_loads(bridge)
    designs = [design_bridge(bridge, lighter, parameters)]
    # Known sizes may be too slight for the first class, which is then ruled out.
    with suppress(InputError):
        designs += [design_bridge(bridge, load, parameters) for load in heavier]
    return designs


def _weakest_span(bridge: Bridge, parameters: Parameters) -> tuple[float, Span] | None:
    """The lowest β at midspan of the spans that the grillage can take, and that span."""
    spans = {
        span: None
        for n, span in enumerate(bridge.spans, 1)
        if not missing_data.span_obstacle(bridge, n)
        and not missing_data.needs_given_effects(span)
        and not missing_data.missing_for_loads(span, n)
    }
    found = ((weakest_girder(span, parameters)[0], span) for span in spans)
    return min(found, key=lambda pair: pair[0], default=None)


def _of_designs(designs: list[DesignedBridge], parameters: Parameters) -> Estimate:
    bridge = designs[0].bridge
    is_due = is_provisional(bridge) or any(span.designed_as for span in bridge.spans)
    found = [f for design in designs if is_due and (f := _weakest_span(design.bridge, parameters))]
    if not found:
        return Estimate(reason=message("estimate-steel-is-entered"))
    betas, span = [beta for beta, _ in found], found[0][1]
    return Estimate(
        kind=span.designed_as,
        depth_mm=span.outline_mm[-1][0],
        girders=span.girders,
        beta_low=min(betas),
        beta_high=max(betas),
        notes=tuple(designs[0].notes),
    )
