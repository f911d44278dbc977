"""Dead load, and the distributed live loads of the highway code, on an influence surface."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.structure.influence import Effect, Influence
from bridgeapp.model.structure.roadway import Band, Roadway

_STATIONS, _SHEAR_STATIONS = 240, 600
"""The surface of a shear jumps at the cut, and takes more."""


@dataclass(frozen=True)
class DeadLoad:
    """The dead loads on a deck."""

    girder_kn_m: float
    edge_kn_m: float
    """Kerb and railing, on each outer girder."""
    pavement_kn_m2: float
    cross_beam_kn_m: float
    footway_kn_m2: float = 0.0
    """In place of the pavement."""
    infill_kn_m: float = 0.0
    """The slab in each gap between two flanges."""


@dataclass(frozen=True)
class LaneLoad:
    """The L load: p2 wherever it is adverse, and p1 on the worst stretch."""

    p1_kn_m: float
    """All of p1 on a strip 1 m wide: its pressure times its length."""
    p1_length_m: float
    """0 for a line load."""
    p2_kn_m2: float
    main_width_m: float
    side_share: float
    """The share of the load that acts outside the main width."""


def distributed_pressure(base_kn_m2: float, length_m: float) -> float:
    """The distributed load p2 on a span.

    It falls by 0.01 kN/m² for each metre from 80 m to 130 m.
    """
    return max(base_kn_m2 - 0.01 * min(max(length_m - 80, 0), 50), 0.0)


def prestressed_impact(length_m: float) -> float:
    """The impact allowance on the L load for prestressed concrete."""
    return 10 / (25 + length_m)


def reinforced_impact(length_m: float) -> float:
    """The impact allowance on the L load for reinforced concrete."""
    return 7 / (20 + length_m)


def axle_impact(length_m: float) -> float:
    """The impact allowance on the T load."""
    return 20 / (50 + length_m)


def span_factor(length_m: float) -> float:
    """The factor on the T load's effect under the B load, which stands for the other axles."""
    return min(max(length_m / 32 + 7 / 8, 1.0), 1.5)


def _stations(influence: Influence, y_m: Array) -> tuple[Array, float]:
    """Even steps along the whole deck, one of which passes through the cut itself."""
    deck = influence.deck
    offsets = y_m * deck.offset_per_m
    start, end = offsets.min(), offsets.max() + deck.length_m
    count = _SHEAR_STATIONS if influence.shear_sign else _STATIONS
    step = (end - start) / count
    cut = influence.along_m + influence.girder * deck.spacing_m * deck.offset_per_m
    first = cut - np.ceil((cut - start) / step) * step
    return first + step * np.arange(count + 2), step


@lru_cache(maxsize=2)
def _adverse(influence: Influence, band: Band) -> Array:
    """The positive ordinates (stations, strips). Several loads are placed on them in turn."""
    y_m, _ = band.strips(influence.deck)
    return np.ascontiguousarray(np.maximum(influence.on_deck(_stations(influence, y_m)[0], y_m), 0))


def _window(count: int, start: int, window_cells: float) -> Array:
    """The share of each cell that lies in a window, which may be fractional, from `start` on."""
    past = np.arange(count) - start
    return np.where(past >= 0, np.clip(window_cells - past, 0, 1), 0)


def dead_effect(influence: Influence, load: DeadLoad, roadway: Roadway) -> Effect:
    """The load effect of the dead load."""
    deck = influence.deck
    girders = np.full(deck.girders, float(load.girder_kn_m))
    surfaces = [(band, load.footway_kn_m2) for band in roadway.footways]
    for band, pressure in [(roadway.carriageway, load.pavement_kn_m2), *surfaces]:
        y_m, width = band.strips(deck)
        girders += pressure * width * deck.lever_shares(y_m).sum(axis=1)
    girders[:-1] += load.infill_kn_m / 2
    girders[1:] += load.infill_kn_m / 2
    girders[0] += load.edge_kn_m
    girders[-1] += load.edge_kn_m
    return influence.of_line_loads(girders, load.cross_beam_kn_m)


def lane_effect(influence: Influence, load: LaneLoad, carriageway: Band) -> Effect:
    """The largest effect of the L load, with p1 anywhere along and the main width across."""
    from bridgeapp.model.structure.lane_kernel import worst_place

    y_m, width = carriageway.strips(influence.deck)
    x_m, step = _stations(influence, y_m)
    along, across = load.p1_length_m / step or 1.0, load.main_width_m / width
    pressures = load.p1_kn_m * width / along, load.p2_kn_m2 * step * width
    value, from_right, first_x, first_y = worst_place(
        _adverse(influence, carriageway), *map(float, (along, across, *pressures, load.side_share))
    )

    def forces() -> Array:
        lengthwise = load.p1_kn_m * _window(len(x_m), first_x, along) / along + load.p2_kn_m2 * step
        in_main = _window(len(y_m), first_y, across)[:: -1 if from_right else 1]
        crosswise = (load.side_share + (1 - load.side_share) * in_main) * width
        loaded = _adverse(influence, carriageway) > 0
        return influence.point_forces(x_m, y_m, np.outer(lengthwise, crosswise) * loaded)

    return Effect(influence, value, forces)


def crowd_effect(influence: Influence, pressure_kn_m2: float, roadway: Roadway) -> Effect:
    """The effect of a crowd on the adverse parts of the footways."""
    crowd = LaneLoad(0, 0, pressure_kn_m2, main_width_m=roadway.width_m, side_share=1)
    nobody = Effect(influence, 0.0, lambda: np.zeros((len(influence.deck.grillage.members), 6)))
    return sum((lane_effect(influence, crowd, band) for band in roadway.footways), nobody)
