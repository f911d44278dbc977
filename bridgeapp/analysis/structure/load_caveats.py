"""What must be said of a span whose load effects are computed."""

from collections.abc import Iterator

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure import check_locations, live_loads
from bridgeapp.analysis.structure.load_effects import (
    infill_mm,
    is_sharply_skew_slab,
    may_lose_torsion,
    section_loads,
)
from bridgeapp.messages import Message, message
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span

_TODAYS_LOADS = (None, "B", "A")
_SCALED_LOADS = ("T-13", "T-9", "T-12", "T-8")


def load_assumptions(span: Span, number: int) -> Iterator[Message]:
    """What its loads take for granted, for want of data."""
    at = f"spans.{number}"
    if span.skew_deg is None:
        yield message("assumed-square", f"{at}.skew_deg", span=number)
    if span.live_load is None:
        yield message("assumed-live-load", f"{at}.live_load", span=number)
    if (load := span.live_load) not in _TODAYS_LOADS:
        yield message("assumed-older-load", f"{at}.live_load", span=number, load=str(load))
    if load in _SCALED_LOADS:
        yield message("assumed-scaled-load", f"{at}.live_load", load=str(load))
    if span.footway_left_m is None and span.footway_right_m is None:
        yield message("assumed-no-footway", f"{at}.footway_left_m", span=number)
    if live_loads.roadway(span).footways:
        yield message("assumed-footway", span=number)
    if live_loads.spreads_wheels(span):
        yield message("assumed-wheel-spread", span=number)
    gap, thickness = map(round, infill_mm(span))
    if gap:
        yield message(
            "assumed-infill", f"{at}.outline_mm", span=number, gap=gap, thickness=thickness
        )
    if may_lose_torsion(span):
        yield message("assumed-skew-torsion", f"{at}.skew_deg", span=number)


def load_warnings(span: Span, number: int, parameters: Parameters) -> Iterator[Message]:
    """Where its load effects may mislead."""
    at = f"spans.{number}"
    if span.cross_beams.count == 2 and span.girders != 1:
        yield message("no-inner-cross-beam", f"{at}.cross_beams.count")
    if span.kind == "rc-slab" and span.girders == 1:
        yield message("slab-as-beam", f"{at}.girders")
    if is_sharply_skew_slab(span, parameters):
        limit = parameters.number("loads.skew_limit_deg")
        yield message("skew-slab", f"{at}.skew_deg", span=number, limit=limit)
    if overhang := _footway_overhang_m(span):
        field = f"{at}.footway_left_m" if span.footway_left_m else f"{at}.footway_right_m"
        yield message("footway-overhang", field, span=number, overhang=overhang)
    if not live_loads.takes_axles(span, parameters):
        ratio, girder = max(_axles_over_lane(span, parameters), default=(0.0, ""))
        if ratio > parameters.number("loads.axle_warning_ratio"):
            percent, field = round(100 * (ratio - 1)), f"{at}.length_m"
            yield message("t-load-would-govern", field, span=number, percent=percent, girder=girder)


def _footway_overhang_m(span: Span) -> float:
    """How far the footways reach past the concrete that is described, to 0.1 m."""
    roadway = live_loads.roadway(span)
    between = (known(span.girders) - 1) * (span.girder_spacing_m or 0)
    concrete = between + Outline(span.outline_mm).top_width_mm / 1e3
    return max(round((roadway.width_m - concrete) / 2, 1), 0) if roadway.footways else 0


def _computed_checks(span: Span, mode: Mode) -> list[Check]:
    """The sections whose effects in this mode come from the grillage."""
    if mode == "shear" and span.stirrups.legs is None:
        return []
    places = check_locations.STANDARD_PLACES
    positions = check_locations.near_supports(span) if mode == "shear" else places
    standard = (Check(girder=g, position=p) for g in span.girder_names for p in positions)
    return [c for c in span.checks or standard if c.is_in(mode) and None in c.given(mode).values()]


def _axles_over_lane(span: Span, parameters: Parameters) -> Iterator[tuple[float, str]]:
    """The T load's effect over the L load's, and the girder, at each section that is computed."""
    model = live_loads.live_load_of(span)
    forces: dict[Mode, live_loads.Force] = {"flexure": "moment", "shear": "shear"}
    for mode, force in forces.items():
        for check in _computed_checks(span, mode):
            by_axles, by_lane = (
                section_loads(
                    span, check.girder, check.position, force, parameters, (load,)
                ).traffic
                for load in (model.axles(span, parameters), model.lane(span, force, parameters))
            )
            if by_lane.value > 1e-6:
                yield by_axles.value / by_lane.value, check.girder
