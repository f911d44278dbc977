"""The deck and the concrete section of an estimated span."""

import math

from bridgeapp.analysis.estimation.brief import Brief
from bridgeapp.analysis.estimation.draft import Draft
from bridgeapp.messages import InputError, message
from bridgeapp.model.design.allowable_stress import torsion_constant_mm4
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.design_kind import SLABS
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.sizes import Points, Sizes, outline_of, sizes_of

_MOST_GIRDERS, _LEAST_CARRIAGEWAY_M = 60, 1.0


def settle_deck(draft: Draft, brief: Brief, parameters: Parameters) -> float:
    """Settles the span's length, girders, carriageway and dead loads. Returns the spacing in m."""
    number, known = parameters.number, draft.known
    footways = (draft.original.footway_left_m or 0) + (draft.original.footway_right_m or 0)
    beside = footways + number("estimate.kerbs_m")
    count, spacing, outline = map(known, ("girders", "girder_spacing_m", "outline_mm"))
    widths = (
        brief.deck_width_m,
        count and spacing and count * spacing,
        draft.original.carriageway_m and draft.original.carriageway_m + beside,
    )
    if not (width := next(filter(None, widths), None)):
        raise InputError(message("estimate-needs-width", "width_m"))
    # A list often gives the width between the kerbs, which the deck cannot be narrower than.
    width = max(width, (known("carriageway_m") or 0) + footways)
    if count is None:
        about = spacing or usual.PROPORTIONS[brief.kind].spacing_m
        count = max(math.floor(round(width / about, 9) + 0.5), 2)
        if outline and not spacing:
            fitting = max(math.floor(round(1e3 * width / max(b for _, b in outline), 9)), 1)
            count = fitting if brief.kind in SLABS else min(count, fitting)
        count = max(count, brief.least_girders)
    is_narrow = not known("carriageway_m") and width - beside < _LEAST_CARRIAGEWAY_M - 1e-9
    if is_narrow or count > _MOST_GIRDERS:
        raise InputError(message("estimate-odd-width", "width_m", width=width))
    draft.settle("length_m", brief.length_m)
    draft.settle("girders", count)
    draft.settle("carriageway_m", round(width - beside, 3))
    draft.settle("pavement_mm", number("estimate.pavement_mm"))
    draft.settle("edge_load_kn_m", number("estimate.edge_load_kn_m"))
    return draft.settle("girder_spacing_m", math.floor(round(1e4 * width / count, 6)) / 1e4)


def usual_depth_mm(brief: Brief) -> float:
    """The overall depth that spans of this kind and length usually have."""
    sizes = usual.PROPORTIONS[brief.kind]
    depth = 1e3 * brief.length_m / sizes.span_over_depth + sizes.added_depth_mm
    return round(max(depth, sizes.least_depth_mm), 1)


def _outline(brief: Brief, depth: float, width: float) -> list[tuple[float, float]]:
    sizes = usual.PROPORTIONS[brief.kind]
    flange, (bulb_width, bulb_depth) = sizes.flange_mm, sizes.bulb_mm
    web = min(sizes.web_mm, width)
    if brief.kind in SLABS:
        if not flange or brief.length_m <= usual.SOLID_SLAB_TO_M or depth <= 2 * flange:
            return [(0, width), (depth, width)]
        web, bulb_width, bulb_depth = round(usual.HOLLOW_SLAB_WEBS * width, 1), width, flange
    if depth <= flange + bulb_depth:
        raise InputError(message("estimate-sizes-do-not-fit", "spans"))
    foot, bulb_width = round(depth - bulb_depth, 1), min(bulb_width, width)
    bulb = [(foot, bulb_width), (depth, bulb_width)] if bulb_depth else []
    return [(0, width), (flange, width), (flange, web), (foot, web), *bulb]


def _around_measured(points: list[tuple[float, float]], measured: Sizes) -> Points:
    """The usual outline, with the sizes that have been measured in place of its own."""
    if measured == Sizes():
        return tuple(points)
    if not (outline := outline_of(measured.over(sizes_of(points) or Sizes()), points[-1][0])):
        raise InputError(message("estimate-sizes-do-not-fit", "spans"))
    return outline


def slab_stiffness(
    strip: Outline, spacing_m: float, length_m: float, cross_beams: int
) -> dict[str, float]:
    """The fields that give a grillage of strips the stiffness of a slab.

    Each cross beam stands for the slab between two of them, and weighs nothing.
    """
    inertia = strip.inertia_mm4 / 1e12
    across = inertia / spacing_m * length_m / (cross_beams - 1)
    return _stiffness_fields(2 * inertia, across, 2 * across, 0.0)


def girder_stiffness(girder: Outline, parameters: Parameters) -> dict[str, float]:
    """The fields of a T-girder's torsion, and of cross beams of the usual proportions."""
    width, depth = 1e3 * usual.CROSS_BEAM_WIDTH_M, usual.CROSS_BEAM_DEPTH_SHARE * girder.height_mm
    beam = Outline(((0, width), (depth, width)))
    torsion, cross_torsion = (torsion_constant_mm4(part) / 1e12 for part in (girder, beam))
    weight = beam.area_mm2 / 1e6 * parameters.number("loads.concrete_kn_m3")
    return _stiffness_fields(torsion, beam.inertia_mm4 / 1e12, cross_torsion, weight)


def _stiffness_fields(*values: float) -> dict[str, float]:
    """To five significant digits, so that forms and files stay readable."""
    beams = (f"cross_beams.{name}" for name in ("inertia_m4", "torsion_m4", "weight_kn_m"))
    return {name: float(f"{v:.5g}") for name, v in zip(("torsion_m4", *beams), values, strict=True)}


def settle_section(
    draft: Draft, brief: Brief, depth_mm: float, spacing_m: float, parameters: Parameters
) -> Outline:
    """Settles one girder's outline and torsion constant, and the cross beams."""
    points = draft.known("outline_mm") or _around_measured(
        _outline(brief, depth_mm, round(1e3 * spacing_m, 1)), draft.original.measured
    )
    outline = Outline(tuple(draft.settle("outline_mm", points)))
    if brief.kind in SLABS:
        count = draft.settle("cross_beams.count", usual.SLAB_CROSS_BEAMS)
        stiffness = slab_stiffness(outline, spacing_m, brief.length_m, count)
    else:
        is_long = brief.length_m > usual.LONG_SPAN_FROM_M
        count = usual.LONG_SPAN_CROSS_BEAMS if is_long else usual.CROSS_BEAMS
        draft.settle("cross_beams.count", count)
        stiffness = girder_stiffness(outline, parameters)
    for name, value in stiffness.items():
        draft.settle(name, value)
    return outline
