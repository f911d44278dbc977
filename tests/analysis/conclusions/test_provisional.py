"""The verdict where the amount of steel is assumed. Every bridge here is invented."""

import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.report.content.tables import checks_table
from bridgeapp.report.content.verdict import verdict_block
from bridgeapp.services.editing import span_copied
from bridgeapp.services.span_design import edited_and_redesigned, span_designed, with_confirmed
from tests.invented_spans import invented_span, span_added
from tests.support import assess, codes, steel_confirmed

WORKS = {
    "advice-restrict",
    "advice-repair",
    "advice-act-by",
    "advice-option",
    "advice-no-option",
    "advice-none-studied",
}


def girders(year, bridge_class, **more):
    data = {
        "id": "1",
        "structure_type": "RCT桁",
        "length_m": 12.4,
        "width_m": 5,
        "year_built": year,
    }
    data |= {"bridge_class": bridge_class, "site": {"coast_distance_km": 50, "deicing_salt": False}}
    return span_designed(parse_bridge(data | more)).bridge


def assessed(bridge):
    return assess(bridge.plain(), 2026, samples=256)


def test_a_high_provisional_beta_meets_nothing_until_the_structure_is_confirmed():
    bridge = girders(2000, 1)
    result = assessed(bridge)
    assert result.today.beta > 4.3
    assert (result.status, result.provisional, result.summary.provisional) == (
        "unknown",
        True,
        True,
    )
    assert result.to_dict()["provisional"] is True
    assert "β ≈ " in str(result.verdict[0])
    assert verdict_block(result).label == "≈ Provisional"
    assert all(row[-1].startswith("≈ ") for row in checks_table(result).rows)
    assert codes(result.recommendation) == ["advice-confirm-steel"]
    assert "the number of bars" in str(result.recommendation[0])
    firm = assessed(with_confirmed(bridge, [("spans", 0)]))
    assert (firm.status, firm.provisional, firm.today.beta) == ("meets", False, result.today.beta)


def test_the_value_that_matters_most_is_one_that_is_still_assumed():
    bridge = with_confirmed(girders(2000, 1), [("spans", 0, "bars", 0, "count")])
    assert "diameter" in str(assessed(bridge).recommendation[0])


def test_a_low_provisional_beta_orders_a_survey_and_no_works():
    result = assessed(girders(1960, 2, width_m=7))
    assert (result.today.beta < 2.3, result.status) == (True, "unknown")
    assert codes(result.recommendation) == ["advice-survey-soon", "advice-confirm-steel"]
    assert result.summary.action_year is None


def test_found_damage_under_the_minimum_calls_for_an_urgent_survey_and_a_restriction():
    lost = [{"date": "2026", "measurements": [{"kind": "steel-loss", "value": 40}]}]
    assert assessed(girders(2000, 1)).today.beta > 2.3
    result = assessed(girders(2000, 1, inspections=lost))
    assert (result.status, result.provisional) == ("below-minimum", True)
    assert result.recommendation[0].code == "advice-urgent-survey"
    assert WORKS.isdisjoint(codes(result.recommendation))


def test_a_weak_span_with_known_steel_still_calls_for_works_beside_an_estimated_one():
    bridge = steel_confirmed(span_copied(girders(1960, 2, width_m=7), 0), 1)
    result = assessed(bridge)
    assert result.status == "below-minimum"
    assert {"advice-restrict", "advice-confirm-steel"} <= set(codes(result.recommendation))


@pytest.mark.parametrize("kind", ["rc-slab", "pc-box"])
def test_assumed_steel_is_provisional(kind):
    bridge = span_added(parse_bridge({"id": "1", "year_built": 2000}), invented_span(kind))
    assert assessed(bridge).provisional


def test_assumed_profiles_alone_leave_beta_firm(data):
    assert not assess(data, samples=256).provisional


def test_known_steel_in_an_estimated_depth_is_firm_but_meets_nothing():
    bridge = with_confirmed(steel_confirmed(girders(2000, 1), 0), [("spans", 0, "length_m")])
    result = assessed(bridge)
    assert (result.provisional, result.status) == (False, "unknown")
    assert "depth-unconfirmed" in codes(result.verdict)
    measured = edited_and_redesigned(bridge, {("spans", 0, "measured_depth_mm"): 1000}).bridge
    assert assessed(measured).status == "meets"
