"""Samples of one check's capacity in one year, each with the inputs that gave it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.reliability.conditional_pf import UNKNOWN_DUCTS_FACTOR, section_samples
from bridgeapp.analysis.reliability.damage_distribution import drawn
from bridgeapp.analysis.reliability.repaired_state import RepairedState
from bridgeapp.analysis.reliability.simulation import Simulation
from bridgeapp.analysis.repairs.methods import INHIBITOR_LIFE
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.damage_index import damage_scale
from bridgeapp.model.probability.importance_factors import normal_scores
from bridgeapp.model.probability.streams import BLOCK_SIZE, Block, blocks, standard_normal
from bridgeapp.model.tendons.tendon import CorrosionClock

_TREATMENT_LIVES = "treatment-lives"


class Weighted(NamedTuple):
    """Weighted samples of a capacity, with the inputs that gave each."""

    capacity: Array
    weight: Array
    scores: dict[str, Array]
    """The standard normal value of each input in each sample, by the name of the input."""


def joint_samples(simulation: Simulation, found: RepairedState, year: int, tick: Tick) -> Weighted:
    """Samples of a check's capacity in one year, with their inputs and weights that add up to 1."""
    parts = list(_parts(simulation, found, year - found.built, tick))
    weight = np.concatenate([part.weight for part in parts])
    scores = {n: np.concatenate([p.scores[n] for p in parts]) for n in parts[0].scores}
    scores[INHIBITOR_LIFE] = normal_scores(scores[INHIBITOR_LIFE], weight)
    return Weighted(np.concatenate([p.capacity for p in parts]), weight / weight.sum(), scores)


def _parts(
    simulation: Simulation, found: RepairedState, age: int, tick: Tick
) -> Iterator[Weighted]:
    (probabilities,), load = simulation.clocks(found, [age]), found.load
    most = BLOCK_SIZE * (UNKNOWN_DUCTS_FACTOR if np.count_nonzero(probabilities) == 1 else 1)
    for block in blocks(
        simulation.seed, min(simulation.conditional_failure(found.corroded).samples, most)
    ):
        samples, damage = section_samples(found.corroded, block), _damage(found, block, age)
        for inhibited, clock in np.argwhere(probabilities).tolist():
            tick()
            at = samples.at(CorrosionClock(clock, bool(inhibited)))
            weight = at.wires.weight * damage.weight
            scores = samples.tendons.scores(at.wires, weight) | damage.scores
            scores[INHIBITOR_LIFE] = np.full(block.size, np.inf if inhibited else float(-clock))
            capacity = at.at(damage.capacity) * np.where(samples.unbonded, load.bond, 1)
            yield Weighted(capacity + load.gain, probabilities[inhibited, clock] * weight, scores)


def _damage(found: RepairedState, block: Block, age: int) -> Weighted:
    """Samples of the damage from chloride-induced and carbonation-induced corrosion.

    The damage index is held in the field `capacity`.
    """
    if found.posterior is None:
        return Weighted(np.zeros(block.size), np.ones(block.size), {})
    points, weight, history, uniform = drawn(found.posterior, block)
    corrosion, life = found.posterior.corrosion, standard_normal(uniform)
    if found.posterior.observations:
        points = points - np.average(points, 0, weight)
        points = points / np.sqrt(np.average(points**2, 0, weight) + 1e-12)
    names = (name if "." in name else f"{corrosion.GROUP}.{name}" for name in corrosion.random)
    scores = dict(zip(names, points.T, strict=True))
    scores |= {_TREATMENT_LIVES: life} if found.treatments.has_lives else {}
    history = history.treated(found.treatments, life, age)
    return Weighted(damage_scale(found.corroded.without_ducts).of(history, age), weight, scores)
