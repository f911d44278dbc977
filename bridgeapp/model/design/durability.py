"""The durability check against airborne salt (Ishida, Oshima and Fujii, section 3)."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.corrosion.fick import NEVER_YEARS, initiation_years
from bridgeapp.model.probability.distributions import Distribution
from bridgeapp.model.probability.streams import even_normal

Regime = Literal["low", "medium", "high"]

_SECONDS_A_YEAR = 365 * 86_400
_MOST_COVER_MM = 1000
_SAMPLES = 16_384

_CLASS_REACH_M: dict[str, dict[str, float]] = {
    "A": {"S": 100, "I": 300, "II": math.inf},
    "B": {"S": 100, "I": 300, "II": 500, "III": 700},
    "C": {"S": 20, "I": 50, "II": 100, "III": 200},
}

MINIMUM_COVER_MM = {
    "S": (70, 70, 70),
    "I": (50, 70, 70),
    "II": (35, 50, 70),
    "III": (None, None, 50),
}
"""Table 13, for factory-made PC, other PC, and RC. None leaves it to the general rules."""


def salt_class(region: str, distance_km: float) -> str | None:
    """The code's class of salt exposure at this distance from the coast; None where it sees no
    influence.
    """
    reaches = _CLASS_REACH_M[region].items()
    return next((name for name, reach in reaches if round(distance_km * 1e3, 6) <= reach), None)


@dataclass(frozen=True)
class Durability:
    """The durability check of one cover and concrete mix at one site."""

    region: str
    distance_km: float
    cover_mm: float
    water_cement: float
    median_salt: float
    """C1: airborne salt 1 km from the coast, which is lognormal."""
    plus_sigma_salt: float
    limit_kg_m3: float
    time_exponent: float

    def _years(self, salt: Real, cover_mm: Real, water_cement: Real) -> Array:
        surface = 1.2 * (salt * self.distance_km**-0.6) ** 0.4
        diffusion = 5e-7 * np.exp(-1.6 / water_cement) * _SECONDS_A_YEAR
        years = initiation_years(surface, diffusion, cover_mm, self.limit_kg_m3)
        return np.where(years < NEVER_YEARS, years, np.inf)

    @property
    def median_years(self) -> float:
        """Tc, the years to corrosion under the median airborne salt.

        It is infinite if the surface itself stays below the limit.
        """
        return float(self._years(self.median_salt, self.cover_mm, self.water_cement))

    @property
    def plus_sigma_years(self) -> float:
        """The years to corrosion under airborne salt one standard deviation above the median."""
        return float(self._years(self.plus_sigma_salt, self.cover_mm, self.water_cement))

    @property
    def regime(self) -> Regime:
        """The severity of the exposure, which chooses the formula for the design value."""
        if math.isinf(self.median_years):
            return "low"
        return "high" if self.region == "B" else "medium"

    @property
    def design_years(self) -> float:
        """The design value of the years to corrosion."""
        if self.regime == "medium":
            return min(float(self.median_years**self.time_exponent), self.plus_sigma_years)
        return self.median_years if self.regime == "high" else self.plus_sigma_years

    def cover_needed_mm(self, target_years: float) -> int | None:
        """The least cover in whole mm that passes the check; None if there is none."""

        def passes(cover_mm: int) -> bool:
            return replace(self, cover_mm=cover_mm).design_years >= target_years

        cover = 1 + bisect_left(range(1, _MOST_COVER_MM + 1), True, key=passes)
        return cover if cover <= _MOST_COVER_MM else None

    def quantile_years(
        self, probabilities: tuple[float, ...], cover_error: Distribution, ratio_error: Distribution
    ) -> list[float]:
        """Quantiles of the time to initiation, by Monte Carlo over salt, cover and mix."""
        salt, cover, ratio = even_normal("durability", 0, _SAMPLES, 3).T
        years = self._years(
            self.median_salt * (self.plus_sigma_salt / self.median_salt) ** salt,
            np.maximum(self.cover_mm + cover_error.from_normal(cover), 0),
            np.maximum(self.water_cement + ratio_error.from_normal(ratio), 0.05),
        )
        return [float(q) for q in np.quantile(years, probabilities, method="inverted_cdf")]
