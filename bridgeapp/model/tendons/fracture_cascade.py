"""How many wires of a tendon break, when each break loads the others.

The intact wires share the tendon's force, so with k of n broken each carries n/(n − k)
times its own. Wires are independent, and alike within a grade. The outcome is therefore
a count for each grade, and its distribution is computed exactly instead of sampled:
a collapse keeps its true probability however rare it is.
"""

from functools import lru_cache

import numpy as np
from scipy.special import comb

from bridgeapp.model.arrays import Array, Ints


def overloads(wires: int) -> Array:
    """The factor on each intact wire's stress, with 0, 1, ... wires − 1 of them broken."""
    return wires / (wires - np.arange(wires, dtype=float))


@lru_cache(maxsize=32)
def outcomes(counts: tuple[int, ...]) -> Ints:
    """Every possible number of broken wires by grade (outcomes, grades), fewest in all first."""
    grid = np.indices([count + 1 for count in counts]).reshape(len(counts), -1).T
    return grid[_by_total(counts)[1]]


@lru_cache(maxsize=128)
def _binomial_terms(count: int) -> tuple[Array, Ints, Ints]:
    before, after = np.indices((count + 1, count + 1))
    return comb(count - before, after - before), np.maximum(after - before, 0), count - after


@lru_cache(maxsize=32)
def _by_total(counts: tuple[int, ...]) -> tuple[list[Ints], Ints]:
    """The cells of the grid that have each total broken; and all of them, in that order."""
    total = np.indices([count + 1 for count in counts]).sum(axis=0).ravel()
    cells = [np.flatnonzero(total == k) for k in range(sum(counts) + 1)]
    return cells, np.concatenate(cells)


def outcome_probabilities(counts: tuple[int, ...], break_probability: Array) -> Array:
    """The probability of each row of `outcomes(counts)`.

    `break_probability[k, grade]` is a wire's probability of being broken once k of these wires are.
    Step k breaks the wires that give way between k − 1 and k; a tendon with exactly k
    broken after that step has come to rest.
    """
    cells, order = _by_total(counts)
    further = break_probability.copy()
    further[1:] = (further[1:] - further[:-1]) / np.maximum(1 - further[:-1], 1e-300)
    further, powers = further.clip(0, 1).T[..., None], np.arange(max(counts) + 1)
    steps = []
    for count, breaks, holds in zip(counts, further**powers, (1 - further) ** powers, strict=True):
        if count:
            ways, newly_broken, intact = _binomial_terms(count)
            steps.append(ways * breaks.take(newly_broken, 1) * holds.take(intact, 1))
    moving, at_rest = np.zeros(len(order)), np.zeros(len(order))
    moving[0] = 1
    for k, stopped in enumerate(cells[: len(break_probability)]):
        for step in steps:
            # Contracts the first axis and appends it, so a full round restores the order.
            moving = moving.reshape(step.shape[1], -1).T.dot(step[k])
        moving = moving.ravel()
        at_rest[stopped], moving[stopped] = moving[stopped], 0
    return np.asarray((at_rest + moving)[order])
