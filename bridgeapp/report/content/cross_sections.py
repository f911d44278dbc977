"""A girder's cross-section with its tendons marked by level, as a description in mm."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from bridgeapp.analysis.results import DuctResult
from bridgeapp.analysis.structure.check_locations import END_QUARTER, START_QUARTER
from bridgeapp.analysis.structure.sections import tendon_depths
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import LEVELS, can_be_drilled
from bridgeapp.records.span import Side, Span
from bridgeapp.report.content import labels
from bridgeapp.report.document.shapes import SectionDrawing, TendonMark

LEVEL_COLOURS = ("#5cb87a", "#f3e37c", "#f5b041", "#e8743b", "#c0262d")
_PITCH = 2.3
"""Of tendons side by side, in radii."""


def section_drawing(
    span: Span, position: float, findings: dict[str, DuctResult] | None = None
) -> SectionDrawing | None:
    """A girder's cross-section at a fraction of the span.

    None when the span has no outline. `findings` is by tendon name.
    """
    if not span.outline_mm:
        return None
    right = [(width / 2, depth) for depth, width in span.outline_mm]
    marks: list[TendonMark] = []
    placed = tendon_depths(span, position) if span.length_m else []
    radius = 0.028 * span.outline_mm[-1][0] * math.sqrt(7 / max(len(placed), 7))
    placed = sorted(placed, key=lambda pair: pair[1])
    across, radius = _places_across(span, [depth for _tendon, depth in placed], radius)
    for (tendon, depth), x in zip(placed, across, strict=True):
        found = (findings or {}).get(tendon.name)
        state = _state(found) if found or can_be_drilled(tendon) else labels.choice(tendon.bond)
        label = tendon.name if findings is None else f"{tendon.name}: {state}"
        colour = LEVEL_COLOURS[LEVELS.index(found.level)] if found and found.level else None
        marks.append(TendonMark(x, depth, label, colour, bool(found and found.void)))
    caption = _("At {position:g} of the span. Depths are to scale; places across are not.")
    polygon = right + [(-x, depth) for x, depth in reversed(right)]
    return SectionDrawing(
        polygon, radius, marks, list(_bars(span, position)), caption.format(position=position)
    )


def _places_across(span: Span, depths: list[float], radius: float) -> tuple[list[float], float]:
    """Where tendons at these rising depths are drawn, and a radius at which they fit the concrete.

    Those that would overlap stand side by side, the first on the right, where the labels are.
    """
    rows: list[list[float]] = []
    for depth in depths:
        if rows and depth - rows[-1][0] < 2 * radius:
            rows[-1].append(depth)
        else:
            rows.append([depth])
    for row in (row for row in rows if len(row) > 1):
        width = float(np.interp(row[0], *np.transpose(span.outline_mm)))
        radius = min(radius, width / (_PITCH * len(row)))
    steps = [(len(row) - 1) / 2 - n for row in rows for n in range(len(row))]
    return [_PITCH * radius * step for step in steps], radius


def _bars(span: Span, position: float) -> Iterator[tuple[float, float, float]]:
    """Each bar that reaches this fraction of the span: across, depth and radius."""
    from_support_m = min(position, 1 - position) * span.length_m if span.length_m else math.inf
    for row in span.bars:
        if row.count and row.depth_mm and (row.from_m or 0) <= from_support_m:
            width = float(np.interp(row.depth_mm, *np.transpose(span.outline_mm)))
            for n in range(count := round(row.count)):
                yield 0.9 * width * ((n + 0.5) / count - 0.5), row.depth_mm, row.diameter_mm / 2


def findings_drawing(
    bridge: Bridge, span: int, girder: str, side: Side, ducts: Sequence[DuctResult]
) -> SectionDrawing | None:
    """The quarter point on this side, with what is known of its ducts."""
    here = {d.tendon: d for d in ducts if (d.span, d.girder, d.side) == (span, girder, side)}
    position = {"start": START_QUARTER, "end": END_QUARTER}[side]
    return section_drawing(bridge.spans[span - 1], position, here)


def _state(found: DuctResult | None) -> str:
    if found is None or (found.level is None and found.void is None):
        return _("not drilled")
    level = _("level unknown") if found.level is None else labels.choice(found.level)
    grout = {True: _("void"), False: _("grouted"), None: _("grout unknown")}[found.void]
    return f"{level}, {grout}"
