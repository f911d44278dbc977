import datetime

import pytest

from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.search import Query, SearchRow, find
from bridgeapp.services.stock_groups import is_overdue
from bridgeapp.store.project import Project
from tests.support import assess, codes

TODAY = datetime.date(2026, 12, 25)


@pytest.fixture
def found(load, tmp_path):
    load(
        "id,name,route,type,year built,date,grade\n9,ｶｼﾞｶ橋,Route A,RC床版,1960,2021-11,Ⅳ\n"
        "10,かじか 橋,,鋼橋,1990,2022-06,Ⅰ\n11,上橋,route b,,,,\n"
    )
    with Project(tmp_path / "own.bridges") as project:
        lines = list(map(SearchRow.of, project.entries()))
    return lambda **query: " ".join(line.entry.id for line in find(lines, Query(**query), TODAY))


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ({}, "9 10 11"),
        ({"text": "カジカ橋"}, "9 10"),
        ({"text": "ＲＯＵＴＥ 上"}, "11"),
        ({"grade": "IV"}, "9"),
        ({"grade": "unknown"}, "11"),
        ({"kind": "steel"}, "10"),
        ({"age": "50-"}, "9"),
        ({"need": "overdue"}, "9"),
        ({"need": "within-a-year"}, "9 10"),
        ({"need": "next-year"}, "10"),
        ({"need": "undated"}, "11"),
        ({"need": "urgent"}, "9"),
        ({"route": "Route A"}, "9"),
        ({"route": "unknown"}, "10"),
        ({"age": "30-39"}, "10"),
        ({"sort": "year_built", "descending": True}, "10 9 11"),
        ({"beta": "meets"}, ""),
        ({"sort": "grade", "descending": True}, "9 10 11"),
        ({"sort": "grade"}, "10 9 11"),
        ({"sort": "age"}, "10 9 11"),
    ],
)
def test_search_filter_and_sort(found, query, ids):
    assert found(**query) == ids


@pytest.mark.parametrize(
    ("inspection", "due", "overdue"),
    [
        ({"date": "2021-12-01"}, "2026-12", False),
        ({"date": "2021-11"}, "2026-11", True),
        ({"date": "2020"}, "2025", True),
        ({"date": "2021", "fiscal_year": True}, "2026", False),
    ],
)
def test_the_next_inspection_is_due_in_five_years(inspection, due, overdue):
    bridge = parse_bridge({"id": "x", "inspections": [inspection | {"grade": "II"}]})
    found, last_month = bridge.next_inspection
    assert (found, is_overdue(last_month, TODAY)) == (due, overdue)


@pytest.mark.parametrize(
    "later", [{}, {"kind": "periodic"}, {"kind": "detailed-survey", "grade": "III"}]
)
def test_only_a_periodic_inspection_with_a_grade_restarts_the_five_years(later):
    inspections = [{"date": "2021-06", "grade": "II"}, later | {"date": "2024-06"}]
    assert parse_bridge({"id": "x", "inspections": inspections}).next_inspection.date == "2026-06"


def test_records_that_no_model_uses_leave_beta_alone_and_say_so(data):
    before = assess(data).today.beta
    data["inspections"][0] |= {"grade": "IV", "measurements": [{"kind": "spalling", "value": 9}]}
    result = assess(data | {"repairs": [{"kind": "other", "year": 2015}]})
    assert result.today.beta == before
    assert {"grade-not-counted", "damage-not-counted"} <= set(codes(result.verdict))
    assert "repair-not-counted" in codes(result.warnings)
