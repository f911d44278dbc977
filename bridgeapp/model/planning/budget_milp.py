"""The schedules with the least delay, and then the least cost, within each year's budget.

Each bridge takes one schedule. A small stock is solved over all of them. For a large one, column
generation gives the promising ones and a bound that holds for all the others.
"""

from collections.abc import Callable, Iterable
from dataclasses import replace
from itertools import count, islice
from typing import Any

import numpy as np

from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning.pricing import Pricing
from bridgeapp.model.planning.rules import by_rule
from bridgeapp.model.planning.stock import NEVER, Schedule, Stock

EXHAUSTIVE = 3_000
"""Up to this many schedules, all are tried."""
_ROUNDS, _CLOSE = 25, 1e-3
_DIVES, _SETTLED = 5, 10
_REOPENED, _NODES = 40, 50
_MARGIN = 1e-6
"""Of the dearest work, left unspent so that the solver's tolerance cannot exceed a budget."""

Column = tuple[int, Schedule]


class _Search:
    def __init__(self, stock: Stock, budgets: Array) -> None:
        self.stock, self.budgets = stock, budgets
        self.bridges: Ints = stock.in_need
        self.unit = float(stock.prices[self.bridges].max(initial=1))
        self.fine = 2 * self.unit / stock.importance.min(initial=1)
        """For a year's delay: more than putting off any work can save."""
        self.columns: dict[Column, float] = {}

    def value(self, column: Column) -> float:
        if column not in self.columns:
            self.columns[column] = self.stock.cost(*column) + self.fine * self.stock.delay(*column)
        return self.columns[column]

    def total(self, schedules: list[Schedule]) -> float:
        return sum(self.value((bridge, schedules[bridge])) for bridge in self.bridges.tolist())

    def _programme(self, columns: list[Column]) -> tuple[Array, Any, Any]:
        """In units of the dearest work: each column's value, its bridge, and its spending."""
        from scipy.sparse import csr_array

        rows = np.unique([bridge for bridge, _ in columns], return_inverse=True)[1]
        picks = csr_array((np.ones(len(rows)), (rows, np.arange(len(rows)))))
        works = [(b, n, *work) for n, (b, own) in enumerate(columns) for work in own]
        bridge, n, year, kind = np.array(works, dtype=int).reshape(-1, 4).T
        prices = self.stock.prices[bridge, kind] / self.unit
        spending = csr_array((prices, (year, n)), shape=(self.stock.years, len(columns)))
        return np.array(list(map(self.value, columns))) / self.unit, picks, spending

    def pricing(self, bridges: Ints, duals: Array | float, room: Array) -> Pricing:
        return Pricing(self.stock, bridges, self.stock.discounts + duals, self.fine, room)

    def relaxed(self, tell: Callable[[], None]) -> tuple[dict[Column, float], Array, float]:
        """With schedules that may be mixed: their shares, the price of money, and a bound."""
        from scipy.optimize import linprog

        bound = 0.0
        for _ in range(_ROUNDS):
            tell()
            columns = list(self.columns)
            values, picks, spending = self._programme(columns)
            ones, room = np.ones(len(self.bridges)), self.budgets / self.unit
            found = linprog(values, spending, room, picks, ones, method="highs-ipm")
            duals = np.maximum(-found.ineqlin.marginals, 0)
            pricing = self.pricing(self.bridges, duals, self.budgets)
            best = pricing.values.min(axis=1)
            bound = max(bound, float(best.sum() - duals @ self.budgets))
            if bound >= (1 - _CLOSE) * found.fun * self.unit:
                break
            for row in np.flatnonzero(best / self.unit < found.eqlin.marginals - 1e-9).tolist():
                self.value((int(self.bridges[row]), pricing.schedule(row)))
        return {c: x for c, x in zip(columns, found.x, strict=True) if x > 1e-6}, duals, bound

    def whole(self, columns: list[Column], held: list[Schedule]) -> tuple[list[Schedule], float]:
        """One column for each bridge that has any, beside the schedules held; and a bound."""
        from scipy.optimize import LinearConstraint, milp

        if not columns:
            return held, 0.0
        values, picks, spending = self._programme(columns)
        room = (self.budgets - self.stock.spending(held)) / self.unit
        for margin in (0, _MARGIN):
            limits = [
                LinearConstraint(picks, 1, 1),
                LinearConstraint(spending, ub=np.maximum(room - margin, 0)),
            ]
            options = {"node_limit": _NODES, "mip_rel_gap": 1e-7 if not any(held) else _CLOSE}
            found = milp(values, integrality=1, bounds=(0, 1), constraints=limits, options=options)
            if found.x is None:
                break
            chosen = dict(columns[n] for n in np.flatnonzero(found.x > 0.5))
            schedules = [chosen.get(bridge, works) for bridge, works in enumerate(held)]
            if self.fits(schedules):
                return schedules, float(found.mip_dual_bound * self.unit)
        return held, 0.0

    def fits(self, schedules: list[Schedule]) -> bool:
        return bool((self.stock.spending(schedules) <= self.budgets).all())

    def rounded(self, shares: dict[Column, float], duals: Array) -> list[Schedule]:
        """Those that are mixed, and a few others to make room, are chosen again as wholes."""
        settled = dict(column for column, share in shares.items() if share > 1 - 1e-9)
        for bridge in list(settled)[:: len(settled) // _REOPENED + 1]:
            del settled[bridge]
        free = np.setdiff1d(self.bridges, list(settled))
        pricing, columns = self.pricing(free, duals, self.budgets), dict[Column, None]()
        for row, bridge in enumerate(free.tolist()):
            years = [
                n for n in pricing.values[row].argsort()[:8] if pricing.values[row, n] < np.inf
            ]
            columns |= {(bridge, pricing.schedule(row, int(year))): None for year in years}
            columns[bridge, ()] = None
        columns |= {column: None for column in shares if column[0] not in settled}
        held = [settled.get(bridge, ()) for bridge in range(len(self.stock))]
        return self.whole(list(columns), held)[0]

    def dived(
        self, shares: dict[Column, float], duals: Array, dives: int, tell: Callable[[], None]
    ) -> list[Schedule]:
        """The dearest of the mixed bridges are settled, and the rest arranged around them."""
        stock, held, room = self.stock, dict[int, Schedule](), self.budgets.copy()
        mixed = {bridge for (bridge, _), share in shares.items() if share < 1 - 1e-9}
        if not dives or not mixed or len(self.bridges) <= _REOPENED:
            return self.rounded(shares, duals)
        for bridge in sorted(mixed, key=lambda b: (-stock.prices[b, 0], b))[:_SETTLED]:
            own = sorted((-share, works) for (b, works), share in shares.items() if b == bridge)
            fitting = [w for _, w in own if all(stock.prices[bridge, k] <= room[y] for y, k in w)]
            fitting.append(self.pricing(np.array([bridge]), duals, room).schedule(0))
            held[bridge] = min(fitting, key=lambda works: stock.delay(bridge, works))
            for year, kind in held[bridge]:
                room[year] -= stock.prices[bridge, kind]
        return self.around(held, dives - 1, tell)

    def around(
        self, held: dict[int, Schedule], dives: int, tell: Callable[[], None]
    ) -> list[Schedule]:
        """The best for the other bridges, with the money that these leave."""
        first, every = self.stock.first.copy(), range(len(self.stock))
        first[list(held), :3] = NEVER
        room = self.budgets - self.stock.spending([held.get(bridge, ()) for bridge in every])
        rest = _Search(replace(self.stock, first=first), room)
        rest.fine = self.fine
        rest.columns = {c: value for c, value in self.columns.items() if c[0] not in held}
        schedules = rest.dived(*rest.relaxed(tell)[:2], dives, tell)
        return [held.get(bridge, schedules[bridge]) for bridge in every]

    def merit(self, schedules: list[Schedule]) -> tuple[float, float]:
        """The delay counts before any cost."""
        delay = sum(self.stock.delay(b, schedules[b]) for b in self.bridges.tolist())
        return round(delay, 6), self.total(schedules)

    def improved(self, schedules: list[Schedule]) -> list[Schedule]:
        """Each bridge that is late takes its best schedule within the money that is left."""
        stock, schedules = self.stock, list(schedules)
        room = self.budgets - stock.spending(schedules)
        for bridge in [b for b in self.bridges.tolist() if stock.delay(b, schedules[b])]:
            for year, kind in schedules[bridge]:
                room[year] += stock.prices[bridge, kind]
            schedules[bridge] = self.pricing(np.array([bridge]), 0, room).schedule(0)
            for year, kind in schedules[bridge]:
                room[year] -= stock.prices[bridge, kind]
        return schedules


def _few(columns: Iterable[Column]) -> list[Column] | None:
    found = list(islice(columns, EXHAUSTIVE + 1))
    return found if len(found) <= EXHAUSTIVE else None


def optimum(
    stock: Stock, budgets: Array, tell: Callable[[float], None] = lambda share: None
) -> tuple[list[Schedule], float]:
    """The best schedules found within the budgets, and the optimality gap.

    The gap is the share of their cost and fines that the best possible might still save.
    """
    search, steps = _Search(stock, budgets), count()
    bridges = search.bridges.tolist()

    def step() -> None:
        tell(1 - 15 / (15 + next(steps)))

    idle: list[Schedule] = [()] * len(stock)
    found = [idle, by_rule(stock, budgets, "earliest-due"), by_rule(stock, budgets, "worst-first")]
    ruled = min(found, key=search.merit)
    every = _few((bridge, works) for bridge in bridges for works in stock.every_schedule(bridge))
    if every is not None:
        schedules, bound = search.whole(every, idle)
    else:
        shares, duals, bound = search.relaxed(step)
        schedules = search.dived(shares, duals, _DIVES, step)
        if search.merit(schedules) > search.merit(ruled) and len(bridges) > _SETTLED:
            # The largest works are the hardest to fit, and the rule has found them a place.
            dearest = sorted(bridges, key=lambda b: -stock.prices[b, 0])
            held = {b: ruled[b] for b in dearest[: max(_SETTLED, len(bridges) // 100)]}
            found.append(search.around(held, _DIVES, step))
    best = min(filter(search.fits, [schedules, *found]), key=search.merit)
    best = min(best, search.improved(best), key=search.merit)
    total = search.total(best)
    return best, max(1 - bound / total, 0.0) if total else 0.0
