"""The statistical safety curve of RC T-girders: F = β² against age (Oyama and others).

Its indices are on the scale of the field tests behind it, and are judged by its own limits.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array, Real

HORIZON_YEARS = 300
"""No life is told beyond this age."""

REGRESSION = np.array(
    [
        [[1.017, 0.295, 0.130, 0.105], [1.315, 0.432, 0.159, 0.080]],
        [[0.305, -0.071, 0.337, 0.032], [0.485, -0.281, 0.543, 0.024]],
        [[0.110, 0.278, 0.780, 0.048], [0.105, 0.406, 0.986, 0.060]],
    ]
)
"""Table 2, by girder and mode (flexure, shear): factors on the three degrees, and a constant."""

INFLUENCES = {
    ("flexure", "carbonation"): ((-0.0210, 0.0489), (-0.0210, 0.0465)),
    ("flexure", "stiffness"): ((0.389, 0.0361), (0.410, 0.0350)),
    ("shear", "carbonation"): ((-1.04, 0.0375), (-1.00, 0.0451)),
    ("shear", "stiffness"): ((0.0451, 0.0739), (0.0486, 0.0763)),
}
"""p and q of eq. 1, for a positive shift and then for a negative one. Table 1 does not give r."""


@dataclass(frozen=True)
class InfluenceFactor:
    """One factor that shifts the safety curve from the reference: carbonation or stiffness."""

    mode: str
    factor: str
    shift: float
    r: float

    def at(self, age: Real) -> Real:
        """The change in F at this age: one term of eq. 1, which tends to p·δ·exp(q t) as r goes to
        0.
        """
        p, q = INFLUENCES[self.mode, self.factor][self.shift < 0]
        size = np.expm1(self.r * self.shift) / self.r if self.r else self.shift
        return p * size * np.exp(q * age)


@dataclass(frozen=True)
class SafetyCurve:
    """The safety curve F of one girder in one failure mode."""

    new: float
    exponent: float
    limit: float
    influences: Sequence[InfluenceFactor]
    look_ahead_years: float
    """t1 − t0 in eq. 4."""

    def formula(self, age: Real) -> Real:
        """F at this age, by eq. 1 as it stands."""
        return self.new * np.exp(-self.exponent * age) + sum(i.at(age) for i in self.influences)

    def untested(self, ages: Array) -> Array:
        """F without a field test, at rising ages.

        It is eq. 1, kept from rising again or passing zero, as its terms would.
        """
        every = np.arange(int(ages.max(initial=0)) + 2, dtype=float)
        return np.interp(ages, every, np.maximum(np.minimum.accumulate(self.formula(every)), 0))

    def decay(self, age: Real) -> Array:
        """The yearly decay exponent B of eq. 4.

        A curve that would rise decays as the reference does.
        """
        now, later = (np.maximum(self.formula(a), 1e-9) for a in (age, age + self.look_ahead_years))
        rate = np.log(now / later) / self.look_ahead_years
        return np.where(rate > 0, rate, self.exponent)

    def values(self, ages: Array, test: tuple[float, float] | None) -> Array:
        """F at these ages.

        `test` is the age and F of a field test, through which the curve then passes (eq. 2).
        """
        if test is None:
            return self.untested(ages)
        return np.asarray(test[1] * np.exp(np.minimum(-self.decay(test[0]) * (ages - test[0]), 50)))

    def life(self, test: tuple[float, float] | None) -> float:
        """The age at which F reaches its limit; `HORIZON_YEARS` if that is no sooner."""
        ages = np.arange(HORIZON_YEARS + 1, dtype=float)
        logs = np.log(np.maximum(self.values(ages, test), 1e-9))
        return float(np.interp(np.log(self.limit), logs[::-1], ages[::-1]))


def regression_gains(degrees: Array) -> Array:
    """The rise in F (plans, girders, modes) from degrees of strengthening (plans, 3), by eq. 7."""
    gains = np.einsum("gmk,pk->pgm", REGRESSION, np.c_[degrees, np.ones(len(degrees))])
    return np.asarray(gains * (degrees.max(axis=1) > 0)[:, None, None])
