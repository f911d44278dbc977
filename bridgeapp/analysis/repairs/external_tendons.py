"""What external tendons do to a girder's resistance, and to the load that it draws.

After Oyama and others, section 3. Degree 1 is the prestress that cancels the stress at the soffit
under service load. A PC girder has cancelled its own, so there it is that of the live load.
"""

from dataclasses import dataclass, replace

import numpy as np

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import RepairEffects, RepairMethod
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.analysis.structure.sections import modulus_mpa, section_at
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.structure.influence import Effect, restiffened
from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.stiffness import cracked_inertia_mm4
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Check, Mode, Span, Tendon


class ExternalPrestressing(RepairMethod):
    """Tendons outside the section, which add capacity and stiffen an RC girder."""

    assumptions = ("assumed-external-tendons",)
    unit = "m"
    strengthens = changes_load_sharing = True

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with this degree of prestress added, up to a total of 1."""
        degree = min(before.external_degree + (action.degree or 1.0), 1.0)
        return replace(before, external_degree=degree)

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The metres of girder strengthened, times the degree."""
        metres = quantities.over_concrete_girders(bridge, action, quantities.girder_length_m)
        return metres and metres * (action.degree or 1)


@dataclass(frozen=True, eq=False)
class ExternalTendons:
    """The mechanics of external tendons on one span."""

    span: Span
    parameters: Parameters

    def _moments_knm(self, girder: str) -> list[float]:
        """A girder's dead and live moments: at midspan, else the largest that are given for it."""
        span = self.span
        if not missing_data.needs_given_effects(span) and not missing_data.missing_for_loads(
            span, 1
        ):
            effects = load_effects(span, girder, MIDSPAN, "moment", self.parameters)
            return [effect.value for effect in effects]
        given = (c.given("flexure").values() for c in span.checks if c.girder == girder)
        return max(([m or 0.0 for m in pair] for pair in given), key=sum, default=[0.0, 0.0])

    def resistance(self, check: Check, mode: Mode, degree: float) -> CorrodedSection:
        """The sound section with external tendons of this degree.

        The tendon runs from the centroid to a horizontal middle third.
        """
        span, number = self.span, self.parameters.number
        dead, live = self._moments_knm(check.girder) if degree and span.length_m else (0.0, 0.0)
        if moment := live + dead * span.is_reinforced:
            outline = Outline(span.outline_mm)
            height, turned = outline.height_mm, outline.flipped() if check.hogging else outline
            depth = max(number("strengthening.depth_share") * height, turned.centroid_mm)
            force = 1e6 * moment / (depth - turned.centroid_mm + turned.kern_mm)
            lowest = (known(span.length_m) / 3, height - depth if check.hogging else depth)
            strength = number("strengthening.strength_mpa")
            stress = number("strengthening.stress_share") * strength
            tendon = Tendon.model_construct(
                profile=((0.0, lowest[1] if check.hogging else outline.centroid_mm), lowest),
                bond="external",
                area_mm2=degree * force / stress,
                strength_mpa=strength,
                stress_mpa=stress,
            )
            span = span.model_copy(update={"tendons": (*span.tendons, tendon)})
        section = section_at(span, check.position, self.parameters, bool(check.hogging))
        return MODES[mode].resistance(span, check.position, section, self.parameters)

    def capacity(self, check: Check, mode: Mode, degree: float) -> float:
        """The capacity of the sound section with external tendons of this degree."""
        return self.resistance(check, mode, degree).sound_capacity

    def gain(self, check: Check, mode: Mode, degree: float) -> float:
        """The capacity that this degree adds to the sound section, which is never negative."""
        return max(self.capacity(check, mode, degree) - self.capacity(check, mode, 0.0), 0.0)

    @property
    def cracked_share(self) -> float:
        """The ratio of the cracked to the gross moment of inertia, at midspan."""
        section = section_at(self.span, MIDSPAN, self.parameters)
        cracked = cracked_inertia_mm4(section, modulus_mpa(self.span))
        return min(cracked / section.outline.inertia_mm4, 1.0)

    def loads(self, effects: list[Effect], degrees: Array) -> Array:
        """The load effects under each plan's degrees, with shape (plans, effects).

        A degree takes an RC girder's inertia from cracked to gross.
        """
        bending = self.cracked_share + degrees * (1 - self.cracked_share)
        cross = np.ones((len(degrees), effects[0].influence.deck.cross_beams))
        return restiffened(effects, bending, np.ones_like(bending), cross)

    def load_ratio(self, effects: tuple[Effect, Effect] | None, degrees: list[float]) -> float:
        """The ratio of a girder's load effect after strengthening to that before."""
        if effects is None or not self.span.is_reinforced or len(degrees) < 2 or not any(degrees):
            return 1.0
        before, after = self.loads(list(effects), np.outer([0, 1], degrees)).sum(axis=1)
        return float(after / before) if min(before, after) > 0 else 1.0
