import pytest

from bridgeapp.records.assumed import confirmed, has_assumed, is_assumed, marked, marked_whole
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.services.editing import edited, span_removed
from bridgeapp.services.typed_input import typed_number, typed_points
from tests.invented_spans import invented_span, span_added
from tests.support import refusal


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("１２．５", 12.5),
        ("1,450", 1450),
        ("−3", -3),
        (" ", None),
        ("1e3", 1000),
        ("22,3", "22,3"),
        ("0,030", "0,030"),
    ],
)
def test_a_decimal_comma_is_never_read_as_thousands(text, value):
    assert typed_number(text) == value


def test_points():
    assert typed_points("0, 300；5.5 880;") == [[0, 300], [5.5, 880]]


def test_confirming_one_value_leaves_its_neighbours_assumed(data):
    bridge = span_added(parse_bridge(data), parse_bridge(data).spans[0])
    count = ("spans", 0, "cross_beams", "count")
    bridge = edited(bridge, {("assumed",): marked(bridge, count, False)})
    assert not is_assumed(bridge, count)
    assert is_assumed(bridge, ("spans", 0, "cross_beams", "inertia_m4"))
    assert is_assumed(bridge, ("spans", 1, "cross_beams", "count"))
    assert not is_assumed(bridge, ("spans", 0, "length_m"))


def test_marks_stay_on_their_values_when_an_item_is_removed(data):
    bridge = parse_bridge(data | {"assumed": ["scenarios.2", "scenarios.3.name"]})
    assert edited(bridge, {("scenarios", 1): None}).assumed == ("scenarios.2.name",)


def test_findings_move_with_their_span_and_keep_it_from_being_removed(data):
    bridge = span_added(parse_bridge(data), parse_bridge(data).spans[0])
    assert refusal(span_removed, bridge, 0).code == "span-in-use"
    moved = edited(bridge, {("inspections", 0, "drillings", n, "span"): 2 for n in range(7)})
    assert {d.span for d in span_removed(moved, 0).inspections[0].drillings} == {1}


def test_confirming_a_span_leaves_the_others_assumed(data):
    bridge = span_added(parse_bridge(data), invented_span("rc-slab"))
    bridge = edited(bridge, {("assumed",): [*bridge.assumed, "spans.2.bars.1"]})
    after = edited(bridge, {("assumed",): confirmed(bridge, ("spans", 1))})
    for path in (("length_m",), ("outline_mm",), ("concrete", "cover_mm"), ("bars", 0)):
        assert is_assumed(bridge, ("spans", 1, *path))
        assert not is_assumed(after, ("spans", 1, *path))
    assert is_assumed(after, ("spans", 0, "outline_mm"))
    assert is_assumed(after, ("year_built",))


def test_measurements_move_with_their_span():
    seen = {"measurements": [{"kind": "cover", "value": 40, "span": 2}]}
    bridge = parse_bridge({"id": "b", "spans": [{"kind": "rc-slab"}] * 2, "inspections": [seen]})
    assert span_removed(bridge, 0).inspections[0].measurements[0].span == 1
    assert refusal(span_removed, bridge, 1).code == "span-in-use"


def test_a_row_is_assumed_if_any_of_its_values_is_and_is_confirmed_whole(data):
    row = ("spans", 0, "tendons", 1)
    bridge = parse_bridge(data | {"assumed": ["spans.tendons.anchorage"]})
    assert has_assumed(bridge, row)
    bridge = edited(bridge, {("assumed",): marked_whole(bridge, row, False)})
    assert (has_assumed(bridge, row), has_assumed(bridge, (*row[:3], 0))) == (False, True)


def test_a_photo_stays_tied_to_its_finding_when_spans_are_added(data):
    data["inspections"][0]["photos"] = [{"image": "0" * 64, "finding": "G6 end C1"}]
    (inspection,) = span_added(parse_bridge(data), invented_span("pc-girder")).inspections
    assert inspection.photos[0].finding == inspection.finding_names()[0] == "1/G6 end C1"


def test_a_note_alone_leaves_a_default_assumed(data):
    bridge = parse_bridge(data | {"parameters": {"cost": {"access_yen": {"note": "ask"}}}})
    assert Parameters(bridge.parameters)["cost.access_yen"].basis == "assumed"


@pytest.fixture
def surveyed(data):
    survey = {"girder": "G6", "side": "end", "tendon": "C1", "method": "x-ray", "result": "void"}
    photo = {"image": "0" * 64, "finding": "G6 end C1 x-ray"}
    data["inspections"][0] |= {"duct_surveys": [survey], "photos": [photo]}
    return parse_bridge(data)


def test_a_survey_keeps_its_span_and_moves_with_it(surveyed):
    bridge = span_added(
        edited(surveyed, {("inspections", 0, "drillings"): None}), surveyed.spans[0]
    )
    assert bridge.inspections[0].photos[0].finding == "1/G6 end C1 x-ray"
    assert refusal(span_removed, bridge, 0).code == "span-in-use"
    moved = edited(bridge, {("inspections", 0, "duct_surveys", 0, "span"): 2})
    assert span_removed(moved, 0).inspections[0].duct_surveys[0].span == 1


def test_findings_and_photos_follow_a_renamed_tendon_of_their_own_span(surveyed):
    bridge = span_added(surveyed, surveyed.spans[0])
    elsewhere = edited(bridge, {("spans", 1, "tendons", 0, "name"): "N1"})
    assert elsewhere.inspections == bridge.inspections
    (seen,) = edited(bridge, {("spans", 0, "tendons", 0, "name"): "N1"}).inspections
    assert (seen.drillings[0].tendon, seen.duct_surveys[0].tendon) == ("N1", "N1")
    assert seen.photos[0].finding == "1/G6 end N1 x-ray"
    assert refusal(edited, bridge, {("spans", 0, "tendons", 0, "name"): "C2"}).code == "repeated"
