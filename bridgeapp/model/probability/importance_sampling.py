"""Importance sampling for continuous variables: normal points moved toward a bad outcome.

Samples take their shift from a ladder of distances, so one set resolves the tail in any
year and for any load.
"""

from collections.abc import Callable, Sequence

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.streams import pick, standard_normal

Cost = Callable[[Array], Array]

_DISTANCES = (2.0, 3.5, 5.0, 6.5)
_UNSHIFTED = 0.4


def shifts_toward(costs: Sequence[Cost], dimensions: int) -> Array:
    """The shifts (shifts, dimensions): none, then for each cost and distance the cheapest point.

    The last two go the other way, for the years in which survival is what is rare.
    """
    rng, found = np.random.default_rng(0), [np.zeros(dimensions)]
    for cost in costs:
        for distance in _DISTANCES:
            direction = np.zeros(dimensions)
            for spread in (1.0, 0.4, 0.2, 0.1):
                trials = direction + spread * rng.standard_normal((400, dimensions))
                trials /= np.linalg.norm(trials, axis=1, keepdims=True)
                direction = trials[np.argsort(cost(distance * trials))[:20]].mean(axis=0)
            found.append(distance * direction)
    return np.array([*found, -0.75 * found[1], -found[2]])


def _shares(shifts: Array) -> Array:
    return np.r_[_UNSHIFTED, np.full(len(shifts) - 1, (1 - _UNSHIFTED) / (len(shifts) - 1))]


def shifted(uniform: Array, shifts: Array) -> Array:
    """Normal points, each moved by the shift that the first column of `uniform` chooses."""
    return standard_normal(uniform[:, 1:]) + shifts[pick(_shares(shifts), uniform[:, 0])]


def log_density(u: Array, shifts: Array) -> Array:
    """The log density of the points that `shifted` draws, but for a constant."""
    exponent = u @ shifts.T - (shifts**2).sum(axis=1) / 2
    top = exponent.max(axis=1)
    mixed = np.log(np.exp(exponent - top[:, None]) @ _shares(shifts))
    return np.asarray(top + mixed - (u**2).sum(axis=1) / 2)
