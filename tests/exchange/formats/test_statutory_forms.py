"""Filling the statutory forms, and reading them back."""

import io
import re
import warnings
import zipfile

import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree
from PIL import Image

from bridgeapp.exchange.formats.statutory.filling import Blank
from bridgeapp.records import statutory
from bridgeapp.services.imports.run import import_into
from bridgeapp.services.statutory_forms import inspection_for_forms, write_forms
from bridgeapp.store.project import Project
from tests.small_forms import inspected, number_of, picture, real, saved, small_blank
from tests.support import AWKWARD_NAME, stored

REAL_BLANK = "r6-statutory-forms-1-2-3.xlsx"


@pytest.fixture(scope="module", params=["small", "real"])
def blank(request, tmp_path_factory):
    if request.param == "real":
        return real(REAL_BLANK)
    return small_blank(tmp_path_factory.mktemp("blank") / "blank.xlsx")


@pytest.fixture
def small(tmp_path):
    return small_blank(tmp_path / "blank.xlsx")


def fill(folder, data, blank):
    bridge, path = saved(folder / "a.bridges", data), folder / "filled.xlsx"
    found = write_forms(folder / "a.bridges", bridge, inspection_for_forms(bridge), blank, path)
    return path, [warning.code for warning in found]


def opened(path):
    with warnings.catch_warnings(action="ignore"):
        return openpyxl.load_workbook(path, data_only=True)


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_each_value_stands_in_the_cell_that_the_database_reads(cli, tmp_path, blank):
    saved(tmp_path / "a.bridges", inspected())
    path = tmp_path / "out.xlsx"
    assert (
        cli("forms", tmp_path / "a.bridges", "--bridge", 17, "--blank", blank, "-o", path)[0] == 0
    )
    wanted = {
        "様式-1": {
            "A6": "架空川橋", "D7": "ｶｸｳｶﾞﾜﾊﾞｼ", "AM4": 35.12346, "AM5": 136.65432, "A9": "架空町",
            "AF9": "有", "AK9": "一般道", "AQ9": "指定無し", "A14": "Ⅲ", "O14": 1972, "S14": 24.3,
            "AR15": "0-直接基礎", "Y18": "2025.10.15", "AN18": "架空設計", "H22": "C", "H24": "C",
            "N25": "1", "AD26": "B", "AJ27": "2", "S30": "－", "F39": "終点側", "AO39": "起点側",
        },
        "様式-2": {
            "J6": "35.12346,136.65432", "G7": "上部構造", "D8": "1-活荷重", "M8": "C", "G24": 1,
            "K24": "G2", "C25": "幅0.3mm", "V7": "下部構造", "S8": "3-豪雨･出水", "AB8": "B",
        },
        "様式-3": {"AI4": "2025.10.15", "O10": "有", "AA10": "－", "K10": None, "AI10": "近接目視"},
    }  # fmt: skip
    book = opened(path)
    assert {s: {cell: book[s][cell].value for cell in own} for s, own in wanted.items()} == wanted
    drawn = b"".join(own for name, own in parts(path).items() if "drawings/drawing" in name)
    assert re.findall('name="(全景写真|写真..)"', drawn.decode()) == [
        "全景写真",
        "写真01",
        "写真02",
    ]


def canonical(xml):
    return etree.tostring(etree.fromstring(xml), method="c14n").replace(b"\n", b" ")


def test_nothing_else_changes(tmp_path, blank):
    before, after = parts(blank), parts(fill(tmp_path, inspected(), blank)[0])
    changed = {name for name in before if before[name] != after[name]}
    sheets = {f"xl/worksheets/sheet{n}.xml" for n in (2, 3, 4)}
    assert {name for name in changed if not name.endswith(".rels")} == {
        "[Content_Types].xml",
        *sheets,
    }

    def around_cells(xml):
        return re.sub(rb"<sheetData>.*</sheetData>|<drawing .*?</drawing>", b"", canonical(xml))

    for name in sheets:
        assert around_cells(after[name]) == around_cells(before[name])
        assert b"<sheetProtection" in after[name]
        styles = (set(re.findall(rb'<c r="\w+" s="\d+"', own[name])) for own in (before, after))
        assert next(styles) == next(styles)


TEXTS = st.sampled_from(
    [AWKWARD_NAME, "0101", "一行目\n二行目", "_x000D_ & <a>", "𠮷田", "不明", "1e3"]
)


def some(required=None, **optional):
    return st.fixed_dictionaries(required or {}, optional=optional)


def one_of(*values):
    return st.sampled_from(values)


@st.composite
def records(draw):
    """All that the forms can hold, at the precision that they hold it."""
    frame = some(
        {"component": one_of(*statutory.PARTS, "other"), "rating": one_of(*"ABC")},
        hazard=one_of("live-load", "earthquake"),
        other_hazard=TEXTS,
        span=st.integers(1, 200),
        member_number=TEXTS,
        caption=TEXTS,
    )
    count = draw(one_of(0, 1, 3, 20))
    photos = [{"image": n} | draw(frame) for n in range(1, count + 1)]
    ratings, events = [], []
    for component in statutory.RATED:
        for hazard in statutory.HAZARDS:
            own = draw(some(rating=one_of(*statutory.RATINGS)))
            if hazard == "other":
                own |= draw(some(other_hazard=TEXTS))
            cited = [p["image"] for p in photos if "hazard" in p]
            if hazard == "flood" and component != "whole" and cited and draw(st.booleans()):
                own["photos"] = cited[:2]
            ratings += [{"component": component, "hazard": hazard} | own] * bool(own)
    for part in statutory.PARTS:
        own = draw(
            some(
                premise=TEXTS, remarks=TEXTS, **dict.fromkeys(statutory.EVENTS, one_of("yes", "no"))
            )
        )
        events += [{"component": part} | own] * bool(own)
    view = {"image": 0, "use": "general-view", "left_end": draw(one_of("start", "end"))}
    inspection = draw(
        some(grade=one_of("I", "II", "III", "IV"), firm=TEXTS, inspector=TEXTS, opinion=TEXTS)
    )
    inspection |= {"date": draw(one_of("2024-04-01", "2025-12-31")), "kind": "periodic"}
    inspection |= {"ratings": ratings, "events": events, "photos": [view, *photos]}
    particulars = some(
        {"facility_id": st.just("35.00001,135.00001")},
        name_kana=one_of("ダイニパーク ハシ", "ヴァ・1ゴウキョウ"),
        under_bridge=TEXTS,
        utilities=TEXTS,
        has_detour=st.booleans(),
        is_motorway=st.booleans(),
        emergency_route=one_of(*statutory.EMERGENCY_ROUTES),
        superstructure_type=one_of("423", "310", "木橋"),
        substructure_type=one_of("11", "13"),
        foundation_type=one_of("0", "4"),
    )
    tenths = st.integers(1, 9_000).map(lambda n: n / 10)
    bridge = some(
        {"id": st.just("35.00001,135.00001"), "statutory": particulars},
        **dict.fromkeys(("name", "route", "location", "owner"), TEXTS),
        latitude=st.integers(2_000_000, 4_600_000).map(lambda n: n / 100_000),
        longitude=st.integers(12_200_000, 15_400_000).map(lambda n: n / 100_000),
        year_built=st.integers(1880, 2023),
        length_m=tenths,
        width_m=tenths,
    )
    return draw(bridge) | {"inspections": [inspection]}


def comparable(path):
    """A picture is saved anew in the forms, so its colour stands for its digest."""
    (bridge,) = stored(path).values()
    text = bridge.model_dump_json(exclude={"structure_type"})
    with Project(path) as project:
        return re.sub("[0-9a-f]{64}", lambda image: str(number_of(project.photo(image[0]))), text)


@settings(max_examples=8, suppress_health_check=list(HealthCheck))
@given(records())
def test_fill_and_import_give_the_same_record(tmp_path_factory, blank, data):
    folder = tmp_path_factory.mktemp("trip")
    path, _ = fill(folder, data, blank)
    assert not list(import_into(folder / "b.bridges", [path]).warnings)
    assert comparable(folder / "b.bridges") == comparable(folder / "a.bridges")


def test_its_own_workbook_changes_nothing_in_the_project(tmp_path, small):
    """Neither the rounded length nor the printed copy of a photo replaces what is known."""
    path, _ = fill(tmp_path, inspected(), small)
    assert [b.outcome for b in import_into(tmp_path / "a.bridges", [path]).bridges] == ["unchanged"]


def test_what_the_forms_cannot_hold_is_said(tmp_path, small):
    data = inspected() | {"assumed": ["year_built", "width_m"]}
    data["statutory"]["foundation_type"] = "77"
    photos = [{"image": n, "caption": "長" * 60} for n in range(1, 23)]
    data["inspections"][0] |= {"date": "2025-10", "photos": photos}
    path, codes = fill(tmp_path, data, small)
    wanted = {"photos-beyond-frames", "form-text-long", "type-not-listed", "form-cells-empty"}
    assert wanted <= set(codes)
    book = opened(path)
    assert [book["様式-1"][cell].value for cell in ("O14", "W14", "Y18")] == ["不明", None, None]
    assert book["様式-2"].print_area.endswith("$196")


def test_marks_are_drawn_on_a_copy(tmp_path, small):
    data = inspected()
    box = {"shape": "box", "x": 0, "y": 0, "to_x": 1, "to_y": 1, "colour": "white"}
    data["inspections"][0]["photos"] = [{"image": 1, "marks": [box]}]
    path, _ = fill(tmp_path, data, small)
    printed = Image.open(io.BytesIO(parts(path)["xl/media/image1.jpeg"])).convert("L")
    assert printed.getpixel((20, 0)) > 220 > 120 > printed.getpixel((20, 15))
    with Project(tmp_path / "a.bridges") as project:
        (photo,) = stored(tmp_path / "a.bridges")["17"].inspections[0].photos
        assert project.photo(photo.image) == picture(1)


@pytest.mark.parametrize(
    ("how", "said"),
    [
        ({"revision": "2027.04.01"}, "revision 2027.04.01"),
        ({"revision": "2024.4"}, "revision 2024.4"),
        ({"rows_added": 1}, "Q18"),
        ({"typed": {(1, "H24"): "A"}}, "not blank: see H24"),
        ({"typed": {(2, "C10"): picture(1)}}, "not blank"),
    ],
)
def test_a_wrong_blank_is_refused_by_name(cli, tmp_path, how, said):
    saved(tmp_path / "a.bridges", inspected())
    blank, path = small_blank(tmp_path / "b.xlsx", **how), tmp_path / "out.xlsx"
    code, _, error = cli("forms", tmp_path / "a.bridges", "--blank", blank, "-o", path)
    assert (code, said in error, path.exists()) == (2, True, False)


def test_another_workbook_and_the_blank_itself_are_refused(cli, tmp_path, small):
    saved(project := tmp_path / "a.bridges", inspected())
    book = openpyxl.Workbook()
    book.active.title = "様式1(その1)"
    book.save(tmp_path / "old.xlsx")
    out = tmp_path / "out.xlsx"
    assert "様式1(その1)" in cli("forms", project, "--blank", tmp_path / "old.xlsx", "-o", out)[2]
    assert "the blank itself" in cli("forms", project, "--blank", small, "-o", small)[2]
    assert Blank.read(small).forms.revision == "2024.07.30"


def test_many_bridges_each_get_their_latest_periodic_inspection(cli, tmp_path, small):
    data, project = inspected(), tmp_path / "a.bridges"
    data["inspections"].append({"date": "2026-02-01", "kind": "detailed-survey"})
    for own in (data, data | {"owner": "隣町"}, {"id": "never"}):
        saved(project, own)
    code, _, error = cli("forms", project, "--blank", small, "-o", tmp_path / "out")
    dates = [opened(path)["様式-1"]["Y18"].value for path in (tmp_path / "out").iterdir()]
    assert (code, dates) == (0, ["2025.10.15"] * 2)
    assert "never: It has no such inspection" in error
