"""Records that keep a bridge with a high β from meeting its target."""

import math

import pytest

from tests.support import assess, case_data, codes, m_data


def strong(**records):
    data = case_data("tgirder-10m-flexure") | records
    bars = [{"diameter_mm": 32, "count": 11, "depth_mm": 810, "yield_mpa": 345, "from_m": 0}]
    data["spans"][0] |= {"bars": bars, "checks": [{"girder": "G1", "position": 0.5}]}
    return assess(data, 2026, samples=64)


def rated(date, rating, hazard="live-load"):
    ratings = [{"component": "superstructure", "hazard": hazard, "rating": rating}]
    return {"date": date, "ratings": ratings}


@pytest.mark.parametrize(
    ("member", "kind", "status"),
    [
        ("主桁", "cathodic-protection", "meets"),
        ("主桁", "regrout", "unknown"),
        ("A1橋台", "cathodic-protection", "unknown"),
        ("Substructure", "coating", "unknown"),
        ("Substructure", "replace", "meets"),
    ],
)
def test_only_work_on_what_was_graded_answers_the_grade(member, kind, status):
    graded = {"date": 2022, "grade": "III", "members": [{"member": member, "grade": "III"}]}
    assert strong(inspections=[graded], repairs=[{"kind": kind, "year": 2024}]).status == status


@pytest.mark.parametrize(
    ("inspections", "status"),
    [
        ([rated(2024, "C")], "unknown"),
        ([rated(2024, "C", "earthquake")], "meets"),
        ([rated(2019, "C"), rated(2024, "B")], "meets"),
    ],
)
def test_a_rating_of_c_under_live_load_stands_until_it_is_rated_again(inspections, status):
    assert strong(inspections=inspections).status == status


def test_a_loss_under_a_mistyped_year_is_not_passed_over():
    found = {"date": 2028, "measurements": [{"kind": "steel-loss", "value": 40}]}
    result = strong(inspections=[found])
    assert (result.status, "found-in-the-future" in codes(result.verdict)) == ("unknown", True)


def test_spans_that_are_counted_and_not_described_are_not_sound():
    assert strong(span_count=1).status == "meets"
    result = strong(span_count=3)
    assert (result.status, "spans-not-described" in codes(result.verdict)) == ("unknown", True)


def test_strengthening_on_record_that_is_not_counted_says_why():
    done = [{"kind": "cfrp", "year": 2016, "plies": 2}]
    result = assess(m_data() | {"scenarios": [], "repairs": done}, 2026, samples=64)
    assert "strengthening-lapses" in codes(result.warnings)


@pytest.mark.parametrize("live", [615, 620, 626])
def test_an_advised_factor_on_the_load_is_rounded_down(live):
    data = m_data() | {"scenarios": []}
    data["spans"][0]["checks"][0] |= {"dead_moment_knm": 605, "live_moment_knm": live}
    result = assess(data, 2026, samples=64)
    factor = math.floor(100 * result.weight_limit.minimum.factor) / 100
    assert any(f"{factor:.2f} times" in str(advice) for advice in result.recommendation)
