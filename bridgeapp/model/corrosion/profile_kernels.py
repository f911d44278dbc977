"""The compiled kernels behind `Redistribution`: each sample's reading of the chloride profiles.

A sample has its own `row` of the profiles, by its coating's life, and its `place` among the cells.
"""

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.compiling import compiled, inlined


@inlined
def _read(profiles: Array, year: int, row: int, place: float) -> float:
    cell = min(max(int(place), 0), profiles.shape[2] - 2)
    before, after = profiles[year, row, cell], profiles[year, row, cell + 1]
    return float(before + (place - cell) * (after - before))


@compiled
def contents(profiles: Array, year: int, row: Ints, place: Array) -> Array:
    """Each sample's content in one year of the `profiles` (years, rows, cells)."""
    found = np.empty(len(row))
    for s in range(len(row)):
        found[s] = max(_read(profiles, year, row[s], place[s]), 0.0)
    return found


@compiled
def years_to_reach(profiles: Array, row: Ints, place: Array, needed: Array) -> Array:
    """When each sample's content reaches what is `needed`, by bisection; −1 if it never does.

    The `profiles` (years, rows, cells) must never fall with the years.
    """
    years, last = np.full(len(row), -1.0), len(profiles) - 1
    for s in range(len(row)):
        low, high = 0, last
        below, above = _read(profiles, 0, row[s], place[s]), _read(profiles, last, row[s], place[s])
        if above < needed[s]:
            continue
        while high - low > 1:
            middle = (low + high) // 2
            content = _read(profiles, middle, row[s], place[s])
            if content >= needed[s]:
                high, above = middle, content
            else:
                low, below = middle, content
        years[s] = low + min(max((needed[s] - below) / max(above - below, 1e-30), 0.0), 1.0)
    return years
