"""The deck in plan, with each girder marked by its lowest β today."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from bridgeapp.analysis.beta_format import relation
from bridgeapp.analysis.results import MINIMUM, Assessment, CheckResult, Status
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import cells, labels
from bridgeapp.report.document.shapes import CONCRETE, FAINT, INK, Note, Point, Sketch, Stroke

_SPANS_IN_A_ROW = 5
_MOST_UNDESCRIBED = 10
"""Spans that are only counted in the inventory are drawn up to so many, and then as one."""
_BEARING, _HALF_WIDTH, _HEADING = 0.025, 0.42, 1.4
"""A span is 1 long, and its girders are 1 apart. Its name takes `_HEADING` above them."""
_WASHES: dict[Status, str] = {
    "meets": "#d3ecdc",
    "below-target": "#fde9c4",
    "below-minimum": "#f9d5d6",
    "unknown": CONCRETE,
}


class DeckGirder(NamedTuple):
    """One girder of the drawing."""

    span: int
    name: str
    """Empty where the span's girders are not described."""
    weakest: CheckResult | None
    """Its check with the lowest β today; None if it is not assessed."""
    centre: Point
    width: float = 1
    """In girders."""


def deck_girders(bridge: Bridge, result: Assessment) -> list[DeckGirder]:
    """Every girder of every span, assessed or not, where the drawing has it."""
    count = max(min(bridge.span_count or 0, len(bridge.spans) + _MOST_UNDESCRIBED), 1)
    spans = [_girders(bridge, result, n + 1) for n in range(max(count, len(bridge.spans)))]
    across = math.ceil(len(spans) / math.ceil(len(spans) / _SPANS_IN_A_ROW))
    girders, top = [], 0.0
    for first in range(0, len(spans), across):
        row = spans[first : first + across]
        widest = max(map(len, row))
        for n, span in enumerate(row):
            for k, (name, check) in enumerate(span.items()):
                width = 1 if name else widest
                centre = n + 0.5, top + k + width / 2
                girders.append(DeckGirder(first + n + 1, name, check, centre, width))
        top += widest + _HEADING
    return girders


def _girders(bridge: Bridge, result: Assessment, span: int) -> dict[str, CheckResult | None]:
    names = bridge.spans[span - 1].girder_names if span <= len(bridge.spans) else []
    checks = sorted((c for c in result.checks if c.span == span), key=lambda c: -c.today.beta)
    weakest: dict[str, CheckResult | None] = {check.girder: check for check in checks}
    return dict.fromkeys(names or sorted(weakest) or [""]) | weakest


def girder_status(result: Assessment, check: CheckResult) -> Status:
    """How a girder is marked. None is sound while its β, or the bridge's safety, is in doubt."""
    index = check.today
    if index.beta >= result.target:
        return "unknown" if index.is_provisional or result.status == "unknown" else "meets"
    is_urgent = result.status == "below-minimum" and index.beta < MINIMUM
    if relation(index.beta, index.beta_is_bound) == "≥" or (index.is_provisional and not is_urgent):
        return "unknown"
    return "below-minimum" if index.beta < MINIMUM else "below-target"


def girder_beta(result: Assessment, check: CheckResult) -> str:
    """Today's β of a check, to one decimal, with its mark if it is provisional."""
    index = check.today
    value = labels.beta(index.beta, index.beta_is_bound, result.target, 1)
    return cells.approximately(index.is_provisional) + value


def _outline(girder: DeckGirder) -> list[Point]:
    (x, y), along, across = girder.centre, 0.5 - _BEARING, girder.width / 2 - 0.5 + _HALF_WIDTH
    corners = ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
    return [(x + i * along, y + j * across) for i, j in corners]


def _marks(result: Assessment, girder: DeckGirder, has_room: bool) -> Iterator[Stroke | Note]:
    if (check := girder.weakest) is None:
        yield Stroke(_outline(girder), FAINT, dashed=True, weight=0.8)
        yield Note(
            girder.centre, "? " + _("not assessed") * has_room, labels.STATUS["unknown"].colour
        )
        return
    status = girder_status(result, check)
    symbol, _words, colour = labels.STATUS[status]
    is_lowest = result.today is not None and check.today.beta <= result.today.beta + 1e-6
    yield Stroke(
        _outline(girder),
        colour,
        dashed=check.today.is_provisional,
        fill=_WASHES[status],
        weight=2 if is_lowest else 0.6,
    )
    yield Note(girder.centre, f"{symbol} {girder_beta(result, check)}", bold=is_lowest)


def _key(result: Assessment, girders: list[DeckGirder]) -> str:
    checks = [girder.weakest for girder in girders if girder.weakest]
    shown = {girder_status(result, check) for check in checks}
    words: dict[Status, str] = {
        "below-minimum": _("below {0:g}").format(MINIMUM),
        "below-target": _("below {0:g}").format(result.target),
        "meets": _("{0:g} or more").format(result.target),
        "unknown": _("not shown to be safe"),
    }
    shown |= {"unknown"} if len(checks) < len(girders) else set()
    key = [f"{labels.STATUS[status].symbol} {words[status]}" for status in words if status in shown]
    key += [cells.approximately(True) + _("Provisional")] * any(
        check.today.is_provisional for check in checks
    )
    return "    ".join([*key, _("The lowest is in bold. Not to scale.")])


def deck_lines(sketch: Sketch) -> float:
    """How many lines of text high the drawing must be for every girder's β to be legible."""
    return 1.1 * (max(y for stroke in sketch.strokes for _x, y in stroke.points) + _HEADING)


def deck_sketch(bridge: Bridge, result: Assessment) -> Sketch | None:
    """The deck in plan, each girder marked by its β.

    The bridge starts on the left, with G1 at the top. None if no β was computed.
    """
    if result.today is None:
        return None
    girders = deck_girders(bridge, result)
    has_room = all(girder.centre[0] < 3 for girder in girders)
    # Where notes would overlap the later are left out, so the weakest come first.
    by_beta = sorted(girders, key=lambda g: g.weakest.today.beta if g.weakest else -math.inf)
    marks = [mark for girder in by_beta for mark in _marks(result, girder, has_room)]
    notes = [mark for mark in marks if isinstance(mark, Note)]
    names = {g.centre[1]: g.name for g in girders if g.name}
    notes += [Note((0, y), name, INK, (-1, 0)) for y, name in names.items()]
    for span, first in {girder.span: girder for girder in reversed(girders)}.items():
        is_rest = span == girders[-1].span and span < (bridge.span_count or 0)
        name = _("Span {number}").format(number=f"{span}–{bridge.span_count}" if is_rest else span)
        notes.append(Note((first.centre[0], first.centre[1] - first.width / 2), name, INK, (0, -1)))
    strokes = [mark for mark in marks if isinstance(mark, Stroke)]
    depth = max(girder.centre[1] for girder in girders) + _HEADING
    height_in = min(max(0.26 * depth, 0.7), max(0.2 * depth, 2.4), 8)
    return Sketch(strokes, False, _key(result, girders), notes=notes, height_in=height_in)
