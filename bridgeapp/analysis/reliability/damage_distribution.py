"""The distribution of damage from chloride-induced and carbonation-induced corrosion."""

from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cache import SAMPLED
from bridgeapp.analysis.parallel import Tick, on_all_cores
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.propagation import CorrosionHistory
from bridgeapp.model.corrosion.treatments import Treatments, life_scores
from bridgeapp.model.probability.estimator import batch_means, binned
from bridgeapp.model.probability.streams import BATCHES, Block, blocks
from bridgeapp.model.sample_cache import sample_cache

_FACTOR, _UPDATED_FACTOR = 4, 8
"""Factors on a run's sample size, for the prior and for a posterior.

These samples are cheap, and worth less once a likelihood weights them.
"""


class Drawn(NamedTuple):
    """A block of weighted samples from the posterior of a span's corrosion model.

    `life_uniform` holds the uniform numbers that set the service lives of treatments.
    """

    points: Array
    weight: Array
    history: CorrosionHistory
    life_uniform: Array


@sample_cache(16)
def drawn(posterior: Posterior, block: Block) -> Drawn:
    """One block of samples from the posterior, with the corrosion history of each."""
    uniform = block.sobol("chloride", 2 + len(posterior.corrosion.random), shuffled=True)
    points, weight = posterior.tail_points(uniform[:, :-1])
    return Drawn(points, weight, posterior.corrosion.history(points), uniform[:, -1])


@sample_cache(8)
def treated_history(
    posterior: Posterior, block: Block, works: Treatments, until: int
) -> tuple[CorrosionHistory, Array]:
    """One block's corrosion history under these treatments, and the weight of each sample."""
    _, weight, history, uniform = drawn(posterior, block)
    if not works.has_lives:
        return history.treated(works, 0.0, until), weight
    scores, probabilities = life_scores(uniform)
    return history.treated(works, scores, until), weight * probabilities


class DamageDistribution(NamedTuple):
    """The distribution of one section's corrosion damage over a grid of nodes, by age."""

    posterior: Posterior
    treatments: Treatments
    section: CorrodedSection
    nodes: int
    seed: int
    samples: int

    def probabilities(self, ages: list[int], until: int, tick: Tick) -> Array:
        """The probability of each damage node, with shape (ages, batches, nodes).

        No age that is ever asked for may lie beyond `until`.
        """
        samples = self.samples * (_UPDATED_FACTOR if self.posterior.observations else _FACTOR)

        def compute(missing: list[int]) -> list[Array]:
            parts = (
                self._sums(block, missing, until, tick) for block in blocks(self.seed, samples)
            )
            sums = sum(parts, np.zeros(()))
            return list(batch_means(sums, sums.sum(axis=-1, keepdims=True)))

        return np.array(SAMPLED.recall(self, ages, compute))

    def _sums(self, block: Block, ages: list[int], until: int, tick: Tick) -> Array:
        history, weight = treated_history(self.posterior, block, self.treatments, until)
        scale, batch = damage_scale(self.section), block.batch

        def at(age: int) -> Array:
            place = np.broadcast_to(scale.of(history, age) * (self.nodes - 1), weight.shape)
            return binned(place, weight, batch, BATCHES, self.nodes)

        return np.array(on_all_cores(at, ages, tick))
