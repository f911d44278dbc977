"""β as built, and why today's β falls short of its target."""

from collections.abc import Iterable
from dataclasses import replace
from typing import get_args

import numpy as np

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.history import is_replaced
from bridgeapp.analysis.repairs.replacement import new_capacity
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.analysis.results.rating import ShortfallCause
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.probability.margin import Margin, index_from, probabilities


def _index(sections: Iterable[tuple[float, Margin, float]]) -> float:
    """β of a known capacity, from its weight, margin and capacity at each quadrature point."""
    parts = [(w, probabilities(margin.index(np.array(held)))) for w, margin, held in sections]
    weights, tails = zip(*parts, strict=True)
    return float(index_from(*np.average(tails, axis=0, weights=weights)))


def is_new(check: PreparedCheck, year: int) -> bool:
    """Whether the check's girder has been replaced by this year."""
    done = (work for work in check.repairs if work.year <= year)
    return is_replaced(done, check.span, check.check.girder)


def built_capacity(check: PreparedCheck, year: int) -> float:
    """The sound capacity of the section that stands in this year, without strengthening."""
    sound = check.corroded.sound_capacity
    return new_capacity(check.margin, sound, check.target) if is_new(check, year) else sound


def as_built_beta(prepared: PreparedBridge, forecast: Forecast) -> float:
    """The lowest β of the checks, sound and fully grouted, without any repair or weight limit."""
    return min(
        _index(
            (point.weight, point.checks[n].margin, built_capacity(point.checks[n], prepared.now))
            for point, _ in forecast.simulations
        )
        for n in range(len(prepared.assessed.checks))
    )


def shortfall_causes(
    prepared: PreparedBridge, forecast: Forecast
) -> dict[ShortfallCause, list[int]]:
    """The causes that bring any check below the target today, each with its checks.

    A check goes from sound, through the damage that was found or is forecast, to its β with the
    unknown ducts too. A step is a cause if it ends below the target, and either lowers β
    noticeably or takes it across the target or the minimum.
    """
    now, target, checks = prepared.now, prepared.target, prepared.assessed.checks
    found: dict[ShortfallCause, list[int]] = {cause: [] for cause in get_args(ShortfallCause)}

    def is_cause(before: float, after: float) -> bool:
        crosses = any(after < line <= before for line in (target, MINIMUM))
        least = prepared.parameters.number("rating.least_cause")
        return after < target and (crosses or before - after >= least)

    for n, check in enumerate(checks):
        today = forecast.index((), now, n)
        if today.beta >= target or (today.beta_is_bound and today.beta > 0):
            continue
        states = ((w, state) for w, _, state in forecast.states(n, now))
        sound = _index(
            (w, s.load.margin, s.corroded.sound_capacity + s.load.gain) for w, s in states
        )
        seen = today.beta
        if check.unknown_ducts:
            at_best = forecast.varied(_unknown_ducts_at_best, [n])
            seen = float(at_best.estimates([((), now)], prepared.tick)[0, 0])
        steps = is_cause(sound, seen), is_cause(seen, today.beta), sound < target
        for numbers, holds in zip(found.values(), steps, strict=True):
            numbers += [n] * holds
    return {cause: numbers for cause, numbers in found.items() if numbers}


def _unknown_ducts_at_best(section: CorrodedSection) -> CorrodedSection:
    """The section if a survey found nothing more than is known already."""
    ducts = tuple(
        replace(d, void=bool(d.void), level=d.least_level if d.level is None else d.level)
        for d in section.ducts
    )
    return replace(section, ducts=ducts, duct_prior=None)
