"""The highway code's own check of a section: its factored loads, and its stress in service."""

from dataclasses import dataclass, replace

from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.stiffness import cracked_axis_and_inertia


@dataclass(frozen=True)
class LoadFactors:
    """The factors of the code's two combinations: on each load apart, and on both together."""

    dead: float
    live: float
    total: float

    def required(self, dead: float, live: float) -> float:
        """The resistance that meets both combinations."""
        return max(self.dead * dead + self.live * live, self.total * (dead + live))

    def rating_factor(self, resistance: float, dead: float, live: float) -> float | None:
        """The largest multiple of the live load that meets both combinations.

        It is 0 if the dead load alone fails one, and None without a live load.
        """
        if live <= 0:
            return None
        allowed = min((resistance - self.dead * dead) / self.live, resistance / self.total - dead)
        return max(allowed, 0.0) / live


def soffit_stress_mpa(section: Section, moment_knm: float) -> float:
    """The stress at the tension face of a prestressed gross section, with tension positive."""
    outline = section.outline
    modulus_mm3 = outline.kern_mm * outline.area_mm2
    decompression = sum(
        t.area_mm2 * t.prestress_mpa * (t.depth_mm - outline.centroid_mm + outline.kern_mm)
        for t in section.tendons
    )
    return float((1e6 * moment_knm - decompression) / modulus_mm3)


def bar_stress_mpa(section: Section, moment_knm: float, modular_ratio: float) -> float | None:
    """The stress in the deepest bars of the cracked elastic section. None if it has no bars."""
    bars = tuple(row for row in section.bars if row.area_mm2 > 0)
    if not bars:
        return None
    section, concrete = replace(section, bars=bars), float(bars[0].law.modulus_mpa) / modular_ratio
    axis_mm, inertia_mm4 = cracked_axis_and_inertia(section, concrete)
    arm_mm = max(float(row.depth_mm) for row in bars) - axis_mm
    return modular_ratio * 1e6 * moment_knm * arm_mm / inertia_mm4
