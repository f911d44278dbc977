"""A section with every mechanism that acts on it, and its capacity once they have."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.deterioration.course import Thinning
from bridgeapp.model.deterioration.ducts import SOUND, Duct, Population
from bridgeapp.model.deterioration.tendon import TendonModel
from bridgeapp.model.structure.flexure import Section
from bridgeapp.model.structure.shear import Web


@dataclass(frozen=True)
class Attack:
    """The steel of one section that corrosion from outside reaches."""

    is_prestressed: bool
    strength_loss: float
    diameter_mm: float
    """Of the outermost steel."""
    outermost: tuple[bool, ...]
    """By tendon."""
    fracturing: tuple[bool, ...]
    """By tendon: whether its fracture is taken from this model, for want of the wires' own."""
    most_fractured: float
    bars_mm: tuple[float, ...]
    stirrups_mm: float | None

    @property
    def thinning(self) -> Thinning:
        return Thinning(self.is_prestressed, self.strength_loss)


@dataclass(frozen=True)
class CorrodedSection:
    section: Section
    ducts: tuple[Duct, ...]
    """One for each of the section's tendons."""
    tendon: TendonModel | None
    """None when there is no tendon."""
    population: Population | None
    """None when nothing is unknown, so that other girders' findings leave this one alone."""
    attack: Attack | None = None
    web: Web | None = None
    """Given for shear, in kN. Without it the capacity is the moment, in kNm."""

    @cached_property
    def _hash(self) -> int:
        return hash((self.section, self.ducts, self.population, self.attack, self.web is None))

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def can_corrode(self) -> bool:
        """In its ducts."""
        return any(duct.level != SOUND for duct in self.ducts)

    @property
    def is_random(self) -> bool:
        """In its ducts."""
        return self.can_corrode or self.population is not None

    @cached_property
    def without_ducts(self) -> "CorrodedSection":
        """All that corrosion from outside depends on."""
        return replace(self, ducts=(), tendon=None, population=None)

    @property
    def kinks(self) -> set[int]:
        """The ages at which its capacity jumps or changes course."""
        corroding = [duct for duct in self.ducts if duct.level != SOUND]
        ages = {age for duct in corroding for age in (duct.level_age, duct.waiting_age)}
        return ages | {max(duct.level_age - 1, 0) for duct in corroding if duct.sound_before}

    @cached_property
    def sound_capacity(self) -> float:
        return self.web.sound_capacity_kn() if self.web else self.section.sound_capacity_knm()

    def thinned_capacity(self, loss: Array, fractured: Array) -> Array:
        """With sound ducts, after each loss from outside and share of the tendons fractured."""
        rupture = np.tile(self.section.rupture_strains[:, None], (len(loss), 1, 1))
        return self.capacity(np.ones_like(rupture), rupture, loss, fractured)

    def capacity(self, share: Array, rupture: Array, loss: Real, fractured: Real) -> Array:
        """With full bond. The wires are as `Section.capacity_knm` takes them."""
        section, attack, rows = self.section, self.attack, np.size(loss)
        tendons, bars = np.ones((rows, len(section.tendons))), np.ones((rows, len(section.bars)))
        stirrups: Real = 1.0
        if attack is not None:
            left = attack.thinning.strength_left
            outermost = np.atleast_1d(left(loss, attack.diameter_mm))
            if not (attack.is_prestressed or self.web):
                return outermost * section.capacity_knm(share, rupture)
            for j, diameter_mm in enumerate(attack.bars_mm):
                bars[:, j] = left(loss, diameter_mm)
            stirrups = left(loss, attack.stirrups_mm) if attack.stirrups_mm else 1.0
            if attack.is_prestressed:
                tendons[:, list(attack.outermost)] *= outermost[:, None]
                tendons[:, list(attack.fracturing)] *= 1 - np.reshape(fractured, (-1, 1))
                share = share * tendons[..., None]
        if self.web:
            bars = np.broadcast_to(bars, (len(share), bars.shape[1]))
            return self.web.capacity_kn(share.sum(axis=2), bars, stirrups)
        return section.with_bars_left(bars).capacity_knm(share, rupture)
