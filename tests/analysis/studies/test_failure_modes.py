"""Limit states with several failure modes or a truncated variable, against closed forms."""

import numpy as np
import pytest
from scipy import integrate, stats

from bridgeapp.analysis.studies import formulas
from bridgeapp.analysis.studies.limit_states import solve_limit_state
from bridgeapp.model.probability import subset
from bridgeapp.model.probability.distributions import distribution
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.limit_state import LimitState, parse_formula
from bridgeapp.records.parsing import parse
from bridgeapp.report.content.studies import limit_state_blocks
from tests.support import assess, case_data, refusal, study

tail, index = stats.norm.sf, stats.norm.isf
STANDARD = [{"name": name, "mean": 0, "sd": 1} for name in "xyz"]
FACTOR = {"name": "k", "distribution": "lognormal", "mean": 2, "cov": 0.01}


@pytest.fixture(autouse=True)
def fewer_samples(monkeypatch):
    monkeypatch.setattr(subset, "_PER_BATCH", 256)


def solve(margin, variables=(*STANDARD, FACTOR), correlations=(), seed=0):
    state = {"name": "a", "margin": margin, "variables": variables, "correlations": correlations}
    return solve_limit_state(parse(LimitState, state), seed, lambda: None)


def either(*betas):
    return index(-np.expm1(stats.norm.logcdf(betas).sum()))


def assert_simulates(found, exact):
    assert not found.is_bound
    assert abs(found.beta - exact) < 4 * found.beta_se < 0.2


def test_two_modes_in_different_units():
    states = study(case_data("two-modes"), "limit_states")
    for state, exact in zip(states, (4.2, 5.0), strict=True):
        assert_simulates(state.methods[0], either(exact, 6))
        assert [m.beta for m in state.methods[1:]] == pytest.approx([exact] * 2)
        assert [m.reason for m in state.methods] == [None] * 3


@pytest.mark.parametrize(
    "margin",
    [
        "min(7 - z, min(6 - x, 1e4*(4 - y)))",
        "k*min(6 - x, 1e4*(4 - y))/3",
        "-max(x - 6, 1e4*(y - 4))",
        "max(x - 6, 1e4*(y - 4))*(0 - k)",
        "min(9 - x, 1e4*(4 - y) + 3) - 3",
        "1 - max(x/6, 1e4*(y - 4) + 1)",
        "min(6 - x, 1e4*(5 - abs(y + 1)))",
        "min(0.5, 1e4*(4 - y))",
        "min(max(4 - y, -1), 6 - x)",
        "min(4 - y, 1e4*(4 - y), 4.2 - y)",
        "2 - max(y - 2, 0)",
    ],
)
def test_every_method_finds_the_weakest_mode_wherever_it_stands(margin):
    simulated, fosm, form = solve(margin).methods
    assert_simulates(simulated, 4)
    assert (fosm.beta, form.beta) == pytest.approx((4, 4), abs=0.01)
    assert form.shares[0].name == "y"


@pytest.mark.parametrize(
    ("margin", "exact", "nearest"),
    [
        ("4 - abs(x)", index(2 * tail(4)), 4),
        ("max(3 - x, 1e5*(3 - y))", index(tail(3) ** 2), 18**0.5),
        ("max(min(6 - x, 1e4*(3 - y)), 3 - z)", index(tail(either(6, 3)) * tail(3)), 18**0.5),
        ("max(x - 6, 1e4*(y - 5))", -either(5, 6), -5),
        ("(4.5 - x)*(x + 4)*exp(-x)", index(tail(4.5) + tail(4)), 4),
        # Modes that fail, or have no value, where the whole formula does not.
        ("2/max(x + 2, 0.1) - 1/3", 4, 4),
        ("3 - sqrt(max(x + 5, 0))", 4, 4),
    ],
)
def test_systems_and_several_design_points(margin, exact, nearest):
    simulated, _, form = solve(margin).methods
    assert_simulates(simulated, exact)
    assert form.beta == pytest.approx(nearest, abs=1e-3)
    assert (form.reason is not None) == (abs(exact - nearest) > 0.1)


def test_correlated_modes_are_not_counted_twice():
    pair = [{"first": "x", "second": "y", "coefficient": 0.95}]
    both, _ = integrate.quad(
        lambda x: stats.norm.pdf(x) * tail((4 - 0.95 * x) / (1 - 0.95**2) ** 0.5), 4, 12
    )
    found = solve("min(4 - x, 1e4*(4 - y))", STANDARD, pair)
    assert_simulates(found.methods[0], index(2 * tail(4) - both))


def test_many_modes_contradict_the_first_order_methods_and_the_table_says_so():
    variables = [{"name": f"x{n}", "mean": 0, "sd": 1} for n in range(12)]
    found = solve(f"min({', '.join(f'1e{n}*(4 - x{n})' for n in range(12))})", variables)
    assert_simulates(found.methods[0], either(*[4] * 12))
    assert [m.reason.code for m in found.methods[1:]] == ["contradicted-high"] * 2
    *_, table = limit_state_blocks(found)
    assert table.rows[2][1] == "4.00"
    assert "The simulation contradicts this β" in table.rows[2][3]


def test_modes_past_the_limit_are_kept_together_and_said_to_be():
    tree, samples = parse_formula("9 - abs(x) - abs(y)"), {"x": np.ones(1), "y": np.ones(1)}
    for most, count, is_complete in ((4, 4, True), (3, 3, False)):
        found, said = formulas.alternatives(tree, 1, samples, most)
        assert (len(found), said) == (count, is_complete)
        assert min(formulas.value_of(mode, samples) for mode in found) == 7


def test_the_standard_error_is_the_scatter_over_seeds():
    margin = "min(3.2 - x, 1e4*(3 - y))"
    runs = [solve(margin, STANDARD[:2], seed=seed).methods[0] for seed in range(30)]
    errors = [(run.beta - either(3.2, 3)) / run.beta_se for run in runs]
    assert 0.7 < np.sqrt(np.mean(np.square(errors))) < 1.4


def test_a_bound_contradicts_only_what_lies_short_of_it():
    assert solve("12 - x", STANDARD[:1]).methods[2].reason is None
    assert solve("2 + sin(x)", STANDARD[:1]).methods[1].reason.code == "contradicted-low"


def test_a_truncated_tail():
    ((simulated, _, form),) = [
        s.methods for s in study(case_data("truncated-tail"), "limit_states")
    ]
    exact = index(tail(4) / tail(20 / 15))
    assert_simulates(simulated, exact)
    assert (form.beta, round(form.beta, 2)) == (pytest.approx(exact), 3.39)


def parent_law(family):
    ours = distribution(family, 100, 15)
    match family:
        case "lognormal":
            return stats.lognorm(ours.log.sd, scale=np.exp(ours.log.mean))
        case "gumbel":
            return stats.gumbel_r(ours.mode, ours.scale)
        case "weibull":
            return stats.weibull_min(ours.shape, scale=ours.scale)
        case "uniform":
            return stats.uniform(100 - ours.width / 2, ours.width)
    return stats.norm(100, 15)


@pytest.mark.parametrize("side", ["lower", "upper"])
@pytest.mark.parametrize("family", ["normal", "lognormal", "gumbel", "weibull", "uniform"])
def test_each_family_cut_far_into_either_tail(family, side):
    beyond = parent_law(family).isf if side == "lower" else parent_law(family).ppf
    kept = 0.01 if family == "uniform" else 1e-40
    cut, limit = float(beyond(kept)), float(beyond(kept * tail(3)))
    variable = {"name": "S", "distribution": family, "mean": 100, "sd": 15, side: cut}
    margin = f"{limit} - S" if side == "lower" else f"S - {limit}"
    simulated, _, form = solve(margin, [variable]).methods
    assert_simulates(simulated, 3)
    assert form.beta == pytest.approx(3, abs=1e-4)


@pytest.mark.parametrize(
    "cut",
    [
        {"lower": 1000},
        {"distribution": "uniform", "lower": 130},
        {"distribution": "lognormal", "upper": 0},
    ],
)
def test_a_cut_that_leaves_nothing_says_so(cut):
    found = solve("160 - S", [{"name": "S", "mean": 100, "sd": 15} | cut])
    assert found.reason.code == "nothing-within-bounds"


@pytest.mark.parametrize(
    ("cut", "code"),
    [
        ({"lower": 120, "upper": 110}, "bounds-in-wrong-order"),
        ({"lower": 120, "sd": 0}, "mean-out-of-bounds"),
        ({"distribution": "beta", "lower": 120, "upper": 200}, "mean-out-of-bounds"),
    ],
)
def test_impossible_bounds_are_refused(cut, code):
    assert refusal(solve, "S", [{"name": "S", "mean": 100, "sd": 15} | cut]).code == code


def test_a_random_parameter_may_be_cut_past_its_mean_and_a_fixed_one_may_not(data):
    data["spans"][0]["checks"][0]["position"] = 0.5
    data |= {"scenarios": [], "parameters": {"loads": {"live_factor": {"lower": 1.3}}}}
    (check,) = (check for check in assess(data).checks if check.position == 0.5)
    live = stats.truncnorm(0.3 / 0.166, np.inf, 1, 0.166)
    resistance = stats.norm(1.07 * check.sound_resistance, 0.07276 * check.sound_resistance)
    pf, _ = integrate.quad(
        lambda q: live.pdf(q) * resistance.cdf(check.dead + q * check.live), 1.3, 4, epsabs=0
    )
    assert check.today.beta == pytest.approx(index(pf), abs=0.01)
    data["parameters"] = {"loads": {"concrete_kn_m3": {"cov": 0.1, "lower": 26}}}
    assert refusal(parse_bridge, data).code == "mean-out-of-bounds"
