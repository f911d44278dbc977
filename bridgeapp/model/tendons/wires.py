"""A corroded prestressing wire: its pits, its delayed fracture and its weaker steel.

After Mino and Morikawa. `growth` scales a wire's corrosion: 1 when it was drilled.
"""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from scipy.special import log_ndtr, ndtri, ndtri_exp

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.probability.distributions import Distribution, normal_grid

_SHORT_PIT_MM = 0.5


def residual_strength(mass_loss_pct: Real) -> Real:
    """Mean share of its breaking load that a corroded wire keeps (Mino and Morikawa, eq. 5)."""
    return np.maximum(1 - 0.0163 * mass_loss_pct, 0)


def residual_elongation(mass_loss_pct: Real) -> Real:
    """Mean share of its rupture strain that a corroded wire keeps (Mino and Morikawa, eqs. 6 and
    7).
    """
    steep, gentle = 1 - 0.258 * mass_loss_pct, 0.345 - 0.0039 * mass_loss_pct
    return np.maximum(gentle + (steep - gentle) * (mass_loss_pct < 2.58), 0)


def segment_height(area_share: Array) -> Array:
    """Height, as a share of the diameter, of the circular segment with this share of the area."""
    angle = np.linspace(0, 2 * np.pi, 2001)
    return np.interp(area_share, (angle - np.sin(angle)) / (2 * np.pi), (1 - np.cos(angle / 2)) / 2)


def stress_concentration(
    depth_mm: Array, radius_mm: Array, length_mm: Array, diameter_mm: float
) -> Array:
    """Peak over nominal stress at a pit (Mino and Morikawa, eq. 2)."""
    short = 1.3536 - 0.0506 * radius_mm + 0.02447 * depth_mm - 0.3771 * length_mm
    long = 1.1023 - 0.0088 * radius_mm - 0.0028 * depth_mm
    step = depth_mm / radius_mm * (2.8 * diameter_mm / (diameter_mm - depth_mm) - 2)
    correction = np.maximum(np.where(length_mm <= _SHORT_PIT_MM, short, long), 0)
    return np.asarray((1 + step**0.65) * correction)


@dataclass(frozen=True)
class PitShape:
    """The distributions of a pit's radius and length, which the peak-stress criterion needs."""

    radius_mm: Distribution
    length_mm: Distribution
    wire_diameter_mm: float

    def concentration(self, area_loss: Array) -> tuple[Array, Array]:
        """Stress concentration (..., shapes) at each section loss, and each shape's probability."""
        nodes, radius_probability = normal_grid(21, 5.0)
        radius = np.maximum(self.radius_mm.from_normal(nodes), 0.01)
        # The length matters only in short pits; one node stands for all the long ones.
        short = float(self.length_mm.cdf(_SHORT_PIT_MM))
        quantiles = np.maximum(short * (np.arange(4) + 0.5) / 4, 1e-300)
        length = np.r_[np.maximum(self.length_mm.from_normal(ndtri(quantiles)), 0), 1.0]
        length_probability = np.r_[np.full(4, short / 4), 1 - short]
        depth = self.wire_diameter_mm * segment_height(area_loss)[..., None, None]
        factor = stress_concentration(depth, radius[:, None], length, self.wire_diameter_mm)
        return factor.reshape(*area_loss.shape, -1), np.outer(
            radius_probability, length_probability
        ).ravel()


@hashed_once
@dataclass(frozen=True)
class DelayedFracture:
    """The model of delayed fracture: a wire breaks when the stress at its worst pit reaches a
    Weibull threshold (eq. 3).
    """

    prestress_mpa: float
    scale_mpa: float
    shape: float
    area_loss: tuple[float, ...]
    """Mean section loss at the worst pit, by wire grade."""
    area_loss_cap: float
    pits: int
    pit_scatter: Distribution
    pit_shape: PitShape | None
    """Given for the peak-stress criterion; None for the mean-stress one."""

    @cached_property
    def _worst_pit(self) -> tuple[Array, Array]:
        """Nodes of the worst pit's section loss over its mean, and their probabilities."""
        nodes, probability = normal_grid(97, 6.0)
        worst = np.maximum(self.pit_scatter.from_normal(ndtri_exp(log_ndtr(nodes) / self.pits)), 0)
        return worst / (worst @ probability), probability

    def probabilities(self, growth: float, overload: Array) -> Array:
        """The probability that a wire breaks with its stress raised by each factor, as (overloads,
        grades).
        """
        return _break_probabilities(self, growth, tuple(overload.tolist()))

    def _probabilities(self, growth: float, overload: Array) -> Array:
        worst, probability = self._worst_pit
        loss = np.minimum(growth * np.outer(self.area_loss, worst), self.area_loss_cap)
        if self.pit_shape is None:
            factor = 1 / (1 - loss)
        else:
            factor, shape_probability = self.pit_shape.concentration(loss)
            factor, probability = (
                factor.reshape(len(loss), -1),
                np.outer(probability, shape_probability).ravel(),
            )
        hazard = (self.prestress_mpa * factor / self.scale_mpa) ** self.shape
        broken = -np.expm1(-(overload[:, None, None] ** self.shape) * hazard)
        return np.minimum(broken @ probability, 1)


@lru_cache(maxsize=1024)
def _break_probabilities(
    fracture: DelayedFracture, growth: float, overload: tuple[float, ...]
) -> Array:
    """Tendons of every level have the same grades of wire, and so share these."""
    return fracture._probabilities(growth, np.array(overload))
