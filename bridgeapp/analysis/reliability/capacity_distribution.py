"""The distribution of a check's capacity in one year, from the samples that gave its β."""

import numpy as np

from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.reliability.repaired_state import RepairedState
from bridgeapp.analysis.reliability.simulation import Simulation
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.estimator import binned
from bridgeapp.model.probability.resistance import LoadedSection
from bridgeapp.model.tendons.tendon import CorrosionClock

_NODES = 385


def loaded_section(
    simulation: Simulation, found: RepairedState, year: int, tick: Tick
) -> LoadedSection:
    """A check's loads and the distribution of its capacity, in this state and year."""
    age, section = year - found.built, simulation.conditional_failure(found.corroded)
    damage = simulation.damage(found, [age], tick)[0].mean(axis=0)
    if found.corroded.is_random:
        (by_clock,) = simulation.clocks(found, [age])
        states = np.argwhere(by_clock).tolist()
        clocks = [CorrosionClock(clock, bool(inhibited)) for inhibited, clock in states]
        sampled = section.capacity_probabilities(clocks, tick)
        by_damage = np.tensordot(by_clock[by_clock > 0], sampled, 1)
        capacity, probability = _over_damage(section.grid(found.load), by_damage, damage)
    else:
        capacity, probability = section.known_capacities(found.load), damage
    order = [n for n in capacity.argsort().tolist() if probability[n] > 0]
    return LoadedSection(found.load.margin, capacity[order], probability[order])


def _over_damage(grid: Array, by_damage: Array, damage: Array) -> tuple[Array, Array]:
    """Capacities and their probabilities, from those at a few nodes of damage, over many nodes.

    Between two nodes, the distribution of each is scaled to the mean capacity there.
    """
    if len(by_damage) == 1:
        return grid, by_damage[0]
    means, place = (
        np.maximum(by_damage @ grid, 1e-9),
        np.linspace(0, len(by_damage) - 1, len(damage)),
    )
    below = np.minimum(place.astype(np.intp), len(by_damage) - 2)
    node, share = np.r_[below, below + 1], np.r_[below + 1 - place, place - below]
    scale = np.tile(np.interp(place, np.arange(len(means)), means), 2) / means[node]
    weight = (share * np.tile(damage, 2))[:, None] * by_damage[node]
    top = max(grid.max(), 1e-9)
    at = np.sqrt(scale[:, None] * grid / top) * (_NODES - 1)
    probability = binned(at, weight, np.zeros(1, np.intp), 1, _NODES)[0]
    return top * np.linspace(0, 1, _NODES) ** 2, probability
