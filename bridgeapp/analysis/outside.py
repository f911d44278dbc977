"""The chances of each level of a section's damage from outside, year by year."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cores import Tick, on_all_cores
from bridgeapp.analysis.memory import MEMORY
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.belief import Belief
from bridgeapp.model.deterioration.corroded_section import CorrodedSection
from bridgeapp.model.deterioration.course import Course
from bridgeapp.model.deterioration.damage import damage_scale
from bridgeapp.model.deterioration.treatments import Treatments, life_scores
from bridgeapp.model.probability.estimator import batch_means, binned
from bridgeapp.model.probability.streams import BATCHES, Block, blocks

_FACTOR, _UPDATED_FACTOR = 4, 8
"""On a run's samples: these are cheap, and worth less once a likelihood weights them."""


class Drawn(NamedTuple):
    points: Array
    weight: Array
    course: Course
    life_uniform: Array


@lru_cache(maxsize=16)
def drawn(belief: Belief, block: Block) -> Drawn:
    uniform = block.sobol("chloride", 2 + len(belief.corrosion.random), shuffled=True)
    points, weight = belief.tail_points(uniform[:, :-1])
    return Drawn(points, weight, belief.corrosion.course(points), uniform[:, -1])


@lru_cache(maxsize=8)
def _treated(belief: Belief, block: Block, works: Treatments, until: int) -> tuple[Course, Array]:
    _, weight, course, uniform = drawn(belief, block)
    if not works.has_lives:
        return course.treated(works, 0.0, until), weight
    scores, chances = life_scores(uniform)
    return course.treated(works, scores, until), weight * chances


class Outside(NamedTuple):
    belief: Belief
    treatments: Treatments
    section: CorrodedSection
    levels: int
    seed: int
    samples: int

    def chances(self, ages: list[int], until: int, tick: Tick) -> Array:
        """(ages, batches, levels). No age that is ever asked for lies beyond `until`."""
        samples = self.samples * (_UPDATED_FACTOR if self.belief.observations else _FACTOR)

        def compute(missing: list[int]) -> list[Array]:
            parts = (
                self._sums(block, missing, until, tick) for block in blocks(self.seed, samples)
            )
            sums = sum(parts, np.zeros(()))
            return list(batch_means(sums, sums.sum(axis=-1, keepdims=True)))

        return np.array(MEMORY.recall(self, ages, compute))

    def _sums(self, block: Block, ages: list[int], until: int, tick: Tick) -> Array:
        course, weight = _treated(self.belief, block, self.treatments, until)
        scale, batch = damage_scale(self.section), block.batch

        def at(age: int) -> Array:
            place = np.broadcast_to(scale.of(course, age) * (self.levels - 1), weight.shape)
            return binned(place, weight, batch, BATCHES, self.levels)

        return np.array(on_all_cores(at, ages, tick))
