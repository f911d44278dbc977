"""A simply supported deck of equal girders and cross beams.

x runs along the girders from the first girder's first support, and y across from the
first girder. Cross beams are parallel to the supports.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.structure.grillage import Grillage


@dataclass(frozen=True)
class Deck:
    """The layout of a deck's girders and cross beams, and their stiffness."""

    length_m: float
    girders: int
    spacing_m: float
    skew_deg: float
    """90 is square. Below 90, each further girder starts further along."""
    inertia_m4: float
    torsion_m4: float
    cross_beams: int
    cross_inertia_m4: float
    cross_torsion_m4: float
    modulus_ratio: float
    """E/G. E itself cancels out of the load effects."""

    @property
    def offset_per_m(self) -> float:
        """How far the supports advance along x for each metre across."""
        return math.tan(math.radians(90 - self.skew_deg))

    @property
    def bays(self) -> int:
        """The number of bays between cross beams along a girder."""
        return self.cross_beams - 1

    @property
    def centre_m(self) -> float:
        """The distance across from the first girder to the middle of the girders."""
        return (self.girders - 1) * self.spacing_m / 2

    @cached_property
    def grillage(self) -> Grillage:
        """The deck as a grillage, with nodes at the cross beams only.

        Its members are the girders' bays, then the cross beams.
        """
        node = np.arange(self.cross_beams * self.girders).reshape(self.cross_beams, self.girders)
        along, y = np.meshgrid(
            np.linspace(0, self.length_m, self.cross_beams),
            np.arange(self.girders) * self.spacing_m,
            indexing="ij",
        )
        main = np.stack([node[:-1].T.ravel(), node[1:].T.ravel()], axis=1)
        cross = np.stack([node[:, :-1].ravel(), node[:, 1:].ravel()], axis=1)
        counts = [len(main), len(cross)]
        supports = node[[0, -1]].ravel()
        # A lone girder has no cross beam to keep it from rolling.
        held = 3 * supports if self.girders > 1 else np.r_[3 * supports, 3 * supports + 1]
        return Grillage(
            nodes=np.stack([(along + y * self.offset_per_m).ravel(), y.ravel()], axis=1),
            members=np.concatenate([main, cross]),
            bending_stiffness=np.repeat([self.inertia_m4, self.cross_inertia_m4], counts),
            torsional_stiffness=np.repeat([self.torsion_m4, self.cross_torsion_m4], counts)
            / self.modulus_ratio,
            held=held,
        )

    def lever_shares(self, y_m: Array) -> Array:
        """Each girder's part of a load on the slab by the lever rule, as (girders, points)."""
        if self.girders == 1:
            return np.ones((1, len(y_m)))
        left = np.clip(np.floor(y_m / self.spacing_m), 0, self.girders - 2).astype(int)
        right_share = y_m / self.spacing_m - left
        shares = np.zeros((self.girders, len(y_m)))
        shares[left, np.arange(len(y_m))] = 1 - right_share
        shares[left + 1, np.arange(len(y_m))] = right_share
        return shares

    def spread_shares(self, starts_m: Array, ends_m: Array) -> Array:
        """The same for loads that are each spread evenly across, from a start to an end."""
        middles = (starts_m + ends_m) / 2
        shares = self.lever_shares(middles)
        # The mean differs from the middle's share only by the kinks over the inner girders.
        kinks = np.arange(1, self.girders - 1)[:, None] * self.spacing_m
        overlap = np.maximum(np.minimum(kinks - starts_m, ends_m - kinks), 0)
        moved = overlap**2 / (2 * (ends_m - starts_m) * self.spacing_m)
        shares[:-2] += moved
        shares[1:-1] -= 2 * moved
        shares[2:] += moved
        return shares

    def member_scales(self, girders: Array, cross_beams: Array) -> Array:
        """Stiffness factors (samples, members), from one on each girder and each line of cross
        beams.
        """
        return np.c_[
            np.repeat(girders, self.bays, axis=1), np.repeat(cross_beams, self.girders - 1, axis=1)
        ]
