"""A section's failure probability, conditional on the state of its tendons and on its damage.

Damage here is that from chloride-induced and carbonation-induced corrosion, on a grid of nodes. The
estimates are batch means, and can be had under any load.
"""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cache import MEMORY
from bridgeapp.analysis.parallel import Tick, on_all_cores
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.capacity.samples import NODES, SectionSamples
from bridgeapp.model.probability.estimator import batch_means, quantities
from bridgeapp.model.probability.interpolation import between, interpolate_years
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.probability.streams import BATCHES, BLOCK_SIZE, blocks
from bridgeapp.model.tendons.tendon import CorrosionClock

UNKNOWN_DUCTS_FACTOR = 4
"""The factor on the sample size for a section with unknown ducts, whose COV is larger."""

_EXACT_NODES, _SAMPLED_NODES = 513, 49
"""The number of damage nodes where the ducts are known to be sound, and where they are sampled."""

section_samples = lru_cache(maxsize=UNKNOWN_DUCTS_FACTOR)(SectionSamples)


class Load(NamedTuple):
    """The loads on a section, and all else that changes its margin but not its samples."""

    margin: Margin
    bond: float
    """The fraction of its capacity that a section with a void keeps."""
    gain: float
    """The capacity that external tendons add."""


class ConditionalFailure:
    """One section's failure probability, given the tendons' corrosion age and the damage node."""

    def __init__(self, corroded: CorrodedSection, seed: int, samples: int) -> None:
        self._corroded, self._seed = corroded, seed
        self.samples = samples * (UNKNOWN_DUCTS_FACTOR if corroded.duct_prior else 1)
        self.nodes = _SAMPLED_NODES if corroded.is_random else _EXACT_NODES
        self.nodes = self.nodes if corroded.exposed_steel else 1
        self._known: dict[tuple[Load, bool, bool], dict[int, Array]] = {}

    def means(self, load: Load, inhibited: bool, ages: Ints, exact: bool, tick: Tick) -> Array:
        """Batch means of the failure probability and the estimator's other quantities.

        The shape is (ages on the ducts' corrosion clock, damage nodes, quantities, batches).
        `exact` computes every age instead of interpolating, which is quicker when there are few.
        """
        known = self._known.setdefault((load, inhibited, exact), {})
        if missing := [age for age in ages.tolist() if age not in known]:
            known.update(
                zip(missing, self._means(load, inhibited, missing, exact, tick), strict=True)
            )
        return np.array([known[age] for age in ages.tolist()])

    def grid(self, load: Load) -> Array:
        """The capacities on which samples are counted: with full bond, and then with a void."""
        return self._corroded.sound_capacity * np.r_[NODES, load.bond * NODES] + load.gain

    def capacity_probabilities(self, clocks: list[CorrosionClock], tick: Tick) -> Array:
        """The probability of each capacity of `grid`, as (clocks, damage nodes, capacities)."""
        sums = np.array([weights.sum(axis=1) for weights in self._sums(clocks, tick)])
        return np.asarray(sums / sums.sum(axis=-1, keepdims=True))

    def _means(
        self, load: Load, inhibited: bool, ages: list[int], exact: bool, tick: Tick
    ) -> Array:
        corroded = self._corroded
        if not corroded.is_random:
            return np.repeat(self._without_samples(load)[None], len(ages), axis=0)
        capacity = self.grid(load)
        table = np.c_[np.ones(len(capacity)), quantities(load.margin, capacity)]

        def evaluate(some: Sequence[int]) -> Array:
            found = self._sums([CorrosionClock(age, inhibited) for age in some], tick)
            sums = np.array([weights @ table for weights in found])
            return batch_means(sums[..., 1:], sums[..., :1]).swapaxes(-1, -2)

        if exact or not corroded.can_corrode:
            return self._refined(evaluate(ages))
        return self._refined(interpolate_years(evaluate, ages, corroded.kinks))

    def _refined(self, means: Array) -> Array:
        """The batch means, interpolated onto this section's damage nodes."""
        if self.nodes == 1:
            return means
        place = np.linspace(0, means.shape[1] - 1, self.nodes)
        below = np.minimum(place.astype(np.intp), means.shape[1] - 2)
        return between(means[:, below], means[:, below + 1], (place - below)[:, None, None])

    def _without_samples(self, load: Load) -> Array:
        found = quantities(load.margin, self.known_capacities(load))
        return np.repeat(found[..., None], BATCHES, axis=-1)

    def known_capacities(self, load: Load) -> Array:
        """The capacity at each damage node, of a section whose ducts add nothing random."""
        corroded = self._corroded
        capacity = np.array([corroded.sound_capacity])
        if corroded.exposed_steel:
            scale = damage_scale(corroded.without_ducts)
            capacity = np.linspace(scale.sound, scale.least, self.nodes)
        tendons = zip(corroded.ducts, corroded.section.tendons, strict=True)
        if corroded.web is None and any(duct.void and steel.is_bonded for duct, steel in tendons):
            capacity = load.bond * capacity
        return capacity + load.gain

    def _sums(self, clocks: list[CorrosionClock], tick: Tick) -> list[Array]:
        """The summed weights of the sampled capacities, for each state of the corrosion clock.

        A run with twice the samples goes on from the blocks of the one before.
        """
        inputs, half = (self._corroded, self._seed), self.samples // 2

        def compute(missing: list[CorrosionClock]) -> list[Array]:
            sums = {} if half % BLOCK_SIZE else MEMORY.known((*inputs, half), missing)
            afresh = [clock for clock in missing if clock not in sums]
            for block in blocks(self._seed, self.samples):
                if due := afresh if block.start < half else missing:
                    found = on_all_cores(section_samples(self._corroded, block).weights, due, tick)
                    sums |= {e: sums.get(e, 0) + part for e, part in zip(due, found, strict=True)}
            return [sums[clock] for clock in missing]

        return MEMORY.recall((*inputs, self.samples), clocks, compute)
