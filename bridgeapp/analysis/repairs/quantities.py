"""Lengths and areas from a bridge's geometry, by which repairs are priced. None is not known."""

import math
from collections.abc import Callable
from itertools import pairwise

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span

Measure = Callable[[Bridge, Span], float | None]
"""A quantity of one whole span."""


def _length_m(bridge: Bridge, span: Span) -> float | None:
    return span.length_m or (bridge.length_m if len(bridge.spans) == 1 else None)


def girder_length_m(bridge: Bridge, span: Span) -> float | None:
    """The length of all the span's girders together."""
    return (_length_m(bridge, span) or 0) * (span.girders or 0) or None


def deck_m2(bridge: Bridge, span: Span) -> float | None:
    """The area of the span's deck."""
    across_girders = (span.girders or 0) * (span.girder_spacing_m or 0)
    width = bridge.width_m or max(span.carriageway_m or 0, across_girders)
    return (_length_m(bridge, span) or 0) * width or None


def surface_m2(bridge: Bridge, span: Span) -> float | None:
    """The girders' sides and soffits. For a slab, or with no outline, it is the deck's area."""
    length = _length_m(bridge, span)
    if span.kind == "rc-slab" or not (span.outline_mm and span.girders and length):
        return deck_m2(bridge, span)
    steps = pairwise(span.outline_mm)
    sides = sum(2 * math.hypot(y1 - y0, (b1 - b0) / 2) for (y0, b0), (y1, b1) in steps)
    return (sides + span.outline_mm[-1][1]) / 1e3 * length * span.girders


def soffit_m2(bridge: Bridge, span: Span) -> float | None:
    """The girders' bottom faces. For a slab it is the deck's area."""
    if span.kind == "rc-slab":
        return deck_m2(bridge, span)
    length = girder_length_m(bridge, span)
    return span.outline_mm[-1][1] / 1e3 * length if span.outline_mm and length else None


def over_spans(
    bridge: Bridge, action: Action, of_span: Callable[[int, Span], float | None]
) -> float | None:
    """The sum of a quantity over the spans that an action covers."""
    numbers = set(action.spans or range(1, len(bridge.spans) + 1))
    parts = [of_span(number, bridge.spans[number - 1]) for number in numbers]
    return None if None in parts or not parts else sum(filter(None, parts))


def over_girders(bridge: Bridge, action: Action, of_whole_span: Measure) -> float | None:
    """The sum of a measure over spans, each by the share of its girders that an action covers."""

    def of_span(number: int, span: Span) -> float | None:
        whole = of_whole_span(bridge, span)
        if not (whole and action.girders):
            return whole
        covered = sum(action.covers(number, girder) for girder in span.girder_names)
        return whole * covered / span.girders if span.girders else None

    return over_spans(bridge, action, of_span)


def over_concrete_girders(bridge: Bridge, action: Action, of_whole_span: Measure) -> float | None:
    """The same sum as `over_girders`, leaving out the spans that are not of concrete."""
    return over_girders(
        bridge, action, lambda _, span: of_whole_span(bridge, span) if span.is_concrete else 0
    )
