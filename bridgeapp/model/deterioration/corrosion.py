"""The models of corrosion from outside, for PC girders and for RC members."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import ClassVar

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.deterioration.chloride import NEVER_YEARS
from bridgeapp.model.deterioration.course import (
    STEEL_MG_CM2_PER_MM,
    Carbonation,
    Course,
    Ingress,
    Law,
    Thinning,
)
from bridgeapp.model.probability.distributions import Distribution

CARBONATION = tuple(
    f"carbonation.{name}"
    for name in ("rate_factor", "cover_left_mm", "first_rate_mg_cm2_y", "cracking_factor")
)
_LEAST = 1e-9
"""What stands for a rate, a depth or an amount that is drawn at or below zero."""


def _positive(values: Real) -> Array:
    return np.maximum(values, _LEAST)


def cracking_loss_by_cover(cover_mm: float) -> float:
    """The shoreline study's table 4, continued to zero and along its last slope."""
    covers, losses = (0, 25, 50, 70, 75, 100, 600), (0, 2.2, 7.6, 11.84, 12.9, 18.3, 126.3)
    return float(np.interp(cover_mm, covers, losses))


def cracking_loss_by_pressure(
    cover_mm: Real, bar_mm: float, strength_mpa: Real, modulus_mpa: float
) -> Real:
    """Wc (pier slab study, eq. 9): the rust that splits the cover, and fills a 0.1 mm crack."""
    c, bar, f = cover_mm, bar_mm, strength_mpa
    splitting = ((0.028 - 0.0005 * bar) * c - 0.0292 * bar + 1.27) * (1.07 - 0.0055 * f)
    splitting *= 0.22 * ((2 * c + bar) ** 2 + bar**2) / (modulus_mpa * (c + bar)) * f ** (2 / 3)
    filling = ((0.0007 * bar - 0.04) * c + 0.0663 * bar + 5.92) * (1.04 - 0.0016 * f)
    filling *= (c + bar) / (5 * c + 3 * bar) * 0.1
    return STEEL_MG_CM2_PER_MM / (2 * np.pi) * (splitting + filling)


@dataclass(frozen=True)
class Corrosion(ABC):
    """A member's exposure and the random variables of its model, by name."""

    surface_kg_m3: float
    diffusion_cm2_y: float
    cover_mm: float
    diameter_mm: float
    """Of the outermost steel."""
    variables: tuple[tuple[str, Distribution], ...]
    carbonation_mm: float = field(default=0.0, kw_only=True)
    """Its depth after one year. Above 0, the variables include those of `CARBONATION`."""
    correlation: float = field(default=0.0, kw_only=True)
    """Between the scores of the surface and the diffusion factor, as a fit leaves them."""

    GROUP: ClassVar[str]
    NAMES: ClassVar[tuple[str, ...]]
    STRENGTH_LOSS: ClassVar[str]

    @cached_property
    def random(self) -> list[str]:
        return [name for name, variable in self.variables if variable.sd > 0]

    def variable(self, name: str) -> Distribution:
        return dict(self.variables)[name]

    def course(self, u: Array) -> Course:
        """At standard normal points, with a column for each of `random`."""
        columns, at_median = dict(zip(self.random, u.T, strict=True)), np.zeros(len(u))
        if self.correlation:
            own = math.sqrt(1 - self.correlation**2) * columns["diffusion_factor"]
            columns["diffusion_factor"] = own + self.correlation * columns["surface_factor"]
        return self._course(
            {n: v.from_normal(columns.get(n, at_median)) for n, v in self.variables}
        )

    def at_means(self) -> Course:
        return self._course({name: np.array([v.mean]) for name, v in self.variables})

    @abstractmethod
    def _course(self, x: Mapping[str, Array]) -> Course: ...

    @property
    @abstractmethod
    def nominal_cracking_loss(self) -> float: ...

    def _cover_mm(self, x: Mapping[str, Array]) -> Array:
        return np.maximum(self.cover_mm + x["cover_error_mm"], 1)

    def _ingress(self, x: Mapping[str, Array], factor: Real, initial: Real) -> Ingress:
        surface = np.maximum(self.surface_kg_m3 * factor * x["surface_factor"], 0)
        diffusion = _positive(self.diffusion_cm2_y * x["diffusion_factor"])
        return Ingress(surface, diffusion, initial, _positive(x["limit_kg_m3"]) - initial)

    def _carbonation(self, x: Mapping[str, Array], later: Law) -> Carbonation | None:
        """Depth k·√t; the shoreline study's propagation; after cracking, the member's own law."""
        if not self.carbonation_mm:
            return None
        factor, cover_left, rate, cracking = (x[name] for name in CARBONATION)
        rate_mm = _positive(self.carbonation_mm * factor)
        years = (np.maximum(self._cover_mm(x) - cover_left, 0) / rate_mm) ** 2
        needed = _positive(cracking_loss_by_cover(self.cover_mm) * cracking)
        law = Law(_positive(rate), needed, later.top_rate, later.growth)
        return Carbonation(rate_mm, np.minimum(years, NEVER_YEARS), law)


class PrestressedCorrosion(Corrosion):
    """After the shoreline study (eqs. 1 to 10)."""

    GROUP, STRENGTH_LOSS = "pc_chloride", "strength_loss"
    NAMES = (
        *("cover_error_mm", "surface_factor", "diffusion_factor", "initial_kg_m3", "limit_kg_m3"),
        *("cracking_factor", "first_rate_mg_cm2_y", "top_rate_mg_mm2_y", "strength_loss"),
        *("void_chance", "wire_life_years", "wire_life_shape"),
    )

    def _course(self, x: Mapping[str, Array]) -> Course:
        cover = self._cover_mm(x)
        loss_per_mm = 100 * 0.141 * np.exp(np.minimum(1.078 * cover / self.diameter_mm, 50))
        law = Law(
            first_rate=_positive(x["first_rate_mg_cm2_y"]),
            cracking_loss=_positive(self.nominal_cracking_loss * x["cracking_factor"]),
            top_rate=100 * _positive(x["top_rate_mg_mm2_y"]),
            growth=100 * 54.82 * cover**-1.17 / loss_per_mm,
        )
        fracture = (
            np.clip(x["void_chance"], 0, 1),
            _positive(x["wire_life_years"]),
            np.clip(x["wire_life_shape"], 0.1, 50),
        )
        return Course(
            cover,
            self.diameter_mm,
            self._ingress(x, 1.0, x["initial_kg_m3"]),
            law,
            Thinning(True, _positive(x["strength_loss"])),
            self._carbonation(x, law),
            fracture,
            loss_per_mm,
        )

    @property
    def nominal_cracking_loss(self) -> float:
        return cracking_loss_by_cover(self.cover_mm)


@dataclass(frozen=True)
class ReinforcedCorrosion(Corrosion):
    """After the pier slab study (eqs. 2 to 11)."""

    strength_mpa: float
    modulus_mpa: float

    GROUP, STRENGTH_LOSS = "rc_chloride", "capacity_loss"
    NAMES = (
        *("limit_kg_m3", "content_factor", "surface_factor", "cover_error_mm", "diffusion_factor"),
        *("cracking_factor", "strength_factor", "first_rate_mg_cm2_y", "later_rate_mg_cm2_y"),
        "capacity_loss",
    )

    def _course(self, x: Mapping[str, Array]) -> Course:
        cover, strength = self._cover_mm(x), _positive(self.strength_mpa * x["strength_factor"])
        needed = cracking_loss_by_pressure(cover, self.diameter_mm, strength, self.modulus_mpa)
        law = Law(
            first_rate=_positive(x["first_rate_mg_cm2_y"]),
            cracking_loss=_positive(_positive(needed) * x["cracking_factor"]),
            top_rate=_positive(x["later_rate_mg_cm2_y"]),
            growth=None,
        )
        ingress = self._ingress(x, x["content_factor"], 0.0)
        thinning = Thinning(False, _positive(x["capacity_loss"]))
        return Course(cover, self.diameter_mm, ingress, law, thinning, self._carbonation(x, law))

    @property
    def nominal_cracking_loss(self) -> float:
        sizes = self.cover_mm, self.diameter_mm
        return float(max(cracking_loss_by_pressure(*sizes, self.strength_mpa, self.modulus_mpa), 0))
