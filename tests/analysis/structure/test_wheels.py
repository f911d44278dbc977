"""Wheels placed by the search, beside a plain trial of every place."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.influence import influences
from bridgeapp.model.structure.roadway import Band
from bridgeapp.model.structure.wheels import Vehicles, wheel_effect

T_LOAD = Vehicles(((0, 200),), 1.75, 2.75, 0.25, in_full=2, others_share=0.5)
LORRY = Vehicles(((0, 40), (4, 160)), 1.75, 2.75, 0.25)


def by_trial(cut, vehicles, band):
    """The worst of every row on a grid of 50 mm across and 10 mm along."""
    deck, skew = cut.deck, cut.deck.offset_per_m
    kerb, other_kerb = band.edges_m(deck)
    gauge = min(1.75, band.width_m - 0.5)
    x = np.arange(-16, deck.length_m + 16, 0.01)

    def wheel(x, y):
        if not vehicles.spread_m:
            return cut.on_deck(x, np.array([y]))[:, 0]
        edges = Band(vehicles.slab_m).edges_m(deck)
        start, end = np.clip(y + np.array([-0.5, 0.5]) * vehicles.spread_m, *edges)
        parts = start + (end - start) * (np.arange(40) + 0.5) / 40
        return deck.lever_shares(parts).mean(axis=1) @ cut.along_girders(x - y * skew)

    def vehicle(y, heading):
        pair = wheel(x, y) + wheel(x, y + gauge)
        return sum(kn / 2 * np.roll(pair, heading * round(100 * m)) for m, kn in vehicles.axles)

    lefts, best = np.arange(kerb + 0.25, other_kerb - 0.25 - gauge + 1e-6, 0.05), 0
    for heading in (1, -1)[: len(vehicles.axles)]:
        lines = [np.maximum(vehicle(y, heading), 0) for y in lefts]
        for first, stagger in product(range(min(55, len(lefts))), {0, round(275 * skew)}):
            row = [np.roll(line, -k * stagger) for k, line in enumerate(lines[first::55])]
            row, full = np.sort(row, axis=0)[::-1], vehicles.in_full
            best = max(best, (row[:full].sum(0) + vehicles.others_share * row[full:].sum(0)).max())
    return best


def random_case(seed):
    rng = np.random.default_rng(seed)
    girders, spacing = int(rng.integers(2, 8)), rng.integers(8, 22) / 10
    skew, beams = (90, 60, 125)[seed % 3], int(rng.integers(2, 7))
    deck = Deck(rng.integers(4, 15), girders, spacing, skew, 0.05, 0.01, beams, 0.02, 0.003, 2.3)
    width = round(girders * spacing * rng.uniform(0.7, 1), 1)
    band = Band(width, round(rng.uniform(-0.5, 0.5) * (girders * spacing - width), 1))
    vehicles = LORRY if seed % 4 == 3 else T_LOAD
    if seed % 5 == 0:
        vehicles = replace(vehicles, spread_m=1.1, slab_m=girders * spacing + 0.2)
    position = rng.choice([0.05, 0.25, 0.5, 0.63])
    cuts = influences(deck, int(rng.integers(girders)), position, shear=rng.random() < 0.4)
    return cuts[0], vehicles, band


@pytest.mark.parametrize("seed", range(16))
def test_the_search_finds_what_a_trial_of_every_place_does(seed):
    case = random_case(seed)
    assert wheel_effect(*case).value == pytest.approx(by_trial(*case), rel=0.01)


@pytest.mark.parametrize("width", [1, 2, 2.25, 2.5, 4.9])
def test_one_set_always_stands(width):
    cut = influences(Deck(8, 1, 1, 90, 1, 1, 2, 0, 0, 2.3), 0, 0.5)[0]
    assert wheel_effect(cut, T_LOAD, Band(width)).value == pytest.approx(200 * 8 / 4)


def test_a_lorry_on_one_girder_has_its_heavy_axle_on_the_section_and_the_other_on_the_long_side():
    for position in (0.25, 0.75):
        cut = influences(Deck(20, 1, 1, 90, 1, 1, 2, 0, 0, 2.3), 0, position)[0]
        expected = 3 * (160 * 3.75 + 40 * 3.75 * 11 / 15)
        assert wheel_effect(cut, LORRY, Band(8)).value == pytest.approx(expected)
