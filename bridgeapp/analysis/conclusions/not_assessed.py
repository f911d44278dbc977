"""What an assessment leaves out, and what to enter for a more detailed method to apply."""

from collections.abc import Iterator

from bridgeapp.analysis.checks import AssessedChecks
from bridgeapp.analysis.conclusions.prior_posterior import unexplained_spans, unused
from bridgeapp.analysis.conclusions.reservations import reservations
from bridgeapp.analysis.deterioration.chloride import is_inland, site_obstacle
from bridgeapp.analysis.deterioration.exposure import SpanExposure
from bridgeapp.analysis.evidence.damage import cracks_of_unstated_kind
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import Method, NotAssessed
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.structure.check_locations import in_span
from bridgeapp.messages import Message, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge


def _lacks_deicing(bridge: Bridge, exposure: SpanExposure) -> bool:
    """Whether a span's forecast counts airborne sea salt alone, though the road may be salted."""
    site = bridge.site
    may_be_salted = site.deicing_salt or (site.deicing_salt is None and is_inland(site))
    return bool(may_be_salted and exposure.is_exposed and not exposure.is_surface_measured)


def mechanisms_left_out(bridge: Bridge, assessed: AssessedChecks) -> Iterator[NotAssessed]:
    """The causes of corrosion not assessed (chloride, de-icing salt, carbonation), and why."""

    def left_out(span: int | None, what: Message, reason: Message) -> NotAssessed:
        what = what if span is None else in_span(bridge, span, what)
        return NotAssessed(kind="mechanism", span=span, what=what, reason=reason)

    by_reason = {}
    for number, exposure in assessed.exposures.items():
        if exposure.obstacle:
            is_begun = exposure.has_chloride and not exposure.obstacle_is_of_site
            what = message("chloride-later" if is_begun else "chloride")
            span = None if exposure.obstacle_is_of_site else number
            by_reason[str(exposure.obstacle)] = left_out(span, what, exposure.obstacle)
    yield from by_reason.values()
    if any(_lacks_deicing(bridge, exposure) for exposure in assessed.exposures.values()):
        reason = site_obstacle(bridge.site)[1]
        assert reason is not None
        yield left_out(None, message("deicing"), reason)
    for number, exposure in assessed.exposures.items():
        if bridge.spans[number - 1].is_reinforced and not exposure.evidence.carbonated_mm:
            reason = message("carbonation-reason", "inspections")
            yield left_out(number, message("carbonation"), reason)


def spans_without_chloride(bridge: Bridge, assessed: AssessedChecks) -> list[Message]:
    """The spans whose β leaves out chloride although it is there, or is their only threat."""

    def is_left_out(exposure: SpanExposure, is_reinforced: bool) -> bool:
        if exposure.obstacle:
            return is_reinforced if exposure.is_exposed is None else exposure.is_exposed
        return is_reinforced and _lacks_deicing(bridge, exposure)

    return [
        message("span", span=number)
        for number, exposure in assessed.exposures.items()
        if assessed.of_span(number)
        and is_left_out(exposure, bridge.spans[number - 1].is_reinforced)
    ]


def unconfirmed_spans(bridge: Bridge, assessed: AssessedChecks) -> list[Message]:
    """The spans of which even the length is assumed, as in a span that has just been added."""
    numbers = dict.fromkeys(check.span for check in assessed.checks)
    assumed = (n for n in numbers if is_assumed(bridge, ("spans", n - 1, "length_m")))
    return [message("span", span=number) for number in assumed]


def measurements_left_out(bridge: Bridge, assessed: AssessedChecks) -> list[Message]:
    """A sentence that counts the measurements which enter no model, if there are any."""
    count, show_damage = unused(bridge, assessed)
    code = "damage-not-counted" if show_damage else "measurements-not-counted"
    return [message(code, count=count)] * bool(count)


def qualifications(prepared: PreparedBridge) -> Iterator[Message]:
    """The gaps in the assessment that matter enough to stand in the verdict."""
    bridge, assessed = prepared.bridge, prepared.assessed
    yield from reservations(prepared)
    yield from measurements_left_out(bridge, assessed)
    if cracks := cracks_of_unstated_kind(bridge):
        yield message("crack-kind-asked", cracks[0])
    if spans := unconfirmed_spans(bridge, assessed):
        yield message("unconfirmed", spans=spans)
    if spans := spans_without_chloride(bridge, assessed):
        yield message("chloride-left-out", spans=spans)
    inland = [
        n for n, s in assessed.exposures.items() if s.is_exposed is False and assessed.of_span(n)
    ]
    inland = [
        n
        for n in inland
        if not (assessed.exposures[n].is_whole or assessed.exposures[n].evidence.used)
    ]
    if any(bridge.spans[number - 1].is_reinforced for number in inland):
        yield message("no-deterioration")


def lacks_evidence(prepared: PreparedBridge) -> bool:
    """Whether too much is unknown, or left out, for the bridge to be shown as meeting a target."""
    bridge, assessed = prepared.bridge, prepared.assessed
    return bool(
        spans_without_chloride(bridge, assessed)
        or unconfirmed_spans(bridge, assessed)
        or unused(bridge, assessed)[1]
        or any(exposure.evidence.losses_without_rate for exposure in assessed.exposures.values())
        or any(reservations(prepared))
        or any(unexplained_spans(assessed, prepared.options.seed))
    )


def next_steps(bridge: Bridge, assessed: AssessedChecks, method: Method) -> Iterator[Message]:
    """The data to enter next for each span without a β.

    Each step names a method more detailed than the bridge's present one, and what it needs.
    """
    if not bridge.spans:
        yield message("step-add-span", "spans")
    for number, exposure in assessed.exposures.items():
        if assessed.of_span(number):
            continue
        is_t_girder = bridge.spans[number - 1].kind == "rc-girder"
        of_checks = (
            item.reason
            for item in assessed.not_assessed
            if item.span == number and item.kind != "unlisted"
        )
        steps = {
            "screening": missing_data.lacking(missing_data.missing_year(bridge))
            if is_t_girder
            else None,
            "deterioration": None if exposure.is_exposed is False else exposure.obstacle,
            "reliability": missing_data.span_obstacle(bridge, number) or next(of_checks, None),
        }
        for goal, reason in steps.items():
            if reason and (method != "reliability" or goal == "reliability"):
                what = in_span(bridge, number, message(f"method-{goal}"))
                yield message("step", reason.field, what=what, reason=reason)
