"""The cheapest schedule of repairs under which one bridge never fails a test.

Judging a schedule is costly, so a good one is built and improved first. Then a branch and bound
proves it cheapest, or finds better, as far as its allowance of trials goes. That rests on one
fact: a schedule that first fails in some year can be mended only by work up to that year.
"""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations, groupby

Work = tuple[int, int]
"""A year from 0, and a kind from 0."""
Schedule = tuple[Work, ...]
"""In order, with no work twice."""

_MOST_WORKS = 100
_SHIFTS = (16, 8, 4, 2, 1, -1, -2, -4, -8, -16)
_IMPROVED = 3
"""How many of the best schedules, each of other kinds, are improved."""


@dataclass(frozen=True)
class Problem:
    """One bridge's scheduling problem: when a schedule first fails, and what it costs."""

    first_failure: Callable[[Schedule], int | None]
    cost: Callable[[Schedule], float]
    """Asked only of a schedule that never fails."""
    least_cost: Callable[[Schedule], float]
    """Cheap to compute, never above the cost, and never lowered by more work."""
    discounts: tuple[float, ...]
    """By year."""
    kinds: int


def kinds_in(schedule: Schedule) -> frozenset[int]:
    """The kinds of repair that a schedule uses."""
    return frozenset(kind for _, kind in schedule)


def _ordered(works: Iterable[Work]) -> Schedule:
    return tuple(sorted(set(works)))


class Search:
    """A search for the cheapest schedule that never fails. It remembers what it has tried."""

    def __init__(self, problem: Problem, seeds: Iterable[Schedule] = ()) -> None:
        self._problem, self._years = problem, len(problem.discounts)
        self.failures: dict[Schedule, int | None] = {}
        self.costs: dict[Schedule, float] = {}
        """Of those tried that never fail."""
        self.tried_before = 0
        """The number of schedules that were tried in finding its seeds."""
        self._least = math.inf
        for schedule in ((), *seeds):
            self._try(schedule)

    @property
    def best(self) -> Schedule | None:
        """The cheapest schedule so far that never fails; None if there is none yet."""
        return min(self.costs, key=lambda s: (self.costs[s], len(s), s), default=None)

    @property
    def tried(self) -> int:
        """The number of schedules tried so far."""
        return self.tried_before + len(self.failures)

    def _try(self, schedule: Schedule) -> int | None:
        if schedule not in self.failures:
            self.failures[schedule] = self._problem.first_failure(schedule)
            if self.failures[schedule] is None:
                self.costs[schedule] = self._problem.cost(schedule)
                self._least = min(self._least, self.costs[schedule])
        return self.failures[schedule]

    def build(self, trials: int) -> None:
        """Build schedules by adding work where they fail, the cheapest safe years first."""
        start, limit = self.failures[()], len(self.failures) + trials
        queue: list[tuple[float, int, Schedule]] = [] if start is None else [(0.0, start, ())]
        reached: list[tuple[float, int]] = []
        while queue and len(self.failures) < limit:
            _, year, schedule = heapq.heappop(queue)
            spent = self._problem.least_cost(schedule)
            if spent >= self._least or sum(c <= spent and y >= year for c, y in reached) > 1:
                continue
            reached.append((spent, year))
            for mended, failure in self._mended(schedule, year):
                rate = self._problem.least_cost(mended) / sum(
                    self._problem.discounts[start:failure]
                )
                heapq.heappush(queue, (rate, failure, mended))
        every = self._years
        while not self.costs and every:
            works = (
                (y, k) for y in range(0, self._years, every) for k in range(self._problem.kinds)
            )
            if len(regular := _ordered(works)) <= _MOST_WORKS:
                self._try(regular)
            every //= 2

    def _mended(self, schedule: Schedule, year: int) -> Iterator[tuple[Schedule, int]]:
        """Those that fail later, but still fail. Pairs are for when no one kind is enough."""
        last = schedule[-1][0] if schedule else 0
        years = {year, (last + year) // 2, last}
        for size in (1, 2, 3):
            helped = False
            for kinds in combinations(range(self._problem.kinds), size):
                for when in sorted(years) if size == 1 else (year,):
                    mended = _ordered([*schedule, *((when, kind) for kind in kinds)])
                    if len(mended) > _MOST_WORKS or self._problem.least_cost(mended) >= self._least:
                        continue
                    failure = self._try(mended)
                    helped |= failure is None or failure > year
                    if failure is not None and failure > year:
                        yield mended, failure
            if helped and (schedule or size > 1):
                return

    def improve(self, trials: int) -> None:
        """Improve the best schedules by dropping, moving, swapping or adding one work at a time,
        while that saves anything.
        """
        starts: dict[frozenset[int], Schedule] = {}
        for schedule in sorted(self.costs, key=self.costs.__getitem__):
            starts.setdefault(kinds_in(schedule), schedule)
        limit = len(self.failures) + trials
        for schedule in list(starts.values())[:_IMPROVED]:
            current: Schedule | None = schedule
            while current is not None:
                current = self._cheaper(current, limit)

    def _cheaper(self, schedule: Schedule, limit: int) -> Schedule | None:
        bounds = {other: self._problem.least_cost(other) for other in self._neighbours(schedule)}
        for other in sorted(bounds, key=bounds.__getitem__):
            if bounds[other] >= self.costs[schedule] or len(self.failures) >= limit:
                break
            if self._try(other) is None and self.costs[other] < self.costs[schedule]:
                return other
        return None

    def _neighbours(self, schedule: Schedule) -> Iterator[Schedule]:
        kinds = range(self._problem.kinds)
        visits = [tuple(works) for _, works in groupby(schedule, lambda work: work[0])]
        tails = [schedule[n:] for n in range(len(schedule))]
        for moved in dict.fromkeys([*((work,) for work in schedule), *visits, *tails]):
            rest = [work for work in schedule if work not in moved]
            yield _ordered(rest)
            for shift in _SHIFTS:
                later = ((max(year + shift, 0), kind) for year, kind in moved)
                yield _ordered([*rest, *(work for work in later if work[0] < self._years)])
            if len(moved) == 1:
                yield from (_ordered([*rest, (moved[0][0], kind)]) for kind in kinds)
        for year in {0, *(year for year, _ in schedule)} if len(schedule) < _MOST_WORKS else ():
            yield from (_ordered([*schedule, (year, kind)]) for kind in kinds)

    def prove(self, trials: int) -> bool:
        """Search by branch and bound, and say whether every schedule that could be cheaper was
        tried.
        """
        limit, stack = len(self.failures) + trials, list[Schedule]([()])
        while stack:
            schedule = stack.pop()
            if self._problem.least_cost(schedule) >= self._least:
                continue
            if schedule not in self.failures and len(self.failures) >= limit:
                return False
            failure, last = self._try(schedule), schedule[-1] if schedule else (0, -1)
            years = range(last[0], self._years if failure is None else failure + 1)
            works = ((year, kind) for year in years for kind in range(self._problem.kinds))
            stack += [(*schedule, work) for work in works if work > last]
        return True
