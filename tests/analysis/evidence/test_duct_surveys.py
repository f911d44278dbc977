"""Surveys without a hole, against Bayes' rule worked out by quadrature."""

import itertools

import numpy as np
import pytest
from scipy import stats

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.model.tendons.ducts import draw_ducts
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.support import assess, codes, m_data

C1 = {"girder": "G6", "side": "end", "tendon": "C1"}
FIXED = {"undrilled": {"prior_weight": 10_000}}


def bridge_with(surveys, drillings=(), **changes):
    inspections = [{"date": 2015 + n, "duct_surveys": [C1 | s]} for n, s in enumerate(surveys)]
    inspections += [{"date": 2024, "drillings": [C1 | hole for hole in drillings]}]
    return m_data() | {"inspections": inspections} | changes


def void_probabilities(data):
    """Of each tendon at G6's end quarter point, and of all four top-anchored ones at once."""
    corroded = PreparedBridge.of(parse_bridge(data), Options()).assessed.checks[0].corroded
    uniform = stats.qmc.Sobol(8, seed=0).random(2**18)
    void, _, weight = draw_ducts(corroded.ducts, corroded.duct_prior, uniform)
    return np.average(np.c_[void, void[:, :4].all(axis=1)], 0, weight)


def survey(method, result, **place):
    return {"method": method, "result": result} | place


@pytest.mark.parametrize(
    ("surveys", "hole", "expected"),
    [
        ([survey("impact-echo", "void")], None, 0.5),
        ([survey("impact-echo", "suspect")], None, 0.317),
        ([survey("x-ray", "full")], None, 0.013),
        ([survey("x-ray", "inconclusive")], None, 0.2),
        ([survey("impact-echo", r) for r in ("void", "full", "void", "suspect")], None, 0.5),
        ([survey("impact-echo", "void"), survey("ultrasonic", "void")], None, 0.85),
        ([survey("ultrasonic", "void")], "full", 0),
        ([survey("x-ray", "full")], "void", 1),
        ([survey("x-ray", "void")], "full", 0.2 * 19 / 4 / (0.2 * 19 / 4 + 0.8)),
    ],
)
def test_readings_move_a_fixed_probability_by_bayes_rule(surveys, hole, expected):
    data = bridge_with(surveys, [{"grout": hole}] if hole else [], parameters=FIXED)
    assert void_probabilities(data)[0] == pytest.approx(expected, rel=0.02)


def test_readings_reach_the_other_ducts_through_the_bridges_probability():
    own = [survey("impact-echo", "void"), survey("x-ray", "full", tendon="C3")]
    elsewhere = [survey("ultrasonic", "void", girder=f"G{n}") for n in (1, 2, 3)]
    found = void_probabilities(bridge_with(own + elsewhere))
    p = stats.beta(0.4, 1.6).ppf((np.arange(20_000) + 0.5) / 20_000)
    posterior, exact = (p * 0.85 + (1 - p) * 0.15) ** 3, np.zeros(6)
    for state in itertools.product((0, 1), repeat=4):
        likelihood = (0.2, 0.8)[state[0]] * (0.95, 0.05)[state[2]]
        joint = likelihood * np.mean(posterior * p ** sum(state) * (1 - p) ** (4 - sum(state)))
        exact += joint * np.array([*state, all(state), 1])
    assert found[[0, 1, 2, 3, -1]] == pytest.approx(exact[:5] / exact[5], abs=0.01)
    assert found[4:7] == pytest.approx([0.2] * 3, abs=0.005)


def test_a_void_surveyed_after_a_regrouting_undoes_it_and_a_suspected_one_is_never_a_pass():
    def result(reading):
        repairs = [{"kind": "regrout-inhibitor", "year": 2015}]
        data = m_data() | {"repairs": repairs, "scenarios": []}
        # A well-known threshold, so that its cross-check is not what withholds the pass.
        data["parameters"] = {"rating": {"threshold_log_sd": 0.01, "years_before_drilling": 1}}
        data["inspections"].append({"date": 2018, "duct_surveys": [C1 | survey("x-ray", reading)]})
        return assess(data, 2018, samples=256)

    full, suspect, void = map(result, ("full", "suspect", "void"))
    assert [r.status for r in (full, suspect, void)] == ["meets", "unknown", "below-minimum"]
    assert "suspect-after-repair" in codes(suspect.verdict)
