"""Shear capacity by JSCE's formula: concrete, steel and the tendons' lift, up to web crushing."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.structure.flexure import Section

_TENSION_EASING = 0.05
"""Steel comes to count as tension steel over this share of the height below the centroid."""


def concrete_factors(
    strength_mpa: float, width_mm: float, depth_mm: float, steel_mm2: Real, prestress_gain: Real
) -> tuple[float, Real, Real, float]:
    """The concrete's shear factors βd, βp and βn, and its shear strength fvc.

    `prestress_gain` is the decompression moment over Mu.
    """
    by_depth = min((1000 / depth_mm) ** 0.25, 1.5)
    by_steel = np.minimum(np.cbrt(100 * steel_mm2 / (width_mm * depth_mm)), 1.5)
    by_prestress = np.clip(1 + 2 * prestress_gain, 0, 2)
    return by_depth, by_steel, by_prestress, min(0.20 * strength_mpa ** (1 / 3), 0.72)


class Terms(NamedTuple):
    """The terms of the shear capacity, with forces in N."""

    steel_mm2: Real
    prestress_gain: Real
    factors: tuple[float, Real, Real, float]
    concrete: Real
    stirrups: Real
    bent_bars: Real
    crushing: float
    lift: Real


class Crushing(NamedTuple):
    """The rule for diagonal crushing of a web, at a shear stress of `factor`·√fc up to a limit."""

    factor: float
    limit_mpa: float
    deducted_mm: float = 0.0
    """The width that ducts take off the web."""

    def stress_mpa(self, concrete_mpa: float) -> float:
        """The shear stress at which the web crushes."""
        return min(self.factor * math.sqrt(concrete_mpa), self.limit_mpa)


_NO_CRUSHING = Crushing(math.inf, math.inf)


def tension_steel_mm2(section: Section) -> Array:
    """The area of tension steel by tendon, then by row of bars: what is bonded and below the
    centroid.
    """
    middle, easing = section.outline.centroid_mm, _TENSION_EASING * section.outline.height_mm
    steel = section.tendons + section.bars
    below = np.clip([(s.depth_mm - middle) / easing for s in steel], 0, 1)
    return np.array([s.area_mm2 * s.is_bonded for s in steel], float) * below


@dataclass(frozen=True)
class Web:
    """A section as it resists shear, with its stirrups and the slopes of its tendons."""

    section: Section
    concrete_mpa: float
    stirrups_n_mm: float
    """Their area times their yield strength, over their spacing."""
    slopes: tuple[float, ...]
    """Of each tendon, positive where it falls away from the nearer support."""
    bent_bars_n_mm: float = 0.0
    """As for the stirrups, times sin α + cos α."""
    crushing: Crushing = _NO_CRUSHING

    @cached_property
    def depth_mm(self) -> float:
        """The effective depth, to the centroid of the tension steel."""
        depths = np.array([s.depth_mm for s in self.section.tendons + self.section.bars])
        return float(np.average(depths, weights=tension_steel_mm2(self.section)))

    @cached_property
    def _sound_moment_nmm(self) -> float:
        """Corrosion lowers Mu too, which would raise the gain from prestress: that is not taken."""
        return max(self.section.sound_capacity_knm() * 1e6, 1.0)

    def capacity_kn(self, tendons: Array, bars: Array, stirrups: Real) -> Array:
        """The shear capacity, from the fractions left of the tendons and bars (samples, each) and
        of the stirrups. Bent-up bars lose as much as the stirrups.
        """
        found = self._terms(tendons, bars, stirrups)
        web = np.minimum(found.concrete + found.stirrups + found.bent_bars, found.crushing)
        return np.maximum(web + found.lift, 0) / 1e3

    @cached_property
    def _effects(self) -> tuple[Array, Array, Array]:
        """The tension steel, decompression moment and lift, as columns: of each sound tendon and
        row of bars, and what stays however they corrode. Corrosion lessens only what helps.
        """
        tendons, outline = self.section.tendons, self.section.outline
        force = np.array([t.area_mm2 * t.prestress_mpa for t in tendons])
        arm = np.array([t.depth_mm - outline.centroid_mm + outline.kern_mm for t in tendons])
        steel, count = tension_steel_mm2(self.section), len(tendons)
        effects = np.c_[steel[:count], force * arm, force * np.sin(np.arctan(self.slopes))]
        return np.maximum(effects, 0), steel[count:], np.minimum(effects, 0).sum(axis=0)

    def _terms(self, tendons: Array, bars: Array, stirrups: Real) -> Terms:
        of_tendons, of_bars, lasting = self._effects
        sizes, left = (self.section.outline.least_width_mm, self.depth_mm), tendons @ of_tendons
        steel = left[..., 0] + bars @ of_bars
        gain = (left[..., 1] + lasting[1]) / self._sound_moment_nmm
        factors = concrete_factors(self.concrete_mpa, *sizes, steel, gain)
        concrete = factors[1] * factors[2] * (factors[0] * factors[3] * sizes[0] * sizes[1])
        lever_mm = self.depth_mm / 1.15
        crushed_mm2 = (sizes[0] - self.crushing.deducted_mm) * self.depth_mm
        return Terms(
            *(steel, gain, factors, concrete),
            stirrups=stirrups * self.stirrups_n_mm * lever_mm,
            bent_bars=stirrups * self.bent_bars_n_mm * lever_mm,
            crushing=self.crushing.stress_mpa(self.concrete_mpa) * crushed_mm2,
            lift=left[..., 2] + lasting[2],
        )

    def _whole(self) -> tuple[Array, Array, float]:
        return np.ones(len(self.section.tendons)), np.ones(len(self.section.bars)), 1.0

    def sound_terms(self) -> Terms:
        """The terms of the shear capacity without any corrosion."""
        return self._terms(*self._whole())

    def sound_capacity_kn(self) -> float:
        """The shear capacity without any corrosion."""
        return float(self.capacity_kn(*self._whole()))
