"""Drilling sheets and chloride profiles."""

import json

import pytest
from python_calamine import CalamineWorkbook

import bridgeapp
from bridgeapp.exchange.bridge_file import bridge_file_text
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.exporting import export_from, write_field_sheet
from tests.exchange.formats.test_lists import remarks, workbook
from tests.support import DATA, M_BRIDGE, codes, refusal

PROFILE = DATA / "chloride-profile.csv"


@pytest.fixture
def undrilled(load, data):
    load(bridge_file_text(parse_bridge(data | {"inspections": []})), "m.toml")


@pytest.mark.parametrize("name", ["drillings.csv", "drillings-ja.csv"])
def test_the_example_sheets_give_the_findings_of_the_bridge_file(load, undrilled, data, name):
    assert load(DATA / name)[0]["M"] == parse_bridge(data)
    assert load(DATA / name)[1].tables[0].counts == {"unchanged": 7}


def test_a_row_with_a_fault_is_set_aside_whole(load, undrilled):
    bridges, outcome = load(
        "bridge,date,girder,side,tendon,level,void length (cm),weather\n"
        "M,2020,G1,end,C1,V,10,\nM,2020,G9,end,C1,I,10,\nX,2020,G1,end,C1,I,10,\n"
        "M,2020,G1,end,C2,II,,fine\n,,,,C3,I,-1,\n,,,,C4,,,\n,,,,C2,IV,,\n,,,,C5,,12.5,\nM,1900,G1,end,C6,I,1,\n"
    )
    assert [row for row, is_aside, _ in remarks(outcome) if is_aside] == [2, 3, 4, 6, 8, 10]
    assert outcome.tables[0].counts == {"set_aside": 6, "imported": 2, "blank": 1}
    second, fifth = bridges["M"].inspections[0].drillings
    assert (second.has_void, second.note, fifth.void_mm, fifth.level) == (
        None,
        "weather: fine",
        125,
        None,
    )


def test_a_second_sheet_updates_what_it_gives_and_erases_nothing(load):
    load(M_BRIDGE)
    text = "girder,side,tendon,level,grout,water\nG6,end,C1,IV,void,yes\nG6,end,C2,,full,\n"
    first, second, *_ = load(text, date="2015-10-01")[0]["M"].inspections[0].drillings
    assert (first.level, first.void_mm, first.rust_chloride_mg_l, first.water) == (
        "IV",
        1450,
        30,
        True,
    )
    assert (second.level, second.has_void) == ("IV", False)
    assert (
        not load(text.replace("yes", "no"), date="2015-10-01")[0]["M"]
        .inspections[0]
        .drillings[0]
        .water
    )
    assert refusal(load, text).code == "nothing-imported"


def test_a_filled_field_sheet_imports(load, undrilled, tmp_path):
    write_field_sheet(bridgeapp.load(M_BRIDGE), tmp_path / "blank.xlsx")
    rows = CalamineWorkbook.from_path(tmp_path / "blank.xlsx").get_sheet_by_index(0).to_python()
    assert len(rows) == 1 + 6 * 2 * 7
    rows[1][2:4], rows[-1][8:13] = ["2026/10/1", "A"], ["II", "", "void", 300, "no"]
    bridges, outcome = load(workbook(Drillings=rows), "filled.xlsx")
    (inspection,) = bridges["M"].inspections
    assert (inspection.date, inspection.inspector, outcome.tables[0].counts["blank"]) == (
        "2026-10-01",
        "A",
        83,
    )
    assert inspection.drillings[0].plain() == {
        "girder": "G6",
        "side": "end",
        "tendon": "C7",
        "level": "II",
        "void_mm": 300,
    }


def test_a_profile_keeps_its_slices_its_unit_and_what_was_not_detected(load, undrilled):
    text = "コアNo;採取深さ(cm);塩化物イオン濃度(%)\nA;0～1;0,31\n;1～2;<0,01\n;2.5;ND\n".replace(
        "2.5", "2,5"
    )
    assert refusal(load, text).code == "ambiguous-percent"
    bridges, _ = load(text, columns={"C": "chloride_pct_concrete"}, date="2020")
    (profile,) = bridges["M"].inspections[0].profiles
    assert (profile.name, profile.unit) == ("A", "%concrete")
    assert [tuple(dict(p).values()) for p in profile.points] == [
        (0, 10, 0.31),
        (10, 20, "<0.01"),
        (25, None, "N.D."),
    ]


def test_the_example_profile_s_fit(cli):
    found = json.loads(cli("fit-chloride", PROFILE, "--age", 25, "--json")[1])
    assert (found["surface_kg_m3"], found["diffusion_cm2_y"]) == pytest.approx(
        (8.36, 0.254), rel=0.002
    )


@pytest.mark.parametrize(
    "contents", ["2,2,2,2,2", "2.1,2,2.05,2,1.98", "1,2,3,4,5", "3,2,N.D.,N.D.,N.D."]
)
def test_a_flat_profile_cannot_be_determined(cli, tmp_path, contents):
    rows = (f"{10 * n + 5},{content}\n" for n, content in enumerate(contents.split(",")))
    (tmp_path / "p.csv").write_text("depth (mm),chloride (kg/m3)\n" + "".join(rows))
    found = json.loads(cli("fit-chloride", tmp_path / "p.csv", "--age", 25, "--json")[1])
    assert (found["diffusion_cm2_y"], "cannot be determined" in found["reason"]) == (None, True)


@pytest.mark.parametrize(
    "text",
    [
        "depth (mm),chloride (kg/m3)\n10,3\n30,0.15%\n",
        "depth (mm),chloride (% concrete)\n10,0.3\n30,2 kg/m3\n",
        "from (mm),to (mm),chloride (kg/m3)\n0,10,3\n,20,2\n",
        "girder,side,tendon,grout,has void\nG1,end,C1,void,yes\nG1,end,C2,full,yes\n",
    ],
)
def test_a_row_that_could_be_read_two_ways_is_set_aside(load, undrilled, text):
    assert [row for row, is_aside, _ in remarks(load(text, date="2020")[1]) if is_aside] == [3]


@pytest.mark.parametrize(("unit", "depth"), [("μm", 0.008), ("ミリ", 8), ("millimetres", 8)])
def test_a_unit_of_length_in_other_words(load, undrilled, unit, depth):
    bridges, _ = load(f"girder,side,tendon,pit depth ({unit})\nG1,end,C1,8\n", date="2020")
    assert bridges["M"].inspections[0].drillings[0].pit_depth_mm == depth


def test_unknown_water_is_said_to_count_as_none(load, undrilled):
    bridges, outcome = load("girder,side,tendon,level,water\nG1,end,C1,I,不明\n", date="2020")
    assert "unknown-as-unseen" in codes(outcome.tables[0].notes)
    assert bridges["M"].inspections[0].drillings[0].note == "water: 不明"


def test_an_exported_profile_keeps_its_unit_and_span(load, data, tmp_path):
    core = {"name": "A", "span": 1, "unit": "%binder", "points": [{"depth_mm": 9, "chloride": 0.4}]}
    data["inspections"][0]["profiles"] = [core]
    before, _ = load(bridge_file_text(parse_bridge(data)), "m.toml")
    export_from(tmp_path / "own.bridges", None, tmp_path / "all.xlsx")
    after, outcome = load(tmp_path / "all.xlsx", sheet="Chloride")
    assert (after, outcome.tables[0].counts) == (before, {"unchanged": 1})


def test_fitting_a_profile_names_the_units_that_it_assumed(cli, tmp_path):
    (tmp_path / "p.csv").write_text("depth,chloride\n10,6\n30,3\n50,1\n")
    notes = json.loads(cli("fit-chloride", tmp_path / "p.csv", "--age", 25, "--json")[1])["notes"]
    assert len(notes) == 2


@pytest.mark.parametrize("heading", ["wires seen", "確認素線数", "目視本数"])
def test_wires_seen_are_read_beside_the_broken_ones(load, undrilled, heading):
    bridges, outcome = load(
        f"bridge,date,girder,side,tendon,level,破断本数,{heading}\n"
        "M,2020,G1,end,C1,III,0,４本\nM,2020,G1,end,C2,IV,1,3\nM,2020,G1,end,C3,II,,\n"
        "M,2020,G1,end,C4,IV,3,2\nM,2020,G1,end,C5,I,0,13\n"
    )
    found = [(d.broken_wires, d.wires_seen) for d in bridges["M"].inspections[0].drillings]
    assert found == [(0, 4), (1, 3), (0, None)]
    assert [row for row, is_aside, _ in remarks(outcome) if is_aside] == [5, 6]


VOIDS = "date;girder;side;tendon;void length (mm)\n2024;G1;end;C1;{}\n2024;G1;end;C2;{}\n"


def test_voids_that_all_look_like_thousands_are_asked_about(load, undrilled):
    text = VOIDS.format("1.450", "2.350")
    assert refusal(load, text).code == "ambiguous-number"
    drillings = load(text, decimal="comma")[0]["M"].inspections[0].drillings
    assert [drilling.void_mm for drilling in drillings] == [1450, 2350]
    drillings = load(text.replace("(mm)", "(m)"))[0]["M"].inspections[0].drillings
    assert [drilling.void_mm for drilling in drillings] == [1450, 2350]


def test_a_void_that_was_probably_written_in_metres_is_named(load, undrilled):
    notes = " ".join(map(str, load(VOIDS.format("0", "2.5"))[1].tables[0].notes))
    assert "row 3 is only 2.5 mm long" in notes
    assert "row 2" not in notes


def test_wires_are_not_taken_as_whole_where_the_number_broken_is_unknown(load, undrilled):
    text = "date,girder,side,tendon,level,wires seen,broken wires\n"
    bridges, _ = load(text + "2024,G1,end,C1,III,4,不明\n2024,G1,end,C2,III,4,\n")
    unknown, whole = bridges["M"].inspections[0].drillings
    assert (unknown.wires_seen, unknown.note) == (None, "broken wires: 不明; wires seen: 4")
    assert (whole.wires_seen, whole.broken_wires) == (4, 0)
