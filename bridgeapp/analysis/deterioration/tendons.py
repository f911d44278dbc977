"""Tendons and their ducts as the model of corrosion in grout voids takes them."""

from dataclasses import dataclass, replace
from typing import get_args

from bridgeapp.analysis.evidence.drillings import WORST, DrillingFindings, Finding
from bridgeapp.analysis.random_variables import known, variable
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.model.tendons.ducts import SOUND, Duct, DuctPrior
from bridgeapp.model.tendons.tendon import TendonModel
from bridgeapp.model.tendons.wires import DelayedFracture, PitShape
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import SIDES, Anchorage, Side, Span, Tendon

GRADES = (1, 2, 3, 4)
ANCHORAGES: tuple[Anchorage, ...] = get_args(Anchorage)
GROUTED = Duct(anchorage=0, void=False, level=SOUND, level_age=0, waiting_age=0)
_FRACTURE_SCALES = {
    "mean-stress": "tendon.fracture_scale_mpa",
    "peak-stress": "tendon.peak_fracture_scale_mpa",
}


def fracture_scale_name(parameters: Parameters) -> str:
    """The name of the parameter that is the Weibull scale under the fracture criterion in use."""
    return _FRACTURE_SCALES[str(parameters["tendon.fracture_criterion"].value)]


def tendon_model(span: Span, parameters: Parameters) -> TendonModel:
    """The model of corrosion and fracture of the wires in one span's tendons."""
    number, steel = parameters.number, span.prestressing
    pit_shape = None
    if parameters["tendon.fracture_criterion"].value == "peak-stress":
        pit_shape = PitShape(
            radius_mm=variable(parameters, "tendon.pit_radius_mm"),
            length_mm=variable(parameters, "tendon.pit_length_mm"),
            wire_diameter_mm=known(steel.wire_diameter_mm),
        )
    return TendonModel(
        wires=int(known(steel.wires)),
        grade_mix=tuple(parameters.numbers(f"tendon.wires_level_{n}") for n in GRADES),
        mass_loss_pct=tuple(number(f"tendon.mass_loss_grade_{n}_pct") for n in GRADES),
        mass_loss_scatter=variable(parameters, "tendon.mass_loss_scatter"),
        strength_scatter=variable(parameters, "tendon.strength_scatter"),
        elongation_scatter=variable(parameters, "tendon.elongation_scatter"),
        fracture=DelayedFracture(
            prestress_mpa=known(steel.stress_mpa),
            scale_mpa=number(fracture_scale_name(parameters)),
            shape=number("tendon.fracture_shape"),
            area_loss=tuple(number(f"tendon.area_loss_grade_{n}") for n in GRADES),
            area_loss_cap=number("tendon.area_loss_cap"),
            pits=int(number("tendon.pits")),
            pit_scatter=variable(parameters, "tendon.pit_scatter"),
            pit_shape=pit_shape,
        ),
        waiting_years=number("tendon.waiting_years"),
        least_growth_years=number("tendon.least_growth_years"),
    )


@dataclass(frozen=True)
class BridgeDucts:
    """The state of each of a bridge's ducts, drilled or not."""

    bridge: Bridge
    findings: DrillingFindings
    parameters: Parameters

    def duct(self, span: int, girder: str, side: Side, tendon: Tendon) -> Duct:
        """The state of one duct at one end of a girder, as far as drillings have shown it."""
        built, number = self.bridge.year_built, self.parameters.number
        assert built is not None
        anchorage = ANCHORAGES.index(tendon.anchorage)
        found = self.findings.by_place.get((span, girder, side, tendon.name), Finding())
        if found.level is None and (found.void is not False or found.last_void):
            age = int(number("undrilled.level_age_years"))
            waiting_age = min(self.findings.years) - built if self.findings.years else age
            # In a wet void even a sound tendon would not stay so.
            least = int(found.wet_since is not None)
            # Nobody saw the steel in it, though the void may have been filled since.
            void = True if found.last_void else None
            return Duct(anchorage, void, None, age, waiting_age, least_level=least)
        if found.level and found.level_year and found.first_corroded:
            # What is found under an inhibitor was there when it was applied.
            repairs, _ = work_done(self.bridge, self.findings, span, girder)
            doses = [repair.year for repair in repairs if repair.kind == "regrout-inhibitor"]
            ages = min([found.level_year, *doses]) - built, found.first_corroded - built
            return Duct(anchorage, found.void, found.level, *ages, found.broken_wires)
        if found.wet_since is not None and found.level_year is not None:
            age = found.level_year + int(number("tendon.onset_years")) - built
            return Duct(anchorage, found.void, 1, age, age, sound_before=True)
        return Duct(anchorage, found.void, SOUND, 0, 0)

    def unbonded_duct(self, span: int, girder: str, tendon: Tendon) -> Duct:
        """The state of an unbonded tendon, which is that of its worse side.

        A wire broken anywhere in such a tendon is lost everywhere. Unless found corroded it is
        taken as sound: the probabilities of voids are not meant for it.
        """
        ducts = [self.duct(span, girder, side, tendon) for side in SIDES]
        found = [replace(duct, void=False) for duct in ducts if duct.level]
        return max(found, key=lambda duct: (duct.level, duct.broken_wires), default=GROUTED)

    def duct_prior(self) -> DuctPrior:
        """The probabilities of voids and of tendon corrosion levels in the undrilled ducts.

        They are the prior ones, updated with the drillings of all spans.
        """
        number, site = self.parameters.number, self.bridge.site
        weight, void_probability = number("undrilled.prior_weight"), number("undrilled.void_chance")
        free_of_salt = (
            site.deicing_salt is False
            and site.coast_distance_km is not None
            and site.coast_distance_km > number("undrilled.salt_reach_km")
        )
        levels = {}
        for anchorage in ANCHORAGES:
            exposed = {"top": True, "end": False}[anchorage] and not free_of_salt
            share = number(
                "undrilled.corroded_exposed" if exposed else "undrilled.corroded_sheltered"
            )
            levels[anchorage] = [weight * (1 - share)] + [weight * share / WORST] * WORST
        grout = [weight * (1 - void_probability), weight * void_probability]
        anchorages = {
            (n, tendon.name): tendon.anchorage
            for n, span in enumerate(self.bridge.spans, 1)
            for tendon in span.tendons
        }
        unbonded = {
            (n, tendon.name)
            for n, span in enumerate(self.bridge.spans, 1)
            for tendon in span.tendons
            if not tendon.has_duct
        }
        for (span, _, _, tendon), found in self.findings.by_place.items():
            if (span, tendon) in unbonded:
                continue
            # A void that has since been filled still tells how the bridge was grouted.
            had_void = found.last_void is not None
            if found.void is not None:
                grout[had_void] += 1
            if had_void and found.level is not None and (span, tendon) in anchorages:
                levels[anchorages[span, tendon]][found.level] += 1
        return DuctPrior((grout[0], grout[1]), tuple(tuple(levels[a]) for a in ANCHORAGES))
