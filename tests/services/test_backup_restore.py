"""The only copy: killed, full, read-only, damaged, and open twice."""

import datetime
import os
import subprocess
import sys
from contextlib import closing

import pytest

from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services import backup_restore
from bridgeapp.services.imports import run
from bridgeapp.services.imports.run import import_into, import_sources, read_source
from bridgeapp.store import backups
from bridgeapp.store.lock import Lock
from bridgeapp.store.project import Project
from tests.support import ROOT, refusal, stored

AT_ONCE = datetime.timedelta(0)


@pytest.fixture
def long_list(tmp_path):
    rows = (f"{n},橋{n},2021-03-04,II,{'x' * 9000}{n}\n" for n in range(150))
    (tmp_path / "list.csv").write_text(
        "id,name,date,grade,notes\n" + "".join(rows), encoding="utf-8"
    )
    return tmp_path / "list.csv"


@pytest.mark.skipif(not hasattr(os, "fork"), reason="it forks, to start each import at once")
def test_an_import_killed_at_any_moment_leaves_the_state_before_or_after(project_path, long_list):
    command = [sys.executable, "-m", "tests.services.killing", project_path, long_list, "12"]
    found = subprocess.run(
        command, capture_output=True, text=True, check=True, cwd=ROOT
    ).stdout.split()
    assert len(found) == 12
    assert set(found) <= {"before", "rolled-back", "after"}
    assert "rolled-back" in found


@pytest.mark.parametrize(
    ("pragma", "words"), [("max_page_count = 60", "full"), ("query_only = ON", "readonly")]
)
def test_a_full_disk_or_a_read_only_file_says_so_and_loses_nothing(
    project_path, long_list, pragma, words
):
    before = stored(project_path)
    with Project(project_path) as project:
        project._db.execute(f"PRAGMA {pragma}")
        found = refusal(import_sources, project, read_source(long_list, ImportOptions()))
        assert (found.code, words in str(found)) == ("project-unusable", True)
        assert [entry.id for entry in project.entries()] == ["M"]
    assert stored(project_path) == before


def add_bridge(path, name):
    with Project(path) as project:
        project.save({name: parse_bridge({"id": name})}, message("edit-add", id=name))


def test_backups_roll_only_after_a_change_and_keep_the_newest(project_path):
    for n in range(backups.KEPT + 2):
        add_bridge(project_path, f"b{n}")
        backup_restore.roll_backup(project_path, AT_ONCE)
        backup_restore.roll_backup(project_path, AT_ONCE)
    add_bridge(project_path, "too soon")
    backup_restore.roll_backup(project_path)
    assert [len(stored(b.path)) for b in backups.backups_of(project_path)] == list(range(13, 3, -1))


def test_a_damaged_project_is_never_backed_up_and_can_be_restored(project_path, cli):
    backup_restore.roll_backup(project_path)
    before = stored(project_path)
    add_bridge(project_path, "later")
    content = project_path.read_bytes()
    project_path.write_bytes(damaged := content[:8192] + b"\xff" * 8192 + content[16384:])
    assert backup_restore.roll_backup(project_path, AT_ONCE)[0].code == "backup-failed"
    assert "restore a backup" in cli("list", project_path)[2]
    (name,) = (line.split("\t")[1] for line in cli("restore", project_path)[1].splitlines())
    assert cli("restore", project_path, name)[0] == 0
    assert stored(project_path) == before
    assert backups.backups_of(project_path)[0].path.read_bytes() == damaged


def test_a_project_is_held_by_one_window_and_not_restored_under_it(project_path):
    backup_restore.roll_backup(project_path)
    name = backups.backups_of(project_path)[0].path.name
    with closing(Lock(project_path)):
        assert refusal(Lock, project_path).code == "open-elsewhere"
        assert refusal(backup_restore.restore, project_path, name).code == "open-elsewhere"
    backup_restore.restore(project_path, name)


def test_a_project_is_not_restored_while_something_writes_to_it(project_path, monkeypatch):
    monkeypatch.setattr("bridgeapp.store.connection._WAIT_S", 0.05)
    backup_restore.roll_backup(project_path)
    before = backups.backups_of(project_path)
    with Project(project_path) as project, project.transaction(writes=True):
        project.save({"n": parse_bridge({"id": "N"})}, message("edit-add", id="N"))
        assert (
            refusal(backup_restore.restore, project_path, before[0].path.name).code
            == "project-busy"
        )
    assert (set(stored(project_path)), backups.backups_of(project_path)) == ({"M", "N"}, before)


def test_of_two_imports_that_create_one_project_the_later_is_refused(tmp_path, monkeypatch):
    path = tmp_path / "new.bridges"
    for name in "AB":
        (tmp_path / f"{name}.toml").write_text(f'id = "{name}"', encoding="utf-8")

    def overtaken(*arguments):
        monkeypatch.setattr(run, "import_sources", import_sources)
        import_into(path, [tmp_path / "A.toml"])
        return import_sources(*arguments)

    monkeypatch.setattr(run, "import_sources", overtaken)
    assert refusal(import_into, path, [tmp_path / "B.toml"]).code == "already-exists"
    assert set(stored(path)) == {"A"}


def test_a_backup_dated_in_the_future_stops_no_others(project_path):
    backup_restore.roll_backup(project_path)
    (made,) = backups.backups_of(project_path)
    future = made.path.rename(made.path.with_name("2999" + made.path.name[4:]))
    add_bridge(project_path, "later")
    backup_restore.roll_backup(project_path)
    newest, last = backups.backups_of(project_path)
    assert ("later" in stored(newest.path), last.path) == (True, future)


@pytest.mark.skipif(sys.platform == "win32", reason="links and modes are those of POSIX")
@pytest.mark.parametrize("is_damaged", [False, True])
def test_a_restore_writes_through_a_link_and_keeps_the_mode(project_path, is_damaged):
    link = project_path.with_name("link.bridges")
    link.symlink_to(project_path)
    project_path.chmod(0o660)
    backup_restore.roll_backup(link)
    add_bridge(link, "later")
    if is_damaged:
        project_path.write_bytes(b"damaged")
    backup_restore.restore(link, backups.backups_of(link)[0].path.name)
    assert (link.is_symlink(), project_path.stat().st_mode & 0o777) == (True, 0o660)
    assert set(stored(project_path)) == {"M"}
    assert is_damaged or "later" in stored(backups.backups_of(link)[0].path)
