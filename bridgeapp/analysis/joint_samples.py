"""Samples of one check's capacity in one year, each with the inputs that gave it."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cores import Tick
from bridgeapp.analysis.outside import drawn
from bridgeapp.analysis.response import UNKNOWN_DUCTS_FACTOR, section_samples
from bridgeapp.analysis.simulation import INHIBITOR_LIFE, Simulation
from bridgeapp.analysis.standing import Standing
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.damage import damage_scale
from bridgeapp.model.deterioration.tendon import Exposure
from bridgeapp.model.probability.importance import normal_scores
from bridgeapp.model.probability.streams import BLOCK_SIZE, Block, blocks, standard_normal

_TREATMENT_LIVES = "treatment-lives"


class Weighted(NamedTuple):
    capacity: Array
    weight: Array
    scores: dict[str, Array]
    """By input, as standard normal numbers."""


def joint_samples(simulation: Simulation, found: Standing, year: int, tick: Tick) -> Weighted:
    """Their weights add up to 1."""
    parts = list(_parts(simulation, found, year - found.built, tick))
    weight = np.concatenate([part.weight for part in parts])
    scores = {n: np.concatenate([p.scores[n] for p in parts]) for n in parts[0].scores}
    scores[INHIBITOR_LIFE] = normal_scores(scores[INHIBITOR_LIFE], weight)
    return Weighted(np.concatenate([p.capacity for p in parts]), weight / weight.sum(), scores)


def _parts(simulation: Simulation, found: Standing, age: int, tick: Tick) -> Iterator[Weighted]:
    (chances,), load = simulation.exposures(found, [age]), found.load
    most = BLOCK_SIZE * (UNKNOWN_DUCTS_FACTOR if np.count_nonzero(chances) == 1 else 1)
    for block in blocks(simulation.seed, min(simulation.response(found.corroded).samples, most)):
        samples, outside = section_samples(found.corroded, block), _damage(found, block, age)
        for inhibited, clock in np.argwhere(chances).tolist():
            tick()
            at = samples.at(Exposure(clock, bool(inhibited)))
            weight = at.wires.weight * outside.weight
            scores = samples.tendons.scores(at.wires, weight) | outside.scores
            scores[INHIBITOR_LIFE] = np.full(block.size, np.inf if inhibited else float(-clock))
            capacity = at.at(outside.capacity) * np.where(samples.unbonded, load.bond, 1)
            yield Weighted(capacity + load.gain, chances[inhibited, clock] * weight, scores)


def _damage(found: Standing, block: Block, age: int) -> Weighted:
    """From outside, in place of a capacity."""
    if found.belief is None:
        return Weighted(np.zeros(block.size), np.ones(block.size), {})
    points, weight, course, uniform = drawn(found.belief, block)
    corrosion, life = found.belief.corrosion, standard_normal(uniform)
    if found.belief.observations:
        points = points - np.average(points, 0, weight)
        points = points / np.sqrt(np.average(points**2, 0, weight) + 1e-12)
    names = (name if "." in name else f"{corrosion.GROUP}.{name}" for name in corrosion.random)
    scores = dict(zip(names, points.T, strict=True))
    scores |= {_TREATMENT_LIVES: life} if found.treatments.has_lives else {}
    course = course.treated(found.treatments, life, age)
    return Weighted(damage_scale(found.corroded.without_ducts).of(course, age), weight, scores)
