"""A table of works in the owner's terms: what is paid for each bridge, and what is left late."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import FinishedWork, Late, Work
from bridgeapp.analysis.stock.work_needs import KINDS, Needs, OwnWork
from bridgeapp.messages import message
from bridgeapp.model.arrays import Ints
from bridgeapp.model.planning import allotment_kernel as kernel
from bridgeapp.model.planning.allotment import payments
from bridgeapp.model.planning.stock import DUE, FORECAST, PREVENT, Spells, Stock, turns


def listed_works(
    needs: Needs, stock: Stock, works: Ints, pinned: set[int]
) -> Iterator[tuple[int, Work]]:
    """Each payment for these works, with its year of the plan."""
    rows = zip(works.tolist(), turns(works).tolist(), payments(stock, works), strict=True)
    for (n, last, kind, duration), turn, paid in rows:
        case, own, first = needs.cases[n], OwnWork() if turn else needs.own[n], last - duration + 1
        is_found = stock.tier[n] != FORECAST or (kind == PREVENT and case.stage == 1)
        basis: Any = "forecast" if turn else "pinned" if n in pinned else "found"
        follow_ups = {last + after: methods for after, methods, _ in own.follow_ups}
        for year in np.flatnonzero(paid).tolist():
            span = (year, year) if year > last else (first, last)
            work = Work(
                **case.names,
                kind="repair" if year > last else KINDS[kind],
                cost=paid[year],
                basis="forecast" if basis == "found" and not is_found else basis,
                phase="design" if year < first else "follow-up" if year > last else "works",
                methods=list(follow_ups.get(year, own.methods)),
                scenario=own.scenario,
                first_year=needs.start + span[0],
                last_year=needs.start + span[1],
                is_next=not turn and year <= last,
            )
            yield year, work


def late_works(needs: Needs, stock: Stock, works: Ints, most: float) -> Iterator[Late]:
    """The needs that these works meet late or never, the known ones first.

    `most` is the most that any year has for works.
    """
    spells = Spells.of(stock, works)
    late = np.flatnonzero(spells.years_past(DUE))
    for spell in late[np.lexsort((spells.bridge[late], spells.tier[late]))].tolist():
        n, need, end = int(spells.bridge[spell]), spells.needs[spell], int(spells.end[spell])
        turn = int(spell >= stock.size)
        kind = kernel.kind_in(stock, n, turn, need, need[DUE])
        price = float(stock.prices[n, turn, kind])
        is_too_dear = price / kernel.durations(stock, n, turn, kind)[1] > most
        reason = message(
            "work-late" if end < stock.years else "work-too-dear" if is_too_dear else "work-undone",
            basis=message("need-forecast" if spells.tier[spell] == FORECAST else "need-found"),
            due=needs.start + int(need[DUE]),
            year=needs.start + end,
            price=price / 1e3,
        )
        yield Late(**needs.cases[n].names, reason=reason, is_known=spells.tier[spell] != FORECAST)


def finished_works(cases: Iterable[Case]) -> list[FinishedWork]:
    """All the work on record, the latest first."""
    found = (
        FinishedWork(
            **case.names, year=w.year, kind=w.kind, cost=w.cost_yen, contractor=w.contractor
        )
        for case in cases
        for w in case.bridge.repairs
    )
    return sorted(found, key=lambda work: -work.year)
