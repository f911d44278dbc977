"""What drawings and tables say of the records."""

import pytest

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.studies.applicable import study_bridge
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.records.parsing import parse
from bridgeapp.records.span import Span
from bridgeapp.report.assessment import assessment_report
from bridgeapp.report.content.cross_sections import section_drawing
from bridgeapp.report.content.headline import like_rows_once
from bridgeapp.report.content.measures import open_option_blocks
from bridgeapp.report.content.particulars import span_table
from bridgeapp.report.content.plan_and_elevation import plan_sketch
from bridgeapp.report.content.rating import code_check_table
from bridgeapp.report.document.blocks import Photos, Picture, Table
from bridgeapp.report.inspection import inspection_report
from tests.support import assess, m_data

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


def values_of(span):
    table = span_table(parse_bridge({"id": "b", "spans": [span]}), 0)
    return {row[0]: row[1] for row in table.rows}


def test_a_girder_is_given_by_named_sizes():
    outline = [[0, 2000], [180, 2000], [260, 400], [1200, 400]]
    values = values_of(SPAN | {"outline_mm": outline, "torsion_m4": 0.01})
    sizes = ("Girder depth", "Flange width", "Flange thickness", "Haunch height", "Web thickness")
    assert [values[f"{name}, mm"] for name in sizes] == ["1200", "2000", "180", "80", "400"]
    assert not any("torsion" in title for title in values)


def test_a_slab_is_given_by_its_thickness_and_the_spacing_of_its_bars():
    bars = [{"diameter_mm": 22, "count": 10, "depth_mm": 400, "yield_mpa": 295}]
    strips = {"girders": 4, "girder_spacing_m": 1.25, "outline_mm": [[0, 1250], [450, 1250]]}
    assert values_of({"kind": "rc-slab", "bars": bars, **strips}) == {
        "Kind": "RC slab",
        "Slab thickness, mm": "450",
        "Bars": "φ22 every 125 mm at depth 400 mm, yield 295 N/mm²",
    }


def test_rows_that_differ_only_in_their_span_are_one():
    def row(span, value):
        return message("in-span", span=span, place=message("text", text="G1")), [value]

    rows = like_rows_once([row(3, "2.0"), row(1, "1.0"), row(2, "2.0")])
    assert rows == [["Span 2, 3, G1", "2.0"], ["Span 1, G1", "1.0"]]


def test_damage_cites_its_photo_by_the_number_that_the_report_gives_it():
    view, close = "a" * 64, "b" * 64
    inspection = {
        "date": "2026",
        "photos": [{"image": view, "use": "general-view"}, {"image": close, "caption": "Close"}],
        "damage": [{"member": "main-girder", "kind": "spalling", "photos": [close]}],
    }
    bridge, options = parse_bridge({"id": "b", "inspections": [inspection]}), Options()

    def pictures(photo):
        return Picture(b"", (1, 1), "")

    studied = assess_bridge(bridge, options), study_bridge(bridge, options)
    for report in (
        assessment_report(bridge, *studied, pictures, "2026"),
        inspection_report(bridge, bridge.inspections[0], [], pictures, "2026"),
    ):
        table = next(b for b in report.blocks if isinstance(b, Table) and b.note[:7] == "Extents")
        captions = [p.caption for b in report.blocks if isinstance(b, Photos) for p in b.items]
        assert captions[-1].startswith(f"Photo {table.rows[0][-1]}:") and "Close" in captions[-1]


def test_the_code_check_also_shows_the_section_that_is_weakest_when_sound():
    data = m_data()
    data["spans"][0]["checks"].append({"girder": "G6", "position": 0.5})
    result = assess(data, samples=64)
    damaged, midspan = (by_code.loads[0] for by_code in result.code_checks)
    assert damaged.deteriorated < midspan.deteriorated
    assert midspan.sound < damaged.sound
    places = [row[1] for row in code_check_table(result).rows[:2]]
    assert places == [str(check.place) for check in result.checks]


def test_an_inspections_summary_tells_what_the_drillings_found(data):
    data["inspections"][0]["drillings"][0]["broken_wires"] = 2
    bridge, ducts = parse_bridge(data), assess(data, samples=64).ducts
    report = inspection_report(bridge, bridge.inspections[0], ducts, lambda image: None, "2026")
    assert "Voids: 7. Corrosion: 5." in repr(report.summary)
    assert "Broken wires: 2" in repr(report.summary)


def test_a_weight_limit_without_a_price_is_not_shown_as_free(data):
    data["scenarios"] = [{"name": "a", "actions": [{"kind": "load-limit", "year": 2015}]}]
    table = next(b for b in open_option_blocks(assess(data, samples=64)) if isinstance(b, Table))
    assert list(table.rows[0][2:4]) == ["–", "–"]
