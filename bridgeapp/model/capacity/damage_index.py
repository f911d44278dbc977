"""The damage index: the capacity that chloride-induced and carbonation-induced corrosion take.

That number is independent of the state of the ducts. So the ducts are sampled at a few grid
nodes of it, corrosion is sampled alone, and any repair of the one combines with any of the other.
"""

from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.corrosion.propagation import CorrosionHistory

_LOSSES, _FRACTURES = 257, 7


class DamageScale:
    """A section's damage index: from 0, when nothing is lost, to 1, the most that chloride-induced
    and carbonation-induced corrosion can take.
    """

    def __init__(self, corroded: CorrodedSection) -> None:
        exposed_steel = corroded.exposed_steel
        assert exposed_steel is not None
        self._exposed_steel, self._fractures = (
            exposed_steel,
            exposed_steel.is_prestressed and any(exposed_steel.fracturing),
        )
        self._top_loss = exposed_steel.exhausting_loss
        losses = self._top_loss * np.linspace(0, 1, _LOSSES) ** 2
        shares = np.linspace(0, exposed_steel.most_fractured * self._fractures, _FRACTURES)
        grid = [axis.ravel() for axis in np.meshgrid(losses, shares)]
        capacity = corroded.thinned_capacity(*grid).reshape(_FRACTURES, _LOSSES)
        self.sound, self.least = float(capacity[0, 0]), float(capacity.min())
        self._damage = np.maximum(self.sound - capacity, 0) / max(self.sound - self.least, 1e-9)
        # First all the thinning, then the fracture.
        self._path = [
            np.r_[a[0], a[1:, -1]] for a in (self._damage, *np.reshape(grid, (2, -1, _LOSSES)))
        ]

    def causes(self, damage: Array) -> tuple[Array, Array]:
        """A corrosion loss and a fraction of tendons fractured that do this much damage."""
        along, loss, fractured = self._path
        along = np.maximum.accumulate(along) + 1e-12 * np.arange(len(along))
        return np.interp(damage, along, loss), np.interp(damage, along, fractured)

    def of(self, history: CorrosionHistory, age: int) -> Array:
        """The damage index of each sample of a corrosion history at this age.

        The scale is built on the mean loss of strength. A sample that has drawn another enters it
        with the corrosion loss that would do the same harm at the mean.
        """
        from bridgeapp.model.probability.grid_kernels import read_table

        exposed_steel, loss, own = (
            self._exposed_steel,
            history.loss(age),
            history.samples.section_loss,
        )
        if np.any(own.strength_loss != exposed_steel.strength_loss):
            loss = own.equivalent_loss(loss, exposed_steel.section_loss, exposed_steel.diameter_mm)
        thinned = np.sqrt(loss / self._top_loss)
        if self._fractures and exposed_steel.most_fractured:
            fractured = history.fractured(age) / exposed_steel.most_fractured
        else:
            fractured = np.zeros(thinned.shape)
        if fractured.shape != thinned.shape:
            fractured, thinned = map(np.copy, np.broadcast_arrays(fractured, thinned))
        return read_table(self._damage, fractured.ravel(), thinned.ravel()).reshape(thinned.shape)


damage_scale = lru_cache(maxsize=256)(DamageScale)
