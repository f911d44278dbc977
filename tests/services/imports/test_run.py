import json

import pytest

import bridgeapp
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.exporting import export_bridge
from bridgeapp.services.imports.run import import_into
from bridgeapp.store.project import Project
from tests.support import M_BRIDGE, drillings, refusal, stored


@pytest.fixture
def file_of(tmp_path):
    def write(data, name="bridge.toml"):
        export_bridge(parse_bridge(data), tmp_path / name)
        return tmp_path / name

    return write


def test_importing_again_changes_nothing(project_path):
    import_into(project_path, [M_BRIDGE])
    before = project_path.read_bytes()
    assert [item.outcome for item in import_into(project_path, [M_BRIDGE, M_BRIDGE]).bridges] == [
        "unchanged"
    ]
    assert project_path.read_bytes() == before


def test_an_update_never_erases_findings(project_path, data, file_of):
    drillings(data)[:] = [drillings(data)[0] | {"level": "IV"}]
    data["inspections"].append({"date": 2020, "grade": "III"})
    [item] = import_into(project_path, [file_of(data | {"name": "Renamed"})]).bridges
    assert item.outcome == "updated"
    bridge = bridgeapp.load(project_path, "M")
    assert (bridge.name, bridge.grade) == ("Renamed", "III")
    assert [d.level for d in bridge.inspections[0].drillings][:3] == ["IV", "IV", "II"]
    assert len(bridge.inspections[0].drillings) == 7


def test_a_file_that_would_orphan_findings_is_refused(project_path, data, file_of):
    data["spans"][0] |= {"girders": 4, "checks": []}
    path = file_of(data | {"inspections": []})
    assert refusal(import_into, project_path, [path]).code == "clashes-with-project"


def test_an_import_is_one_change_set_or_nothing(tmp_path, data, file_of):
    project, bad = tmp_path / "new.bridges", tmp_path / "bad.toml"
    bad.write_text("id = ")
    files = [file_of(data), file_of(data | {"owner": "Town"}, "other.toml")]
    assert refusal(import_into, project, [*files, bad]).code == "broken-toml"
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".toml"] * 3
    import_into(project, files)
    assert refusal(bridgeapp.load, project, "M").code == "which-bridge"
    assert bridgeapp.load(project, "Town/M").owner == "Town"
    with Project(project) as opened:
        opened.revert("undo")
        assert opened.entries() == []


def test_a_list_updates_a_bridge_and_leaves_its_structure_and_findings(load, data):
    before = load(M_BRIDGE)[0]["M"]
    after = load(
        "id,name,route,type,year built,date,grade\nM,,Route 9,steel,不明,2015-10-01,III\n"
    )[0]["M"]
    assert (after.name, after.route, after.year_built, after.spans) == (
        "M bridge",
        "Route 9",
        1967,
        before.spans,
    )
    assert [(i.grade, i.drillings) for i in after.inspections] == [
        ("III", before.inspections[0].drillings)
    ]
    assert load(M_BRIDGE)[0]["M"] == after


def test_one_inspection_known_more_and_less_exactly_stays_one(load):
    for text in (
        "id,grade\n1,II",
        "id,点検年度,grade\n1,2020,II",
        "id,date,grade\n1,2021-03-04,II",
        "id,grade\n1,II",
    ):
        (inspection,) = load(text)[0]["1"].inspections
    assert (inspection.date, inspection.fiscal_year) == ("2021-03-04", False)


def test_another_town_s_bridge_of_the_same_id_is_not_overwritten(load):
    load("id,name,year built\n1,上橋,1970\n")
    other = "id,name,year built\n1,奥橋,1990\n2,下橋,1991\n"
    bridges, outcome = load(other)
    assert {b.id: b.name for b in bridges.values()} == {"1": "上橋", "1 奥橋": "奥橋", "2": "下橋"}
    assert outcome.tables[0].remarks[0][2].code == "id-renumbered"
    assert [b.outcome for b in load(other, owner="B")[1].bridges] == ["updated", "updated"]


def test_an_import_is_one_undo_and_a_dry_run_changes_nothing(cli, project_path, tmp_path):
    (tmp_path / "a.csv").write_text("Nr;name\n1;a\n2;b\n")
    before, arguments = (
        project_path.read_bytes(),
        ("import", project_path, tmp_path / "a.csv", "--map", "Nr=id"),
    )
    assert json.loads(cli(*arguments, "--dry-run", "--json")[1])["tables"][0]["imported"] == 2
    assert project_path.read_bytes() == before
    cli(*arguments)
    assert list(stored(project_path)) == ["1", "2", "M"]
    assert cli("undo", project_path)[1] == "undo: import a.csv\n"
    assert list(stored(project_path)) == ["M"]
    assert len(cli("history", project_path)[1].splitlines()) == 3
