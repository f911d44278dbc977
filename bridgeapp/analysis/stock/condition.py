"""How the stock's grades worsen, from the owner's own inspections."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from bridgeapp.analysis.stock.ranking import PLACES, POOR, STAGES, Case, fiscal_year, moment
from bridgeapp.analysis.stock.results import Stays
from bridgeapp.model.arrays import Array, Ints
from bridgeapp.model.planning.markov_chain import fit_rates, transitions
from bridgeapp.records.inspection import GRADE_SCALES
from bridgeapp.records.planning import PlanSettings

_PRIOR_YEARS = {"japan": (11, 70), "nbi": (15,) * 5, "good-fair-poor": (40, 40)}
"""The prior mean years in each grade before stage III.

Japan's are those of xROAD's bridges in Miyagi.
"""
_STOCK_WEIGHT, _KIND_WEIGHT = 1, 5
_LONGEST = 600
_GOLDEN = (5**0.5 - 1) / 2


class Condition:
    """The Markov chains by which grades worsen, one for each scale and kind of bridge.

    A chain's states are the grades before stage III, then stages III and IV.
    """

    def __init__(self, cases: Sequence[Case], settings: PlanSettings, first_year: int) -> None:
        self._cases, self._settings, self._first_year = cases, settings, first_year
        self._groups: defaultdict[tuple[str, str], list[int]] = defaultdict(list)
        pairs: defaultdict[tuple[str, str], list[tuple[int, int, int]]] = defaultdict(list)
        for n, case in enumerate(cases):
            if case.place:
                self._groups[case.place[0], case.kind].append(n)
                pairs[case.place[0], case.kind] += self._pairs(case, case.place[0])
        self.stays: list[Stays] = []
        self._transition_probabilities: dict[tuple[str, str], Array] = {}
        for scale in dict.fromkeys(scale for scale, _ in sorted(pairs)):
            kinds = sorted(kind for own, kind in pairs if own == scale)
            pooled = [pair for kind in kinds for pair in pairs[scale, kind]]
            overall = fit_rates(pooled, 1 / np.array(_PRIOR_YEARS[scale]), _STOCK_WEIGHT)
            for kind in kinds:
                own = pairs[scale, kind]
                rates = fit_rates(own, overall, _KIND_WEIGHT) if kinds[1:] else overall
                chain = np.append(rates, 1 / settings.stay_in_iii_years)
                self._transition_probabilities[scale, kind] = transitions(
                    chain, 12 * np.arange(_LONGEST)
                )
                grades, years = list(GRADE_SCALES[scale][: len(rates)]), (1 / rates).tolist()
                self.stays.append(Stays(kind=kind, grades=grades, mean_years=years, pairs=len(own)))

    def _found_at(self, case: Case) -> float:
        return moment(case.graded[-1]) or self._first_year + 0.75 - self._settings.undated_years

    def found_in(self, case: Case) -> int:
        """The fiscal year of a bridge's latest grade, where the plan's first year is 0."""
        return fiscal_year(self._found_at(case)) - self._first_year

    def _pairs(self, case: Case, scale: str) -> Iterator[tuple[int, int, int]]:
        """A bridge's successive grades in pairs, with the months between them.

        Pairs that improve, or that have recorded work between them, are left out.
        """
        places = [(moment(i), *PLACES[i.grade or ""]) for i in case.graded]
        seen = [(time, state) for time, own, state in places if time and own == scale]
        if len(seen) < 2 and case.bridge.year_built:
            seen = [(case.bridge.year_built + 0.5, 0), (self._found_at(case), places[-1][2])]
        last = STAGES[scale].index(POOR)
        for (start, before), (end, after) in pairwise(seen):
            is_repaired = any(int(start) <= work.year <= end for work in case.bridge.repairs)
            if before <= after and before < last and end - start > 1 / 24 and not is_repaired:
                yield before, min(after, last), round(12 * (end - start))

    def _state(self, case: Case) -> int:
        assert case.place is not None
        assert case.stage is not None
        poor = STAGES[case.place[0]].index(POOR)
        return case.place[1] if case.stage < POOR else poor + case.stage - POOR

    def shares(self, years: int) -> list[list[float]]:
        """The expected shares of the graded bridges in stages I to IV, each year, without work."""
        total = np.zeros((years, 4))
        for (scale, kind), members in self._groups.items():
            stages = [*(stage for stage in STAGES[scale] if stage < POOR), POOR, POOR + 1]
            probabilities = self._transition_probabilities[scale, kind] @ np.eye(4)[stages]
            for case in (self._cases[n] for n in members):
                since = np.clip(np.arange(years) - self.found_in(case), 0, _LONGEST - 1)
                total += probabilities[since, self._state(case)]
        return (total / total[0].sum()).tolist() if self._groups else []

    def years_to_poor(self, never: int) -> Ints:
        """Each bridge's years to stage III: from its grade, from a repair and from a replacement.

        Bridges of one grade share out the quantiles of that time, the oldest first, so that as many
        reach stage III in each year as the chain expects.
        """
        found = np.full((len(self._cases), 3), never)
        for (scale, kind), members in self._groups.items():
            poor = self._transition_probabilities[scale, kind][:, :, -2:].sum(axis=2)
            by_state: defaultdict[int, list[int]] = defaultdict(list)
            for n in sorted(members, key=lambda n: self._cases[n].bridge.year_built or 0):
                by_state[self._state(self._cases[n])].append(n)
            for state, own in by_state.items():
                found[own, 0] = poor[:, state].searchsorted((np.arange(len(own)) + 0.5) / len(own))
            later = (0.5 + _GOLDEN * np.arange(len(members))) % 1
            repaired = STAGES[scale].index(self._settings.stage_after_repair - 1)
            for column, state in ((1, repaired), (2, 0)):
                found[members, column] = np.maximum(poor[:, state].searchsorted(later), 1)
        return found
