"""Vehicles abreast on a carriageway, placed where their wheels do most harm."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.structure.influence import Effect, Influence
from bridgeapp.model.structure.roadway import Band

_STEPS_ACROSS, _STEPS_ALONG = 28, 100
"""Even steps that are tried, besides the places where a wheel meets a kink of the surface."""
_ROUNDING_M = 1e-9


@dataclass(frozen=True)
class Vehicles:
    """Like vehicles side by side, as many as do harm. A set of the T load has one axle."""

    axles: tuple[tuple[float, float], ...]
    """Each axle's distance behind the first in m, and its load in kN, on two wheels."""
    gauge_m: float
    pitch_m: float
    """From one vehicle's centre line to the next one's."""
    clearance_m: float
    """The least distance from a wheel to the kerb."""
    in_full: int = 0
    """So many of them, the worst, count in full."""
    others_share: float = 1.0
    fade_m: float = 0.0
    """A vehicle that lacks less than this much width counts in part."""
    spread_m: float = 0.0
    """The width across which a wheel's load is spread."""
    slab_m: float = 0.0
    """The width of the slab, centred on the girders, at whose edges that spread is cut."""

    def narrowed(self, width_m: float) -> "Vehicles":
        """With the wheels closer where even one vehicle would not fit."""
        clearance = min(self.clearance_m, width_m / 2)
        gauge = min(self.gauge_m, width_m - 2 * clearance)
        return replace(self, gauge_m=gauge, clearance_m=clearance)

    def play_m(self, width_m: float) -> float:
        """How far one vehicle can move across."""
        return max(width_m - 2 * self.clearance_m - self.gauge_m, 0.0)

    def abreast(self, width_m: float) -> tuple[int, float, float]:
        """How many fit, the width that one more lacks, and the part of that one which counts."""
        play = self.play_m(width_m)
        count = int((play + _ROUNDING_M) // self.pitch_m) + 1
        lacking = count * self.pitch_m - play
        return count, lacking, 1 - lacking / self.fade_m if lacking < self.fade_m else 0.0

    def counted(self, width_m: float) -> float:
        """How many whole vehicles they amount to on a carriageway where all do equal harm."""
        count, _, part = self.abreast(width_m)
        full = min(count + part, self.in_full)
        return full + self.others_share * (count + part - full)


def wheel_effect(influence: Influence, vehicles: Vehicles, carriageway: Band) -> Effect:
    """The largest effect of vehicles abreast, anywhere along the span and between the kerbs."""
    vehicles = vehicles.narrowed(carriageway.width_m)
    effect = _worst_row(influence, vehicles, carriageway)
    _, lacking, part = vehicles.abreast(carriageway.width_m)
    if part:
        squeezed = replace(vehicles, clearance_m=vehicles.clearance_m - lacking / 2)
        with_one_more = _worst_row(influence, squeezed, carriageway)
        if with_one_more.value > effect.value:
            return effect.times(1 - part) + with_one_more.times(part)
    return effect


def _worst_row(influence: Influence, vehicles: Vehicles, carriageway: Band) -> Effect:
    left_m, fits = _rows(influence, vehicles, carriageway)
    wheels_m = left_m.ravel() + np.array([[0], [vehicles.gauge_m]])
    (rows, count), girders = left_m.shape, influence.deck.girders
    shares = _wheel_shares(influence, vehicles, carriageway, wheels_m)
    shares = shares.reshape(2, girders, rows, count) * fits
    along_m, wheel_kn = _stops(influence, vehicles, count)
    ordinates = np.einsum("gpvas,a->vpsg", influence.along_girders(along_m), wheel_kn)
    by_vehicle = np.moveaxis(shares, -1, 0).reshape(count, -1, rows)
    # (vehicles, stops, rows). One that would relieve the girder stays away.
    each = np.maximum(ordinates.reshape(count, len(along_m), -1) @ by_vehicle, 0)
    by_rank = np.where(np.arange(count)[::-1] < vehicles.in_full, 1, vehicles.others_share)
    totals = np.tensordot(by_rank, np.sort(each, axis=0) if np.ptp(by_rank) else each, 1)
    stop, row = np.unravel_index(totals.argmax(), totals.shape)
    worst = each[:, stop, row]
    weights = by_rank[worst.argsort().argsort()] * (worst > 0)
    on_girders = np.einsum("sgv,v,a->gvas", shares[:, :, row], weights, wheel_kn)
    loads = along_m[stop].flatten(), on_girders.reshape(girders, -1)
    return Effect(influence, float(totals.max()), lambda: influence.girder_forces(*loads))


def _rows(influence: Influence, vehicles: Vehicles, carriageway: Band) -> tuple[Array, Array]:
    """The left wheels' places across (rows to try, vehicles), and 1 for each that fits."""
    deck, pitch, play = influence.deck, vehicles.pitch_m, vehicles.play_m(carriageway.width_m)
    first = carriageway.edges_m(deck)[0] + vehicles.clearance_m
    girders = np.arange(deck.girders) * deck.spacing_m - first
    kinks = np.r_[play, girders, girders - vehicles.gauge_m] % pitch
    shifts = np.r_[np.linspace(0, min(play, pitch), _STEPS_ACROSS), kinks[kinks <= play]]
    places = shifts[:, None] + pitch * np.arange(vehicles.abreast(carriageway.width_m)[0])
    return first + np.minimum(places, play), 1.0 * (places <= play + _ROUNDING_M)


def _wheel_shares(influence: Influence, vehicles: Vehicles, carriageway: Band, y_m: Array) -> Array:
    """Each girder's part of the wheels at these places, as (sides, girders, vehicles)."""
    deck, half = influence.deck, vehicles.spread_m / 2
    if not half:
        return np.stack([deck.lever_shares(side) for side in y_m])
    # The slab reaches at least as far as the wheels can go.
    edges = np.r_[Band(vehicles.slab_m).edges_m(deck), carriageway.edges_m(deck), y_m.ravel()]
    starts, ends = np.maximum(y_m - half, edges.min()), np.minimum(y_m + half, edges.max())
    return np.stack([deck.spread_shares(*side) for side in zip(starts, ends, strict=True)])


def _stops(influence: Influence, vehicles: Vehicles, count: int) -> tuple[Array, Array]:
    """The wheels at each place to try along the span, and the load on a wheel of each axle.

    The first is (stops, vehicles, axles, sides), from the line of the first supports. Axles are
    square to the girders. On a skew deck the row is tried square, and parallel to the supports.
    """
    skew = influence.deck.offset_per_m
    behind_m, axle_kn = np.array(vehicles.axles, dtype=float).T
    headings = (1, -1) if behind_m.any() else (1,)
    stops = []
    for heading, stagger in product(headings, (0, skew) if skew and count > 1 else (0,)):
        wheels = heading * behind_m[:, None] - np.array([0, vehicles.gauge_m * skew])
        wheels = wheels - stagger * vehicles.pitch_m * np.arange(count)[:, None, None]
        on_kinks = np.unique(np.subtract.outer(influence.kinks_m, wheels))
        even = np.linspace(on_kinks[0], on_kinks[-1], _STEPS_ALONG)
        stops.append(np.r_[on_kinks, even][:, None, None, None] + wheels)
    return np.concatenate(stops), axle_kn / 2
