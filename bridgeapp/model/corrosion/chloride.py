"""Chloride-induced corrosion, and the chloride content of the cover under any repairs."""

from dataclasses import dataclass
from functools import reduce

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.corrosion.fick import ingress_kg_m3
from bridgeapp.model.corrosion.initiation import Ingress, RepairedCover, Samples
from bridgeapp.model.corrosion.laws import PropagationLaw
from bridgeapp.model.corrosion.treatments import Treatments


@dataclass(frozen=True)
class ChlorideInitiation:
    """Corrosion that starts when the chloride content at the steel reaches its threshold."""

    def acts_on(self, samples: Samples) -> bool:
        """True for every member: with too little chloride, its initiation age is never."""
        return True

    def law(self, samples: Samples) -> PropagationLaw:
        """The propagation law of the member's own model."""
        return samples.law

    def unrepaired_age(self, samples: Samples) -> Array:
        """The age at which the content reaches the threshold, by Fick's second law."""
        return samples.chloride_initiation_years

    def stretches(self, treatments: Treatments) -> list[tuple[int, float]]:
        """The spans of age between patch repairs and desalinations."""
        return treatments.stretches(also_desalinations=True)

    def start_age(self, samples: Samples, cover: RepairedCover, since: int, end: float) -> Array:
        """The age at which the content reaches the threshold. No repair brings it forward."""
        unaided = np.maximum(cover.last_patch(since) + self.unrepaired_age(samples), since)
        first = min((*cover.treatments.coatings, *cover.treatments.desalinations), default=end)
        if cover.redistribution is None or end <= first:
            return np.asarray(unaided)
        reaching, cover_mm = cover.redistribution.first_reaching, samples.cover_mm
        ages = (
            reaching(
                _scaled_depth(i, cover_mm), i.needed / np.maximum(i.surface, 1e-150), since, end
            )
            for i in samples.ingresses
        )
        found = reduce(np.minimum, ages)
        return np.where((unaided <= first) & (since < first), unaided, np.maximum(found, unaided))


def content_kg_m3(ingress: Ingress, cover: RepairedCover, age: float, depth_mm: Real) -> Array:
    """The chloride content at this depth and age, the initial content included."""
    surface, diffusion, initial, _ = ingress
    if cover.redistribution is not None and age >= cover.treatments.ages[0]:
        share = cover.redistribution.share(_scaled_depth(ingress, depth_mm), int(age))
        return initial + surface * share
    return initial + ingress_kg_m3(surface, diffusion, depth_mm, age - cover.last_patch(age))


def _scaled_depth(ingress: Ingress, depth_mm: Real) -> Array:
    return np.asarray(depth_mm / 10 / np.sqrt(ingress.diffusion))
