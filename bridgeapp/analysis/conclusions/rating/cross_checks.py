"""Today's β again, each time with one simplification of the papers undone."""

from collections import defaultdict
from dataclasses import replace
from functools import cache, partial

import numpy as np
from scipy.special import ndtr, ndtri

from bridgeapp.analysis.evidence.wire_counts import wire_counts
from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.capacity_distribution import loaded_section
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.results.rating import CrossChecks
from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.probability.margin import index_from, probabilities
from bridgeapp.model.probability.resistance import (
    LoadedSection,
    any_failure,
    heaviest_load,
    most_fragility,
)
from bridgeapp.model.tendons.tendon import Thresholds
from bridgeapp.model.tendons.threshold import threshold_posterior

_NEGLIGIBLE = 1e-3
"""The checks that the whole deck leaves out add at most this share to its failure probability."""


def cross_checks(prepared: PreparedBridge, forecast: Forecast) -> CrossChecks:
    """The cross-checks of today's β, without further repair."""
    today = _Today(prepared, forecast)
    return CrossChecks(
        threshold_uncertain=beta_with_uncertain_threshold(prepared, forecast),
        whole_deck=today.whole_deck(),
        one_year=today.under_traffic_of(1),
        fifty_years=today.under_traffic_of(50),
    )


def beta_with_uncertain_threshold(prepared: PreparedBridge, forecast: Forecast) -> float:
    """Today's β with the fracture threshold σ0 random, and updated by the wires that were seen."""
    checks, now, number = prepared.assessed.checks, prepared.now, prepared.parameters.number
    corroding = [n for n, check in enumerate(checks) if check.corroded.can_corrode]
    betas = [forecast.index((), now, n).beta for n in range(len(checks)) if n not in corroding]
    if corroding:
        head_start = round(number("rating.years_before_drilling"))
        tendons = {check.span: check.corroded.tendon for check in checks if check.corroded.tendon}
        counts = list(wire_counts(prepared.bridge, prepared.findings, tendons, head_start))
        thresholds = threshold_posterior(number("rating.threshold_log_sd"), counts)
        varied = forecast.varied(cache(partial(_uncertain, thresholds, head_start)), corroding)
        betas += varied.estimates([((), now)], prepared.tick, exact=True)[0].tolist()
    return min(betas)


def _uncertain(
    thresholds: Thresholds, head_start: int, section: CorrodedSection
) -> CorrodedSection:
    assert section.tendon is not None
    ducts = tuple(replace(d, waiting_age=max(d.waiting_age - head_start, 0)) for d in section.ducts)
    return replace(section, ducts=ducts, tendon=replace(section.tendon, thresholds=thresholds))


class _Today:
    """The checks as they are today, whose distributions are formed only when they can matter."""

    def __init__(self, prepared: PreparedBridge, forecast: Forecast) -> None:
        self._prepared, self._forecast = prepared, forecast
        checks = range(len(prepared.assessed.checks))
        self._betas = np.array([forecast.index((), prepared.now, n).beta for n in checks])
        self._weakest_first = self._betas.argsort(kind="stable").tolist()
        self._weights = np.array([point.weight for point, _ in forecast.simulations])
        self._weights /= self._weights.sum()
        self._section, self._fragility = cache(loaded_section), cache(LoadedSection.fragility)

    def _sections(self, check: int) -> list[LoadedSection]:
        """The check at each quadrature point."""
        now, states = self._prepared.now, self._forecast.states(check, self._prepared.now)
        tick: Tick = self._prepared.tick
        return [self._section(simulation, state, now, tick) for _, simulation, state in states]

    def whole_deck(self) -> float:
        """β against the failure of any section.

        The integration gives how far it lies below the lowest section's, so that the two agree
        where one section alone counts.
        """
        failure, survival = probabilities(self._betas)
        least = _NEGLIGIBLE * failure.max() / len(failure)
        counted = [n for n in self._weakest_first if failure[n] >= least]
        lowest = float(self._betas.min())
        if len(counted) == 1:
            return lowest
        by_mode = defaultdict[str, list[list[LoadedSection]]](list)
        for n in counted:
            by_mode[self._prepared.assessed.checks[n].mode].append(self._sections(n))
        at_points = (
            any_failure([[check[point] for check in mode] for mode in by_mode.values()])
            for point in range(len(self._weights))
        )
        whole, each = (np.tensordot(self._weights, p, 1) for p in zip(*at_points, strict=True))
        drop = float(index_from(*each.T).min() - index_from(*whole))
        if_independent = index_from(np.minimum(failure.sum(), 1), survival.prod())
        return max(lowest - max(drop, 0.0), min(float(if_independent), lowest))

    def under_traffic_of(self, years: int) -> float:
        """The lowest β under the heaviest load of so many years, at today's resistance."""
        names = ("rating.yearly_mode", "rating.yearly_scale", "rating.traffic_cov")
        load = heaviest_load(years, *map(self._prepared.parameters.number, names))
        lowest = np.inf
        for n in self._weakest_first:
            live_factor = self._prepared.assessed.checks[n].margin.live_factor
            at_most = most_fragility(float(ndtr(-self._betas[n])), live_factor) @ load
            if -ndtri(min(at_most, 1)) < lowest or lowest == np.inf:
                tails: list[Array] = [self._fragility(s) @ load for s in self._sections(n)]
                lowest = min(lowest, float(index_from(*self._weights @ tails)))
        return lowest
