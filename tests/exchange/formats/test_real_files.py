"""Public lists as others saved them. They are not part of the project, so these tests may skip."""

import csv
import json
from collections import Counter

import numpy as np
import pytest

from bridgeapp.exchange.reader import read_tables
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.sheets import read_sheets
from bridgeapp.model.planning.markov_chain import fit_rates
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.superstructure import described
from bridgeapp.records.type_codes import TYPE_CODES
from tests.support import ROOT, refusal

SAMPLES = ROOT.parent / "shared" / "samples"
pytestmark = pytest.mark.skipif(not SAMPLES.is_dir(), reason="the real files are not at hand")


@pytest.fixture
def listed(cli, tmp_path):
    def run(pattern):
        status, _, warnings = cli("import", tmp_path / "p.bridges", *SAMPLES.glob(pattern))
        assert status == 0
        bridges = json.loads(cli("list", tmp_path / "p.bridges", "--json")[1])
        return {bridge["id"]: bridge for bridge in bridges}, warnings

    return run


def values(bridge, *keys):
    return tuple(bridge[key] for key in keys)


def test_alabama(listed):
    bridges, _ = listed("nbi-alabama-*.txt")
    culvert = bridges["000232"]
    assert (len(bridges), sum(b["missing_from_newest"] for b in bridges.values())) == (380, 80)
    assert values(culvert, "year_built", "length_m", "width_m", "kinds") == (
        1924,
        13.4,
        None,
        ["culvert"],
    )
    assert values(culvert, "latitude", "longitude", "grade") == (31.931667, -87.691667, "7")
    assert [i["date"] for i in culvert["inspections"]] == ["2009-04", "2015-04", "2023-04"]


def test_oregon(listed):
    bridges, _ = listed("infobridge-oregon.csv")
    assert len(bridges) == 1323
    assert values(bridges["17336 456 01567"], "year_built", "length_m", "grade") == (
        1993,
        6.096,
        "Good",
    )


def test_misasa(listed):
    bridges, warnings = listed("misasa-town.xlsx")
    named = {bridge["name"]: bridge for bridge in bridges.values()}
    assert (len(bridges), named["新三朝橋"]["width_m"], named["向滝橋"]["width_m"]) == (
        38,
        6.5,
        None,
    )
    assert values(bridges["3440"], "name", "year_built", "length_m") == ("かじか橋", 1998, 65)
    assert named["門前橋"]["year_built"] == 1989
    assert "“5..6” is not a number" in warnings
    assert "“S42・43” names several years. 1968 was taken" in warnings


def test_miyagi(listed):
    bridges, _ = listed("xroad-miyagi.csv")
    names, years = ([bridge[key] for bridge in bridges.values()] for key in ("name", "year_built"))
    assert (len(bridges), years.count(None), names.count("無名橋１号")) == (322, 197, 38)
    assert values(bridges["BR0-042064-00019"], "year_built", "grade", "next_inspection") == (
        1981,
        "II",
        None,
    )
    assert bridges["BR0-043249-00066"]["grade"] is None


@pytest.mark.parametrize("pattern", ["nbi-alabama-*.txt", "xroad-miyagi.csv"])
def test_a_list_is_planned_straight_after_import(listed, cli, tmp_path, pattern):
    listed(pattern)
    status, out, err = cli("plan", tmp_path / "p.bridges", "--budget", 2e8, "--years", 12, "--json")
    years = json.loads(out)["years"]
    assert (status, len(years), "without a length or a width" in err) == (0, 12, True)
    assert all(y["cost"] == sum(w["cost"] for w in y["works"]) <= 2e8 for y in years)
    assert "repair" in {work["kind"] for year in years for work in year["works"]}


def test_miyagi_s_pairs_of_grades_give_the_reference_rates():
    lines = (SAMPLES / "miyagi-grade-pairs.tsv").read_text(encoding="utf-8").splitlines()[1:]
    place = GRADE_SCALES["japan"].index
    pairs = [(place(a), place(b), 12 * int(years)) for _, a, b, years, _ in map(str.split, lines)]
    rates = fit_rates(pairs, np.full(3, 0.1), 0)
    assert [round(r, n) for r, n in zip(rates, (4, 5, 5), strict=True)] == [
        0.0908,
        0.01437,
        0.00199,
    ]


def test_miyagi_s_type_codes(listed):
    kinds = Counter(kind for b in listed("xroad-miyagi.csv")[0].values() for kind in b["kinds"])
    assert values(kinds, "rc-slab", "culvert", "rc-girder") == (203, 77, 18)


def test_yashio(listed):
    bridges = listed("xroad-yashio.json")[0].values()
    assert Counter(b["grade"] for b in bridges) == {"I": 82, "II": 92, "III": 6, None: 2}
    assert all(b["latitude"] and b["longitude"] for b in bridges)
    (bridge,) = (b for b in bridges if b["name"] == "浮花橋")
    assert values(bridge, "year_built", "length_m", "grade") == (2001, 40.5, "II")
    assert [i["date"] for i in bridge["inspections"]] == ["2021"]


def test_every_type_code_of_the_statutory_form_is_known():
    with (SAMPLES.parent / "forms" / "structure-type-codes.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["part"] == "superstructure"]
    official = {row["code"]: described(f"{row['material'][1:]} {row['type']}") for row in rows}
    own = {code: described(words) for code, words in TYPE_CODES.items()}
    assert {c: (s.kind, s.tensioning) for c, s in own.items()} == {
        c: (s.kind, s.tensioning) for c, s in official.items()
    }


def test_the_national_data_record_is_no_list():
    path = SAMPLES.parent / "forms" / "r6-national-data-record.xlsx"
    assert refusal(read_tables, path, read_sheets(path), ImportOptions()).code == "is-a-form"
