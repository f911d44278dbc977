"""What drives a result, other distributions, and the faults that numerical tools have had."""

import math

import numpy as np
import pytest
from scipy import stats

from bridgeapp.model.probability.distributions import distribution
from bridgeapp.records.bridge import parse_bridge
from tests.support import assess, beta, codes, refusal, study

X = {"name": "x", "mean": 0, "sd": 1}


def solve(margin, *variables, correlations=()):
    state = {"name": "a", "margin": margin, "variables": variables, "correlations": correlations}
    return study({"id": "x", "limit_states": [state]}, "limit_states")[0]


def at_midspan(data):
    data["spans"][0]["checks"][0]["position"] = 0.5
    return data | {"scenarios": [], "inspections": []}


def test_for_a_sound_section_all_methods_and_their_shares_are_the_closed_form(data):
    result = assess(at_midspan(data))
    (check,) = result.checks
    parts = np.array([0.07276 * check.sound_resistance, 0.166 * check.live]) ** 2
    for method in result.methods:
        assert method.beta == pytest.approx(result.today.beta_moment, abs=1e-4)
        assert [d.name for d in method.shares] == ["flexure.model_factor", "loads.live_factor"]
        assert [d.share for d in method.shares] == pytest.approx(parts / parts.sum(), abs=1e-3)


def test_what_drives_the_m_bridge_changes_with_what_is_known_and_done(data):
    def first(data, year=2015):
        return assess(data | {"scenarios": []}, year).methods[0].shares[0].name

    assert first(data) == "delayed-fracture"
    assert first(data | {"inspections": []}) == "unknown-ducts"
    inhibited = data | {"repairs": [{"kind": "regrout-inhibitor", "year": 2015}]}
    assert first(inhibited, 2026) == "repair.inhibitor_life_years"


def test_a_fixed_parameter_may_be_given_a_distribution(data):
    data = at_midspan(data)
    data["parameters"] = {"loads": {"concrete_kn_m3": 24.5 + 4.9}}
    heavier = assess(data).checks[0].dead
    data["parameters"] = {}
    (check,) = assess(data).checks
    mean = 1.07 * check.sound_resistance - check.dead - check.live
    sds = [0.07276 * check.sound_resistance, 0.166 * check.live, (heavier - check.dead) / 2]
    data["parameters"] = {"loads": {"concrete_kn_m3": {"distribution": "normal", "cov": 0.1}}}
    result = assess(data)
    assert result.today.beta == pytest.approx(mean / math.hypot(*sds), abs=0.002)
    share = next(d.share for d in result.methods[0].shares if d.name == "loads.concrete_kn_m3")
    assert share == pytest.approx((sds[2] / math.hypot(*sds)) ** 2, abs=0.002)
    assert "integrated" in codes(result.warnings)


def test_truncating_the_live_load_raises_beta(data):
    data = at_midspan(data)
    cut = {"loads": {"live_factor": {"upper": 1.2}}}
    uniform = {
        "loads": {"live_factor": {"distribution": "uniform", "lower": 0.999, "upper": 1.001}}
    }
    assert beta(data) < beta(data | {"parameters": cut}) < beta(data | {"parameters": uniform})


@pytest.mark.parametrize(
    ("name", "override", "code"),
    [
        ("loads.live_factor", {"distribution": "beta"}, "beta-needs-bounds"),
        (
            "loads.live_factor",
            {"distribution": "beta", "lower": 0.9, "upper": 1.1},
            "beta-too-wide",
        ),
        ("loads.live_factor", {"lower": 2}, "mean-out-of-bounds"),
        ("loads.axle_kn", {"distribution": "gumbel"}, "needs-scatter"),
        ("rc_chloride.cover_error_mm", {"distribution": "lognormal"}, "needs-positive-mean"),
        ("tendon.pits", {"cov": 0.1}, "not-random"),
        ("target.high", {"cov": 0.1}, "not-random"),
    ],
)
def test_an_impossible_distribution_is_refused(data, name, override, code):
    group, key = name.split(".")
    found = refusal(parse_bridge, data | {"parameters": {group: {key: override}}})
    assert (found.code, found.field) == (code, f"parameters.{name}")


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (("normal", 10, 2, 9, 25), stats.truncnorm(-0.5, 7.5, 10, 2)),
        (("beta", 30, 6, 10, 60), stats.beta(94 / 15, 9.4, 10, 50)),
    ],
)
def test_bounded_families_match_scipy(ours, theirs):
    variable, u = distribution(*ours), np.array([-5.0, -1, 0, 2, 6])
    values = variable.from_normal(u)
    assert (variable.mean, variable.sd) == pytest.approx((theirs.mean(), theirs.std()))
    assert theirs.sf(values) == pytest.approx(stats.norm.sf(u), rel=1e-5)
    assert variable.sf(values) == pytest.approx(stats.norm.sf(u), rel=1e-5)
    assert variable.cdf(values) == pytest.approx(stats.norm.cdf(u), rel=1e-5)


def test_a_margin_that_cannot_fail_gives_a_bound_and_form_says_it_did_not_converge():
    simulated, _, form = solve("2 + sin(x)", X).methods
    assert (simulated.is_bound, simulated.beta > 3.7) == (True, True)
    assert (form.beta, form.pf, str(form.reason)) == (None, None, "FORM did not converge.")


def test_certain_failure_has_pf_one():
    simulated, fosm, _ = solve("-1 - x^2", X).methods
    assert (simulated.pf, simulated.is_bound, simulated.beta < -3.7) == (1, True, True)
    assert fosm.reason.code == "fosm-failed"


def test_a_negative_mean_with_a_cov():
    found = solve("-x", {"name": "x", "mean": -8, "cov": 0.25})
    assert [m.beta for m in found.methods] == pytest.approx([4] * 3, abs=0.03)


def test_no_absolute_tolerance_swallows_a_diffusion_coefficient_in_si_units():
    found = solve(
        "2e-12 - D", {"name": "D", "distribution": "lognormal", "mean": 1e-12, "cov": 0.2}
    )
    sigma = math.sqrt(math.log(1.04))
    exact = math.log(2) / sigma + sigma / 2
    assert [m.beta for m in found.methods] == pytest.approx([exact, 5, exact], abs=0.03)


def test_correlated_normals_have_the_closed_form():
    pair = [{"first": "x", "second": "y", "coefficient": -0.5}]
    found = solve("6 + x - y", X, X | {"name": "y"}, correlations=pair)
    assert [m.beta for m in found.methods] == pytest.approx([6 / 3**0.5] * 3, abs=0.03)


def test_what_cannot_be_solved_says_why():
    skewed = {"name": "y", "distribution": "lognormal", "mean": 1, "cov": 2}
    pair = [{"first": "x", "second": "y", "coefficient": 0.95}]
    assert solve("x + y", X, skewed, correlations=pair).reason.code == "impossible-correlation"
    assert solve("sqrt(x)", X).reason.code == "undefined-margin"
    assert str(solve("x - z", X).reason) == "Define these variables: z."
    assert solve("x", X | {"sd": 0}).reason.code == "nothing-random"


@pytest.mark.parametrize(
    "text", ["x.real", "open('f')", "x if x else 1", "[x]", "'a'", "x +", "min(x)", ""]
)
def test_a_formula_is_arithmetic_and_nothing_else(text):
    found = refusal(solve, text, X)
    assert (found.code, found.field) == ("not-a-formula", "limit_states.1.margin")
