"""From a list to provisional β and a survey list. The list is invented."""

import csv
import json

import openpyxl
import pytest

from bridgeapp.messages import message
from bridgeapp.records.options import Options
from bridgeapp.report.content.estimates import listed_beta
from bridgeapp.services import estimating
from bridgeapp.services.batch_assessment import assess_project
from bridgeapp.services.editing import edited
from bridgeapp.store.project import Project
from tests.support import stored

LIST = """橋梁番号,橋名,橋種,橋長,幅員,架設年,備考
slab,一の橋,RC床版,6.4,5,1970,
steel,二の橋,鋼鈑桁,30,7,1970,
old,=三の橋,ポステンT桁,28.4,9,1972,シースに沿うひび割れはない
late,四の橋,ポステンT桁,30.4,5,1990,
new,五の橋,ポステンT桁,30.4,5,1995,
cracked,六の橋,ポステンT桁,,,1992,シースに沿って遊離石灰
older,七の橋,ポステン箱桁,60,8,1965,
younger,八の橋,ポステンT桁,,,1985,
short,九の橋,PCT桁,15,5,1975,
pre,十の橋,プレテン床版,9,4,1975,
untyped,無名橋,,9,4,1975,
"""


@pytest.fixture
def town(load, tmp_path):
    load(LIST)
    return tmp_path / "own.bridges"


def test_estimate_gives_a_range_or_a_reason_and_changes_nothing(cli, town):
    before = stored(town)
    status, out, err = cli("estimate", town, "--json")
    found = {row.pop("id"): row for row in json.loads(out)}
    assert (status, stored(town)) == (0, before)
    betas = {"beta_low": pytest.approx(2.59, abs=0.1), "beta_high": pytest.approx(4.34, abs=0.1)}
    assert (
        found["slab"] == {"kind": "rc-slab", "depth_mm": 420, "girders": 5, "reason": None} | betas
    )
    assert [key for key, value in found["steel"].items() if value] == ["reason"]
    assert "chosen by the span: pretensioned T-girder. Bridges: short" in err
    assert "≈ 2.6–4.4" in cli("estimate", town)[1]
    assert cli("estimate", town, "--class", "3")[0] == 2


def test_a_saved_estimate_is_assessed_as_provisional_and_can_be_undone(cli, town):
    before = stored(town)
    (row,) = json.loads(
        cli("estimate", town, "--bridge", "slab", "--class", 1, "--save", "--json")[1]
    )
    assert row["beta_low"] == row["beta_high"]
    assert [key for key, bridge in stored(town).items() if bridge != before[key]] == ["slab"]
    result = json.loads(cli("assess", town, "--bridge", "slab", "--to", 1971, "--json")[1])
    assert (result["provisional"], result["status"]) == (True, "unknown")
    assert result["today"]["beta"] == pytest.approx(row["beta_low"], abs=0.01)
    cli("undo", town)
    assert stored(town) == before


def test_the_list_keeps_an_estimate_until_its_bridge_changes(town):
    ((entry, found),) = estimating.estimate_project(town, bridge_id="slab", save=True)
    estimating.estimate_project(town, bridge_id="slab", bridge_class=1)
    assess_project(town, Options(to_year=1971), lambda share: None)
    with Project(town) as project:
        assert project.entries(uuid=entry.uuid)[0].estimate == found
        wider = edited(project.bridge(entry.uuid), {("width_m",): 6})
        project.save({entry.uuid: wider}, message("edit-estimate"))
        assert project.entries(uuid=entry.uuid)[0].estimate is None


def test_a_list_marks_every_provisional_beta_and_a_plan_needs_no_forecast_of_it(town):
    ((entry, found),) = estimating.estimate_project(town, bridge_id="old", save=True)
    assert listed_beta(None, found) == "≈ 5.1–6.2"
    with Project(town) as project:
        bridge = project.bridge(entry.uuid)
        summary = estimating.estimated_summaries(project, {entry.uuid: bridge}, print)[entry.uuid]
    assert listed_beta(summary, found) == f"≈ {found.survey.undrilled_beta:.1f}"
    cracked = {("inspections", 0): {"measurements": [{"kind": "cracking"}]}}
    assert not estimating.needs_no_forecast(edited(bridge, cracked))


def test_processes_give_what_one_core_does(town, monkeypatch):
    monkeypatch.setattr(estimating, "_WORTH_PROCESSES", 1)
    spread = estimating.estimate_project(town, bridge_id="slab", bridge_class=1)
    monkeypatch.undo()
    assert spread == estimating.estimate_project(town, bridge_id="slab", bridge_class=1)


def test_the_survey_list_has_signs_first_then_the_fall_of_beta_then_age(cli, town, tmp_path):
    _, out, err = cli("survey-list", town, "--json", "-o", tmp_path / "survey.xlsx")
    found = json.loads(out)
    order = ["cracked", "old", "late", "older", "younger", "short"]
    assert [row["id"] for row in found] == order
    assert list(found[0]) == ["id", "name", "reason"]
    assert "遊離石灰" in found[0]["reason"]
    assert found[-1]["reason"].startswith("Find out first")
    assert "untyped" in err
    cells = [
        c for sheet in openpyxl.load_workbook(tmp_path / "survey.xlsx") for r in sheet for c in r
    ]
    assert [c.data_type for c in cells if c.value == "=三の橋"] == ["s"]
    cli("survey-list", town, "-o", tmp_path / "survey.csv")
    with (tmp_path / "survey.csv").open(encoding="utf-8-sig") as file:
        assert [row["Id"] for row in csv.DictReader(file)] == order


def test_found_voids_lead_the_list_until_the_bridge_is_regrouted(cli, project_path):
    assert "Voids or corrosion" in cli("survey-list", project_path)[1]
    with Project(project_path) as project:
        (entry,) = project.entries()
        done = edited(
            project.bridge(entry.uuid), {("repairs", 0): {"kind": "regrout", "year": 2016}}
        )
        project.save({entry.uuid: done}, message("edit-estimate"))
    assert json.loads(cli("survey-list", project_path, "--json")[1]) == []


def test_a_number_of_spans_from_a_later_list_replaces_the_assumed_one(load, tmp_path):
    load("橋梁番号,橋種,橋長,幅員,架設年\n1,RC床版,18,4,1970\n")
    estimating.estimate_project(tmp_path / "own.bridges", save=True)
    load("橋梁番号,径間数\n1,3\n")
    estimating.estimate_project(tmp_path / "own.bridges", save=True)
    assert [span.length_m for span in stored(tmp_path / "own.bridges")["1"].spans] == [5.6] * 3


def test_the_plan_gives_an_estimated_bridge_a_survey_and_no_works(cli, town):
    cli("estimate", town, "--bridge", "old", "--save")
    plan = json.loads(cli("plan", town, "--budget", 1e9, "--years", 2, "--json")[1])
    works = [work for year in plan["years"] for work in year["works"] if work["bridge"] == "old"]
    assert {work["kind"] for work in works} == {"inspection"}
    assert "survey" in [work["basis"] for work in works]
    assert "β ≈ " in next(row["reason"] for row in plan["ranking"] if row["bridge"] == "old")
