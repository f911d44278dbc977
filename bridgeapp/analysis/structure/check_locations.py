"""The places at which a span is checked, and their names."""

from bridgeapp.analysis.random_variables import known
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.span import Check, Side, Span

START_QUARTER, MIDSPAN, END_QUARTER = 0.25, 0.5, 0.75
STANDARD_PLACES = {
    START_QUARTER: "at-start-quarter",
    MIDSPAN: "at-midspan",
    END_QUARTER: "at-end-quarter",
}


def near_supports(span: Span) -> tuple[float, float]:
    """The two positions where shear is checked, half the girder's height from each support."""
    first = round(min(span.outline_mm[-1][0] / 2e3 / known(span.length_m), 0.2), 4)
    return first, round(1 - first, 4)


def side_of(check: Check) -> Side | None:
    """The end of the span whose ducts bear on a check; None between the quarter points.

    A side that the check states itself takes precedence.
    """
    if check.side is not None:
        return check.side
    if check.position <= START_QUARTER:
        return "start"
    return "end" if check.position >= END_QUARTER else None


def place_of(span: Span, check: Check) -> Message:
    """The name of a check's girder and section."""
    code = STANDARD_PLACES.get(check.position)
    if code is None and not span.checks:
        code = "near-start" if check.position < MIDSPAN else "near-end"
    return message(code or "at-position", girder=check.girder, position=check.position)


def in_span(bridge: Bridge, number: int, place: Message) -> Message:
    """The name of a place, with its span's number if the bridge has several spans."""
    return message("in-span", span=number, place=place) if len(bridge.spans) > 1 else place
