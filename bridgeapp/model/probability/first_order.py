"""First-order methods: FOSM at the means, and FORM at the design point.

Steps and tolerances are in standard deviations, so no unit or size of a variable matters.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.nataf import Joint, LimitState

_MOST_STEPS = 500
_LONGEST_STEP = 2.0
"""Without a cap, a flat start throws the search to where the margin is not a number."""
_FARTHEST = 37.0
"""Beyond this Φ underflows."""


@dataclass(frozen=True, eq=False)
class Moments:
    """The mean and standard deviation of the safety margin, by FOSM."""

    mean: float
    sd: float
    shares: Array
    """α², each variable's part of the variance. Correlation can make one negative."""

    @property
    def beta(self) -> float:
        """The reliability index: the margin's mean over its standard deviation."""
        return self.mean / self.sd


@dataclass(frozen=True, eq=False)
class DesignPoint:
    """FORM's result: the reliability index, and the importance factors at the design point."""

    beta: float
    """Negative when the median point fails."""
    shares: Array
    """α². With correlation, a variable also carries what it shares with those after it."""


def linearised(function: LimitState, centres: Array, step: float) -> tuple[Array, Array]:
    """Value and slope at (..., variables). `function` takes (..., points, variables)."""
    count = centres.shape[-1]
    offsets = step * np.vstack([np.zeros(count), np.eye(count), -np.eye(count)])
    with np.errstate(all="ignore"):
        values = function(centres[..., None, :] + offsets)
        return values[..., 0], (values[..., 1 : count + 1] - values[..., count + 1 :]) / (2 * step)


def fosm(margin: LimitState, joint: Joint, step: float = 0.01) -> Moments | None:
    """The margin's first-order moments; None when it has no slope, or no value, at the means."""
    mean, sd = np.array([(m.mean, m.sd) for m in joint.marginals]).T
    value, slope = linearised(lambda z: margin(mean + sd * z), np.zeros(len(mean)), step)
    if not np.isfinite([value, *slope]).all():
        return None
    parts = slope * (joint.correlation @ slope)
    variance = float(parts.sum())
    if variance <= (1e-9 * value) ** 2:
        return None
    return Moments(float(value), variance**0.5, parts / variance)


def form(margin: LimitState, joint: Joint, *starts: Array) -> DesignPoint | None:
    """The nearest design point found from the median and `starts`; None if no search converges."""

    def of_all(x: Array, searches: Ints) -> Array:
        return margin(x.reshape(-1, x.shape[-1])).reshape(x.shape[:-1])

    origin = np.zeros(len(joint.marginals))
    # Off the origin too, where a symmetric margin has no slope.
    found = filter(None, design_points(of_all, joint, np.array([origin, origin + 0.1, *starts])))
    return min(found, key=lambda point: round(abs(point.beta), 6), default=None)


def design_points(
    margin: Callable[[Array, Ints], Array], joint: Joint, starts: Array
) -> list[DesignPoint | None]:
    """The design point from each start, by Hasofer-Lind and Rackwitz-Fiessler steps taken all at
    once.

    `margin` takes (searches, points, variables) and which searches those are, so that each may
    have a limit state of its own.
    """
    found: list[DesignPoint | None] = [None] * len(starts)
    u, going = starts, np.arange(len(starts))

    def of_going(points: Array) -> Array:
        return margin(joint.from_normal(points), going)

    with np.errstate(all="ignore"):
        for _ in range(_MOST_STEPS):
            value, slope = linearised(of_going, u, 1e-4)
            size, distance = _norm(slope), _norm(u)
            direction, gap = -slope / size[:, None], value / size
            beta = (direction * u).sum(axis=1) + gap
            step = beta[:, None] * direction - u
            length = _norm(step)
            is_usable = np.isfinite(beta) & (distance <= _FARTHEST)
            has_arrived = is_usable & (length < 1e-4) & (np.abs(gap) < 1e-6)
            for n in np.flatnonzero(has_arrived).tolist():
                found[going[n]] = DesignPoint(float(beta[n]), direction[n] ** 2)
            step *= np.minimum(1.0, _LONGEST_STEP / length)[:, None]
            is_going = is_usable & ~has_arrived
            u, going, step = u[is_going], going[is_going], step[is_going]
            if len(going):
                u, has_fallen = _shortened(of_going, u, step, value[is_going], size[is_going])
                u, going = u[has_fallen], going[has_fallen]
            if not len(going):
                break
    return found


def _norm(vectors: Array) -> Array:
    return np.sqrt(np.einsum("...i,...i->...", vectors, vectors))


def _shortened(
    margin: LimitState, u: Array, step: Array, value: Array, size: Array
) -> tuple[Array, Mask]:
    """The best of each step and its halves by a merit function, and whether that has fallen."""
    rows, distance = np.arange(len(u)), _norm(u)
    penalty = (2 * distance + 10) / size
    for halvings in (3, 30):
        trials = u[:, None] + 0.5 ** np.arange(halvings)[:, None] * step[:, None]
        merit = _norm(trials) ** 2 / 2 + penalty[:, None] * np.abs(margin(trials))
        best = np.argmin(np.where(np.isfinite(merit), merit, np.inf), axis=1)
        has_fallen = merit[rows, best] < distance**2 / 2 + penalty * np.abs(value)
        if has_fallen.all():
            break
    return trials[rows, best], has_fallen
