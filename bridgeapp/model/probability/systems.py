"""FOSM and FORM for several margins, compared by β and so in no unit.

A system fails in any one of its modes, and a mode when all of its conditions are negative.
"""

from collections.abc import Iterable, Sequence
from typing import TypeVar

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.first_order import DesignPoint, Moments, form, fosm, linearised
from bridgeapp.model.probability.nataf import Joint, LimitState

Index = TypeVar("Index", Moments, DesignPoint)


def weakest(modes: Iterable[Index | None]) -> Index | None:
    """The mode with the lowest β, among those that have one."""
    return min(filter(None, modes), key=lambda mode: mode.beta, default=None)


def fosm_of_mode(conditions: Sequence[LimitState], joint: Joint) -> Moments | None:
    """The moments of the condition that is least likely to be met."""
    found = filter(None, (fosm(condition, joint) for condition in conditions))
    return max(found, key=lambda moments: moments.beta, default=None)


def form_of_mode(
    conditions: Sequence[LimitState], joint: Joint, failures: Sequence[Array]
) -> DesignPoint | None:
    """The nearest point that meets every condition, sought also from these known `failures`."""
    if len(conditions) > 1:
        origin = np.zeros(len(joint.marginals))
        with np.errstate(all="ignore"):
            median_fails = all(c(joint.from_normal(origin[None]))[0] <= 0 for c in conditions)
        if not median_fails:
            return weakest(_corner(conditions, joint, start) for start in (origin, *failures[:2]))
    found = filter(None, (form(condition, joint, *failures) for condition in conditions))
    return max(found, key=lambda point: point.beta, default=None)


def _corner(conditions: Sequence[LimitState], joint: Joint, start: Array) -> DesignPoint | None:
    """The design point where conditions may meet, at which Hasofer-Lind steps do not settle."""
    from scipy.optimize import minimize

    def margins(u: Array) -> tuple[Array, Array]:
        def of_all(points: Array) -> Array:
            x = joint.from_normal(points)
            return np.array([condition(x) for condition in conditions])

        return linearised(of_all, u, 1e-4)

    with np.errstate(all="ignore"):
        value, slope = margins(start)
        size = np.linalg.norm(slope, axis=1)
        size = np.where(size > 0, size, np.abs(value))
        found = minimize(
            lambda u: (u @ u / 2, u),
            start,
            jac=True,
            method="SLSQP",
            constraints={
                "type": "ineq",
                "fun": lambda u: -margins(u)[0] / size,
                "jac": lambda u: -margins(u)[1] / size[:, None],
            },
            options={"ftol": 1e-9},
        )
    beta = float(np.linalg.norm(found.x))
    return DesignPoint(beta, (found.x / beta) ** 2) if found.success and beta > 0 else None
