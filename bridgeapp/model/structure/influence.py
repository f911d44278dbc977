"""Influence surfaces of a girder's moment and shear, and effects under other stiffnesses."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.grillage import BENDING

_HAIR_M = 1e-6
"""A load this near the cut stands on whichever side gives the larger shear."""


def influences(deck: Deck, girder: int, position: float, shear: bool = False) -> list["Influence"]:
    """The influence surfaces of a girder's moment or shear at this fraction of the span.

    One for each side of a cross beam, where effects jump, and for each sign of a shear.
    """
    place = position * deck.bays
    nearest = round(place)
    if math.isclose(place, nearest, abs_tol=1e-3):
        cuts = [(nearest - 1, 1.0), (nearest, 0.0)]
    else:
        cuts = [(math.floor(place), place % 1)]
    return [
        Influence(deck, girder, bay, at, sign)
        for bay, at in cuts
        if 0 <= bay < deck.bays
        for sign in ((1, -1) if shear else (0,))
    ]


@hashed_once
@dataclass(frozen=True)
class Influence:
    """An influence surface: the effect at one cut of a girder under a unit downward load anywhere.

    By reciprocity this is one deflected shape, so it takes a single solution.
    """

    deck: Deck
    girder: int
    bay: int
    at: float
    """The cut's place within its bay, from 0 to 1."""
    shear_sign: int = 0
    """0 for the sagging moment; 1 for the shear as near the first support, −1 as near the last."""

    def images(self, across: bool = True) -> list["Influence"]:
        """This surface and its mirror images, under which the same loads have the same effect.

        `across` says whether the loads are the same on either side of the deck.
        """
        deck, at = self.deck, round(self.at, 9)
        cuts = (
            (self.bay, at, self.shear_sign),
            (deck.bays - 1 - self.bay, round(1 - at, 9), -self.shear_sign),
        )
        own, along, beside, turned = (
            Influence(deck, girder, *cut)
            for girder in (self.girder, deck.girders - 1 - self.girder)
            for cut in cuts
        )
        if deck.skew_deg == 90:
            return [own, turned, along, beside] if across else [own, along]
        return [own, turned] if across else [own]

    @property
    def _bay_m(self) -> float:
        return self.deck.length_m / self.deck.bays

    @property
    def along_m(self) -> float:
        """The distance of the cut from the girder's first support."""
        return (self.bay + self.at) * self._bay_m

    @property
    def kinks_m(self) -> Array:
        """Where along a girder the surface may peak sharply: the cross beams and the cut."""
        at_cut = self.along_m + _HAIR_M * np.array([-0.5, 0.5])
        return np.r_[np.linspace(0, self.deck.length_m, self.deck.cross_beams), at_cut]

    @cached_property
    def _readout(self) -> Array:
        """(members, 6): the effect as a sum over the members' end forces."""
        readout = np.zeros((len(self.deck.grillage.members), 6))
        ends = self.shear_sign / self._bay_m if self.shear_sign else (self.at - 1, self.at)
        readout[self.girder * self.deck.bays + self.bay, [2, 5]] = ends
        return readout

    @cached_property
    def dislocation(self) -> Array:
        """The nodal forces (nodes, 3) whose displacements give the surface."""
        grillage = self.deck.grillage
        return grillage.gather(np.einsum("mij,mj->mi", grillage.member_stiffness, self._readout))

    @cached_property
    def _shape(self) -> Array:
        """(members, 6): each member's end ordinates and slopes."""
        grillage = self.deck.grillage
        moved = grillage.member_displacements(grillage.displacements(self.dislocation))
        return self._readout - moved

    def _interpolation(self, along_m: Array) -> tuple[Array, Array, Array]:
        """Each point's bay, its place in that, and the weights of the bay's end freedoms."""
        bay_m, near = self._bay_m, np.abs(along_m - self.along_m) <= 1.5 * _HAIR_M
        bay = np.where(near, self.bay, np.clip(np.floor(along_m / bay_m), 0, self.deck.bays - 1))
        t = along_m / bay_m - bay
        hermite = [
            (1 + 2 * t) * (1 - t) ** 2,
            bay_m * t * (1 - t) ** 2,
            t**2 * (3 - 2 * t),
            bay_m * t**2 * (t - 1),
        ]
        return bay, t, np.stack(hermite, axis=-1)

    def along_girders(self, along_m: Array) -> Array:
        """The ordinates (girders, *along_m.shape), by distance from each girder's first support."""
        deck, sign = self.deck, self.shear_sign
        bay, t, hermite = self._interpolation(along_m)
        ends = self._shape[: deck.girders * deck.bays, BENDING].reshape(deck.girders, deck.bays, 4)
        # Each point's weights stand under its own bay, which makes one matrix product of it all.
        weights = np.zeros((bay.size, deck.bays, 4))
        weights[np.arange(bay.size), bay.ravel().astype(int)] = hermite.reshape(-1, 4)
        ordinates = ends.reshape(deck.girders, -1) @ weights.reshape(bay.size, -1).T
        ordinates = ordinates.reshape(deck.girders, *bay.shape)
        if sign:
            beyond = along_m > self.along_m - sign * 1.5 * _HAIR_M
            simple_beam = sign * (beyond - t)
        else:
            simple_beam = self._bay_m * np.minimum(t * (1 - self.at), self.at * (1 - t))
        ordinates[self.girder] += np.where(bay == self.bay, simple_beam, 0)
        return np.where((along_m >= 0) & (along_m <= deck.length_m), ordinates, 0)

    @cached_property
    def _stations(self) -> Array:
        at_cut = self.along_m + _HAIR_M * np.arange(-2, 3)
        return np.unique(np.r_[np.linspace(0, self.deck.length_m, 801), at_cut])

    def on_deck(self, x_m: Array, y_m: Array) -> Array:
        """The ordinates (len(x_m), len(y_m)) on the slab, and 0 off the span."""
        if self.deck.skew_deg == 90:
            return np.asarray(self.along_girders(x_m).T @ self.deck.lever_shares(y_m))
        along_m, stations = x_m[:, None] - y_m * self.deck.offset_per_m, self._stations
        lines = self.deck.lever_shares(y_m).T @ self.along_girders(stations)
        columns = zip(along_m.T, lines, strict=True)
        return np.stack([np.interp(x, stations, line, 0, 0) for x, line in columns], axis=1)

    def point_forces(self, x_m: Array, y_m: Array, loads_kn: Array) -> Array:
        """The end forces (members, 6) that stand for loads on a grid of points on the slab."""
        deck, stations = self.deck, self._stations
        along_m = x_m[:, None] - y_m * deck.offset_per_m
        loads_kn = loads_kn * ((along_m >= 0) & (along_m <= deck.length_m))
        nearest = np.searchsorted((stations[1:] + stations[:-1]) / 2, along_m)
        by_strip = np.zeros((len(stations), len(y_m)))
        np.add.at(by_strip, (nearest, np.arange(len(y_m))), loads_kn)
        return self.girder_forces(stations, deck.lever_shares(y_m) @ by_strip.T)

    def girder_forces(self, along_m: Array, on_girders: Array) -> Array:
        """The end forces (members, 6) that stand for point loads (girders, points) in kN."""
        deck = self.deck
        bay, _, hermite = self._interpolation(along_m)
        on_span = (along_m >= 0) & (along_m <= deck.length_m)
        in_bay = (bay[:, None] == np.arange(deck.bays)) & on_span[:, None]
        forces = np.zeros_like(self._readout)
        ends = np.einsum("gs,sb,sk->gbk", on_girders, in_bay, hermite, optimize=True)
        forces[: deck.girders * deck.bays, BENDING] = ends.reshape(-1, 4)
        return forces

    def of_line_loads(self, girders_kn_m: Array, cross_beams_kn_m: float) -> "Effect":
        """The load effect of a uniform load on each girder and on the cross beams."""
        deck, grillage = self.deck, self.deck.grillage
        load = np.full(len(grillage.members), float(cross_beams_kn_m))
        load[: deck.girders * deck.bays] = np.repeat(girders_kn_m, deck.bays)
        forces, own_kn = grillage.equivalent_forces(load), girders_kn_m[self.girder] * self._bay_m
        if self.shear_sign:
            simple_beam = self.shear_sign * own_kn * (0.5 - self.at)
        else:
            simple_beam = own_kn * self._bay_m * self.at * (1 - self.at) / 2
        return Effect(self, float(np.sum(forces * self._shape) + simple_beam), lambda: forces)


@dataclass(frozen=True)
class Effect:
    """A moment in kNm or a shear in kN, and the load that causes it."""

    influence: Influence
    value: float
    forces: Callable[[], Array]
    """The load as the members' end forces, which are seldom needed."""

    def times(self, factor: float) -> "Effect":
        """The effect of the same load multiplied by a factor."""
        return Effect(self.influence, self.value * factor, lambda: self.forces() * factor)

    def __add__(self, other: "Effect") -> "Effect":
        """The effect of both loads together, at the same cut."""
        value = self.value + other.value
        return Effect(self.influence, value, lambda: self.forces() + other.forces())

    @cached_property
    def nodal_forces(self) -> Array:
        """The load as forces on the grillage's nodes, (nodes, 3)."""
        return self.influence.deck.grillage.gather(self.forces())


def restiffened(effects: Sequence[Effect], bending: Array, torsion: Array, cross: Array) -> Array:
    """The load effects (samples, effects) on one deck whose members' stiffness is scaled.

    Each load is left where it is.

    `bending` and `torsion` are (samples, girders), and `cross` is (samples, cross beams).
    """
    deck = effects[0].influence.deck
    bending, torsion, cross = (np.r_[np.ones_like(s[:1]), s] for s in (bending, torsion, cross))
    works = deck.grillage.works(
        np.array([effect.nodal_forces for effect in effects]),
        np.array([effect.influence.dislocation for effect in effects]),
        deck.member_scales(bending, cross),
        deck.member_scales(torsion, cross),
    )
    works *= bending[:, [effect.influence.girder for effect in effects]]
    return np.array([effect.value for effect in effects]) + works[0] - works[1:]
