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
from bridgeapp.analysis.reliability.steel_kept import kept_in_ducts, kept_under_cover, steel_kept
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
        """The state of a check in one year, after the work done and these planned repairs.

        Strengthening counts only while the section keeps enough of its steel.
        """
        found = self._states.at(check, actions, year)
        if found.load.gain and not self.keeps_enough_steel(found, year):
            return found._replace(load=found.load._replace(gain=0.0))
        return found

    def keeps_enough_steel(self, found: RepairedState, year: int) -> bool:
        """Whether enough of a section's steel is left, on average, for strengthening to count."""
        corroded, age, under_cover = found.corroded, year - found.built, None
        if found.posterior is not None:
            ages = age, max(age, self._last - found.built)
            inputs = corroded.without_ducts, found.posterior, found.treatments, ages
            under_cover = kept_under_cover(*inputs, self.seed)
        in_ducts = kept_in_ducts(corroded, self.clocks(found, [age])[0], self.seed)
        least = self._parameters.number("repair.least_steel_share")
        return steel_kept(corroded, in_ducts, under_cover) >= least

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

        Between one year with work and the next, nothing passes but time, and strengthening may
        cease to count.
        """
        for actions, asked in plans.items():
            changes = sorted({work.year for work in (*check.repairs, *actions)})
            uses: defaultdict[int, _Use] = defaultdict(lambda: _Use(n, [], []))
            for row, year in sorted(asked, key=lambda case: case[1]):
                use = uses[bisect_right(changes, year)]
                use.rows.append(row)
                use.years.append(year)
            for use in uses.values():
                yield from self._steady_parts(check, actions, use)

    def _steady_parts(
        self, check: PreparedCheck, actions: Sequence[Action], use: _Use
    ) -> Iterator[tuple[RepairedState, _Use]]:
        """A period without work, cut where strengthening ceases to count. It never counts again."""
        first = self.repaired_state(check, actions, use.years[0])
        if not first.load.gain or first == self.repaired_state(check, actions, use.years[-1]):
            yield first, use
            return
        half = len(use.years) // 2
        for part in (slice(half), slice(half, None)):
            shorter = _Use(use.check, use.rows[part], use.years[part])
            yield from self._steady_parts(check, actions, shorter)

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

    def damage(self, found: RepairedState, ages: list[int], tick: Tick) -> Array:
        """The probability of each damage node, with shape (ages, batches, nodes)."""
        if found.posterior is None:
            return np.ones((len(ages), BATCHES, 1))
        section, nodes = (
            found.corroded.without_ducts,
            self.conditional_failure(found.corroded).nodes,
        )
        distribution = DamageDistribution(
            found.posterior, found.treatments, section, nodes, self.seed, self.samples
        )
        return distribution.probabilities(ages, self._last - found.built, tick)

    def _means(self, found: RepairedState, ages: list[int], exact: bool, tick: Tick) -> Array:
        conditional_failure = self.conditional_failure(found.corroded)
        clocks, damage = self.clocks(found, ages), self.damage(found, ages, tick)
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
