"""The concrete's strength, updated by cores in closed form: prior and errors are lognormal."""

import math
from typing import NamedTuple

from scipy.special import ndtr

from bridgeapp.analysis.evidence.measurements import FRACTILE, Readings, measurements_of
from bridgeapp.analysis.results import SURPRISING, UNEXPLAINED, MeasurementComparison, Range
from bridgeapp.model.probability.distributions import Lognormal
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters

_BIAS = "partial.concrete_strength"


def _range(log_mean: float, log_sd: float) -> Range:
    low, middle, high = (math.exp(log_mean + score * log_sd) for score in (-FRACTILE, 0, FRACTILE))
    return Range(low=low, middle=middle, high=high)


class Strength(NamedTuple):
    """A span's core strengths, compared with the prior and the posterior."""

    reading: MeasurementComparison
    is_explained: bool
    """Whether the posterior explains the cores. If not, they lie far below even that strength."""


def _updated(nominal: float, cores: list[float], parameters: Parameters) -> tuple[float, Strength]:
    """The nominal strength updated by cores, and their comparison with the prior.

    The model factor carries the usual bias, so the nominal strength moves as the median does.
    Strong cores cannot hide a weak one: what the worst alone gives is never rarer than 5 %.
    """
    bias = parameters[_BIAS]
    prior = Lognormal(nominal * bias.mean, nominal * bias.deviation).log
    error = math.sqrt(math.log1p(parameters.number("measurement.core_cov") ** 2))
    logs = [math.log(max(core, 1.0)) for core in cores]
    seen = Readings.of(logs, error)
    mean, sd = seen.updated(prior.mean, prior.sd)
    worst = Readings.of([min(logs)], error).updated(prior.mean, prior.sd)[0]
    used = min(mean, worst + FRACTILE * prior.sd)
    probability = 2 * float(ndtr(-abs(seen.mean - prior.mean) / math.hypot(prior.sd, seen.error)))
    reading = MeasurementComparison(
        kind="core-strength",
        year=None,
        measured=math.exp(seen.mean),
        before=_range(prior.mean, prior.sd),
        after=_range(mean, math.hypot(sd, seen.own_sd)),
        chance=probability,
        contradicts=probability < SURPRISING,
    )
    is_explained = 2 * ndtr((seen.mean - used) / math.hypot(sd, seen.error)) >= UNEXPLAINED
    return nominal * math.exp(used - prior.mean), Strength(reading, bool(is_explained))


def with_core_strengths(
    bridge: Bridge, parameters: Parameters
) -> tuple[Bridge, dict[int, Strength]]:
    """The bridge with its concrete strengths updated by cores, and the comparisons by span."""
    spans, readings = list(bridge.spans), {}
    for number, span in enumerate(bridge.spans, 1):
        cores = [m.record.value or 0.0 for m in measurements_of(bridge, number, "core-strength")]
        if cores and (nominal := span.concrete.strength_mpa):
            strength, readings[number] = _updated(nominal, cores, parameters)
            concrete = span.concrete.model_copy(update={"strength_mpa": strength})
            spans[number - 1] = span.model_copy(update={"concrete": concrete})
    return bridge.model_copy(update={"spans": tuple(spans)}), readings
