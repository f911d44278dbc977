"""The compiled kernel behind `tally.summed`, for samples that are kept one by one."""

import math

from bridgeapp.model.arrays import Array
from bridgeapp.model.compiling import compiled


@compiled
def add_up(sums: Array, listed: Array, table: Array, sound_node: int) -> None:
    """Adds each sample's weighted row of the table to `sums` (damage nodes, batches, 6 columns).

    It gives what putting the samples on the grid and multiplying that by the table would.
    """
    nodes, batches, _ = sums.shape
    solved, grid = len(listed) - 2, len(table) // 2
    for node in range(nodes):
        between = node * (solved - 1) / max(nodes - 1, 1)
        low = int(between)
        lower, upper, share = listed[2 + low], listed[2 + min(low + 1, solved - 1)], between - low
        for batch in range(batches):
            a = b = c = d = e = f = 0.0
            for s in range(batch, len(lower), batches):
                capacity = max(lower[s] + share * (upper[s] - lower[s]), 0.0)
                place = min(math.sqrt(capacity) * sound_node, grid - 1.0)
                below = min(int(place), grid - 2)
                above = listed[0, s] * (place - below)
                rest, row = listed[0, s] - above, below + grid * int(listed[1, s])
                a += rest * table[row, 0] + above * table[row + 1, 0]
                b += rest * table[row, 1] + above * table[row + 1, 1]
                c += rest * table[row, 2] + above * table[row + 1, 2]
                d += rest * table[row, 3] + above * table[row + 1, 3]
                e += rest * table[row, 4] + above * table[row + 1, 4]
                f += rest * table[row, 5] + above * table[row + 1, 5]
            for column, total in enumerate((a, b, c, d, e, f)):
                sums[node, batch, column] += total
