"""Single cells, as people write them."""

import datetime

import pytest

from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.encoding import decode
from tests.support import refusal


@pytest.mark.parametrize(
    ("typed", "iso"),
    [
        ("令和元年5月1日", "2019-05-01"),
        ("平成27年10月1日", "2015-10-01"),
        ("H27.10", "2015-10"),
        ("Ｒ３．３．４", "2021-03-04"),
        ("S43", "1968"),
        ("H１0", "1998"),
        ("H01", "1989"),
        ("昭和43年度", "1968"),
        ("1968(S43)", "1968"),
        ("1,968", "1968"),
        ("2015/10/1 0:00", "2015-10-01"),
        ("20151001", "2015-10-01"),
        ("1 Oct 2015", "2015-10-01"),
        ("October 1, 2015", "2015-10-01"),
        ("31.01.2024", "2024-01-31"),
        (44259.0, "2021-03-04"),
        (1968.0, "1968"),
        ("1968.0", "1968"),
        (datetime.datetime(2021, 3, 4, 9, 30), "2021-03-04"),
    ],
)
def test_dates(typed, iso):
    assert dates.date(typed) == iso


@pytest.mark.parametrize(
    "typed", ["43", "S65", "H0", "2015-02-30", "昭和40年代", "Apr-15", "1/2/24", "不明"]
)
def test_what_is_no_date_is_never_filled_in(typed):
    assert refusal(dates.date, typed).code == "unreadable-date"


@pytest.mark.parametrize(
    ("typed", "year", "note"),
    [
        ("S42・43", 1968, "year-chosen"),
        ("S63~H2", 1990, "year-chosen"),
        ("1967-1968", 1968, "year-chosen"),
        ("1967・68", 1968, "year-chosen"),
        ("S40頃", 1965, "year-approximate"),
        ("1968-03", 1968, None),
    ],
)
def test_years(typed, year, note):
    assert dates.year(typed) == (year, note)


@pytest.mark.parametrize(
    "typed", ["32°55′50″", "32度55分50秒", "北緯32°55'50\"", "32 55 50N", 325550.0, "32.930556"]
)
def test_positions(typed):
    assert cells.degrees(typed, 90) == 32.930556


def test_a_hemisphere_gives_the_sign_and_impossible_positions_are_refused():
    assert [cells.degrees(t, 180) for t in ("86°58′12″W", "-86.97", "S 86.97")] == [-86.97] * 3
    for typed in ("140.5", "32°65′0″", "north"):
        assert refusal(cells.degrees, typed, 90).code == "unreadable-position"


@pytest.mark.parametrize(
    "typed", ["Ⅲ", "III", "iii", "3", "3.0", 3.0, "３", "Ⅲ（早期措置段階）", "早期措置段階"]
)
def test_grades(typed):
    assert cells.grade(typed) == "III"


@pytest.mark.parametrize("typed", ["other", "5", "IIII", "Ⅱb", "Ⅱ～Ⅲ", "Ⅱ・Ⅲ", "Ⅱ→Ⅲ", "2.5", "3年"])
def test_what_is_no_grade(typed):
    assert refusal(cells.grade, typed).code == "unreadable-grade"


@pytest.mark.parametrize(
    ("typed", "comma", "metres"),
    [
        ("1,450", False, 1450),
        ("1,450", True, 1.45),
        ("1.234,5", True, 1234.5),
        ("１２．５ｍ", False, 12.5),
        ("20 ft", False, 6.096),
    ],
)
def test_lengths(typed, comma, metres):
    assert cells.length(typed, "m", "m", comma) == metres


@pytest.mark.parametrize(
    "typed", ["5..6", "2.50×2", "12,5", "nan", "inf", "#DIV/0!", "about 5", "5~6", "5kg", "5 6"]
)
def test_what_is_no_length(typed):
    assert refusal(cells.length, typed, "m", "m").code.startswith("unreadable")


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("橋梁番号,橋名,判定区分\n1,髙田橋①,Ⅲ", "cp932"),
        ("id,grade\n1,Ⅲ", "cp932"),
        ("橋名\n湯谷橋", "euc_jp"),
        ("id,name\n1,Pont de l'Évêché à Zürich", "cp1252"),
        ("橋名\t橋長\n湯谷橋\t70", "utf-16"),
        ("id,name\n1,橋", "utf-16-le"),
        ("橋名\n𠮷田橋", "utf-8-sig"),
    ],
)
def test_encodings(text, encoding):
    assert decode(text.encode(encoding))[0] == text
