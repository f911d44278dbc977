"""The simulation of the failure probability for every check, plan of repairs and year."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.parallel import Progress, Tick
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.reliability.conditional_pf import ConditionalFailure
from bridgeapp.analysis.reliability.damage_distribution import DamageDistribution
from bridgeapp.analysis.reliability.repaired_state import RepairedState, RepairedStates
from bridgeapp.analysis.repairs.methods import INHIBITOR_LIFE
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.probability.estimator import QUANTITIES
from bridgeapp.model.probability.streams import BATCHES
from bridgeapp.model.tendons.regrouting import clock_probabilities
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action

Case = tuple[tuple[Action, ...], int]
"""One case to compute: a plan of repairs, and the year in which β is wanted."""


_clock_probabilities = lru_cache(maxsize=4096)(clock_probabilities)


class _Use(NamedTuple):
    """The rows and years of the cases in which one check is in the same repaired state."""

    check: int
    rows: list[int]
    years: list[int]


class Simulation:
    """The simulation of a bridge's checks with one set of parameters, seed and sample size."""

    def __init__(
        self, parameters: Parameters, years: tuple[int, int], seed: int, samples: int
    ) -> None:
        """Sets up the simulation. `years` are the year built and the last to be asked for."""
        self._parameters, (built, self._last) = parameters, years
        self._states = RepairedStates(built, parameters)
        self.seed, self.samples = seed, samples
        self._conditional_failures: dict[CorrodedSection, ConditionalFailure] = {}

    def repaired_state(
        self, check: PreparedCheck, actions: Sequence[Action], year: int
    ) -> RepairedState:
        """The state of a check in one year, after the work done and these planned repairs."""
        return self._states.at(check, actions, year)

    def conditional_failure(self, corroded: CorrodedSection) -> ConditionalFailure:
        """The conditional failure probability of a section, made once and then reused."""
        if corroded not in self._conditional_failures:
            self._conditional_failures[corroded] = ConditionalFailure(
                corroded, self.seed, self.samples
            )
        return self._conditional_failures[corroded]

    def run(
        self,
        checks: Sequence[PreparedCheck],
        cases: Sequence[Case],
        progress: Progress,
        exact: bool = False,
    ) -> tuple[Array, Array]:
        """Batch means (cases, checks, quantities, batches), and each check's number of samples."""
        plans: defaultdict[tuple[Action, ...], list[tuple[int, int]]] = defaultdict(list)
        for row, (actions, year) in enumerate(cases):
            plans[actions].append((row, year))
        # By section, so that each one's samples are drawn once.
        wanted: dict[CorrodedSection, dict[RepairedState, list[_Use]]] = {}
        for n, check in enumerate(checks):
            for found, use in self._periods(n, check, plans):
                wanted.setdefault(found.corroded, {}).setdefault(found, []).append(use)
        means = np.empty((len(cases), len(checks), len(QUANTITIES), BATCHES))
        for done, by_state in enumerate(wanted.values()):
            tick = _ticker(progress, done, len(wanted), self.samples)
            for found, uses in by_state.items():
                years = sorted({year for use in uses for year in use.years})
                computed = self._means(found, [year - found.built for year in years], exact, tick)
                for use in uses:
                    means[use.rows, use.check] = computed[np.searchsorted(years, use.years)]
        return means, np.array(
            [self.conditional_failure(check.corroded).samples for check in checks]
        )

    def _periods(
        self, n: int, check: PreparedCheck, plans: dict[tuple[Action, ...], list[tuple[int, int]]]
    ) -> Iterator[tuple[RepairedState, _Use]]:
        """A check's repaired state in each period between repairs, with the cases that fall in it.

        Between one year with work and the next, nothing passes but time.
        """
        for actions, asked in plans.items():
            changes = sorted({work.year for work in (*check.repairs, *actions)})
            uses: defaultdict[int, _Use] = defaultdict(lambda: _Use(n, [], []))
            for row, year in asked:
                use = uses[bisect_right(changes, year)]
                use.rows.append(row)
                use.years.append(year)
            yield from ((self.repaired_state(check, actions, u.years[0]), u) for u in uses.values())

    def clocks(self, found: RepairedState, ages: Sequence[int]) -> Array:
        """The probability of each state of the ducts' corrosion clock at each of these ages.

        The shape is (ages, active or inhibited, age on the ducts' clock).
        """
        probabilities = np.zeros((len(ages), 2, max(ages) + 1))
        if not found.corroded.can_corrode:
            probabilities[:, 0, 0] = 1
        elif not any(grouting.inhibitor for grouting in found.groutings):
            probabilities[np.arange(len(ages)), 0, ages] = 1
        else:
            life = variable(self._parameters, INHIBITOR_LIFE)
            for row, age in enumerate(ages):
                probabilities[row, :, : age + 1] = _clock_probabilities(found.groutings, age, life)
        return probabilities

    def _means(self, found: RepairedState, ages: list[int], exact: bool, tick: Tick) -> Array:
        conditional_failure = self.conditional_failure(found.corroded)
        clocks = self.clocks(found, ages)
        damage = np.ones((len(ages), BATCHES, 1))
        if found.posterior is not None:
            inputs = (
                found.posterior,
                found.treatments,
                found.corroded.without_ducts,
                conditional_failure.nodes,
            )
            distribution = DamageDistribution(*inputs, self.seed, self.samples)
            damage = distribution.probabilities(ages, self._last - found.built, tick)
        total = np.zeros((len(ages), len(QUANTITIES), BATCHES))
        for inhibited, probabilities in zip((False, True), clocks.swapaxes(0, 1), strict=True):
            if (clock_ages := np.flatnonzero(probabilities.any(axis=0))).size:
                means = conditional_failure.means(found.load, inhibited, clock_ages, exact, tick)
                if found.corroded.can_corrode:
                    means = np.tensordot(probabilities[:, clock_ages], means, 1)
                total += np.einsum("...nqb,...bn->...qb", means, damage)
        return total


def _ticker(progress: Progress, done: int, sections: int, samples: int) -> Tick:
    """A callback that reports progress within a section, whose steps are not known in advance."""
    expected, steps = 60 * max(samples / 4096, 1), 0

    def tick() -> None:
        nonlocal steps
        steps += 1
        progress((done + steps / (steps + expected)) / sections)

    return tick
