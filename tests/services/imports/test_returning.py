"""An export that is edited in a spreadsheet and imported, while the project moves on."""

import csv
import io
import json
import shutil

import pytest
from python_calamine import CalamineWorkbook

from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.messages import message
from bridgeapp.messages.language import speaking
from bridgeapp.services.editing import edited
from bridgeapp.services.exporting import export_from
from bridgeapp.services.imports.run import import_into
from bridgeapp.store.project import Project
from tests.exchange.formats.test_export import project_of
from tests.support import DATA, m_data, stored

X = {"id": "007", "name": "Aoba", "year_built": 1970, "longitude": 134.123456789, "notes": "old"}
X |= {"inspections": [{"date": "2021-04", "grade": "II"}], "extra": {"code": "1-2", "ward": "01"}}


@pytest.fixture
def project(tmp_path):
    data = m_data()
    data["inspections"][0]["grade"] = "II"
    return project_of(tmp_path / "town.bridges", [data, X])


def change(path, uuid, changes):
    with Project(path) as project:
        bridge = changes and edited(project.bridge(uuid), changes)
        project.save({uuid: bridge}, message("edit-add", id=""))


def exported(project, *edits, language="en"):
    """A CSV with (bridge, heading, text) typed into it."""
    with speaking(language):
        export_from(project, None, path := project.with_suffix(".csv"))
    headings, *rows = csv.reader(io.StringIO(path.read_text("utf-8-sig"), newline=""))
    rows = {row[0]: dict(zip(headings, row, strict=True)) for row in rows}
    for bridge, heading, text in edits:
        rows[bridge][heading] = text
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, list({h: 0 for row in rows.values() for h in row}))
        writer.writeheader()
        writer.writerows(rows.values())
    return path


def lines(outcome):
    return [str(value.line) for value in outcome.changes]


def test_only_the_edited_cell_is_applied(project):
    path = exported(project, ("007", "Year built", "昭和47年"))
    change(project, "0", {("inspections", 0, "drillings", 0, "broken_wires"): 3, ("name",): "New"})
    change(project, "1", {("inspections", 0, "grade"): "IV"})
    before = stored(project)
    assert lines(import_into(project, [path])) == ["007, Year built: 1970 → 1972"]
    assert stored(project) == before | {"007": edited(before["007"], {("year_built",): 1972})}


def test_what_a_spreadsheet_does_by_saving_is_no_edit(project):
    mangled = {"Id": "7", "Inspection date": "Apr-21", "Longitude": "134.1234568"}
    mangled |= {"code": "1月2日", "ward": "1", "Year built": "1,970", "Grade": "Ⅱ"}
    edits = [("007", heading, text) for heading, text in mangled.items()]
    path = exported(project, *edits, ("M", "Inspection date", "1.10.2015"))
    for uuid in "01":
        change(project, uuid, {("inspections", 0, "grade"): "IV"})
    outcome = import_into(project, [path])
    assert (lines(outcome), outcome.tables[0].remarks) == ([], [])


def test_small_edits_emptied_cells_and_own_columns_count(project):
    edits = {"Name": "AOBA", "Longitude": "134.1235", "Notes": "", "code": "2-1", "ward": ""}
    edits |= {"Grade": "Ⅲ", "Inspection date": "2021/4/1"}
    edits = [("007", heading, text) for heading, text in edits.items()]
    import_into(project, [exported(project, *edits, ("M", "code", "A"), ("M", "painter", "B"))])
    assert stored(project)["M"].extra == {"code": "A", "painter": "B"}
    assert stored(project)["007"].plain() == {
        "id": "007",
        "name": "AOBA",
        "year_built": 1970,
        "longitude": 134.1235,
        "inspections": [{"date": "2021-04", "grade": "III"}],
        "extra": {"code": "2-1"},
    }


def test_an_emptied_grade_erases_nothing_and_says_so(project):
    outcome = import_into(project, [exported(project, ("007", "Grade", ""))])
    assert (lines(outcome), "does not erase" in str(list(map(str, outcome.warnings)))) == ([], True)


def test_a_row_follows_a_new_id_and_revives_no_deleted_bridge(project):
    path = exported(project, ("007", "Route", "R1"))
    change(project, "0", None)
    change(project, "1", {("id",): "K-7"})
    outcome = import_into(project, [path])
    assert (list(stored(project)), lines(outcome)) == (["K-7"], ["K-7, Route: (empty) → R1"])
    assert outcome.tables[0].counts["set_aside"] == 1


def test_japanese_headings_come_back_in_either_language(project):
    path = exported(project, ("007", "判定区分", "Ⅲ"), ("007", "橋長(m)", "12"), language="ja")
    outcome = import_into(project, [path])
    assert lines(outcome) == [
        "007, Bridge length, m: (empty) → 12",
        "007, Inspection 2021-04 ▸ Grade: II → III",
    ]
    with speaking("ja"):
        assert "橋長" in lines(outcome)[0]


@pytest.mark.parametrize("language", ["en", "ja"])
def test_a_workbook_is_in_the_user_s_words_and_its_findings_import(project, language):
    core = {
        "name": "A",
        "unit": "%binder",
        "points": [{"depth_mm": 9, "depth_to_mm": 12, "chloride": 0.4}],
    }
    survey = {"girder": "G2", "side": "end", "tendon": "C1", "method": "x-ray", "result": "void"}
    at = ("inspections", 0)
    change(project, "0", {(*at, "profiles"): [core], (*at, "duct_surveys"): [survey]})
    with speaking(language):
        export_from(project, None, path := project.with_suffix(".xlsx"))
    book = CalamineWorkbook.from_path(path)
    sheets = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    headings = [h for rows in list(sheets.values())[1:] for h in rows[0]]
    assert not [h for h in headings if "_" in h or (language == "ja" and h.isascii())]
    for name in list(sheets)[2:]:
        outcome = import_into(project, [path], ImportOptions(sheet=name))
        assert (lines(outcome), list(outcome.tables[0].counts)) == ([], ["unchanged"])


def test_an_export_of_the_first_release_still_imports(tmp_path):
    text = (DATA / "release-1" / "export.csv").read_text("utf-8-sig")
    import_into(project := tmp_path / "new.bridges", [DATA / "release-1" / "export.csv"])
    assert len(stored(project)["M"].inspections[0].drillings) == 7
    (path := tmp_path / "edited.csv").write_text(text.replace(",1967,", ",1966,", 1), "utf-8")
    assert lines(import_into(project, [path])) == ["M, Year built: 1967 → 1966"]


def test_the_command_lists_each_value_before_it_changes(project, cli):
    before, path = stored(project), exported(project, ("007", "Name", "Wakaba"))
    assert "007, Name: Aoba → Wakaba" in cli("import", project, path, "--dry-run")[1]
    assert json.loads(cli("import", project, path, "--dry-run", "--json")[1])["changes"] == [
        {"id": "007", "field": "name", "place": "Name", "old": "Aoba", "new": "Wakaba"}
    ]
    assert stored(project) == before


def test_findings_are_listed_in_words(project, tmp_path):
    (path := tmp_path / "holes.csv").write_text(
        "bridge,date,girder,side,tendon,broken wires\n"
        "M,2015-10-01,G6,end,C1,2\nM,2026,G1,start,C2,1"
    )
    changed, added = lines(import_into(project, [path], dry_run=True))
    assert changed == "M, Inspection 2015-10-01 ▸ Drilling G6 end C1 ▸ Broken wires: 0 → 2"
    assert added.startswith("M, Inspection 2026 ▸ Drilling G1 start C2: (not there) → ")
    assert "Broken wires: 1" in added


def test_a_row_added_to_an_export_is_a_new_bridge_but_a_total_is_none(project):
    path = exported(project, language="ja")
    with path.open("a", encoding="utf-8") as file:
        file.write("K-9,新橋,,,,平成2年,12.5\n合計,,,,,,12.5\n")
    import_into(project, [path])
    assert sorted(stored(project)) == ["007", "K-9", "M"]
    assert (stored(project)["K-9"].year_built, stored(project)["K-9"].length_m) == (1990, 12.5)


def test_a_void_that_gets_its_length_is_not_listed_as_losing_its_grout(project, tmp_path):
    for cells in ("void,", "void,900"):
        (path := tmp_path / "hole.csv").write_text(
            f"bridge,date,girder,side,tendon,grout,void (mm)\nM,2026,G1,end,C1,{cells}"
        )
        outcome = import_into(project, [path])
    assert [(value.path[-1], value.new) for value in outcome.changes] == [("void_mm", 900)]


def test_an_untouched_export_updates_nothing_in_a_project_of_the_first_release(tmp_path):
    project = shutil.copy(DATA / "release-1" / "project.bridges", tmp_path / "old.bridges")
    export_from(project, None, path := tmp_path / "all.xlsx")
    assert {bridge.outcome for bridge in import_into(project, [path]).bridges} == {"unchanged"}
