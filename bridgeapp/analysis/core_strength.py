"""The concrete's strength, updated by cores in closed form: prior and errors are lognormal."""

import math

from scipy.special import ndtr

from bridgeapp.analysis.measurements import mean_and_error, measurements_of
from bridgeapp.analysis.results import SURPRISING, Range, Reading
from bridgeapp.model.probability.distributions import Lognormal
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters

_BIAS = "partial.concrete_strength"


def _range(log_mean: float, log_sd: float) -> Range:
    low, middle, high = (math.exp(log_mean + score * log_sd) for score in (-1.645, 0, 1.645))
    return Range(low=low, middle=middle, high=high)


def _updated(nominal: float, cores: list[float], parameters: Parameters) -> tuple[float, Reading]:
    """The model factor carries the usual bias, so the nominal strength moves as the median does."""
    bias = parameters[_BIAS]
    prior = Lognormal(nominal * bias.mean, nominal * bias.deviation).log
    error = math.sqrt(math.log1p(parameters.number("measurement.core_cov") ** 2))
    seen, error = mean_and_error([math.log(max(core, 1.0)) for core in cores], error)
    gain = prior.sd**2 / (prior.sd**2 + error**2)
    chance = 2 * float(ndtr(-abs(seen - prior.mean) / math.hypot(prior.sd, error)))
    shift = gain * (seen - prior.mean)
    return nominal * math.exp(shift), Reading(
        kind="core-strength",
        year=None,
        measured=math.exp(seen),
        before=_range(prior.mean, prior.sd),
        after=_range(prior.mean + shift, prior.sd * math.sqrt(1 - gain)),
        chance=chance,
        contradicts=chance < SURPRISING,
    )


def with_core_strengths(
    bridge: Bridge, parameters: Parameters
) -> tuple[Bridge, dict[int, Reading]]:
    spans, readings = list(bridge.spans), {}
    for number, span in enumerate(bridge.spans, 1):
        cores = [m.record.value or 0.0 for m in measurements_of(bridge, number, "core-strength")]
        if cores and (nominal := span.concrete.strength_mpa):
            strength, readings[number] = _updated(nominal, cores, parameters)
            concrete = span.concrete.model_copy(update={"strength_mpa": strength})
            spans[number - 1] = span.model_copy(update={"concrete": concrete})
    return bridge.model_copy(update={"spans": tuple(spans)}), readings
