"""Fitting the threshold of delayed fracture: to the user's tests, or to a known β."""

import math
from typing import Annotated, Any

import numpy as np

from bridgeapp.analysis.deterioration.tendons import fracture_scale_name
from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import FIRST_SAMPLES
from bridgeapp.analysis.studies.results import Calibration
from bridgeapp.messages import InputError, message
from bridgeapp.model.probability.weibull_fit import fit_threshold
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.fields import Record, number
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.parsing import parse

SHAPE = "tendon.fracture_shape"
_LOOSE = 0.05
"""The relative standard error of the scale beyond which β is uncertain by about a half."""


class _Known(Record):
    beta: Annotated[float, number(-10, 15)]


def fit_to_tests(bridge: Bridge) -> Calibration:
    """The Weibull scale and shape of delayed fracture, fitted to the bridge's fracture tests."""
    tests = bridge.fracture_tests
    stress = np.array([test.stress_mpa for test in tests])
    broke = np.array([test.broke for test in tests], bool)
    fit = fit_threshold(stress, broke)
    if fit is None:
        raise InputError(message("cannot-fit", "fracture_tests", count=len(tests)))
    scale = fracture_scale_name(Parameters(bridge.parameters))
    values = {scale: round(fit.scale, 1), SHAPE: round(fit.shape, 3)}
    for name, value in values.items():
        low, high = DEFAULTS[name].limits
        if not low <= value <= high:
            raise InputError(message("fit-out-of-range", "fracture_tests", name=name, value=value))
    errors = {"scale_se": fit.scale_se, "shape_se": fit.shape_se}
    return Calibration(
        values=values,
        standard_errors={scale: fit.scale_se, SHAPE: fit.shape_se},
        note=message("fitted-to-tests", None, count=len(tests), broke=int(broke.sum()), **errors),
        warnings=[message("loose-fit", share=fit.scale_se / fit.scale)]
        * (fit.scale_se > _LOOSE * fit.scale),
    )


def fit_to_beta(
    bridge: Bridge,
    beta: Any,
    by_moment: bool,
    options: Options,
    tick: Tick = lambda: None,
) -> Calibration:
    """The scale of delayed fracture that gives this β, or moment index, at the last inspection."""
    from scipy.optimize import brentq

    wanted = parse(_Known, {"beta": beta}).beta
    usual = Parameters(bridge.parameters)
    name, year = fracture_scale_name(usual), bridge.last_inspected or options.today
    year = max(year, bridge.year_built or 0)
    options = options.for_any_bridge().model_copy(
        update={"samples": options.samples or FIRST_SAMPLES}
    )

    def excess(log_scale: float) -> float:
        # The trial takes the place of the scale, and of any distribution that it was given.
        prepared = PreparedBridge.of(_with_own(bridge, {name: math.exp(log_scale)}), options)
        if not any(check.corroded.can_corrode for check in prepared.assessed.checks):
            raise InputError(message("nothing-to-fit", "beta"))
        found = prepared.forecast([((), year)], lambda _: tick()).index((), year)
        return (found.beta_moment if by_moment else found.beta) - wanted

    # From where nearly every corroded wire breaks to where none does.
    low, high = math.log(DEFAULTS[name].mean / 3), math.log(DEFAULTS[name].mean * 10)
    least, most = excess(low) + wanted, excess(high) + wanted
    if not least < wanted < most:
        raise InputError(message("beta-unreachable", "beta", low=least, high=most))
    scale = math.exp(brentq(excess, low, high, xtol=2e-4))
    code = "fitted-to-moment-index" if by_moment else "fitted-to-beta"
    return Calibration(
        values={name: round(scale)},
        standard_errors={},
        note=message(code, beta=wanted, year=year, id=bridge.id),
        warnings=[message("fit-validates-nothing")],
    )


def _with_own(bridge: Bridge, values: dict[str, float], **about: str) -> Bridge:
    data = bridge.plain()
    own = data.setdefault("parameters", {}).setdefault("tendon", {})
    own |= {name.split(".")[1]: {"value": value, **about} for name, value in values.items()}
    return parse_bridge(data)


def calibrated(bridge: Bridge, found: Calibration) -> Bridge:
    """The bridge with these values as its own, each with its basis and how it was found."""
    return _with_own(bridge, found.values, basis="calibrated", note=str(found.note))
