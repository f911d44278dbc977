"""The least bars that the code of its day allowed in an RC slab or T-girder."""

import math
from typing import Any

from bridgeapp.analysis.estimation.brief import Brief
from bridgeapp.analysis.estimation.draft import Draft
from bridgeapp.analysis.estimation.midspan import girder_moments
from bridgeapp.analysis.structure.sections import circle_mm2
from bridgeapp.model.design.allowable_stress import CrackedDesign, least_bars
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.parameters import Parameters

_THINNEST_MM, _THICKEST_MM = 6.0, 51.0
"""The sizes in which bars are made."""


def soffit_to_bars_mm(draft: Draft, brief: Brief) -> float:
    """The height of the lowest layer of bars. A known cover moves it."""
    cover = draft.known("concrete.cover_mm") or usual.RC_COVER_MM
    return float(usual.PROPORTIONS[brief.kind].steel_depth[1] + cover - usual.RC_COVER_MM)


def settle_bars(draft: Draft, brief: Brief, outline: Outline, parameters: Parameters) -> bool:
    """Settles the concrete and the bars. Returns whether the section allows the design.

    Rows whose number and diameter are confirmed stay. One row of which they are not makes up what
    is still needed, and any further such row is designed as small as it can be.
    """
    strength = draft.settle("concrete.strength_mpa", brief.era.concrete_mpa)
    draft.settle("concrete.cover_mm", usual.RC_COVER_MM)
    draft.settle("concrete.water_cement", usual.RC_WATER_CEMENT)
    lowest = round(outline.height_mm - soffit_to_bars_mm(draft, brief), 1)
    if lowest <= 0:
        return False
    rows = [_Row(draft, n, lowest, brief, outline) for n in draft.rows_with_a_known_value("bars")]
    if len(rows) < max(len(draft.original.bars), 1) and all(row.is_counted for row in rows):
        rows.append(_Row(draft, None, lowest, brief, outline))
    fits = True
    if main := next((row for row in rows if not row.is_counted), None):
        moment = max(m.dead + m.live for m in girder_moments(draft.span(), parameters, brief.load))
        others = [row for row in rows if row is not main]
        design = main.design(moment, parameters)
        main.provide(design.area_mm2 - sum(r.area_mm2 * r.depth_mm / main.depth_mm for r in others))
        allowed = strength / parameters.number("estimate.concrete_safety")
        fits = design.concrete_mpa <= allowed and main.diameter_mm <= _THICKEST_MM
    if fits:
        kept = [row for row in rows if row.index is not None or row.is_needed]
        draft.settle_rows("bars", [(row.index, row.values()) for row in kept])
    return fits


class _Row:
    """One row of bars: what is confirmed of it, and the design of the rest."""

    def __init__(
        self, draft: Draft, index: int | None, lowest_mm: float, brief: Brief, outline: Outline
    ) -> None:
        self.index, self._brief, self._outline, self._lowest_mm = index, brief, outline, lowest_mm
        self._count, self._diameter_mm, self._depth_mm, yield_mpa = (
            None if index is None else draft.known(("bars", index, name))
            for name in ("count", "diameter_mm", "depth_mm", "yield_mpa")
        )
        self._yield_mpa = yield_mpa or brief.era.bar_yield_mpa
        self.is_counted = bool(self._count and self._diameter_mm)
        self.depth_mm = self._depth_mm or lowest_mm
        self.provide(0)
        self._rise_for(self.area_mm2)

    @property
    def area_mm2(self) -> float:
        return float(self.count * circle_mm2(self.diameter_mm))

    def _rise_for(self, area_mm2: float) -> bool:
        """Raises a T-girder's bars to the centre of as many layers as this area takes."""
        layers = math.ceil(max(area_mm2 - usual.ONE_LAYER_MM2, 0) / usual.FURTHER_LAYER_MM2)
        depth = round(max(self._lowest_mm - layers * usual.LAYER_RISE_MM, self._lowest_mm / 2), 1)
        if self._depth_mm or self._brief.kind == "rc-slab" or depth >= self.depth_mm:
            return False
        self.depth_mm = depth
        return True

    def design(self, moment_knm: float, parameters: Parameters) -> CrackedDesign:
        """The area that the whole section needs. Steel of another grade is allowed its share."""
        era, ratio = self._brief.era, parameters.number("rating.modular_ratio")
        allowed = era.allowed_bar_mpa * self._yield_mpa / era.bar_yield_mpa
        allowed = min(allowed, usual.ERAS[-1].allowed_bar_mpa)
        while True:
            found = least_bars(self._outline, self.depth_mm, moment_knm, allowed, ratio)
            if not self._rise_for(found.area_mm2):
                return found

    def provide(self, area_mm2: float) -> None:
        """Chooses whichever of the number and the diameter is open, to give at least this area."""
        self.is_needed, area_mm2 = area_mm2 > 0, max(area_mm2, 0)
        count: float = max(math.ceil(area_mm2 / circle_mm2(usual.GIRDER_BAR_MM)), 2)
        if self._brief.kind == "rc-slab":
            count = max(round(usual.SLAB_BARS_PER_M * self._outline.top_width_mm / 1e3, 4), 1)
        if self._diameter_mm:
            step = 100 if self._brief.kind == "rc-slab" else 1
            count = max(math.ceil(step * area_mm2 / circle_mm2(self._diameter_mm)) / step, 1)
        self.count = self._count or count
        least = math.ceil(10 * math.sqrt(4 * area_mm2 / self.count / math.pi)) / 10
        self.diameter_mm = self._diameter_mm or max(least, _THINNEST_MM)

    def values(self) -> dict[str, Any]:
        sizes = {"diameter_mm": self.diameter_mm, "count": self.count, "depth_mm": self.depth_mm}
        return sizes | {"yield_mpa": self._yield_mpa}
