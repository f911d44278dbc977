"""The weight limit, a load limit in tonnes, the cause of a shortfall and the code check."""

import math

import pytest
from scipy.optimize import brentq

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.report.content.rating import rating_blocks
from bridgeapp.report.document.blocks import Table
from tests.support import assess, beta, case_data, codes, drillings, m_data, refusal


@pytest.fixture(scope="module")
def m_2026():
    return assess(m_data() | {"scenarios": []}, 2026)


def slab(**span):
    """A 6 m slab from 1968, in its first year, when it is still sound."""
    data = case_data("slab-6m-flexure")
    data["spans"][0] |= {"checks": [{"girder": "G1", "position": 0.5}]} | span
    return data


def with_moments(dead, live):
    moments = {"dead_moment_knm": dead, "live_moment_knm": live}
    return slab(checks=[{"girder": "G1", "position": 0.5, **moments}])


def closed_form_factor(result, aim, crowd=0.0):
    check, found = result.checks[0], {p.name: p for p in result.parameters}
    model = found["flexure.model_factor"]

    def surplus(factor):
        live, held = crowd + factor * (check.live - crowd), check.sound_resistance
        sd = math.hypot(model.deviation * held, 0.166 * live)
        return (model.mean * held - check.dead - live) / sd - aim

    return brentq(surplus, 0, 20)


def limit(year, **amount):
    return [{"kind": "load-limit", "year": year, **amount}]


def test_the_m_bridge_in_2026(m_2026):
    found = m_2026.weight_limit
    assert found.until == 2026
    assert found.minimum.effect_per_tonne == pytest.approx(20.86, rel=0.02)
    assert (found.minimum.factor, found.minimum.exact_tonnes) == pytest.approx((0.414, 9.6), 0.02)
    assert (found.target.factor, found.target.exact_tonnes) == pytest.approx((0.112, 2.6), 0.02)
    assert (found.minimum.outcome, found.target.outcome) == ("limit", "close")
    printed = m_2026.to_dict()
    assert printed["weight_limit"] == {
        "factor_minimum": found.minimum.factor,
        "factor_target": found.target.factor,
        "tonnes_minimum": 9.5,
        "tonnes_target": 2.5,
    }
    assert "9.5 t for the minimum of 2.3; close to vehicles (2.5 t)" in printed["verdict"]
    assert "assumed-lorries" in codes(m_2026.assumptions)


def test_posting_the_limit_gives_the_beta_that_it_was_found_for(m_2026):
    found = m_2026.weight_limit.minimum
    for amount in ({"tonnes": found.exact_tonnes}, {"factor": found.factor}):
        posted = beta(m_data(), 2026, limit(2026, **amount), samples=m_2026.run.samples)
        assert posted == pytest.approx(2.3, abs=0.02)


def test_the_limit_holds_until_the_next_inspection(m_2026):
    data = m_data() | {"scenarios": []}
    overdue = assess(data, 2026, 2040).weight_limit
    data["inspections"].append({"date": "2024-06", "grade": "II"})
    due = assess(data, 2026, 2040).weight_limit
    assert (due.until, overdue.until) == (2029, 2031)
    assert overdue.minimum.factor < due.minimum.factor < m_2026.weight_limit.minimum.factor


def test_a_sound_section_has_the_closed_form_on_either_side_of_one():
    result = assess(slab(), 1968)
    found = result.weight_limit
    assert (found.minimum.outcome, found.minimum.tonnes) == ("no-limit", None)
    assert found.minimum.factor == pytest.approx(closed_form_factor(result, 2.3), rel=2e-3)
    assert found.target.factor == pytest.approx(closed_form_factor(result, 4.3), rel=2e-3)
    assert found.target.tonnes % 0.5 == 0
    assert 0 <= found.target.exact_tonnes - found.target.tonnes < 0.5


def test_every_section_keeps_the_target_under_the_tonnes():
    data = case_data("tgirder-10m-flexure")
    data["spans"][0]["stirrups"] = {
        "diameter_mm": 9,
        "legs": 2,
        "spacing_mm": 300,
        "yield_mpa": 295,
    }
    year = data["year_built"]
    tonnes = assess(data, year).weight_limit.target.exact_tonnes
    assert beta(data, year, limit(year, tonnes=tonnes)) == pytest.approx(4.3, abs=0.005)


def test_the_crowd_is_not_reduced():
    data = slab(carriageway_m=4.5, footway_left_m=2.0, live_load="B")
    data["parameters"] = {"loads": {"crowd_kn_m2": 20}}
    result = assess(data, 1968)
    crowd = result.checks[0].live
    crowd -= assess(data | {"parameters": {"loads": {"crowd_kn_m2": 0}}}, 1968).checks[0].live
    assert crowd > 10
    expected = closed_form_factor(result, 4.3, crowd)
    assert result.weight_limit.target.factor == pytest.approx(expected, rel=2e-3)


def test_a_posted_limit_counts_and_does_not_change_the_limit_that_is_needed():
    free = assess(slab(), 1968)
    posted = assess(slab() | {"repairs": limit(1968, tonnes=8)}, 1968)
    assert (free.status, posted.today.beta > 4.3) == ("below-target", True)
    assert posted.weight_limit == free.weight_limit
    assert posted.as_built_beta == free.as_built_beta


def test_a_limit_above_the_assessed_load_changes_nothing():
    assert beta(slab(), 1968, limit(1968, tonnes=100)) == beta(slab(), 1968)


def test_no_load_is_low_enough_where_the_dead_load_is_too_much():
    result = assess(with_moments(250, 20), 1968)
    assert result.to_dict()["weight_limit"] == dict.fromkeys(result.to_dict()["weight_limit"], 0)
    assert "no load is low enough" in result.to_dict()["verdict"]
    assert result.checks[0].rating_factor == 0


def test_entered_moments_give_a_factor_and_say_why_no_tonnes():
    data = with_moments(60, 140) | {
        "scenarios": [{"name": "8 t", "actions": limit(1968, tonnes=8)}]
    }
    result = assess(data, 1968)
    found = result.weight_limit.target
    assert (found.outcome, found.tonnes) == ("factor-only", None)
    assert found.factor == pytest.approx(closed_form_factor(result, 4.3), rel=2e-3)
    assert "limit-given-effects" in codes(result.verdict)
    assert "tonnes-not-counted" in codes(result.warnings)
    assert result.scenarios[0].beta[0] == result.today.beta


@pytest.mark.parametrize(
    ("action", "code"),
    [
        ({"kind": "load-limit", "tonnes": 8, "factor": 0.5}, "tonnes-and-factor"),
        ({"kind": "regrout", "tonnes": 8}, "tonnes-of-other-kind"),
    ],
)
def test_tonnes_belong_to_a_load_limit_without_a_factor(action, code):
    assert refusal(parse_bridge, m_data() | {"repairs": [{"year": 2020, **action}]}).code == code


def test_the_m_bridge_is_short_by_damage_alone(m_2026):
    assert m_2026.shortfall_causes == ["damage"]
    sound = m_data()
    for drilling in drillings(sound):
        drilling |= {"level": "sound", "void_mm": 0, "rust_chloride_mg_l": "N.D."}
    assert m_2026.as_built_beta == pytest.approx(beta(sound, 2026))
    assert "shortfall" in codes(m_2026.verdict)


def test_a_light_design_and_unseen_ducts_are_told_from_damage():
    assert assess(slab(), 1968).shortfall_causes == ["light-design"]
    assert assess(slab(live_load="T-8"), 1968).shortfall_causes == []
    data = m_data() | {"scenarios": []}
    assert assess(data | {"inspections": []}, 2026).shortfall_causes == ["unseen-ducts"]
    drillings(data)[1:] = []
    data["parameters"] = {"loads": {"p2_kn_m2": 25}}
    assert assess(data, 2026).shortfall_causes == ["damage", "unseen-ducts", "light-design"]


def test_the_rating_factor_of_the_m_bridge(m_2026):
    assert m_2026.to_dict()["checks"][0]["rating_factor"] == pytest.approx(1.71, rel=0.02)
    (by_code,) = m_2026.code_checks
    assert [(r.load, r.is_design) for r in by_code.loads] == [
        *(("B", False), ("A", False), ("TL-14", True), ("TL-20", True))
    ]
    for rating in by_code.loads:
        for held, factor in (
            (by_code.sound_resistance, rating.sound),
            (by_code.mean_resistance, rating.deteriorated),
        ):
            live = factor * rating.live
            needed = max(1.3 * rating.dead + 2.5 * live, 1.7 * (rating.dead + live))
            assert needed == pytest.approx(held)


def test_the_bar_stress_of_a_rectangle_is_the_textbooks():
    (rating,) = assess(with_moments(60, 100), 1968).code_checks[0].loads
    area, depth = 7 * math.pi * 22**2 / 4, 350
    ratio = 15 * area / (1000 * depth)
    axis = math.sqrt(2 * ratio + ratio**2) - ratio
    assert rating.load is None
    assert rating.stress_mpa == pytest.approx(160e6 / (area * depth * (1 - axis / 3)))


@pytest.mark.parametrize("measured", [None, 700])
def test_the_soffit_stress_of_a_rectangle_takes_the_measured_prestress(measured):
    data = m_data() | {"scenarios": [], "design_load": "TL-20"}
    tendon = {"name": "C1", "anchorage": "end", "profile": [[0, 800], [11.15, 800]]}
    data["spans"][0] |= {"outline_mm": [[0, 400], [1000, 400]], "tendons": [tendon]}
    readings = [{"kind": "prestress", "value": measured}] if measured else []
    data["inspections"] = [{"date": "2015", "measurements": readings}]
    loads = assess(data, samples=64).code_checks[0].loads
    force, modulus = 12 * math.pi * 7**2 / 4 * (measured or 900), 400 * 1000**2 / 6
    assert [rating.load for rating in loads] == ["B", "A", "TL-20"]
    for rating in loads:
        moment = 1e6 * (rating.dead + rating.live)
        assert rating.stress_mpa == pytest.approx((moment - force * 300) / modulus - force / 4e5)


def test_a_replaced_span_is_rated_as_the_new_one():
    result = assess(slab() | {"repairs": [{"kind": "replace", "year": 2020}]}, 2026)
    assert result.as_built_beta == pytest.approx(result.today.beta)
    (by_code,) = result.code_checks
    assert by_code.sound_resistance == pytest.approx(by_code.mean_resistance)
    assert (by_code.loads[0].stress_mpa, result.weight_limit.target.outcome) == (None, "no-limit")


@pytest.mark.parametrize(
    "loads",
    [
        {"random_stiffness": True},
        {"concrete_kn_m3": {"distribution": "normal", "mean": 24.5, "cov": 0.1}},
    ],
)
def test_random_loads_count_beside_beta_as_they_do_in_it(loads):
    checks = [{"girder": girder, "position": 0.5} for girder in ("G1", "G4")]
    data = slab(checks=checks) | {"parameters": {"loads": loads}}
    result = assess(data, 1968)
    assert result.as_built_beta == pytest.approx(result.today.beta)
    assert result.today.beta - 0.3 < result.cross_checks.whole_deck <= result.today.beta
    tonnes = result.weight_limit.target.exact_tonnes
    assert beta(data, 1968, limit(1968, tonnes=tonnes)) == pytest.approx(4.3, abs=0.005)


def test_the_tables_give_the_limit_the_cross_checks_and_the_code_check(m_2026):
    limits, crossed, by_load, factors, stresses = (
        block.rows for block in rating_blocks(m_2026) if isinstance(block, Table)
    )
    assert [row[:2] for row in limits] == [
        ["Minimum, β = 2.3", "9.5 t"],
        ["Target, β = 4.3", "close to vehicles (2.5 t)"],
    ]
    assert [row[1].value for row in crossed[1:5]] == [beta for _, beta in m_2026.cross_checks]
    assert (by_load[0][0], by_load[0][5]) == ("B live load (assessed load)", "1.71")
    assert factors[0][1].startswith("1.71 / ")
    assert stresses[0][1].value == m_2026.code_checks[0].loads[0].stress_mpa
