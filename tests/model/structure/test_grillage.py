from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bridgeapp.model.structure import loads
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.grillage import Grillage
from bridgeapp.model.structure.influence import influences, restiffened
from bridgeapp.model.structure.roadway import Band, Roadway
from bridgeapp.model.structure.wheels import Vehicles, wheel_effect
from tests.support import reference

B_LOAD = loads.LaneLoad(100, 10, 3.5, 5.5, 0.5)
T_LOAD = Vehicles(((0, 200),), 1.75, 2.75, 0.25, in_full=2, others_share=0.5)


def end_forces(grillage, displacements, uniform_load):
    """(members, 6). The sagging moment is −forces[2] at the first end, forces[5] at the second."""
    moved = grillage.member_displacements(displacements)
    elastic = np.einsum("mij,mj->mi", grillage.member_stiffness, moved)
    return elastic - grillage.equivalent_forces(uniform_load)


def deck(length=20.0, girders=5, skew=90.0, cross_beams=5):
    return Deck(length, girders, 1.5, skew, 0.05, 0.004, cross_beams, 0.02, 0.001, 2.3)


def close(found, expected):
    np.testing.assert_allclose(found, expected, rtol=0, atol=1e-6 * np.abs(expected).max())


@pytest.mark.parametrize(
    ("case", "loading"),
    [(case, loading) for case in reference("grillage") for loading in case["load_cases"]],
    ids=lambda item: item.get("id", item.get("name")),
)
def test_matches_opensees(case, loading):
    members = case["members"]
    grillage = Grillage(
        np.array([(node["x"], node["y"]) for node in case["nodes"]]),
        np.array([(member["i"], member["j"]) for member in members]) - 1,
        np.array([member["EI"] for member in members]),
        np.array([member["GJ"] for member in members]),
        np.array([3 * (support["node"] - 1) for support in case["supports"]]),
    )
    nodal, uniform = np.zeros((len(case["nodes"]), 3)), np.zeros(len(members))
    for load in loading["nodal"]:
        nodal[load["node"] - 1] += load["Fz"], load["Mx"], load["My"]
    for load in loading["member_uniform"]:
        uniform[load["member"] - 1] += load["qz"]
    moved = grillage.displacements(nodal + grillage.gather(grillage.equivalent_forces(uniform)))
    forces, results = end_forces(grillage, moved, uniform), loading["results"]
    close(moved, [(n["w"], n["rx"], n["ry"]) for n in results["node_displacements"]])
    close(
        forces[:, [2, 5, 0, 3, 4]] * [-1, 1, 1, -1, 1],
        [
            [m[key] for key in ("M_i", "M_j", "V_i", "V_j", "T")]
            for m in results["member_end_forces"]
        ],
    )
    close(
        (grillage.gather(forces) - nodal).ravel()[grillage.held],
        [r["Rz"] for r in results["reactions"]],
    )


@given(st.floats(40, 140), st.integers(0, 4), st.floats(0.05, 0.95), st.integers(2, 7))
def test_an_influence_surface_gives_the_moment_of_a_direct_solution(skew, girder, position, beams):
    layout = deck(skew=skew, cross_beams=beams)
    on_girders = np.array([9.0, 3, 5, 0, 14])
    grillage, influence = layout.grillage, influences(layout, girder, position)[0]
    load = -np.r_[np.repeat(on_girders, layout.bays), np.full(4 * beams, 2.0)]
    moved = grillage.displacements(grillage.gather(grillage.equivalent_forces(load)))
    ends = end_forces(grillage, moved, load)[girder * layout.bays + influence.bay]
    at, bay_m = influence.at, 20 / layout.bays
    direct = -ends[2] * (1 - at) + ends[5] * at + on_girders[girder] * bay_m**2 * at * (1 - at) / 2
    assert influence.of_line_loads(on_girders, 2.0).value == pytest.approx(
        direct, rel=1e-7, abs=1e-7
    )

    x = np.linspace(0, 20, 4001)
    by_ordinates = on_girders @ np.trapezoid(influence.along_girders(x), x)
    assert by_ordinates == pytest.approx(influence.of_line_loads(on_girders, 0).value, abs=0.01)


@given(st.floats(0.05, 0.95), st.floats(0, 20), st.floats(-1, 7))
def test_the_girders_of_a_square_deck_carry_the_simple_beam_moment(position, x, y):
    cuts = [influences(deck(), girder, position)[0] for girder in range(5)]
    total = sum(cut.on_deck(np.array([x]), np.array([y]))[0, 0] for cut in cuts)
    a = cuts[0].along_m
    assert total == pytest.approx(min(x * (20 - a), a * (20 - x)) / 20, abs=1e-4)


@pytest.mark.parametrize("position", [0.25, 0.5, 0.37])
@pytest.mark.parametrize(("p1", "length"), [(100, 10), (60, 6), (49, 0)], ids=["B", "A", "TL-20"])
@pytest.mark.parametrize("width", [4.0, 9.0])
def test_lane_load_on_one_girder_matches_the_closed_form(position, p1, length, width):
    influence = influences(deck(30, girders=1, cross_beams=2), 0, position)[0]
    peak, loaded = 30 * position * (1 - position), min(width, 5.5 + (width - 5.5) / 2)
    expected = loaded * peak * (p1 * (1 - length / 60) + 3.5 * 30 / 2)
    load = loads.LaneLoad(p1, length, 3.5, 5.5, 0.5)
    assert loads.lane_effect(influence, load, Band(width)).value == pytest.approx(
        expected, rel=1e-4
    )


def test_p1_longer_than_the_span_loads_the_whole_span():
    influence = influences(deck(8, girders=1, cross_beams=2), 0, 0.5)[0]
    assert loads.lane_effect(influence, B_LOAD, Band(4)).value == pytest.approx(
        13.5 * 4 * 8**2 / 8, rel=1e-4
    )


def test_axle_on_one_girder_stands_on_the_section():
    influence = influences(deck(10, girders=1, cross_beams=2), 0, 0.25)[0]
    assert wheel_effect(influence, T_LOAD, Band(4)).value == pytest.approx(375)


def test_lane_load_matches_a_search_over_its_positions_on_a_skew_deck():
    influence = influences(deck(skew=55), 0, 0.3)[0]
    x, y = np.arange(-2, 27, 0.05) + 0.025, np.arange(-1, 7, 0.05) + 0.025
    adverse = np.maximum(influence.on_deck(x, y), 0) * 0.05**2
    best = max(
        (3.5 + 10 * ((x > x0) & (x < x0 + 10)))
        @ adverse
        @ np.where((y > y0) & (y < y0 + 5.5), 1, 0.5)
        for x0 in np.arange(-2, 15, 0.25)
        for y0 in np.arange(-1, 1.6, 0.25)
    )
    assert loads.lane_effect(influence, B_LOAD, Band(8)).value == pytest.approx(best, rel=2e-3)


def test_a_skew_deck_is_the_same_turned_half_round():
    first, last = (influences(deck(skew=60), g, p)[0] for g, p in ((0, 0.3), (4, 0.7)))
    moments = [loads.lane_effect(cut, B_LOAD, Band(7)).value for cut in (first, last)]
    assert moments[0] == pytest.approx(moments[1], rel=1e-4)


@pytest.mark.parametrize(("length", "p2"), [(80, 3.5), (100, 3.3), (130, 3.0), (200, 3.0)])
def test_p2_falls_on_long_spans(length, p2):
    assert loads.distributed_pressure(3.5, length) == pytest.approx(p2)


@given(st.floats(40, 140), st.integers(0, 4), st.floats(0.02, 0.98), st.booleans())
def test_effects_under_other_stiffnesses_match_a_direct_solution(skew, girder, position, shear):
    layout, rng = deck(skew=skew), np.random.default_rng(girder)
    bending, torsion, cross = rng.uniform(0.3, 1.5, (3, 1, 5))
    grillage = replace(
        layout.grillage,
        bending_stiffness=layout.grillage.bending_stiffness
        * layout.member_scales(bending, cross)[0],
        torsional_stiffness=layout.grillage.torsional_stiffness
        * layout.member_scales(torsion, cross)[0],
    )
    on_girders, influence = (
        np.array([9.0, 3, 5, 0, 14]),
        influences(layout, girder, position, shear)[0],
    )
    load = -np.r_[np.repeat(on_girders, 4), np.full(20, 2.0)]
    moved = grillage.displacements(grillage.gather(grillage.equivalent_forces(load)))
    ends, x = end_forces(grillage, moved, load)[4 * girder + influence.bay], 5 * influence.at
    own = on_girders[girder]
    direct = ends[0] - own * x if shear else ends[0] * x - ends[2] - own * x**2 / 2
    effect = influence.of_line_loads(on_girders, 2.0)
    assert restiffened([effect], bending, torsion, cross).item() == pytest.approx(direct, abs=1e-6)


@pytest.mark.parametrize("shear", [False, True])
def test_a_placed_live_load_follows_a_change_of_stiffness(shear):
    """Doubling every girder's inertia is also another deck, whose load is placed afresh."""
    before, after = deck(skew=70), replace(deck(skew=70), inertia_m4=0.1)
    for place in (
        lambda cut: loads.lane_effect(cut, B_LOAD, Band(7)),
        lambda cut: wheel_effect(cut, T_LOAD, Band(7)),
    ):
        first, second = (place(influences(d, 0, 0.4, shear)[0]) for d in (before, after))
        moved = restiffened([first], np.full((1, 5), 2.0), np.ones((1, 5)), np.ones((1, 5))).item()
        # Left where it was, the load is a little short of its worst place.
        assert 0.995 * second.value < moved <= second.value + 0.01
        assert shear or second.value > 1.02 * first.value


@pytest.mark.parametrize("position", [0.02, 0.25, 0.6])
def test_shear_on_one_girder_matches_the_closed_form(position):
    rising, falling = influences(deck(30, girders=1, cross_beams=2), 0, position, shear=True)
    for cut, peak in ((rising, 1 - position), (falling, position)):
        reach = min(10, 30 * peak)
        expected = 4 * (10 * reach * (peak - reach / 60) + 3.5 * 15 * peak**2)
        # The load's grid has a point on the peak, which adds half a cell.
        assert (
            0 <= loads.lane_effect(cut, B_LOAD, Band(4)).value - expected < 4 * 13.5 * 0.026 * peak
        )
        assert wheel_effect(cut, T_LOAD, Band(4)).value == pytest.approx(200 * peak)


@pytest.mark.parametrize("skew", [90, 60])
@pytest.mark.parametrize(("position", "shear"), [(0.25, False), (0.4, False), (0.25, True)])
def test_mirror_images_have_the_same_effects(skew, position, shear):
    deck = Deck(22.3, 6, 1.14, skew, 0.05, 0.004, 5, 0.02, 0.00133, 2.3)
    dead = loads.DeadLoad(10, 4, 2, 3)
    for influence in influences(deck, 1, position, shear):
        found = [
            (
                loads.dead_effect(i, dead, Roadway(6)).value,
                loads.lane_effect(i, B_LOAD, Band(6)).value,
            )
            for i in influence.images()
        ]
        np.testing.assert_allclose(found, [found[0]] * len(found), rtol=2e-3)


def test_a_sample_without_stiffness_is_refused():
    effect = influences(deck(), 0, 0.5)[0].of_line_loads(np.ones(5), 0.0)
    scales = np.array([[1.0] * 5, [0.0] * 5])
    with pytest.raises(ArithmeticError, match="mechanism"):
        restiffened([effect], scales, scales, scales)
