"""Samples of the capacity of a section whose ducts are corroded or unknown."""

from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.probability.estimator import binned
from bridgeapp.model.probability.streams import BATCHES, Block
from bridgeapp.model.tendons.samples import TendonSamples, Wires
from bridgeapp.model.tendons.tendon import CorrosionClock

_SOUND_NODE = 320
NODES = (np.arange(369) / _SOUND_NODE) ** 2
"""The grid of capacities, as shares of the sound one, which is itself a node."""

_SOLVED_NODES, _BINNED_NODES = 5, 17
"""Grid nodes of the damage index. Between those solved, a sample's capacity is linear."""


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


class SectionSamples:
    """One block of samples of a section. Every corrosion clock uses the same random numbers."""

    def __init__(self, corroded: CorrodedSection, block: Block) -> None:
        self._corroded, self._batch = corroded, block.batch
        self.tendons = TendonSamples(
            corroded.section, corroded.ducts, corroded.tendon, corroded.duct_prior, block
        )
        self.unbonded = self.tendons.void & (corroded.web is None)
        """The samples that a void robs of bond, until they are re-grouted."""
        self._damage_causes = [(0.0, 0.0)]
        if corroded.exposed_steel:
            causes = damage_scale(corroded.without_ducts).causes(np.linspace(0, 1, _SOLVED_NODES))
            self._damage_causes = list(zip(*causes, strict=True))

    def at(self, clock: CorrosionClock) -> Capacities:
        """The samples' capacities when corrosion in the ducts has come this far."""
        wires = self.tendons.at(clock)
        solved = (
            self._corroded.capacity(wires.share, wires.rupture_strain, *n)
            for n in self._damage_causes
        )
        return Capacities(np.array(list(solved)), wires)

    def weights(self, clock: CorrosionClock) -> Array:
        """The samples' weights on the grid of capacities: of the bonded samples, then of the
        others.

        The shape is (damage nodes, batches, 2 · capacity nodes).
        """
        found = self.at(clock)
        capacity = found.bonded
        if self._corroded.exposed_steel:
            capacity = found.at(np.linspace(0, 1, _BINNED_NODES)[:, None])
        damage_nodes, sound = len(capacity), max(self._corroded.sound_capacity, 1e-9)
        row = (np.arange(damage_nodes)[:, None] * BATCHES + self._batch) * 2 + self.unbonded
        place = np.sqrt(np.maximum(capacity, 0) / sound) * _SOUND_NODE
        sums = binned(place, found.wires.weight, row, damage_nodes * BATCHES * 2, len(NODES))
        return sums.reshape(damage_nodes, BATCHES, -1)
