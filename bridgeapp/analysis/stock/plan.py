"""Works by year under a budget, beside the simpler ways of choosing them."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock.condition import Condition
from bridgeapp.analysis.stock.ranking import POOR, Case
from bridgeapp.analysis.stock.results import Plan, PlanYear, Remark, Strategy, Work
from bridgeapp.analysis.stock.work_needs import KINDS, assumptions, inspection_years, stock_of
from bridgeapp.messages import Message, message
from bridgeapp.model.planning.budget_milp import optimum
from bridgeapp.model.planning.rules import by_rule, sufficient_budget
from bridgeapp.model.planning.stock import REMOVE, Schedule, Stock
from bridgeapp.records.planning import PlanSettings


class Commitments:
    """The spending that comes first: pinned works, urgent ones by rank, then inspections."""

    def __init__(
        self, cases: Sequence[Case], stock: Stock, settings: PlanSettings, start: int, budget: float
    ) -> None:
        self.cases, self.stock, self.start, self._budget = cases, stock, start, budget
        self._fee = round(settings.inspection_yen)
        self.spent = np.zeros(stock.years)
        self.works: list[Schedule] = [()] * len(cases)
        self.refused: list[Remark] = []
        pins = {n: c.bridge.planning.year for n, c in enumerate(cases)}
        self.pinned = {n: y - start for n, y in pins.items() if y and 0 <= y - start < stock.years}
        for n, year in list(self.pinned.items()):
            need = stock.need(n)
            if not self._place(n, year, need.kind_in(year) if need.kind < 0 else need.kind):
                del self.pinned[n]
                self.refused.append(cases[n].remark(message("pin-too-dear", year=start + year)))
        for n in (n for n, case in enumerate(cases) if case.is_urgent and not self.works[n]):
            any(self._place(n, year, stock.need(n).kind_in(year)) for year in range(stock.years))
        self._inspections: list[list[int]] = []
        for n, case in enumerate(cases):
            due = self._before_removal(inspection_years(case, settings, start), self.works[n])
            paid = [self._pay(year, self._fee) for year in due]
            self._inspections.append([y for y, is_paid in zip(due, paid, strict=True) if is_paid])
            if missed := [str(start + y) for y, ok in zip(due, paid, strict=True) if not ok]:
                self.refused.append(case.remark(message("inspection-too-dear", years=missed)))
        needs = [stock.need(n, works) for n, works in enumerate(self.works)]
        self.rest = replace(stock, first=np.array(needs))
        """The needs that remain after these works."""

    def _pay(self, year: int, price: float) -> bool:
        fits = bool(self.spent[year] + price <= self._budget)
        self.spent[year] += price * fits
        return fits

    def _place(self, n: int, year: int, kind: int) -> bool:
        if is_paid := self._pay(year, self.stock.prices[n, kind]):
            self.works[n] = ((year, kind),)
        return is_paid

    def _before_removal(self, years: list[int], works: Schedule) -> list[int]:
        """Those of these years that come before the bridge is removed."""
        return [y for y in years if not any(kind == REMOVE and y >= at for at, kind in works)]

    def joined(self, further: list[Schedule]) -> list[Schedule]:
        """Each bridge's committed works, followed by its further ones."""
        return [own + more for own, more in zip(self.works, further, strict=True)]

    def strategy(self, name: Any, schedules: list[Schedule]) -> Strategy:
        """The yearly costs, backlog and late works of these schedules, inspections included."""
        stock = self.stock
        costs = stock.spending(schedules)
        for years, works in zip(self._inspections, schedules, strict=True):
            np.add.at(costs, np.array(self._before_removal(years, works), dtype=int), self._fee)
        spells = (spell for n, works in enumerate(schedules) for spell in stock.spells(n, works))
        return Strategy(
            strategy=name,
            costs=costs.tolist(),
            backlog=stock.backlog(schedules).tolist(),
            total=costs.sum(),
            discounted=round(float(costs @ stock.discounts)),
            late_works=sum(year > need.due for need, year in spells),
        )

    def _is_found(self, n: int, spell: int) -> bool:
        return spell == 0 and (self.cases[n].is_urgent or self.cases[n].stage == POOR)

    def listed(self, schedules: list[Schedule]) -> list[PlanYear]:
        """The works and inspections of each year of the plan."""
        by_year: list[list[Work]] = [[] for _ in range(self.stock.years)]
        for n, (case, works) in enumerate(zip(self.cases, schedules, strict=True)):
            for spell, (year, kind) in enumerate(works):
                basis: Any = "found" if self._is_found(n, spell) else "forecast"
                basis = "pinned" if spell == 0 and n in self.pinned else basis
                price = self.stock.prices[n, kind]
                by_year[year].append(Work(**case.names, kind=KINDS[kind], cost=price, basis=basis))
        for case, years, works in zip(self.cases, self._inspections, schedules, strict=True):
            visit = Work(**case.names, kind="inspection", cost=self._fee, basis="periodic")
            for year in self._before_removal(years, works):
                by_year[year].append(visit)
        return [
            PlanYear(year=self.start + year, cost=sum(work.cost for work in works), works=works)
            for year, works in enumerate(by_year)
        ]

    def uncovered(self, schedules: list[Schedule]) -> Iterator[Remark]:
        """Remarks on the works that are late or undone, and on what the budget cannot pay for."""
        for n, works in enumerate(schedules):
            for spell, (need, year) in enumerate(self.stock.spells(n, works)):
                if year > need.due:
                    price = self.stock.prices[n, need.kind_in(need.due)]
                    code = "work-late" if year < self.stock.years else "work-undone"
                    reason = message(
                        "work-too-dear" if price > self._budget else code,
                        basis=message(
                            "need-found" if self._is_found(n, spell) else "need-forecast"
                        ),
                        due=self.start + need.due,
                        year=self.start + year,
                        price=float(price),
                    )
                    yield self.cases[n].remark(reason)
        yield from self.refused


def _not_planned(case: Case, years: range) -> Iterator[Message]:
    if case.stage is None and not case.is_urgent:
        yield message("plan-ungraded")
    if case.status == "below-target":
        yield message("plan-below-target")
    if (pin := case.bridge.planning.year) and pin not in years:
        yield message("pin-outside", year=pin)


def make_plan(
    cases: Sequence[Case],
    settings: PlanSettings,
    start: int,
    budget: float,
    tell: Progress = lambda share: None,
) -> Plan:
    """The plan of works under a yearly budget, from the fiscal year `start`.

    It needs at least one bridge.
    """
    cases = sorted(cases, key=lambda case: case.priority)
    condition = Condition(cases, settings, start)
    stock = stock_of(cases, condition, settings)
    own, ample = (Commitments(cases, stock, settings, start, b) for b in (budget, np.inf))
    further, gap = optimum(own.rest, budget - own.spent, tell)
    best = own.joined(further)
    worst_first = by_rule(own.rest, budget - own.spent, "worst-first")
    on_failure = by_rule(ample.rest, np.full(stock.years, np.inf), "on-failure")
    strategies = [
        own.strategy("plan", best),
        own.strategy("worst-first", own.joined(worst_first)),
        ample.strategy("on-failure", ample.joined(on_failure)),
    ]
    burdens = [strategy.total + strategy.backlog[-1] for strategy in strategies]
    years = range(start, start + stock.years)
    return Plan(
        budget=budget,
        years=own.listed(best),
        gap=gap,
        sufficient_budget=sufficient_budget(ample.rest, ample.spent),
        saving=burdens[2] - burdens[0],
        strategies=strategies,
        uncovered=list(own.uncovered(best)),
        not_planned=[c.remark(reason) for c in cases for reason in _not_planned(c, years)],
        ranking=[case.ranked for case in cases],
        stays=condition.stays,
        stage_shares=condition.shares(stock.years),
        assumptions=list(assumptions(cases, settings)),
    )
