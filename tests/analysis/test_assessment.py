import copy
import json

import pytest

import bridgeapp
from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.beta_format import beta_text
from bridgeapp.analysis.years import years_of
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from tests.support import M_BRIDGE, PIER_SLAB, assess, beta, codes, drillings, refusal

REGROUT = {"kind": "regrout", "year": 2015}


def reasons(result):
    return [item.reason.code for item in result.not_assessed]


def test_the_verdict_gives_both_dates_the_repairs_and_what_is_left_out(data):
    result = assess(data, today=2026)
    assert str(result.verdict[0]) == (
        "G6, end quarter point: β = 1.1 at the inspection of 2015 and β = 0.5 today (2026), "
        "below the target of 4.3 and the minimum of 2.3."
    )
    text = result.to_dict()["verdict"]
    assert "β = 2.7 and β = 7.6" in text
    assert "only if fracture really stops" in text
    assert text.endswith("1 of 18 sections assessed; shear not assessed.")
    assert (result.status, result.action_year) == ("below-minimum", 2015)
    assert [s.what_if for s in result.scenarios] == [False, True, True, True]
    assert {"thin-calibration", "open-voids", "what-if"} <= set(codes(result.warnings))


@pytest.mark.parametrize(
    ("value", "text"), [(4.27, "4.27"), (4.2996, "4.2996"), (4.31, "4.3"), (-0.04, "0.0")]
)
def test_rounding_never_carries_beta_across_a_line(value, text):
    assert beta_text(value, 4.3) == text


def test_given_moments_need_no_deck_and_a_sound_section_has_the_closed_form(data):
    span = data["spans"][0]
    for key in ("cross_beams", "torsion_m4", "carriageway_m", "pavement_mm"):
        del span[key]
    span["checks"] = [
        {"girder": "G2", "position": 0.5, "dead_moment_knm": 1200, "live_moment_knm": 900}
    ]
    result = assess(data)
    mean = 1.07 * result.checks[0].sound_resistance
    exact = (mean - 2100) / ((0.068 * mean) ** 2 + (0.166 * 900) ** 2) ** 0.5
    assert (result.today.beta, result.today.beta_moment) == pytest.approx((exact, exact))
    assert (result.status, assess(data | {"inspections": []}).status) == ("unknown", "meets")
    assert "no section is assessed, and β may be lower there: G6 (end side)" in str(
        result.verdict[2]
    )
    assert "assumed-grouted-middle" in codes(result.assumptions)


def test_one_void_costs_thirty_percent_but_not_before_its_tendon_starts(data):
    for drilling in drillings(data):
        drilling.update(level="sound", void_mm=0, rust_chloride_mg_l="N.D.")
    drillings(data)[0]["void_mm"] = 100
    for position, ratio in ((0.75, 0.7), (0.9, 1.0)):
        data["spans"][0]["checks"][0]["position"] = position
        check = assess(data).checks[0]
        assert check.resistance_mean == [pytest.approx(1.07 * ratio * check.sound_resistance)]


def test_between_the_quarter_points_ducts_count_as_grouted_unless_a_side_is_named(data):
    check = data["spans"][0]["checks"][0]
    check["position"] = 0.7
    grouted = assess(data)
    check["side"] = "end"
    named = assess(data)
    assert "between-quarter-points" in set(codes(grouted.warnings)) - set(codes(named.warnings))
    assert named.checks[0].today.beta < 2 < 7 < grouted.checks[0].today.beta


def test_undrilled_ducts_say_drill_first_and_show_the_worst_case(data):
    data["spans"][0]["checks"][0]["position"] = 0.25
    result = assess(data | {"scenarios": [], "inspections": []})
    assert "drill-first" in codes(result.verdict)
    assert result.sensitivity.every_unknown_duct_void < result.today.beta
    assert [scenario.name for scenario in result.scenarios] == ["Do nothing"]


@pytest.mark.parametrize(
    "key", ["pavement_mm", "cross_beams", "outline_mm", "prestressing", "length_m"]
)
def test_missing_data_is_named_and_never_filled_in(data, key):
    del data["spans"][0][key]
    result = assess(data)
    assert (result.method, result.status, result.scenarios[0].beta) == ("none", "unknown", [None])
    assert any(f"spans.1.{key}" in str(item.reason) for item in result.not_assessed)


def test_a_span_that_cannot_be_assessed_is_in_the_verdict(data):
    data["spans"].append({"kind": "steel"})
    for drilling in drillings(data):
        drilling["span"] = 1
    result = assess(data)
    assert str(result.verdict[0]).startswith("Span 1, G6")
    assert "Not assessed at all: Span 2." in map(str, result.verdict)


def test_box_and_continuous_girders_are_never_given_a_simple_span_s_moments(data):
    data["spans"][0]["continuous"] = True
    assert "needs-given-moments" in reasons(assess(data))
    data["spans"][0]["checks"][0] |= {"side": "end", "dead_moment_knm": 605, "live_moment_knm": 624}
    assert assess(data).today.beta == pytest.approx(1.09, abs=0.05)


def test_a_support_is_not_assessed(data):
    data["spans"][0]["checks"][0]["position"] = 1.0
    assert "no-sagging" in reasons(assess(data))


def test_live_loads_rank_as_the_code_has_them_and_short_spans_take_the_axle(data):
    def live(**changes):
        changed = copy.deepcopy(data)
        changed["spans"][0] |= changes | {"checks": [{"girder": "G1", "position": 0.5}]}
        return assess(changed | {"inspections": []}).checks[0].live

    assert live(live_load="TL-20") < live(live_load="A") < live(live_load="B")
    alone = {"girders": 1, "length_m": 8, "carriageway_m": 3}
    assert live(**alone) == pytest.approx(200 * 8 / 4 * (1 + 20 / 58) * (8 / 32 + 7 / 8))


def test_an_action_reaches_only_its_girders_and_work_done_counts_in_every_scenario(data):
    unrepaired, repaired = beta(data), beta(data, actions=[REGROUT])
    assert beta(data, actions=[REGROUT | {"girders": ["G5"]}]) == unrepaired
    assert beta(data, actions=[REGROUT | {"girders": ["G6"], "spans": [1]}]) == repaired
    assert beta(data | {"repairs": [REGROUT]}) == repaired > unrepaired + 1


def test_a_void_found_after_regrouting_cancels_that_repair(data):
    result = assess(data | {"repairs": [REGROUT | {"year": 2010}]})
    assert result.today.beta == beta(data)
    assert "void-after-repair" in codes(result.warnings)


def test_wires_seen_broken_are_gone_whatever_the_repair(data):
    inhibitor = [{"kind": "regrout-inhibitor", "year": 2015}]
    whole = beta(data, actions=inhibitor)
    drillings(data)[3]["broken_wires"] = 12
    assert beta(data, actions=inhibitor) < whole - 0.5


def test_costs_by_hand(data):
    costs = [scenario.cost for scenario in assess(data, 2015, 2029).scenarios]
    inhibitor = 84 * 220e3
    assert costs[:2] == [0, 84 * 150e3 + 1.5e6]
    assert costs[2] == pytest.approx(inhibitor + 1.5e6 - inhibitor / 2 / 1.04**15, abs=1)
    assert costs[3] == pytest.approx(
        (inhibitor + 1.5e6) / 1.04**5 - inhibitor * 2 / 3 / 1.04**15, abs=1
    )


def test_the_target_follows_the_consequence_and_is_assumed_high(data):
    low = assess(data | {"consequence": "low"})
    assert (low.target, list(low.scenarios[0].first_year_below)) == (3.1, ["4.3", "2.3", "3.1"])
    del data["consequence"]
    assert "assumed-consequence" in codes(assess(data).assumptions)


def test_overrides_act_keep_their_basis_and_are_questioned_if_unused(data):
    default = assess(data)
    data["parameters"] = {
        "loads": {
            "live_factor": {"distribution": "gumbel", "mean": 1.2, "sd": 0.3, "basis": "measured"}
        },
        "tendon": {"peak_fracture_scale_mpa": 3000},
    }
    result = assess(data)
    shown = next(p for p in result.to_dict()["parameters"] if p["name"] == "loads.live_factor")
    assert (shown["value"], shown["cov"], shown["basis"]) == (1.2, 0.25, "measured")
    assert result.today.beta < default.today.beta - 0.2
    assert result.run.input_digest != default.run.input_digest
    assert [w.field for w in result.warnings if w.code == "unused-override"] == [
        "parameters.tendon.peak_fracture_scale_mpa"
    ]


def test_years_default_to_the_hundred_from_the_latest_inspection_else_from_building(data):
    assert years_of(parse_bridge(data), Options()) == list(range(2015, 2115))
    assert years_of(parse_bridge(data | {"inspections": []}), Options())[0] == 1967
    for options, code in (
        ({"from_year": 1960}, "before-built"),
        ({"to_year": 2000}, "years-reversed"),
    ):
        assert refusal(years_of, parse_bridge(data), Options(**options)).code == code
    assert "back-extrapolated" in codes(assess(data, 2000, samples=256).warnings)


def test_progress_can_abandon_the_work(data):
    def stop(share):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        assess_bridge(parse_bridge(data), Options(seed=99), stop)


def test_the_public_python_interface():
    frame = bridgeapp.assess(bridgeapp.load(str(M_BRIDGE)), to_year=2016).to_frame()
    assert frame.shape == (14, 8)
    assert frame.loc[0, ["scenario", "year"]].tolist() == ["Do nothing", 2015]
    assert frame.beta[0] == pytest.approx(1.09, abs=0.05)
    json.dumps(bridgeapp.assess(bridgeapp.load(PIER_SLAB, "PIER")).to_dict(), allow_nan=False)
    assert refusal(bridgeapp.assess, bridgeapp.load(M_BRIDGE), samples=10**9).field == "samples"


def test_corrosion_in_a_tendon_that_starts_beyond_the_check_gets_a_check_of_its_own(data):
    data["spans"][0]["tendons"][0]["profile"] = [[6, 100], [11, 800]]
    reach_m = 6 + 1.45 + 1
    assert [check.position for check in assess(data).checks] == [0.75, round(1 - reach_m / 22.3, 4)]


def test_a_bridge_without_live_load_can_be_assessed(data):
    data["parameters"] = {"loads": {"p1_kn_m2": 0, "p2_kn_m2": 0}}
    assert assess(data).checks[0].live == 0
