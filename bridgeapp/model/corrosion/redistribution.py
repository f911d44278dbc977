"""Chloride under coatings and after desalination, where Fick's law has no closed form.

In the scaled depth x/√D, in √year, one solution by finite volumes serves every depth and
every D. Contents are shares of the surface's.
"""

from functools import cache

import numpy as np
from scipy.special import erfc

from bridgeapp.model.arrays import Array, Ints, Real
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

    def _place(self, scaled_depth: Array) -> tuple[Ints, Array]:
        place = np.interp(scaled_depth, CENTRES, np.arange(len(CENTRES)))
        cell = np.minimum(place.astype(np.intp), len(CENTRES) - 2)
        return self._row * len(CENTRES) + cell, place - cell

    @staticmethod
    def _read(table: Array, year: int | Ints, cell: Ints, part: Array) -> Array:
        flat, at = table.reshape(-1), year * table[0].size + cell
        return np.asarray(flat[at] + part * (flat[at + 1] - flat[at]))

    def share(self, scaled_depth: Array, age: int) -> Array:
        """The chloride that has entered at this scaled depth and age, over the surface content."""
        return np.maximum(self._read(self._profiles, age, *self._place(scaled_depth)), 0)

    def first_reaching(self, scaled_depth: Array, needed: Real, start: int, end: float) -> Array:
        """The age from `start` to `end` at which the share reaches `needed`, by bisection."""
        table = self._profiles[start : int(min(end, len(self._profiles))) + 1].copy()
        if end in self._before:
            table[-1] = self._before[int(end)]
        highest, (cell, part) = np.maximum.accumulate(table), self._place(scaled_depth)
        low, high = np.zeros(cell.shape, np.intp), np.full(cell.shape, len(table) - 1)
        for _ in range((len(table) - 1).bit_length()):
            middle = (low + high) // 2
            reached = self._read(highest, middle, cell, part) >= needed
            low, high = np.where(reached, low, middle), np.where(reached, middle, high)
        below, above = (self._read(highest, year, cell, part) for year in (low, high))
        within = np.clip((needed - below) / np.maximum(above - below, 1e-30), 0, 1)
        return np.where(above >= needed, start + low + within, NEVER_YEARS)
