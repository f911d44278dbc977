"""The safety curve, strengthening and its optimiser."""

import itertools
import math

import numpy as np
import pytest

from bridgeapp.analysis.studies.strengthening_mechanics import Mechanics
from bridgeapp.model.design.safety_curve import REGRESSION
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.report.content.headline import headline
from tests.invented_spans import invented_span
from tests.support import assess, codes, example_data, study


def girders(parameters=None, **span):
    spans = [{"kind": "rc-girder"} | span]
    return {"id": "x", "year_built": 1985, "spans": spans, "parameters": parameters or {}}


def test_an_age_alone_gives_a_screening_and_never_a_beta():
    result = assess(girders(), 2026)
    assert (result.method, result.status, result.scenarios[0].beta) == (
        "screening",
        "unknown",
        [None],
    )
    assert result.screening.members[0].index == [pytest.approx((8.03 * math.exp(-0.36859)) ** 0.5)]
    assert (result.screening.end_year, result.summary.action_year) == (2065, None)
    assert [step.args["what"].code for step in result.next_steps] == [
        "method-deterioration",
        "method-reliability",
    ]
    assert assess(girders(kind="rc-slab"), 2026).screening is None


def test_a_tested_girder_follows_its_latest_test():
    tests = [
        {"girder": "G2", "mode": "shear", "year": y, "beta": b} for y, b in ((2020, 2.1), (2000, 1))
    ]
    found = assess(girders(girders=3, field_tests=tests), 2026).screening
    lives = [member.life_years for member in found.members if member.mode == "shear"]
    assert lives == pytest.approx([80.01, 35 + math.log(2.1**2 / 3.415) / 0.0148, 80.01], abs=0.01)


def test_influence_factors():
    shifted = {"screening": {"carbonation_shift": 0.2, "shear_carbonation_r": 2}}
    result = assess(girders(shifted), 2026)
    flexure = 8.03 * math.exp(-0.00899 * 41) - 0.021 * 0.2 * math.exp(0.0489 * 41)
    shear = 11.16 * math.exp(-0.0148 * 41) - 1.04 / 2 * math.exp(0.0375 * 41) * math.expm1(0.4)
    assert [m.index_today**2 for m in result.screening.members] == pytest.approx([flexure, shear])
    rising = assess(girders({"screening": {"stiffness_shift": 1}}), 2026, 2120)
    assert "influence-rises" in codes(rising.warnings)
    assert np.diff(rising.screening.members[0].index).max() <= 0


def test_the_optimiser_equals_brute_force():
    (found,) = study(
        girders({"strengthening": {"life_years": 88}}, girders=3, length_m=15), "strengthening"
    )
    degrees = np.array(list(itertools.product(np.arange(21) / 20, repeat=3)))[1:]
    gains = np.array([REGRESSION @ [*r, 1] for r in degrees])[:, None]
    ages, exponents = np.arange(41, 81), np.array([0.00899, 0.0148])
    safety = np.array([8.03, 11.16]) * np.exp(-exponents * ages[:, None, None])
    life = ages + (np.log((safety + gains) / [3.068, 3.415]) / exponents).min(axis=(2, 3))
    cost = (200e3 * 15 * degrees.sum(axis=1, keepdims=True) + 1.5e6) / 1.04 ** (ages - 41)
    utility = sum(
        (v - v.min()) / np.ptp(v) for v in (gains.mean(axis=(1, 2, 3)), degrees.mean(axis=1))
    )
    best, cheapest, longest = found.plans
    assert cheapest.cost == pytest.approx(cost[life >= 88].min(), abs=1)
    just = ((life >= 88) & (life < 89)).any(axis=1)
    assert best.degrees == list(degrees[np.argmax(utility * just)])
    assert 88 <= best.life_years < 89
    assert longest.life_years == pytest.approx(life.max())


def test_plans_that_are_not_needed_too_late_or_not_possible_say_so():
    def notes(data, today=2026):
        (found,) = study(data, "strengthening", today)
        return found.notes[0].code, [plan.kind for plan in found.plans]

    assert notes(girders({"strengthening": {"life_years": 70}}, girders=3)) == (
        "no-need",
        ["longest"],
    )
    assert notes(girders(girders=3), today=2070) == ("already-past", ["longest"])
    assert notes(girders(girders=4)) == ("no-mechanics", [])
    late = girders(girders=3, strengthening={"year": 2080, "degrees": [1, 1, 1]})
    assert study(late, "strengthening")[0].plans[0].life_years == pytest.approx(80.01, abs=0.01)


def test_a_new_balance_of_stiffness_sets_the_decay_afterwards():
    def life(parameters):
        data = girders(parameters, girders=3, strengthening={"year": 2026, "degrees": [1, 0, 1]})
        return study(data, "strengthening")[0].plans[0].life_years

    assert life({"strengthening": {"stiffness_shift": 0}}) == pytest.approx(life({}))
    assert life({"strengthening": {"stiffness_shift": -0.5}}) < life({}) - 10


def test_by_the_mechanics_a_strengthened_girder_draws_load_from_its_neighbours():
    span = parse_bridge(example_data("rc-girder-bridge")).spans[0]
    rectangle = span.model_copy(
        update={"outline_mm": ((0, 450), (1250, 450)), "bars": span.bars[:1]}
    )
    steel = 6 * math.pi * 16**2 * 200_000 / (2497.4 * (24 / 0.0980665) ** 0.78 * 0.0980665)
    axis = (math.sqrt(steel**2 + 2 * 450 * steel * 1170) - steel) / 450
    cracked = 450 * axis**3 / 3 + steel * (1170 - axis) ** 2
    assert Mechanics(rectangle, Parameters({})).cracked_share == pytest.approx(
        cracked / (450 * 1250**3 / 12)
    )

    mechanics = Mechanics(span, Parameters({}))
    _, resistance, load = (mechanics.state(np.array([[0.0, 1, 0]])) / mechanics.before)[:, 0, :, 0]
    assert resistance[0] == resistance[2] == 1 < 1.4 < resistance[1]
    assert load[0] == pytest.approx(load[2], abs=1e-3)
    assert load[0] < 0.97 < 1.05 < load[1]


def test_four_girders_are_searched_locally_and_every_plan_holds():
    data = girders({"strengthening": {"life_years": 85}}, **invented_span("rc-girder").plain())
    (found,) = study(data, "strengthening")
    best, cheapest, longest = found.plans
    assert (found.method, len(best.degrees)) == ("mechanics", 4)
    assert 85 <= min(best.life_years, cheapest.life_years) <= longest.life_years
    assert cheapest.cost <= best.cost


def test_the_years_of_the_safety_curve_do_not_lead_the_verdict_on_a_damaged_bridge():
    inspection = {"date": 2024, "grade": "IV"}
    spans = [{"kind": "rc-girder"}]
    result = assess({"id": "1", "year_built": 1990, "spans": spans, "inspections": [inspection]})
    assert [codes(result.verdict)[n] for n in (0, 2)] == ["no-beta", "screening-ends"]
    assert " ".join(headline(result).lines).count("There is no β") == 1
