"""The best works that simple rules find for a budget, chosen so that more money is never worse.

A rule can do worse with more money, as when a large work just fits and crowds out three small
ones. So the rules are run on a fixed ladder of budgets, and a budget gets the best plan of any
rung at or below it. A larger budget chooses among all the same plans, and more. No step up the
ladder leaves more bridges late, unless urgent ones are served sooner by it.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning import allotment_kernel as kernel
from bridgeapp.model.planning.stock import (
    BRIDGE,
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
    works: Ints | None = None
    """Kept only if the rule alone would not give them again."""

    def may_follow(self, last: "_Trial") -> bool:
        """Whether it is better, with no more bridges late unless urgent ones gain by that."""
        return self.merit < last.merit and (self.late <= last.late or self.merit[0] < last.merit[0])


def _is_late(found: Array) -> NDArray[np.bool_]:
    """Of each bridge, from its `shortfalls`."""
    return np.asarray(found[:, LATENESS].any(axis=1))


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

    def _run(self, rule: int, budget: float, held: Ints = NO_WORKS) -> tuple[Ints, Array]:
        room = self.money.room(budget)
        left = room.copy()
        works = in_order(kernel.allot(self.stock, left, held, *self._rules[rule]))
        return works, room - left

    def _trial(self, rule: int, budget: float, works: Ints, spent: Array) -> _Trial:
        found = shortfalls(self.stock, works)
        return _Trial(budget, _merit(self.stock, found, spent), int(_is_late(found).sum()), rule)

    def _trials(self) -> Iterator[_Trial]:
        """Each rule, from the top. A plan holds for every rung down to the least that it needs."""
        for rule in range(len(self._rules)):
            rung = len(RUNGS) - 1
            while rung >= 0:
                self.tell((rule + 1 - rung / len(RUNGS)) / (len(self._rules) + 1))
                works, spent = self._run(rule, RUNGS[rung])
                rung = min(int(RUNGS.searchsorted(self.money.least_for(spent))), rung)
                yield self._trial(rule, float(RUNGS[rung]), works, spent)
                rung -= 1

    def _works(self, step: _Trial) -> Ints:
        if step.works is not None:
            return step.works.astype(np.int64)
        return self._run(step.rule, step.budget)[0]

    def _built_on(self, last: _Trial, rule: int, budget: float) -> _Trial:
        """A step's bridges that are on time, as they are; the others planned again by the rule."""
        before = self._works(last)
        held = before[~_is_late(shortfalls(self.stock, before))[before[:, BRIDGE]]]
        works, spent = self._run(rule, budget, held)
        return self._trial(rule, budget, works, spent)._replace(works=works.astype(np.int32))

    @cached_property
    def _steps(self) -> list[_Trial]:
        """From the lowest rung up, each plan that may follow the one before.

        Where a rung's best plan would leave more bridges late, the step before is built on instead.
        """
        first, *rest = sorted(self._trials())
        steps, rules = [first], len(self._rules)
        for budget, same_rung in groupby(rest, key=lambda trial: trial.budget):
            self.tell((rules + RUNGS.searchsorted(budget) / len(RUNGS)) / (rules + 1))
            last, trials = steps[-1], list(same_rung)
            if trials[0].merit < last.merit and not trials[0].may_follow(last):
                trials.append(self._built_on(last, trials[0].rule, budget))
            if allowed := [trial for trial in trials if trial.may_follow(last)]:
                steps.append(min(allowed, key=lambda trial: trial.merit))
        return steps

    def best(self, budget: float) -> Ints:
        """The works of the highest step that this budget reaches."""
        return self._works([step for step in self._steps if step.budget <= budget][-1])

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
