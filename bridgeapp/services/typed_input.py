"""Values as people type them, read as an import reads a cell.

Empty text gives None. Text that cannot be read comes back as it is, so that the record refuses
it by the field's name.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial
from typing import Any

from bridgeapp.exchange.tables import cells, dates, finding_cells
from bridgeapp.messages import InputError
from bridgeapp.messages.language import LANGUAGES, speaking
from bridgeapp.records.fields import folded
from bridgeapp.records.finding_fields import FindingField
from bridgeapp.records.paths import Path

_MULTIPLES = {"億": 10**8, "千万": 10**7, "百万": 10**6, "万": 10**4, "千": 10**3}
_DEGREES = {"latitude": 90, "longitude": 180}


class SeveralFields(dict[str, Any]):
    """What one cell says of several fields of its record, as 0～20 does of a slice's two depths."""


def changes_for(path: Path, value: Any) -> dict[Path, Any]:
    """The edit that puts a typed value into the field at this path."""
    if isinstance(value, SeveralFields):
        return {(*path[:-1], name): own for name, own in value.items()}
    return {path: value}


def typed_text(text: str) -> str | None:
    return text.strip() or None


def _read(reader: Callable[[str], Any], text: str) -> Any:
    with suppress(InputError):
        return reader(text)
    return None if cells.key(text) in ("不明", "不詳", "unknown") else typed_text(text)


def _number(text: str) -> int | float:
    """Also in the Japanese way, largest part first: 1億2,000万円."""
    rest, total = re.sub(r"^[¥\\] *| *(?:円|yen)$", "", folded(text)), Decimal(0)
    if rest.isdecimal() and len(rest) < 30:  # A float would lose the last digits, as of a seed.
        return int(rest)
    parts = []
    for word, multiple in _MULTIPLES.items():
        count, found, later = rest.partition(word)
        if found:
            parts.append((count, multiple))
            rest = later.strip()
    for count, multiple in parts + [(rest, 1)] * bool(rest or not parts):
        value, unit = cells.number_and_unit(count)
        # 1億2000 is said for 1億2000万, so a bare remainder counts only beneath 万 or 千.
        if unit or (parts and multiple == 1 and parts[-1][1] > _MULTIPLES["万"]):
            raise cells.unreadable("number", text)
        total += Decimal(repr(value)) * multiple
    return _plain(float(total))


def _plain(value: float) -> int | float:
    return int(value) if value.is_integer() and abs(value) < 2**53 else value


def typed_number(text: str) -> Any:
    return _read(_number, folded(text))


def typed_yes_no(text: str) -> Any:
    return _read(cells.yes_no, text)


def _unambiguous(text: str) -> str:
    """A spreadsheet's day number is a slip when typed, and no other cell shows a date's order."""
    if re.fullmatch(r"\d{5}(\.\d+)?", folded(text)) or dates.order_shown(text) == "either":
        raise cells.unreadable("date", text)
    return text


def _date(text: str) -> str:
    return dates.date(_unambiguous(text), "mdy" if dates.order_shown(text) == "mdy" else "dmy")


def typed_date(text: str) -> Any:
    return _read(_date, text)


def _inspection_date(text: str) -> str | SeveralFields:
    date = _date(text)
    is_fiscal = len(date) == 4 and re.search("年度|fy", cells.key(text))
    return SeveralFields(date=date, fiscal_year=True) if is_fiscal else date


def typed_year(text: str) -> Any:
    year = _read(lambda text: dates.year(_unambiguous(text))[0], text)
    return typed_number(year) if isinstance(year, str) else year


def typed_choice(values: Sequence[str], word: Callable[[str], str], text: str) -> Any:
    """One of these values, by its word in either language or any that an import knows.

    A digit is left as it is.
    """
    words = finding_cells.words_for(values)
    for language in LANGUAGES:
        with speaking(language):
            words |= {cells.key(word(value)): value for value in values}
    if "IV" in values and not folded(text).isdigit():
        return _read(cells.grade, text)
    return _read(lambda text: cells.choice(text, words), text)


def _slice(text: str) -> float | SeveralFields:
    start, *end = finding_cells.depths(text, "mm", False)
    return SeveralFields(depth_mm=start, depth_to_mm=end[0]) if end else start


def typed_finding(field: FindingField, text: str) -> Any:
    """A value for a finding's field."""
    if field.name == "depth_mm":
        return _read(_slice, text)
    if field.name in finding_cells.NAMES_OF_DUCTS:
        return finding_cells.NAMES_OF_DUCTS[field.name](text) or None
    if field.kind == "text":
        return typed_text(text)
    value = _read(finding_cells.cell_reader(field), text)
    # A field that has no value for unknown must not take that word for none seen.
    return typed_text(text) if value is None and field.default is not None else value


def typed_list(text: str) -> list[int | float | str | None] | None:
    """Items separated by commas or blanks."""
    return [
        typed_number(item) for item in folded(text).replace("、", ",").replace(",", " ").split()
    ] or None


def typed_points(text: str) -> list[Any] | None:
    """Pairs separated by semicolons or line breaks."""
    points = map(typed_list, folded(text).replace("\n", ";").split(";"))
    return [point for point in points if point] or None


def reader_for(name: str, kinds: Sequence[Any]) -> Callable[[str], Any]:
    """The reader of typed text for a field that is no choice, by its name and types."""
    unit = re.fullmatch(r"(?!.*_kn_).*_(mm|m|km)", name)
    if tuple in kinds:
        return typed_points if kinds.count(tuple) > 1 else typed_list
    if name == "date":
        return partial(_read, _inspection_date)
    if name in _DEGREES:
        return partial(_read, lambda text: cells.degrees(text, _DEGREES[name]))
    if float in kinds and unit:
        return partial(_read, lambda text: _length(text, unit[1]))
    if int in kinds and float not in kinds:
        return typed_year if "year" in name.split("_") else _count
    return typed_number if float in kinds else typed_text


def _length(text: str, unit: str) -> int | float:
    return _plain(cells.length(text, unit, unit))


def _count(text: str) -> Any:
    count = _read(cells.whole, text)
    return typed_number(count) if isinstance(count, str) else count
