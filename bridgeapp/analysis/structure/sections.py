"""A span's cross-section at one place, as the model takes it."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure import curtailment
from bridgeapp.analysis.structure.curtailment import distance_m
from bridgeapp.model.structure.flexure import (
    ConcreteLaw,
    Section,
    Steel,
    SteelLaw,
    pannell_stress_mpa,
)
from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.stiffness import concrete_modulus_mpa
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Bars, Span, Tendon

_THICKEST_WIRE_MM, _THINNEST_STRAND_MM = 8.0, 9.3


@lru_cache(maxsize=1024)
def tendon_depth_mm(tendon: Tendon, at_m: float) -> float:
    """The depth of a tendon at this distance from the nearer support."""
    return float(np.interp(at_m, *np.transpose(tendon.profile)))


def tendon_depths(span: Span, position: float) -> list[tuple[Tendon, float]]:
    """The tendons that have started at this section, each with its depth in mm."""
    return [
        (tendon, tendon_depth_mm(tendon, distance_m(span, position)))
        for tendon in span.tendons
        if tendon.start_m <= distance_m(span, position)
    ]


def modulus_mpa(span: Span) -> float:
    """The concrete's modulus of elasticity: as entered, else from its strength."""
    return span.concrete.modulus_mpa or concrete_modulus_mpa(known(span.concrete.strength_mpa))[0]


def circle_mm2(diameter_mm: float) -> float:
    """The area of a round bar or wire."""
    return math.pi * diameter_mm**2 / 4


def row_mm2(row: Bars) -> float:
    """The area of a whole row of bars."""
    return known(row.count) * circle_mm2(row.diameter_mm)


def wire_or_strand(span: Span, for_wires: float, for_strands: float) -> float:
    """One of two values, as the diameter of the span's prestressing steel is a wire's or a
    strand's. A diameter between the two kinds gets a value between them.
    """
    diameters = _THICKEST_WIRE_MM, _THINNEST_STRAND_MM
    diameter = known(span.prestressing.wire_diameter_mm)
    return float(np.interp(diameter, diameters, (for_wires, for_strands)))


def tendon_mm2(span: Span, tendon: Tendon, parameters: Parameters) -> float:
    """The area of a whole tendon: its own, else that of the span's wires or strands."""
    if tendon.area_mm2:
        return tendon.area_mm2
    steel = span.prestressing
    solid = known(steel.wires) * circle_mm2(known(steel.wire_diameter_mm))
    if tendon.is_pretensioned:
        return solid * wire_or_strand(span, 1.0, parameters.number("steel.strand_fill"))
    return solid


def _tendon(
    span: Span, tendon: Tendon, position: float, depth_mm: float, parameters: Parameters
) -> Steel:
    number, steel = parameters.number, span.prestressing
    strength = tendon.strength_mpa or known(steel.strength_mpa)
    law = SteelLaw(
        modulus_mpa=number("steel.modulus_mpa"),
        yield_mpa=number("steel.yield_ratio") * strength,
        top_mpa=number("steel.top_ratio") * strength,
        top_strain=number("steel.top_strain"),
        rupture_strain=number("steel.rupture_strain"),
    )
    area = tendon_mm2(span, tendon, parameters)
    if tendon.is_pretensioned:
        transfer_m = curtailment.transfer_length_m(span, parameters)
        area *= curtailment.anchored_share(distance_m(span, position), tendon.start_m, transfer_m)
    transferred = curtailment.transferred_share(span, tendon, position, parameters)
    return Steel(depth_mm, area, law, transferred * (tendon.stress_mpa or known(steel.stress_mpa)))


def section_at(
    span: Span, position: float, parameters: Parameters, hogging: bool = False
) -> Section:
    """The cross-section with its tendons and bars, at a fraction of the span.

    Under a hogging moment the section is turned over, so that its top is in compression.
    Every complete row of bars is in it, with the area that counts there, which may be 0.
    """
    number, outline = parameters.number, Outline(span.outline_mm)
    strength, modulus = known(span.concrete.strength_mpa), number("steel.modulus_mpa")
    if hogging:
        outline = outline.flipped()

    def turned(depth_mm: float) -> float:
        return max(outline.height_mm - depth_mm, 1.0) if hogging else depth_mm

    placed = tendon_depths(span, position)
    tendons = [
        _tendon(span, tendon, position, turned(depth), parameters) for tendon, depth in placed
    ]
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
                row_mm2(row) * curtailment.row_share(span, row, position, hogging, parameters),
                SteelLaw(modulus, known(row.yield_mpa), known(row.yield_mpa), top_strain=0),
            )
            for row in span.complete_bars
        ),
    )


def held_by_bond(span: Span, position: float, section: Section, parameters: Parameters) -> Section:
    """The section as it resists bending, in which a strand within its transfer length would slip.

    Such a strand counts with the share of its area that it has of its prestress.
    """
    tendons = list(section.tendons)
    for j, (tendon, _) in enumerate(tendon_depths(span, position)):
        if (share := curtailment.transferred_share(span, tendon, position, parameters)) < 1:
            tendons[j] = replace(tendons[j], area_mm2=share * tendon_mm2(span, tendon, parameters))
    return replace(section, tendons=tuple(tendons))
