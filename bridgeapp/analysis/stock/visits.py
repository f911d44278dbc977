"""The inspections and surveys of a plan, which are made whatever the budget."""

from collections.abc import Iterator, Sequence

import numpy as np

from bridgeapp.analysis.results import MINIMUM
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import Work
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning.inspections import levelled
from bridgeapp.model.planning.stock import BRIDGE, KIND, LAST, REMOVE
from bridgeapp.records.bridge import STATUTORY_MONTHS
from bridgeapp.records.fiscal_years import fiscal_year
from bridgeapp.records.planning import PlanSettings

_LONGEST_INTERVAL = 21


def _months(case: Case) -> int:
    return case.bridge.inspection_interval_months or STATUTORY_MONTHS


def _due_at(case: Case, start: int) -> float | None:
    """The time of the next periodic inspection, at once if overdue; None if it is not known."""
    last = case.bridge.last_statutory_inspection
    if last is None or (time := last.time) is None:
        return None
    time += _months(case) / 12
    return time if fiscal_year(time) >= start else start + 0.75


def _inspection_years(cases: Sequence[Case], start: int, years: int) -> list[list[int]]:
    """Those on the statutory five years are levelled. Others keep to their own interval."""
    found: list[list[int]] = [[] for _ in cases]
    statutory: dict[int, int] = {}
    for n, case in enumerate(cases):
        time = _due_at(case, start)
        if _months(case) == STATUTORY_MONTHS:
            statutory[n] = -1 if time is None else fiscal_year(time) - start
        else:
            times = np.arange(time or start + 0.75, start + years + 0.25, _months(case) / 12)
            found[n] = [year for t in times if (year := fiscal_year(t) - start) < years]
    due = np.array(list(statutory.values()), dtype=np.int64)
    for n, own in zip(statutory, levelled(due, STATUTORY_MONTHS // 12, years), strict=True):
        found[n] = own
    return found


class Visits:
    """When each bridge is inspected or surveyed, where the plan's first year is 0."""

    def __init__(self, cases: Sequence[Case], settings: PlanSettings, start: int) -> None:
        self._cases, self._years = cases, settings.years
        self._fees = round(settings.inspection_yen), round(settings.survey_yen)
        self.inspections = _inspection_years(cases, start, max(settings.years, _LONGEST_INTERVAL))
        """They run on past a short plan, so that each bridge has a next one."""
        self.surveys = {n: self._survey_year(n) for n, c in enumerate(cases) if c.survey_reason}
        rows = [(n, year, 0) for n, own in enumerate(self.inspections) for year in own]
        rows += [(n, year, 1) for n, year in self.surveys.items()]
        self._table = np.array(rows, dtype=np.int64).reshape(-1, 3)
        """A row for each: its bridge, its year, and whether it is a survey."""

    def _survey_year(self, n: int) -> int:
        """At once for damage or a β under the minimum; otherwise with the next inspection."""
        case = self._cases[n]
        can_wait = not case.has_measured_damage and (case.beta or 0) >= MINIMUM
        return min([*self.inspections[n], self._years - 1]) if can_wait else 0

    def _made(self, works: Ints) -> Ints:
        """A bridge is visited until these works remove it."""
        gone, removals = np.full(len(self._cases), self._years), works[works[:, KIND] == REMOVE]
        gone[removals[:, BRIDGE]] = removals[:, LAST]
        return np.asarray(self._table[self._table[:, 1] < gone[self._table[:, 0]]])

    def costs(self, works: Ints) -> Array:
        """What they cost in each year, beside these works."""
        _, year, is_survey = self._made(works).T
        return np.bincount(year, np.array(self._fees)[is_survey], self._years).astype(float)

    def listed(self, works: Ints) -> Iterator[tuple[int, Work]]:
        """Each with its year."""
        made: dict[tuple[int, int], Work] = {}
        for n, year, is_survey in self._made(works).tolist():
            if (n, is_survey) not in made:
                made[n, is_survey] = Work(
                    **self._cases[n].names,
                    kind="inspection",
                    cost=self._fees[is_survey],
                    basis="survey" if is_survey else "periodic",
                )
            yield year, made[n, is_survey]
