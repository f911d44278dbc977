import json
import multiprocessing
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.services import batch_assessment
from bridgeapp.services.background import CancelledError
from bridgeapp.services.planning import plan_project
from bridgeapp.store.project import Project
from tests.support import DATA, ROOT, assess, refusal, slab_with_moments

OPTIONS = Options(samples=64, from_year=2026, to_year=2027, today=2026)


def slab(n, **more):
    return slab_with_moments() | {"id": str(n), "year_built": 2000 + n} | more


@pytest.fixture
def path(tmp_path):
    with Project(tmp_path / "stock.bridges", create=True) as project:
        project.save({f"u{n}": parse_bridge(slab(n)) for n in range(4)}, message("edit-plan"))
    return project.path


def test_processes_give_what_one_does_and_only_changes_are_computed_again(path, monkeypatch):
    monkeypatch.setattr(batch_assessment, "_WORTH_PROCESSES", 2)
    monkeypatch.setattr(batch_assessment, "cores", lambda: 2)
    found = batch_assessment.assess_project(path, OPTIONS, lambda share: None)
    assert [s for _, s in found] == [
        assess(slab(n), 2026, 2027, samples=64).summary for n in range(4)
    ]
    with Project(path) as project:
        project.save({"u1": parse_bridge(slab(1, year_built=1990))}, message("edit-plan"))
    assessed, real = [], batch_assessment.assess_bridge
    monkeypatch.setattr(
        batch_assessment, "assess_bridge", lambda b, *rest: assessed.append(b.id) or real(b, *rest)
    )
    batch_assessment.assess_project(path, OPTIONS, lambda share: None)
    assert assessed == ["1"]


def test_cancelling_keeps_what_is_done(path):
    def cancel(share):
        if share > 0.5:
            raise CancelledError

    with pytest.raises(CancelledError):
        batch_assessment.assess_project(path, OPTIONS, cancel)
    with Project(path) as project:
        done = [
            e.summary is not None for e in project.entries(batch_assessment.result_context(OPTIONS))
        ]
    assert done == [True, True, False, False]


def test_the_command_lists_each_verdict(cli, project_path):
    (found,) = json.loads(cli("assess-all", project_path, "--samples", 64, "--json")[1])
    assert (found["id"], found["status"]) == ("M", "below-minimum")


def test_a_section_without_any_load_has_a_beta(cli):
    source = DATA / "robustness" / "nan-beta.toml"
    status, printed, _ = cli("assess", source, "--samples", 64, "--to", 2030, "--json")
    assert status == 0
    assert json.loads(printed)["scenarios"][0]["after_repair"]["year"] == 2500


def test_a_fault_in_one_bridge_stops_no_other(path, monkeypatch):
    real = batch_assessment.assess_bridge
    monkeypatch.setattr(
        batch_assessment,
        "assess_bridge",
        lambda b, _, tell: 1 / 0 if b.id == "1" else real(b, OPTIONS, tell),
    )
    found = [s for _, s in batch_assessment.assess_project(path, OPTIONS, lambda share: None)]
    assert [s.today is None for s in found] == [False, True, False, False]
    assert found[1].status == "unknown"
    remark = plan_project(path, {"budget_yen": 10**8, "years": 2}).not_planned[0]
    assert remark.bridge == "1"
    assert "its safety is unknown" in str(remark.reason)


@pytest.mark.parametrize("record", ['{"id": "2", "year_built": "x"}', '{"id": "2', "[]"])
def test_a_damaged_record_is_named_and_stops_no_other(cli, path, record, monkeypatch):
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE bridges SET data = ? WHERE id = '2'", [record])
    status, _, errors = cli("assess", path, "--bridge", "2")
    assert status == 2
    assert "the bridge “2” is damaged" in errors
    assert "bridgeapp restore" in errors
    found = batch_assessment.assess_project(path, OPTIONS, lambda share: None)
    assert [b.id for b, s in found if s.today] == ["0", "1", "3"]
    assert "“2” is damaged" in str(found[-1][1].verdict[0])
    monkeypatch.setattr("bridgeapp.services.planning.Options", lambda: OPTIONS)
    plan = plan_project(path, {"budget_yen": 10**8, "years": 2})
    assert (len(plan.ranking), plan.not_planned[-1].reason.code) == (3, "damaged-record")


def test_a_killed_worker_gives_a_message():
    def kill():
        for worker in multiprocessing.active_children()[:1]:
            worker.kill()

    results = batch_assessment.in_processes([("u", parse_bridge(slab(0)))], OPTIONS, kill)
    assert refusal(list, results).code == "process-ended"
    assert not multiprocessing.active_children()


def test_workers_end_with_the_process_that_started_them():
    script = """
import os
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.services.batch_assessment import in_processes
for _ in in_processes([("u", parse_bridge({"id": "a"}))], Options(), lambda: None):
    os._exit(7)
"""
    # The output is complete only once every worker has closed it.
    ended = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, timeout=120, cwd=ROOT
    )
    assert ended.returncode == 7
