"""How corrosion goes on once it has started, and the section loss that it causes.

A `loss` is the mass of steel corroded, in mg/cm² of the steel's surface.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array, Real

STEEL_MG_CM2_PER_MM = 785


@dataclass(frozen=True, eq=False)
class SectionLoss:
    """The section loss and loss of strength that corrosion causes in steel of a given diameter."""

    is_tendon: bool
    strength_loss: Real
    """The fraction of strength lost for each unit of section loss."""

    def mass_loss(self, loss: Real, diameter_mm: float) -> Array:
        """The section loss, as a fraction of the mass, after a corrosion loss in mg/cm²."""
        return np.minimum(self._unbounded_mass_loss(loss, diameter_mm), 1)

    def _unbounded_mass_loss(self, loss: Real, diameter_mm: float) -> Array:
        """The section loss, which for a reinforced member's bar goes on past the whole bar."""
        depth = 2 * np.asarray(loss) / (STEEL_MG_CM2_PER_MM * diameter_mm)
        return 1 - np.maximum(1 - depth, 0) ** 2 if self.is_tendon else 2 * depth

    def loss_for(self, mass_loss: Real, diameter_mm: float) -> Array:
        """The corrosion loss in mg/cm² that causes this section loss; `mass_loss` inverted."""
        half = np.asarray(mass_loss) / 2
        depth = 1 - np.sqrt(np.maximum(1 - 2 * half, 0)) if self.is_tendon else half
        return np.asarray(depth * STEEL_MG_CM2_PER_MM * diameter_mm / 2)

    def strength_left(self, loss: Real, diameter_mm: float) -> Array:
        """The fraction of its strength that the steel keeps after a corrosion loss in mg/cm².

        A bar that loses strength more slowly than mass goes on losing it until none is left.
        Stopping at a section loss of 100 % would let a bar that is gone carry load for ever.
        """
        return np.maximum(1 - self.strength_loss * self._unbounded_mass_loss(loss, diameter_mm), 0)

    def exhausting_loss(self, diameter_mm: float) -> float:
        """The corrosion loss in mg/cm² beyond which the steel loses no more strength."""
        return float(self.loss_for(1 / self.strength_loss, diameter_mm))

    def equivalent_loss(self, loss: Real, other: "SectionLoss", diameter_mm: float) -> Array:
        """The corrosion loss that takes as much strength under `other` as `loss` takes here.

        For a reinforced member's bars it is the same whatever their diameter.
        """
        lost = self.strength_loss * self._unbounded_mass_loss(loss, diameter_mm)
        return other.loss_for(lost / other.strength_loss, diameter_mm)


@dataclass(frozen=True, eq=False)
class PropagationLaw:
    """Corrosion loss against the years of corroding: steady until the cover cracks, then faster."""

    first_rate: Array
    cracking_loss: Array
    top_rate: Array
    growth: Array | None
    """The yearly exponent on the way to the top rate; None if that comes at once."""

    @cached_property
    def years_to_crack(self) -> Array:
        """The years from the start of corrosion until the cover cracks."""
        return self.cracking_loss / self.first_rate

    @cached_property
    def years_to_cap(self) -> Array:
        """The years from cracking until the corrosion rate reaches its top."""
        if self.growth is None:
            return np.zeros(1)
        return np.log(np.maximum(self.top_rate / self.growth / self.cracking_loss, 1)) / self.growth

    def loss(self, years: Array) -> Array:
        """The corrosion loss in mg/cm² after these years of corroding."""
        loss = np.minimum(years * self.first_rate, self.cracking_loss)
        cracked = np.maximum(years - self.years_to_crack, 0)
        if self.growth is None:
            return np.asarray(loss + self.top_rate * cracked)
        rising = np.minimum(cracked, self.years_to_cap)
        return np.asarray(loss * np.exp(self.growth * rising) + self.top_rate * (cracked - rising))

    def years_for(self, loss: Array) -> Array:
        """The years of corroding that cause this loss, which must lie beyond cracking."""
        capped, rising = self.cracking_loss, np.zeros(1)
        if self.growth is not None:
            capped = capped * np.exp(self.growth * self.years_to_cap)
            rising = np.log(np.clip(loss, self.cracking_loss, capped) / self.cracking_loss)
            rising /= self.growth
        return self.years_to_crack + rising + np.maximum(loss - capped, 0) / self.top_rate
