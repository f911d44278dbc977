"""Plans of invented stocks."""

import subprocess
import sys

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from bridgeapp.analysis.stock.plan import make_plan
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.planning import PlanSettings
from bridgeapp.services import planning
from bridgeapp.services.reporting import plan_document, write_document
from bridgeapp.store.project import Project
from tests.support import codes, refusal

REPAIR, REPLACE, REMOVE = ((100 * rate + 1.5e6) * 1.3 for rate in (100e3, 700e3, 200e3))


def case(name, grade, date="2024-06", **more):
    inspections = [{"date": date, "grade": grade}] * bool(grade)
    data = {"id": name, "length_m": 20, "width_m": 5, "inspections": inspections}
    return Case(parse_bridge(data | more))


def plan_of(cases, budget, years=5, **settings):
    return make_plan(cases, PlanSettings(years=years, **settings), 2026, budget)


def works(plan, *kinds):
    kinds = kinds or ("repair", "replace", "remove")
    return [(y.year, w.bridge, w.kind) for y in plan.years for w in y.works if w.kind in kinds]


def test_a_worked_example():
    plan = plan_of([case("c", "I"), case("b", "III"), case("a", "IV"), case("d", None)], 1e8)
    assert works(plan) == [(2026, "a", "replace"), (2029, "b", "repair")]
    assert [y.cost for y in plan.years] == [REPLACE + 3e5, 0, 0, REPAIR + 9e5, 0]
    assert plan.strategies[0].discounted == round(REPLACE + 3e5 + (REPAIR + 9e5) / 1.04**3)
    assert plan.strategies[0].backlog == [REPAIR] * 3 + [0, 0]
    assert (plan.sufficient_budget, plan.uncovered) == (REPLACE + 3e5, [])
    assert [r.bridge for r in plan.ranking] == list("abdc")
    assert [(r.bridge, r.reason.code) for r in plan.not_planned] == [("d", "plan-ungraded")]
    assert {r.beta for r in plan.ranking} == {None}


def test_the_saving_is_that_of_a_repair_over_a_replacement():
    assert plan_of([case("b", "III")], 1e8, 6).saving == REPLACE - REPAIR


def test_a_fiscal_year_starts_in_april():
    plan = plan_of([case("a", "III", "2024-03"), case("b", "III", "2024-04")], 1e8)
    assert works(plan) == [(2028, "a", "repair"), (2029, "b", "repair")]
    assert [year for year, *_ in works(plan, "inspection")] == [2028, 2029]


def test_what_the_budget_cannot_cover_is_listed_and_importance_goes_first():
    overdue = [case(name, "III", "2020") for name in "ab"]
    cases = [*overdue, case("c", "III", "2020", planning={"importance": 3}), case("z", "IV")]
    plan = plan_of(cases, REPAIR, 1, inspection_yen=0)
    assert works(plan) == [(2026, "c", "repair")]
    assert {r.bridge: r.reason.code for r in plan.uncovered} == {
        "z": "work-too-dear",
        "a": "work-undone",
        "b": "work-undone",
    }
    assert codes(r.reason for r in plan_of([case("a", None)], 0).uncovered) == [
        "inspection-too-dear"
    ]


def test_pins_stand_and_a_removed_bridge_costs_no_more():
    cases = [
        case("a", "I", planning={"work": "replace", "year": 2027}),
        case("b", "III", planning={"work": "remove"}),
        case("c", "IV", planning={"work": "repair", "year": 2028}),
    ]
    plan = plan_of(cases, 1e8, 4)
    assert works(plan) == [(2027, "a", "replace"), (2028, "c", "repair"), (2029, "b", "remove")]
    assert plan.years[3].cost == REMOVE + 6e5
    assert [(r.bridge, r.reason.code) for r in plan.uncovered] == [("c", "work-late")]


def test_as_many_need_work_as_the_chain_expects():
    plan = plan_of([case(str(n), "II", "2026-06") for n in range(700)], 1e12, 26)
    first = {bridge for _, bridge, _ in works(plan)}
    assert len(first) == round(700 * (1 - np.exp(-20 / 70))), "due five years after reaching III"
    assert plan.stage_shares[20][1] == pytest.approx(np.exp(-20 / 70))
    assert {w.basis for y in plan.years for w in y.works} == {"forecast", "periodic"}


def test_missing_sizes_and_dates_are_named():
    bare = Case(parse_bridge({"id": "b", "inspections": [{"grade": "4"}]}))
    plan = plan_of([case("a", "I"), bare], 1e8)
    assert {"plan-sizes", "plan-undated", "plan-other-scales"} < set(codes(plan.assumptions))
    assert (works(plan), plan.years[2].works[0].cost) == ([(2028, "b", "repair")], REPAIR)


def test_a_low_beta_comes_first_and_is_computed_once(project_path, load, monkeypatch, tmp_path):
    assert refusal(planning.plan_project, project_path, {}).code == "no-budget"
    with Project(project_path) as project:
        project.save({"x": case("=1+1", "IV").bridge}, message("edit-plan"))
        planning.change_settings(project, {"budget_yen": 1.3e8, "first_year": 2026})
    plan = planning.plan_project(project_path, {"years": 2})
    assert works(plan) == [(2026, "M", "replace"), (2027, "=1+1", "replace")]
    assert [r.depth for r in plan.ranking] == ["reliability", "grade"]
    monkeypatch.setattr("bridgeapp.services.batch_assessment.assess_bridge", None)
    assert planning.plan_project(project_path, {"years": 2}) == plan

    write_document(plan_document(plan, project_path), tmp_path / "plan.xlsx", lambda share: None)
    rows = CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_name("Works").to_python()
    assert rows[2] == [2027, "=1+1", "", "", "Replacement", REPLACE, "findings"]


def test_what_a_solver_prints_stays_out_of_the_json():
    script = "from bridgeapp.cli.output import *; divert_native_output()"
    script += "; os.write(1, b'x'); print_json([])"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert (done.stdout, done.stderr) == ("[]\n", "x")
