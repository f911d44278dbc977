"""A section's batch means under any load, by the state of its ducts and its damage from outside."""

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
"""Sections with unknown ducts scatter more, and take this many times the samples."""

_EXACT_LEVELS, _SAMPLED_LEVELS = 513, 49
"""Of damage from outside: where the ducts are known to be sound, and where they are sampled."""

section_samples = lru_cache(maxsize=UNKNOWN_DUCTS_FACTOR)(SectionSamples)


class Load(NamedTuple):
    """All that bears on a margin without changing a section's samples."""

    margin: Margin
    bond: float
    """The share of its capacity that a section with a void keeps."""
    gain: float
    """From external tendons."""


class ConditionalFailure:
    def __init__(self, corroded: CorrodedSection, seed: int, samples: int) -> None:
        self._corroded, self._seed = corroded, seed
        self.samples = samples * (UNKNOWN_DUCTS_FACTOR if corroded.duct_prior else 1)
        self.levels = _SAMPLED_LEVELS if corroded.is_random else _EXACT_LEVELS
        self.levels = self.levels if corroded.exposed_steel else 1
        self._known: dict[tuple[Load, bool, bool], dict[int, Array]] = {}

    def means(self, load: Load, inhibited: bool, ages: Ints, exact: bool, tick: Tick) -> Array:
        """(ages on the ducts' clock, levels, quantities, batches).

        `exact` computes every age instead of interpolating: quicker when there are few.
        """
        known = self._known.setdefault((load, inhibited, exact), {})
        if missing := [age for age in ages.tolist() if age not in known]:
            known.update(
                zip(missing, self._means(load, inhibited, missing, exact, tick), strict=True)
            )
        return np.array([known[age] for age in ages.tolist()])

    def _means(
        self, load: Load, inhibited: bool, ages: list[int], exact: bool, tick: Tick
    ) -> Array:
        corroded = self._corroded
        if not corroded.is_random:
            return np.repeat(self._without_samples(load)[None], len(ages), axis=0)
        capacity = corroded.sound_capacity * np.r_[NODES, load.bond * NODES] + load.gain
        table = np.c_[np.ones(len(capacity)), quantities(load.margin, capacity)]

        def evaluate(some: Sequence[int]) -> Array:
            found = self._sums([CorrosionClock(age, inhibited) for age in some], tick)
            sums = np.array([weights @ table for weights in found])
            return batch_means(sums[..., 1:], sums[..., :1]).swapaxes(-1, -2)

        if exact or not corroded.can_corrode:
            return self._refined(evaluate(ages))
        return self._refined(interpolate_years(evaluate, ages, corroded.kinks))

    def _refined(self, means: Array) -> Array:
        if self.levels == 1:
            return means
        place = np.linspace(0, means.shape[1] - 1, self.levels)
        below = np.minimum(place.astype(np.intp), means.shape[1] - 2)
        return between(means[:, below], means[:, below + 1], (place - below)[:, None, None])

    def _without_samples(self, load: Load) -> Array:
        corroded = self._corroded
        capacity = np.array([corroded.sound_capacity])
        if corroded.exposed_steel:
            scale = damage_scale(corroded.without_ducts)
            capacity = np.linspace(scale.sound, scale.least, self.levels)
        tendons = zip(corroded.ducts, corroded.section.tendons, strict=True)
        if corroded.web is None and any(duct.void and steel.is_bonded for duct, steel in tendons):
            capacity = load.bond * capacity
        return np.repeat(quantities(load.margin, capacity + load.gain)[..., None], BATCHES, axis=-1)

    def _sums(self, clocks: list[CorrosionClock], tick: Tick) -> list[Array]:
        """A run with twice the samples goes on from the blocks of the one before."""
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
