import datetime
from dataclasses import replace

import pytest

from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.grades import PLACES, POOR, STAGES, WORST
from bridgeapp.services.bulk_editing import edit_bridges
from bridgeapp.services.stock_groups import AGE_BANDS, GROUPINGS, beta_group, listed_beta_value
from bridgeapp.store.project import Project
from tests.support import stored


@pytest.fixture
def entry(project_path):
    with Project(project_path) as project:
        return project.entries()[0]


def test_an_estimate_never_speaks_for_a_bridge_with_drawings_and_never_meets_the_target(entry):
    estimated = replace(entry, estimate=Estimate(beta_low=7.7, beta_high=7.7))
    assert (listed_beta_value(estimated), beta_group(estimated)) == (None, "unknown")
    assert beta_group(replace(estimated, has_drawings=False)) == "provisional"


@pytest.mark.parametrize(
    ("today", "due_by", "need"),
    [
        ("2026-12-26", "2026-11", "overdue"),
        ("2026-12-26", "2027-03", "this-year"),
        ("2026-12-26", "2027-04", "next-year"),
        ("2027-03-31", "2028-03", "next-year"),
        ("2027-03-31", "2028-04", None),
        ("2027-04-01", "2028-03", "this-year"),
    ],
)
def test_inspections_fall_due_in_fiscal_years(entry, today, due_by, need):
    due = replace(entry, due=due_by, due_by=due_by)
    needs = GROUPINGS["need"](due, datetime.date.fromisoformat(today))
    assert set(needs) & {"overdue", "this-year", "next-year"} == {need} - {None}


def test_a_grade_calls_for_the_same_action_as_in_the_plan(entry):
    for grade, (scale, n) in PLACES.items():
        needs = GROUPINGS["need"](replace(entry, grade=grade), datetime.date(2026, 1, 1))
        stage = STAGES[scale][n]
        assert ("repair" in needs, "urgent" in needs) == (stage == POOR, stage == WORST)


def test_every_age_is_in_one_band(entry):
    for year in range(1900, 2030):
        groups = GROUPINGS["age"](replace(entry, year_built=year), datetime.date(2026, 1, 1))
        assert len(AGE_BANDS.keys() & groups) == 1


def test_many_bridges_take_a_value_together_or_not_at_all(load, tmp_path):
    load("id,year built,date,grade,No. 1\nA,1960,2020-05-01,II,x\nB,1960,1990-05-01,II,\n")
    with Project(path := tmp_path / "own.bridges") as project:
        uuids = [entry.uuid for entry in project.entries()]
    with pytest.raises(InputError, match="because B cannot"):
        edit_bridges(path, uuids, "year_built", 2000)
    assert [bridge.year_built for bridge in stored(path).values()] == [1960, 1960]
    assert edit_bridges(path, uuids, "extra.No. 1", None).changed == 1
    assert edit_bridges(path, uuids, "extra.No. 1", "y").changed == 2
    assert [bridge.extra for bridge in stored(path).values()] == [{"No. 1": "y"}] * 2


@pytest.mark.parametrize(
    ("later", "need"),
    [
        ({"date": "2024-09"}, "urgent"),
        ({"date": "2024-09", "members": [{"member": "主桁", "grade": "III"}]}, "repair"),
        ({"date": "2024-09", "grade": "II"}, None),
        ({"date": "2025-09", "grade": "I"}, None),
    ],
)
def test_a_members_grade_calls_for_action_under_a_better_grade_of_the_bridge(tmp_path, later, need):
    found = {"date": "2024-06", "grade": "II", "members": [{"member": "主桁", "grade": "IV"}]}
    bridge = parse_bridge({"id": "1", "inspections": [found, later]})
    with Project(tmp_path / "a.bridges", create=True) as project:
        project.save({"uuid": bridge}, message("edit-add", id="1"))
        (entry,) = project.entries(uuid="uuid")
    needs = GROUPINGS["need"](entry, datetime.date(2026, 1, 1))
    assert set(needs) & {"urgent", "repair"} == {need} - {None}
