"""An inspection's damage from one time to the next, its photos and papers. All is invented."""

import json
import shutil
import zipfile

import pytest
from PIL import Image

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.evidence.measurements import measurements_of
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.damage_history import comparisons, open_damage
from bridgeapp.records.inspection_questions import questions
from bridgeapp.records.options import Options
from bridgeapp.records.photo_frames import photo_numbers
from bridgeapp.report.document.blocks import Heading, Photos, Table
from bridgeapp.services import inspecting, papers
from bridgeapp.services.editing import edited
from bridgeapp.services.merging import merge
from bridgeapp.services.reporting import inspection_document
from bridgeapp.store.project import Project
from tests.small_forms import inspected, picture, saved
from tests.support import by_the_sea, m_data, stored

CRACK = {"member": "main-girder", "member_number": "G1", "kind": "cracking", "extent": "c"}
LEAK = {"member": "joint", "kind": "leak", "extent": "e"}


def with_damage(*lists, base=None):
    inspections = [
        {"date": str(2015 + 5 * n), "grade": "II", "damage": own} for n, own in enumerate(lists)
    ]
    return parse_bridge((base or {"id": "1"}) | {"inspections": inspections})


def trends(bridge):
    return [one.trend for one in comparisons(bridge, bridge.inspections[-1])]


@pytest.mark.parametrize(
    ("now", "trend", "is_open"),
    [
        ({}, "same", True),
        ({"extent": "d"}, "worse", True),
        ({"extent": "b", "width_mm": 0.3}, "worse", True),
        ({"extent": "b"}, "less", True),
        ({"extent": None, "width_mm": None}, "seen-again", True),
        ({"extent": "a", "width_mm": None}, "not-found", False),
        ({"extent": "a"}, "less", True),
        ({"state": "repaired"}, "repaired", False),
        ({"state": "unconfirmed", "extent": "a", "width_mm": None}, "unconfirmed", True),
    ],
)
def test_this_time_beside_last_time(now, trend, is_open):
    before = CRACK | {"width_mm": 0.2}
    bridge = with_damage([before], [before | now])
    assert (trends(bridge), bool(open_damage(bridge))) == ([trend], is_open)


def test_copies_are_not_seen_until_confirmed_and_never_vanish():
    bridge = with_damage([CRACK, LEAK, LEAK], [], [])
    bridge = edited(bridge, inspecting.started_from_last_time(bridge, 2))
    assert trends(bridge) == ["unconfirmed"] * 3
    assert not inspecting.started_from_last_time(bridge, 2)
    assert [m.year for m in measurements_of(bridge, None)] == [2015]
    bridge = edited(bridge, inspecting.damage_changed(bridge, 2, 0, {"extent": "e"}))
    bridge = edited(bridge, {("inspections", 2, "damage", 1): None})
    bridge = edited(bridge, inspecting.damage_added(bridge, 2, CRACK | {"member_number": "G2"}))
    assert trends(bridge) == ["worse", "unconfirmed", "new", "left-out"]
    asked = [one.code for one in questions(bridge, bridge.inspections[2])]
    assert asked == ["damage-unconfirmed", "damage-left-out"]
    assert [seen.inspection.year for seen in open_damage(bridge)] == [2025, 2015, 2025, 2015]
    bridge = edited(bridge, inspecting.confirmed(2, [1]))
    assert trends(bridge)[1] == "same"


def test_a_copy_whose_original_was_deleted_still_counts():
    bridge = with_damage([CRACK | {"state": "unconfirmed"}])
    assert len(open_damage(bridge)) == len(measurements_of(bridge, 1, "cracking")) == 1


def test_an_extent_that_the_kind_has_not_is_refused_or_dropped():
    with pytest.raises(InputError, match=r"damage\.1\.extent.*a, e"):
        with_damage([LEAK | {"extent": "c"}])
    bridge = with_damage([CRACK | {"direction": "duct"}])
    bridge = edited(bridge, inspecting.damage_changed(bridge, 0, 0, {"kind": "delamination"}))
    assert bridge.inspections[0].damage[0].plain().keys() == {"member", "member_number", "kind"}


def test_a_member_worse_than_its_bridge_gets_a_question():
    members = [{"member": "deck", "grade": grade} for grade in ("I", "II", "III", "Poor")]
    bridge = parse_bridge({"id": "1", "inspections": [{"grade": "II", "members": members}]})
    for component, letter in (("whole", "A"), ("substructure", "B"), ("joint", "C")):
        bridge = edited(
            bridge, inspecting.rating_set(bridge, 0, component, "flood", {"rating": letter})
        )
    fields = [one.field for one in questions(bridge, bridge.inspections[0])]
    assert fields == ["inspections.1.members.3.grade", "inspections.1.ratings.2.rating"]
    bridge = edited(bridge, inspecting.rating_set(bridge, 0, "whole", "flood", {"rating": None}))
    assert len(bridge.inspections[0].ratings) == 2


def assessed(data, **findings):
    bridge = parse_bridge(data | {"inspections": [{"date": "2015", **findings}]})
    return assess_bridge(bridge, Options(from_year=2026, to_year=2026, today=2026, samples=64))


def test_damage_is_typed_once():
    """A crack in the list of damage gives the β of the same crack as a measurement."""
    crack = {"kind": "cracking", "value": 0.3, "crack": "corrosion"}
    listed = CRACK | {"direction": "steel", "width_mm": 0.3}
    ways = (
        {"measurements": [crack]},
        {"damage": [listed]},
        {"damage": [listed | {"member": "kerb"}]},
    )
    measured, typed, elsewhere = (assessed(by_the_sea(35), **way).today.beta for way in ways)
    assert measured == typed != elsewhere


def test_grave_damage_that_no_model_holds_qualifies_the_verdict():
    verdict = assessed(m_data(), damage=[{"member": "main-girder", "kind": "anchorage"}]).to_dict()
    assert "β does not hold: damaged anchorage" in verdict["verdict"]
    assert "leak" in assessed(m_data(), damage=[LEAK]).to_dict()["verdict"]


def test_photo_numbers_follow_the_photos(tmp_path):
    bridge = saved(tmp_path / "a.bridges", inspected())
    bridge = edited(bridge, inspecting.photo_moved(bridge, 0, 2, 0))
    numbers = {("substructure", "flood"): [1], ("superstructure", "live-load"): [2]}
    assert photo_numbers(bridge.inspections[0]) == numbers
    bridge = edited(bridge, inspecting.general_view_chosen(bridge, 0, 0))
    assert [p.use for p in bridge.inspections[0].photos] == [
        "general-view",
        "reference",
        "condition",
    ]
    (seen,) = edited(bridge, inspecting.photos_removed(bridge, 0, [0, 2])).inspections
    assert not any(one.photos for one in (*seen.ratings, *seen.damage))


def test_the_report_has_the_forms_in_their_order(tmp_path):
    data = inspected()
    crack = data["inspections"][0]["damage"][0] | {"extent": "b", "photos": [5]}
    data["inspections"].append({"date": "2020-10-01", "damage": [crack], "photos": [{"image": 5}]})
    bridge = saved(tmp_path / "a.bridges", data)
    blocks = inspection_document(bridge, bridge.inspections[0], tmp_path / "a.bridges").blocks
    assert [block.text for block in blocks if type(block) is Heading] == [
        "Bridge, location and owner", "Grade of the bridge", "Particulars", "Technical evaluation",
        "General view", "Specific events", "Engineer's opinion", "Damage found",
        "Last time beside this time",
    ]  # fmt: skip
    rows = [list(row) for block in blocks if isinstance(block, Table) for row in block.rows]
    assert ["Superstructure", "C  photo 1", "", "", ""] in rows
    assert ["b\n(2020-10-01)", "d", "worse than last time", "1"] in [row[3:] for row in rows]
    assert [len(block.items) for block in blocks if isinstance(block, Photos)] == [1, 2, 2]


def change(path, changes_of):
    with Project(path) as project:
        uuid = project.entries()[0].uuid
        bridge = edited(project.bridge(uuid), changes_of(project, project.bridge(uuid)))
        project.save([(uuid, bridge)], message("edit-import", files=["invented"]))


def pdf(path):
    Image.new("RGB", (60, 30), "red").save(path, "PDF")
    return path


def test_two_inspectors_merge_and_undo(tmp_path, cli):
    before = saved(ours := tmp_path / "a.bridges", inspected() | {"statutory": {}})
    shutil.copy(ours, theirs := tmp_path / "b.bridges")
    for path, hazard, name in ((ours, "flood", "utilities"), (theirs, "other", "under_bridge")):

        def changes(project, bridge, hazard=hazard, name=name):
            photo = {"image": project.add_photo(picture(len(name)))}
            return {
                ("statutory", name): "川",
                **inspecting.damage_added(bridge, 0, LEAK | {"note": name}),
                **inspecting.rating_set(bridge, 0, "joint", hazard, {"rating": "A"}),
                **inspecting.photos_added(bridge, 0, [photo], 0),
            }

        change(path, changes)
    change(theirs, lambda own, bridge: papers.papers_added(own, bridge, [pdf(tmp_path / "図.pdf")]))
    with Project(ours) as project:
        assert not merge(project, theirs).conflicts
        bridge = project.bridge(project.entries()[0].uuid)
        assert papers.page_picture(project.photo(bridge.papers[0].file), 0, 100).size == (100, 50)
    (seen,) = bridge.inspections
    assert bridge.statutory.plain() == {"utilities": "川", "under_bridge": "川"}
    assert list(map(len, (seen.damage, seen.ratings, seen.photos, seen.damage[0].photos))) == [
        3,
        6,
        5,
        3,
    ]
    cli("undo", ours), cli("undo", ours)
    assert stored(ours)["17"] == before


def test_an_export_carries_all_photos_and_papers(tmp_path, cli):
    saved(path := tmp_path / "a.bridges", inspected())
    change(path, lambda own, bridge: papers.papers_added(own, bridge, [pdf(tmp_path / "図.pdf")]))
    with pytest.raises(InputError, match="not a PDF"):
        change(path, lambda own, bridge: papers.papers_added(own, bridge, [path]))
    assert cli("export", path, "-o", tmp_path / "all.zip")[::2] == (0, "")
    assert "0001_架空川橋/papers/01_図.pdf" in zipfile.ZipFile(tmp_path / "all.zip").namelist()
    copy = tmp_path / "b.bridges"
    assert cli("import", copy, tmp_path / "all.zip")[0] == 0
    assert (bridge := stored(copy)["17"]) == stored(path)["17"]
    with Project(copy) as project:
        assert project.photo(bridge.inspections[0].photos[1].image) == picture(1)
        assert papers.page_count(project.photo(bridge.papers[0].file)) == 1


@pytest.mark.parametrize(
    ("damage", "said"),
    [({"direction": "duct"}, "duct"), ({"kind": "spalling"}, "exposed bars")],
)
def test_the_survey_list_reads_the_damage(tmp_path, cli, damage, said):
    bridge = {"id": "1", "year_built": 1970, "structure_type": "ポステンT桁"}
    inspections = [{"date": "2025", "damage": [CRACK | damage]}]
    saved(tmp_path / "a.bridges", bridge | {"inspections": inspections})
    (first,) = json.loads(cli("survey-list", tmp_path / "a.bridges", "--json")[1])
    assert said in first["reason"]


@pytest.mark.parametrize(
    ("span", "counts"),
    [
        ({"kind": "rc-slab"}, True),
        ({"kind": "pc-girder", "designed_as": "pretensioned-slab"}, True),
        ({"kind": "pc-girder", "cells": 1}, True),
        ({"kind": "pc-girder"}, False),
        ({"kind": "pc-box", "cells": 1}, False),
    ],
)
def test_damage_to_the_deck_counts_on_every_kind_of_slab(span, counts):
    spalling = {"member": "deck", "kind": "spalling", "extent": "d"}
    inspection = {"date": "2020", "damage": [spalling]}
    bridge = parse_bridge({"id": "S", "spans": [span], "inspections": [inspection]})
    assert bool(measurements_of(bridge, 1, "spalling")) == counts
