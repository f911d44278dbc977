"""Lists of bridges, laid out in many ways. All are invented."""

import io
import zipfile

import pytest
import xlsxwriter
import xlwt
from odf import table as ods
from odf.opendocument import OpenDocumentSpreadsheet
from odf.text import P

from bridgeapp.exchange.tables import sheets
from bridgeapp.services.loading import list_bridges
from tests.support import codes, refusal

CLEAN = """橋梁番号,橋名,架設年度,橋長,判定区分,点検日
7,上橋,1968,1072.6,III,2021-03-24
8,下橋,1998,65,I,2021-03-04
"""
ROWS = [line.split(",") for line in CLEAN.splitlines()]
NBI = "STATE_CODE_001,STRUCTURE_NUMBER_008,RECORD_TYPE_005A,FACILITY_CARRIED_007,LAT_016,LONG_017,"
NBI += "DEGREES_SKEW_034,STRUCTURE_KIND_043A,STRUCTURE_TYPE_043B,DECK_WIDTH_MT_052,DECK_COND_058,"
NBI += "SUPERSTRUCTURE_COND_059,DATE_OF_INSPECT_090\n"


def essence(bridges):
    return [
        (b.id, b.name, b.year_built, b.length_m, [(i.date, i.grade) for i in b.inspections])
        for b in bridges.values()
    ]


EXPECTED = [
    ("7", "上橋", 1968, 1072.6, [("2021-03-24", "III")]),
    ("8", "下橋", 1998, 65, [("2021-03-04", "I")]),
]


def remarks(outcome):
    return [
        (row, is_aside, text.code)
        for row, is_aside, text in sorted(outcome.tables[0].remarks, key=lambda r: r[0])
    ]


def workbook(**fill):
    content = io.BytesIO()
    with xlsxwriter.Workbook(content) as book:
        for name, rows in fill.items():
            sheet = book.add_worksheet(name)
            for r, row in enumerate(rows) if isinstance(rows, list) else rows(book, sheet) or ():
                sheet.write_row(r, 0, row)
    return content.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("cp932"),
        CLEAN.replace(",", "\t").encode("utf-16"),
        "sep=;\r\n" + CLEAN.replace(",", ";").replace("1072.6", "1.072,6").replace("\n", "\r\n"),
        "橋梁一覧表\n\n作成日: 2024-01-01\n"
        + CLEAN.replace("\n8", "\n,,,\n\n8")
        + "合　計,,,1137.6\n",
        CLEAN.replace("橋名", "橋　　名")
        .replace("橋長", '"橋長\n（ｍ）"')
        .replace("III", "Ⅲ")
        .replace("1968", "S43"),
        CLEAN.replace("点検日\n", "点検日\n,,(西暦),(m),,\n"),
        CLEAN.replace("2021-03-24", "24/03/2021").replace("2021-03-04", "04/03/2021"),
        CLEAN.replace("2021-03-24", "3/24/2021").replace("2021-03-04", "3/4/2021"),
        "諸元,,,,点検記録,\n" + CLEAN,
        "BRIDGE ID,Name,Year Built,Length (m),Grade,Inspection Date\n" + CLEAN.split("\n", 1)[1],
        "\n".join(",".join(row[::-1]) for row in ROWS),
        "施設番号,施設名,ﾌﾘｶﾞﾅ,架設年次,,橋長,判定区分,,,,点検日,次回点検日\n,,,元号,年,,Ⅰ,Ⅱ,Ⅲ,Ⅳ,,\n"
        "7,上橋,ｶﾐ,S,43,1072.6,,,○,,R3.3.24,2026\n8,下橋,ｼﾓ,平成,10,65,○,,,,R3.3.4,2026\n",
    ],
)
def test_as_people_save_it(load, content):
    assert essence(load(content)[0]) == EXPECTED


def test_old_excel_and_opendocument(load, tmp_path):
    book, document, table = xlwt.Workbook(), OpenDocumentSpreadsheet(), ods.Table(name="s")
    sheet = book.add_sheet("s")
    for r, row in enumerate(ROWS):
        table.addElement(line := ods.TableRow())
        for c, text in enumerate(row):
            sheet.write(r, c, text)
            line.addElement(cell := ods.TableCell(valuetype="string"))
            cell.addElement(P(text=text))
    document.spreadsheet.addElement(table)
    document.save(str(tmp_path / "a.ods"))
    book.save(str(tmp_path / "a.xls"))
    assert essence(load(tmp_path / "a.ods")[0]) == EXPECTED
    assert load(tmp_path / "a.xls")[1].tables[0].counts == {"unchanged": 2}


def test_an_era_formatted_date_is_that_date_and_furigana_is_not_part_of_a_name(load):
    def fill(book, sheet):
        sheet.write_row(0, 0, ["橋梁番号", "橋名", "点検日"])
        sheet.write_row(1, 0, [1, "上橋"])
        sheet.write(1, 2, 44259, book.add_format({"num_format": '[$-411]ggge"年"m"月"d"日"'}))

    content = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(s=fill))) as plain,
        zipfile.ZipFile(content, "w") as read,
    ):
        reading = '<t>上橋</t><rPh sb="0" eb="2"><t>カミハシ</t></rPh>'
        for name in plain.namelist():
            read.writestr(name, plain.read(name).decode().replace("<t>上橋</t>", reading))
    assert essence(load(content.getvalue(), "a.xlsx")[0]) == [
        ("1", "上橋", None, None, [("2021-03-04", None)])
    ]


def test_merged_headings_and_a_reworked_sheet(load):
    def original(book, sheet):
        for column, heading in enumerate(["橋梁番号", "橋名", "路線名"]):
            sheet.merge_range(0, column, 1, column, heading)
        sheet.merge_range(0, 3, 0, 5, "幅員")
        sheet.write_row(1, 3, ["歩道", "道路部", "車道"])
        sheet.write_row(2, 0, [1, "上橋", "", 2, 6.5, 6])
        sheet.write_row(3, 0, [2, "下橋", "", "-", "5..6", 5])
        sheet.merge_range(2, 2, 3, 2, "山線")

    rework = [["id", "bridge_name", "bridge_width"], [1, "上橋", 14.5], [2, "下橋", 5]]
    district = [["id", "bridge_name", "bridge_width"], [3, "奥橋", 4]]
    bridges, outcome = load(workbook(a=original, b=rework, c=district), "a.xlsx")
    assert [(b.route, b.width_m) for b in bridges.values()] == [
        ("山線", 6.5),
        ("山線", None),
        ("", 4),
    ]
    assert (bridges["2"].extra["幅員 道路部"], remarks(outcome)) == (
        "5..6",
        [(4, False, "left-unknown")],
    )
    assert "sheet-repeats" in codes(outcome.tables[0].notes)


@pytest.mark.parametrize("heading", ["部材の判定区分", "部材の健全性", "部材単位の健全性"])
def test_the_grade_of_a_member_is_not_the_bridges(load, heading):
    bridges, _ = load(f"橋梁ID,点検日,{heading},健全性\n1,2021-03-24,Ⅲ,Ⅱ\n")
    (inspection,) = bridges["1"].inspections
    assert (inspection.grade, [m.grade for m in inspection.members]) == ("II", ["III"])


def test_rounds_members_kinds_and_positions_in_three_columns(load):
    bridges, _ = load(
        "橋梁ID,橋種,橋梁形式,径間数,緯度,,,1巡目,,2巡目,,主桁判定区分\n"
        ",,,,度,分,秒,点検年度,判定区分,点検年度,判定区分,\n"
        "1,RC橋,T桁橋,2,32,55,50,H28,Ⅱ,R3,Ⅲ,Ⅲ\n"
    )
    (bridge,) = bridges.values()
    assert [(i.date, i.grade, i.fiscal_year) for i in bridge.inspections] == [
        ("2016", "II", True),
        ("2021", "III", True),
    ]
    assert [(m.member, m.grade) for m in bridge.inspections[1].members] == [("主桁", "III")]
    assert (bridge.latitude, [span.kind for span in bridge.spans]) == (32.930556, ["rc-girder"] * 2)
    assert bridge.next_inspection == ("2026", "2027-03")


def test_every_row_is_accounted_for(load):
    bridges, outcome = load(
        "id,name,year built,colour\n000232,a,不明,red\n3.271E+14,b,1990,\n,,1990,\n000232,a,1991,\n"
        "5,c,1980,\n5,c,1981,\n6,d,1980,\n6,e,1980,\n,f,1980,\n7,g,1,980,x\n"
    )
    assert remarks(outcome) == [
        (3, False, "lost-digits"),
        (4, True, "no-identity"),
        (7, True, "repeats-row"),
        (8, False, "id-shared"),
        (9, False, "id-shared"),
        (10, False, "id-made"),
        (11, True, "too-many-values"),
    ]
    assert outcome.tables[0].counts == {"imported": 7, "set_aside": 3}
    assert (list(bridges), bridges["000232"].extra) == (
        ["000232", "3.271E+14", "5", "6 d", "6 e", "f"],
        {"colour": "red"},
    )


def test_the_official_grade_outranks_an_added_column_even_where_it_is_blank(load):
    bridges, _ = load("shisetsu_bangou,健全度,tenken.kiroku.hantei_kubun\na,1,\nb,2,2.0\n")
    assert [bridge.grade for bridge in bridges.values()] == [None, "II"]


def test_another_scale_is_not_read_as_the_statutory_one(load):
    text = "id,condition\n1,3\n2,7\n"
    bridges, outcome = load(text)
    assert (bridges["1"].grade, codes(outcome.tables[0].notes)) == (None, ["other-scale"])
    assert load(text, columns={"condition": "grade_nbi"})[0]["1"].grade == "3"


def test_an_nbi_record_type_that_a_spreadsheet_gave_a_point_is_still_a_bridge(load):
    bridges, _ = load(NBI + "01,000232,1.0,'NEW',,,0,1,04,0,6,5,423\n", "2025.txt")
    assert [bridge.grade for bridge in bridges.values()] == ["5"]


def test_the_national_bridge_inventory(load, tmp_path):
    old = NBI + "01,000232   ,1,'O'NEAL ROAD, N ',32422400,086581200,30,1,04,0,N,7,415\n"
    old += (
        "01,000232,2,'UNDER',0,0,0,1,04,0,N,N,\n01,9,1,'GONE',00000000,000000000,0,1,19,5,N,N,415\n"
    )
    load(NBI + "01,000232,1,'NEW',,,0,1,04,0,6,5,423\n", "2025.txt")
    bridges, outcome = load(old, "2016.txt")
    first, gone = bridges.values()
    assert (first.route, first.latitude, first.longitude, first.width_m) == (
        "NEW",
        32.706667,
        -86.97,
        None,
    )
    assert [(i.date, i.grade, len(i.members)) for i in first.inspections_by_date] == [
        ("2015-04", "7", 1),
        ("2023-04", "5", 2),
    ]
    assert (gone.latitude, gone.grade, gone.spans[0].kind) == (None, None, "culvert")
    assert remarks(outcome) == [(3, True, "route-underneath")]
    assert [b["missing_from_newest"] for b in list_bridges(tmp_path / "own.bridges")] == [
        False,
        True,
    ]
    (tmp_path / "own.bridges").unlink()
    first = load(old, "2016.txt")[0]["000232"]
    assert (first.name, first.spans[0].skew_deg) == ("O'NEAL ROAD, N", 60)


@pytest.mark.parametrize(
    ("text", "code", "options", "found"),
    [
        ("id,date\n1,01/02/2024\n", "ambiguous-date", {"date_order": "mdy"}, "2024-01-02"),
        ("id,length\n1,1.450\n2,350\n", "ambiguous-number", {"decimal": "comma"}, 1450),
        ("id;length\n1;12,500\n", "ambiguous-number", {"decimal": "comma"}, 12.5),
        ("title\nNr,Lang\n1,20\n", "no-table", {"columns": {"Nr": "id", "B": "length_ft"}}, 6.096),
    ],
)
def test_what_is_ambiguous_is_asked(load, text, code, options, found):
    assert refusal(load, text).code == code
    bridge = load(text, **options)[0]["1"]
    assert (bridge.length_m or bridge.inspections[0].date) == found


@pytest.mark.parametrize(
    ("content", "name", "code"),
    [
        (b"", "a.csv", "no-table"),
        (b"id,name\n", "a.csv", "no-rows"),
        (b'id,name\n1,"a\n2,b\n', "a.csv", "broken-csv"),
        (b"PK\x03\x04 cut short", "a.xlsx", "broken-workbook"),
        (b"\xd0\xcf\x11\xe0 cut short", "a.xls", "broken-workbook"),
        (b"{}", "a.geojson", "no-records"),
        (b"id\n1", "a.docx", "unsupported-type"),
        (b"id\n" + b"1\n" * 2_000_001, "a.csv", "too-many-rows"),
        (
            workbook(s=lambda _, sheet: sheet.write(1_000_000, 16_000, 1) or None),
            "a.xlsx",
            "too-many-rows",
        ),
        (
            workbook(s=lambda _, sheet: sheet.write(900_000, 600, 1) or None),
            "a.xlsx",
            "too-many-cells",
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_makes_no_project(load, tmp_path, content, name, code):
    assert refusal(load, content, name).code == code
    assert [path.name for path in tmp_path.iterdir()] == [name]


def test_limits_on_size(load, tmp_path, monkeypatch):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate((sheets.LARGEST_MB + 1) * 2**20)
    assert refusal(load, tmp_path / "huge.csv").code == "file-too-large"
    monkeypatch.setattr(sheets, "UNPACKED_MB", 0.001)
    assert refusal(load, workbook(s=ROWS), "a.xlsx").code == "unpacks-too-large"


@pytest.mark.parametrize(
    ("headings", "values", "inspections"),
    [
        ("点検年度,前回判定区分,今回判定区分", "R2,Ⅱ,Ⅲ", [("2020", "III")]),
        ("前回判定区分,今回健全度", "Ⅱ,Ⅲ", [(None, "III")]),
        ("1巡目判定区分,2巡目判定区分", "Ⅱ,Ⅲ", [(None, "III")]),
        ("前回点検年度,点検年度,判定区分", "H27,R2,Ⅲ", [("2020", "III")]),
        ("R2判定区分,H27判定区分", "Ⅲ,Ⅱ", [("2015", "II"), ("2020", "III")]),
        ("点検年度,H27判定区分,R2判定区分", "R2,Ⅱ,Ⅲ", [("2015", "II"), ("2020", "III")]),
        ("H27判定区分,R2判定区分", "Ⅱ,", [("2015", "II")]),
        ("判定区分(R5.3末時点)", "Ⅱ", [(None, "II")]),
    ],
)
def test_an_older_grade_never_passes_for_the_latest(load, headings, values, inspections):
    (bridge,) = load(f"橋梁番号,{headings}\n7,{values}\n")[0].values()
    assert [(i.date, i.grade) for i in bridge.inspections_by_date] == inspections


def test_a_second_row_of_headings_is_no_bridge(load):
    rows = (
        "施設名,,橋長,緯度経度,点検記録\n橋りょう名,(フリガナ),,,判定区分\n上橋,ｶﾐ,3,35.1 134.2,Ⅱ\n"
    )
    bridges, outcome = load(rows)
    found = [(b.name, b.length_m, b.latitude, b.longitude, b.grade) for b in bridges.values()]
    assert (found, outcome.tables[0].kept) == ([("上橋", 3, 35.1, 134.2, "II")], ["(フリガナ)"])


def test_an_error_in_a_workbook_is_named_and_not_taken_for_an_empty_cell(load, tmp_path):
    def rows(book, sheet):
        sheet.write_formula(1, 1, "=1/0", None, "#DIV/0!")
        return enumerate([["橋梁番号", "橋長(m)"], ["7"], ["#N/A"]])

    (tmp_path / "a.xlsx").write_bytes(workbook(**{"A & B": rows}))
    bridges, outcome = load(tmp_path / "a.xlsx")
    assert remarks(outcome) == [(2, False, "left-unknown"), (3, True, "no-identity")]
    assert bridges["7"].extra == {"橋長(m)": "#DIV/0!"}


def test_a_bridge_may_be_named_like_a_heading(load):
    assert list(load("id,name\nBRIDGE,Upper\n")[0]) == ["BRIDGE"]


def test_a_grade_keeps_its_date_beside_a_column_on_another_scale(load):
    bridges, _ = load("id,点検日,判定区分,点検日,判定区分\n1,2015-05-01,80,2020-05-01,III\n")
    assert [(i.date, i.grade) for i in bridges["1"].inspections_by_date][-1] == (
        "2020-05-01",
        "III",
    )


def test_a_column_that_was_corrected_is_no_longer_said_to_be_read(load):
    text = "id,橋名,bridge name\n1,a,b\n"
    assert "column-chosen" in codes(load(text)[1].tables[0].notes)
    assert load(text, columns={"C": "name"})[1].tables[0].notes == []


def test_a_new_name_for_an_id_without_an_owner_is_reported(load):
    load("id,name\n1,a\n")
    assert [note.code for _, _, note in load("id,name\n1,b\n")[1].tables[0].remarks] == ["renamed"]


def test_a_bridge_file_without_spans_erases_nothing(load):
    load(
        'id = "1"\nassumed = ["site"]\nsite.deicing_salt = true\nparameters.target.high = 4',
        "a.toml",
    )
    text = 'id = "1"\nassumed = ["year_built"]\nsite.coast_distance_km = 2\n'
    text += "parameters.loads.p1_kn_m2 = 9"
    bridge = load(text, "b.toml")[0]["1"]
    assert (bridge.site.deicing_salt, bridge.site.coast_distance_km) == (True, 2)
    assert (set(bridge.parameters), len(bridge.assumed)) == ({"target", "loads"}, 2)


def test_a_fiscal_mark_on_a_whole_date_does_no_harm(load):
    load(
        'id = "1"\n[[inspections]]\ndate = "2015-04"\nfiscal_year = true\ngrade = "II"\n', "a.toml"
    )
    assert len(load("id,date,grade\n1,2020-05-10,II\n")[0]["1"].inspections) == 2


def test_an_nbi_file_saved_with_decimal_commas_keeps_its_sizes(load):
    text = NBI.replace(",", ";") + "01;000232;1;'NEW';;;0;1;04;7,6;6;5;423\n"
    assert [bridge.width_m for bridge in load(text)[0].values()] == [7.6]
