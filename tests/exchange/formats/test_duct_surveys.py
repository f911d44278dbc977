"""Sheets of duct surveys. All readings are invented."""

from itertools import permutations

import pytest

import bridgeapp
from bridgeapp.exchange.bridge_file import bridge_file_text
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.services.export_sheets import workbook_bytes
from tests.support import DATA, M_BRIDGE, m_data

HEADINGS = "date,girder,side,tendon,method,result\n"


@pytest.fixture
def latest(load):
    """Imports into the M bridge. Gives its latest inspection, and the rows set aside."""
    load(M_BRIDGE)

    def imported(text, **options):
        bridges, outcome = load(text, **options)
        aside = {
            row: str(why) for row, is_aside, why in sorted(outcome.tables[0].remarks) if is_aside
        }
        return bridges["M"].inspections_by_date[-1], aside

    return imported


def readings(inspection):
    return [(s.tendon, s.method, s.result) for s in inspection.duct_surveys]


def test_a_japanese_sheet_gives_surveys_and_no_drillings(latest):
    inspection, aside = latest(
        "調査日,主桁,位置,ケーブル,調査方法,充填状況,空隙長,水\n"
        "R6.5.10,Ｇ１桁,起点側,C1,Ｘ線,充塡,,\n,,,C2,放射線透過,未充填,300,\n"
        ",,,C3,広帯域超音波,充填不足,,\n,,,C4,,疑い,,\n,,,C5,衝撃弾性波,判定不能,,\n"
        ",,,C6,インパクトエコー,充填,,\n,,,C7,,,,\n"
    )
    assert (inspection.date, inspection.drillings, aside) == ("2024-05-10", (), {})
    assert readings(inspection) == [
        ("C1", "x-ray", "full"),
        ("C2", "x-ray", "void"),
        ("C3", "ultrasonic", "void"),
        ("C4", "ultrasonic", "suspect"),
        ("C5", "impact-echo", "inconclusive"),
        ("C6", "impact-echo", "full"),
    ]
    assert inspection.duct_surveys[1].note == "空隙長: 300"


@pytest.mark.parametrize("results", list(permutations(["full", "void", "suspect"])))
def test_the_worst_reading_of_a_duct_stands_in_any_order(latest, results):
    inspection, aside = latest(HEADINGS + "".join(f"2024,G1,end,C1,x-ray,{r}\n" for r in results))
    assert readings(inspection) == [("C1", "x-ray", "void")]
    assert len(aside) == 2


def test_rows_that_cannot_be_read_are_set_aside_with_their_cause(latest):
    inspection, aside = latest(
        HEADINGS + ",G1,end,C1,x-ray,void\n2024,G1,end,C2,radar,void\n"
        "2024,G1,end,C3,x-ray,maybe\n2024,G1,end,C4,x-ray,void\n"
    )
    assert readings(inspection) == [("C4", "x-ray", "void")]
    for row, cause in {2: "needs a date", 3: "radar", 4: "maybe"}.items():
        assert cause in aside[row]


def test_a_survey_is_never_taken_for_a_drilling_nor_a_drilling_for_a_survey(latest):
    text = "date,girder,side,tendon,method,grout\n2024,G1,end,C1,削孔,void\n"
    inspection, aside = latest(text)
    assert (len(inspection.drillings), readings(inspection), aside) == (1, [], {})
    text += "2024,G1,end,C2,X線,full\n2024,G1,end,C3,,full\n"
    assert list(latest(text, kind="surveys")[1]) == [2]
    inspection, aside = latest(text + "2024,G1,end,C4,radar,full\n")
    assert ([d.tendon for d in inspection.drillings], list(aside)) == (["C1"], [5])
    assert readings(inspection) == [("C2", "x-ray", "full"), ("C3", "x-ray", "full")]


@pytest.mark.parametrize("options", [{}, {"sheet": "Duct surveys"}])
def test_an_export_brings_its_surveys_back(load, data, tmp_path, options):
    survey = {"girder": "G2", "side": "end", "tendon": "C1", "method": "x-ray", "result": "void"}
    data["inspections"][0]["duct_surveys"] = [survey | {"note": "=film 3"}]
    path = tmp_path / "export.xlsx"
    path.write_bytes(workbook_bytes([parse_bridge(data)]))
    if options:
        load(bridge_file_text(parse_bridge(m_data())), "m.toml")
    assert load(path, **options)[0]["M"] == parse_bridge(data)


def test_a_sheet_from_site_gives_its_drillings_and_its_surveys(load):
    described = bridgeapp.load(DATA / "findings" / "three-span-coastal.toml").plain()
    load(bridge_file_text(parse_bridge({key: described[key] for key in ("id", "spans")})), "b.toml")
    bridges, outcome = load(DATA / "drillings-from-site.csv")
    (bridge,) = bridges.values()
    visit = next(i for i in bridge.inspections if i.date == "2026-10-15")
    assert (len(visit.drillings), outcome.tables[0].remarks, outcome.tables[0].kept) == (20, [], [])
    voids = [d.void_mm for d in visit.drillings if d.has_void]
    assert voids == [2500, 3200, 800, 1500, 400, 1800, 600]
    assert (visit.drillings[1].level, visit.drillings[1].broken_wires) == ("IV", 2)
    assert [(s.girder, s.method, s.result) for s in visit.duct_surveys] == [
        ("G2", "impact-echo", "suspect"),
        ("G2", "impact-echo", "full"),
        ("G2", "impact-echo", "inconclusive"),
        ("G4", "x-ray", "void"),
        ("G4", "x-ray", "full"),
    ]


@pytest.mark.parametrize(
    "rows",
    [
        "判定\n2024,G1,end,C1,削孔,未充てん\n2024,G1,end,C2,X線,未充填\n",
        "判定,グラウト\n2024,G1,end,C1,削孔,,未充填\n2024,G1,end,C2,X線,未充填,\n",
        "判定,グラウト\n2024,G1,end,C1,削孔,,未充填\n2024,G1,end,C2,X線,,未充填\n",
    ],
)
def test_a_void_counts_in_either_column_of_a_mixed_sheet(latest, rows):
    inspection, _ = latest("調査日,主桁,位置,ケーブル,調査方法," + rows)
    assert [d.has_void for d in inspection.drillings] == [True]
    assert readings(inspection) == [("C2", "x-ray", "void")]


@pytest.mark.parametrize("first", ["X線,充填,,0", "削孔,充填,健全,"])
def test_damage_beneath_a_surveys_method_never_ends_in_a_note(latest, first):
    text = "調査日,主桁,位置,ケーブル,調査方法,グラウト,劣化レベル,破断素線数\n"
    text += f"2024,G1,end,C1,{first}\n,,,C2,X線,充填,-,\n,,,C3,{{}},未充填,IV,3\n"
    inspection, aside = latest(text.format(""))
    assert list(aside) == [4]
    assert "“劣化レベル” would not count" in aside[4]
    assert readings(inspection)[-1] == ("C2", "x-ray", "full")
    inspection, aside = latest(text.format("drilling"))
    assert (inspection.drillings[-1].broken_wires, aside) == (3, {})
