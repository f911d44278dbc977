"""Lists as municipalities and portals publish them. All are invented."""

import json
from typing import get_args

import pytest

from bridgeapp.exchange.tables import headings
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import LANGUAGES, _, speaking
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import admitted, value_at
from bridgeapp.records.span import SpanKind
from bridgeapp.report.content import labels
from tests.exchange.formats.test_lists import remarks, workbook
from tests.support import ROOT, codes, refusal

FILES = ROOT / "tests" / "data" / "lists"


def notes(outcome):
    return codes(outcome.tables[0].notes)


def kind(bridge):
    return bridge.spans[0].kind if bridge.spans else None


def test_marks_under_four_headings_and_ids_without_one(load):
    bridges, outcome = load(FILES / "grade-marks-in-heading.csv")
    assert [(b.id, b.grade, kind(b), b.last_inspected) for b in bridges.values()] == [
        ("70-02-000011", "III", "rc-girder", 2022),
        ("70-02-000012", "I", "culvert", 2021),
        ("70-02-000013", "II", "rc-slab", 2023),
    ]
    assert notes(outcome) == ["read-by-content"]


def test_a_code_for_not_inspected_costs_only_its_cell(load):
    bridges, outcome = load(FILES / "xroad-grade-8.csv")
    assert [bridge.grade for bridge in bridges.values()] == ["III", "II", "I", None]
    assert remarks(outcome) == [(5, False, "left-unknown")]


@pytest.mark.parametrize(
    ("typed", "grades"),
    [
        ("1 2 33", ["I", "II", None]),
        ("3 8 8 8", ["III", None, None, None]),
        ("Ⅰ Ⅴ Ⅲ", ["I", None, "III"]),
        ("5 4 5 3", [None] * 4),
        ("Ⅴ Ⅳ Ⅴ Ⅲ", [None] * 4),
        ("3.5 4 2.8", [None] * 3),
    ],
)
def test_an_odd_cell_is_told_from_another_scale(load, typed, grades):
    rows = "".join(f"B{n},{grade}\n" for n, grade in enumerate(typed.split()))
    assert [bridge.grade for bridge in load("橋梁番号,健全度\n" + rows)[0].values()] == grades


def test_xroad_s_field_names(load):
    (b,) = load(FILES / "xroad-flat.csv")[0].values()
    assert (b.id, b.latitude, b.longitude, b.grade) == (
        "35.10001,139.20001",
        35.10001,
        139.20001,
        "III",
    )


def test_a_reply_of_xroad_says_if_it_is_one_page_of_several(load):
    syogen = {"shisetsu": {"meisyou": "青葉橋"}, "kouzou_keishiki": {"joubu": 423}}
    tenken = {"nendo": 2021, "kiroku": {"hantei_kubun": "3"}}
    reply = {"resultset": {"count": 2}, "result": [{"syogen": syogen, "tenken": tenken}]}
    bridges, outcome = load(json.dumps(reply), "a.json")
    (b,) = bridges.values()
    assert (b.grade, b.inspections[0].fiscal_year, kind(b)) == ("III", True, "pc-girder")
    assert b.superstructure.tensioning == "post-tensioned"
    assert "part-of-reply" in notes(outcome)


@pytest.mark.parametrize(
    "content",
    [
        FILES / "position-in-brackets.csv",
        "橋名,起点側緯度(度),起点側緯度(分),起点側経度(度),起点側経度(分)\n青葉橋,35,12,139,24\n",
        "橋名,終点緯度,終点経度,緯度_10進,経度_10進\n青葉橋,35.3,139.5,35.2,139.4\n",
        "橋名,X,Y\n青葉橋,139.4,35.2\n",
        "橋名,緯度,経度\n青葉橋,139.4,35.2\n",
    ],
)
def test_positions(load, content):
    (bridge,) = load(content)[0].values()
    assert (bridge.latitude, bridge.longitude) == (35.2, 139.4)


def test_a_western_accent(load):
    assert load(FILES / "western-accent.csv")[0]["1"].name == "Pont de l'Écluse"


def test_a_shape_gives_its_middle(load):
    assert [(b.latitude, b.longitude) for b in load(FILES / "lines.geojson")[0].values()] == [
        (35.4124, 133.8513),
        (35.42005, 133.8601),
        (35.43, 133.87),
    ]


@pytest.mark.parametrize(("typed", "longitude"), [('"133.8512"', 133.8513), ("NaN", None)])
def test_a_shape_s_odd_coordinate_is_read_or_reported(load, typed, longitude):
    text = (FILES / "lines.geojson").read_text(encoding="utf-8").replace("133.8512", typed)
    bridges, outcome = load(text, "a.geojson")
    assert (bridges["B1"].longitude, bool(remarks(outcome))) == (longitude, longitude is None)


def test_the_tokyo_datum_is_shifted(load):
    """The origin of Japan's survey, at Azabudai, is published on both datums."""
    bridges, outcome = load("id,緯度(旧測地系),経度(旧測地系)\nO,35°39′17.5148″,139°44′40.5020″\n")
    world = 35 + 39 / 60 + 29.1572 / 3600, 139 + 44 / 60 + 28.8759 / 3600
    assert (bridges["O"].latitude, bridges["O"].longitude) == pytest.approx(world, abs=3e-5)
    bridges, outcome = load(FILES / "tokyo-datum.geojson")
    assert (bridges["B1"].latitude, bridges["B1"].longitude, notes(outcome)) == (
        pytest.approx(35.6032, abs=1e-4),
        pytest.approx(139.6968, abs=1e-4),
        ["datum-shifted"],
    )


def test_plane_coordinates_are_named_and_not_read(load):
    text = (FILES / "tokyo-datum.geojson").read_text(encoding="utf-8").replace("4301", "6677")
    bridges, outcome = load(text, "a.geojson")
    assert (bridges["B1"].latitude, notes(outcome)) == (None, ["other-coordinates"])


@pytest.mark.parametrize(
    "content",
    [
        FILES / "statutory-form.xlsx",
        FILES / "photo-form.xlsx",
        "橋梁名,青葉橋\n路線名,東線\n橋長,12\n架設年,1970\n",
    ],
)
def test_a_form_is_no_list(load, content):
    assert refusal(load, content).code in ("is-a-form", "form-not-read")


def test_a_list_that_lacks_only_its_id_says_so(load):
    found = refusal(load, FILES / "site-column.csv")
    assert (found.code, found.args["known"][:2]) == ("no-key-column", ["Site", "Seq"])
    assert list(load(FILES / "site-column.csv", columns={"Site": "id"})[0]) == ["9001"]


@pytest.mark.parametrize(
    "row",
    [
        "【北部地区】,,,",
        "北部地区 計,,,20",
        "3,合計(2橋),,20",
        ",全2橋,,20",
        "記入例,○○橋,○○線,10",
        "注）橋長は台帳による,,,",
        "橋梁一覧表 (2/2),,,",
        "管理番号,橋名,路線名,橋長（m）",
        "id,name,route,length",
        "①,②,③,④",
    ],
)
def test_a_total_a_caption_or_more_headings_is_no_bridge(load, row):
    text = f"管理番号,橋名,路線名,橋長(m)\nA1,時計橋,東線,12\n{row}\nA2,設計橋,西線,8\n"
    assert list(load(text)[0]) == ["A1", "A2"]


def test_a_second_table_is_not_read_under_the_first_one_s_headings(load):
    bridges, outcome = load("id,橋名,橋長,幅員\nA1,上橋,12,4\n\nid,橋名,幅員,橋長\nA2,下橋,4,8\n")
    assert (list(bridges), remarks(outcome)[-1]) == (["A1"], (5, True, "other-table"))


def test_tunnels_are_no_bridges(load):
    mixed = [["施設名", "施設区分"], ["上橋", "橋梁"], ["峠隧道", "トンネル"]]
    content = workbook(一覧=mixed, トンネル=[["施設名", "延長"], ["山トンネル", 200]])
    assert list(load(content, "a.xlsx")[0]) == ["上橋"]


@pytest.mark.parametrize(
    ("heading", "cell", "target"),
    [
        ("R5結果", "Ⅲ", "Grade"),
        ("健全度ランク", "B", "Grade"),
        ("固有番号", "K-01", "Id"),
        ("Y", "35.12345", "Latitude and longitude"),
    ],
)
def test_an_unused_column_that_looks_important_is_named(load, heading, cell, target):
    text = f"橋名,{heading}\n上橋,{cell}\n"
    (note,) = (n for n in load(text)[1].tables[0].notes if n.code == "column-unused")
    assert note.args == {"column": heading, "target": target}
    assert "column-unused" not in notes(load(text, columns={heading: "keep"})[1])


@pytest.mark.parametrize(
    ("columns", "cells", "expected"),
    [
        (
            "橋種,上部工形式,設計荷重",
            "PC橋,プレテン床版,TL-20",
            ("pretensioned", "TL-20", None, None),
        ),
        (
            "構造形式,下部工形式,橋格",
            "2径間ポステンT桁,RC壁式,一等橋",
            ("post-tensioned", None, 1, 2),
        ),
        (
            "橋梁形式,桁形式,設計荷重",
            "桁橋,ポステンT桁,二等橋(T14)",
            ("post-tensioned", "TL-14", 2, None),
        ),
        ("上部構造形式,活荷重,等級", "412,Ｂ活荷重,1", ("pretensioned", "B", 1, None)),
        ("形式,設計荷重,径間数", "PCT桁,TT-43,3", (None, None, None, 3)),
    ],
)
def test_what_an_estimate_needs(load, columns, cells, expected):
    b = load(f"id,{columns}\nA,{cells}\n")[0]["A"]
    found = b.superstructure.tensioning, b.design_load, b.bridge_class, b.span_count
    assert (kind(b), found) == ("pc-girder", expected)


def values_to_try(path):
    kinds = admitted(Bridge, path.split("."))
    if choices := [kind for kind in kinds if isinstance(kind, str)]:
        return choices
    return [True, False] if bool in kinds else [1990 if path.endswith(("year", "built")) else 2]


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_heading_and_value_of_the_window_is_read(load, language):
    texts = {path for path in BRIDGE_FIELDS if {str} >= set(admitted(Bridge, path.split(".")))}
    tried = {path: ["a"] if path in texts else values_to_try(path) for path in BRIDGE_FIELDS}
    rows = [
        {path: own[n % len(own)] for path, own in tried.items()} | {"id": f"B{n}"}
        for n in range(max(map(len, tried.values())))
    ]
    with speaking(language):
        table = [[_(title) for title in BRIDGE_FIELDS.values()]]
        table += [list(map(labels.choice, row.values())) for row in rows]
    bridges, outcome = load(workbook(s=table), "a.xlsx")
    assert (outcome.tables[0].kept, list(outcome.warnings)) == ([], [])
    for row in rows:
        assert {path: value_at(bridges[row["id"]], path.split(".")) for path in row} == row


@pytest.mark.parametrize("language", LANGUAGES)
def test_the_inventory_s_columns_are_read_as_they_are_shown(load, language):
    from bridgeapp.gui.pages.bridges.columns import COLUMNS

    with speaking(language):
        titles = {name: _(column[0]) for name, column in COLUMNS.items()}
        rows = [f"{own},{labels.choice(own)}\n" for own in get_args(SpanKind)]
    read = {n: m.target for n, t in titles.items() if (m := headings.meaning("inventory", [t]))}
    assert read.keys() == {"id", "name", "grade", "kind"}
    bridges, _outcome = load(f"{titles['id']},{titles['kind']}\n" + "".join(rows))
    assert {b.id: kind(b) for b in bridges.values()} == {own: own for own in get_args(SpanKind)}


@pytest.mark.parametrize(
    ("content", "name", "code"),
    [
        (FILES / "far-cell.ods", "", "too-many-cells"),
        (FILES / "far-99999.xlsx", "", "too-many-cells"),
        (workbook(s=lambda _, s: s.write(60_000, 700, 1) or None), "a.xlsx", "mostly-empty"),
        (
            workbook(**{f"s{n}": lambda _, s: s.write(6000, 700, 1) or None for n in range(50)}),
            "a.xlsx",
            "mostly-empty",
        ),
        (
            json.dumps({"features": [{"properties": {f"k{n}": 1}} for n in range(12_000)]}),
            "a.geojson",
            "too-many-cells",
        ),
        ('{"features": [\n', "a.geojson", "broken-json"),
        ("[1, 2]", "a.json", "no-records"),
    ],
    ids=range(7),
)
def test_a_small_file_that_would_fill_the_memory_is_refused(load, content, name, code):
    assert refusal(load, content, name).code == code


def test_a_plan_s_list_with_a_column_for_each_year(load):
    bridges, _outcome = load(
        "番号,橋梁名,橋長,架設,最新,点検結果,対策の時期,,事業費\n,,(m),年度,点検年次,,R6,R7,(千円)\n"
        "1,青葉橋,L=12.5m,1970(推定),R3,Ⅲ,設計,補修,120\n2,若竹橋,3,1985,R4,Ⅰ,,,3\n"
        ",今後の事業費(千円),,,,,30,90,123\n"
    )
    assert [(b.length_m, b.year_built, b.assumed, b.last_inspected) for b in bridges.values()] == [
        (3, 1985, (), 2022),
        (12.5, 1970, ("year_built",), 2021),
    ]


def test_a_round_without_a_grade_is_only_planned(load):
    text = "id,1巡目点検年度,1巡目判定,2巡目点検年度,2巡目判定\nA,R2,Ⅲ,R7,\n"
    bridge = load(text)[0]["A"]
    assert (bridge.grade, bridge.next_inspection.date) == ("III", "2025")


def test_a_register_with_a_row_for_each_carriageway_or_span(load):
    bridges, _outcome = load(
        "橋梁コード,橋名,上下線,径間番号,上部工形式\n"
        "10,大橋,上り,2,鋼鈑桁\n10,大橋,上り,1,PCT桁\n10,大橋,下り,1,RCT桁\n"
    )
    assert {b.id: [span.kind for span in b.spans] for b in bridges.values()} == {
        "10 上り": ["pc-girder", "steel"],
        "10 下り": ["rc-girder"],
    }


def test_blocks_side_by_side_and_readings_beneath_names(load):
    bridges, _outcome = load(
        "橋梁名,橋長,判定区分,,橋梁名,橋長,判定区分\n上橋,5,Ⅱ,,下橋,7,Ⅳ\nｶﾐﾊｼ,,,,(ｼﾓﾊｼ),7,Ⅳ\n"
    )
    assert {b.name: b.grade for b in bridges.values()} == {"上橋": "II", "下橋": "IV"}


def test_a_list_may_be_called_a_form(load):
    assert len(load("様式1 対象橋梁\n橋名,橋長\n上橋,5\n2号橋,6\n無名3,2\n")[0]) == 3
