"""A later list of the same bridges: each keeps its own history. All are invented."""

import random

import pytest

from tests.exchange.formats.test_lists import remarks
from tests.exchange.formats.test_published_lists import FILES


def histories(bridges, by="name"):
    return sorted(
        (getattr(b, by), [(i.date, i.grade) for i in b.inspections_by_date])
        for b in bridges.values()
    )


def test_a_portal_s_row_number_is_no_id(load):
    load(FILES / "ckan-2024.csv")
    assert histories(load(FILES / "ckan-2025.csv")[0], "id") == [
        ("K-010", [("2019", "III")]),
        ("K-020", [("2020", "I"), ("2025", "I")]),
        ("K-030", [("2021", "II")]),
    ]


def test_namesakes_in_two_annual_reports(load):
    load(FILES / "nenpo-r05.xlsx")
    bridges, _ = load(FILES / "nenpo-r06.xlsx")
    assert histories(bridges, "length_m") == [
        (4.2, [("2023", "III")]),
        (8.0, [("2024", "II")]),
        (11.0, [("2024", "I")]),
        (24.5, [("2023", "II")]),
    ]
    assert all(b.inspections[0].fiscal_year for b in bridges.values())
    assert load(FILES / "nenpo-r06.xlsx")[1].tables[0].counts == {"unchanged": 2}


@pytest.mark.parametrize("title", ["令和5年度末時点 点検結果", "点検結果(令和元年度～令和5年度)"])
def test_a_title_that_spans_years_dates_nothing(load, title):
    bridges, _ = load(f"{title}\n橋名,判定区分\n上橋,Ⅱ\n")
    assert histories(bridges) == [("上橋", [(None, "II")])]


@pytest.mark.parametrize("seed", range(4))
@pytest.mark.parametrize("heading", ["整理番号", "id", "No."])
def test_rows_that_are_sorted_dropped_and_added_keep_their_histories(load, seed, heading):
    rng = random.Random(seed)
    stock = [
        (
            rng.choice(["無名橋", "1号橋", "上橋", f"川{n}橋"]),
            rng.choice("東西"),
            round(3 * 1.2**n, 1),
        )
        for n in range(20)
    ]
    expected = {}
    for year in (2015, 2020, 2025):
        text = f"{heading},橋名,路線名,橋長(m),管理者,点検年度,判定区分\n"
        for n, (name, route, length) in enumerate(rng.sample(stock, 14), 1):
            grade = rng.choice(["I", "II", "III"])
            text += f"{n},{name},{route}線,{length},見本町,{year},{grade}\n"
            expected.setdefault(length, []).append((str(year), grade))
        bridges, outcome = load(text)
        aside = [text.split("\n")[row - 1] for row, is_aside, _ in remarks(outcome) if is_aside]
        for line in aside:  # a question, about a namesake on its route
            assert "上橋" in line
            expected[float(line.split(",")[3])].pop()
    assert histories(bridges, "length_m") == sorted(pair for pair in expected.items() if pair[1])


def test_namesakes_that_nothing_tells_apart_are_a_question(load):
    text = "橋名,路線名,点検年度,判定区分\n無名橋,東線,{0},Ⅲ\n無名橋,東線,{0},Ⅰ\n"
    before, _ = load(text.format(2019))
    assert load(text.format(2019))[1].tables[0].counts == {"unchanged": 2}
    after, outcome = load(text.format(2024) + "上橋,東線,2024,Ⅰ\n")
    assert [r for r in remarks(outcome) if r[1]] == [(n, True, "same-name-only") for n in (2, 3)]
    assert {name: after[name] for name in before} == before


def test_a_list_without_ids_finds_the_bridges_of_one_with_them(load):
    load("管理番号,橋名,路線名,橋長\nK-1,上橋,町道東線,12\nK-2,上橋,町道西線,30\n")
    bridges, _ = load("橋名,路線名,点検年度,判定区分\n上橋,西線,2024,Ⅲ\n")
    assert histories(bridges, "id") == [("K-1", []), ("K-2", [("2024", "III")])]


def test_a_numbered_list_may_be_corrected(load):
    text = "橋梁番号,橋名,架設年,橋長\n1,{},1970,12\n2,下橋,1980,{}\n"
    load(text.format("上僑", 8))
    bridges, _ = load(text.format("上橋", 80))
    assert [(b.id, b.name, b.length_m) for b in bridges.values()] == [
        ("1", "上橋", 12),
        ("2", "下橋", 80),
    ]


def test_an_owner_does_not_vouch_for_an_id_that_went_to_another_bridge(load):
    text = "橋梁番号,橋名,管理者,橋長\n{},見本町,{}\n9,中橋,見本町,5\n"
    load(text.format("17,上橋", 12))
    bridges, outcome = load(text.format("17,下橋", 30))
    assert (bridges["17"].name, remarks(outcome)) == ("上橋", [(2, True, "other-bridge")])


def test_a_row_for_each_inspection_without_ids(load):
    text = "橋名,架設年,橋長,点検年度,判定区分\n上橋,1970,12,2016,Ⅱ\n上橋,1970,12,2021,Ⅲ\n"
    assert histories(load(text)[0]) == [("上橋", [("2016", "II"), ("2021", "III")])]


def test_numbers_that_keep_their_names_are_ids(load):
    names = ["上橋", "無名橋", "中橋", "無名橋", "下橋"]
    for year in (2019, 2024):
        rows = "".join(f"{n},{name},{year},{n % 4 + 1}\n" for n, name in enumerate(names, 1))
        bridges, _ = load("橋梁番号,橋名,点検年度,判定区分\n" + rows)
    assert histories(bridges, "id")[1] == ("2", [("2019", "III"), ("2024", "III")])
    assert len(bridges) == 5


@pytest.mark.parametrize(
    ("before", "rows"),
    [
        ("無名橋,東線,2.0,2023,Ⅲ", "無名橋,東線,2.0,2024,Ⅰ"),
        ("上橋,東線,,2019,Ⅲ", "上橋,東線,12,2024,Ⅰ\n上橋,東線,30,2024,Ⅱ"),
    ],
)
def test_a_doubtful_namesake_moves_no_history(load, before, rows):
    headings = "橋名,路線名,橋長,点検年度,判定区分\n"
    load(headings + before)
    bridges, _ = load(headings + rows + "\n別橋,西線,5,2024,Ⅰ")
    assert [bridge.grade for bridge in bridges.values()] == ["III", "I"]
