"""The compiled kernels that put samples on a grid, and sum or interpolate between its nodes."""

import math

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.compiling import compiled


@compiled
def add_to_grid(grid: Array, place: Array, weight: Array, row: Ints) -> None:
    """Shares each sample's weight between the two nodes around its place, in its own row."""
    last = grid.shape[1] - 1
    for s in range(len(place)):
        at = min(place[s], last) if place[s] > 0 else 0.0
        below = int(at)
        upper = weight[s] * (at - below)
        grid[row[s], below] += weight[s] - upper
        grid[row[s], min(below + 1, last)] += upper


@compiled
def add_over_nodes(total: Array, means: Array, probability: Array) -> None:
    """Adds to `total` (cases, quantities, batches) the `means` of each case, node, quantity and
    batch, each weighted by its `probability` (cases, batches, nodes).
    """
    cases, nodes, quantities, batches = means.shape
    weight = np.empty(batches)
    for case in range(cases):
        for node in range(nodes):
            for b in range(batches):
                weight[b] = probability[case, b, node]
            for q in range(quantities):
                for b in range(batches):
                    total[case, q, b] += weight[b] * means[case, node, q, b]


@compiled
def read_table(table: Array, rows: Array, columns: Array) -> Array:
    """A table's values between its entries, at places from 0 to 1 down it and across it."""
    found, (height, width) = np.empty(len(rows)), table.shape
    for s in range(len(found)):
        down, across = (
            (min(rows[s], 1 - 1e-12) if rows[s] > 0 else 0.0) * (height - 1),
            (min(columns[s], 1 - 1e-12) if columns[s] > 0 else 0.0) * (width - 1),
        )
        i, j = int(down), int(across)
        upper = table[i, j] + (across - j) * (table[i, j + 1] - table[i, j])
        lower = table[i + 1, j] + (across - j) * (table[i + 1, j + 1] - table[i + 1, j])
        found[s] = upper + (down - i) * (lower - upper)
    return found


@compiled
def blend(
    found: Array, means: Array, beta: Array, pooled: Array, ends: Ints, shares: Array
) -> None:
    """Fills `found` (before, points, after, quantities, batches) from the nodes of `means`.

    Each point lies between the two nodes in its column of `ends`. `beta` is that of each node, and
    `pooled` its probabilities of failure and survival, which are the first two quantities.
    """
    before, points, after, quantities, batches = found.shape
    for i in range(before):
        for n in range(points):
            low, high, share = ends[0, n], ends[1, n], shares[n]
            for k in range(after):
                index = (1 - share) * beta[i, low, k] + share * beta[i, high, k]
                tail = math.erfc(abs(index) / math.sqrt(2.0)) / 2
                for q in range(quantities):
                    of_low, of_high = 1 - share, share
                    if q < 2:
                        probability = tail if (index >= 0) == (q == 0) else 1 - tail
                        of_low *= probability / pooled[i, low, k, q]
                        of_high *= probability / pooled[i, high, k, q]
                    into, lower, upper = (
                        found[i, n, k, q],
                        means[i, low, k, q],
                        means[i, high, k, q],
                    )
                    for b in range(batches):
                        into[b] = of_low * lower[b] + of_high * upper[b]
