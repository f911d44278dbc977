"""One thing is worded and marked in one way, wherever it is shown."""

from collections import Counter

import pytest

from bridgeapp.messages import SUBJECTS
from bridgeapp.messages.language import speaking
from bridgeapp.records.inspection import Inspection
from bridgeapp.report.content import labels
from bridgeapp.report.content.findings import inspections_table


def test_no_code_has_two_wordings():
    codes = Counter(code for subject in SUBJECTS for code in subject.WORDING)
    assert [code for code, count in codes.items() if count > 1] == []


@pytest.mark.parametrize(
    ("japanese", "others"),
    [("I", ["Good", *"987"]), ("II", ["Fair", *"65"]), ("III", ["Poor", *"43"]), ("IV", "210")],
)
def test_a_grade_has_the_mark_of_the_stage_that_the_plan_gives_it(japanese, others):
    assert {labels.grade_mark(grade) for grade in others} == {labels.grade_mark(japanese)}


def test_a_japanese_grade_is_one_character():
    with speaking("ja"):
        assert labels.grade_title("III") == "健全性Ⅲ"


def test_a_fiscal_year_is_called_one():
    fiscal, calendar = (Inspection(date="2021", fiscal_year=is_so) for is_so in (True, False))
    assert [row[0] for row in inspections_table([fiscal, calendar]).rows] == ["fiscal 2021", "2021"]
