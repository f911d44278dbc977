import csv
import json
import tempfile
import zipfile
from pathlib import Path

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.exporting import export_from
from bridgeapp.services.imports.run import import_into
from bridgeapp.services.loading import all_bridges
from bridgeapp.store.project import Project
from tests.support import AWKWARD_NAME, m_data

AWKWARD = [
    "=1+1",
    "'=x",
    "000232",
    "-",
    "不明",
    "合計",
    "〃",
    "3.0",
    "a\r\nb",
    " a ",
    "_x000D_",
    "id",
    "橋長",
    "tendon",
    "STRUCTURE_NUMBER_008",
    "bridgeapp data 1",
    AWKWARD_NAME,
]
texts = st.sampled_from(AWKWARD) | st.text(
    st.characters(exclude_categories=["Cc", "Cs"]), max_size=8
)
names = texts.map(str.strip).filter(bool)
inspections = st.fixed_dictionaries(
    {},
    optional={
        "date": st.sampled_from(["2015", "2015-04", "2021-03-04"]),
        "grade": st.sampled_from(["II", "3", "7", "Fair"]),
        "notes": texts,
        "members": st.lists(st.fixed_dictionaries({"member": names}), max_size=2),
        "measurements": st.just([{"kind": "cover", "value": 0}] * 2),
    },
)
bridges = st.fixed_dictionaries(
    {"id": names},
    optional={
        **dict.fromkeys(("name", "owner", "route", "notes", "structure_type"), texts),
        "year_built": st.integers(1800, 2015),
        "length_m": st.floats(0.1, 5000),
        "latitude": st.floats(-90, 90),
        "longitude": st.floats(-180, 180),
        "inspections": st.lists(inspections, max_size=3),
        "extra": st.dictionaries(
            names, texts | st.booleans() | st.integers() | st.floats(-1e30, 1e30), max_size=3
        ),
    },
)


def project_of(path, records):
    with Project(path, create=True) as project:
        project.save(
            {str(n): parse_bridge(data) for n, data in enumerate(records)},
            message("edit-add", id=""),
        )
    return path


@pytest.mark.parametrize("suffix", [".xlsx", ".csv", ".geojson"])
@settings(max_examples=40)
@example([{"id": "橋長", "name": "depth", "owner": "girder", "route": "tendon"}])
@given(st.lists(bridges, max_size=4, unique_by=lambda b: (b.get("owner", ""), b["id"])))
def test_export_then_import_gives_the_same_records(suffix, records):
    with tempfile.TemporaryDirectory() as folder:
        first = project_of(
            Path(folder, "a.bridges"), [*records, m_data() | {"owner": "a long way off"}]
        )
        export_from(first, None, exported := Path(folder, f"a{suffix}"))
        import_into(second := Path(folder, "b.bridges"), [exported])
        assert list(all_bridges(second)) == list(all_bridges(first))
        assert import_into(first, [exported]).tables[0].counts == {"unchanged": len(records) + 1}


@pytest.fixture
def exported(tmp_path):
    record = m_data() | {
        "name": "=1+1",
        "latitude": 35.5,
        "longitude": 134.0,
        "notes": "髙" * 19_000,
    }
    source = project_of(tmp_path / "a.bridges", [record | {"extra": {"@x": "+81"}}, {"id": "007"}])

    def export(suffix):
        export_from(source, None, tmp_path / f"a{suffix}")
        return tmp_path / f"a{suffix}"

    return export


def test_text_stays_text(exported):
    with zipfile.ZipFile(exported(".xlsx")) as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())
        assert b"<t>=1+1</t>" in book.read("xl/sharedStrings.xml")
    content = exported(".csv").read_bytes()
    cells = [cell for row in csv.reader(content.decode("utf-8-sig").splitlines()) for cell in row]
    assert content.startswith(b"\xef\xbb\xbf")
    assert not any(cell.startswith(tuple("=+@")) or len(cell) > 32_767 for cell in cells)


def test_geojson_has_the_longitude_first(exported):
    unplaced, placed = json.loads(exported(".geojson").read_bytes())["features"]
    assert (unplaced["geometry"], placed["geometry"]["coordinates"]) == (None, [134, 35.5])


def test_cells_changed_in_a_spreadsheet_count_and_those_it_mangles_do_not(exported, load):
    text = exported(".csv").read_text(encoding="utf-8-sig")
    bridges, _ = load(text.replace("\n007,,", "\n7,新橋,").replace(",2015-10-01,,", ",2026/6/1,Ⅲ,"))
    assert (bridges["007"].name, bridges["M"].name) == ("新橋", "=1+1")
    assert [(i.date, i.grade, len(i.drillings)) for i in bridges["M"].inspections] == [
        ("2015-10-01", None, 7),
        ("2026-06-01", "III", 0),
    ]


def test_a_row_of_an_export_copied_for_a_new_bridge_leaves_the_old_alone(load, tmp_path):
    load("id,name\nfirst,Old\n")
    export_from(tmp_path / "own.bridges", None, path := tmp_path / "all.csv")
    titles, row = path.read_text("utf-8-sig").splitlines()
    copied = row.replace("first", "second", 1).replace("Old", "New", 1)
    bridges, outcome = load("\n".join([titles, row, copied]))
    assert (bridges["first"].name, outcome.tables[0].counts["set_aside"]) == ("Old", 1)
