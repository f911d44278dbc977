"""Dates and years as people write them: Western or by era, in any order and precision."""

import datetime
import re
from functools import lru_cache
from typing import Literal

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.records.fields import FIRST_YEAR, LAST_YEAR

DateOrder = Literal["dmy", "mdy"]

_ERAS = {"明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_ERAS |= {name[0]: start for name, start in _ERAS.items()} | dict(
    zip("mtshr", _ERAS.values(), strict=True)
)
_ERA_YEARS = {1867: 45, 1911: 15, 1925: 64, 1988: 50, 2018: 99}
"""Lists made before 令和 count on in 平成."""
_YEAR = rf"(?:({'|'.join(_ERAS)})\.?(元|\d\d?)|(\d{{4}}))"
_YEAR_FIRST = re.compile(rf"{_YEAR}(?:年度|年|\.0+|[-/.年](\d\d?)(?:月|[-/.月](\d\d?)日?)?)?")
_YEAR_LAST = re.compile(r"(\d\d?)([-/.])(\d\d?)\2(\d{4})")
MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_NAMED = re.compile(rf"(?:(\d\d?)[- ]?)?({'|'.join(MONTHS)})[a-z]*\.?[- ]?(?:(\d\d?),? )?(\d{{4}})")
_SERIAL_DAYS = (10_000, 80_000)
"""A spreadsheet's day numbers for 1927 to 2119."""


@lru_cache(maxsize=4096, typed=True)
def _typed(cell: Cell) -> str:
    """Without a time of day, the same year once more in brackets, or a year's thousands mark."""
    surplus = r"[t ]+\d\d?:\d\d.*| *\(.*\)|^西暦|^fy *|(?<=^[12])[,.](?=\d{3}$)"
    return re.sub(surplus, "", cells.key(cell))


def order_shown(cell: Cell) -> DateOrder | Literal["either"] | None:
    """What a date with its year last tells of the order of day and month; None if nothing."""
    found = _YEAR_LAST.fullmatch(_typed(cell))
    if found is None or int(found[1]) == int(found[3]):
        return None
    if int(found[3]) > 12:
        return "mdy"
    return "dmy" if int(found[1]) > 12 or found[2] == "." else "either"


def _parts(typed: str, order: DateOrder) -> list[int] | None:
    if found := _YEAR_FIRST.fullmatch(typed.replace(" ", "")):
        era, count, western, *rest = found.groups()
        count = 1 if count == "元" else int(count or 0)
        if era and not 0 < count <= _ERA_YEARS[_ERAS[era]]:
            return None
        return [_ERAS[era] + count if era else int(western), *(int(n) for n in rest if n)]
    if found := _YEAR_LAST.fullmatch(typed):
        day, month = {"dmy": found.group(1, 3), "mdy": found.group(3, 1)}[order]
        return [int(found[4]), int(month), int(day)]
    if found := _NAMED.fullmatch(typed):
        day = found[1] or found[3]
        return [int(found[4]), MONTHS.index(found[2]) + 1, *([int(day)] if day else [])]
    if found := re.fullmatch(r"(\d{4})(\d\d)(\d\d)?", typed):
        return [int(part) for part in found.groups() if part]
    if re.fullmatch(r"\d{5}(\.\d+)?", typed) and _SERIAL_DAYS[0] <= float(typed) < _SERIAL_DAYS[1]:
        return list(
            (datetime.date(1899, 12, 30) + datetime.timedelta(float(typed))).timetuple()[:3]
        )
    return None


@lru_cache(maxsize=4096, typed=True)
def date(cell: Cell, order: DateOrder = "dmy") -> str:
    """ISO, as precise as it is written."""
    parts = _parts(_typed(cell), order) or [0]
    try:
        found = datetime.date(*[*parts, 1, 1][:3])
    except ValueError:
        found = datetime.date.min
    if not FIRST_YEAR <= found.year <= LAST_YEAR:
        raise cells.unreadable("date", cell)
    return found.isoformat()[: 1 + 3 * len(parts)]


@lru_cache(maxsize=4096, typed=True)
def year(cell: Cell, order: DateOrder = "dmy") -> tuple[int, str | None]:
    """The year, and the code of a note if it was chosen from several or is approximate."""
    typed = _typed(cell)
    exact = re.sub(r"頃$|ごろ$|推定|^(?:約|c\.|ca\.|circa|about) *", "", typed)
    if exact != typed or re.search(r"\(.*(推定|頃|想定|estimated).*\)", cells.key(cell)):
        return int(date(exact, order)[:4]), "year-approximate"
    first, *later = re.split(r" *[・~〜、] *|(?<=\d{4})[-–](?=\d{4}$)", typed)
    if not later or not all(later):
        return int(date(cell, order)[:4]), None
    # A later year written in two digits belongs to the first one's era or century.
    lead = re.match(r"\D+|\d\d(?=\d\d)|", first)
    is_short = lead and re.fullmatch(r"\d\d?(?:年度?)?", later[-1])
    years = (
        int(date(part)[:4]) for part in (first, (lead[0] if lead and is_short else "") + later[-1])
    )
    return max(years), "year-chosen"
