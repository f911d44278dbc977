import sqlite3
import tempfile
import threading
import time
from contextlib import closing
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import bridgeapp
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.editing import edited
from bridgeapp.store import backups, schema
from bridgeapp.store.project import Project, Stored
from tests.support import AWKWARD_NAME, DATA, assess, m_data, refusal

LABEL = message("edit-change", path="name", id="M")


def sql(path, statement):
    with closing(sqlite3.connect(path)) as connection, connection:
        return connection.execute(statement).fetchall()


@settings(max_examples=15)
@given(
    st.lists(
        st.sampled_from(["rename", "drop", "add", "delete", "undo", "undo", "redo"]), max_size=12
    )
)
def test_undo_and_redo_walk_through_the_states_even_after_reopening(steps):
    with tempfile.TemporaryDirectory() as folder:
        path, states, at = Path(folder, "p.bridges"), [None], 0
        Project(path, create=True).close()
        for n, step in enumerate(steps):
            with Project(path) as project:
                if step in ("undo", "redo"):
                    project.revert(step)
                    at = max(at - 1, 0) if step == "undo" else min(at + 1, len(states) - 1)
                else:
                    changes = {
                        "rename": {("name",): f"{AWKWARD_NAME} {n}"},
                        "drop": {("scenarios", 0): None},
                        "add": {("inspections", 99): {"date": 2020 + n}},
                    }.get(step)
                    new = changes and edited(states[at] or parse_bridge(m_data()), changes)
                    if project.save({"u": new}, LABEL):
                        states, at = [*states[: at + 1], new], at + 1
                assert [project.bridge(e.uuid) for e in project.entries()] == [states[at]] * bool(
                    states[at]
                )


def test_an_edit_logs_only_its_record_with_author_time_before_and_after(project_path):
    before = sql(project_path, "SELECT uuid FROM inspections")
    with Project(project_path) as project:
        uuid = project.find("", "M")
        project.save(
            {
                uuid: edited(
                    project.bridge(uuid),
                    {("inspections", 0, "date"): "2016", ("inspections", 0, "grade"): "II"},
                )
            },
            LABEL,
        )
        last = project.history()[-1]
    assert (last.kind, last.label, last.time[-6:]) == ("edit", LABEL, "+00:00")
    query = f"SELECT record_table, before, after FROM changes WHERE change_set = '{last.uuid}'"
    logged = {table: states for table, *states in sql(project_path, query)}
    assert set(logged) == {"inspections", "bridges"}, "the bridge's row lists its due date"
    assert ["2015-10-01" in state for state in logged["inspections"]] == [True, False]
    assert sql(project_path, "SELECT uuid FROM inspections") == before


def test_a_failed_change_set_leaves_nothing(project_path, data):
    before = project_path.read_bytes()
    with Project(project_path) as project:
        fine, twin = parse_bridge(data | {"id": "N"}), parse_bridge(data)
        assert refusal(project.save, {"a": fine, "b": twin}, LABEL).code == "id-taken"
        assert refusal(project.save, {"a": fine, "b": fine}, LABEL).code == "id-taken"
    assert project_path.read_bytes() == before


@pytest.mark.parametrize(
    "newer",
    [
        "PRAGMA user_version = 99",
        "INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('bridgeapp', 'later')",
    ],
)
def test_a_newer_file_is_refused_untouched(project_path, newer):
    sql(project_path, newer)
    before = project_path.read_bytes()
    assert refusal(Project, project_path).code == "newer-file"
    assert project_path.read_bytes() == before


@pytest.mark.parametrize(
    "content", [b"", b"id,name\n", None], ids=["empty", "text", "other database"]
)
def test_what_is_no_project_is_refused_untouched(tmp_path, content):
    path = tmp_path / "other.bridges"
    sql(path, "CREATE TABLE bridges (id)") if content is None else path.write_bytes(content)
    before = path.read_bytes()
    assert refusal(Project, path).code == "not-a-project"
    assert refusal(Project, path, create=True).code == "already-exists"
    assert (path.read_bytes(), list(tmp_path.iterdir())) == (before, [path])


def test_a_damaged_file_says_so(project_path):
    project_path.write_bytes(project_path.read_bytes()[:5000])
    assert refusal(bridgeapp.load, project_path).code == "project-unusable"


def test_a_migration_runs_once_after_a_backup_and_rolls_back_if_it_fails(project_path, monkeypatch):
    version, before = schema.format_version(), project_path.read_bytes()
    monkeypatch.setattr(schema.migrations, "_migrations", list(schema.migrations._migrations))
    statements = ["ALTER TABLE bridges ADD COLUMN later TEXT", "NO SUCH SQL"]
    schema.migrations(name="later")(lambda db: [db.execute(s) for s in statements])
    assert refusal(Project, project_path).code == "project-unusable"
    assert project_path.read_bytes() == before
    statements.pop()
    for _ in range(2):
        assert bridgeapp.load(project_path, "M") == parse_bridge(m_data())
    assert sql(project_path, "PRAGMA user_version") == [(version + 1,)]
    kept = backups.backups_of(project_path)
    assert {backup.reason for backup in kept} == {f"format-{version}"}
    assert sql(kept[0].path, "PRAGMA user_version") == [(version,)]
    assert sql(kept[0].path, "SELECT id FROM bridges") == [("M",)]


def test_a_project_of_format_1_opens_whole_with_its_history(tmp_path):
    path = tmp_path / "old.bridges"
    with closing(sqlite3.connect(path)) as connection:
        connection.executescript((DATA / "format-1.sql").read_text(encoding="utf-8"))
    assert bridgeapp.load(path, "M").name == "M橋"
    with Project(path) as project:
        project.revert("undo")
    assert bridgeapp.load(path, "M") == parse_bridge(m_data())


def test_results_are_a_cache_outside_the_history(project_path, data):
    result = assess(data)
    with Project(project_path) as project:
        uuid, history = project.find("", "M"), project.history()

        def summary(context):
            return next(e.summary for e in project.entries(context) if e.uuid == uuid)

        project.cache_result(uuid, parse_bridge(data), "key", "context", Stored.of(result))
        assert (project.cached_result(uuid, "key"), project.cached_result(uuid, "other")) == (
            result,
            None,
        )
        assert (summary("context"), summary("next year")) == (result.summary, None)
        assert project.history() == history
        project.save({uuid: parse_bridge(data | {"year_built": 1970})}, LABEL)
        assert summary("context") is None


def test_a_write_waits_for_another_instead_of_failing(project_path, data):
    started = threading.Event()

    def other():
        with Project(project_path) as project, project.transaction(writes=True):
            started.set()
            time.sleep(0.2)

    thread = threading.Thread(target=other)
    with Project(project_path) as project:
        uuid = project.find("", "M")
        thread.start()
        started.wait()
        assert project.save({uuid: parse_bridge(data | {"name": "Later"})}, LABEL) == {uuid}
    thread.join()
