"""The places at which a span is checked, and their names."""

import math
from collections.abc import Iterable

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure.curtailment import distance_m, row_ends_m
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


def _from_both_supports(span: Span, distances_m: Iterable[float]) -> set[float]:
    """The positions at these distances, kept between midspan and the sections beside the supports.

    They are rounded towards the support, where a row that ends there no longer counts.
    """
    positions = set()
    for distance in distances_m:
        position = math.floor(round(1e4 * distance / known(span.length_m), 6)) / 1e4
        position = min(max(position, near_supports(span)[0]), MIDSPAN)
        positions |= {position, round(1 - position, 4)}
    return positions


def row_ends(span: Span) -> set[float]:
    """The positions at which rows of bars or of pretensioned strands end."""
    return _from_both_supports(span, row_ends_m(span))


def bent_bar_ends(span: Span) -> set[float]:
    """The positions at which the bent-up bars end."""
    bent = span.bent_bars
    return _from_both_supports(span, [known(bent.to_m)] if bent.is_complete else [])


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
    girder, position = check.girder, check.position
    if position in STANDARD_PLACES or span.length_m is None:
        code = STANDARD_PLACES.get(position, "at-position")
        return message(code, girder=girder, position=position)
    side, what = "start" if position < MIDSPAN else "end", "section"
    if not span.checks:
        if position in near_supports(span):
            return message(f"near-{side}", girder=girder, position=position)
        if position in row_ends(span) | bent_bar_ends(span):
            what = "row" if position in row_ends(span) else "bends"
    distance = round(distance_m(span, position), 2)
    return message(f"{what}-from-{side}", girder=girder, position=position, distance=distance)


def in_span(bridge: Bridge, number: int, place: Message) -> Message:
    """The name of a place, with its span's number if the bridge has several spans."""
    return message("in-span", span=number, place=place) if len(bridge.spans) > 1 else place
