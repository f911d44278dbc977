"""An RC slab as engineers describe it, by thickness and bars per metre, and as strips."""

from dataclasses import dataclass
from typing import Any

from bridgeapp.analysis.estimation.geometry import slab_stiffness
from bridgeapp.messages import InputError, message
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.paths import Path, dotted, undotted
from bridgeapp.records.span import Span
from bridgeapp.services.span_design import Redesign, edited_and_redesigned, with_confirmed


@dataclass(frozen=True)
class Slab:
    """A solid slab's sizes. The diameter and depth of each row of bars are in the span's `bars`."""

    thickness_mm: float
    strip_m: float
    """The width of one of the strips that it is analysed as."""
    bars_per_m: tuple[float | None, ...]
    """For each row of bars."""


def slab_of(span: Span) -> Slab | None:
    """The span as a solid RC slab; None if it is not one, or has no section yet."""
    widths = {width for _, width in span.outline_mm}
    if span.kind != "rc-slab" or len(widths) != 1:
        return None
    strip = widths.pop() / 1e3
    per_m = tuple(row.count and round(row.count / strip, 2) for row in span.bars)
    return Slab(span.outline_mm[-1][0], strip, per_m)


def _slab(bridge: Bridge, index: int) -> Slab:
    if (slab := slab_of(bridge.spans[index])) is None:
        raise InputError(message("not-a-slab", dotted(("spans", index))))
    return slab


def bars_per_metre_entered(bridge: Bridge, index: int, row: int, per_m: float) -> Redesign:
    """The slab with so many bars per metre in one row, confirmed. Bars at 125 mm are 8."""
    path: Path = ("spans", index, "bars", row, "count")
    count = round(per_m * _slab(bridge, index).strip_m, 4)
    return edited_and_redesigned(with_confirmed(bridge, [path]), {path: count})


def thickness_entered(bridge: Bridge, index: int, thickness_mm: float) -> Redesign:
    """The slab with this thickness, confirmed.

    Bars whose depth is assumed keep their distance from the soffit, and the stiffness of the strips
    follows.
    """
    span, at = bridge.spans[index], ("spans", index)
    thickness_mm = parse_field(Span, "measured_depth_mm", thickness_mm)
    if span.designed_as and is_assumed(bridge, (*at, "outline_mm")):
        return edited_and_redesigned(bridge, {(*at, "measured_depth_mm"): thickness_mm})
    slab = _slab(bridge, index)
    points = ((0.0, 1e3 * slab.strip_m), (thickness_mm, 1e3 * slab.strip_m))
    changes: dict[Path, Any] = {(*at, "outline_mm"): points}
    for k, row in enumerate(span.bars):
        if row.depth_mm and is_assumed(bridge, path := (*at, "bars", k, "depth_mm")):
            changes[path] = row.depth_mm + thickness_mm - slab.thickness_mm
    if span.length_m and span.girder_spacing_m and span.cross_beams.count:
        sizes = span.girder_spacing_m, span.length_m, span.cross_beams.count
        stiffness = slab_stiffness(Outline(points), *sizes)
        changes |= {(*at, *undotted(name)): value for name, value in stiffness.items()}
    changes["assumed",] = list(with_confirmed(bridge, [(*at, "outline_mm")]).assumed)
    return edited_and_redesigned(bridge, changes)
