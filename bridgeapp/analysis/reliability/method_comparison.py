"""One check's β by FOSM and FORM beside the simulation's, with the importance factors."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.reliability.importance_factors import (
    first_order_results,
    meaning_of,
    ranked_factors,
)
from bridgeapp.analysis.reliability.joint_samples import Weighted, joint_samples
from bridgeapp.analysis.results import MethodResult, ReliabilityIndex
from bridgeapp.messages import message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability import importance_factors
from bridgeapp.model.probability.first_order import form, fosm
from bridgeapp.model.probability.margin import Margin, probabilities
from bridgeapp.model.probability.nataf import Joint


def check_methods(forecast: Forecast, today: ReliabilityIndex, tick: Tick) -> list[MethodResult]:
    """The governing check's β and α² by simulation, FOSM and FORM, without further repair."""
    alphas: defaultdict[str, float] = defaultdict(float)
    for point, simulation in forecast.simulations:
        check = point.checks[today.governing]
        found = simulation.repaired_state(check, (), today.year)
        margin, samples = found.load.margin, joint_samples(simulation, found, today.year, tick)
        factors = (f"{check.mode}.model_factor", "loads.live_factor", "stiffness")
        own = importance_factors.sample_alphas(margin, *samples)
        own |= zip(factors, importance_factors.factor_alphas(margin, *samples[:2]), strict=True)
        failure, survival = probabilities(margin.index(samples.capacity))
        event = float(samples.weight @ (failure if today.beta > 0 else -survival))
        own |= {name: score * event for name, score in point.scores.items()}
        for name, alpha in own.items():
            alphas[name] += point.weight * alpha
    length = np.hypot.reduce(list(alphas.values())) or 1.0
    simulated = MethodResult(
        method="simulation",
        beta=today.beta,
        beta_se=today.beta_se,
        is_bound=today.beta_is_bound,
        pf=float(ndtr(-today.beta)),
        shares=ranked_factors(
            alphas, ((alpha / length) ** 2 for alpha in alphas.values()), meaning_of
        ),
    )
    if forecast.simulations[1:]:
        reason = message("first-order-integrated")
        return [simulated, *(MethodResult(method=m, reason=reason) for m in ("fosm", "form"))]
    return [simulated, *_first_order(margin, samples, factors, simulated)]


def _first_order(
    margin: Margin, samples: Weighted, factors: Sequence[str], simulated: MethodResult
) -> list[MethodResult]:
    """The results of FOSM and FORM, with the capacity as a single random variable.

    Wires and ducts are discrete, so the capacity enters whole, with its sampled distribution.
    """
    capacity = importance_factors.smoothed(samples.capacity, samples.weight)
    joint = Joint.independent([margin.model_factor, margin.live_factor, margin.sharing, capacity])

    def limit_state(x: Array) -> Array:
        return np.asarray(x[:, 0] * x[:, 3] - x[:, 2] * (margin.dead + x[:, 1] * margin.live))

    # A capacity with a long tail has a second design point, far down that tail.
    starts = (np.array([0, 0, 0, -depth]) for depth in (2.0, 3.5, 5.0))
    found = fosm(limit_state, joint), form(limit_state, joint, *starts)
    return first_order_results(*found, simulated, [*factors, "capacity"], meaning_of)
