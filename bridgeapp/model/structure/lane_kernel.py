"""The compiled kernel behind `lane_effect`: the search for the worst place of the L load."""

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.compiling import compiled


@compiled
def worst_place(
    adverse: Array, along: float, across: float, p1: float, p2: float, side_share: float
) -> tuple[float, int, int, int]:
    """The largest effect; 1 if the main width is counted from the right; and the first cells.

    `adverse` (stations, strips) holds the ordinates. `p1` acts on `along` stations and `p2` on all,
    in full on `across` strips. Both numbers may be fractional.
    """
    stations, strips = adverse.shape
    long, wide = int(min(along, stations)), int(min(across, strips))
    of_p2, under_p1 = np.zeros(strips), np.zeros(strips)
    for x in range(stations):
        for y in range(strips):
            of_p2[y] += p2 * adverse[x, y]
            under_p1[y] += adverse[x, y] * (x < long)
    strip, before = np.zeros(strips + 1), np.zeros(strips + 1)
    worst = -1.0, 0, 0, 0
    for x in range(stations):
        entering, is_on_deck = adverse[min(x + long, stations - 1)], x + long < stations
        for y in range(strips):
            strip[y] = of_p2[y] + p1 * (under_p1[y] + is_on_deck * (along - long) * entering[y])
            under_p1[y] += is_on_deck * entering[y] - adverse[x, y]
            before[y + 1] = before[y] + strip[y]
        # From both kerbs, so that the main width can lie exactly against either one. Past either
        # kerb lies the last entry of `strip`, which is 0.
        for y in range(strips):
            end, start = min(y + wide, strips), max(strips - y - wide, 0)
            from_left = before[end] - before[y] + (across - wide) * strip[end]
            from_right = before[strips - y] - before[start] + (across - wide) * strip[start - 1]
            total = side_share * before[strips] + (1 - side_share) * max(from_left, from_right)
            if total > worst[0]:
                worst = total, int(from_right > from_left), x, y
    return worst
