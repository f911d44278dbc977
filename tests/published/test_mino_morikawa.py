"""The M bridge, computed from its geometry.

The expected values come from a separate plain implementation of the model, and hold to
±0.1 in β (±0.2 above 6), 3 % in the load effects and 1 % in the capacities.
"""

import pytest

import bridgeapp
from bridgeapp.services.validation.tendons import mino_morikawa
from tests.support import M_BRIDGE, assess


def assert_indices(found, moment_index, beta):
    tolerance = 0.2 if beta > 6 else 0.1
    assert found == pytest.approx((moment_index, beta), abs=tolerance)


@pytest.fixture(scope="module")
def result():
    return bridgeapp.assess(bridgeapp.load(M_BRIDGE))


def test_load_effects_and_sound_capacity(data):
    data["spans"][0]["checks"].append({"girder": "G6", "position": 0.5})
    quarter, middle = assess(data).checks
    assert (quarter.dead, quarter.live) == pytest.approx((605, 624), rel=0.03)
    assert (quarter.sound_resistance, middle.sound_resistance) == pytest.approx(
        (3460, 3839), rel=0.01
    )


@pytest.mark.parametrize(
    ("scenario", "year", "moment_index", "beta"),
    [
        (0, 2015, 1.10, 1.09),
        (1, 2015, 2.53, 2.66),
        (2, 2015, 7.44, 7.57),
        (0, 2025, 0.57, 0.55),
        (3, 2020, 6.56, 6.63),
    ],
    ids=["as found", "re-grouted", "inhibitor", "ten years on", "inhibitor five years late"],
)
def test_mean_stress_criterion(result, scenario, year, moment_index, beta):
    found, at = result.scenarios[scenario], result.years.index(year)
    assert_indices((found.beta_moment[at], found.beta[at]), moment_index, beta)


def test_peak_stress_criterion(data):
    data["parameters"] = {"tendon": {"fracture_criterion": "peak-stress"}}
    as_found, regrouted, *_ = assess(data).scenarios
    assert_indices((as_found.beta_moment[0], as_found.beta[0]), 1.09, 1.09)
    assert_indices((regrouted.beta_moment[0], regrouted.beta[0]), 2.78, 2.96)


def test_threshold_ten_percent_either_way(data):
    """The reference gives these as moment indices: about 0.0 and 2.2."""
    shown = assess(data).sensitivity
    for scale, moment_index, beta in (
        (1620, 0.0, shown.fracture_scale_lower),
        (1980, 2.2, shown.fracture_scale_higher),
    ):
        data["parameters"] = {"tendon": {"fracture_scale_mpa": scale}}
        found = assess(data).today
        assert found.beta_moment == pytest.approx(moment_index, abs=0.1)
        assert found.beta == pytest.approx(beta, abs=1e-9)


def test_undrilled_girder_learns_from_the_drilled_one(data):
    del data["spans"][0]["checks"]
    result = assess(data | {"scenarios": []})
    found = next(c.today for c in result.checks if (c.girder, c.position) == ("G1", 0.75))
    assert_indices((found.beta_moment, found.beta), 1.83, 1.88)
    assert len(result.checks) == 18
    assert str(result.checks[result.today.governing].place) == "G6, end quarter point"


def test_no_drillings_at_all(data):
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.75}]
    found = assess(data | {"inspections": [], "scenarios": []}).today
    assert_indices((found.beta_moment, found.beta), 2.25, 3.24)


def test_validation_never_calls_a_fit_a_reproduction():
    figures = [f for f in mino_morikawa() if f.quantity.startswith("M bridge, moment index")]
    assert [(f.published, f.status) for f in figures] == [
        (1.1, "fitted"),
        (2.5, "reproduced"),
        (8.0, "differs"),
    ]
