"""A span's plan and its tendons' profiles, as line drawings."""

import math

from bridgeapp.messages.language import _
from bridgeapp.records.span import Span, Tendon
from bridgeapp.report.document.shapes import FAINT, INK, Point, Sketch, Stroke

_TENDON, _EXTERNAL = "#0072b2", "#d55e00"
_FOOTWAY = "#009e73"
_HATCHES = 40


def plan_sketch(span: Span) -> Sketch | None:
    """The bridge starts on the left, so G1 is at the top."""
    length, count = span.length_m, span.girders
    if length is None or count is None or (count > 1 and span.girder_spacing_m is None):
        return None
    slope = math.tan(math.radians(90 - (span.skew_deg or 90)))
    width = (count - 1) * (span.girder_spacing_m or 0)

    def at(along: float, across: float) -> Point:
        return along + slope * across, across

    def strip(left: float, right: float) -> list[Point]:
        return [at(0, left), at(length, left), at(length, right), at(0, right), at(0, left)]

    strokes, caption = [], _("Plan; the carriageway is dashed.")
    if span.carriageway_m:
        left_m, right_m = span.footway_left_m or 0, span.footway_right_m or 0
        left_kerb = (width - span.carriageway_m + left_m - right_m) / 2
        right_kerb = left_kerb + span.carriageway_m
        for kerb, outward_m in ((left_kerb, -left_m), (right_kerb, right_m)):
            if outward_m:
                hatching = [
                    at(length * n / _HATCHES, kerb + n % 2 * outward_m) for n in range(_HATCHES + 1)
                ]
                strokes.append(Stroke(strip(kerb, kerb + outward_m) + hatching, _FOOTWAY))
                caption = _("Plan; the carriageway is dashed, footways green.")
        strokes.append(Stroke(strip(left_kerb, right_kerb), FAINT, dashed=True))
    beams = span.cross_beams.count or 0
    for along in (length * n / (beams - 1) for n in range(beams)):
        strokes.append(Stroke([at(along, 0), at(along, width)], FAINT))
    for n, name in enumerate(span.girder_names):
        across = n * (span.girder_spacing_m or 0)
        strokes.append(Stroke([at(0, across), at(length, across)], INK, label=name))
    return Sketch(strokes, True, caption)


def _half_profile(tendon: Tendon, half_m: float) -> list[Point]:
    """Up to midspan, where it is cut off or to which it runs horizontally."""
    points = [point for point in tendon.profile if point[0] < half_m]
    beyond = tendon.profile[len(points) :]
    if not points or not beyond:
        return [*points, (half_m, (beyond or points[::-1])[0][1])]
    (x0, y0), (x1, y1) = points[-1], beyond[0]
    return [*points, (half_m, y0 + (y1 - y0) * (half_m - x0) / (x1 - x0))]


def profile_sketch(span: Span) -> Sketch | None:
    if span.length_m is None or not span.outline_mm:
        return None
    half, height = span.length_m / 2, span.outline_mm[-1][0]
    strokes = [
        Stroke([(half, 0), (0, 0), (0, height), (half, height)], INK),
        Stroke([(half, 0), (half, height)], FAINT, dashed=True),
    ]
    strokes += [
        Stroke([(min(row.from_m or 0, half), row.depth_mm), (half, row.depth_mm)], FAINT)
        for row in span.bars
        if row.depth_mm
    ]
    for tendon in span.tendons:
        colour = _TENDON if tendon.is_internal else _EXTERNAL
        strokes.append(
            Stroke(_half_profile(tendon, half), colour, not tendon.is_bonded, tendon.name)
        )
    return Sketch(strokes, False, _("Support to midspan; depths are exaggerated."))
