"""A bridge's β and cost under schedules of repairs, as the search for the cheapest asks."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.model.cost import discounted
from bridgeapp.model.planning.schedule_search import Problem, Schedule
from bridgeapp.records.scenario import Action, RepairKind

_PROBES = 4
"""The number of years tried at once, while closing in on the first below the target."""


@dataclass(frozen=True)
class Trials:
    """The β of a bridge under trial schedules of repairs, each computed only once."""

    prepared: PreparedBridge
    forecast: Forecast
    kinds: Sequence[RepairKind]
    years: range
    is_thorough: bool = False
    """Whether every year is tried, as it must be where some β is only a bound."""
    _betas: dict[tuple[Schedule, int], float] = field(default_factory=dict)

    def actions(self, schedule: Schedule) -> tuple[Action, ...]:
        """The repairs that a schedule stands for, with their kinds and calendar years."""
        return tuple(Action(kind=self.kinds[kind], year=self.years[n]) for n, kind in schedule)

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

    def first_below(self, schedule: Schedule, target: float) -> int | None:
        """The first year, counted from 0, in which β is below the target; None if there is none.

        Unless it is thorough, the search relies on β only falling between one year with work and
        the next.
        """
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

    def problem(self, target: float, costs: Costs) -> Problem:
        """The search problem: where a schedule falls below the target, and what it costs."""
        steps, kinds = range(len(self.years)), range(len(self.kinds))
        outlays = {(n, k): costs.outlay(self.actions(((n, k),))[0]) for n in steps for k in kinds}
        access = [costs.access(year) for year in self.years]
        earlier = range(min(self.prepared.years[0], self.years.start), self.years.start)
        past = [self.forecast.index((), year).beta for year in earlier]

        def least_cost(schedule: Schedule) -> float:
            visits = {n for n, kind in schedule if REPAIR_METHODS[self.kinds[kind]].needs_access}
            return float(
                round(sum(map(outlays.__getitem__, schedule)) + sum(access[n] for n in visits))
            )

        def cost(schedule: Schedule) -> float:
            betas = past + self.betas(schedule, steps) if costs.counts_failure else []
            return costs.in_all(self.actions(schedule), [*earlier, *self.years], betas) or 0.0

        rate = costs.parameters.number("cost.discount_rate")
        discounts = tuple(discounted(1, n, rate) for n in steps)
        return Problem(
            lambda s: self.first_below(s, target), cost, least_cost, discounts, len(kinds)
        )
