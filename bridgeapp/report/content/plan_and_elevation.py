"""A span's plan, and its tendons and bars in elevation, as dimensioned drawings."""

import math
from collections.abc import Iterator

from bridgeapp.messages.language import _
from bridgeapp.records.span import Span, Tendon
from bridgeapp.report.content import dimensions as look
from bridgeapp.report.content.dimensions import Guessed, across, figure, nothing_guessed
from bridgeapp.report.document.shapes import (
    CONCRETE,
    FAINT,
    INK,
    Dimension,
    Dot,
    Note,
    Point,
    Sketch,
    Stroke,
)

_MOST_BENDS = 40


def plan_sketch(span: Span, guessed: Guessed = nothing_guessed) -> Sketch | None:
    """A span in plan, in metres. The bridge starts on the left, so G1 is at the top."""
    if (length := span.length_m) is None or (deck := across(span)) is None:
        return None
    slope = math.tan(math.radians(90 - (span.skew_deg or 90)))

    def at(along: float, over: float) -> Point:
        return along + slope * over, over

    def strip(left: float, right: float) -> list[Point]:
        return [at(0, left), at(length, left), at(length, right), at(0, right)]

    strokes = [Stroke(strip(deck.left_edge, deck.right_edge), FAINT, fill=CONCRETE, weight=0.7)]
    for left, right in ((deck.left_footway, deck.left_kerb), (deck.right_kerb, deck.right_footway)):
        if span.carriageway_m and right > left:
            area = strip(left, right)
            strokes.append(Stroke(area, look.FOOTWAY_EDGE, fill=look.FOOTWAY, weight=0.6))
    for kerb in (deck.left_kerb, deck.right_kerb) if span.carriageway_m else ():
        strokes.append(Stroke([at(0, kerb), at(length, kerb)], FAINT, dashed=True, weight=0.7))
    if not span.is_drawn_as_slab:
        beams = span.cross_beams.count or 0
        for along in (length * n / (beams - 1) for n in range(beams)):
            strokes.append(Stroke([at(along, 0), at(along, deck.girders[-1])], INK, weight=0.6))
        for axis, name in zip(deck.girders, span.girder_names, strict=True):
            strokes.append(Stroke([at(0, axis), at(length, axis)], INK, label=name))
    foot, width = deck.right_edge, deck.right_edge - deck.left_edge
    is_width_guess = any(map(guessed, ("girders", "girder_spacing_m", "measured.flange_width_mm")))
    sizes = [Dimension(at(0, foot), at(length, foot), figure(1e3 * length, guessed("length_m")), 1)]
    if width:
        end = max(at(length, edge)[0] for edge in (deck.left_edge, foot))
        text = figure(1e3 * width, is_width_guess)
        sizes.append(Dimension((end, deck.left_edge), (end, foot), text, -1))
    skew = _("skew {angle:g}°").format(angle=span.skew_deg or 90)
    notes = [Note(at(length / 2, deck.left_edge), skew, side=(0, -1))] * (abs(slope) > 1e-9)
    return Sketch(strokes, True, _("Plan, from the start (mm)"), (), notes, sizes)


def _half_profile(tendon: Tendon, half_m: float) -> list[Point]:
    """Up to midspan, where it is cut off or to which it runs horizontally."""
    points = [point for point in tendon.profile if point[0] < half_m]
    beyond = tendon.profile[len(points) :]
    if not points or not beyond:
        return [*points, (half_m, (beyond or points[::-1])[0][1])]
    (x0, y0), (x1, y1) = points[-1], beyond[0]
    return [*points, (half_m, y0 + (y1 - y0) * (half_m - x0) / (x1 - x0))]


def _bars(span: Span, half_m: float, height_mm: float) -> Iterator[Stroke]:
    for row in span.bars:
        if row.depth_mm:
            start = min(row.from_m or 0, half_m)
            yield Stroke([(start, row.depth_mm), (half_m, row.depth_mm)], look.BAR)
    bent = span.bent_bars
    if bent.to_m and bent.spacing_mm and bent.angle_deg:
        low, high = 0.9 * height_mm, 0.1 * height_mm
        run = (low - high) / 1e3 / math.tan(math.radians(bent.angle_deg))
        for n in range(_MOST_BENDS):
            if (x := min(bent.to_m, half_m) - n * bent.spacing_mm / 1e3) >= run:
                yield Stroke([(x, low), (x - run, high)], look.BAR, weight=0.7)


def profile_sketch(span: Span, guessed: Guessed = nothing_guessed) -> Sketch | None:
    """The tendons and bars from the support to midspan: metres along, and mm down."""
    if span.length_m is None or not span.outline_mm:
        return None
    half, height = span.length_m / 2, span.outline_mm[-1][0]
    strokes = [
        Stroke([(half, 0), (0, 0), (0, height), (half, height)], FAINT, fill=CONCRETE, weight=0.7),
        Stroke([(half, -0.06 * height), (half, 1.06 * height)], INK, dashed=True, weight=0.7),
        *_bars(span, half, height),
    ]
    dots, notes = list[Dot](), list[Note]()
    for tendon in span.tendons:
        colour = look.TENDON if tendon.is_internal else look.EXTERNAL
        points = _half_profile(tendon, half)
        strokes.append(Stroke(points, colour, not tendon.is_bonded))
        dots += [Dot(points[0], colour, 0.14)] * (not tendon.is_pretensioned)
        is_on_top = tendon.anchorage == "top" and tendon.start_m > 0
        at, side = ((tendon.start_m, 0), (0, -1)) if is_on_top else (points[0], (-1, 0))
        notes.append(Note(at, tendon.name, colour, side))
    sizes = [
        Dimension((0, height), (half, height), figure(1e3 * half, guessed("length_m")), 1),
        Dimension((half, 0), (half, height), figure(height, guessed("measured_depth_mm")), -1),
    ]
    caption = _("Support to midspan, not to scale (mm)")
    return Sketch(strokes, False, caption, dots, notes, sizes, 1.6)
