"""The best possible works for a small stock, by integer programming over all its schedules."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning import allotment_kernel as kernel
from bridgeapp.model.planning.allotment import payments
from bridgeapp.model.planning.stock import (
    BRIDGE,
    FORECAST,
    POOR,
    PREVENTABLE,
    READY,
    WAITING,
    Stock,
    shortfalls,
)

MOST_BRIDGES, MOST_SCHEDULES = 10, 1_000
"""A stock is small if no more bridges need work, and they have no more schedules in all."""

Schedule = tuple[tuple[int, int, int], ...]
"""One bridge's works: the last year, the kind and the duration of each."""


def _schedules(stock: Stock, bridge: int, need: Ints, done: Schedule = ()) -> Iterator[Schedule]:
    """Every schedule of a bridge that begins with the works done, after which it has this need."""
    yield done
    turn = len(done)
    for last in range(min(need[READY], need[PREVENTABLE]), stock.years):
        kind = kernel.kind_in(stock, bridge, turn, need, last)
        fewest, most = kernel.durations(stock, bridge, turn, kind)
        is_forecast = turn or stock.tier[bridge] == FORECAST
        is_prevention = is_forecast and need[PREVENTABLE] <= last < need[POOR]
        most = min(most, 1 if is_prevention else last - need[READY] + 1)
        following = stock.later[bridge, turn % stock.later.shape[1], kind] + last
        for duration in range(fewest, most + 1):
            yield from _schedules(stock, bridge, following, (*done, (last, kind, duration)))


def _table(columns: list[tuple[int, Schedule]]) -> Ints:
    rows = [(bridge, *work) for bridge, works in columns for work in works]
    return np.array(rows, dtype=np.int64).reshape(-1, 4)


def exact_plan(stock: Stock, room: Array) -> Ints | None:
    """The works with the best `merit` within each year's room; None if the stock is not small.

    Each measure is minimised in turn, with those before it held at their least.
    """
    from scipy.optimize import LinearConstraint, milp

    wanting = np.flatnonzero(stock.first[:, [READY, PREVENTABLE]].min(axis=1) < stock.years)
    if not 0 < len(wanting) <= MOST_BRIDGES:
        return None
    every = ((b, works) for b in wanting.tolist() for works in _schedules(stock, b, stock.first[b]))
    columns = list(islice(every, MOST_SCHEDULES + 1))
    if len(columns) > MOST_SCHEDULES:
        return None

    # Each schedule is measured as a bridge of its own, and then given its real rank.
    bridges = np.array([bridge for bridge, _ in columns])
    copies, works = stock.of(bridges), _table([(n, own) for n, (_, own) in enumerate(columns)])
    spending = np.zeros((len(columns), stock.years))
    np.add.at(spending, works[:, BRIDGE], payments(copies, works))
    measures = shortfalls(copies, works)
    measures[:, WAITING + 1] = measures[:, WAITING] * (stock.size - bridges)
    unit = max(float(spending.max()), 1.0) / 1e3

    limits = [
        LinearConstraint(bridges == wanting[:, None], 1, 1),
        LinearConstraint(spending.T / unit, ub=np.minimum(room, spending.sum(axis=0)) / unit),
    ]
    affordable, picked = (spending <= room).all(axis=1), None
    for values in (*measures.T, spending @ stock.discounts / unit):
        if picked is None or values[picked].any():
            found = milp(
                values,
                integrality=1,
                bounds=(0, affordable),
                constraints=limits,
                options={"mip_rel_gap": 1e-9},
            )
            if found.x is None or (spending[found.x > 0.5].sum(axis=0) > room).any():
                return None  # The solver's tolerance let a budget be passed by a few yen.
            picked = found.x > 0.5
        limits.append(LinearConstraint(values, ub=values[picked].sum() + 1e-4))
    assert picked is not None
    return _table([columns[n] for n in np.flatnonzero(picked)])
