"""Chloride under coatings and after desalination, where Fick's law has no closed form.

In the scaled depth x/√D, in √year, one solution by finite volumes serves every depth and
every D. Contents are shares of the surface's.
"""

from functools import cache
from typing import Any

import numpy as np
from scipy.special import erfc

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.corrosion.fick import NEVER_YEARS
from bridgeapp.model.corrosion.treatments import Treatments

EDGES = 2 * np.sinh(np.linspace(0, 5.3, 113))
WIDTHS, CENTRES = np.diff(EDGES), (EDGES[1:] + EDGES[:-1]) / 2


@cache
def _one_year(is_sealed: bool) -> Array:
    """What a year does to a profile; with an open surface, to its shortfall from the surface's."""
    link = 1 / np.diff(CENTRES)
    flow = np.diag(np.r_[link, 0] + np.r_[0 if is_sealed else 1 / CENTRES[0], link])
    flow -= np.diag(link, 1) + np.diag(link, -1)
    root = np.sqrt(WIDTHS)
    rates, modes = np.linalg.eigh(flow / np.outer(root, root))
    return np.asarray((modes * np.exp(-np.maximum(rates, 0))) @ modes.T * np.outer(root, 1 / root))


def profiles(treatments: Treatments, lives: Array, until: int) -> tuple[Array, dict[int, Array]]:
    """Chloride profiles (ages, lives, cells) after each year's work, and those just before each
    patch repair or desalination.
    """
    found, before = np.zeros((until + 1, len(lives), len(CENTRES))), {}
    sealed = np.zeros((until + 1, len(lives), 1), bool)
    ages = np.arange(until + 1)[:, None]
    for start, end in treatments.sealed(lives):
        sealed[..., 0] |= (ages >= start) & (ages < end)
    first = min(treatments.ages[0], until)
    found[1 : first + 1] = erfc(CENTRES / (2 * np.sqrt(ages[1 : first + 1])))[:, None]
    for age in range(first, until + 1):
        if age > first:
            last = found[age - 1]
            found[age] = 1 - (1 - last) @ _one_year(False)
            if sealed[age - 1].any():
                found[age] = np.where(sealed[age - 1], last @ _one_year(True), found[age])
        if age in treatments.patches or age in treatments.desalinations:
            before[age] = found[age].copy()
            found[age] *= 0 if age in treatments.patches else 1 - treatments.removed
    return found, before


class Redistribution:
    """Chloride profiles under repairs, for samples that each have their own coating life."""

    def __init__(self, treatments: Treatments, life: Array, until: int) -> None:
        lives, row = np.unique(np.minimum(life, until), return_inverse=True)
        self._row = row.reshape(life.shape)
        self._profiles, self._before = profiles(treatments, lives, until)

    def share(self, scaled_depth: Array, age: int) -> Array:
        """The chloride that has entered at this scaled depth and age, over the surface content."""
        from bridgeapp.model.corrosion.profile_kernels import contents

        shape, (row, place) = _flat(self._row, _place(scaled_depth))
        return contents(self._profiles, age, row, place).reshape(shape)

    def first_reaching(self, scaled_depth: Array, needed: Real, start: int, end: float) -> Array:
        """The age from `start` to `end` at which the share reaches `needed`."""
        from bridgeapp.model.corrosion.profile_kernels import years_to_reach

        table = self._profiles[start : int(min(end, len(self._profiles))) + 1].copy()
        if end in self._before:
            table[-1] = self._before[int(end)]
        shape, inputs = _flat(self._row, _place(scaled_depth), np.asarray(needed, float))
        years = years_to_reach(np.maximum.accumulate(table), *inputs).reshape(shape)
        return np.where(years < 0, NEVER_YEARS, start + years)


def _place(scaled_depth: Array) -> Array:
    """The number of the cell at each depth, with a fraction for the way to the next."""
    return np.interp(scaled_depth, CENTRES, np.arange(len(CENTRES)))


def _flat(*arrays: Any) -> tuple[tuple[int, ...], list[Any]]:
    """The shape to which the arrays broadcast, and each of them in it, as one row."""
    broadcast = np.broadcast_arrays(*arrays)
    return broadcast[0].shape, [array.flatten() for array in broadcast]
