import numpy as np
import pytest
from scipy import stats

from bridgeapp.analysis.studies.calibration import calibrated, fit_to_beta, fit_to_tests
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.support import refusal, study


def with_tests(stress, broke, **more):
    tests = [{"stress_mpa": float(s), "broke": bool(b)} for s, b in zip(stress, broke, strict=True)]
    return parse_bridge({"id": "x", "fracture_tests": tests} | more)


def drawn(seed, count=300):
    rng = np.random.default_rng(seed)
    stress = rng.uniform(900, 2200, count)
    return stress, 1700 * rng.weibull(5, count) <= stress


def test_the_fit_is_scipy_s_for_censored_data():
    stress, broke = drawn(0)
    censored = stats.CensoredData(left=stress[broke], right=stress[~broke])
    shape, _, scale = stats.weibull_min.fit(censored, 4, floc=0, scale=1800)
    found = fit_to_tests(with_tests(stress, broke))
    assert list(found.values.values()) == pytest.approx([scale, shape], rel=1e-3)


def test_its_standard_errors_match_the_scatter_between_sets_of_tests():
    fits = [fit_to_tests(with_tests(*drawn(seed))) for seed in range(60)]
    for name in fits[0].values:
        scatter = np.std([fit.values[name] for fit in fits], ddof=1)
        assert 0.75 < scatter / np.mean([fit.standard_errors[name] for fit in fits]) < 1.3


@pytest.mark.parametrize("broke", ["0000", "1111", "0011", "1100", "1010"])
def test_tests_that_fix_no_threshold_get_a_reason_instead_of_a_fit(broke):
    bridge = with_tests([1000, 1200, 1400, 1600], map(int, broke))
    assert refusal(fit_to_tests, bridge).code == "cannot-fit"


def test_the_scale_of_the_criterion_in_force_is_the_one_kept():
    bridge = with_tests(*drawn(1), parameters={"tendon": {"fracture_criterion": "peak-stress"}})
    kept = calibrated(bridge, fit_to_tests(bridge)).parameters["tendon"]
    assert kept["peak_fracture_scale_mpa"].basis == kept["fracture_shape"].basis == "calibrated"
    assert "300 tests" in kept["fracture_shape"].note


def test_the_published_index_gives_back_the_default_scale(data):
    found = fit_to_beta(parse_bridge(data), 1.1, True, Options())
    assert found.values["tendon.fracture_scale_mpa"] == pytest.approx(1800, abs=10)


@pytest.mark.parametrize(("xi", "passes"), [(0.41, False), (0.43, True)])
def test_a_partial_factor_verdict_needs_xi(data, xi, passes):
    (found,) = study(data | {"parameters": {"partial": {"xi": xi}}}, "partial_factors")
    assert (found.ratio, found.passes) == (pytest.approx(0.85 * 3460 / 1231, rel=2e-3), passes)
