"""When each bridge needs work, and what a schedule of works comes to. The first year is 0."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Ints

REPAIR, REPLACE, REMOVE = range(3)
ANY = -1
NEVER = 10_000
AT_WORST = 10
"""A year at stage IV weighs as much as this many years of delay at stage III."""

Schedule = tuple[tuple[int, int], ...]
"""One bridge's works in order, each a year and a kind."""


class Need(NamedTuple):
    """One spell of poor condition, which a work ends."""

    start: int
    """The year in which it reaches stage III. No work is done before."""
    due: int
    worst: int
    """The year in which it reaches stage IV, and has to be replaced."""
    kind: int
    """Of the work, if the owner has chosen it."""

    def kind_in(self, year: int) -> int:
        """The kind of work that is needed if it is done in this year."""
        kind = REPLACE if year >= self.worst else REPAIR
        return max(kind, self.kind)

    def delay(self, year: int) -> int:
        """The delay in weighted years, if the work is done in this year."""
        return max(year - self.due, 0) + (AT_WORST - 1) * max(year - self.worst, 0)


@dataclass(frozen=True)
class Stock:
    """The bridges of a plan: when each needs work, what that costs and how long it lasts."""

    years: int
    first: Ints
    """[bridge, field of `Need`]. Neither `due` nor `worst` is negative."""
    respite: Ints
    """[bridge, kind]: years from a work to the next need; at least 1."""
    prices: Array
    """[bridge, kind]."""
    importance: Array
    grace: int
    """Years from stage III until its work is due; at most `stay`."""
    stay: int
    """Years in stage III."""
    discounts: Array

    def __len__(self) -> int:
        return len(self.first)

    @property
    def in_need(self) -> Ints:
        """The bridges that reach stage III within the plan."""
        return np.flatnonzero(self.first[:, 0] < self.years)

    def need(self, bridge: int, done: Schedule = ()) -> Need:
        """A bridge's next need of work, after the works done."""
        if not done:
            return Need(*self.first[bridge].tolist())
        start = done[-1][0] + int(self.respite[bridge, done[-1][1]])
        return Need(start, start + self.grace, start + self.stay, ANY)

    def spells(self, bridge: int, works: Schedule) -> Iterator[tuple[Need, int]]:
        """Each need, with the year of its work; that of the last is the end of the plan."""
        for n, year in enumerate([*(year for year, _ in works), self.years]):
            yield self.need(bridge, works[:n]), year

    def delay(self, bridge: int, works: Schedule) -> float:
        """The delay of a bridge's schedule, in years weighted by its stage and importance."""
        late = sum(need.delay(year) for need, year in self.spells(bridge, works))
        return float(self.importance[bridge] * late)

    def cost(self, bridge: int, works: Schedule) -> float:
        """The present value of a bridge's works."""
        return float(sum(self.prices[bridge, kind] * self.discounts[year] for year, kind in works))

    def spending(self, schedules: list[Schedule]) -> Array:
        """The money spent on all bridges in each year."""
        spent = np.zeros(self.years)
        for bridge, works in enumerate(schedules):
            for year, kind in works:
                spent[year] += self.prices[bridge, kind]
        return spent

    def backlog(self, schedules: list[Schedule]) -> Array:
        """The backlog at the end of each year: the price of the works on all bridges at stage III
        or IV.
        """
        waiting = np.zeros(self.years)
        for bridge, works in enumerate(schedules):
            for need, end in self.spells(bridge, works):
                for year in range(max(need.start, 0), end):
                    waiting[year] += self.prices[bridge, need.kind_in(year)]
        return waiting

    def every_schedule(self, bridge: int, done: Schedule = ()) -> Iterator[Schedule]:
        """Every possible schedule of a bridge that begins with the works done."""
        yield done
        need = self.need(bridge, done)
        for year in range(max(need.start, 0), self.years):
            yield from self.every_schedule(bridge, (*done, (year, need.kind_in(year))))
