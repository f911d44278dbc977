"""Works pinned to a year, fitted into a plan so that few of its other works move."""

from collections.abc import Mapping

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning import allotment_kernel as kernel
from bridgeapp.model.planning.allotment import by_rank, payments
from bridgeapp.model.planning.stock import (
    BRIDGE,
    DURATION,
    FORECAST,
    LAST,
    NO_WORKS,
    Stock,
    in_order,
    turns,
)


def pinned_works(stock: Stock, room: Array, pins: Mapping[int, int], plan: Ints = NO_WORKS) -> Ints:
    """The first works of these bridges, each starting in its year, as far as the money allows.

    One that already starts then in the `plan` stays as it is. Others take as few years as fit.
    """
    firsts = {int(work[BRIDGE]): work for work in plan[turns(plan) == 0]}
    left, found = room.copy(), [NO_WORKS]
    for bridge, year in pins.items():
        options = []
        if (own := firsts.get(bridge)) is not None and own[LAST] - own[DURATION] + 1 == year:
            options.append(own.tolist())
        for duration in range(1, max(stock.longest, stock.duration[bridge]) + 1):
            last = year + duration - 1
            kind = kernel.kind_in(stock, bridge, 0, stock.first[bridge], last)
            fewest, most = kernel.durations(stock, bridge, 0, kind)
            if fewest <= duration <= most and (last < stock.years or stock.duration[bridge]):
                options.append([bridge, last, kind, duration])
        for work in np.array(options, dtype=np.int64).reshape(-1, 1, 4):
            if ((paid := payments(stock, work)[0]) <= left).all():
                left -= paid
                found.append(work)
                break
    return in_order(*found)


def _making_room(stock: Stock, room: Array, firm: Ints, wanted: Ints) -> Ints:
    """The firm works, and all but a few of those wanted, so that no year is overspent.

    The least pressing go first: the last in rank that clears the year alone, or else the dearest.
    A work takes its bridge's later ones with it.
    """
    works = in_order(firm, wanted)
    paid, bridge, turn = payments(stock, works), works[:, BRIDGE], turns(works)
    is_firm = turn < np.bincount(firm[:, BRIDGE], minlength=stock.size)[bridge]
    tier = np.where(turn == 0, stock.tier[bridge], FORECAST)
    kept = np.ones(len(works), dtype=bool)
    for year in range(stock.years):
        while (excess := paid[kept, year].sum() - room[year]) > 0:
            free = np.flatnonzero(kept & ~is_firm & (paid[:, year] > 0))
            free = free[tier[free] == tier[free].max()]
            moved = free[np.lexsort((free, np.minimum(paid[free, year], excess)))[-1]]
            kept &= (bridge != bridge[moved]) | (turn < turn[moved])
    return works[kept]


def around_pins(stock: Stock, room: Array, plan: Ints, pinned: Ints) -> Ints:
    """The plan with these first works in it. Only works that must make room for them move.

    A known need that has to move may in turn displace forecast works.
    """
    if not len(pinned):
        return plan
    is_first = turns(plan) == 0
    is_known = is_first & (stock.tier[plan[:, BRIDGE]] != FORECAST)
    is_pinned = np.isin(plan[:, BRIDGE], pinned[:, BRIDGE])
    known = _making_room(stock, room, pinned, plan[is_known & ~is_pinned])
    known = by_rank(stock, room, known, kernel.KNOWN_ONLY)

    before = {work[BRIDGE]: work for work in plan[is_first].tolist()}
    now = {work[BRIDGE]: work for work in known.tolist()}
    settled = np.isin(plan[:, BRIDGE], list(now)) | (stock.tier[plan[:, BRIDGE]] != FORECAST)
    unmoved = np.isin(plan[:, BRIDGE], [b for b, work in now.items() if before.get(b) == work])
    forecast = plan[~settled | (unmoved & ~is_first)]
    return by_rank(stock, room, _making_room(stock, room, known, forecast))
