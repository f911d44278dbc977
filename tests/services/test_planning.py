"""Plans of invented stocks."""

import datetime
import json
import subprocess
import sys
from itertools import pairwise

import numpy as np
import pytest
from python_calamine import CalamineWorkbook

from bridgeapp.analysis.results import ReliabilityIndex, Summary
from bridgeapp.analysis.stock.outlook import Job, Outlook, outlook_of
from bridgeapp.analysis.stock.plan import make_plan
from bridgeapp.analysis.stock.ranking import Case
from bridgeapp.messages import message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.planning import PlanSettings
from bridgeapp.report.plan import plan_verdict
from bridgeapp.services import next_work, plan_settings, planning
from bridgeapp.services.editing import edited
from bridgeapp.services.reporting import plan_document, write_document
from bridgeapp.store.project import Project
from tests.exchange.formats.test_real_files import SAMPLES
from tests.support import DATA, codes, refusal

REPAIR, REPLACE, REMOVE, PREVENT = ((100e3 * rate + 1.5e6) * 1.3 for rate in (100, 700, 200, 30))
ADVICE = DATA / "advice" / "stock"


def case(name, grade, date="2024-06", **more):
    inspections = [{"date": date, "grade": grade}] * bool(grade)
    data = {"id": name, "length_m": 20, "width_m": 5, "inspections": inspections}
    return Case(parse_bridge(data | more))


def plan_of(cases, budget, years=5, **settings):
    return make_plan(cases, PlanSettings(years=years, **settings), 2026, budget)


def works(plan, *kinds):
    kinds = kinds or ("repair", "replace", "remove", "prevent")
    return [(y.year, w.bridge, w.kind) for y in plan.years for w in y.works if w.kind in kinds]


def paid(plan):
    every = ((y.year, w) for y in plan.years for w in y.works if w.kind != "inspection")
    return [(year, w.phase, w.cost) for year, w in every]


def test_a_worked_example():
    plan = plan_of([case("c", "I"), case("b", "III"), case("a", "IV"), case("d", None)], 1e8)
    assert works(plan) == [(2026, "a", "replace"), (2027, "b", "repair")]
    assert [y.cost for y in plan.years] == [REPLACE + 3e5, REPAIR, 0, 9e5, 0]
    assert plan.strategies[0].discounted == round(REPLACE + 3e5 + REPAIR / 1.04 + 9e5 / 1.04**3)
    assert plan.strategies[0].backlog == [REPAIR, 0, 0, 0, 0]
    assert plan.sufficient_budget == pytest.approx(REPLACE + 3e5, rel=0.01)
    assert [r.bridge for r in plan.ranking] == list("abdc")
    assert [(r.bridge, r.reason.code) for r in plan.not_planned] == [("d", "plan-ungraded")]
    assert (plan.status, plan.not_known, plan.uncovered) == ("unknown", 1, [])


def test_the_budget_is_not_blamed_for_a_work_that_a_pin_makes_late():
    pinned = Case(edited(case("a", "IV").bridge, next_work.pin(2030)))
    assert "because of the years set" in plan_verdict(plan_of([pinned], 2e8)).label
    assert "budget falls short" in plan_verdict(plan_of([case("a", "IV")], 1e6)).label


def test_the_policies_share_their_inspections_and_a_saving_needs_the_rules_met():
    cases = [case("b", "III"), case("c", "II")]
    plan = plan_of(cases, 1e8, 6)
    assert [(p.policy, p.total - 6e5, p.final_stages) for p in plan.policies] == [
        ("prevent", REPAIR + 2 * PREVENT, [1, 1, 0, 0]),
        ("repair", REPAIR, [0, 2, 0, 0]),
        ("replace", REPLACE, [1, 1, 0, 0]),
    ]
    assert (plan.policy, plan.saving) == ("repair", REPLACE - REPAIR)
    assert "prevention-does-not-pay" in codes(plan.verdict)
    starved = plan_of(cases, 1e6, 6)
    assert (starved.saving, "plan-no-saving" in codes(starved.verdict)) == (0, True)
    assert (2026, "c", "prevent") in works(plan_of(cases, 1e8, 6, policy="prevent"))


def test_prevention_is_followed_where_it_pays():
    cases = [case(str(n), "II") for n in range(40)]
    plan = plan_of(cases, 1e9, 30, prevent_yen_m2=1000, access_yen=0)
    assert (plan.policy, "prevention-pays" in codes(plan.verdict)) == ("prevent", True)


def test_a_fiscal_year_starts_in_april():
    plan = plan_of([case("a", "III", "2024-03"), case("b", "III", "2024-04")], 1e6)
    assert [(r.bridge, r.reason.args["due"]) for r in plan.uncovered] == [("a", 2028), ("b", 2029)]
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


def test_inspections_are_made_without_money_and_the_verdict_says_so_first():
    plan = plan_of([case("a", None), case("b", "I")], 0)
    assert works(plan, "inspection") == [(2026, "a", "inspection"), (2029, "b", "inspection")]
    assert plan.verdict[0].code == "plan-short-of-inspections"


def test_a_budget_may_vary_by_year_and_pays_for_finished_work():
    done = {"kind": "repainting", "year": 2027, "cost_yen": 9e6, "contractor": "Invented Ltd"}
    cases = [case("a", "III"), case("b", "III", repairs=[done])]
    plan = plan_of(cases, 1.6e7, yearly_budgets_yen={2026: 0}, longest_work_years=1)
    assert works(plan) == [(2028, "a", "repair")]
    assert [(y.budget, y.spent) for y in plan.years[:2]] == [(0, 0), (1.6e7, 9e6)]
    assert [(w.bridge, w.cost, w.contractor) for w in plan.finished] == [("b", 9e6, "Invented Ltd")]


@pytest.mark.parametrize(
    ("done", "is_needed"),
    [
        ({"kind": "patch", "year": 2025}, False),
        ({"kind": "replace", "year": 2024}, False),
        ({"kind": "patch", "year": 2024}, True),
        ({"kind": "load-limit", "year": 2025}, True),
        ({"kind": "remove", "year": 2025}, False),
    ],
)
def test_only_work_known_to_follow_the_grade_resets_the_need(done, is_needed):
    plan = plan_of([case("a", "III", repairs=[done]), case("b", "I")], 1e8)
    assert bool(works(plan)) == is_needed


def test_a_work_is_spread_over_years_with_its_design_the_year_before():
    design = REPLACE / 13
    part = (REPLACE - design) / 2
    plan = plan_of([case("a", "IV", planning={"year": 2028, "duration_years": 2})], 1e8)
    assert paid(plan) == [(2027, "design", design), (2028, "works", part), (2029, "works", part)]
    plan = plan_of([case("a", "IV")], 5.1e7)
    assert paid(plan) == [(2026, "works", design + part), (2027, "works", part)]


def test_named_works_are_priced_planned_and_recorded():
    named = case("a", "II", planning={"methods": ["expansion-joint", "deck-waterproofing"]})
    plan = plan_of([named], 1e8, expansion_joint_yen_m=1e5)
    (work,) = plan.next_works().values()
    assert (work.first_year, work.cost) == (2026, (10 * 1e5 + 100 * 12e3 + 1.5e6) * 1.3)
    finished = edited(named.bridge, next_work.finish(named.bridge, work, 2026, 4e6, "Invented Ltd"))
    plan = plan_of([Case(finished)], 1e8)
    assert ([w.kind for w in plan.finished], works(plan)) == (work.methods, [])
    assert plan.years[0].spent == 4e6


def test_pins_stand_and_a_removed_bridge_costs_no_more():
    cases = [
        case("a", "I", planning={"work": "replace", "year": 2027}),
        case("b", "III", planning={"work": "remove"}),
        case("c", "IV", planning={"work": "repair", "year": 2028}),
    ]
    plan = plan_of(cases, 1e8, 4)
    assert works(plan) == [(2026, "b", "remove"), (2027, "a", "replace"), (2028, "c", "repair")]
    assert [y.cost for y in plan.years] == [REMOVE, REPLACE, REPAIR, 6e5]
    assert [(r.bridge, r.reason.code) for r in plan.uncovered] == [("c", "work-late")]
    assert "plan-not-curable" in codes(plan.verdict)


def test_moving_a_work_forward_only_swaps_it_with_another():
    cases = [case(f"{n:02}", "III") for n in range(12)]
    settings = {"inspection_yen": 0, "longest_work_years": 1}
    before = plan_of(cases, 4.5e7, **settings)
    cases[11] = Case(edited(cases[11].bridge, next_work.pin(2026)))
    moves = next_work.moved(before, plan_of(cases, 4.5e7, **settings))
    assert [(was.bridge, was.first_year, now.first_year) for was, now in moves] == [
        ("02", 2026, 2029),
        ("11", 2029, 2026),
    ]


def test_as_many_need_work_as_the_chain_expects():
    plan = plan_of([case(str(n), "II", "2026-06") for n in range(300)], 1e12, 23)
    first = {bridge for _, bridge, _ in works(plan)}
    assert len(first) == round(300 * (1 - np.exp(-20 / 70))), "found two years after reaching III"
    assert plan.stage_shares[20][1] == pytest.approx(np.exp(-20 / 70))
    assert {w.basis for y in plan.years for w in y.works} == {"forecast", "periodic"}


def test_one_grade_gives_the_prior_and_a_fitted_stay_is_capped():
    plan = plan_of([case(str(n), "II", year_built=1950) for n in range(30)], 1e8)
    assert plan.stays[0].mean_years == pytest.approx([11, 70])
    assert "plan-prior" in codes(plan.assumptions)
    twice = [{"date": date, "grade": "II"} for date in ("2019", "2024")]
    plan = plan_of([case(str(n), "II", inspections=twice) for n in range(30)], 1e8)
    assert (plan.stays[0].mean_years[1], "plan-capped" in codes(plan.assumptions)) == (100, True)


def test_missing_sizes_and_dates_are_named():
    bare = Case(parse_bridge({"id": "b", "inspections": [{"grade": "4"}]}))
    plan = plan_of([case("a", "I"), bare], 1e8)
    assert {"plan-sizes", "plan-undated", "plan-other-scales"} < set(codes(plan.assumptions))
    assert (works(plan), plan.years[0].works[0].cost) == ([(2026, "b", "repair")], REPAIR)


def test_a_falling_beta_is_due_the_year_before_and_replaced_only_if_no_repair_serves():
    bridge = case("a", "II").bridge
    mended = Case(bridge, outlook=Outlook(2030, (Job(2030, ("external-tendons",), 7e6),)))
    assert paid(plan_of([mended], 1e8)) == [(2029, "works", 7e6)]
    plan = plan_of([Case(bridge, outlook=Outlook(2030))], 1e8)
    assert works(plan) == [(2029, "a", "replace")]
    assert codes(row.reason for row in plan.not_planned) == ["plan-no-repair-serves"]


def test_a_provisional_beta_orders_a_survey_and_no_work():
    today = ReliabilityIndex(
        year=2026,
        beta=1,
        beta_se=0,
        beta_is_bound=False,
        beta_moment=1,
        beta_moment_se=0,
        governing=0,
    )
    result = Summary(
        status="below-minimum",
        provisional=True,
        target=4.3,
        today=today,
        action_year=2026,
        screening_end_year=None,
        verdict=[message("look-first"), message("rank-damage")],
    )
    bridge = case("a", "I").bridge
    plan = plan_of([Case(bridge, result, outlook_of(bridge, result, range(2026, 2031)))], 1e8)
    assert (works(plan), [w.basis for w in plan.years[0].works]) == ([], ["survey"])
    assert plan.status == "unknown"
    assert "provisional β is below the minimum: 1 (a)" in str(plan.verdict[1])
    assert str(plan.ranking[0].reason).startswith(str(message("rank-damage")))


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("yearly_budgets_yen", "２０２８年度：50,000,000、2029=0", {"2028": 5e7, "2029": 0}),
        ("other_budgets_yen", "30,000,000; 6e7", [3e7, 6e7]),
        ("title", "２０２６", "２０２６"),
        ("policy", "prevent", "prevent"),
    ],
)
def test_settings_are_read_as_typed_and_as_shown(name, text, value):
    assert plan_settings.typed_setting(name, text) == value
    assert plan_settings.typed_setting(name, plan_settings.setting_text(name, value)) == value


def test_the_advice_on_six_bridges(load, tmp_path, monkeypatch):
    for path in sorted(ADVICE.glob("*.toml")):
        load(path)
    path = next(tmp_path.glob("*.bridges"))
    assert refusal(planning.plan_project, path, {}).code == "no-budget"
    plan = planning.plan_project(path, {"budget_yen": 3e8})
    planned = {work.bridge: work for work in plan.next_works().values()}
    assert set(planned) == {"M-voids", "half-the-steel-gone", "falling"}
    assert (planned["M-voids"].kind, planned["M-voids"].cost < 3e7) == ("repair", True)
    assert {row.bridge for row in plan.ranking[:2]} == {"M-voids", "half-the-steel-gone"}
    assert all("grade is II, but its β calls for work" in str(r.reason) for r in plan.ranking[:3])
    why, extent = (row.reason for row in plan.not_planned if row.bridge == "M-voids")
    assert (why.code, extent.code) == ("plan-why-cheapest", "plan-girders-unseen")
    assert why.args["year"] == datetime.date.today().year + 19
    monkeypatch.setattr("bridgeapp.services.batch_assessment.assess_bridge", None)
    assert planning.plan_project(path, {"budget_yen": 3e8}) == plan


def test_the_terminal_says_what_each_table_counts(load, cli, tmp_path):
    load("id,year built,grade\n1,1960,II\n")
    printed = cli("plan", next(tmp_path.glob("*.bridges")), "--budget", 1e8)[1]
    assert "\nBridges 50 years old or more\n" in printed


def test_an_adopted_scenario_is_the_bridge_s_work(project_path, data, tmp_path):
    year = planning.this_fiscal_year() + 1
    actions = [{"kind": "regrout-inhibitor", "year": y} for y in (year, year + 6)]
    bridge = parse_bridge(data | {"scenarios": [{"name": "Twice", "actions": actions}]})
    assert refusal(next_work.adopt, bridge, "Thrice").code == "not-a-choice"
    bridge = edited(bridge, next_work.adopt(bridge, "Twice"))
    bridge = edited(bridge, {("scenarios", 0, "name"): "=1+1", ("name",): "=1+1"})
    with Project(project_path) as project:
        project.save({project.find(bridge.owner, bridge.id): bridge}, message("edit-plan"))
        plan_settings.change_settings(
            project, {"budget_yen": 1e8, "yearly_budgets_yen": {year: 9e7}}
        )
    plan = planning.plan_project(project_path, {})
    (work,) = plan.next_works().values()
    assert (work.scenario, work.methods) == ("=1+1", ["regrout-inhibitor"])
    assert paid(plan)[:2] == [(year, "works", work.cost), (year + 6, "follow-up", work.cost)]

    write_document(plan_document(plan, project_path), tmp_path / "plan.xlsx", lambda share: None)
    rows = CalamineWorkbook.from_path(tmp_path / "plan.xlsx").get_sheet_by_name("Works by year")
    assert ["M", "=1+1", year, "Re-grout with inhibitor", work.cost / 1e3] in rows.to_python()

    with Project(project_path) as project:
        next_work.save(project, work, next_work.finish(bridge, work, year, 2e7))
    (work,) = planning.plan_project(project_path, {}).next_works().values()
    assert work.first_year == year + 6


def test_a_schedule_adopted_from_the_optimiser_is_the_bridge_s_work(project_path, cli):
    end = planning.this_fiscal_year() + 3
    cli("optimise", project_path, "--to", end, "--kind", "replace", "--adopt", "New")
    plan = json.loads(cli("plan", project_path, "--budget", 1e9, "--years", 2, "--json")[1])
    planned = [w for y in plan["years"] for w in y["works"] if w["kind"] != "inspection"]
    assert [(w["kind"], w["scenario"]) for w in planned] == [("replace", "New")]


def sample_plan(name, cli, tmp_path, *options):
    if not (SAMPLES / name).exists():
        pytest.skip("the samples are not here")
    cli("import", tmp_path / "s.bridges", SAMPLES / name)
    return json.loads(cli("plan", tmp_path / "s.bridges", *options, "--json")[1])


def test_miyagi_s_plan_is_honest(cli, tmp_path):
    budgets = [option for n in range(3, 10) for option in ("--budget", n * 10**7)]
    plan = sample_plan("xroad-miyagi.csv", cli, tmp_path, "--years", 50, *budgets)
    assert [own["budget"] for own in plan["budgets"]] == [n * 1e7 for n in range(3, 10)]
    late = [own["late_works"] for own in plan["budgets"]]
    assert all(more <= less for less, more in pairwise(late))
    assert (late[0] > 100, late[-1], plan["saving"]) == (True, 0, 0)
    visits = [sum(w["kind"] == "inspection" for w in y["works"]) for y in plan["years"]]
    assert (min(visits), max(visits)) == (64, 65)
    assert max(years for own in plan["stays"] for years in own["mean_years"]) <= 100
    every = [w for y in plan["years"] for w in y["works"] if w["kind"] != "inspection"]
    found = {w["bridge"]: w["last_year"] for w in every if w["basis"] == "found"}
    assert len(found) == 8
    assert min(w["first_year"] for w in every if w["basis"] == "forecast") > max(found.values())


def test_misasa_without_grades_is_not_known(cli, tmp_path):
    plan = sample_plan("misasa-town.xlsx", cli, tmp_path, "--budget", 3e7)
    assert (plan["status"], plan["not_known"], plan["saving"]) == ("unknown", 38, 0)
    assert "not known" in plan["verdict"][0]


def test_what_a_solver_prints_stays_out_of_the_json():
    script = "from bridgeapp.cli.output import *; divert_native_output()"
    script += "; os.write(1, b'x'); print_json([])"
    done = subprocess.run(
        [sys.executable, "-c", script], capture_output=True, text=True, check=True
    )
    assert (done.stdout, done.stderr) == ("[]\n", "x")


@pytest.mark.parametrize(
    ("grade", "kinds", "needed", "said"),
    [
        ("IV", ["paving"], ["replace"], ["plan-surface-only"]),
        ("III", ["paving"], [], ["plan-surface-resets"]),
        ("IV", ["patch", "paving"], [], []),
    ],
)
def test_work_on_the_surface_does_not_answer_an_emergency(grade, kinds, needed, said):
    repairs = [{"kind": kind, "year": 2025} for kind in kinds]
    plan = plan_of([case("a", grade, repairs=repairs)], 1e8)
    assert [kind for *_, kind in works(plan)] == needed
    assert [remark.reason.code for remark in plan.not_planned] == said


def test_spalling_in_the_list_of_damage_ranks_as_a_measurement_does():
    damage = [{"member": "main-girder", "kind": "spalling", "extent": "d"}]
    spalled = case("b", "III", inspections=[{"date": "2024-06", "grade": "III", "damage": damage}])
    assert [r.bridge for r in plan_of([case("a", "III"), spalled], 1e8).ranking] == ["b", "a"]


@pytest.mark.parametrize("kind", ["other", "remove", "replace"])
def test_work_on_record_for_a_distant_year_meets_no_need(kind):
    plan = plan_of([case("a", "IV", repairs=[{"kind": kind, "year": 2090}])], 1e8)
    assert works(plan) == [(2026, "a", "replace")]
    assert [remark.reason.code for remark in plan.not_planned] == ["plan-work-in-future"]


def test_a_poor_member_of_a_good_bridge_is_not_passed_over():
    found = [
        {"date": 2023, "grade": "I"},
        {"date": 2025, "kind": "other", "members": [{"member": "主桁", "grade": "IV"}]},
    ]
    plan = plan_of([case("a", "I", inspections=found)], 1e8)
    assert (plan.status, "plan-worse-grades" in codes(plan.verdict)) == ("unknown", True)
    assert [remark.reason.code for remark in plan.not_planned] == ["plan-worse-grade"]
