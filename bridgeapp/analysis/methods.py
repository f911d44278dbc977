"""One check's β by FOSM and FORM beside the simulation's, and the inputs that drive it."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from bridgeapp.analysis.cores import Tick
from bridgeapp.analysis.drivers import drivers, first_order_methods, meaning_of
from bridgeapp.analysis.forecast import Forecast
from bridgeapp.analysis.joint_samples import Weighted, joint_samples
from bridgeapp.analysis.results import Index, MethodResult
from bridgeapp.messages import message
from bridgeapp.model.arrays import Array
from bridgeapp.model.probability import importance
from bridgeapp.model.probability.joint import Joint
from bridgeapp.model.probability.margin import Margin, chances


def check_methods(forecast: Forecast, today: Index, tick: Tick) -> list[MethodResult]:
    """For the governing check, without further repair."""
    pulls: defaultdict[str, float] = defaultdict(float)
    for variant, simulation in forecast.simulations:
        check = variant.checks[today.governing]
        found = simulation.standing(check, (), today.year)
        margin, samples = found.load.margin, joint_samples(simulation, found, today.year, tick)
        factors = (f"{check.mode}.model_factor", "loads.live_factor", "stiffness")
        own = importance.sample_pulls(margin, *samples)
        own |= zip(factors, importance.factor_pulls(margin, *samples[:2]), strict=True)
        failure, survival = chances(margin.index(samples.capacity))
        event = float(samples.weight @ (failure if today.beta > 0 else -survival))
        own |= {name: score * event for name, score in variant.scores.items()}
        for name, pull in own.items():
            pulls[name] += variant.weight * pull
    length = np.hypot.reduce(list(pulls.values())) or 1.0
    simulated = MethodResult(
        method="simulation",
        beta=today.beta,
        beta_se=today.beta_se,
        is_bound=today.beta_is_bound,
        pf=float(ndtr(-today.beta)),
        shares=drivers(pulls, ((pull / length) ** 2 for pull in pulls.values()), meaning_of),
    )
    if forecast.simulations[1:]:
        reason = message("first-order-integrated")
        return [simulated, *(MethodResult(method=m, reason=reason) for m in ("fosm", "form"))]
    return [simulated, *_first_order(margin, samples, factors)]


def _first_order(margin: Margin, samples: Weighted, factors: Sequence[str]) -> list[MethodResult]:
    """Wires and ducts are discrete, so the capacity enters whole, with its sampled distribution."""
    capacity = importance.smoothed(samples.capacity, samples.weight)
    joint = Joint.independent([margin.model_factor, margin.live_factor, margin.sharing, capacity])

    def limit_state(x: Array) -> Array:
        return np.asarray(x[:, 0] * x[:, 3] - x[:, 2] * (margin.dead + x[:, 1] * margin.live))

    # A capacity with a long tail has a second design point, far down that tail.
    starts = (np.array([0, 0, 0, -depth]) for depth in (2.0, 3.5, 5.0))
    return first_order_methods(limit_state, joint, [*factors, "capacity"], meaning_of, *starts)
