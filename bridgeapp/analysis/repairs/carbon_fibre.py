"""A carbon-fibre sheet bonded to the soffit, and the moment of resistance that it adds."""

import math
from dataclasses import dataclass, replace

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import Reach, RepairEffects, RepairMethod
from bridgeapp.analysis.structure.sections import modulus_mpa
from bridgeapp.messages import Message, message
from bridgeapp.model.structure.bonded_sheet import BondedSheet, soffit_strain
from bridgeapp.model.structure.flexure import Section
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import USUAL_PLIES, Action
from bridgeapp.records.span import Span


@dataclass(frozen=True)
class CarbonFibre(RepairMethod):
    """A sheet that takes the place of any earlier one, and counts until its life is over."""

    assumptions = ("assumed-cfrp",)
    unit = "ply-m2"
    strengthens = True
    life_parameter: str = "repair.cfrp_life_years"

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with this sheet on it."""
        until = action.year + math.ceil(parameters.number(self.life_parameter))
        return replace(before, plies=action.plies or USUAL_PLIES, sheet_until=until)

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The square metres of soffit, times the plies."""
        area = quantities.over_concrete_girders(bridge, action, quantities.soffit_m2)
        return area and area * (action.plies or USUAL_PLIES)

    def why_useless(self, reach: Reach) -> Message | None:
        """Why it cannot raise β, if it reaches no section in sagging."""
        useless = None if reach.has_sagging else message("useless-no-sagging")
        return super().why_useless(reach) or useless


def with_sheet(
    section: Section, span: Span, dead_knm: float, plies: int, parameters: Parameters
) -> Section:
    """A section in sagging, with a sheet that was bonded to it under this dead moment."""
    sheet = BondedSheet(
        thickness_mm=plies * parameters.number("repair.cfrp_ply_mm"),
        modulus_mpa=parameters.number("repair.cfrp_modulus_mpa"),
        fracture_energy_n_mm=parameters.number("repair.cfrp_fracture_energy_n_mm"),
    )
    return sheet.on(section, soffit_strain(section, modulus_mpa(span), dead_knm))
