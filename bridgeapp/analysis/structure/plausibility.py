"""Inputs that are each valid, but together describe a structure that could not stand."""

from collections.abc import Iterator

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.analysis.structure.missing_data import needs_given_effects
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.messages import Message, message
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.provisional import assumed_steel
from bridgeapp.records.span import Check, Span

MOST_MEAN_PRESTRESS = 0.5
"""As a share of the concrete's strength."""
_HOGGING_ZONE = 0.15
"""The fraction of a continuous span, beside an inner support, in which moments mostly hog."""
_ROUNDING = 1.01
"""By this factor one size may exceed another only because either was rounded."""
_LEAST_SHARE_OF_OWN_WEIGHT = 0.9
_STRAND_SIZES_MM = (9.3, 9.5, 10.8, 11.1, 12.4, 12.7, 15.2, 15.7, 17.8, 19.3, 20.3, 21.8, 28.6)
"""The usual nominal diameters of strands, whose area is less than a circle's."""


def prestress_obstacle(span: Span, number: int, parameters: Parameters) -> Message | None:
    """Why the prestress of a span with all its steel entered cannot be right, if it cannot."""
    if not span.tendons:
        return None
    at, steel = f"spans.{number}.prestressing", span.prestressing
    if known(steel.stress_mpa) >= known(steel.strength_mpa):
        return message("prestress-too-high", f"{at}.stress_mpa", strength=known(steel.strength_mpa))
    section = section_at(span, MIDSPAN, parameters)
    force = sum(float(tendon.area_mm2 * tendon.prestress_mpa) for tendon in section.tendons)
    stress, strength = force / section.outline.area_mm2, known(span.concrete.strength_mpa)
    if stress > MOST_MEAN_PRESTRESS * strength:
        return message("crushed-by-prestress", at, stress=stress, strength=strength)
    return None


def hogging_obstacle(bridge: Bridge, number: int, check: Check, at: str) -> Message | None:
    """The refusal of a check beside an inner support that does not say which way it bends."""
    spans = bridge.spans
    if not spans[number - 1].continuous or check.hogging is not None:
        return None
    is_inner = [0 <= n < len(spans) and spans[n].continuous for n in (number - 2, number)]
    # A continuous span that is described alone may have an inner support at either end.
    at_start, at_end = is_inner if any(is_inner) else (True, True)
    distance = min(check.position if at_start else 1, 1 - check.position if at_end else 1)
    is_near = round(distance, 9) <= _HOGGING_ZONE
    return message("hogging-not-stated", f"{at}.hogging") if is_near else None


def _is_depth_estimated(bridge: Bridge, index: int) -> bool:
    """Whether an estimated span has its steel confirmed, but nothing that gives its depth."""
    span, at = bridge.spans[index], ("spans", index)
    if not span.designed_as or span.measured_depth_mm or assumed_steel(bridge, index):
        return False
    depths = [("outline_mm",), *(("bars", k, "depth_mm") for k in range(len(span.bars)))]
    return all(is_assumed(bridge, (*at, *field)) for field in depths)


def doubts(bridge: Bridge, number: int, parameters: Parameters) -> Iterator[Message]:
    """Contradictions in a span that still has a β, which then cannot show that it is safe."""
    span, at = bridge.spans[number - 1], f"spans.{number}"
    outline, spacing = Outline(span.outline_mm), span.girder_spacing_m or 0
    if _is_depth_estimated(bridge, number - 1):
        yield message("depth-unconfirmed", f"{at}.measured_depth_mm", span=number)
    if (size := span.prestressing.wire_diameter_mm) in _STRAND_SIZES_MM and any(
        not (tendon.is_pretensioned or tendon.area_mm2) for tendon in span.tendons
    ):
        solid = size * parameters.number("steel.strand_fill") ** 0.5
        field = f"{at}.prestressing.wire_diameter_mm"
        yield message("strand-as-wire", field, span=number, size=size, solid=solid)
    flange = max(width for _, width in span.outline_mm) / 1e3
    if span.girders != 1 and spacing and flange > _ROUNDING * spacing:
        sizes = {"flange": flange, "spacing": spacing}
        yield message("flange-too-wide", f"{at}.outline_mm", span=number, **sizes)
    ways = sum(filter(None, (span.footway_left_m, span.carriageway_m, span.footway_right_m)))
    width = max(ways, ((span.girders or 1) - 1) * spacing)
    if bridge.width_m and width > _ROUNDING * bridge.width_m:
        yield message("span-too-wide", "width_m", span=number, own=width, whole=bridge.width_m)
    length = span.length_m or 0
    if bridge.length_m and length > _ROUNDING * bridge.length_m:
        yield message("span-too-long", "length_m", span=number, own=length, whole=bridge.length_m)
    for k, check in enumerate(span.checks, 1):
        field = f"{at}.checks.{k}"
        if check.outdated:
            yield message("moments-outdated", field, span=number, girder=check.girder)
        elif check.dead_moment_knm is not None and not (needs_given_effects(span) or check.hogging):
            weight = outline.area_mm2 / 1e6 * parameters.number("loads.concrete_kn_m3")
            own = weight * length**2 * check.position * (1 - check.position) / 2
            if check.dead_moment_knm < _LEAST_SHARE_OF_OWN_WEIGHT * own:
                yield message(
                    "moment-under-own-weight", field, span=number, girder=check.girder, own=own
                )
