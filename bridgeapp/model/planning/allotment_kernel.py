"""How a work is paid for, and the rule that gives each need the first year with money for it."""

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.compiling import compiled, inlined
from bridgeapp.model.planning.stock import (
    ANY,
    FORECAST,
    KNOWN,
    NEVER,
    POOR,
    PREVENT,
    PREVENTABLE,
    READY,
    REPAIR,
    REPLACE,
    WORST,
    Stock,
)


@inlined
def kind_in(stock: Stock, bridge: int, turn: int, need: Ints, year: int) -> int:
    """The kind of work that meets a need if it ends in this year."""
    if turn == 0 and stock.chosen[bridge] != ANY:
        return int(stock.chosen[bridge])
    if turn == 0 and stock.tier[bridge] == KNOWN:
        return REPAIR  # Only an inspection, not a forecast, turns it into a replacement.
    return REPLACE if year >= need[WORST] else REPAIR if year >= need[POOR] else PREVENT


@inlined
def durations(stock: Stock, bridge: int, turn: int, kind: int) -> tuple[int, int]:
    """The fewest and the most years that a work may take."""
    if turn == 0 and stock.duration[bridge]:
        return stock.duration[bridge], stock.duration[bridge]
    parts = int(stock.prices[bridge, min(turn, 1), kind] / stock.least_part)
    return 1, max(min(parts, stock.longest), 1)


@inlined
def _take(room: Array, year: int, amount: float) -> bool:
    if amount == 0 or year >= len(room):
        return True
    room[year] -= amount
    return bool(room[year] >= 0)


@inlined
def _pay(
    stock: Stock, room: Array, work: tuple[int, int, int, int], turn: int, sign: float
) -> bool:
    """Takes a work's payments out of `room`, or gives them back. True if none overdraws it."""
    bridge, last, kind, duration = work
    price, first = stock.prices[bridge, min(turn, 1), kind], last - duration + 1
    part = np.rint(price * (1 - stock.design_share) / duration)
    is_ahead = first > 0 and (stock.design_ahead or duration > 1)
    fits = _take(room, first - is_ahead, sign * (price - duration * part))
    for year in range(first, last + 1):
        fits &= _take(room, year, sign * part)
    for after in range(stock.follow_ups.shape[1] if turn == 0 else 0):
        fits &= _take(room, last + 1 + after, sign * stock.follow_ups[bridge, after])
    return fits


@compiled
def payments(stock: Stock, works: Ints, turns: Ints) -> Array:
    """[work, year]: what is paid. Design that would fall before the plan is paid in its first."""
    paid = np.zeros((len(works), len(stock.discounts)))
    for n in range(len(works)):
        _pay(stock, paid[n], (works[n, 0], works[n, 1], works[n, 2], works[n, 3]), turns[n], -1.0)
    return paid


@inlined
def _paid_work(
    stock: Stock, room: Array, bridge: int, turn: int, need: Ints, first: int, end: int
) -> tuple[int, int, int, int]:
    """Pays for the work that ends soonest within these years. Its duration is 0 if none fits."""
    for last in range(first, end):
        kind = kind_in(stock, bridge, turn, need, last)
        fewest, most = durations(stock, bridge, turn, kind)
        building = stock.prices[bridge, min(turn, 1), kind] * (1 - stock.design_share)
        for duration in range(fewest, min(most, last - first + 1) + 1):
            if (room[last] + 1) * duration >= building:
                if _pay(stock, room, (bridge, last, kind, duration), turn, 1.0):
                    return bridge, last, kind, duration
                _pay(stock, room, (bridge, last, kind, duration), turn, -1.0)
    return bridge, 0, 0, 0


@inlined
def _record(
    stock: Stock, needs: Ints, turns: Ints, row: Ints, work: tuple[int, int, int, int]
) -> None:
    bridge, last, kind, _ = work
    row[0], row[1], row[2], row[3] = work
    turn = turns[bridge] % stock.later.shape[1]
    for year in range(needs.shape[1]):
        needs[bridge, year] = last + stock.later[bridge, turn, kind, year]
    turns[bridge] += 1


KNOWN_ONLY, AS_THEY_COME, REPAIRS_FIRST = range(3)
"""What `allot` does for forecast needs: nothing; each in its turn; or first all those that a
repair can still meet, and the replacements with what is left."""


@compiled
def allot(stock: Stock, room: Array, held: Ints, order: Ints, forecasts: int) -> Ints:
    """The works `held`, and further ones, all of which are paid out of each year's `room`.

    Known needs choose first, in this order of the bridges. Forecast needs follow year by year, and
    prevention takes what each year has left. The table is not sorted.
    """
    years, count = len(room), 0
    needs, turns = stock.first.copy(), np.zeros(len(order), dtype=np.int64)
    works = np.empty((len(order) * years + len(held), 4), dtype=np.int64)
    for n in range(len(held)):
        work = held[n, 0], held[n, 1], held[n, 2], held[n, 3]
        _pay(stock, room, work, turns[work[0]], 1.0)
        _record(stock, needs, turns, works[count], work)
        count += 1
    for b in order:
        if turns[b] == 0 and stock.tier[b] != FORECAST:
            work = _paid_work(stock, room, b, 0, needs[b], needs[b, READY], years)
            if work[3]:
                _record(stock, needs, turns, works[count], work)
                count += 1
            else:
                needs[b] = NEVER
    for sweep in range(forecasts, 0, -1):
        is_unfunded = np.zeros(len(order), dtype=np.bool_)
        for step in range(2 * years):
            year, is_prevention = step // 2, step % 2 == 1
            for b in order:
                if not is_prevention and needs[b, READY] <= year and not is_unfunded[b]:
                    first = needs[b, READY]
                    end = min(needs[b, WORST], years) if sweep == REPAIRS_FIRST else years
                elif is_prevention and needs[b, PREVENTABLE] <= year < needs[b, POOR]:
                    first, end = year, year + (sweep == AS_THEY_COME)
                else:
                    continue
                work = _paid_work(stock, room, b, turns[b], needs[b], first, end)
                if work[3]:
                    _record(stock, needs, turns, works[count], work)
                    count += 1
                elif not is_prevention:
                    is_unfunded[b] = True
    return works[:count].copy()
