"""Strengthening, replacement, costs and dominance, on the invented bridges in `data/advice`."""

import math

import pytest

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.model.structure.bonded_sheet import BondedSheet
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action
from tests.support import assess, beta, case_data, refusal, slab_with_moments

DISCOUNT = 1 / 1.04


def advice_case(name):
    return case_data(name, "advice")


def test_two_plies_peel_at_856():
    assert BondedSheet(2 * 0.167, 245_000, 0.5).peeling_mpa == pytest.approx(856, abs=0.5)


def gain(data, year, **work):
    """What a repair of 2026 adds to the mean capacity of the first check."""
    plan = (Action(year=2026, **work),)
    prepared = PreparedBridge.of(parse_bridge(data), Options(today=2026, samples=64))
    forecast = prepared.forecast([((), year), (plan, year)], lambda share: None)
    return forecast.mean_capacity(plan, year, 0) - forecast.mean_capacity((), year, 0)


def test_a_sheet_adds_its_peeling_force_times_its_lever_until_its_life_is_over():
    slab = slab_with_moments() | {"site": {}}
    steel, sheet = 10 * math.pi * 6.5**2 * 345, 1000 * 0.334 * 856.5
    # The concrete is short of crushing when the sheet peels, so the lever is a little shorter.
    plastic = (sheet * 300 + steel * 230 - (steel + sheet) ** 2 / 2 / 0.85 / 24e3) / 1e6
    plastic -= (steel * 230 - steel**2 / 2 / 0.85 / 24e3) / 1e6
    assert 0.85 * plastic < gain(slab, 2055, kind="cfrp", plies=2) < 1.02 * plastic
    assert gain(slab, 2056, kind="cfrp", plies=2) == 0
    assert refusal(beta, slab, 2026, [{"kind": "patch", "year": 2026, "plies": 2}])


def test_a_sheet_adds_nothing_in_shear_and_is_priced_by_the_ply():
    data = advice_case("replace-same-design")
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.1, "mode": "shear"}]
    assert gain(data, 2026, kind="cfrp") == 0
    work = {"kind": "cfrp", "year": 2026, "plies": 3, "girders": ["G1"]}
    (option,) = assess(data | {"scenarios": [{"name": "a", "actions": [work]}]}, 2026).scenarios
    assert option.estimate.direct == pytest.approx(0.4 * 10 * 3 * 40_000)


def test_strengthening_ceases_to_count_when_30_percent_of_the_steel_is_gone():
    data = advice_case("ext-tendons-rotten-rc")
    assert gain(data, 2026, kind="external-tendons") == 0
    data["inspections"][0]["measurements"] = [{"kind": "steel-loss", "value": 20}]
    data["site"]["coast_distance_km"] = 30
    nothing, strengthened = assess(data, 2026, 2070, samples=256).scenarios
    years = zip(nothing.beta, strengthened.beta, nothing.curves.mass_loss_pct, strict=True)
    counts = {(new > old, lost < 30) for old, new, lost in years if abs(lost - 30) > 1}
    assert counts == {(True, True), (False, False)}


@pytest.mark.parametrize("coast_km", [20, 0])
def test_a_replacement_keeps_its_target_through_the_horizon(coast_km):
    data = advice_case("replace-same-design")
    data["site"]["coast_distance_km"] = coast_km
    result = assess(data, 2026, 2110, samples=64)
    assert result.today.beta < 4.3 <= min(result.scenarios[0].beta)


def test_a_new_bridge_has_a_residual_value_and_a_superseded_dose_has_none():
    doses, replacement = assess(advice_case("m-lcc"), 2026, 2055, samples=32).scenarios
    dose, deck = 84 * 220_000, 22.3 * 6.84 * 700_000
    assert doses.cost == pytest.approx(
        (dose + 1.5e6) * (DISCOUNT**4 + DISCOUNT**19) - dose * 19 / 30 * DISCOUNT**30, abs=1
    )
    assert replacement.cost == pytest.approx(
        (deck + 1.5e6) * DISCOUNT**14 - deck * 0.84 * DISCOUNT**30, abs=1
    )


def test_only_the_girders_that_are_treated_again_lose_their_residual_value():
    data = advice_case("m-lcc") | {"parameters": {"cost": {"overhead_share": 0.5}}}
    data["scenarios"][0]["actions"][1]["girders"] = ["G6"]
    found = assess(data, 2026, 2055, samples=32).to_dict()["scenarios"][0]["estimate"]
    girder = 14 * 220_000
    assert [(line["quantity"], line["where"]) for line in found["lines"]] == [
        (84, "the whole bridge"),
        (14, "girder G6"),
    ]
    assert (found["overheads"], found["first_cost"]) == (3.5 * girder, 9 * girder + 1.5e6)
    left = 1.5 * girder * (5 * 4 / 30 + 19 / 30)
    assert found["present_residual"] == pytest.approx(left * DISCOUNT**30)


def test_a_free_load_limit_dominates_nothing_and_a_what_if_takes_no_part():
    data = advice_case("m-dominated")
    data["scenarios"] += [
        {"name": "past", "actions": [{"kind": "regrout", "year": 2025, "girders": ["G6"]}]},
        {"name": "dearer", "actions": [{"kind": k, "year": 2027} for k in ("regrout", "coating")]},
    ]
    found = assess(data, 2026, 2036, samples=128).scenarios
    assert [s.name for s in found if s.dominated] == ["dearer"]
