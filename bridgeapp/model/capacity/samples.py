"""Samples of the capacity of a section whose ducts are corroded or unknown."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection, SteelLeft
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


@lru_cache(maxsize=256)
def _left_at_solved_nodes(corroded: CorrodedSection) -> SteelLeft:
    if corroded.exposed_steel is None:
        return corroded.steel_left(np.zeros(1), np.zeros(1))
    return corroded.steel_left(*damage_scale(corroded).causes(np.linspace(0, 1, SOLVED_NODES)))


class SectionSamples:
    """One block of samples of a section. Every corrosion clock uses the same random numbers."""

    def __init__(self, corroded: CorrodedSection, block: Block) -> None:
        self._corroded = corroded.without_ducts
        self.tendons = TendonSamples(
            corroded.section, corroded.ducts, corroded.tendon, corroded.duct_prior, block
        )
        self.unbonded = self.tendons.void & (corroded.web is None)
        """The samples that a void robs of bond, until they are re-grouted."""

    def at(self, clock: CorrosionClock) -> Capacities:
        """The samples' capacities when corrosion in the ducts has come this far."""
        wires = self.tendons.at(clock)
        return Capacities(self._capacities(wires), wires)

    def _capacities(self, wires: Wires) -> Array:
        left = _left_at_solved_nodes(self._corroded)
        return self._corroded.capacities(wires.share, wires.rupture_strain, left)

    def tally(self, clock: CorrosionClock) -> Array:
        """The same capacities, as a listed tally."""
        wires = self.tendons.at(clock, by_wire=self._corroded.web is None)
        sound = max(self._corroded.sound_capacity, 1e-9)
        return listed(self._capacities(wires) / sound, wires.weight, self.unbonded)
