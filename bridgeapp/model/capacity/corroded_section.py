"""A section with every mechanism that acts on it, and its capacity once they have."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.laws import SectionLoss
from bridgeapp.model.interning import hashed_once, interned
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.shear import Web
from bridgeapp.model.tendons.ducts import SOUND, Duct, DuctPrior
from bridgeapp.model.tendons.tendon import TendonModel


@dataclass(frozen=True)
class ExposedSteel:
    """The steel of one section that chloride-induced and carbonation-induced corrosion reach."""

    is_prestressed: bool
    strength_loss: float
    """The mean loss of strength for each loss of mass, of the outermost steel."""
    bar_strength_loss: float
    """The same, of the bars and stirrups. It differs only in a prestressed girder."""
    diameter_mm: float
    """The diameter of the outermost steel."""
    outermost: tuple[bool, ...]
    """By tendon."""
    fracturing: tuple[bool, ...]
    """By tendon: whether its fracture is taken from this model, for want of the wires' own."""
    most_fractured: float
    bars_mm: tuple[float, ...]
    stirrups_mm: float | None

    @property
    def section_loss(self) -> SectionLoss:
        """The relation of corrosion loss to section loss and strength for the outermost steel."""
        return SectionLoss(self.is_prestressed, self.strength_loss)

    @property
    def bar_section_loss(self) -> SectionLoss:
        """The same relation for the bars and stirrups."""
        return SectionLoss(self.is_prestressed, self.bar_strength_loss)

    @property
    def exhausting_loss(self) -> float:
        """The corrosion loss in mg/cm² beyond which none of this steel loses any more strength."""
        thickest_bar_mm = max((self.stirrups_mm or 0, *self.bars_mm))
        return max(
            self.section_loss.exhausting_loss(self.diameter_mm),
            self.bar_section_loss.exhausting_loss(thickest_bar_mm),
        )


class SteelLeft(NamedTuple):
    """The fractions of their strength that corrosion under the cover leaves, by case."""

    tendons: Array
    bars: Array
    stirrups: Array
    moment: Array
    """Of a reinforced section in flexure, whose model takes the loss off the moment itself."""


@hashed_once
@dataclass(frozen=True)
class CorrodedSection:
    """A cross-section with the state of its ducts and the steel that corrodes under its cover."""

    section: Section
    ducts: tuple[Duct, ...]
    """One for each of the section's tendons."""
    tendon: TendonModel | None
    """None when there is no tendon."""
    duct_prior: DuctPrior | None
    """None when nothing is unknown, so that other girders' findings leave this one alone."""
    exposed_steel: ExposedSteel | None = None
    web: Web | None = None
    """Given for shear, in kN. Without it the capacity is the moment, in kNm."""

    @cached_property
    def can_corrode(self) -> bool:
        """Whether any tendon is, or may be, corroded in its duct."""
        return any(duct.level != SOUND for duct in self.ducts)

    @cached_property
    def can_be_saved(self) -> bool:
        """Whether an inhibitor may keep any wire from breaking that is over its threshold."""
        return any(duct.level != SOUND and not duct.is_past_saving for duct in self.ducts)

    @property
    def is_random(self) -> bool:
        """Whether the state of its ducts makes the capacity random."""
        return self.can_corrode or self.duct_prior is not None

    @cached_property
    def without_ducts(self) -> "CorrodedSection":
        """The section without its ducts: all that chloride-induced and carbonation-induced
        corrosion depend on.
        """
        return interned(replace(self, ducts=(), tendon=None, duct_prior=None))

    @cached_property
    def kinks(self) -> set[int]:
        """The ages at which its capacity jumps or changes course."""
        corroding = [duct for duct in self.ducts if duct.level != SOUND]
        ages = {age for duct in corroding for age in (duct.level_age, duct.waiting_age)}
        return ages | {max(duct.level_age - 1, 0) for duct in corroding if duct.sound_before}

    @cached_property
    def sound_capacity(self) -> float:
        """The capacity without any corrosion: shear in kN, or moment in kNm."""
        return self.web.sound_capacity_kn() if self.web else self.section.sound_capacity_knm()

    def steel_left(self, loss: Array, fractured: Array) -> SteelLeft:
        """What is left after each corrosion loss and fraction of tendons fractured."""
        section, exposed_steel, whole = self.section, self.exposed_steel, np.ones(len(loss))
        tendons, bars = (np.ones((len(loss), len(s))) for s in (section.tendons, section.bars))
        if exposed_steel is None:
            return SteelLeft(tendons, bars, whole, whole)
        outermost = exposed_steel.section_loss.strength_left(loss, exposed_steel.diameter_mm)
        if not (exposed_steel.is_prestressed or self.web):
            return SteelLeft(tendons, bars, whole, outermost)
        left = exposed_steel.bar_section_loss.strength_left
        for j, diameter_mm in enumerate(exposed_steel.bars_mm):
            bars[:, j] = left(loss, diameter_mm)
        stirrups = left(loss, exposed_steel.stirrups_mm) if exposed_steel.stirrups_mm else whole
        if exposed_steel.is_prestressed:
            tendons[:, list(exposed_steel.outermost)] *= outermost[:, None]
            tendons[:, list(exposed_steel.fracturing)] *= 1 - fractured[:, None]
        return SteelLeft(tendons, bars, stirrups, whole)

    def capacities(self, share: Array, rupture: Array, left: SteelLeft) -> Array:
        """The capacity with full bond, as (cases of the steel left, samples).

        The wires are as `Section.capacity_knm` takes them.
        """
        if self.web:
            tendons = share.sum(axis=2) * left.tendons[:, None]
            return self.web.capacity_kn(tendons, left.bars[:, None], left.stirrups[:, None])
        steel = np.concatenate([left.tendons, left.bars], axis=1)
        return left.moment[:, None] * self.section.capacities_knm(share, rupture, steel)

    def thinned_capacity(self, loss: Array, fractured: Array) -> Array:
        """The capacity with sound ducts, after each corrosion loss and fraction of tendons
        fractured.
        """
        rupture = self.section.rupture_strains.reshape(1, -1, 1)
        return self.capacities(np.ones_like(rupture), rupture, self.steel_left(loss, fractured))[
            :, 0
        ]
