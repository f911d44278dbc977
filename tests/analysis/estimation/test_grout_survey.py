"""Which bridges need a grout survey. The later findings here are invented."""

import pytest

from bridgeapp.analysis.estimation.grout_survey import survey_need
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.parameters import Parameters

DUCT = {"girder": "G5", "side": "end", "tendon": "C1"}


@pytest.mark.parametrize(
    ("year", "finding", "group"),
    [
        (2020, {"drillings": [DUCT | {"grout": "void"}]}, "signs"),
        (2020, {"duct_surveys": [DUCT | {"method": "x-ray", "result": "void"}]}, "signs"),
        (2020, {"duct_surveys": [DUCT | {"method": "x-ray", "result": "suspect"}]}, "signs"),
        (2020, {"drillings": [DUCT | {"grout": "full"}]}, None),
        (2016, {"drillings": [DUCT | {"grout": "void"}]}, None),
    ],
)
def test_a_void_after_regrouting_brings_a_bridge_back_on_the_list(data, year, finding, group):
    data["repairs"] = [{"kind": "regrout", "year": 2016}]
    data["inspections"].append({"date": year} | finding)
    need = survey_need(parse_bridge(data), 2026, Parameters({}))
    assert (need and need.group) == group
