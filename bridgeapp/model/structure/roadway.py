"""The carriageway and the footways, as they lie across a deck."""

from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.structure.deck import Deck

_STRIPS = 96


@dataclass(frozen=True)
class Band:
    """A part of the deck's width, along the whole span."""

    width_m: float
    offset_m: float = 0.0
    """From the middle of the girders to its own middle, away from the first girder."""

    def edges_m(self, deck: Deck) -> tuple[float, float]:
        """The distances across from the first girder to its two edges."""
        middle = deck.centre_m + self.offset_m
        return middle - self.width_m / 2, middle + self.width_m / 2

    def strips(self, deck: Deck) -> tuple[Array, float]:
        """The centres and the width of narrow, equal strips that make it up."""
        width = self.width_m / _STRIPS
        return self.edges_m(deck)[0] + (np.arange(_STRIPS) + 0.5) * width, width


@dataclass(frozen=True)
class Roadway:
    """A carriageway between two footways, together centred on the girders."""

    carriageway_m: float
    left_m: float = 0.0
    """The footway on the first girder's side."""
    right_m: float = 0.0

    @property
    def width_m(self) -> float:
        """The width of all three."""
        return self.left_m + self.carriageway_m + self.right_m

    @property
    def is_symmetric(self) -> bool:
        """Whether it is the same seen from either end."""
        return self.left_m == self.right_m

    @property
    def carriageway(self) -> Band:
        """The band between the kerbs."""
        return Band(self.carriageway_m, (self.left_m - self.right_m) / 2)

    @property
    def footways(self) -> list[Band]:
        """The footways that have any width."""
        sides = ((self.left_m, -1), (self.right_m, 1))
        return [Band(width, side * (self.width_m - width) / 2) for width, side in sides if width]
