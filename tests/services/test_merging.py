import shutil

import pytest

from bridgeapp.messages import message
from bridgeapp.messages.language import speaking
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.paths import dotted
from bridgeapp.services import history
from bridgeapp.services.editing import edited, span_removed
from bridgeapp.services.merging import make_field_copy, merge
from bridgeapp.services.plan_settings import change_settings
from bridgeapp.store.backups import backups_of
from bridgeapp.store.changes import new_uuid
from bridgeapp.store.project import Project
from tests.invented_spans import span_added
from tests.support import refusal, stored

LABEL = message("edit-add", id="")


def hole(number, field):
    return ("inspections", 0, "drillings", number, field)


def edit(path, changes, bridge="M"):
    with Project(path) as project:
        uuid = project.find("", bridge)
        label = message("edit-change", path=dotted(next(iter(changes or ["-"]))), id=bridge)
        project.save({uuid: changes and edited(project.bridge(uuid), changes)}, label)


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
    place = "Inspection 2015-10-01 ▸ Drilling G6 end C1 ▸ Level by eye"
    assert f"M M bridge, {place}. This project: IV. The copy: II." in err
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
            ("M ▸ Span 1 ▸ Pavement, mm", "80", "90"),
            ("M ▸ Inspection 2015-10-01 ▸ Drilling G6 end C2 ▸ Level by eye", "IV", "I"),
        ]


def revert(path, kind="undo"):
    with Project(path) as project:
        project.revert(kind)


def change(path, how, field="spans"):
    with Project(path) as project:
        uuid = project.find("", "M")
        project.save({uuid: how(project.bridge(uuid))}, message("edit-change", path=field, id="M"))


def copied(path, name):
    return shutil.copyfile(path, path.with_name(f"{name}.bridges"))


@pytest.fixture
def pair(tmp_path):
    def of(**data):
        Project(office := tmp_path / "office.bridges", create=True).close()
        add(office, {"id": "M", **data})
        return office, copied(office, "field")

    return of


def both_ways(office, field):
    """The merged bridge, which is the same in either direction and needs no choice."""
    before = copied(office, "before")
    assert merged(office, field).conflicts == merged(field, before).conflicts == []
    assert stored(office) == stored(field)
    return stored(office)["M"]


def test_what_came_from_here_changes_nothing(pair):
    office, field = pair(inspections=[{"date": 2020, "grade": "IV"}])
    edit(office, {("inspections", 0, "grade"): "I"})
    merged(field, office)
    edit(office, {("inspections", 0, "grade"): "IV"})
    assert both_ways(office, field).grade == "IV"


def test_a_bridge_restored_by_undo_is_not_deleted_again(copies):
    office, field = copies
    edit(office, None)
    merged(field, office)
    assert stored(field) == {}
    revert(office)
    assert both_ways(office, field).name == "M bridge"


def test_a_deleted_inspection_does_not_come_back_by_way_of_a_third_copy(pair):
    office, field = pair()
    third = copied(office, "third")
    edit(field, {("inspections", 0): {"date": 2020}})
    merged(office, field)
    merged(third, field)
    edit(office, {("inspections", 0): None})
    assert both_ways(office, third).inspections == ()


def test_a_merge_that_was_undone_can_be_made_again(copies):
    office, field = copies
    edit(field, {("route",): "7"})
    merged(office, field)
    unedited = copied(office, "unedited")
    revert(office)
    assert (merged(office, unedited).changed, stored(office)["M"].route) == (set(), "")
    assert both_ways(office, field).route == "7"


def tendons(*names):
    return [{"name": name, "anchorage": "top", "profile": [[0, 100]]} for name in names]


def drilled(tendon, **more):
    return {"girder": "G1", "side": "end", "tendon": tendon, **more}


@pytest.mark.parametrize("lengths", [(5, 6, 7), (5, 5, 5)], ids=["different", "equal"])
def test_edits_findings_and_marks_follow_their_span(pair, lengths):
    spans = [{"kind": "pc-girder", "length_m": n, "tendons": tendons("C1")} for n in lengths]
    office, field = pair(spans=spans)
    change(office, lambda bridge: span_removed(bridge, 0), "spans.1")
    inspection = {"date": 2020, "drillings": [drilled("C1", span=2)]}
    inspection["photos"] = [{"image": "0" * 64, "finding": "2/G1 end C1"}]
    edit(field, {("spans", 1, "pavement_mm"): 75, ("assumed",): ["spans.2.pavement_mm"]})
    edit(field, {("inspections", 0): inspection})
    edit(field, {("repairs", 0): {"kind": "coating", "year": 2021, "spans": [3]}})
    bridge = both_ways(office, field)
    assert [span.pavement_mm for span in bridge.spans] == [75, None]
    assert (bridge.assumed, bridge.repairs[0].spans) == (("spans.1.pavement_mm",), (2,))
    assert bridge.inspections[0].drillings[0].span == 1
    assert bridge.inspections[0].photos[0].finding == "1/G1 end C1"


def test_it_asks_if_nothing_tells_which_of_equal_spans_was_removed(pair):
    office, field = pair(spans=[{"kind": "rc-slab", "length_m": 5}] * 3)
    change(office, lambda bridge: span_removed(bridge, 0))
    edit(field, {("spans", 1, "pavement_mm"): 75})
    (conflict,) = merged(office, field).undecided
    assert "Span 2 ▸ Pavement, mm: 75" in conflict.ours
    merged(office, field, prefer="theirs")
    assert [span.pavement_mm for span in both_ways(office, field).spans] == [None, 75, None]


@pytest.mark.parametrize("lengths", [(6, 7, 8), (6.5, 7)], ids=["one for another", "unclear"])
def test_an_edit_lands_on_no_other_span_when_a_file_replaces_the_spans(pair, lengths):
    office, field = pair(spans=[{"kind": "rc-slab", "length_m": n} for n in (5, 6, 7)])
    edit(office, {("spans",): [{"kind": "rc-slab", "length_m": n} for n in lengths]})
    edit(field, {("spans", 0, "pavement_mm"): 75})
    assert len(merged(office, field, prefer="ours").conflicts) == 1
    assert {span.pavement_mm for span in stored(office)["M"].spans} == {None}


def test_a_drilling_follows_its_tendon_through_a_new_name_and_a_new_span(pair):
    office, field = pair(spans=[{"kind": "pc-girder", "tendons": tendons("C1", "C2", "C3")}])
    edit(office, {("spans", 0, "tendons", 0): None})
    edit(office, {("spans", 0, "tendons", 0, "name"): "C1"})
    change(office, lambda bridge: span_added(bridge, bridge.spans[0]))
    edit(field, {("spans", 0, "tendons", 1, "outermost"): True})
    edit(field, {("inspections", 0): {"date": 2020, "drillings": [drilled("C2")]}})
    bridge = both_ways(office, field)
    assert [(t.name, t.outermost) for t in bridge.spans[0].tendons] == [("C1", True), ("C3", None)]
    assert bridge.inspections[0].drillings[0].place == (1, "G1", "end", "C1")


def test_readings_are_kept_apart_although_they_share_a_place(pair):
    readings = [{"kind": "cover", "value": value} for value in (30, 31, 32)]
    office, field = pair(inspections=[{"date": 2020, "measurements": readings}])
    at = ("inspections", 0, "measurements")
    edit(office, {(*at, 0): None})
    edit(field, {(*at, 1, "note"): "second"})
    for path, value in ((office, 40), (field, 50)):
        edit(path, {(*at, 9): {"kind": "cover"}})
        edit(path, {(*at, 2 if path == office else 3, "value"): value})
    found = both_ways(office, field).inspections[0].measurements
    assert sorted((m.value, m.note) for m in found) == [
        (31, "second"),
        (32, ""),
        (40, ""),
        (50, ""),
    ]


def test_what_both_added_alike_is_there_once_and_stays_one_item(pair):
    office, field = pair()
    third = copied(office, "third")
    for path in (office, field):
        edit(path, {("inspections", 0): {"date": 2020, "measurements": [{"kind": "cover"}]}})
    merged(third, field)
    merged(office, field)
    edit(third, {("inspections", 0, "measurements", 0, "value"): 35})
    (inspection,) = both_ways(office, third).inspections
    assert [m.value for m in inspection.measurements] == [35]


@pytest.mark.parametrize(("side", "spans", "readings"), [("ours", 1, 0), ("theirs", 2, 1)])
def test_a_finding_on_a_removed_span_is_a_conflict(pair, side, spans, readings):
    office, field = pair(spans=[{"kind": "rc-slab", "length_m": n} for n in (5, 6)])
    change(office, lambda bridge: span_removed(bridge, 0))
    reading = {"kind": "cracking", "span": 1, "place": "soffit"}
    edit(field, {("inspections", 0): {"date": 2020, "measurements": [reading]}})
    (conflict,) = merged(office, field, prefer=side).conflicts
    assert (conflict.place, conflict.ours) == ("Span 1", "Removed")
    assert "soffit" in conflict.theirs
    bridge = both_ways(office, field)
    assert (len(bridge.spans), len(bridge.inspections[0].measurements)) == (spans, readings)


def test_a_contradiction_costs_only_the_changes_that_contradict(pair):
    office, field = pair()
    edit(office, {("year_built",): 2010})
    edit(field, {("inspections", 0): {"date": 2000}, ("route",): "7"})
    (conflict,) = merged(office, field, prefer="ours").conflicts
    assert ("Inspection 2000" in conflict.ours, "Year built: 2010" in conflict.theirs) == (
        True,
    ) * 2
    bridge = both_ways(office, field)
    assert (bridge.year_built, bridge.inspections, bridge.route) == (2010, (), "7")


def test_each_copy_may_confirm_other_assumed_values(pair):
    office, field = pair(spans=[{"kind": "rc-slab", "length_m": 5}], assumed=["spans"])
    paths = [("spans", 0, name) for name in ("length_m", "girders", "pavement_mm")]
    for copy, path in zip((office, field), paths, strict=False):
        edit(copy, {("assumed",): marked(stored(copy)["M"], path, False)})
    bridge = both_ways(office, field)
    assert [is_assumed(bridge, path) for path in paths] == [False, False, True]


def test_a_guess_does_not_pass_as_confirmed(pair):
    office, field = pair(year_built=1970, assumed=["year_built"])
    edit(office, {("assumed",): []})
    edit(field, {("year_built",): 1965})
    (conflict,) = merged(office, field, prefer="theirs").conflicts
    assert (conflict.ours, conflict.theirs) == ("1970", "1965 (assumed)")
    assert stored(office)["M"].assumed == ("year_built",)


def test_moments_entered_for_a_span_that_the_other_changed_are_out_of_date(pair):
    office, field = pair(spans=[{"kind": "rc-slab", "length_m": 5}])
    edit(office, {("spans", 0, "length_m"): 8})
    check = {"girder": "G1", "position": 0.5, "dead_moment_knm": 90}
    edit(field, {("spans", 0, "checks", 0): check})
    assert both_ways(office, field).spans[0].checks[0].outdated


def test_damage_photos_papers_and_the_adopted_scenario_merge(pair):
    damage = {"member": "deck", "kind": "leak"}
    office, field = pair(
        inspections=[{"date": 2020, "damage": [damage]}], scenarios=[{"name": "A"}]
    )
    at, digests = ("inspections", 0), []
    for path in (office, field):
        with Project(path) as project:
            digests.append(project.add_photo(path.name.encode()))
        edit(path, {(*at, "photos", 0): {"image": digests[-1]}})
        edit(path, {(*at, "damage", 0, "photos"): digests[-1:]})
    with Project(field) as project:
        paper = project.add_photo(b"%PDF")
    edit(field, {("papers", 0): {"file": paper}, ("planning", "scenario"): "A"})
    edit(office, {("scenarios", 0, "name"): "B"})
    bridge = both_ways(office, field)
    assert set(bridge.inspections[0].damage[0].photos) == set(digests)
    assert bridge.planning.scenario == "B"
    with Project(office) as project:
        assert (project.photo(paper), project.photo(digests[1])) == (b"%PDF", b"field.bridges")


def test_plan_settings_and_swapped_ids_are_merged_and_undone(pair):
    office, _ = pair(name="first")
    add(office, {"id": "N", "name": "second"})
    field, before = copied(office, "field"), stored(office)
    for path, values in ((office, {"years": 20}), (field, {"budget_yen": 5e7})):
        with Project(path) as project:
            change_settings(project, values)
    for old, new in (("M", "x"), ("N", "M"), ("x", "N")):
        edit(field, {("id",): new}, old)
    assert merged(office, field).has_changed_settings
    assert {name: b.name for name, b in stored(office).items()} == {"M": "second", "N": "first"}
    with Project(office) as project:
        assert project.settings("plan") == {"years": 20, "budget_yen": 5e7}
        project.revert("undo")
        assert project.settings("plan") == {"years": 20}
    assert stored(office) == before


@pytest.mark.parametrize(("side", "keeper"), [("ours", "old"), ("theirs", "new")])
def test_two_bridges_that_would_share_an_id_are_both_kept(pair, side, keeper):
    office, field = pair(name="old")
    edit(office, {("id",): "Z"})
    add(field, {"id": "Z", "name": "new"})
    assert len(merged(office, field, prefer=side).conflicts) == 1
    assert (set(stored(office)), stored(office)["Z"].name) == ({"Z", "Z 2"}, keeper)
    assert (merged(field, office).conflicts, stored(field)) == ([], stored(office))


def test_a_bridge_that_both_added_stays_one_after_its_id_is_changed(pair):
    office, field = pair()
    add(office, {"id": "N", "name": "both"})
    add(field, {"id": "N", "route": "7"})
    merged(office, field)
    edit(field, {("id",): "O"}, "N")
    both_ways(office, field)
    assert (set(stored(office)), stored(office)["O"].name) == ({"M", "O"}, "both")


def test_conflicts_are_in_the_users_language(copies):
    office, field = copies
    edit(office, {("spans", 0, "concrete", "cement"): "slag"})
    edit(field, {("spans", 0, "concrete", "cement"): "portland"})
    with speaking("ja"):
        (conflict,) = merged(office, field).undecided
    assert not any(word in str(conflict.summary) for word in ("span", "cement", "slag", "portland"))


def test_a_field_copy_holds_the_project_and_replaces_no_file(project_path, cli):
    field = project_path.with_name("field.bridges")
    assert cli("field-copy", project_path, field)[0] == 0
    assert stored(field) == stored(project_path)
    edit(field, {("route",): "7"})
    assert refusal(make_field_copy, project_path, field).code == "already-exists"
    assert both_ways(project_path, field).route == "7"
