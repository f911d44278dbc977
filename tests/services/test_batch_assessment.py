import json

import pytest

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.options import Options
from bridgeapp.services import batch_assessment
from bridgeapp.services.background import CancelledError
from bridgeapp.store.project import Project
from tests.support import assess, slab_with_moments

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
