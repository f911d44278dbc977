"""Carbonation-induced corrosion, and the depth of carbonation under any repairs."""

from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.initiation import Carbonation, RepairedCover, Samples
from bridgeapp.model.corrosion.laws import PropagationLaw
from bridgeapp.model.corrosion.treatments import Treatments, time_outside


@dataclass(frozen=True)
class CarbonationInitiation:
    """Corrosion that starts when the carbonation front comes near enough to the steel."""

    def acts_on(self, samples: Samples) -> bool:
        """Whether the member has a carbonation rate."""
        return samples.carbonation is not None

    def law(self, samples: Samples) -> PropagationLaw:
        """The propagation law in carbonated concrete."""
        return _carbonation(samples).law

    def unrepaired_age(self, samples: Samples) -> Array:
        """The age at which the front comes near enough, by the square-root law."""
        return _carbonation(samples).years_needed

    def stretches(self, treatments: Treatments) -> list[tuple[int, float]]:
        """The spans of age between patch repairs. Desalination does not undo carbonation."""
        return treatments.stretches(also_desalinations=False)

    def start_age(self, samples: Samples, cover: RepairedCover, since: int, end: float) -> Array:
        """The age at which the front comes near enough. It stands still under a coating."""
        start = since + self.unrepaired_age(samples)
        for coated, expired in cover.sealed:
            if coated >= since:
                start = start + (expired - coated) * (start > coated)
        return start


def carbonation_depth_mm(samples: Samples, cover: RepairedCover, age: float) -> Array:
    """The depth of carbonation in the present cover; 0 for a member with no carbonation rate."""
    since = cover.last_patch(age)
    years = np.subtract(time_outside(cover.sealed, age), time_outside(cover.sealed, since))
    rate_mm = samples.carbonation.rate_mm if samples.carbonation else 0.0
    return np.asarray(rate_mm * np.sqrt(years))


def _carbonation(samples: Samples) -> Carbonation:
    assert samples.carbonation is not None
    return samples.carbonation
