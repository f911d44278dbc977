"""Works by year under a budget, beside other budgets and other policies."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, get_args

import numpy as np

from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.stock import statements
from bridgeapp.analysis.stock.condition import Condition
from bridgeapp.analysis.stock.listing import finished_works, late_works, listed_works
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import (
    BudgetOutcome,
    Late,
    Outcome,
    Plan,
    PlanYear,
    PolicyOutcome,
    Strategy,
    Work,
)
from bridgeapp.analysis.stock.visits import Visits
from bridgeapp.analysis.stock.work_needs import GRACE, Needs
from bridgeapp.messages import InputError, message
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning import allotment
from bridgeapp.model.planning.allotment import AMPLE, RUNGS, Ladder, Money, by_rank
from bridgeapp.model.planning.exact_plan import exact_plan
from bridgeapp.model.planning.pins import around_pins, pinned_works
from bridgeapp.model.planning.stock import (
    BRIDGE,
    DUE,
    FORECAST,
    KIND,
    NO_WORKS,
    REMOVE,
    Spells,
    Stock,
    condition,
)
from bridgeapp.records.options import Options
from bridgeapp.records.planning import PlanSettings, Policy

POLICIES: tuple[Policy, ...] = get_args(Policy)


def _outcome(needs: Needs, visits: Visits, stock: Stock, works: Ints) -> Outcome:
    costs = allotment.payments(stock, works).sum(axis=0) + visits.costs(works)
    spells, (stages, backlog) = Spells.of(stock, works), condition(stock, works)
    is_late = spells.years_past(DUE) > 0
    is_counted = np.array([case.stage is not None for case in needs.cases])
    is_counted[works[works[:, KIND] == REMOVE, BRIDGE]] = False
    return Outcome(
        costs=costs.tolist(),
        backlog=backlog.sum(axis=0).tolist(),
        total=costs.sum(),
        discounted=round(float(costs @ stock.discounts)),
        late_works=len(set(spells.bridge[is_late])),
        late_known=(is_late & (spells.tier != FORECAST)).sum(),
        meets_rules=not is_late.any() and bool((spells.years_unprevented <= GRACE).all()),
        final_stages=np.bincount(stages[is_counted, -1], minlength=4).tolist(),
    )


def _worst_first(needs: Needs, stock: Stock, room: Array) -> Ints:
    return by_rank(stock, room, pinned_works(stock, room, needs.pins))


def _policies(needs: Needs, visits: Visits) -> list[PolicyOutcome]:
    """Each policy with all the money that it asks for, on the same stock and inspections."""
    room, found = np.full(needs.settings.years, AMPLE), []
    for policy in POLICIES:
        stock = needs.stock(policy)
        found.append(_outcome(needs, visits, stock, _worst_first(needs, stock, room)))
    return [
        PolicyOutcome(**dict(own), policy=policy, saving=own.saving_over(found[-1]))
        for policy, own in zip(POLICIES, found, strict=True)
    ]


class _Planner:
    """The works that any yearly budget gives, under one policy."""

    def __init__(self, needs: Needs, policy: Policy, money: Money, tell: Progress) -> None:
        self.needs, self.stock, self.money = needs, needs.stock(policy), money
        self._ladder = Ladder(self.stock, money, tell)

    def works(self, budget: float) -> tuple[Ints, Ints, float]:
        """The works, those of them that are pinned, and the gap to the best that is possible."""
        stock, room = self.stock, self.money.room(budget)
        best, gap = exact_plan(stock, room), 0.0
        if best is None:
            best = self._ladder.best(budget)
            gap = allotment.waiting_gap(stock, room, best)
        pinned = pinned_works(stock, room, self.needs.pins, best)
        return around_pins(stock, room, best, pinned), pinned, gap

    def _lateness(self, budget: float) -> tuple[float, ...]:
        works, pinned, _ = self.works(budget)
        return -len(pinned), *allotment.lateness(allotment.merit(self.stock, works))

    def enough(self) -> float:
        """The budget that pays for the inspections, and beyond which no work gets less late."""
        committed = float(self.money.committed[np.isnan(self.money.fixed)].max(initial=0))
        least, budget = self._lateness(AMPLE), max(self._ladder.enough(), committed)
        while budget < RUNGS[-1] and self._lateness(budget) > least:
            budget = float(RUNGS[1.05 * budget + 1e5 <= RUNGS].min(initial=RUNGS[-1]))
        return budget


def make_plan(
    cases: Sequence[Case],
    settings: PlanSettings,
    start: int,
    budget: float,
    tell: Progress = lambda share: None,
) -> Plan:
    """The plan of works under a yearly budget, from the fiscal year `start`."""
    done_by = max(start, Options().today) + 1
    cases = [replace(case, done_by=done_by) for case in cases]
    finished, years = finished_works(cases), range(start, start + settings.years)
    removed = [case.remark(message("plan-removed")) for case in cases if case.is_removed]
    undated_at = start + 0.75 - settings.undated_years
    cases = [replace(case, undated_at=undated_at) for case in cases if not case.is_removed]
    if not cases:
        raise InputError(message("no-bridges"))
    cases = sorted(cases, key=lambda case: case.priority)
    grades, visits = Condition(cases, settings, start), Visits(cases, settings, start)
    needs = Needs(cases, grades, settings, start)

    prevent, repair, on_failure = policies = _policies(needs, visits)
    policy = settings.policy or ("prevent" if prevent.burden < repair.burden else "repair")
    spent = np.array([sum(w.cost or 0.0 for w in finished if w.year == year) for year in years])
    inspections = visits.costs(NO_WORKS)
    fixed = np.array([settings.yearly_budgets_yen.get(year, np.nan) for year in years])
    money = Money(inspections + spent, fixed)
    planner = _Planner(needs, policy, money, tell)
    stock, room, budgets = planner.stock, money.room(budget), money.budgets(budget)

    def outcome(works: Ints) -> Outcome:
        return _outcome(needs, visits, stock, works)

    works, pinned, gap = planner.works(budget)
    own, is_pinned = outcome(works), set(pinned[:, BRIDGE].tolist())
    others = [other for other in dict.fromkeys(settings.other_budgets_yen) if other != budget]
    by_budget = {budget: own} | {other: outcome(planner.works(other)[0]) for other in others}
    strategies: dict[Any, Outcome] = {
        "plan": own,
        "worst-first": outcome(_worst_first(needs, stock, room)),
        "on-failure": on_failure,
    }

    by_year: list[list[Work]] = [[] for _ in years]
    for year, work in (*listed_works(needs, stock, works, is_pinned), *visits.listed(works)):
        by_year[year].append(work)
    refused = [
        Late(**cases[n].names, reason=message("pin-too-dear", year=start + year), is_known=True)
        for n, year in needs.pins.items()
        if n not in is_pinned
    ]
    least = planner.enough()
    ample = outcome(planner.works(least)[0])
    enough = statements.Enough(least, ample.total / len(years), not ample.late_works)
    short_years = [years[n] for n in np.flatnonzero(visits.costs(works) > budgets)]
    status, verdict = statements.verdict(needs, own, short_years, inspections.max(), enough)
    return Plan(
        settings=settings,
        status=status,
        verdict=[*verdict, *statements.comparison(own, policies)],
        budget=budget,
        policy=policy,
        years=[
            PlanYear(
                year=year, cost=own.costs[n], works=by_year[n], budget=budgets[n], spent=spent[n]
            )
            for n, year in enumerate(years)
        ],
        gap=gap,
        sufficient_budget=least,
        saving=own.saving_over(on_failure) or 0.0,
        strategies=[Strategy(**dict(found), strategy=name) for name, found in strategies.items()],
        policies=policies,
        budgets=[BudgetOutcome(**dict(found), budget=yen) for yen, found in by_budget.items()],
        uncovered=[*refused, *late_works(needs, stock, works, room.max())],
        not_planned=[*statements.remarks(needs, visits.surveys), *removed],
        not_known=sum(case.stage is None for case in cases),
        finished=finished,
        ranking=[
            case.ranked(start + due[0] if due else None)
            for case, due in zip(cases, visits.inspections, strict=True)
        ],
        stays=grades.stays,
        stage_shares=grades.shares(settings.years),
        assumptions=list(statements.assumptions(needs, grades)),
    )
