"""A fibre sheet bonded to the soffit of a section that already carries its dead load."""

import math
from dataclasses import dataclass, replace

from bridgeapp.model.structure.flexure import Section, Steel, SteelLaw
from bridgeapp.model.structure.stiffness import cracked_axis_and_inertia


@dataclass(frozen=True)
class BondedSheet:
    """An elastic layer, which is lost when it peels from the concrete."""

    thickness_mm: float
    """Of all its plies."""
    modulus_mpa: float
    fracture_energy_n_mm: float

    @property
    def peeling_mpa(self) -> float:
        """The stress at which it peels off: √(2·Gf·E/t)."""
        return math.sqrt(2 * self.fracture_energy_n_mm * self.modulus_mpa / self.thickness_mm)

    def on(self, section: Section, strain_when_bonded: float) -> Section:
        """The section with the sheet over its soffit's width, as one more bonded tendon."""
        depth, width = section.outline.points_mm[-1]
        stress, strain = self.peeling_mpa, self.peeling_mpa / self.modulus_mpa
        law = SteelLaw(self.modulus_mpa, stress, stress, strain, rupture_strain=strain)
        sheet = Steel(depth, width * self.thickness_mm, law, -strain_when_bonded * self.modulus_mpa)
        return replace(section, tendons=(*section.tendons, sheet))


def soffit_strain(section: Section, concrete_modulus_mpa: float, moment_knm: float) -> float:
    """The elastic strain at the soffit under a moment; tension is positive.

    A reinforced section is cracked. One with bonded tendons is whole, and prestressed.
    """
    outline, moment = section.outline, 1e6 * moment_knm
    if section.bars and not any(tendon.is_bonded for tendon in section.tendons):
        axis, inertia = cracked_axis_and_inertia(section, concrete_modulus_mpa)
        return moment * (outline.height_mm - axis) / (inertia * concrete_modulus_mpa)
    force = sum(t.area_mm2 * t.prestress_mpa for t in section.tendons)
    relief = sum(
        t.area_mm2 * t.prestress_mpa * (t.depth_mm - outline.centroid_mm) for t in section.tendons
    )
    bending = (moment - relief) * (outline.height_mm - outline.centroid_mm) / outline.inertia_mm4
    return float(bending - force / outline.area_mm2) / concrete_modulus_mpa
