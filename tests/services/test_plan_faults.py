"""One bridge that is damaged, or whose computation fails, stops no plan and is never hidden."""

import sqlite3
import zipfile
from contextlib import closing

import pytest

from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.report.content.plan_costs import years_chart
from bridgeapp.services import planning
from bridgeapp.services.background import CancelledError
from bridgeapp.services.reporting import plan_document, write_document
from bridgeapp.store.project import Project

SETTINGS = {"budget_yen": 10**8, "years": 3, "first_year": 2026}
ADOPTED = {
    "scenarios": [{"name": "Coat", "actions": [{"kind": "coating", "year": 2027}]}],
    "planning": {"scenario": "Coat"},
}


@pytest.fixture
def path(tmp_path):
    def bridge(name, grade):
        found = [{"date": "2024-06", "grade": grade}]
        data = {"id": name, "length_m": 20, "width_m": 5, "inspections": found}
        return parse_bridge(data | (ADOPTED if name == "C" else {}))

    with Project(tmp_path / "stock.bridges", create=True) as project:
        bridges = {name: bridge(name, g) for name, g in (("A", "III"), ("B", "I"), ("C", "I"))}
        project.save(bridges, message("edit-plan"))
    planning._outlooks.clear()
    return tmp_path / "stock.bridges"


def fail(monkeypatch, error):
    def outlook_of(*arguments):
        raise error

    monkeypatch.setattr(planning, "outlook_of", outlook_of)


def test_a_damaged_bridge_is_named_in_the_verdict(path):
    assert planning.plan_project(path, SETTINGS).status == "meets"
    with closing(sqlite3.connect(path)) as db, db:
        db.execute("UPDATE bridges SET data = '{}' WHERE id = 'B'")
    plan = planning.plan_project(path, SETTINGS)
    assert (plan.status, plan.next_works()["", "A"].kind) == ("unknown", "repair")
    assert "could not be read or computed: 1 (B)" in str(plan.verdict[1])
    assert (plan.not_planned[-1].bridge, plan.not_planned[-1].reason.code) == (
        "B",
        "damaged-record",
    )


def test_a_bridge_whose_repairs_fail_to_compute_is_planned_by_its_grade(path, monkeypatch):
    fail(monkeypatch, ZeroDivisionError())
    plan = planning.plan_project(path, SETTINGS)
    assert (plan.status, len(plan.ranking)) == ("unknown", 3)
    assert [(r.bridge, r.reason.code) for r in plan.not_planned] == [("C", "plan-outlook-failed")]


def test_stopping_is_no_fault_of_a_bridge(path, monkeypatch):
    fail(monkeypatch, CancelledError())
    with pytest.raises(CancelledError):
        planning.plan_project(path, SETTINGS)


def test_each_bar_reaches_its_years_budget_and_excel_draws_columns(path, tmp_path):
    plan = planning.plan_project(path, SETTINGS | {"yearly_budgets_yen": {"2027": 4e7}})
    chart = years_chart(plan)
    heights = [sum(parts) for parts in zip(*(line.y for line in chart.lines), strict=True)]
    assert heights == pytest.approx([100, 40, 100])
    paid = sum(sum(line.y) for line in chart.lines[:-1])
    assert paid == pytest.approx(plan.strategies[0].total / 1e6)
    write_document(plan_document(plan, path), tmp_path / "plan.xlsx", lambda share: None)
    with zipfile.ZipFile(tmp_path / "plan.xlsx") as book:
        drawn = book.read("xl/charts/chart1.xml").decode()
    assert '<c:barDir val="col"/><c:grouping val="stacked"/>' in drawn
    assert drawn.count("<c:ser>") == len(chart.lines) + 1
