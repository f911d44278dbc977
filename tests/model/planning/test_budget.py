"""The planning model on invented stocks."""

from itertools import pairwise, product

import numpy as np
import pytest

from bridgeapp.model.planning.allotment import Ladder, Money, merit, payments, waiting_gap
from bridgeapp.model.planning.exact_plan import exact_plan
from bridgeapp.model.planning.inspections import levelled
from bridgeapp.model.planning.pins import around_pins, pinned_works
from bridgeapp.model.planning.stock import (
    FORECAST,
    KNOWN,
    LATENESS,
    NEVER,
    URGENT,
    Stock,
    shortfalls,
    turns,
)


def stock_of(seed, count, years):
    rng = np.random.default_rng(seed)
    poor = rng.integers(0, years - 1, count)
    respite = rng.integers(2, years, (count, 1, 4, 1))
    respite[:, :, 2] = NEVER
    ahead = np.array([-1, 0, 3, NEVER, 0, 1])
    prices = np.outer(rng.integers(5, 20, count), [20e3, 60e3, 40e3, 10e3])
    return Stock(
        first=poor[:, None] + ahead,
        later=respite + ahead,
        tier=rng.integers(0, 3, count),
        chosen=rng.choice([-1, -1, 1, 2], count),
        duration=np.zeros(count, dtype=np.int64),
        prices=np.stack([prices, prices], axis=1),
        follow_ups=np.zeros((count, 0)),
        importance=rng.choice([1.0, 2.0], count),
        discounts=1.04 ** -np.arange(years),
        design_share=0.1,
        design_ahead=False,
        longest=2,
        least_part=300e3,
    )


def lived(stock, bridge, acts):
    """Spending and shortfalls, counted year by year. An act is the length of a work ending then."""
    (_, _, worst, _, ready, due), tier = stock.first[bridge], stock.tier[bridge]
    chosen = 0 if stock.chosen[bridge] < 0 and tier == KNOWN else stock.chosen[bridge]
    spent, counts = np.zeros(stock.years), np.zeros(7)
    for year, length in enumerate(acts):
        if length:
            kind = chosen if chosen >= 0 else int(year >= worst)
            price, first = stock.prices[bridge, 0, kind], year - length + 1
            if first < ready or (length > 1 and price / length < stock.least_part):
                return None
            spent[first : year + 1] += 0.9 * price / length
            spent[max(first - (length > 1), 0)] += 0.1 * price
            _, _, worst, _, ready, due = year + stock.later[bridge, 0, kind]
            tier, chosen = FORECAST, -1
        counts[[0, 1, 4][tier]] += 10 if year >= worst and tier != URGENT else year >= due
        counts[5 if tier == FORECAST else 2] += year >= ready
    counts[3] = counts[2] * (stock.size - bridge)
    return np.concatenate([counts * stock.importance[bridge], [spent @ stock.discounts], spent])


def brute_force(stock, room):
    totals = np.zeros((1, 8 + stock.years))
    for bridge in range(stock.size):
        own = [lived(stock, bridge, acts) for acts in product(range(3), repeat=stock.years)]
        own = np.array([found for found in own if found is not None])
        totals = (totals[:, None] + own).reshape(-1, own.shape[1])
    return min(map(tuple, totals[(totals[:, 8:] <= room + 1e-6).all(axis=1), :8].tolist()))


def money_of(stock):
    return Money(np.zeros(stock.years), np.full(stock.years, np.nan))


@pytest.mark.parametrize("seed", range(12))
def test_the_optimum_equals_brute_force_and_a_gap_is_never_understated(seed):
    stock = stock_of(seed, 4, 5)
    room = (2.5e5 + 5e4 * seed) * np.array([1, 1, 0.5, 1.5, 1])
    best = brute_force(stock, room)
    assert merit(stock, exact_plan(stock, room)) == pytest.approx(best)

    works = Ladder(stock, Money(np.zeros(5), room)).best(0)
    assert (payments(stock, works).sum(axis=0) <= room).all()
    assert merit(stock, works)[2] * (1 - waiting_gap(stock, room, works)) <= best[2] + 1e-6


@pytest.mark.parametrize("seed", range(3))
def test_more_money_never_gives_a_worse_plan(seed):
    stock = stock_of(seed, 60, 12)
    ladder, found = Ladder(stock, money_of(stock)), []
    for budget in np.sort(np.random.default_rng(seed).uniform(0, 1.2 * ladder.enough(), 150)):
        works = ladder.best(budget)
        assert payments(stock, works).sum(axis=0).max() <= budget
        found.append(merit(stock, works))
    assert all(more <= less for less, more in pairwise(found))
    assert len(set(found)) > 30
    assert found[-1][:2] == (0, 0)


@pytest.mark.parametrize("seed", range(4))
def test_more_money_leaves_no_more_bridges_late_unless_urgent_ones_gain(seed):
    stock = stock_of(seed, 40, 12)
    stock = stock._replace(tier=np.maximum(stock.tier, KNOWN)) if seed % 2 else stock
    ladder, found = Ladder(stock, money_of(stock)), []
    for budget in np.linspace(0, ladder.enough(), 200):
        works = ladder.best(budget)
        assert payments(stock, works).sum(axis=0).max() <= budget
        late = shortfalls(stock, works)[:, LATENESS]
        found.append((late[:, 0].sum(), late.any(axis=1).sum()))
    assert all(more <= less for less, more in pairwise(found))
    assert found[-1] == (0, 0)


@pytest.mark.parametrize("seed", range(3))
def test_more_money_in_any_year_never_makes_a_small_plan_worse(seed):
    stock, room, found = stock_of(seed, 5, 6), np.zeros(6), []
    for year in np.random.default_rng(seed).integers(0, 6, 8):
        room[year] += 2.5e5
        found.append(merit(stock, exact_plan(stock, room)))
    assert all(more <= less for less, more in pairwise(found))


@pytest.mark.parametrize("seed", range(6))
def test_a_pin_is_kept_within_the_budget_and_moves_few_others(seed):
    stock = stock_of(seed, 80, 10)
    ladder = Ladder(stock, money_of(stock))
    room = np.full(10, 0.8 * ladder.enough())
    plan = ladder.best(room[0])
    before = {work[0]: work for work in plan[turns(plan) == 0].tolist()}
    bridge, last, _, duration = list(before.values())[7 * seed]

    same = pinned_works(stock, room, {bridge: last - duration + 1}, plan)
    kept = around_pins(stock, room, plan, same)
    assert set(map(tuple, plan.tolist())) <= set(map(tuple, kept.tolist()))

    works = around_pins(stock, room, plan, pinned_works(stock, room, {bridge: (last + 3) % 9}))
    after = {work[0]: work for work in works[turns(works) == 0].tolist()}
    assert after[bridge][1] - after[bridge][3] + 1 == (last + 3) % 9
    assert (payments(stock, works).sum(axis=0) <= room).all()
    assert sum(after.get(b) != work for b, work in before.items() if b != bridge) <= 4


@pytest.mark.parametrize("due", [[4] * 200, [-1] * 200, [0] * 150 + [2] * 50, [1, 3, -1] * 70])
def test_inspections_are_levelled_and_never_late(due):
    found = levelled(np.array(due), 5, 30)
    for own, years in zip(due, found, strict=True):
        assert years[0] <= (4 if own < 0 else own)
        assert 1 <= np.diff([*years, 30]).min() <= np.diff([*years, 30]).max() <= 5
    counts = np.bincount(np.concatenate(found))
    assert counts[5:].max() <= 1.1 * len(due) / 5 + 1
