"""A plane grillage: Euler-Bernoulli members with St Venant torsion, loaded out of plane.

Axes are right-handed with z up. A node's freedoms are w, rx and ry (ry = −dw/dx), and a
member's are w, twist and slope at its first node, then at its second.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.linalg import cho_solve_banded, cholesky_banded
from scipy.sparse import csr_array

from bridgeapp.model.arrays import Array, Ints

BENDING = [0, 2, 3, 5]
"""The member freedoms that bend it: w and slope at each end."""

_AT_ONCE = 64
_BEAM = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
_SLOPE_POWER = np.add.outer([0, 1, 0, 1], [0, 1, 0, 1])


@dataclass(frozen=True, eq=False)
class Grillage:
    """The nodes, members and supports of a plane grillage."""

    nodes: Array
    """(nodes, 2): x and y."""
    members: Ints
    """(members, 2): first and second node."""
    bending_stiffness: Array
    torsional_stiffness: Array
    held: Ints
    """The restrained freedoms, numbered 3 · node + freedom."""

    @cached_property
    def _chords(self) -> Array:
        return np.asarray(self.nodes[self.members[:, 1]] - self.nodes[self.members[:, 0]])

    @cached_property
    def lengths(self) -> Array:
        """The length of each member."""
        return np.asarray(np.hypot(*self._chords.T))

    @cached_property
    def _freedoms(self) -> Ints:
        return (3 * self.members[:, :, None] + np.arange(3)).reshape(-1, 6)

    @cached_property
    def _rotation(self) -> Array:
        """(members, 6, 6): from the nodes' freedoms to the member's."""
        cos, sin = (self._chords / self.lengths[:, None]).T
        rotation = np.zeros((len(self.members), 6, 6))
        for end in (0, 3):
            rotation[:, end, end] = 1
            rotation[:, end + 1, end + 1], rotation[:, end + 1, end + 2] = cos, sin
            rotation[:, end + 2, end + 1], rotation[:, end + 2, end + 2] = sin, -cos
        return rotation

    @cached_property
    def member_stiffness(self) -> Array:
        """The stiffness matrices (members, 6, 6), in each member's own freedoms."""
        length = self.lengths[:, None, None]
        stiffness = np.zeros((len(self.members), 6, 6))
        rows, columns = np.ix_(BENDING, BENDING)
        flexural = self.bending_stiffness[:, None, None] * length ** (_SLOPE_POWER - 3)
        stiffness[:, rows, columns] = flexural * _BEAM
        torsional = self.torsional_stiffness[:, None, None] / length
        stiffness[:, 1::3, 1::3] = torsional * np.array([[1, -1], [-1, 1]])
        return stiffness

    @cached_property
    def _assembly(self) -> tuple[Any, int]:
        """A sparse map from the members' scales to the banded stiffness, and the band's width.

        Scales count the members' bending, then their torsion.
        """
        twist = np.zeros((6, 6), bool)
        twist[1::3, 1::3] = True
        parts = self.member_stiffness * np.array([~twist, twist])[:, None]
        terms = (self._rotation.transpose(0, 2, 1) @ parts @ self._rotation).reshape(-1, 6, 6)
        freedoms = np.tile(self._freedoms, (2, 1))
        rows, columns = np.broadcast_arrays(freedoms[:, :, None], freedoms[:, None, :])
        keep = (rows >= columns) & ~np.isin(rows, self.held) & ~np.isin(columns, self.held)
        keep &= terms != 0
        offsets = (rows - columns)[keep]
        width = int(offsets.max()) + 1
        places = columns[keep] * width + offsets, np.nonzero(keep)[0]
        return csr_array((terms[keep], places), (3 * len(self.nodes) * width, len(terms))), width

    def _bands(self, scales: Array) -> Array:
        """(freedoms, band, samples): the stiffness, with a unit diagonal where it is held."""
        assembly, width = self._assembly
        bands = (assembly @ scales.T).reshape(-1, width, len(scales))
        bands[self.held, 0] = 1
        return bands

    @cached_property
    def _factor(self) -> Array:
        band = self._bands(np.ones((1, 2 * len(self.members))))[..., 0]
        return np.asarray(cholesky_banded(band.T, lower=True))

    def works(self, first: Array, second: Array, bending: Array, torsion: Array) -> Array:
        """The work of each `first` load through its `second` one's displacements, as (samples,
        pairs).

        Loads are (pairs, nodes, 3). `bending` and `torsion` scale the members in each sample.
        """
        from bridgeapp.model.structure.band_kernel import solve_in_place

        first, second = (loads.reshape(len(loads), -1).copy() for loads in (first, second))
        second[:, self.held] = 0
        distinct, row = np.unique(second, axis=0, return_inverse=True)
        scales, found = np.c_[bending, torsion], []
        for start in range(0, len(scales), _AT_ONCE):
            bands = self._bands(scales[start : start + _AT_ONCE])
            moved = np.repeat(distinct.T[..., None], bands.shape[2], axis=2)
            solve_in_place(bands, moved)
            if not (bands[:, 0] > 0).all():
                raise ArithmeticError("the grillage is a mechanism")
            found.append(np.einsum("pf,fps->sp", first, moved[:, row.ravel()]))
        return np.concatenate(found)

    def gather(self, member_forces: Array) -> Array:
        """Sum forces on member freedoms (members, 6) into forces on nodes (nodes, 3)."""
        forces = np.einsum("mji,mj->mi", self._rotation, member_forces)
        total = np.bincount(self._freedoms.ravel(), forces.ravel(), 3 * len(self.nodes))
        return np.asarray(total, dtype=float).reshape(-1, 3)

    def displacements(self, nodal_forces: Array) -> Array:
        """The nodal displacements (nodes, 3), under forces of the same shape."""
        forces = nodal_forces.flatten()
        forces[self.held] = 0
        return np.asarray(cho_solve_banded((self._factor, True), forces)).reshape(-1, 3)

    def member_displacements(self, displacements: Array) -> Array:
        """The end displacements (members, 6), in each member's own freedoms."""
        at_ends = displacements.ravel()[self._freedoms]
        return np.asarray(np.einsum("mij,mj->mi", self._rotation, at_ends))

    def equivalent_forces(self, uniform_load: Array) -> Array:
        """The end forces (members, 6) that do the work of an upward load per length."""
        force, moment = uniform_load * self.lengths / 2, uniform_load * self.lengths**2 / 12
        none = np.zeros_like(force)
        return np.stack([force, none, moment, force, none, -moment], axis=1)
