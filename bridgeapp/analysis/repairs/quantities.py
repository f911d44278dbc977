"""How much work a repair is, from the bridge's geometry. None is not known."""

import math
from itertools import pairwise

from bridgeapp.analysis.evidence.drillings import DrillingFindings, Finding
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.scenario import GROUTINGS, Action
from bridgeapp.records.span import Span


def _length_m(bridge: Bridge, span: Span) -> float | None:
    return span.length_m or (bridge.length_m if len(bridge.spans) == 1 else None)


def _deck_m2(bridge: Bridge, span: Span) -> float | None:
    over_girders = (span.girders or 0) * (span.girder_spacing_m or 0)
    width = bridge.width_m or max(span.carriageway_m or 0, over_girders)
    return (_length_m(bridge, span) or 0) * width or None


def _surface_m2(bridge: Bridge, span: Span) -> float | None:
    """All of each girder's outline but its top; of a slab, or with no outline, the deck's area."""
    length = _length_m(bridge, span)
    if span.kind == "rc-slab" or not (span.outline_mm and span.girders and length):
        return _deck_m2(bridge, span)
    steps = pairwise(span.outline_mm)
    sides = sum(2 * math.hypot(y1 - y0, (b1 - b0) / 2) for (y0, b0), (y1, b1) in steps)
    return (sides + span.outline_mm[-1][1]) / 1e3 * length * span.girders


def _tendon_ends(
    findings: DrillingFindings, number: int, span: Span, action: Action
) -> float | None:
    """All that the action covers, but those found sound in full grout."""
    if not span.is_prestressed:
        return 0
    if not span.tendons or span.girders is None:
        return None
    girders = [girder for girder in span.girder_names if action.covers(number, girder)]
    grouted = [tendon for tendon in span.tendons if tendon.bond == "grouted"]
    places = ((number, g, s, t.name) for g in girders for t in grouted for s in ("start", "end"))
    found = (findings.by_place.get(place, Finding()) for place in places)  # type: ignore[arg-type]
    return sum(finding.void is not False or bool(finding.level) for finding in found)


def _of_span(
    bridge: Bridge, findings: DrillingFindings, number: int, action: Action
) -> float | None:
    span = bridge.spans[number - 1]
    if action.kind in GROUTINGS:
        return _tendon_ends(findings, number, span, action)
    if action.kind == "replace":
        whole = _deck_m2(bridge, span)
    elif not (span.is_prestressed or span.is_reinforced):
        return 0
    elif action.kind == "external-tendons":
        whole = (_length_m(bridge, span) or 0) * (span.girders or 0) * (action.degree or 1) or None
    else:
        whole = _surface_m2(bridge, span)
    if whole is None or not action.girders:
        return whole
    covered = sum(action.covers(number, girder) for girder in span.girder_names)
    return whole * covered / span.girders if span.girders else None


def quantity(bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
    """In tendon ends, m² of surface or of deck, or metres of girder at degree 1."""
    if not bridge.spans:
        length, width = bridge.size_m
        return length * width if action.kind == "replace" and length and width else None
    numbers = action.spans or range(1, len(bridge.spans) + 1)
    parts = [_of_span(bridge, findings, number, action) for number in set(numbers)]
    return None if None in parts else sum(filter(None, parts))
