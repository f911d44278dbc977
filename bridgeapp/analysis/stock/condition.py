"""How the stock's grades worsen, from the owner's own inspections."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.analysis.stock.results import Stays
from bridgeapp.model.arrays import Array
from bridgeapp.model.planning.markov_chain import fit_rates, transitions
from bridgeapp.model.planning.stock import NEVER
from bridgeapp.records.grades import FAIR, GRADE_SCALES, PLACES, POOR, STAGES, WORST
from bridgeapp.records.planning import PlanSettings

_PRIOR_YEARS = {"japan": (11, 70), "nbi": (15,) * 5, "good-fair-poor": (40, 40)}
"""The prior mean years in each grade before stage III.

Japan's are those of xROAD's bridges in Miyagi.
"""
_STOCK_WEIGHT, _KIND_WEIGHT = 1, 5
_LONGEST = 600
TURNS = 8
"""The number of different spells that a bridge has after works, before they repeat."""
_STEPS = np.array([0.7548776662466927, 0.5698402909980532])
"""Roberts' R2 sequence, whose points fill a square evenly: a quantile for each of two stages."""


def _pairs(case: Case, scale: str) -> Iterator[tuple[int, int, int]]:
    """A bridge's successive grades in pairs, with the months between them.

    Pairs that improve, or that have recorded work between them, are left out.
    """
    places = [(i.time, *PLACES[i.grade or ""]) for i in case.graded]
    seen = [(time, state) for time, own, state in places if time and own == scale]
    last = STAGES[scale].index(POOR)
    for (start, before), (end, after) in pairwise(seen):
        is_repaired = any(int(start) <= work.year <= end for work in case.works_done)
        if before <= after and before < last and end - start > 1 / 24 and not is_repaired:
            yield before, min(after, last), round(12 * (end - start))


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
                pairs[case.place[0], case.kind] += _pairs(case, case.place[0])
        self.stays: list[Stays] = []
        self.is_capped = False
        """Whether a fitted stay was cut to the longest that the settings allow."""
        self._stage_probabilities: dict[tuple[str, str], Array] = {}
        """[years passed, state at the start, stage]."""
        for scale in dict.fromkeys(scale for scale, _ in sorted(pairs)):
            kinds = sorted(kind for own, kind in pairs if own == scale)
            pooled = [pair for kind in kinds for pair in pairs[scale, kind]]
            overall = fit_rates(pooled, 1 / np.array(_PRIOR_YEARS[scale]), _STOCK_WEIGHT)
            for kind in kinds:
                own = pairs[scale, kind]
                rates = fit_rates(own, overall, _KIND_WEIGHT) if kinds[1:] else overall
                self._add_chain(scale, kind, rates, len(own))

    def _add_chain(self, scale: str, kind: str, rates: Array, pairs: int) -> None:
        years = np.minimum(1 / rates, self._settings.longest_stay_years)
        self.is_capped |= bool((years < 1 / rates).any())
        chain = 1 / np.append(years, self._settings.stay_in_iii_years)
        stages = [*STAGES[scale][: len(rates)], POOR, WORST]
        by_state = transitions(chain, 12 * np.arange(_LONGEST))
        self._stage_probabilities[scale, kind] = by_state @ np.eye(4)[stages]
        grades = list(GRADE_SCALES[scale][: len(rates)])
        self.stays.append(Stays(kind=kind, grades=grades, mean_years=years.tolist(), pairs=pairs))

    def known_in(self, case: Case) -> int:
        """The year of a bridge's latest grade or of work since, where the plan's first is 0."""
        work = case.work_since_grade
        return (work.year if work else case.graded_in) - self._first_year

    def _state(self, case: Case) -> int:
        assert case.place is not None
        assert case.stage is not None
        stages = STAGES[case.place[0]]
        if case.work_since_grade:
            return stages.index(min(case.stage, self._settings.stage_after_repair - 1))
        return case.place[1] if case.stage < POOR else stages.index(POOR) + case.stage - POOR

    def shares(self, years: int) -> list[list[float]]:
        """The expected shares of the graded bridges in stages I to IV, each year, without work."""
        total = np.zeros((years, 4))
        for group, members in self._groups.items():
            for case in (self._cases[n] for n in members):
                since = np.clip(np.arange(years) - self.known_in(case), 0, _LONGEST - 1)
                total += self._stage_probabilities[group][since, self._state(case)]
        return (total / total[0].sum()).tolist() if self._groups else []

    def _years_to(self, group: tuple[str, str], state: int, stage: int, shares: Array) -> Array:
        """The years within which these shares of the bridges in a state have reached a stage."""
        reached = self._stage_probabilities[group][:, state, stage:].sum(axis=1)
        return np.interp(shares, np.maximum.accumulate(reached), np.arange(_LONGEST))

    def stays_now(self) -> Array:
        """[bridge, stage]: the years that it has left in stages I and II, from `known_in`.

        Bridges of one grade share out the quantiles of that time, the oldest first, so that as many
        worsen in each year as the chain expects.
        """
        found = np.full((len(self._cases), 2), float(NEVER))
        for group, members in self._groups.items():
            fair, by_state = STAGES[group[0]].index(FAIR), defaultdict[int, list[int]](list)
            for n in sorted(members, key=self._age_order):
                by_state[self._state(self._cases[n])].append(n)
            for state, own in by_state.items():
                shares = (np.arange(len(own)) + 0.5) / len(own)
                found[own, 0] = self._years_to(group, state, 1, shares) if state < fair else 0
                if state < fair:
                    shares = (0.5 + _STEPS[1] * np.arange(len(own))) % 1
                found[own, 1] = self._years_to(group, max(state, fair), POOR, shares)
        return found

    def _age_order(self, n: int) -> tuple[int, str, str]:
        case = self._cases[n]
        since = case.work_since_grade.year if case.work_since_grade else case.bridge.year_built
        return since or 0, case.bridge.id, case.bridge.owner

    def stays_after_work(self) -> Array:
        """[bridge, turn, stage]: the years that it spends in the whole of stages I and II."""
        found = np.full((len(self._cases), TURNS, 2), float(NEVER))
        for group, members in self._groups.items():
            members = sorted(members, key=self._age_order)
            counts = np.arange(len(members) * TURNS).reshape(TURNS, -1).T
            shares = (0.5 + counts[:, :, None] * _STEPS) % 1
            found[members, :, 0] = self._years_to(group, 0, 1, shares[:, :, 0])
            fair = STAGES[group[0]].index(FAIR)
            found[members, :, 1] = self._years_to(group, fair, POOR, shares[:, :, 1])
        return found
