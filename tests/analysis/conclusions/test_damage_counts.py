"""Damage that was seen always counts, and a structure that could not stand never passes."""

import pytest

from tests.support import assess, beta, case_data, codes, drillings, m_data


def today(data, **options):
    return assess(case_data(data) if isinstance(data, str) else data, 2026, **options)


def test_holes_that_meet_grout_later_heal_nothing():
    assert today("m-later-milder").today.beta == pytest.approx(0.5, abs=0.1)


def test_an_inhibitor_under_which_wires_broke_is_a_plain_regrouting():
    result = today("m-inhibitor-failed")
    assert result.today.beta == pytest.approx(1.5, abs=0.1)
    assert "inhibitor-failed" in codes(result.warnings)


def test_an_inhibitor_saves_no_wire_of_a_span_in_which_some_had_broken():
    result = today("m-broken-inhibitor")
    assert (result.status, "past-saving" in codes(result.warnings)) == ("below-minimum", True)
    data = m_data()
    drillings(data).append({"girder": "G1", "side": "end", "tendon": "C1", "broken_wires": 1})
    for kind in ("regrout", "regrout-inhibitor"):
        assert beta(data, 2015, [{"kind": kind, "year": 2015, "girders": ["G6"]}], samples=256) < 3


def test_a_dose_before_the_first_broken_wire_still_holds_on_other_girders():
    data = m_data() | {"repairs": [{"kind": "regrout-inhibitor", "year": 2015}], "scenarios": []}
    before = assess(data, 2018, samples=256).checks[0].today.beta
    hole = {"girder": "G1", "side": "end", "tendon": "C1", "grout": "full", "broken_wires": 1}
    data["inspections"].append({"date": 2017, "drillings": [hole]})
    assert assess(data, 2018, samples=256).checks[0].today.beta == pytest.approx(before)


def test_finding_broken_wires_lowers_beta_and_is_named_first():
    result = today("m-redrill-broken")
    assert result.today.beta < today(m_data()).today.beta < 0.6
    assert str(result.verdict[1]).startswith("Worst found: broken wires, 2 in all (G6 C2, end side")


def test_a_higher_level_found_late_is_no_better_than_the_lower_one_grown():
    data = m_data()
    data["inspections"][0]["date"] = 1990
    before = today(data, samples=512).today.beta
    higher = {"I": "II", "II": "III", "III": "IV"}
    holes = [
        hole | {"level": higher[hole["level"]]}
        for hole in drillings(data)
        if hole["level"] in higher
    ]
    data["inspections"].append({"date": 2026, "drillings": holes})
    assert today(data, samples=512).today.beta <= before + 0.01


def test_a_long_void_reaches_midspan_whether_or_not_that_is_listed():
    data = case_data("m-void-11000")
    listed = today(data)
    assert listed.checks[0].today.beta == pytest.approx(-0.6, abs=0.1)
    del data["spans"][0]["checks"][0]
    first = data["spans"][0]["tendons"][0]["profile"][0][0]
    assert {check.position: check.side for check in today(data).checks} == {
        0.75: "end",
        0.5: "end",
        round(1 - (first + 11 + 1) / 22.3, 4): "end",
    }
    assert today(data).today.beta == listed.today.beta


def test_a_section_that_both_sides_reach_takes_each_tendons_worse_side():
    whole = case_data("m-void-11000")
    split = case_data("m-void-11000")
    for hole in list(drillings(split)):
        drillings(split).append(hole | {"side": "start"})
        mild = drillings(split)[-1] if hole["tendon"] in ("C1", "C2") else hole
        mild |= {"level": "sound", "rust_chloride_mg_l": "N.D."}
    betas = [today(data, samples=512).checks[0].today.beta for data in (whole, split)]
    assert betas[1] == pytest.approx(betas[0], abs=1e-9)


def test_listed_checks_never_hide_a_finding():
    data = m_data()
    expected = today(data, samples=256).today.beta
    data["spans"][0]["checks"] = [{"girder": "G1", "position": 0.5}]
    assert today(data, samples=256).today.beta == expected


def test_a_finding_that_given_moments_cannot_reach_is_said_and_never_passes():
    data = m_data()
    given = {"girder": "G1", "position": 0.5, "dead_moment_knm": 1000, "live_moment_knm": 800}
    data["spans"][0] |= {"checks": [given], "carriageway_m": None}
    result = today(data, samples=256)
    assert (result.today.beta > 4.3, result.status) == (True, "unknown")
    assert "findings-unchecked" in codes(result.verdict)


def test_sound_end_anchorages_say_nothing_of_those_on_top():
    assert today("m-only-end-anchored-drilled").today.beta < 3.5


def test_pits_beyond_the_table_are_flagged_and_never_pass():
    data = case_data("m-pit-2mm")
    assert "pits-beyond-table" in codes(today(data, samples=256).verdict)
    data |= {"repairs": [{"kind": "regrout-inhibitor", "year": 2015}]}
    result = assess(data, 2015, samples=256)
    assert (result.today.beta > 4.3, result.status) == (True, "unknown")


def test_lost_prestress_lowers_the_resistance_and_never_looks_safer():
    def result(*values):
        data = m_data()
        data["inspections"][0]["measurements"] = [{"kind": "prestress", "value": v} for v in values]
        return assess(data, samples=512)

    designed, lost, higher = result(), result(500, 700), result(1100)
    assert lost.checks[0].sound_resistance < designed.checks[0].sound_resistance
    assert lost.today.beta <= designed.today.beta + 0.01
    assert higher.today.beta < designed.today.beta - 0.2
    assert "assumed-prestress" in codes(lost.assumptions)


@pytest.mark.parametrize(
    ("repair", "status"),
    [
        (None, "unknown"),
        ({"kind": "patch", "year": 2022}, "unknown"),
        ({"kind": "load-limit", "year": 2022, "factor": 0.5}, "unknown"),
        ({"kind": "other", "year": 2022}, "unknown"),
        ({"kind": "replace", "year": 2019}, "unknown"),
        ({"kind": "replace", "year": 2030}, "unknown"),
        ({"kind": "replace", "year": 2022, "girders": ["G1"]}, "unknown"),
        ({"kind": "replace", "year": 2022}, "meets"),
        ({"kind": "patch", "year": 2022, "whole_surface": True}, "meets"),
    ],
)
def test_a_bad_grade_stands_until_what_was_graded_is_repaired(repair, status):
    data = case_data("grade-iv-meets") | {"repairs": [repair] if repair else []}
    data["inspections"][0]["date"] = "2020-06-01"
    result = today(data)
    assert (result.status, "grade-not-counted" in codes(result.verdict)) == (
        status,
        status != "meets",
    )


@pytest.mark.parametrize(
    ("inspections", "status"),
    [
        ([{"date": 2026, "grade": "IV"}], "unknown"),
        ([{"grade": "Poor"}], "unknown"),
        ([{"date": 2020, "grade": "4"}, {"date": 2025}], "unknown"),
        ([{"date": 2020, "grade": "III"}, {"date": 2025, "grade": "II"}], "meets"),
        ([{"date": 2025, "grade": "III"}, {"date": "2025-05", "grade": "I"}], "unknown"),
        ([{"date": 2025, "grade": "II", "members": [{"member": "G1", "grade": "III"}]}], "unknown"),
    ],
)
def test_the_latest_grade_of_the_bridge_or_of_any_member_counts(inspections, status):
    assert today(case_data("grade-iv-meets") | {"inspections": inspections}).status == status


def sound_bridge(**of_span):
    data = case_data("grade-iv-meets") | {"inspections": []}
    data["spans"][0] |= of_span
    return data


def given(**changes):
    moments = {"dead_moment_knm": 700, "live_moment_knm": 200, "mode": "flexure"}
    return [{"girder": "G1", "position": 0.5} | moments | changes]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (case_data("crushed-by-prestress"), "refused"),
        (case_data("continuous-support-not-hogging"), "refused"),
        (sound_bridge(girder_spacing_m=1.0, carriageway_m=3), "flange-too-wide"),
        (sound_bridge() | {"width_m": 4}, "span-too-wide"),
        (sound_bridge() | {"length_m": 10}, "span-too-long"),
        (sound_bridge(checks=given(outdated=True)), "moments-outdated"),
        (sound_bridge(checks=given(), length_m=30), "moment-under-own-weight"),
        (
            sound_bridge() | {"spans": [*sound_bridge()["spans"], {"kind": "rc-slab"}]},
            "spans-left-out",
        ),
    ],
)
def test_a_structure_that_could_not_stand_loads_but_never_passes(data, code):
    result = today(data)
    assert (result.status, code in codes(result.verdict)) == ("unknown", True)
    assert today(sound_bridge(checks=given())).status == "meets"


@pytest.mark.parametrize("hogging", [True, False])
def test_a_check_beside_an_inner_support_is_assessed_once_hogging_is_stated(hogging):
    data = case_data("continuous-support-not-hogging")
    assert today(data).not_assessed[0].reason.field == "spans.1.checks.1.hogging"
    data["spans"][0]["checks"][0]["hogging"] = hogging
    assert len(today(data).checks) == 1


@pytest.mark.parametrize(("diameter", "is_doubted"), [(12.4, True), (10.88, False)])
def test_a_strand_in_a_duct_is_not_silently_taken_as_a_solid_wire(data, diameter, is_doubted):
    span = data["spans"][0]
    span["prestressing"] |= {"wires": 3, "wire_diameter_mm": diameter}
    span["checks"][0]["position"] = 0.5
    result = assess(data | {"inspections": [], "scenarios": []}, samples=64)
    assert ("strand-as-wire" in codes(result.verdict)) == is_doubted
    assert not (is_doubted and result.status == "meets")
