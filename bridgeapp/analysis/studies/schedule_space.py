"""What the search for the cheapest schedule may choose from, and the order in which it chooses.

It first treats all the girders that need work alike. It then searches for each group of equal
girders alone, and last for all the groups together.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.conclusions.needs import checks_on, girders_below, member_of
from bridgeapp.analysis.conclusions.repair_caveats import can_help
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.repairs.places import Member, members
from bridgeapp.analysis.studies.schedule_trials import Choice, Trials, Works
from bridgeapp.model.planning.schedule_search import Search
from bridgeapp.records.scenario import Action, RepairKind

_OUT_OF_PLAY = 1.0
"""The margin of β over the target, without repair, that leaves a check out of the search."""
_LEAST_TRIALS = 30
"""For one group of girders, however many groups share the trials."""


def _likeness(check: PreparedCheck) -> object:
    """What is the same for two checks that have the same β under any repairs."""
    margin = check.margin
    margin = replace(margin, dead=round(margin.dead, 6), live=round(margin.live, 6))
    return check.corroded, margin, check.repairs, check.posterior


@dataclass(frozen=True)
class Space:
    """The repairs, girders and years among which a schedule is sought."""

    prepared: PreparedBridge
    forecast: Forecast
    kinds: Sequence[RepairKind]
    years: range
    interim: tuple[Action, ...]
    """The weight limit that stands until the first of these years."""
    lowest: Sequence[float]
    """Each check's lowest β without repair."""
    is_thorough: bool

    @cached_property
    def _in_play(self) -> float:
        return max(self.prepared.target, min(self.lowest)) + _OUT_OF_PLAY

    @cached_property
    def groups(self) -> list[list[Member]]:
        """The girders that need work, with equal girders together.

        Where a failure has a cost, work may pay on a girder that keeps the target too.
        """
        assessed, groups = self.prepared.assessed, dict[object, list[Member]]()
        line = self._in_play if self.prepared.costs().counts_failure else self.prepared.target
        for girder in girders_below(assessed, self.lowest, line):
            checks = frozenset(_likeness(assessed.checks[n]) for n in checks_on(assessed, [girder]))
            groups.setdefault(checks, []).append(girder)
        return list(groups.values())

    def _choices(self, group: Sequence[Member]) -> Iterator[Choice]:
        """The repairs that can help these girders. A replacement takes their whole spans."""
        bridge = self.prepared.bridge
        for kind in self.kinds:
            girders = [girder for girder in group if can_help(self.prepared, kind, girder)]
            if girders and kind in ("replace", "load-limit"):
                spans = {span for span, _ in girders} if kind == "replace" else None
                girders = members(bridge, spans)
            if girders:
                yield Choice(kind, frozenset(girders))

    def _trials(self, groups: Sequence[Sequence[Member]], judged: Sequence[Member]) -> Trials:
        assessed = self.prepared.assessed
        numbers = checks_on(assessed, judged)
        if not self.is_thorough:
            # Equal checks stand for each other only on girders that get the same work.
            group_of = {girder: n for n, group in enumerate(groups) for girder in group}
            checks = ((n, assessed.checks[n]) for n in numbers if self.lowest[n] < self._in_play)
            alike = {(group_of.get(member_of(c)), _likeness(c)): n for n, c in checks}
            numbers = sorted(alike.values())
        choices = list(dict.fromkeys(choice for group in groups for choice in self._choices(group)))

        def of(only: list[int], weakest: Trials | None = None) -> Trials:
            inputs = choices, self.years, self.interim, self.is_thorough, weakest
            return Trials(self.prepared, self.forecast.varied(only=only), *inputs)

        return of(numbers, of([min(numbers, key=self.lowest.__getitem__)]) if numbers[1:] else None)

    @cached_property
    def alike(self) -> Trials:
        """The trials in which every repair is made on all the girders that need work."""
        needy = [girder for group in self.groups for girder in group]
        return self._trials([needy], members(self.prepared.bridge))

    @cached_property
    def by_girder(self) -> Trials:
        """The trials in which each group of girders has repairs of its own."""
        if len(self.groups) <= 1:
            return self.alike
        return self._trials(self.groups, members(self.prepared.bridge))

    @cached_property
    def _alone(self) -> list[Trials]:
        return [self._trials([group], group) for group in self.groups]

    def search(self, target: float, costs: Costs, seeds: Sequence[Works], most: int) -> Search:
        """The search among `by_girder`'s schedules, with at most so many trials in a stage."""
        alike = self.alike.search(target, costs, seeds, most)
        if len(self.groups) <= 1:
            return alike
        found = [self.alike.works(s) for s in sorted(alike.costs, key=alike.costs.__getitem__)]
        seeds, union, tried = [*seeds, *found[:5]], Works(), alike.tried
        paid = {year for year, _, _ in found[0]} if found else set()
        for trials in self._alone:
            each = max(most // len(self.groups), _LEAST_TRIALS)
            alone = trials.search(target, costs, seeds, each, paid)
            union, tried = union | trials.works(alone.best or ()), tried + alone.tried
        together = self.by_girder
        search = Search(together.problem(target, costs), map(together.schedule, [union, *seeds]))
        search.improve(most)
        search.tried_before = tried
        return search
