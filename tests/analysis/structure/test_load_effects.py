"""The loads of a span, beside closed forms and the values of a separate plain implementation."""

import numpy as np
import pytest

from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.structure.live_loads import roadway, vehicles_on
from bridgeapp.analysis.structure.load_caveats import load_assumptions, load_warnings
from bridgeapp.analysis.structure.load_effects import (
    infill_mm,
    load_calculation,
    load_effects,
    section_loads,
)
from bridgeapp.model.structure.wheels import wheel_effect
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Override, Parameters
from tests.support import assess, case_data, codes, m_data

SLAB, TEE, GAP = "slab-6m-flexure", "tgirder-10m-flexure", "flange-gap"
FOOTWAY = {"carriageway_m": 4.5, "footway_left_m": 1.5}


def bridge(name, **changes):
    data = m_data() | {"inspections": [], "scenarios": []} if name == "M" else case_data(name)
    data["spans"][0] |= changes
    return data


def span(name, **changes):
    return parse_bridge(bridge(name, **changes)).spans[0]


def parameters(**values):
    return Parameters({"loads": {name: Override(value=v) for name, v in values.items()}})


def effects(span, girder="G1", position=0.5, force="moment", **values):
    return [e.value for e in load_effects(span, girder, position, force, parameters(**values))]


@pytest.mark.parametrize(
    ("name", "changes", "girder", "dead", "live", "beta"),
    [
        (SLAB, {}, "G1", 55.3, 140.6, 2.72),
        (SLAB, {}, "G4", 53.8, 141.3, 2.73),
        (TEE, {}, "G1", 237.4, 491.5, 4.14),
        (TEE, {}, "G2", 236.6, 447.8, 4.73),
        (GAP, {}, "G1", 925.0, 975.9, 4.86),
        ("M", FOOTWAY, "G1", 908.3, 525.0, 9.14),
        ("M", FOOTWAY, "G6", 801.3, 820.2, 8.00),
    ],
)
def test_sound_girders_at_midspan(name, changes, girder, dead, live, beta):
    checks = [{"girder": girder, "position": 0.5, "mode": "flexure"}]
    data = bridge(name, checks=checks, **changes) | {"year_built": 2026}
    result = assess(data, 2026)
    assert (result.checks[0].dead, result.checks[0].live) == pytest.approx((dead, live), rel=0.005)
    assert result.today.beta == pytest.approx(beta, abs=0.1)


@pytest.mark.parametrize(("load", "live"), [("A", 413.9), ("TL-20", 324.9), ("TL-14", 227.5)])
def test_other_live_loads(load, live):
    assert effects(span(TEE, live_load=load))[1] == pytest.approx(live, rel=0.002)


@pytest.mark.parametrize("length", [10, 30, 100])
@pytest.mark.parametrize("load", ["TL-14", "T-13", "T-9", "T-12", "T-8"])
def test_older_loads_scale_the_traffic_but_not_the_crowd(load, length):
    old, base = (
        section_loads(
            span(TEE, live_load=name, length_m=length, **FOOTWAY), "G1", 0.5, "moment", parameters()
        )
        for name in (load, "TL-20")
    )
    assert old.traffic.value == pytest.approx(base.traffic.value * int(load.split("-")[1]) / 20)
    assert old.crowd.value == base.crowd.value > 0


def test_an_entered_axle_holds_under_tl20_unless_that_has_its_own():
    tee = span(TEE, live_load="TL-20")
    assert effects(tee, axle_kn=314)[1] == pytest.approx(2 * effects(tee)[1])
    assert effects(tee, axle_kn=314, tl20_axle_kn=157) == effects(tee)


@pytest.mark.parametrize(
    ("width", "sets"), [(1, 1), (2.5, 1), (4.9, 1), (4.95, 1.5), (5, 2), (7.75, 2.5), (10.5, 3)]
)
@pytest.mark.parametrize(("length", "factor"), [(3, 1), (8, 1.125)])
def test_the_t_load_on_one_girder(width, sets, length, factor):
    alone = span(TEE, girders=1, carriageway_m=width, length_m=length)
    load = sets * 200 * factor * (1 + 20 / (50 + length))
    assert effects(alone, p1_kn_m2=0)[1] == pytest.approx(load * length / 4)
    assert effects(alone, "G1", 0.9, "shear", p1_shear_kn_m2=0)[1] == pytest.approx(load * 0.9)
    assert effects(alone, "G1", 1.0, "shear", p1_shear_kn_m2=0)[1] == pytest.approx(load)


def test_a_lorry_takes_the_same_wheels():
    m = span("M")
    cut = load_effects(m, "G6", 0.75, "moment", parameters())[1].influence
    tonne = vehicles_on(m, ((0, 0.2 * 9.807), (4, 0.8 * 9.807)), parameters())
    moment = wheel_effect(cut, tonne, roadway(m).carriageway).value * (1 + 20 / 72.3)
    assert moment == pytest.approx(20.86, rel=0.005)


def test_a_footway_on_an_overhang_follows_the_lever_rule():
    """Two girders 2 m apart, which nothing ties, under a footway centred 1 m outside the first."""
    loose = {"count": 2, "inertia_m4": 1e-6, "torsion_m4": 0, "weight_kn_m": 0}
    pair = {"girders": 2, "girder_spacing_m": 2, "cross_beams": loose, "torsion_m4": 1e-7}
    deck = span(TEE, carriageway_m=4, footway_left_m=1, **pair)
    near, far = (section_loads(deck, g, 0.5, "moment", parameters()) for g in ("G1", "G2"))
    assert (near.crowd.value, far.crowd.value) == pytest.approx(
        (3.5 * 1.5 * 10**2 / 8, 0), abs=0.01
    )
    for girder, share, found in (("G1", 1.5, near), ("G2", -0.5, far)):
        weightless = effects(deck, girder, footway_kn_m2=0)[0]
        assert found.dead.value - weightless == pytest.approx(5 * share * 10**2 / 8, rel=1e-4)
    assert effects(deck)[1] == near.traffic.value + near.crowd.value
    assert "footway-overhang" in codes(load_warnings(deck, 1, parameters()))


def test_the_girders_together_carry_all_of_the_dead_load():
    deck = span(GAP, footway_right_m=1.2)
    area = 1.7 * 0.18 + 0.55 * 0.1 + 0.45 * 1.02
    per_m = (4 * area + 3 * 0.8 * 0.18) * 24.5 + 2 * 4 + 8.4 * 0.06 * 22.5 + 1.2 * 5
    total = sum(effects(deck, girder, 0.25)[0] for girder in deck.girder_names)
    assert total == pytest.approx(per_m * 4 * 12 / 2 + 6 * 7.5 * 4 / 2)


@pytest.mark.parametrize(
    ("outline", "thickness"),
    [
        ([[0, 1700], [180, 1690], [180, 450], [1300, 450]], 180),
        ([[0, 1700], [150, 1700], [250, 450], [1300, 450]], 150),
        ([[0, 1700], [200, 450], [1300, 450]], 200),
        ([[0, 1700], [1300, 1700]], 1300),
    ],
)
def test_the_slab_between_flanges_is_as_thick_as_their_edge(outline, thickness):
    assert infill_mm(span(GAP, outline_mm=outline)) == (800, thickness)


@pytest.mark.parametrize("skew", [90, 60])
@pytest.mark.parametrize(("position", "force"), [(0.25, "moment"), (0.1, "shear")])
def test_a_footway_changes_sides_when_the_deck_is_turned_round(skew, position, force):
    left = span(TEE, skew_deg=skew, **FOOTWAY)
    right = span(TEE, skew_deg=skew, carriageway_m=4.5, footway_right_m=1.5)
    beside = effects(left, "G1", position, force)
    assert effects(right, "G4", 1 - position, force) == pytest.approx(beside, rel=2e-3)
    assert effects(left, "G4", 1 - position, force)[1] > 1.2 * beside[1]


@pytest.mark.parametrize("name", [SLAB, TEE, GAP])
@pytest.mark.parametrize(("skew", "width"), [(90, 4.95), (55, 6)])
def test_the_forces_give_the_moment_at_a_cross_beam(name, skew, width):
    """No part of a moment at a node comes from within a bay, so the end forces give all of it."""
    deck = span(name, skew_deg=skew, carriageway_m=width, footway_right_m=1)
    for effect in load_effects(deck, "G4", 0.6 if name == SLAB else 0.5, "moment", parameters()):
        direct = np.sum(effect.forces() * effect.influence._shape)
        assert direct == pytest.approx(effect.value, rel=1e-3)


@pytest.mark.parametrize(("skew", "share"), [(75, 1), (105, 1), (74, 0.1), (106, 0.1), (45, 0.1)])
def test_skew_rc_girders_lose_their_torsion(skew, share):
    beams = case_data(TEE)["spans"][0]["cross_beams"] | {"torsion_m4": 0.003 * share}
    by_hand = span(TEE, skew_deg=skew, torsion_m4=0.012 * share, cross_beams=beams)
    expected = effects(by_hand, skew_torsion_share=1)
    assert effects(span(TEE, skew_deg=skew)) == pytest.approx(expected)
    for other in (span(SLAB, skew_deg=skew), span("M", skew_deg=skew)):
        assert effects(other) == effects(other, skew_torsion_share=1)


@pytest.mark.parametrize("name", [SLAB, TEE])
@pytest.mark.parametrize(
    ("field", "value"),
    [
        *(("carriageway_m", width) for width in (2.25, 4.9, 5, 7.65, 7.75)),
        *(("skew_deg", skew) for skew in (74, 75, 90, 105)),
        ("footway_left_m", 0.0005),
        ("girder_spacing_m", 1.7),
    ],
)
def test_no_size_makes_the_loads_jump(name, field, value):
    below, above = (effects(span(name, **{field: value + d}), "G2") for d in (-0.0005, 0.0005))
    assert below == pytest.approx(above, rel=0.005)


def test_a_longer_span_is_warned_where_the_t_load_would_give_over_a_tenth_more():
    def warnings(length):
        deck = span(TEE, length_m=length, checks=[{"girder": "G2", "position": 0.5}])
        ratio = effects(deck, "G2", axle_below_m=500)[1] / effects(deck, "G2")[1]
        return ratio, list(load_warnings(deck, 1, parameters()))

    ratio, (warning,) = warnings(15)
    assert warning.code == "t-load-would-govern"
    assert warning.args["percent"] == round(100 * (ratio - 1)) >= 10
    assert warnings(14.9) == warnings(40) == (1, [])


@pytest.mark.parametrize(
    ("name", "changes", "assumed"),
    [
        (TEE, {}, ["no-footway"]),
        (TEE, {"footway_left_m": 0, "skew_deg": 60}, ["skew-torsion"]),
        (TEE, FOOTWAY | {"live_load": "T-9"}, ["older-load", "scaled-load", "footway"]),
        (SLAB, {}, ["no-footway", "wheel-spread"]),
        (GAP, {}, ["no-footway", "infill"]),
    ],
)
def test_what_is_assumed_is_said(name, changes, assumed):
    said = list(load_assumptions(span(name, **changes), 1))
    assert codes(said) == [f"assumed-{code}" for code in assumed]
    assert all("{" not in str(message) for message in said)


@pytest.mark.parametrize("mode", MODES.values(), ids=MODES)
@pytest.mark.parametrize("girders", [1, 4])
@pytest.mark.parametrize("length", [9, 30])
def test_the_hand_calculation_adds_up_and_one_girder_takes_all(mode, girders, length):
    deck = span(GAP, girders=girders, length_m=length, footway_left_m=1.5)
    found, beam = effects(deck, "G1", 0.2, mode.force), mode.simple_beam(length, 0.2)
    lines = load_calculation(deck, 0.2, mode.force, beam, found, mode.unit, parameters())
    for line in lines:
        sums = line.numbers.replace("×", "*").replace("−", "-").replace(", ", ";")
        assert eval(sums.replace(",", "").replace(";", ",")) == pytest.approx(line.value, rel=1e-3)
        if girders == 1 and line.equation[:4] in ("D = ", "Q = "):
            assert float(line.numbers.split()[0]) == pytest.approx(1, abs=0.005)


@pytest.mark.parametrize(("skew", "limit"), [(74.9, 75), (45, 75), (30, 75), (135, 105)])
def test_a_sharp_skew_takes_no_moment_off_an_rc_slab(skew, limit):
    slab = span(SLAB, skew_deg=skew)
    assert effects(slab) == pytest.approx(effects(span(SLAB, skew_deg=limit)))
    assert sum(effects(slab, skew_limit_deg=0)) < sum(effects(slab))
    assert "skew-slab" in codes(load_warnings(slab, 1, parameters()))
