import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bridgeapp.messages import InputError
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.defaults import DEFAULTS
from bridgeapp.records.paths import undotted
from bridgeapp.services.editing import edited
from tests.support import m_data, refusal

BRIDGE = parse_bridge(m_data())
HOLE = "inspections.1.drillings.2"


@pytest.mark.parametrize(
    ("field", "value", "code"),
    [
        ("spans.1.length_m", -22.3, "too-small"),
        ("spans.1.length_m", math.nan, "not-a-number"),
        ("spans.1.length_m", math.inf, "not-a-number"),
        ("spans.1.length_m", "22.3 m", "not-a-number"),
        ("spans.1.length_m", True, "not-a-number"),
        ("spans.1.length_m", 22_300, "too-large"),
        ("spans.1.lenght_m", 22.3, "misspelt-key"),
        ("spans.1.concrete.strength", 40, "misspelt-key"),
        ("spans.1.zzz", 1, "unknown-key"),
        ("spans.1.girders", 10**9, "too-large"),
        ("spans.1.girders", 6.5, "not-whole"),
        ("spans.1.skew_deg", 0, "too-small"),
        ("spans.1.live_load", "C", "not-a-choice"),
        ("spans.1.carriageway_m", 40, "carriageway-too-wide"),
        ("spans.1.outline_mm", [[0, 900], [500, 900], [400, 200]], "outline-order"),
        ("spans.1.prestressing.stress_mpa", 1600, "prestress-too-high"),
        ("spans.1.tendons.3.profile", [[0, 100], [5, 1200]], "outside-section"),
        ("spans.1.tendons.3.profile", [[5, 100], [2, 800]], "profile-order"),
        ("spans.1.tendons.3.profile", [[15, 800]], "profile-past-midspan"),
        ("spans.1.checks.1.girder", "G7", "unknown-girder"),
        ("spans.1.checks.1.position", 1.5, "too-large"),
        ("inspections.1.date", "1960-05", "before-built"),
        ("inspections.1.date", "2015-02-30", "not-a-date"),
        ("inspections.1.date", None, "drillings-need-date"),
        (f"{HOLE}.girder", "G9", "unknown-girder"),
        (f"{HOLE}.girder", "left", "not-a-girder"),
        (f"{HOLE}.tendon", "C9", "unknown-tendon"),
        (f"{HOLE}.tendon", "C1", "repeated-drilling"),
        (f"{HOLE}.level", "V", "not-a-choice"),
        (f"{HOLE}.span", 2, "unknown-span"),
        (f"{HOLE}.broken_wires", 13, "too-many-broken"),
        (f"{HOLE}.duct_missed", True, "missed-with-findings"),
        (f"{HOLE}.rust_chloride_mg_l", "some", "not-a-concentration"),
        ("scenarios.2.name", "Do nothing", "repeated"),
        ("scenarios.2.actions.1.kind", "paint", "not-a-choice"),
        ("scenarios.2.actions.1.year", 1950, "before-built"),
        ("scenarios.2.actions.1.girders", ["G8"], "unknown-girder"),
        ("assumed.1", "year_biult", "unknown-assumed"),
        ("name", "a\0b", "control-character"),
        ("id", None, "missing"),
        ("parameters.tendon.fracture_scale", 1700, "misspelt-key"),
        ("parameters.tendon.fracture_scale_mpa", -1, "too-small"),
        ("parameters.tendon.fracture_scale_mpa", math.nan, "not-a-number"),
        ("parameters.tendon.fracture_criterion", "worst", "not-a-choice"),
        ("parameters.tendon.pits", 2.5, "not-whole"),
        ("parameters.tendon.wires_level_2", [1, 2], "not-a-mix"),
        ("parameters.steel.top_ratio", 0.6, "not-increasing"),
        ("parameters.loads.live_factor", {"sd": 0.1, "cov": 0.1}, "either-or"),
    ],
)
def test_the_error_names_the_field_and_the_cause(field, value, code):
    found = refusal(edited, BRIDGE, {undotted(field): value})
    assert (found.field, found.code) == (field, code)


SURVEY = {"girder": "G1", "side": "start", "tendon": "C1", "method": "x-ray", "result": "void"}


def surveyed(*surveys, bond="grouted", **inspection):
    data = m_data() | {"inspections": [{"date": 2015, "duct_surveys": list(surveys)} | inspection]}
    data["spans"][0]["tendons"][0]["bond"] = bond
    return data


@pytest.mark.parametrize(
    ("data", "field", "code"),
    [
        (surveyed(SURVEY | {"span": 2}), "duct_surveys.1.span", "unknown-span"),
        (surveyed(SURVEY | {"girder": "G9"}), "duct_surveys.1.girder", "unknown-girder"),
        (surveyed(SURVEY | {"tendon": "C9"}), "duct_surveys.1.tendon", "unknown-tendon"),
        (surveyed(SURVEY, date=None), "date", "surveys-need-date"),
        (surveyed(SURVEY, SURVEY | {"result": "full"}), "duct_surveys.2.tendon", "repeated-survey"),
        (surveyed(SURVEY, bond="pretensioned"), "duct_surveys.1.tendon", "surveyed-without-duct"),
        (surveyed(SURVEY, bond="unbonded"), "duct_surveys.1.tendon", "surveyed-without-duct"),
        (
            surveyed(
                bond="pretensioned", drillings=[{"girder": "G1", "side": "end", "tendon": "C1"}]
            ),
            "drillings.1.tendon",
            "drilled-strand",
        ),
        (
            surveyed(measurements=[{"kind": "cover", "value": 30, "crack": "other"}]),
            "measurements.1.crack",
            "not-a-crack",
        ),
    ],
)
def test_a_finding_that_cannot_have_been_made_is_refused(data, field, code):
    found = refusal(parse_bridge, data)
    assert (found.field, found.code) == (f"inspections.1.{field}", code)


def test_one_duct_may_be_surveyed_by_two_methods():
    bridge = parse_bridge(surveyed(SURVEY, SURVEY | {"method": "ultrasonic"}))
    assert len(bridge.inspections[0].duct_surveys) == 2


def test_bars_cannot_start_past_midspan(data):
    data["spans"][0]["bars"] = [{"diameter_mm": 25, "from_m": 11.2}]
    found = refusal(parse_bridge, data)
    assert (found.field, found.code) == ("spans.1.bars.1.from_m", "bars-past-midspan")


def test_only_pretensioned_strands_need_no_anchorage():
    data = surveyed(bond="pretensioned")
    del data["spans"][0]["tendons"][0]["anchorage"]
    assert parse_bridge(data).spans[0].tendons[0].is_pretensioned
    del data["spans"][0]["tendons"][1]["anchorage"]
    assert refusal(parse_bridge, data).field == "spans.1.tendons.2.anchorage"


def test_a_misspelt_key_suggests_the_right_one():
    for field, right in (
        ("year_biult", "year_built"),
        ("parameters.loads.live_factor.meen", "mean"),
    ):
        assert f"“{right}”" in str(refusal(edited, BRIDGE, {undotted(field): 1}))


def _paths(value, path=()):
    items = (
        value.items()
        if isinstance(value, dict)
        else enumerate(value)
        if isinstance(value, list)
        else ()
    )
    for key, item in items:
        yield (*path, key)
        yield from _paths(item, (*path, key))


anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5) | st.dates(),
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.sampled_from(["value", "sd", "x"]), inner)
    ),
    max_leaves=4,
)
fields = st.sampled_from(list(_paths(BRIDGE.plain()))) | st.sampled_from(
    [("parameters", *name.split(".")) for name in DEFAULTS]
)


@settings(max_examples=400)
@given(fields, anything)
def test_any_value_anywhere_is_stored_faithfully_or_refused_by_name(path, value):
    try:
        bridge = edited(BRIDGE, {path: value})
    except InputError as error:
        assert all(message.field and str(message) for message in error.messages)
    else:
        assert parse_bridge(bridge.plain()) == bridge


def test_every_default_lies_within_its_own_range():
    for name, default in DEFAULTS.items():
        edited(BRIDGE, {("parameters", *name.split(".")): default.value})
        assert default.basis != "source" or default.source, name
