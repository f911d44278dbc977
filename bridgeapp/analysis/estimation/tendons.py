"""The least tendons or strands that the code of its day allowed in a PC span."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from bridgeapp.analysis.estimation.brief import Brief
from bridgeapp.analysis.estimation.draft import Draft
from bridgeapp.analysis.estimation.midspan import girder_moments, sound_capacity_knm
from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.analysis.structure.design_loads import load_factors
from bridgeapp.analysis.structure.plausibility import MOST_MEAN_PRESTRESS
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.model.design.allowable_stress import decompression_knm
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.parameters import Parameters

_MOST = 100
"""Of the tendons in a girder, and of the strands in a row."""


def _steel_of(brief: Brief) -> usual.TendonSteel:
    if brief.kind != "post-tensioned-girder":
        return usual.PRETENSIONED_STRAND
    is_long = brief.length_m > usual.LONG_TENDON_SPAN_M
    has_strands = is_long and brief.year >= usual.STRAND_TENDONS_FROM_YEAR
    return usual.STRAND_TENDON if has_strands else usual.WIRE_TENDON


def _has_top_anchorages(brief: Brief) -> bool:
    if brief.length_m > usual.LONG_TENDON_SPAN_M:
        return brief.year <= usual.TOP_ANCHORAGES_TO_YEAR
    return brief.year <= usual.SHORT_SPAN_TOP_ANCHORAGES_TO_YEAR


def _layout(
    brief: Brief, anchorages: list[str | None], height_mm: float, depth_mm: float
) -> list[dict[str, Any]]:
    """The anchorage and the profile of each tendon. Known anchorages stay; None is open."""
    on_top = len(anchorages) // 2 * _has_top_anchorages(brief)
    ends = [known or ("top" if n < on_top else "end") for n, known in enumerate(anchorages)]
    places = np.linspace(*usual.TOP_ANCHORAGE_PLACES, ends.count("top")).tolist()
    depths = np.linspace(*usual.END_ANCHORAGE_DEPTHS, ends.count("end")).tolist()
    curve = [(x * brief.length_m, share * depth_mm) for x, share in usual.TENDON_CURVE]
    starts = [
        (places.pop() * brief.length_m, usual.TOP_ANCHORAGE_DEPTH_MM)
        if end == "top"
        else (0.0, depths.pop(0) * height_mm)
        for end in ends
    ]
    return [
        {"anchorage": end, "profile": [(round(x, 3), round(y, 1)) for x, y in (start, *curve)]}
        for end, start in zip(ends, starts, strict=True)
    ]


def settle_tendons(draft: Draft, brief: Brief, outline: Outline, parameters: Parameters) -> bool:
    """Settles the concrete and the prestressing. Returns whether the section allows the design."""
    has_ducts, steel = brief.kind == "post-tensioned-girder", _steel_of(brief)
    concrete = usual.POST_TENSIONED_CONCRETE_MPA if has_ducts else usual.PRETENSIONED_CONCRETE_MPA
    concrete = draft.settle("concrete.strength_mpa", concrete)
    draft.settle("concrete.cover_mm", usual.PC_COVER_MM)
    draft.settle("concrete.water_cement", usual.PC_WATER_CEMENT)
    strength = draft.settle("prestressing.strength_mpa", steel.strength_mpa)
    prestress = round(parameters.number("estimate.prestress_ratio") * strength, 1)
    draft.settle("prestressing.stress_mpa", prestress)
    draft.settle("prestressing.wires", steel.wires)
    draft.settle("prestressing.wire_diameter_mm", steel.diameter_mm)
    share, less = usual.PROPORTIONS[brief.kind].steel_depth
    if (depth := round(share * outline.height_mm - less, 1)) <= 0:
        return False
    old, kept = draft.original.tendons, draft.rows_with_a_known_value("tendons")
    # A row keeps its place, so that the next value typed beside it goes to the same tendon.
    through_kept = max(kept, default=0) + 1

    def lay(count: int) -> None:
        """Writes so many tendons, or so many strands in each row."""
        size = count if has_ducts else through_kept
        indices = [n if n in kept else None for n in range(size)]
        if has_ducts:
            known = [
                None if n is None else draft.known(("tendons", n, "anchorage")) for n in indices
            ]
            rows = _layout(brief, known, outline.height_mm, depth)
        else:
            draft.settle("prestressing.wires", count)
            rows = [{"bond": "pretensioned", "profile": [(0.0, depth)]} for _ in indices]
        taken = {old[n].name for n in kept}
        names = (f"{'C' if has_ducts else 'S'}{n}" for n in range(1, size + 1))
        free = iter([name for name in names if name not in taken])
        for index, row in zip(indices, rows, strict=True):
            row |= {"name": next(free)} if index is None else {}
        draft.settle_rows("tendons", list(zip(indices, rows, strict=True)))

    if (
        has_ducts
        and old
        and not any(draft.is_open(("tendons", n, "area_mm2")) for n in range(len(old)))
    ):
        lay(len(old))
        return True
    if not has_ducts and draft.known("prestressing.wires"):
        lay(draft.known("prestressing.wires"))
        return True
    least = max(through_kept, brief.least_tendons) if has_ducts else 1
    return _lay_least(draft, brief, lay, least, concrete, parameters)


def _lay_least(
    draft: Draft,
    brief: Brief,
    lay: Callable[[int], None],
    least: int,
    concrete_mpa: float,
    parameters: Parameters,
) -> bool:
    """Lays the fewest that leave no tension at the soffit, and carry the factored loads."""
    moments = girder_moments(draft.span(), parameters, brief.load)
    service = max(m.dead + m.live for m in moments)
    factored = max(load_factors(parameters).required(m.dead, m.live) for m in moments)
    count = least
    while count <= _MOST:
        lay(count)
        span = draft.span()
        section = section_at(span, MIDSPAN, parameters)
        forces = [(t.area_mm2 * t.prestress_mpa / 1e3, t.depth_mm) for t in section.tendons]
        force = float(sum(kn for kn, _ in forces))
        if 1e3 * force / section.outline.area_mm2 > MOST_MEAN_PRESTRESS * concrete_mpa:
            return False
        depth = float(sum(kn * mm for kn, mm in forces)) / force
        if (held := decompression_knm(section.outline, force, depth)) <= 0:
            return False
        if held >= service and sound_capacity_knm(span, parameters) >= factored:
            return True
        count = max(count + 1, math.floor(count * service / held))
    return False
