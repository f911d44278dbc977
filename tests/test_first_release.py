"""What the first release stored and printed stays good. Its files are never written again."""

import hashlib
import json
import shutil

import pytest
import typer.main

import bridgeapp
from bridgeapp.cli.main import app
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.merging import merge
from bridgeapp.store.project import Project
from tests.services.test_merging import edit
from tests.support import DATA, stored

RELEASED = DATA / "release-1"
CONTENTS = json.loads((RELEASED / "contents.json").read_text(encoding="utf-8"))
BRIDGES = {name: parse_bridge(data) for name, data in CONTENTS["bridges"].items()}
KEYS = json.loads((RELEASED / "assess-keys.json").read_text(encoding="utf-8"))
FLAGS = json.loads((RELEASED / "flags.json").read_text(encoding="utf-8"))
PRINTED = json.loads((RELEASED / "printed.json").read_text(encoding="utf-8"))


@pytest.fixture
def released(tmp_path):
    """The five examples and one more bridge, with a photo, a merge, an undo and plan settings."""
    return shutil.copyfile(RELEASED / "project.bridges", tmp_path / "project.bridges")


def test_its_project_opens_whole(released):
    assert stored(released) == BRIDGES
    with Project(released) as project:
        assert [str(step.label) for step in project.history()] == CONTENTS["history"]
        assert project.settings("plan") == CONTENTS["plan"]
        assert hashlib.sha256(project.photo(CONTENTS["photo"])).hexdigest() == CONTENTS["photo"]


def test_its_history_can_be_redone_and_undone_back_to_before_the_merge(released):
    with Project(released) as project:
        project.revert("redo")
    assert stored(released)["M"].route == "undone"
    with Project(released) as project:
        for _ in range(4):
            project.revert("undo")
        assert project.settings("plan") == {}
    left = stored(released)
    assert "K-1" not in left
    assert (left["M"].name, len(left["M"].inspections)) == ("M橋", 1)


def test_a_copy_that_it_merged_is_not_taken_in_twice(released, tmp_path):
    copy = shutil.copyfile(RELEASED / "field-copy.bridges", tmp_path / "field.bridges")
    with Project(released) as project:
        merge(project, copy)
    assert stored(released) == BRIDGES


def test_work_goes_on_in_a_copy_that_it_merged_and_merges_both_ways(released, tmp_path):
    copy = shutil.copyfile(RELEASED / "field-copy.bridges", tmp_path / "field.bridges")
    last = len(stored(copy)["M"].inspections) - 1
    edit(copy, {("inspections", last, "notes"): "from the field"})
    edit(released, {("inspections", last, "inspector"): "from the office"})
    for one, other in ((released, copy), (copy, released)):
        with Project(one) as project:
            assert merge(project, other).conflicts == []
    assert stored(copy) == stored(released)
    inspections = stored(copy)["M"].inspections
    assert len(inspections) == len(BRIDGES["M"].inspections)
    assert (inspections[last].notes, inspections[last].inspector) == (
        "from the field",
        "from the office",
    )


def key_paths(data, at=""):
    if isinstance(data, dict):
        return {at, *(path for k, v in data.items() for path in key_paths(v, f"{at}.{k}"))}
    if isinstance(data, list):
        return {at, *(path for item in data for path in key_paths(item, at))}
    return {at}


@pytest.mark.parametrize("example", KEYS)
def test_every_key_that_assess_printed_is_still_printed(example):
    bridge = BRIDGES[example]
    result = bridgeapp.assess(bridge, from_year=2026, to_year=2027, samples=64)
    assert set(KEYS[example]) <= key_paths(result.to_dict())


def test_every_command_keeps_its_flags():
    commands = typer.main.get_command(app).commands
    for name, flags in FLAGS.items():
        assert set(flags) <= {flag for option in commands[name].params for flag in option.opts}


def typed_paths(data, at=""):
    """The path of each value that is not null, with its type."""
    if isinstance(data, dict):
        return {path for key, value in data.items() for path in typed_paths(value, f"{at}.{key}")}
    if isinstance(data, list):
        return {path for item in data for path in typed_paths(item, f"{at}[]")}
    kind = "number" if type(data) in (int, float) else type(data).__name__
    return set() if data is None else {f"{at}: {kind}"}


@pytest.mark.parametrize("command", PRINTED)
def test_the_other_commands_print_the_keys_and_types_that_they_did(
    command, released, cli, tmp_path
):
    (rows := tmp_path / "list.csv").write_text(
        "id,length,width,grade,date,paint\n1,10,5,III,2024-05-01,red\n2,80,9,IV,2024-05-01\n3,10,5\n"
    )
    cli("import", listed := tmp_path / "list.bridges", rows)
    files = {"project": released, "list": listed, "rows": rows, "data": DATA}
    words = (word.format(**files) for word in command.split())
    assert set(PRINTED[command]) <= typed_paths(json.loads(cli(*words, "--json")[1]))
