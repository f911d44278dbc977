"""Importing workbooks as consultants really fill them. All data is invented."""

import datetime

import openpyxl
import pytest

from bridgeapp.messages import InputError
from bridgeapp.services.imports.run import import_into
from bridgeapp.store.project import Project
from tests.small_forms import inspected, number_of, picture, real, saved, small_blank
from tests.support import stored

TYPED = {(1, "A6"): "架空川橋", (1, "A9"): "架空町", (1, "Y18"): "2024.11.05", (1, "A14"): "Ⅱ"}


def workbook(path, **cells):
    """A cell of form 1 by its name, and one of another as `two_C10`."""
    forms = {"": 1, "two": 2, "three": 3}
    typed = {(forms[k.rpartition("_")[0]], k.rpartition("_")[2]): v for k, v in cells.items()}
    return small_blank(path, revision="2024.4", typed=TYPED | typed)


def codes(outcome):
    return [text.code for table in outcome.tables for _, _, text in table.remarks]


@pytest.mark.parametrize("date", ["R6.11.5", "２０２４／１１／５", datetime.date(2024, 11, 5)])
def test_cells_as_people_type_them(load, tmp_path, date):
    path = workbook(
        tmp_path / "f.xlsx", Y18=date, A14="III", O14="昭和47年", S14="２４．３ｍ", W14="広い",
        AM4="35°07′24″", AQ9="指定なし", AA15="423-PC橋_ポステンT桁", H24="ｃ", S24="ー",
        N25="写真1～2",
        two_C10=picture(1), two_R29=picture(4, kind="PNG"), two_S27="活荷重", two_V43="第2径間",
    )  # fmt: skip
    bridges, outcome = load(path)
    (bridge,) = bridges.values()
    assert (bridge.year_built, bridge.length_m, bridge.width_m) == (1972, 24.3, None)
    assert (bridge.latitude, bridge.statutory.emergency_route) == (35.123333, "none")
    assert bridge.superstructure.tensioning == "post-tensioned"
    (seen,) = bridge.inspections
    assert (seen.date, seen.grade, seen.is_statutory) == ("2024-11-05", "III", True)
    assert [(r.rating, len(r.photos)) for r in seen.ratings] == [("C", 1), ("n/a", 0)]
    assert [(p.hazard, p.span) for p in seen.photos] == [(None, None), ("live-load", 2)]
    with Project(tmp_path / "own.bridges") as project:
        assert [number_of(project.photo(p.image)) for p in seen.photos] == [1, 4]
    assert codes(outcome) == ["cell-left-out", "cites-absent-photo"]
    assert [b.outcome for b in load(path)[1].bridges] == ["unchanged"]


@pytest.mark.parametrize(
    ("cells", "said"),
    [
        ({"A14": "Ⅴ"}, "A14"),
        ({"H24": "D"}, "H24"),
        ({"Y18": ""}, "date"),
        ({"A6": ""}, "no bridge"),
    ],
)
def test_a_record_that_would_pass_for_better_is_refused(load, tmp_path, cells, said):
    with pytest.raises(InputError, match=said):
        load(workbook(tmp_path / "f.xlsx", **cells))


def test_a_folder_imports_as_one_change_and_a_bad_workbook_stops_no_other(cli, tmp_path):
    (folder := tmp_path / "納品" / "東").mkdir(parents=True)
    workbook(folder / "a.xlsx", AS5="35.1,136.1", Y18="2029.6.1", A14="Ⅲ", S14=12)
    workbook(folder / "b.xlsx", AS5="35.1,136.1", S14=10, W14=4)
    workbook(folder / "c.xlsx", AS5="35.1001,136.1")
    workbook(folder.parent / "d.xlsx", AS5="35.3,136.3", A14="?!")
    workbook(folder / "e.xlsx", AS5="35.1,136.1", Y18="2030.1.1", A6="写し元の違う橋", S14=50)
    (folder / "~$a.xlsx").write_bytes(b"lock")
    (folder / "broken.xlsx").write_bytes(b"PK\x03\x04")
    code, out, error = cli("import", project := tmp_path / "a.bridges", folder.parent)
    assert (code, error.count("It is set aside")) == (0, 3)
    assert "3 imported, 0 unchanged, 3 set aside" in out
    cli("import", project, folder / "b.xlsx")
    bridge = stored(project)["35.1,136.1"]
    assert (bridge.name, bridge.length_m, bridge.width_m, bridge.grade) == (
        "架空川橋",
        12,
        4,
        "III",
    )
    assert (len(bridge.inspections), len(stored(project))) == (2, 2)
    cli("undo", project)
    assert not stored(project)


def test_it_finds_the_bridge_of_the_register(tmp_path):
    """By the facility id; else by what it describes. Another facility id is another bridge."""
    saved(project := tmp_path / "a.bridges", inspected())
    saved(project, {"id": "18", "name": "西橋", "owner": "架空町", "year_built": 1980})
    files = [
        workbook(tmp_path / "a.xlsx", AS5="35.12346, 136.65432", A9="架空町 建設課"),
        workbook(tmp_path / "b.xlsx", AS5="35.2,136.2", A6="西橋", O14=1980),
        workbook(tmp_path / "c.xlsx", AS5="35.3,136.3", O14=1972),
    ]
    found = {b.id: b.outcome for b in import_into(project, files).bridges}
    assert found == {"17": "updated", "18": "updated", "35.3,136.3": "added"}


@pytest.fixture(params=["small", "real"])
def chloride_book(request):
    if request.param == "real":
        book = openpyxl.load_workbook(real("r6-national-data-record.xlsx"))
        return book, book["その5-１"]
    book = openpyxl.Workbook()
    labels = {
        "B2": "データ記録様式（その５-１）\n塩化物イオン量の計測結果", "BE2": "施設ID",
        "B6": "橋 梁 名", "AC8": "現地確認年月日", "B11": "かぶり", "AC12": "かぶりの測定値(mm)",
        "B19": "塩化物イオン量", "B32": "位置図",
    }  # fmt: skip
    for cell, label in labels.items():
        book.active[cell] = label
    return book, book.active


def test_the_chloride_sheet(tmp_path, chloride_book):
    saved(project := tmp_path / "a.bridges", inspected())
    book, sheet = chloride_book
    cells = {
        "AE2": 1, "BI2": "35.12346,136.65432", "H6": "架空川橋", "AM8": "2025年12月1日",
        "B14": "S", "F14": "主桁", "O14": "0101", "Y14": 33, "AD14": 35, "AG14": "４１",
        "B15": "P", "F15": "柱部・壁部", "AD15": 110,
        "B26": "S", "F26": "主桁", "N26": "0101", "Q26": "A", "T26": 8.5,
        "Z26": 0, "Z27": 20, "Z28": 3.2, "AB26": 20, "AB27": 40, "AB28": "<0.1", "AD26": 40,
    }  # fmt: skip
    for cell, value in cells.items():
        sheet[cell] = value
    book.save(path := tmp_path / "cl.xlsx")
    assert codes(import_into(project, [path])) == ["member-not-assessed"]
    survey = stored(project)["17"].inspections_by_date[-1]
    assert (survey.date, survey.kind) == ("2025-12-01", "detailed-survey")
    readings = [(m.kind, m.value, m.span) for m in survey.measurements]
    assert readings == [("cover", 35, 1), ("cover", 41, 1), ("carbonation", 8.5, 1)]
    slices = [(p.depth_mm, p.depth_to_mm, p.chloride) for p in survey.profiles[0].points]
    assert slices == [(0, 20, 3.2), (20, 40, "<0.1")]
    assert "110" in survey.notes
    assert [b.outcome for b in import_into(project, [path]).bridges] == ["unchanged"]
