"""A section's failure probability, conditional on the state of its tendons and on its damage.

Damage here is that from chloride-induced and carbonation-induced corrosion, on a grid of nodes. The
estimates are batch means, and can be had under any load.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cache import SAMPLED, UNDER_LOAD
from bridgeapp.analysis.parallel import Tick, on_all_cores
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.capacity.samples import SectionSamples
from bridgeapp.model.capacity.tally import MOST_LISTED, NODES, joined, on_grid, summed
from bridgeapp.model.probability.estimator import batch_means, quantities
from bridgeapp.model.probability.interpolation import between, interpolate_years
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.probability.streams import BATCHES, BLOCK_SIZE, Block, blocks
from bridgeapp.model.sample_cache import sample_cache
from bridgeapp.model.tendons.tendon import CorrosionClock

UNKNOWN_DUCTS_FACTOR = 4
"""The factor on the sample size for a section with unknown ducts, whose COV is larger."""

_EXACT_NODES, _SAMPLED_NODES = 513, 49
"""The number of damage nodes where the ducts are known to be sound, and where they are sampled."""

_PILOT_SHARE, _LEAST_PILOT = 8, 512
"""A pilot run takes the first eighth of a section's samples, but never fewer than 512."""

section_samples = sample_cache(8)(SectionSamples)


def sample_count(corroded: CorrodedSection, samples: int, is_pilot: bool = False) -> int:
    """The number of samples that a section gets in a run of this size, or in its pilot.

    A pilot that would save little takes them all.
    """
    count = samples * (UNKNOWN_DUCTS_FACTOR if corroded.duct_prior else 1)
    if not (is_pilot and corroded.is_random and count >= 4 * _LEAST_PILOT):
        return count
    return max(count // _PILOT_SHARE // BATCHES * BATCHES, _LEAST_PILOT)


class Load(NamedTuple):
    """The loads on a section, and all else that changes its margin but not its samples."""

    margin: Margin
    bond: float
    """The fraction of its capacity that a section with a void keeps."""
    gain: float
    """The capacity that strengthening or a replacement adds."""


class ConditionalFailure:
    """One section's failure probability, given the tendons' corrosion age and the damage node."""

    def __init__(self, corroded: CorrodedSection, seed: int, samples: int) -> None:
        self._corroded, self._seed, self.samples = corroded, seed, samples
        self.nodes = _SAMPLED_NODES if corroded.is_random else _EXACT_NODES
        self.nodes = self.nodes if corroded.exposed_steel else 1

    def means(self, load: Load, inhibited: bool, ages: Ints, exact: bool, tick: Tick) -> Array:
        """Batch means of the failure probability and the estimator's other quantities.

        The shape is (ages on the ducts' corrosion clock, damage nodes, quantities, batches).
        `exact` computes every age instead of interpolating, which is quicker when there are few.
        """
        if not self._corroded.is_random:
            return np.repeat(self._without_samples(load)[None], len(ages), axis=0)
        inhibited &= self._corroded.can_be_saved

        def compute(missing: list[int]) -> list[Array]:
            return list(self._means(load, inhibited, missing, exact, tick))

        topic = self._corroded, self._seed, self.samples, load, inhibited, exact
        return self._refined(np.array(UNDER_LOAD.recall(topic, ages.tolist(), compute)))

    def grid(self, load: Load) -> Array:
        """The capacities on which samples are counted: with full bond, and then with a void."""
        return self._corroded.sound_capacity * np.append(NODES, load.bond * NODES) + load.gain

    def capacity_probabilities(self, clocks: list[CorrosionClock], tick: Tick) -> Array:
        """The probability of each capacity of `grid`, as (clocks, damage nodes, capacities)."""
        sums = np.array([on_grid(tally).sum(axis=1) for tally in self._tallies(clocks, tick)])
        return np.asarray(sums / sums.sum(axis=-1, keepdims=True))

    def _means(
        self, load: Load, inhibited: bool, ages: list[int], exact: bool, tick: Tick
    ) -> Array:
        corroded, capacity = self._corroded, self.grid(load)
        table = np.column_stack([np.ones(len(capacity)), quantities(load.margin, capacity)])

        def evaluate(some: Sequence[int]) -> Array:
            found = self._tallies([CorrosionClock(age, inhibited) for age in some], tick)
            sums = np.array([summed(tally, table) for tally in found])
            return batch_means(sums[..., 1:], sums[..., :1]).swapaxes(-1, -2)

        if exact or not corroded.can_corrode:
            return evaluate(ages)
        return interpolate_years(evaluate, ages, corroded.kinks)

    def _refined(self, means: Array) -> Array:
        """The batch means, interpolated onto this section's damage nodes."""
        if self.nodes == 1:
            return means
        place = np.linspace(0, means.shape[1] - 1, self.nodes)
        below = np.minimum(place.astype(np.intp), means.shape[1] - 2)
        return between(means, 1, np.array([below, below + 1]), place - below)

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

    def _tallies(self, clocks: list[CorrosionClock], tick: Tick) -> list[Array]:
        """The sampled capacities, for each state of the corrosion clock.

        A long run goes on from the blocks of one with half the samples.
        """
        inputs, half = (self._corroded, self._seed), self.samples // 2
        is_listed = self.samples <= MOST_LISTED

        def of_block(block: Block, due: list[CorrosionClock]) -> list[Array]:
            samples = section_samples(self._corroded, block)
            if is_listed:
                return on_all_cores(samples.tally, due, tick)
            return on_all_cores(lambda clock: on_grid(samples.tally(clock)), due, tick)

        def compute(missing: list[CorrosionClock]) -> list[Array]:
            known = {} if half % BLOCK_SIZE else SAMPLED.known((*inputs, half), missing)
            sums = {clock: own if is_listed else on_grid(own) for clock, own in known.items()}
            afresh = [clock for clock in missing if clock not in sums]
            for block in blocks(self._seed, self.samples):
                if due := afresh if block.start < half else missing:
                    for clock, part in zip(due, of_block(block, due), strict=True):
                        sums[clock] = joined(sums[clock], part) if clock in sums else part
            return [sums[clock] for clock in missing]

        return SAMPLED.recall((*inputs, self.samples), clocks, compute)
