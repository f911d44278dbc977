"""What drawings and tables say of the records."""

import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parsing import parse
from bridgeapp.records.span import Span
from bridgeapp.report.content.cross_sections import section_drawing
from bridgeapp.report.content.particulars import span_table
from bridgeapp.report.content.plan_and_elevation import plan_sketch
from bridgeapp.report.document.blocks import Table
from bridgeapp.report.inspection import inspection_report

SPAN = {"kind": "rc-girder", "length_m": 12, "girders": 4, "girder_spacing_m": 2}


def test_the_left_footway_is_on_g1s_side_and_the_whole_deck_is_centred():
    span = parse(Span, SPAN | {"carriageway_m": 5, "footway_left_m": 2, "footway_right_m": 1})
    across = [sorted({y for _, y in stroke.points}) for stroke in plan_sketch(span).strokes]
    assert across[:6] == [[-1, 7], [-1, 1], [6, 7], [1], [6], [0]]


@pytest.mark.parametrize(("position", "count"), [(0.25, 0), (0.5, 3), (0.75, 0)])
def test_a_section_shows_only_the_bars_that_reach_it(position, count):
    row = {"diameter_mm": 25, "count": 3, "depth_mm": 900, "from_m": 4}
    span = parse(Span, SPAN | {"outline_mm": [[0, 400], [1000, 400]], "bars": [row]})
    assert len(section_drawing(span, position).bars) == count


def test_choices_are_given_in_words():
    span = SPAN | {"concrete": {"cement": "slag"}, "bars": [{"diameter_mm": 25, "from_m": 2.5}]}
    rows = span_table(parse_bridge({"id": "b", "spans": [span]}), 0).rows
    values = {row[0]: row[1] for row in rows}
    assert values["Cement"] == "blast-furnace slag"
    assert values["Bars"].endswith("from 2.5 m from each support")


def test_an_inspection_record_lists_its_surveys(data):
    survey = {"girder": "G2", "side": "end", "tendon": "C1", "method": "x-ray", "result": "suspect"}
    data["inspections"][0]["duct_surveys"] = [survey]
    bridge = parse_bridge(data)
    report = inspection_report(bridge, bridge.inspections[0], [], lambda image: None, "2026")
    rows = [row for block in report.blocks if isinstance(block, Table) for row in block.rows]
    assert ["G2", "end", "C1", "X-ray", "suspect"] in [list(row[-5:]) for row in rows]
