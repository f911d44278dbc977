"""The compiled kernel behind `outcome_probabilities`."""

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.compiling import compiled


@compiled
def come_to_rest(counts: Ints, broken: Ints, further: Array) -> Array:
    """The probability of each cell of the grid of broken wires by grade, once no more break.

    `broken` (grades, cells) holds the cells' numbers, and `further[k, grade]` the probability
    that an intact wire breaks in step k.
    """
    grades, cells = broken.shape
    moving, at_rest = np.zeros(cells), np.zeros(cells)
    moving[0], most = 1, 0
    for count in counts:
        most = max(most, count)
    newly = np.zeros((most + 1, most + 1))
    for k in range(len(further)):
        stride = cells
        for grade in range(grades):
            count, breaks = counts[grade], further[k, grade]
            stride //= count + 1
            # `newly[n, m]` is the binomial probability that m of n intact wires break.
            newly[0, 0] = 1
            for n in range(count):
                newly[n + 1, 0] = newly[n, 0] * (1 - breaks)
                for m in range(1, n + 2):
                    newly[n + 1, m] = newly[n, m] * (1 - breaks) + newly[n, m - 1] * breaks
            # From the last cell back, so that what has moved does not move again.
            for cell in range(cells - 1, -1, -1):
                before, intact = moving[cell], count - broken[grade, cell]
                if before > 0:
                    moving[cell] = 0
                    for m in range(intact + 1):
                        moving[cell + m * stride] += before * newly[intact, m]
        for cell in range(cells):
            total = 0
            for grade in range(grades):
                total += broken[grade, cell]
            if total == k:
                at_rest[cell], moving[cell] = moving[cell], 0
    for cell in range(cells):
        at_rest[cell] += moving[cell]
    return at_rest
