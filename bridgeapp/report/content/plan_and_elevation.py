"""A span's plan and its tendons' profiles, as line drawings."""

import math

from bridgeapp.messages.language import _
from bridgeapp.records.span import Span, Tendon
from bridgeapp.report.document.shapes import Point, Sketch, Stroke

_INK, _FAINT, _TENDON, _EXTERNAL = "#333333", "#999999", "#0072b2", "#d55e00"


def plan_sketch(span: Span) -> Sketch | None:
    """The bridge starts on the left, so G1 is at the top."""
    length, count = span.length_m, span.girders
    if length is None or count is None or (count > 1 and span.girder_spacing_m is None):
        return None
    slope = math.tan(math.radians(90 - (span.skew_deg or 90)))
    width = (count - 1) * (span.girder_spacing_m or 0)

    def at(along: float, across: float) -> Point:
        return along + slope * across, across

    strokes = []
    if span.carriageway_m:
        left, right = (width - span.carriageway_m) / 2, (width + span.carriageway_m) / 2
        corners = [at(0, left), at(length, left), at(length, right), at(0, right), at(0, left)]
        strokes.append(Stroke(corners, _FAINT, dashed=True))
    beams = span.cross_beams.count or 0
    for along in (length * n / (beams - 1) for n in range(beams)):
        strokes.append(Stroke([at(along, 0), at(along, width)], _FAINT))
    for n, name in enumerate(span.girder_names):
        across = n * (span.girder_spacing_m or 0)
        strokes.append(Stroke([at(0, across), at(length, across)], _INK, label=name))
    return Sketch(strokes, True, _("Plan; the carriageway is dashed."))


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
        Stroke([(half, 0), (0, 0), (0, height), (half, height)], _INK),
        Stroke([(half, 0), (half, height)], _FAINT, dashed=True),
    ]
    strokes += [
        Stroke([(0, b.depth_mm), (half, b.depth_mm)], _FAINT) for b in span.bars if b.depth_mm
    ]
    for tendon in span.tendons:
        colour = _EXTERNAL if tendon.bond == "external" else _TENDON
        strokes.append(
            Stroke(_half_profile(tendon, half), colour, tendon.bond != "grouted", tendon.name)
        )
    return Sketch(strokes, False, _("Support to midspan; depths are exaggerated."))
