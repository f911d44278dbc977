import shutil

import pytest

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services import history
from bridgeapp.services.editing import edited
from bridgeapp.services.merging import merge
from bridgeapp.store.backups import backups_of
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project
from tests.support import stored

LABEL = message("edit-add", id="")


def hole(number, field):
    return ("inspections", 0, "drillings", number, field)


def edit(path, changes, bridge="M"):
    with Project(path) as project:
        uuid = project.find("", bridge)
        project.save({uuid: changes and edited(project.bridge(uuid), changes)}, LABEL)


def add(path, data):
    with Project(path) as project:
        project.save({new_uuid(): parse_bridge(data)}, LABEL)


def merged(path, copy, **how):
    with Project(path) as project:
        return merge(project, copy, **how)


@pytest.fixture
def copies(project_path):
    return project_path, shutil.copyfile(project_path, project_path.with_name("field.bridges"))


def test_changes_to_different_records_combine_as_one_undo_after_a_backup(copies):
    office, field = copies
    edit(
        office, {hole(0, "level"): "IV", ("route",): "9", ("scenarios", 1): None, ("extra", "a"): 1}
    )
    with Project(field) as project:
        photo = {"image": project.add_photo(b"picture")}
    edit(
        field,
        {
            hole(1, "level"): "I",
            ("inspections", 1): {"date": "2026", "photos": [photo]},
            ("extra", "b"): 2,
        },
    )
    add(office, {"id": "N", "name": "both"})
    add(field, {"id": "N", "year_built": 1990})
    before, untouched = stored(office), field.read_bytes()
    assert merged(office, field).conflicts == []

    bridges = stored(office)
    bridge = bridges["M"]
    assert [d.level for d in bridge.inspections[0].drillings[:2]] == ["IV", "I"]
    assert (bridge.route, len(bridge.scenarios), bridge.extra) == ("9", 3, {"a": 1, "b": 2})
    assert (bridges["N"].name, bridges["N"].year_built) == ("both", 1990)
    assert (stored(backups_of(office)[0].path), field.read_bytes()) == (before, untouched)
    assert merged(field, office).conflicts == []
    assert stored(field)["M"].inspections == bridge.inspections
    with Project(office) as project:
        assert project.photo(bridge.inspections[1].photos[0].image) == b"picture"
        project.revert("undo")
    assert stored(office) == before


def test_a_conflict_shows_both_values_and_is_asked_once(copies, cli):
    office, field = copies
    edit(office, {hole(0, "level"): "IV"})
    edit(field, {hole(0, "level"): "II", ("name",): "Theirs"})
    status, _, err = cli("merge", office, field)
    assert (status, stored(office)["M"].name) == (2, "M bridge")
    assert "M, inspections / 2015-10-01 / drillings / G6 end C1 / level: ours IV; theirs II" in err
    assert cli("merge", office, field, "--prefer", "ours")[0] == 0
    assert (stored(office)["M"].name, stored(office)["M"].inspections[0].drillings[0].level) == (
        "Theirs",
        "IV",
    )
    edit(field, {("name",): "Theirs again"})
    assert (merged(office, field).conflicts, stored(office)["M"].name) == ([], "Theirs again")


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (None, {("name",): "x"}),
        ({("inspections", 0): None}, {hole(0, "level"): "I"}),
        ({("year_built",): 2010}, {("inspections", 1): {"date": "2000"}}),
    ],
    ids=["bridge deleted", "inspection deleted", "contradiction"],
)
def test_a_deletion_or_a_contradiction_is_a_conflict(copies, ours, theirs):
    office, field = copies
    edit(office, ours)
    edit(field, theirs)
    (conflict,) = merged(office, field).undecided
    merged(office, field, choices={conflict.key: "theirs"})
    assert stored(office) == stored(field)


def test_the_history_tells_each_value_before_and_after(project_path):
    edit(project_path, {hole(1, "level"): "I", ("spans", 0, "pavement_mm"): 90})
    with Project(project_path) as project:
        assert history.details(project, project.history()[-1]) == [
            ("M / spans / 1 / pavement_mm", "80.0", "90.0"),
            ("M / inspections / 2015-10-01 / drillings / G6 end C2 / level", "IV", "I"),
        ]


def test_a_finding_does_not_follow_its_number_to_another_span(tmp_path):
    office, spans = tmp_path / "o.bridges", [{"kind": "rc-slab", "length_m": n} for n in (5, 6, 7)]
    Project(office, create=True).close()
    add(office, {"id": "M", "spans": spans})
    field = shutil.copyfile(office, tmp_path / "f.bridges")
    edit(office, {("spans", 0): None})
    edit(field, {("inspections",): [{"measurements": [{"kind": "cracking", "span": 2}]}]})
    assert [conflict.path for conflict in merged(office, field).undecided] == ["*"]
