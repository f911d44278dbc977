"""A repair's amount, as people type it."""

import pytest

from bridgeapp.messages import InputError
from bridgeapp.records.scenario import Action, Repair
from bridgeapp.services.work_amounts import amount_text, typed_amount


@pytest.mark.parametrize(
    ("kind", "text", "meant"),
    [
        ("cfrp", "３層", {"plies": 3}),
        ("cfrp", "1", {"plies": 1}),
        ("load-limit", "14", {"tonnes": 14}),
        ("load-limit", "５．５トン", {"tonnes": 5.5}),
        ("load-limit", "0", {"tonnes": 0}),
        ("load-limit", "70％", {"factor": 0.7}),
        ("external-tendons", "50", {"degree": 0.5}),
        ("external-tendons", "0.5", {"degree": 0.5}),
        ("external-tendons", "1 %", {"degree": 0.01}),
    ],
)
def test_an_amount_is_read_and_reads_back_as_it_is_shown(kind, text, meant):
    found = typed_amount(kind, text)
    assert {name: value for name, value in found.items() if value is not None} == meant
    assert typed_amount(kind, amount_text(Action(kind=kind, year=2030, **meant))) == found


@pytest.mark.parametrize(
    ("kind", "text"),
    [
        ("coating", "2"),
        ("cfrp", "2 t"),
        ("load-limit", "0.7"),
        ("load-limit", "light"),
        ("external-tendons", "4"),
        ("external-tendons", "120 %"),
    ],
)
def test_a_doubtful_amount_is_refused(kind, text):
    with pytest.raises(InputError):
        typed_amount(kind, text)


def test_no_amount_is_assumed_for_work_done():
    assert amount_text(Action(kind="cfrp", year=2020)) == "2 plies"
    assert amount_text(Repair(kind="cfrp", year=2020)) == "not entered"
