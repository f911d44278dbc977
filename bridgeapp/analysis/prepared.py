"""A bridge made ready for any analysis of it."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial

from bridgeapp.analysis.checks import AssessedChecks, prepare
from bridgeapp.analysis.deterioration.curves import SpanCorrosion
from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.parallel import Progress, Tick
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.reliability.quadrature import QuadraturePoint, quadrature_points
from bridgeapp.analysis.reliability.simulation import Case
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.results import Deterioration
from bridgeapp.analysis.years import years_of
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Computed, Parameters
from bridgeapp.records.provisional import provisional_spans
from bridgeapp.records.scenario import DO_NOTHING, Action, Scenario


@dataclass(frozen=True)
class PreparedBridge:
    """A bridge with its parameters, checks, years and target β: the input of every analysis."""

    bridge: Bridge
    parameters: Parameters
    assessed: AssessedChecks
    options: Options
    years: Sequence[int]
    target: float
    tick: Tick
    used: frozenset[str]
    """The names of the parameters that preparing it read."""

    @classmethod
    def of(cls, bridge: Bridge, options: Options, tick: Tick = lambda: None) -> "PreparedBridge":
        """Prepares a bridge: its findings, load effects and sections."""
        parameters = Parameters(bridge.parameters)
        assessed, used = parameters.traced(partial(prepare, bridge))
        target, years = parameters.number(bridge.target_parameter), years_of(bridge, options)
        used |= {bridge.target_parameter}
        return cls(bridge, parameters, assessed, options, years, target, tick, used)

    def traced(
        self, compute: Callable[["PreparedBridge"], Computed]
    ) -> tuple[Computed, frozenset[str]]:
        """The result of `compute` for this bridge, and the names of the parameters it rests on."""
        computed, used = self.parameters.traced(lambda own: compute(replace(self, parameters=own)))
        return computed, used | self.used

    @property
    def findings(self) -> DrillingFindings:
        """The voids and tendon corrosion found by drilling into the ducts."""
        return self.assessed.findings

    @property
    def built(self) -> int:
        """The year built, or 0 if it is unknown."""
        return self.bridge.year_built or 0

    @property
    def now(self) -> int:
        """The year taken as today, which is never before the year built."""
        return max(self.options.today, self.built)

    @property
    def ahead(self) -> range:
        """The assessed years from today on, or all of them if they all lie in the past."""
        first, last = self.years[0], self.years[-1]
        return range(max(first, self.now) if self.now <= last else first, last + 1)

    @property
    def scenarios(self) -> Sequence[Scenario]:
        """The repair scenarios to compare; doing nothing, if the bridge lists none."""
        return self.bridge.scenarios or (DO_NOTHING,)

    def costs(self, *also: int) -> Costs:
        """The life-cycle cost model of this bridge.

        Costs are discounted to this year or, if it is earlier, to the first year with work, whether
        that is in a scenario or among the years `also`.
        """
        planned = (action.year for scenario in self.scenarios for action in scenario.actions)
        base_year = min([self.options.today, *planned, *also])
        return Costs(self.bridge, self.findings, self.parameters, base_year, self.years[-1])

    def quadrature_points(self) -> list[QuadraturePoint]:
        """The checks at each value of the fixed parameters that the bridge has made random."""
        return quadrature_points(self.bridge, self.parameters, self.assessed, self.used)

    def forecast(
        self,
        cases: Iterable[Case],
        progress: Progress,
        in_full: Collection[Case] = (),
        with_moment_index: bool = True,
    ) -> Forecast:
        """The forecast of β for these cases, each a plan of repairs and a year.

        In the cases named `in_full`, even the checks that cannot govern are precise. Samples are
        added for the moment index only if it is wanted.
        """
        points, provisional = self.quadrature_points(), provisional_spans(self.bridge)
        return Forecast(
            points,
            cases,
            self.built,
            self.options,
            progress,
            provisional,
            in_full,
            with_moment_index,
        )

    def deterioration(
        self,
        actions: Sequence[Action] = (),
        years: Sequence[int] | None = None,
        only: tuple[int, str] | None = None,
    ) -> list[Deterioration]:
        """The curves of chloride-induced and carbonation-induced corrosion under these repairs.

        They are for the span and girder `only`, if given; otherwise for each span, on the girder
        that corrodes most.
        """
        found = []
        for number, exposure in self.assessed.exposures.items():
            if exposure.posterior is None or (only and only[0] != number):
                continue
            span = SpanCorrosion(
                number, exposure, self.built, self.parameters, self.options, self.tick
            )
            girders = [only[1]] if only else self.bridge.spans[number - 1].girder_names or [""]
            distinct = {}
            for girder in girders:
                works = (*work_done(self.bridge, self.findings, number, girder)[0], *actions)
                distinct[tuple(w for w in works if w.covers(number, girder))] = girder
            curves = (span.curves(works, years or self.years, g) for works, g in distinct.items())
            found.append(
                max(curves, key=lambda c: sum(filter(None, c.mass_loss_pct + c.p_corroding)))
            )
        return found
