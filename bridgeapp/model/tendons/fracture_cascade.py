"""How many wires of a tendon break, when each break loads the others.

The intact wires share the tendon's force, so with k of n broken each carries n/(n − k)
times its own. Wires are independent, and alike within a grade. The outcome is therefore
a count for each grade, and its distribution is computed exactly instead of sampled:
a collapse keeps its true probability however rare it is.
"""

from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array, Ints


def overloads(wires: int) -> Array:
    """The factor on each intact wire's stress, with 0, 1, ... wires − 1 of them broken."""
    return wires / (wires - np.arange(wires, dtype=float))


@lru_cache(maxsize=32)
def outcomes(counts: tuple[int, ...]) -> Ints:
    """Every possible number of broken wires by grade (outcomes, grades), fewest in all first."""
    broken, order = _grid(counts)
    return broken.T[order]


@lru_cache(maxsize=32)
def _grid(counts: tuple[int, ...]) -> tuple[Ints, Ints]:
    """The wires broken in each cell of the grid (grades, cells), and the cells by their total."""
    broken = np.indices([count + 1 for count in counts]).reshape(len(counts), -1)
    return broken, broken.sum(axis=0).argsort(kind="stable")


def outcome_probabilities(counts: tuple[int, ...], break_probability: Array) -> Array:
    """The probability of each row of `outcomes(counts)`.

    `break_probability[k, grade]` is a wire's probability of being broken once k of these wires are.
    Step k breaks the wires that give way between k − 1 and k; a tendon with exactly k
    broken after that step has come to rest.
    """
    from bridgeapp.model.tendons.cascade_kernel import come_to_rest

    (broken, order), further = _grid(counts), break_probability.copy()
    further[1:] = (further[1:] - further[:-1]) / np.maximum(1 - further[:-1], 1e-300)
    return come_to_rest(np.array(counts, np.intp), broken, further.clip(0, 1))[order]
