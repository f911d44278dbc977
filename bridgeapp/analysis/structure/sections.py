"""A span's cross-section at one place, as the model takes it."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from bridgeapp.analysis.random_variables import known
from bridgeapp.model.structure.flexure import (
    ConcreteLaw,
    Section,
    Steel,
    SteelLaw,
    pannell_stress_mpa,
)
from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.shear import Web
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span, Tendon


def _distance_m(span: Span, position: float) -> float:
    return round(min(position, 1 - position) * known(span.length_m), 9)


@lru_cache(maxsize=1024)
def _depth_mm(tendon: Tendon, distance_m: float) -> float:
    return float(np.interp(distance_m, *np.transpose(tendon.profile)))


def tendon_depths(span: Span, position: float) -> list[tuple[Tendon, float]]:
    """The tendons that have started at this section, each with its depth in mm."""
    return [
        (tendon, _depth_mm(tendon, _distance_m(span, position)))
        for tendon in span.tendons
        if tendon.profile[0][0] <= _distance_m(span, position)
    ]


def modulus_mpa(span: Span) -> float:
    """The concrete's modulus of elasticity: as entered, else from its strength."""
    return span.concrete.modulus_mpa or concrete_modulus_mpa(known(span.concrete.strength_mpa))[0]


def _circle_mm2(diameter_mm: float) -> float:
    return math.pi * diameter_mm**2 / 4


def _tendon(span: Span, tendon: Tendon, depth_mm: float, parameters: Parameters) -> Steel:
    number, steel = parameters.number, span.prestressing
    strength = tendon.strength_mpa or known(steel.strength_mpa)
    law = SteelLaw(
        modulus_mpa=number("steel.modulus_mpa"),
        yield_mpa=number("steel.yield_ratio") * strength,
        top_mpa=number("steel.top_ratio") * strength,
        top_strain=number("steel.top_strain"),
        rupture_strain=number("steel.rupture_strain"),
    )
    area = tendon.area_mm2 or known(steel.wires) * _circle_mm2(known(steel.wire_diameter_mm))
    return Steel(depth_mm, area, law, tendon.stress_mpa or known(steel.stress_mpa))


def section_at(
    span: Span, position: float, parameters: Parameters, hogging: bool = False
) -> Section:
    """The cross-section with its tendons and bars, at a fraction of the span.

    Under a hogging moment the section is turned over, so that its top is in compression.
    """
    number, outline = parameters.number, Outline(span.outline_mm)
    strength, modulus = known(span.concrete.strength_mpa), number("steel.modulus_mpa")
    if hogging:
        outline = outline.flipped()

    def turned(depth_mm: float) -> float:
        return max(outline.height_mm - depth_mm, 1.0) if hogging else depth_mm

    placed = tendon_depths(span, position)
    tendons = [_tendon(span, tendon, turned(depth), parameters) for tendon, depth in placed]
    free = [j for j, (tendon, _) in enumerate(placed) if not tendon.is_bonded]
    for j in free:
        together = replace(tendons[j], area_mm2=sum(tendons[k].area_mm2 for k in free))
        stress = pannell_stress_mpa(
            together, strength, outline.top_width_mm, 1e3 * known(span.length_m)
        )
        tendons[j] = replace(tendons[j], unbonded_mpa=stress)
    return Section(
        outline=outline,
        concrete=ConcreteLaw(
            stress_mpa=number("concrete.strength_factor") * strength,
            peak_strain=number("concrete.peak_strain"),
            crushing_strain=number("concrete.crushing_strain"),
        ),
        tendons=tuple(tendons),
        bars=tuple(
            Steel(
                turned(known(row.depth_mm)),
                known(row.count) * _circle_mm2(row.diameter_mm),
                SteelLaw(modulus, known(row.yield_mpa), known(row.yield_mpa), top_strain=0),
            )
            for row in span.bars
            if row.is_complete
        ),
    )


def web_at(span: Span, position: float, section: Section) -> Web:
    """The web that resists shear at one section, with its stirrups and its tendons' slopes.

    At a kink in a tendon's profile, the slope that lifts less counts.
    """
    stirrups, force = span.stirrups, 0.0
    if stirrups.legs:
        area = stirrups.legs * _circle_mm2(known(stirrups.diameter_mm))
        force = area * known(stirrups.yield_mpa) / known(stirrups.spacing_mm)

    def slope(tendon: Tendon) -> float:
        at = _distance_m(span, position)
        depths = [_depth_mm(tendon, at + offset_m) for offset_m in (-1e-3, 0, 1e-3)]
        before, after = np.diff(depths).round(9)
        return float(after if at <= tendon.profile[0][0] else min(before, after))

    slopes = tuple(slope(tendon) for tendon, _ in tendon_depths(span, position))
    return Web(section, known(span.concrete.strength_mpa), force, slopes)
