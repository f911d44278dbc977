"""A bridge's β and cost under schedules of repairs, as the search for the cheapest asks."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.repairs.places import Member, actions_on
from bridgeapp.model.cost import discounted
from bridgeapp.model.planning.schedule_search import Problem, Schedule, Search
from bridgeapp.records.scenario import Action, RepairKind

_PROBES = 4
"""The number of years tried at once, while closing in on the first below the target."""

Works = frozenset[tuple[int, RepairKind, Member]]
"""A schedule girder by girder: the year from 0, the kind, and the girder."""


class Choice(NamedTuple):
    """One kind of repair on some girders, which a schedule may make in any year."""

    kind: RepairKind
    girders: frozenset[Member]


@dataclass(frozen=True)
class Trials:
    """The β of a bridge under trial schedules of repairs, each computed only once."""

    prepared: PreparedBridge
    forecast: Forecast
    choices: Sequence[Choice]
    years: range
    interim: tuple[Action, ...] = ()
    """What is done before the first of the years, under every schedule."""
    is_thorough: bool = False
    """Whether every year is tried, as it must be where some β is only a bound."""
    weakest: "Trials | None" = None
    """The same trials of the weakest check alone, which refuses most schedules cheaply."""
    _betas: dict[tuple[Schedule, int], float] = field(default_factory=dict)

    def works(self, schedule: Schedule) -> Works:
        """A schedule girder by girder, in which form other trials can take it up."""
        chosen = ((n, self.choices[choice]) for n, choice in schedule)
        return Works((n, kind, girder) for n, (kind, girders) in chosen for girder in girders)

    def schedule(self, works: Works) -> Schedule:
        """The schedule of those choices that these works hold whole."""
        return tuple(
            (n, choice)
            for n in sorted({n for n, _, _ in works})
            for choice, (kind, girders) in enumerate(self.choices)
            if all((n, kind, girder) in works for girder in girders)
        )

    def _repairs(self, schedule: Schedule) -> list[Action]:
        merged: dict[tuple[int, RepairKind], set[Member]] = {}
        for n, choice in schedule:
            kind, girders = self.choices[choice]
            merged.setdefault((self.years[n], kind), set()).update(girders)
        works = ((Action(kind=kind, year=year), on) for (year, kind), on in merged.items())
        return [a for work, on in works for a in actions_on(self.prepared.bridge, work, on)]

    def actions(self, schedule: Schedule) -> tuple[Action, ...]:
        """The repairs that a schedule stands for, with their calendar years and their girders."""
        return (*self.interim, *self._repairs(schedule))

    def betas(self, schedule: Schedule, steps: Sequence[int]) -> list[float]:
        """The bridge's β in these years, counted from 0. Later work has no bearing on a year."""
        keys = [(tuple(work for work in schedule if work[0] <= n), n) for n in steps]
        if missing := [key for key in keys if key not in self._betas]:
            actions = self.actions(schedule)
            cases = [(actions, self.years[n]) for _, n in missing]
            found = self.forecast.run(cases, lambda share: self.prepared.tick())
            self._betas.update(zip(missing, found.beta.min(axis=1).tolist(), strict=True))
        return [self._betas[key] for key in keys]

    def lowest(self, schedule: Schedule) -> float:
        """The lowest β of any year under a schedule."""
        return min(self.betas(schedule, range(len(self.years))))

    def lowest_and_bound(self, schedule: Schedule) -> tuple[float, bool]:
        """The lowest β of any year under a schedule, and whether it is only a bound."""
        betas = self.betas(schedule, range(len(self.years)))
        case = self.actions(schedule), self.years[int(np.argmin(betas))]
        found = self.forecast.run([case], lambda share: self.prepared.tick())
        return min(betas), bool(found.is_bound[0, found.beta[0].argmin()])

    def first_below(self, schedule: Schedule, target: float) -> int | None:
        """The first year, counted from 0, in which β is below the target; None if there is none.

        Unless it is thorough, the search relies on β only falling between one year with work and
        the next.
        """
        if self.weakest and self.weakest.betas(schedule, [0])[0] < target:
            return 0
        if self.is_thorough:
            betas = self.betas(schedule, range(len(self.years)))
            return next((n for n, beta in enumerate(betas) if beta < target), None)
        done = (repair.year - self.years.start for repair in self.prepared.bridge.repairs)
        changes = {n for n in (*done, *(n for n, _ in schedule)) if 0 < n < len(self.years)}
        low = 0
        for high in sorted(n - 1 for n in (*changes, len(self.years))):
            if self.betas(schedule, [high])[0] >= target:
                low = high + 1
                continue
            while low < high:
                steps = sorted(set(np.linspace(low, high - 1, _PROBES).astype(int).tolist()))
                pairs = zip(steps, self.betas(schedule, steps), strict=True)
                high = next((n for n, beta in pairs if beta < target), high)
                low = max([low, *(n + 1 for n in steps if n < high)])
            return high
        return None

    def problem(self, target: float, costs: Costs, paid: Collection[int] = ()) -> Problem:
        """The search problem: where a schedule falls below the target, and what it costs.

        In the years `paid`, counted from 0, work on other girders has paid for the access.
        """
        steps = range(len(self.years))
        access = [costs.access(year) for year in self.years]
        earlier = range(min(self.prepared.years[0], self.years.start), self.years.start)
        needs_access = [REPAIR_METHODS[choice.kind].needs_access for choice in self.choices]
        past: list[float] = []
        if costs.counts_failure and earlier:
            cases = [(self.interim, year) for year in earlier]
            past = self.forecast.run(cases, lambda share: None).beta.min(axis=1).tolist()

        @cache
        def outlay(work: tuple[int, int]) -> float:
            return sum(map(costs.outlay, self._repairs((work,))))

        def visits(schedule: Schedule) -> set[int]:
            return {n for n, choice in schedule if needs_access[choice]}

        def least_cost(schedule: Schedule) -> float:
            own_access = sum(access[n] for n in visits(schedule).difference(paid))
            return float(round(sum(map(outlay, schedule)) + own_access))

        def cost(schedule: Schedule) -> float:
            betas = past + self.betas(schedule, steps) if costs.counts_failure else []
            total = costs.in_all(self.actions(schedule), [*earlier, *self.years], betas) or 0.0
            return total - sum(access[n] for n in visits(schedule).intersection(paid))

        rate = costs.parameters.number("cost.discount_rate")
        discounts = tuple(discounted(1, n, rate) for n in steps)
        return Problem(
            lambda s: self.first_below(s, target), cost, least_cost, discounts, len(self.choices)
        )

    def search(
        self,
        target: float,
        costs: Costs,
        seeds: Sequence[Works],
        most: int,
        paid: Collection[int] = (),
    ) -> Search:
        """A search that has built schedules and improved them, with so many trials for each."""
        search = Search(self.problem(target, costs, paid), map(self.schedule, seeds))
        search.build(most)
        search.improve(most)
        return search
