"""Schedules that follow a rule, year by year."""

from typing import Literal

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.planning.stock import Schedule, Stock

Rule = Literal["worst-first", "earliest-due", "on-failure"]


def by_rule(stock: Stock, budgets: Array, rule: Rule) -> list[Schedule]:
    """The bridges' schedules under a rule of priority.

    Each year takes every work that still fits, in the rule's order and then in the stock's.
    """
    schedules: list[Schedule] = [()] * len(stock)
    needs = {b: stock.need(b) for b in stock.in_need.tolist()}
    for year, left in enumerate(budgets.tolist()):
        waiting = [
            (need.due if rule == "earliest-due" else need.worst > year, bridge)
            for bridge, need in needs.items()
            if (need.worst if rule == "on-failure" else need.start) <= year
        ]
        for _, bridge in sorted(waiting):
            kind = needs[bridge].kind_in(year)
            if stock.prices[bridge, kind] <= left:
                left -= stock.prices[bridge, kind]
                schedules[bridge] += ((year, kind),)
                needs[bridge] = stock.need(bridge, schedules[bridge])
    return schedules


def sufficient_budget(stock: Stock, committed: Array) -> float:
    """A yearly budget with which the earliest-due rule is never late; the least, to 0.1 %."""

    def peak(budget: float) -> float | None:
        schedules = by_rule(stock, budget - committed, "earliest-due")
        if any(stock.delay(bridge, works) for bridge, works in enumerate(schedules)):
            return None
        return float((stock.spending(schedules) + committed).max())

    low, high = float(committed.max()), peak(np.inf) or 0.0
    while high - low > 1e-3 * high:
        middle = (low + high) / 2
        low, high = (middle, high) if (found := peak(middle)) is None else (low, found)
    return high
