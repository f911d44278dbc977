"""Shear, unbonded tendons, hogging and random stiffness, each worked by hand."""

import math

import numpy as np
import pytest
from scipy import stats

from bridgeapp.analysis.checks import prepare
from bridgeapp.model.structure.influence import restiffened
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from tests.invented_spans import invented_span, span_added
from tests.support import assess, codes, drillings, example_data

STIRRUPS = {"legs": 2, "diameter_mm": 13, "spacing_mm": 200, "yield_mpa": 295}
EFFECTS = {"dead_moment_knm": 300, "live_moment_knm": 200, "dead_shear_kn": 90, "live_shear_kn": 70}
AREA = 12 * math.pi * 7**2 / 4


def beam(position=0.5, check=(), **span):
    """400 × 1000 mm, and 20 m long."""
    tendon = {"name": "C1", "anchorage": "end", "profile": [[0, 600], [10, 900]]}
    own = {
        "kind": "pc-girder",
        "length_m": 20,
        "outline_mm": [[0, 400], [1000, 400]],
        "concrete": {"strength_mpa": 40},
        "prestressing": {
            "strength_mpa": 1550,
            "stress_mpa": 900,
            "wires": 12,
            "wire_diameter_mm": 7,
        },
        "tendons": [tendon | span.pop("tendon", {})],
        "checks": [{"girder": "G1", "position": position} | EFFECTS | dict(check)],
    }
    return {"id": "x", "year_built": 1970, "spans": [own | span]}


def test_shear_of_a_prestressed_section():
    flexure, shear = assess(beam(0.4, stirrups=STIRRUPS)).checks
    depth, force = 840, 900 * AREA
    by_prestress = 1 + 2 * force * (340 + 1000 / 6) / (flexure.sound_resistance * 1e6)
    concrete = (
        (1000 / depth) ** 0.25 * (100 * AREA / (400 * depth)) ** (1 / 3) * 0.2 * 40 ** (1 / 3)
    )
    stirrups = 2 * math.pi * 13**2 / 4 * 295 * depth / 1.15 / 200
    capacity = (concrete * by_prestress * 400 * depth + stirrups + force * 0.03 / 1.00045) / 1e3
    assert (shear.mode, shear.unit, shear.sound_resistance) == (
        "shear",
        "kN",
        pytest.approx(capacity),
    )
    spread = math.sqrt(math.log(1 + 0.15**2))
    model_factor = stats.lognorm(spread, scale=1.2 * math.exp(-(spread**2) / 2))
    u = np.linspace(-10, 12, 2201)
    failure = model_factor.cdf((160 + 0.166 * 70 * u) / capacity) @ stats.norm.pdf(u) * 0.01
    assert shear.today.beta == pytest.approx(stats.norm.isf(failure), abs=1e-3)


def test_shear_is_named_when_it_governs_and_listed_when_it_is_left_out(data):
    result = assess(beam(0.4, {"dead_shear_kn": 400}, stirrups={"legs": 0}))
    assert "shear-governs" in codes(result.verdict)
    assert "shear-at-supports" in [item.what.code for item in result.not_assessed]
    assert "stirrups.legs" in str(
        next(i for i in assess(data).not_assessed if i.what.code == "shear").reason
    )


def test_broken_wires_lower_the_shear_capacity_too(data):
    data["spans"][0] |= {"stirrups": STIRRUPS}
    data["spans"][0]["checks"][0]["mode"] = "shear"
    before = assess(data).scenarios[0].curves.capacity_ratio[0]
    drillings(data)[5]["broken_wires"] = 12
    assert assess(data).scenarios[0].curves.capacity_ratio[0] < before - 0.02 < 0.9


@pytest.mark.parametrize(("length", "bond"), [(20, "unbonded"), (2, "external")])
def test_pannell(length, bond):
    tendon = {"bond": bond, "profile": [[0, 900]], "area_mm2": 1000}
    result = assess(beam(0.25, length_m=length, tendon=tendon))
    ratio = 1000 / (400 * 900)
    hinge = 10 * ratio * 0.0035 * 200_000 * 900 / (1000 * length * 40)
    stress = min(40 / ratio * (ratio * 900 / 40 + hinge) / (1 + 2 * hinge), 0.84 * 1550)
    expected = stress * 1000 * (900 - 0.5139 * stress * 1000 / (34 * 400)) / 1e6
    assert result.checks[0].sound_resistance == pytest.approx(expected, rel=1e-4)
    assert result.scenarios[0].curves.capacity_ratio == [pytest.approx(1)]
    assert "assumed-unbonded" in codes(result.assumptions)


def test_an_unbonded_tendon_corroded_at_one_end_is_weak_at_midspan():
    data = beam(tendon={"bond": "unbonded"})
    hole = {"girder": "G1", "side": "start", "tendon": "C1", "level": "IV", "void_mm": 0}
    result = assess(data | {"inspections": [{"date": 2015, "drillings": [hole]}]})
    assert result.scenarios[0].curves.capacity_ratio[0] < 0.7
    # The listed check gives its own moments, so the quarter point cannot be added.
    assert "findings-unchecked" in codes(result.verdict)


def test_a_hogging_section_is_the_sagging_one_turned_over():
    tee = [[0, 1200], [200, 1200], [200, 300], [1000, 300]]
    over = [[1000 - depth, width] for depth, width in tee[::-1]]
    hogging = beam(0.5, {"hogging": True}, outline_mm=tee, tendon={"profile": [[0, 150]]})
    sagging = beam(0.5, outline_mm=over, tendon={"profile": [[0, 850]]})
    assert assess(hogging).today.beta == pytest.approx(assess(sagging).today.beta)


def test_rc_takes_its_own_impact():
    span = example_data("rc-girder-bridge")["spans"][0] | {"girders": 1, "carriageway_m": 3}
    span["checks"] = [{"girder": "G1", "position": 0.5, "mode": "flexure"}]
    (check,) = assess({"id": "x", "year_built": 1985, "spans": [span]}).checks
    assert check.live == pytest.approx(3 * (3.5 * 15**2 / 8 + 60 * 3) * (1 + 7 / 35), rel=1e-3)


def test_random_stiffness_matches_plain_sampling():
    bridge = parse_bridge(example_data("shoreline-bridge"))
    parameters = Parameters(bridge.parameters)
    check = prepare(bridge, parameters).checks[2]
    moduli = stats.truncnorm(-0.8 / 0.1649, np.inf, 1, 0.1649).rvs((20_000, 11), random_state=1)
    dead, live = restiffened(check.effects, moduli[:, :6], moduli[:, :6], moduli[:, 6:]).T
    variance = (0.166 * live) ** 2
    assert check.margin.load_mean == pytest.approx((dead + live).mean(), rel=0.004)
    assert check.margin.load_variance == pytest.approx(
        (dead + live).var() + variance.mean(), rel=0.04
    )
    index = (1.07 * 12_000 - dead - live) / np.sqrt(variance + (0.07276 * 12_000) ** 2)
    expected = stats.norm.isf(stats.norm.sf(index).mean())
    assert check.margin.index(np.array([12_000.0]))[0] == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("kind", ["pc-girder", "rc-girder", "rc-slab", "pc-box"])
def test_an_assumed_span_gives_a_beta_but_no_pass_until_it_is_confirmed(kind):
    bridge = parse_bridge({"id": "x", "year_built": 2015, "consequence": "very-low"})
    result = assess(span_added(bridge, invented_span(kind)).plain(), samples=256)
    assert (result.method, result.status) == ("reliability", "unknown")
    assert 2.3 < result.today.beta < 8
    assert "unconfirmed" in codes(result.verdict)
