"""The simulation of the failure probability for every check, plan of repairs and year."""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import copy
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.parallel import Progress, Tick, cores, on_all_cores
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.reliability.conditional_pf import ConditionalFailure, sample_count
from bridgeapp.analysis.reliability.damage_distribution import DamageDistribution
from bridgeapp.analysis.reliability.repaired_state import RepairedState, RepairedStates
from bridgeapp.analysis.reliability.steel_kept import kept_in_ducts, kept_under_cover, steel_kept
from bridgeapp.analysis.repairs.methods import INHIBITOR_LIFE
from bridgeapp.model.arrays import Array, Ints, Mask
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
    rows: Ints
    years: Ints


States = dict[CorrodedSection, dict[RepairedState, list[_Use]]]
"""The uses of each repaired state, by section, so that each one's samples are drawn once."""


class Simulation:
    """The simulation of a bridge's checks with one set of parameters, seed and sample size."""

    def __init__(
        self, parameters: Parameters, years: tuple[int, int], seed: int, samples: int
    ) -> None:
        """Sets up the simulation. `years` are the year built and the last to be asked for."""
        self._parameters, (built, self._last) = parameters, years
        self._states = RepairedStates(built, parameters)
        self.seed, self.samples = seed, samples
        self._keeps_enough: dict[object, bool] = {}

    def of_size(self, samples: int) -> "Simulation":
        """The same simulation with this number of samples."""
        if samples == self.samples:
            return self
        other = copy(self)
        other.samples = samples
        return other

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
        key = found[:-1], year
        if key not in self._keeps_enough:
            least = self._parameters.number("repair.least_steel_share")
            self._keeps_enough[key] = self._steel_kept(found, year) >= least
        return self._keeps_enough[key]

    def _steel_kept(self, found: RepairedState, year: int) -> float:
        corroded, age, under_cover = found.corroded, year - found.built, None
        if found.posterior is not None:
            ages = age, max(age, self._last - found.built)
            inputs = corroded.without_ducts, found.posterior, found.treatments, ages
            under_cover = kept_under_cover(*inputs, self.seed)
        in_ducts = kept_in_ducts(corroded, self.clocks(found, [age])[0], self.seed)
        return steel_kept(corroded, in_ducts, under_cover)

    def conditional_failure(
        self, corroded: CorrodedSection, is_pilot: bool = False
    ) -> ConditionalFailure:
        """The conditional failure probability of a section."""
        return ConditionalFailure(
            corroded, self.seed, sample_count(corroded, self.samples, is_pilot)
        )

    def states(self, checks: Sequence[PreparedCheck], cases: Sequence[Case]) -> States:
        """The repaired states that these checks are in, in these cases."""
        plans: defaultdict[tuple[Action, ...], list[tuple[int, int]]] = defaultdict(list)
        for row, (actions, year) in sorted(enumerate(cases), key=lambda case: case[1][1]):
            plans[actions].append((row, year))
        asked = {actions: np.transpose(own) for actions, own in plans.items()}
        states: States = {}
        for n, check in enumerate(checks):
            for found, use in self._periods(n, check, asked):
                states.setdefault(found.corroded, {}).setdefault(found, []).append(use)
        return states

    def run(
        self, states: States, due: Mask, is_pilot: bool, progress: Progress, exact: bool
    ) -> Array:
        """Batch means (quantities, batches) for each case and check that is `due`, in order."""
        slots = np.where(due, due.cumsum().reshape(due.shape) - 1, -1)
        means = np.empty((np.count_nonzero(due), len(QUANTITIES), BATCHES))

        def wanted(uses: list[_Use]) -> tuple[Ints, Ints]:
            """The years, and where their results go."""
            parts = [(use.years, slots[use.rows, use.check]) for use in uses]
            years, into = np.concatenate(parts, axis=1)
            return years[into >= 0], into[into >= 0]

        checks_due, sections = set(np.nonzero(due)[1].tolist()), []
        for by_state in states.values():
            asked = (s for s, uses in by_state.items() if any(u.check in checks_due for u in uses))
            own = [(state, *wanted(by_state[state])) for state in asked]
            if own := [work for work in own if work[1].size]:
                sections.append(own)
        tick = _ticker(progress, len(sections), self.samples)

        def fill(section: list[tuple[RepairedState, Ints, Ints]]) -> None:
            for found, years, into in section:
                ages, order = np.unique(years - found.built, return_inverse=True)
                means[into] = self._means(found, ages.tolist(), is_pilot, exact, tick)[order]

        # With few sections, it is each one's years that are spread over the cores.
        batches = [sections] if len(sections) >= 2 * cores() else [[one] for one in sections]
        for batch in batches:
            on_all_cores(fill, batch, tick)
        return means

    def _periods(
        self, n: int, check: PreparedCheck, plans: dict[tuple[Action, ...], Ints]
    ) -> Iterator[tuple[RepairedState, _Use]]:
        """A check's repaired state in each period between repairs, with the cases that fall in it.

        Between one year with work and the next, nothing passes but time, and strengthening may
        cease to count.
        """
        for actions, (rows, years) in plans.items():
            changes = [work.year for work in (*check.repairs, *actions)]
            cuts = sorted({0, len(years), *np.searchsorted(years, changes).tolist()})
            for start, end in pairwise(cuts):
                use = _Use(n, rows[start:end], years[start:end])
                yield from self._steady_parts(check, actions, use)

    def _steady_parts(
        self, check: PreparedCheck, actions: Sequence[Action], use: _Use
    ) -> Iterator[tuple[RepairedState, _Use]]:
        """A period without work, cut where strengthening ceases to count. It never counts again."""
        years, start = use.years.tolist(), 0
        while start < len(years):
            first, end = self.repaired_state(check, actions, years[start]), len(years)

            def has_changed(year: int, first: RepairedState = first) -> bool:
                return first != self.repaired_state(check, actions, year)

            if first.load.gain and has_changed(years[-1]):
                end = bisect_left(years, True, start + 1, end - 1, key=has_changed)
            yield first, _Use(use.check, use.rows[start:end], use.years[start:end])
            start = end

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

    def _means(
        self, found: RepairedState, ages: list[int], is_pilot: bool, exact: bool, tick: Tick
    ) -> Array:
        from bridgeapp.model.probability.grid_kernels import add_over_nodes

        conditional_failure = self.conditional_failure(found.corroded, is_pilot)
        clocks, damage = self.clocks(found, ages), self.damage(found, ages, tick)
        is_mixed = found.corroded.can_corrode and any(g.inhibitor for g in found.groutings)
        total = np.zeros((len(ages), len(QUANTITIES), BATCHES))
        for inhibited, probabilities in zip((False, True), clocks.swapaxes(0, 1), strict=True):
            if (clock_ages := np.flatnonzero(probabilities.any(axis=0))).size:
                means = conditional_failure.means(found.load, inhibited, clock_ages, exact, tick)
                shares = probabilities[:, clock_ages]
                if len(clock_ages) == 1:
                    by_batch = damage.swapaxes(0, 1) @ means[0].transpose(2, 0, 1).copy()
                    total += by_batch.transpose(1, 2, 0) * shares[..., None]
                else:
                    add_over_nodes(
                        total, np.tensordot(shares, means, 1) if is_mixed else means, damage
                    )
        return total


def _ticker(progress: Progress, sections: int, samples: int) -> Tick:
    """A callback that reports the progress of a run, whose steps are not known in advance."""
    expected, steps = 30 * sections * max(samples / 4096, 1), 0

    def tick() -> None:
        nonlocal steps
        steps += 1
        progress(steps / (steps + expected))

    return tick
