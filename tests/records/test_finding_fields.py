import os
import subprocess
import sys
from pathlib import Path

import pytest

from bridgeapp.exchange.tables import headings
from bridgeapp.messages.language import LANGUAGES
from bridgeapp.records.drilling import amended_drilling
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import finding_fields


def test_one_declaration_reaches_the_window_the_import_the_workbooks_and_the_report(tmp_path):
    done = subprocess.run(
        [sys.executable, "-m", "tests.records.with_more_findings", str(tmp_path)],
        cwd=Path(__file__).parents[2],
        env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
        capture_output=True,
        text=True,
        check=False,
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("kind", headings.FINDINGS)
def test_each_heading_is_read_back_as_its_own_field(kind, language):
    for name, field in finding_fields(headings.FINDINGS[kind]).items():
        assert headings.meaning(kind, [field.heading(language)]).target == name


def test_a_field_that_does_not_name_itself_is_an_error():
    class Nameless(Record):
        count: int

    with pytest.raises(TypeError, match=r"Nameless\.count"):
        finding_fields(Nameless)


@pytest.mark.parametrize(
    ("old", "new", "stored"),
    [
        ({}, {"grout": "void", "void_mm": 300}, {"void_mm": 300}),
        ({}, {"grout": "full", "void_mm": 300}, {"grout": "full", "void_mm": 300}),
        ({"void_mm": 300}, {"grout": "void"}, {"void_mm": 300}),
        ({"void_mm": 300}, {"grout": "full"}, {"grout": "full"}),
        ({"void_mm": 300}, {"grout": None}, {}),
        ({"void_mm": 300}, {"void_mm": None}, {"grout": "void"}),
        ({"void_mm": 300}, {"water": True}, {"void_mm": 300, "water": True}),
        ({"grout": "void"}, {"void_mm": 0}, {"void_mm": 0}),
        ({"grout": "full", "void_mm": 0}, {"grout": "full"}, {"grout": "full", "void_mm": 0}),
    ],
)
def test_the_newer_of_grout_and_void_length_stands_for_both(old, new, stored):
    assert amended_drilling(old, new) == stored
