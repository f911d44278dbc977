"""The state of a check in a given year, once the repairs up to then have been made."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.reliability.conditional_pf import Load
from bridgeapp.analysis.repairs.carbon_fibre import with_sheet
from bridgeapp.analysis.repairs.external_tendons import ExternalTendons
from bridgeapp.analysis.repairs.history import combined_effects, on_girder
from bridgeapp.analysis.repairs.load_limit import limited_live_effect
from bridgeapp.analysis.repairs.method import RepairEffects
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.repairs.replacement import new_capacity
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.model.interning import interned
from bridgeapp.model.tendons.regrouting import Grouting
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action


class RepairedState(NamedTuple):
    """A check's section, corrosion posterior, groutings, treatments and load after its repairs."""

    built: int
    corroded: CorrodedSection
    posterior: Posterior | None
    groutings: frozenset[Grouting]
    treatments: Treatments
    load: Load


_new_capacity = lru_cache(maxsize=1024)(new_capacity)


@lru_cache(maxsize=256)
def _before_any_fracture(corroded: CorrodedSection) -> CorrodedSection:
    """A section under an inhibitor that was applied before any wire was seen broken."""
    ducts = tuple(replace(duct, is_past_saving=False) for duct in corroded.ducts)
    return interned(replace(corroded, ducts=ducts))


class RepairedStates:
    """The repaired states of one bridge's checks, for any plan of repairs and any year."""

    def __init__(self, built: int, parameters: Parameters) -> None:
        self._built, self._parameters = built, parameters
        self._combined: dict[tuple[Action, ...], RepairEffects] = {}
        self._strengthened: dict[object, tuple[float, float]] = {}

    def at(self, check: PreparedCheck, planned: Sequence[Action], year: int) -> RepairedState:
        """The state of a check in one year, after the work done and planned up to then."""
        made = [work for work in (*check.repairs, *planned) if work.year <= year]
        own = self._effects(made, check.span, check.check.girder)
        if own.plies and year >= own.sheet_until:
            own = replace(own, plies=0)
        corroded, posterior = (
            (check.renewed, None) if own.is_replaced else (check.corroded, check.posterior)
        )
        groutings, bond = own.groutings if corroded.ducts else frozenset(), 1.0
        if corroded.ducts and not groutings:
            bond -= self._parameters.number("tendon.bond_loss")
        doses = [own.built + grouting.age for grouting in groutings if grouting.inhibitor]
        if doses and check.first_broken and max(doses) < check.first_broken:
            corroded = _before_any_fracture(corroded)
        margin, (gain, ratio) = check.margin, self._strengthening(check, made, own)
        if own.is_replaced:
            sound = corroded.sound_capacity
            gain += _new_capacity(margin, sound, check.target) - sound
        live = limited_live_effect(margin.live, own, check.located, self._parameters)
        if (ratio, live) != (1, margin.live):
            margin = replace(margin, dead=ratio * margin.dead, live=ratio * live)
        treatments, load = own.treatments if posterior else UNTREATED, Load(margin, bond, gain)
        return RepairedState(own.built, corroded, posterior, groutings, treatments, load)

    def _effects(self, made: Sequence[Action], span: int, girder: str) -> RepairEffects:
        own = tuple(on_girder(made, span, girder))
        if own not in self._combined:
            self._combined[own] = combined_effects(own, self._built, self._parameters)
        return self._combined[own]

    def _strengthening(
        self, check: PreparedCheck, made: Sequence[Action], own: RepairEffects
    ) -> tuple[float, float]:
        """The capacity that strengthening adds, and its factor on the load that a girder draws."""
        shared = [work for work in made if REPAIR_METHODS[work.kind].changes_load_sharing]
        girders = check.structure.girder_names if shared else []
        degrees = [self._effects(shared, check.span, girder).external_degree for girder in girders]
        plies = own.plies * check.is_sagging
        if not (plies or own.external_degree or any(degrees)):
            return 0.0, 1.0
        key = check.key, plies, own.external_degree, *degrees
        if key not in self._strengthened:
            tendons = ExternalTendons(check.structure, self._parameters)
            gain = tendons.gain(check.check, check.mode, own.external_degree)
            if plies:
                section = tendons.resistance(check.check, check.mode, own.external_degree).section
                dead, before = check.margin.dead, section.sound_capacity_knm()
                sheeted = with_sheet(section, check.structure, dead, plies, self._parameters)
                gain += max(sheeted.sound_capacity_knm() - before, 0.0)
            self._strengthened[key] = gain, tendons.load_ratio(check.effects, degrees)
        return self._strengthened[key]
