"""β for a bridge's checks under planned actions, with enough samples to be precise."""

import math
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from copy import copy
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.parallel import Progress, Tick
from bridgeapp.analysis.reliability.conditional_pf import sample_count
from bridgeapp.analysis.reliability.quadrature import QuadraturePoint
from bridgeapp.analysis.reliability.repaired_state import RepairedState
from bridgeapp.analysis.reliability.shortlist import could_govern, least_beta
from bridgeapp.analysis.reliability.simulation import Case, Simulation, States
from bridgeapp.analysis.results import HIGH_TARGET, ReliabilityIndex, Sensitivity
from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.interning import interned
from bridgeapp.model.probability.estimator import Reliability, reliability
from bridgeapp.model.probability.margin import Margin
from bridgeapp.records.options import DEFAULT_ERROR, Options
from bridgeapp.records.scenario import Action

Change = Callable[[CorrodedSection], CorrodedSection]

_HOPELESS = -2.0
"""The β below which failure is all but certain, and more samples would change no decision."""
FIRST_SAMPLES, _MOST_SAMPLES = 1024, 65_536
_RESULTS_AT_ONCE = 20_000
"""The batch means of so many take 13 MB."""
_FEWEST_FOR_PILOT = 3
"""With fewer different sections than this, a pilot costs more than it saves."""


def _enough(samples: int, error: float, wanted: float) -> int:
    """The number of samples, a power of two, that would bring the error to what is wanted."""
    return min(2 ** math.ceil(math.log2(max(samples * (error / wanted) ** 2, 256))), _MOST_SAMPLES)


class _Run(NamedTuple):
    """The results of some cases, as (cases, checks)."""

    states: list[States]
    """Those of the checks, at each quadrature point."""
    found: Reliability
    samples: Ints
    run_sizes: Ints
    """The number of samples of the run that gave each result; a section's own follows from it."""
    is_rough: Mask
    """Where a check cannot govern, and so did not get all the samples."""


class Forecast:
    """The β of every check in each case, where a case is a plan of repairs and a year.

    Unless the options fix their number, samples are added until the standard error is as small as
    wanted or their limit is reached. A pilot run comes first, and only the checks that could govern
    a case go on to all the samples. The others keep the pilot's β, with its larger error.
    """

    def __init__(
        self,
        points: Sequence[QuadraturePoint],
        cases: Iterable[Case],
        year_built: int,
        options: Options,
        progress: Progress,
        provisional_spans: Sequence[int] = (),
        in_full: Collection[Case] = (),
        with_moment_index: bool = True,
    ) -> None:
        """Runs the cases. In those named `in_full`, even a check that cannot govern is precise.

        No samples are added for the moment index, unless it is wanted.
        """
        self._with_moment_index = with_moment_index
        self._is_provisional = [check.span in provisional_spans for check in points[0].checks]
        self._rows = {case: row for row, case in enumerate(dict.fromkeys(cases))}
        years = year_built, max(year for _, year in self._rows)
        self.wanted_error = options.error
        self.samples = options.samples or _enough(FIRST_SAMPLES, DEFAULT_ERROR, options.error)
        groups, earlier = np.array(self._is_provisional, np.intp), None
        self.simulations = [
            (v, Simulation(v.parameters, years, options.seed, self.samples)) for v in points
        ]
        while True:
            earlier = self._run(list(self._rows), progress, False, True, in_full, groups, earlier)
            self._found, self._run_sizes = earlier.found, earlier.run_sizes
            self._governing = _governing(self._found)
            error = max(self.largest_error, 2 * options.error * self._unresolved)
            if options.samples or error <= options.error or self.samples >= _MOST_SAMPLES:
                break
            self.samples = _enough(self.samples, error, options.error)
            self.simulations = [(v, own.of_size(self.samples)) for v, own in self.simulations]

    def run(
        self, cases: Sequence[Case], progress: Progress, exact: bool = False, in_full: bool = False
    ) -> Reliability:
        """The reliability of every check in these cases, averaged over the quadrature points.

        No case may be later than those that the forecast was made with. `in_full` gives all the
        samples even to the checks that cannot govern.
        """
        return self._run(cases, progress, exact, with_pilot=not in_full).found

    def estimates(self, cases: Sequence[Case], tick: Tick, exact: bool = False) -> Array:
        """β of every check in these cases, as estimated even where `run` gives only a bound.

        A check that cannot govern may instead have the least that its β could be.
        """
        _, found, samples, _, is_rough = self._run(cases, lambda _: tick(), exact)
        return np.where(is_rough, least_beta(found, samples), found.beta_estimate)

    def _run(
        self,
        cases: Sequence[Case],
        progress: Progress,
        exact: bool,
        with_pilot: bool = True,
        in_full: Collection[Case] = (),
        groups: Ints | None = None,
        earlier: _Run | None = None,
    ) -> _Run:
        """Each of the `groups` of checks has its own lowest β.

        An `earlier` run of the same cases with fewer samples serves as the pilot, and is used up.
        """
        sections = [check.corroded for check in self.simulations[0][0].checks]
        full, pilot = (
            np.array([sample_count(section, self.samples, is_pilot) for section in sections])
            for is_pilot in (False, True)
        )
        shape, done = (len(cases), len(sections)), 0.0
        states, found, samples, run_sizes, is_rough = earlier or _Run(
            [simulation.states(point.checks, cases) for point, simulation in self.simulations],
            Reliability.empty(shape),
            np.zeros(shape, np.intp),
            np.zeros(shape, np.intp),
            np.ones(shape, bool),
        )

        def compute(due: Mask, is_pilot: bool, share: float, exact: bool = exact) -> None:
            nonlocal done
            step = share * (1 - done) / max(int(due.sum()), 1)
            for some in _in_parts(due):
                start, done = done, done + step * int(some.sum())
                tell = partial(_tell_within, progress, start, done)
                means = self._means(states, some, is_pilot, tell, exact)
                samples[some] = (pilot if is_pilot else full)[np.nonzero(some)[1]]
                run_sizes[some] = self.samples
                for name, values in vars(reliability(means, samples[some])).items():
                    getattr(found, name)[some] = values

        if earlier is None:
            piloted = {sections[n] for n in np.flatnonzero(pilot < full)}
            is_rough &= (pilot < full) & (with_pilot and len(piloted) >= _FEWEST_FOR_PILOT)
            compute(is_rough, True, 0.6)
            compute(~is_rough, False, 0.3 if is_rough.any() else 1.0)
        else:
            is_rough[:] = True
        # A check's own curve is shown, and a pilot's bound would say too little there.
        is_unrepaired = np.array([not actions for actions, _ in cases])[:, None]
        groups = np.zeros(len(sections), np.intp) if groups is None else groups
        while is_rough.any():
            due = could_govern(found, samples, groups) | (found.is_bound & is_unrepaired)
            if not (due := due & is_rough).any():
                break
            compute(due, False, 0.8)
            is_rough &= ~due
        due = is_rough & np.array([case in in_full for case in cases])[:, None]
        if earlier:
            due &= (found.beta_se > self.wanted_error) & (found.beta <= HIGH_TARGET)
        # These few years take their own samples, and not those of the years on either side.
        compute(due, False, 1.0, exact=True)
        is_rough &= ~due
        return _Run(states, found, samples, run_sizes, is_rough)

    def _means(
        self, states: list[States], due: Mask, is_pilot: bool, progress: Progress, exact: bool
    ) -> Array:
        total, count = np.zeros(()), len(self.simulations)
        for n, (point, simulation) in enumerate(self.simulations):

            def tell(fraction: float, done: int = n) -> None:
                progress((done + fraction) / count)

            means = simulation.run(states[n], due, is_pilot, tell, exact)
            if count == 1:
                return means
            total = total + point.weight * means
        return total / sum(v.weight for v, _ in self.simulations)

    def varied(
        self, changed: Change = lambda section: section, only: Sequence[int] | None = None
    ) -> "Forecast":
        """A copy of the forecast to `run`, with each section changed, or with only some checks."""
        return self._with_checks(lambda c: _changed(c, changed), only)

    def without_load_limits(self) -> "Forecast":
        """A copy of the forecast to `run`, as if no load limit had been posted."""

        def lifted(check: PreparedCheck) -> PreparedCheck:
            return replace(check, repairs=tuple(w for w in check.repairs if w.kind != "load-limit"))

        return self._with_checks(lifted, None)

    def _with_checks(
        self, changed: Callable[[PreparedCheck], PreparedCheck], only: Sequence[int] | None
    ) -> "Forecast":
        other = copy(self)
        other.simulations = []
        for point, simulation in self.simulations:
            chosen = point.checks if only is None else [point.checks[n] for n in only]
            other.simulations.append((replace(point, checks=[*map(changed, chosen)]), simulation))
        return other

    def _of_bridge(self, values: np.ndarray) -> np.ndarray:
        return np.asarray(values[np.arange(len(values)), self._governing])

    @property
    def largest_error(self) -> float:
        """The largest standard error of either index, where β is up to the high target."""
        found = self._found
        error = np.maximum(found.beta_se, found.beta_moment_se * self._with_moment_index)
        error, beta = self._of_bridge(error), self._of_bridge(found.beta)
        return float(error.max(where=(beta >= _HOPELESS) & (beta <= HIGH_TARGET), initial=0))

    @property
    def _unresolved(self) -> bool:
        return bool(self._of_bridge(self._found.is_bound & (self._found.beta_se > 0)).any())

    def index(
        self, actions: tuple[Action, ...], year: int, check: int | None = None
    ) -> ReliabilityIndex:
        """The β in one year under these repairs, of one check or the governing one."""
        row, found = self._rows[actions, year], self._found
        at = row, int(self._governing[row]) if check is None else check
        return ReliabilityIndex(
            year=year,
            beta=found.beta[at],
            beta_se=found.beta_se[at],
            beta_is_bound=bool(found.is_bound[at]),
            beta_moment=found.beta_moment[at],
            beta_moment_se=found.beta_moment_se[at],
            governing=at[1],
            is_provisional=self._is_provisional[at[1]],
        )

    def unrepaired(self, years: Sequence[int], check: int) -> dict[str, list[Any]]:
        """One check's yearly results without further repair, by the fields of `Reliability`."""
        rows = [self._rows[(), year] for year in years]
        return {name: values[rows, check].tolist() for name, values in vars(self._found).items()}

    def mean_capacity(self, actions: tuple[Action, ...], year: int, check: int) -> float:
        """The mean capacity of one check in one year under these repairs."""
        return float(self._found.mean_capacity[self._rows[actions, year], check])

    def margin(self, year: int, check: int) -> Margin:
        """The safety margin of one check in one year, without further repair."""
        point, simulation = max(self.simulations, key=lambda pair: pair[0].weight)
        return simulation.repaired_state(point.checks[check], (), year).load.margin

    def states(self, check: int, year: int) -> list[tuple[float, Simulation, RepairedState]]:
        """One check without further repair, at each quadrature point with that point's weight.

        The simulations have the samples that gave the check its β in that year.
        """
        samples = int(self._run_sizes[self._rows[(), year], check])
        return [
            (point.weight, own.of_size(samples), own.repaired_state(point.checks[check], (), year))
            for point, own in self.simulations
        ]

    def sensitivity(self, year: int, progress: Progress) -> Sensitivity:
        """The β of one year with the wire fracture scale ±10%, and with every unknown duct void."""

        def beta(changed: Change, only: Sequence[int] | None = None) -> float:
            found = self.varied(changed, only).run([((), year)], progress, exact=True)
            return float(found.beta.min())

        def with_stronger_wires() -> float:
            """These lower no β, so only checks below the weakest one's new β can govern."""
            stronger, betas = (
                partial(with_fracture_scale, factor=1.1),
                self._found.beta[self._rows[(), year]],
            )
            lowest = beta(stronger, [int(betas.argmin())])
            others = np.flatnonzero(betas < lowest).tolist()
            return beta(stronger, others) if others else lowest

        checks = self.simulations[0][0].checks
        corrodes = any(check.corroded.can_corrode for check in checks)
        unknown = any(check.unknown_ducts for check in checks)
        return Sensitivity(
            year=year,
            fracture_scale_lower=beta(lambda s: with_fracture_scale(s, 0.9)) if corrodes else None,
            fracture_scale_higher=with_stronger_wires() if corrodes else None,
            every_unknown_duct_void=beta(_voided) if unknown else None,
        )


def _tell_within(progress: Progress, start: float, end: float, share: float) -> None:
    progress(start + share * (end - start))


def _in_parts(due: Mask) -> Iterator[Mask]:
    """The results that are due, as (cases, checks), a few checks at a time."""
    part = due.sum(axis=0).cumsum() // _RESULTS_AT_ONCE
    for n in np.unique(part[due.any(axis=0)]):
        yield due & (part == n)


def _changed(check: PreparedCheck, change: Change) -> PreparedCheck:
    corroded = change(check.corroded)
    return check if corroded is check.corroded else replace(check, corroded=interned(corroded))


def _governing(found: Reliability) -> np.ndarray:
    """The check with the lowest β in each case; of checks equal by symmetry, the first."""
    return np.asarray(np.argmax(found.beta <= found.beta.min(axis=1, keepdims=True) + 1e-6, axis=1))


def with_fracture_scale(section: CorrodedSection, factor: float) -> CorrodedSection:
    """A copy of the section with the scale of its wires' fracture strength times `factor`."""
    if section.tendon is None or not section.can_corrode:
        return section
    return replace(section, tendon=section.tendon.with_threshold(factor))


def _voided(section: CorrodedSection) -> CorrodedSection:
    ducts = tuple(replace(d, void=True) if d.void is None else d for d in section.ducts)
    return replace(section, ducts=ducts)
