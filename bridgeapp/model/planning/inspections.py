"""Periodic inspections, spread over the years so that none is late."""

import math

import numpy as np

from bridgeapp.model.arrays import Ints

_HEADROOM = 1.1
_FEW = 5
"""No inspection is brought forward to relieve a year that has no more than this many."""


def levelled(due: Ints, interval: int, years: int) -> list[list[int]]:
    """The years in which each bridge is inspected, from the year in which its next is due.

    A negative `due` is unknown: those bridges fill the emptiest of the first years, in their order.
    Inspections are brought forward only as far as keeps later years within 10 % of the even share.
    """
    due, unknown = due.copy(), np.flatnonzero(due < 0)
    counts = np.bincount(due[due >= 0], minlength=interval)[:interval]
    places = []
    for _ in unknown:
        places.append(int(counts.argmin()))
        counts[places[-1]] += 1
    due[unknown] = sorted(places)

    most = max(math.ceil(_HEADROOM * len(due) / interval), _FEW)
    found: list[list[int]] = [[] for _ in due]
    for year in range(years):
        order = np.argsort(due, kind="stable")
        due_within = due[order].searchsorted(year + np.arange(interval), side="right")
        pressing = int((due_within - most * np.arange(interval)).max())
        for bridge in order[: max(due_within[0], min(pressing, most))].tolist():
            found[bridge].append(year)
            due[bridge] = year + interval
    return found
