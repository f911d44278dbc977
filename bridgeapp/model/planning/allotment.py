"""The best works that simple rules find for a budget, chosen so that more money is never worse.

A rule can do worse with more money, as when a large work just fits and crowds out three small
ones. So the rules are run on a fixed ladder of budgets, and a budget gets the best plan of any
rung at or below it. A larger budget chooses among all the same plans, and more.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning import allotment_kernel as kernel
from bridgeapp.model.planning.stock import (
    DUE,
    FORECAST,
    LATENESS,
    NO_WORKS,
    READY,
    REPAIR,
    REPLACE,
    WAITING,
    Stock,
    in_order,
    shortfalls,
    turns,
)

AMPLE = 1e15
"""More yen than any stock can spend in a year."""
_DIGITS = np.concatenate([np.arange(100, 200), np.arange(200, 500, 2), np.arange(500, 1000, 5)])
RUNGS = np.append(0.0, np.outer(10.0 ** np.arange(13), _DIGITS))
"""Round budgets, at most 1 % apart."""

Merit = tuple[float, ...]


def payments(stock: Stock, works: Ints) -> Array:
    """[work, year]: what is paid for it."""
    return kernel.payments(stock, np.ascontiguousarray(works), turns(works))


def _merit(stock: Stock, found: Array, spent: Array) -> Merit:
    return (*found.sum(axis=0).round(6).tolist(), float(spent @ stock.discounts))


def merit(stock: Stock, works: Ints) -> Merit:
    """A plan's `shortfalls` and then its discounted cost. The plan that sorts first is best."""
    return _merit(stock, shortfalls(stock, works), payments(stock, works).sum(axis=0))


def lateness(found: Merit) -> Merit:
    """The measures of a `merit` that say how late the works are."""
    return tuple(found[n] for n in LATENESS)


def by_rank(
    stock: Stock, room: Array, held: Ints = NO_WORKS, forecasts: int = kernel.AS_THEY_COME
) -> Ints:
    """The works `held`, and those that the money then allows, the worst bridge first."""
    order = np.argsort(stock.tier, kind="stable")
    return in_order(kernel.allot(stock, room.copy(), np.ascontiguousarray(held), order, forecasts))


@dataclass(frozen=True)
class Money:
    """What each year has for works, as a function of the usual yearly budget."""

    committed: Array
    """Spent before any work, as on inspections."""
    fixed: Array
    """The years that have a budget of their own; NaN in the others."""

    def budgets(self, usual: float) -> Array:
        """Each year's budget."""
        return np.where(np.isnan(self.fixed), usual, self.fixed)

    def room(self, usual: float) -> Array:
        """What each year has left for works."""
        return np.floor(np.maximum(self.budgets(usual) - self.committed, 0))

    def least_for(self, spent: Array) -> float:
        """The least usual budget that pays for this spending on works."""
        return float((spent + self.committed)[np.isnan(self.fixed) & (spent > 0)].max(initial=0))


class _Trial(NamedTuple):
    """What a rule gave: the least rung that pays for it, its merit, and the bridges left late."""

    budget: float
    merit: Merit
    late: int
    rule: int


@dataclass
class Ladder:
    """The plans that the rules find on every rung, for one stock."""

    stock: Stock
    money: Money
    tell: Callable[[float], None] = lambda share: None

    @cached_property
    def _rules(self) -> list[tuple[Ints, int]]:
        """The orders of the bridges within a tier, each with its way of meeting forecast needs.

        They are: by rank; by date due, the dearest first; by date due, roughly the cheapest first;
        and the cheapest first. A bridge's importance makes its work count as cheaper.
        """
        stock, rank = self.stock, np.arange(self.stock.size)
        kind = np.maximum(stock.chosen, REPAIR)
        burden = stock.prices[rank, 0, kind] / stock.importance
        due = np.where(stock.tier == FORECAST, 0, stock.first[:, DUE])
        return [
            (np.lexsort((rank, stock.tier)), kernel.AS_THEY_COME),
            (np.lexsort((-burden, due, stock.tier)), kernel.AS_THEY_COME),
            (np.lexsort((rank, np.floor(np.log2(burden)), due, stock.tier)), kernel.REPAIRS_FIRST),
            (np.lexsort((burden, stock.tier)), kernel.REPAIRS_FIRST),
        ]

    def _run(self, rule: int, budget: float) -> tuple[Ints, Array]:
        room = self.money.room(budget)
        left = room.copy()
        works = in_order(kernel.allot(self.stock, left, NO_WORKS, *self._rules[rule]))
        return works, room - left

    def _trials(self) -> Iterator[_Trial]:
        """Each rule, from the top. A plan holds for every rung down to the least that it needs."""
        for rule in range(len(self._rules)):
            rung = len(RUNGS) - 1
            while rung >= 0:
                self.tell((rule + 1 - rung / len(RUNGS)) / len(self._rules))
                works, spent = self._run(rule, RUNGS[rung])
                rung = min(int(RUNGS.searchsorted(self.money.least_for(spent))), rung)
                found = shortfalls(self.stock, works)
                late = int(found[:, LATENESS].any(axis=1).sum())
                yield _Trial(float(RUNGS[rung]), _merit(self.stock, found, spent), late, rule)
                rung -= 1

    @cached_property
    def _steps(self) -> list[_Trial]:
        """From the lowest rung up, each plan that is better than the one before.

        It may leave more bridges late only if that makes known needs less late.
        """
        first, *rest = sorted(self._trials())
        steps = [first]
        for trial in rest:
            last = steps[-1]
            helps_known = trial.merit[:WAITING] < last.merit[:WAITING]
            if trial.merit < last.merit and (trial.late <= last.late or helps_known):
                steps.append(trial)
        return steps

    def best(self, budget: float) -> Ints:
        """The works of the highest step that this budget reaches."""
        step = [step for step in self._steps if step.budget <= budget][-1]
        return self._run(step.rule, step.budget)[0]

    def enough(self) -> float:
        """The least rung from which on no more money makes any work less late."""
        enough, least = 0.0, lateness(self._steps[-1].merit)
        for step in reversed(self._steps):
            if lateness(step.merit) > least:
                break
            enough = step.budget
        return enough


def waiting_gap(stock: Stock, room: Array, works: Ints) -> float:
    """The largest share of the known needs' waiting that any other plan could save.

    Its bound lets money be saved up, and a work be part done.
    """
    known = stock.of(np.flatnonzero(stock.tier != FORECAST))
    prices = known.prices[:, 0, [REPAIR, REPLACE]].min(axis=1)
    prices = np.where(
        known.chosen < 0, prices, known.prices[np.arange(known.size), 0, known.chosen]
    )
    order, least = np.argsort(prices / known.importance), 0.0
    for year, money in enumerate(np.cumsum(room)):
        ready = order[known.first[order, READY] <= year]
        paid, served = (np.append(0, np.cumsum(own[ready])) for own in (prices, known.importance))
        least += served[-1] - float(np.interp(money, paid, served))
    waiting = merit(stock, works)[WAITING]
    return max(1 - least / waiting, 0.0) if waiting else 0.0
