from itertools import product

import numpy as np
import pytest

from bridgeapp.model.planning import budget_milp as solver
from bridgeapp.model.planning.rules import by_rule, sufficient_budget
from bridgeapp.model.planning.stock import NEVER, Stock


def stock_of(seed, count, years):
    rng = np.random.default_rng(seed)
    start = rng.integers(0, years - 1, count)
    return Stock(
        years=years,
        first=np.column_stack([start, start + 1, start + 3, rng.choice([-1, -1, 1, 2], count)]),
        respite=np.column_stack([rng.integers(1, 4, (count, 2)), np.full(count, NEVER)]),
        prices=np.outer(rng.integers(5, 20, count), [1.0, 3, 2]),
        importance=rng.choice([1.0, 2.0], count),
        grace=1,
        stay=3,
        discounts=1.04 ** -np.arange(years),
    )


def lived(stock, bridge, acts):
    """Spending by year and weighted delay, year by year. None if it acts before there is need."""
    start, due, worst, chosen = stock.first[bridge]
    spent, delay = np.zeros(stock.years), 0
    for year, is_done in enumerate(acts):
        if is_done and year < start:
            return None
        if is_done:
            kind = max(int(year >= worst), chosen)
            spent[year], start = stock.prices[bridge, kind], year + stock.respite[bridge, kind]
            due, worst, chosen = start + 1, start + 3, -1
        delay += 10 if year >= worst else year >= due
    return spent, delay * stock.importance[bridge]


def brute_force(stock, budget):
    every = list(product([False, True], repeat=stock.years))
    options = [filter(None, [lived(stock, b, acts) for acts in every]) for b in range(len(stock))]
    totals = ((sum(o[0] for o in own), sum(o[1] for o in own)) for own in product(*options))
    return min((delay, spent @ stock.discounts) for spent, delay in totals if spent.max() <= budget)


def outcome(stock, schedules):
    return tuple(sum(f(*pair) for pair in enumerate(schedules)) for f in (stock.delay, stock.cost))


@pytest.mark.parametrize("seed", range(12))
def test_the_optimum_equals_brute_force_and_a_gap_is_never_understated(seed, monkeypatch):
    stock, budget = stock_of(seed, 3, 6), 12.0 + 4 * seed
    best = brute_force(stock, budget)
    schedules, gap = solver.optimum(stock, np.full(6, budget))
    assert (*outcome(stock, schedules), gap) == pytest.approx((*best, 0), abs=1e-5)

    monkeypatch.setattr(solver, "EXHAUSTIVE", 0)
    schedules, gap = solver.optimum(stock, np.full(6, budget))
    weights = [2 * stock.prices.max(), 1]
    assert stock.spending(schedules).max() <= budget
    assert np.dot(outcome(stock, schedules), weights) * (1 - gap) <= np.dot(best, weights) + 1e-6


@pytest.mark.parametrize("share", [0, 0.4, 1, 2])
def test_a_large_stock_keeps_to_its_budget_and_is_no_worse_than_the_rules(share):
    stock = stock_of(1, 120, 8)
    budgets = np.full(8, share * sufficient_budget(stock, np.zeros(8)))
    schedules, _ = solver.optimum(stock, budgets)
    assert (stock.spending(schedules) <= budgets).all()
    assert (outcome(stock, schedules)[0] == 0) == (share >= 1)
    for rule in ("worst-first", "earliest-due"):
        assert outcome(stock, schedules) <= outcome(stock, by_rule(stock, budgets, rule))
