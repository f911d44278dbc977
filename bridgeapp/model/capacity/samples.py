"""Samples of the capacity of a section whose ducts are corroded or unknown."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.capacity.tally import SOLVED_NODES, listed
from bridgeapp.model.probability.streams import Block
from bridgeapp.model.tendons.samples import TendonSamples, Wires
from bridgeapp.model.tendons.tendon import CorrosionClock


class Capacities(NamedTuple):
    """Samples of a section's capacity at each grid node of damage, and the wires behind them."""

    bonded: Array
    """(damage nodes, samples), with full bond."""
    wires: Wires

    def at(self, damage: Array) -> Array:
        """The capacities at this damage index, which is broadcast against the samples."""
        place = damage * (len(self.bonded) - 1)
        below = np.clip(place.astype(np.intp), 0, max(len(self.bonded) - 2, 0))
        rows = np.arange(self.bonded.shape[1])
        lower = self.bonded[below, rows]
        upper = self.bonded[np.minimum(below + 1, len(self.bonded) - 1), rows]
        return np.asarray(lower + (place - below) * (upper - lower))


class _DamagedSection:
    """A section at each solved node of the damage index, ready for any state of its wires."""

    def __init__(self, corroded: CorrodedSection) -> None:
        causes = np.zeros(1), np.zeros(1)
        if corroded.exposed_steel:
            causes = damage_scale(corroded).causes(np.linspace(0, 1, SOLVED_NODES))
        self._web, self._left = corroded.web, corroded.steel_left(*causes)
        steels = () if self._web else zip(self._left.tendons, self._left.bars, strict=True)
        self._sections = [corroded.section.thinned(*left) for left in steels]

    def capacities(self, wires: Wires) -> Array:
        """The capacity with full bond, as (damage nodes, samples)."""
        left = self._left
        if self._web:
            tendons = wires.share.sum(axis=2) * left.tendons[:, None]
            return self._web.capacity_kn(tendons, left.bars[:, None], left.stirrups[:, None])
        moments = [one.capacity_knm(wires.share, wires.rupture_strain) for one in self._sections]
        return left.moment[:, None] * moments


_damaged_section = lru_cache(maxsize=256)(_DamagedSection)


class SectionSamples:
    """One block of samples of a section. Every corrosion clock uses the same random numbers."""

    def __init__(self, corroded: CorrodedSection, block: Block) -> None:
        self._corroded, self._damaged = corroded, _damaged_section(corroded.without_ducts)
        self.tendons = TendonSamples(
            corroded.section, corroded.ducts, corroded.tendon, corroded.duct_prior, block
        )
        self.unbonded = self.tendons.void & (corroded.web is None)
        """The samples that a void robs of bond, until they are re-grouted."""

    def at(self, clock: CorrosionClock) -> Capacities:
        """The samples' capacities when corrosion in the ducts has come this far."""
        wires = self.tendons.at(clock)
        return Capacities(self._damaged.capacities(wires), wires)

    def tally(self, clock: CorrosionClock) -> Array:
        """The same capacities, as a listed tally."""
        wires = self.tendons.at(clock, by_wire=self._corroded.web is None)
        sound = max(self._corroded.without_ducts.sound_capacity, 1e-9)
        return listed(self._damaged.capacities(wires) / sound, wires.weight, self.unbonded)
