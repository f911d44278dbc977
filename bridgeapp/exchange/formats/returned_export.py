"""An export that comes back: which of its cells someone has edited.

Each row's JSON says what the cells held when they were written. What a spreadsheet does to a
cell merely by opening and saving the file is no edit.
"""

import json
import math
import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, get_args

from bridgeapp.exchange.bridge_file import FORMAT
from bridgeapp.exchange.formats.own_export import HEADINGS, inert, readable
from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.headings import DATA, IGNORED, KEPT
from bridgeapp.exchange.tables.rows import ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import DATA_TITLE, Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.paths import Path

_MONTHS = ["", *dates.MONTHS]
_INSPECTION = ("inspection_date", "grade")


@dataclass(slots=True)
class ExportedRow(ImportRow):
    """A row of bridgeapp's own export.

    `whole` is the bridge as it was exported, and `data` what the edited cells say.
    """

    uuid: str = ""
    """Of the bridge in the project that it came from. The first release wrote none."""
    edits: dict[Path, Any] = field(default_factory=dict)
    """The edits that `data` cannot hold: emptied cells, as None, and the owner's own columns."""


def _words(cell: Cell) -> str:
    return " ".join(unicodedata.normalize("NFC", cells.text("" if cell is None else cell)).split())


def _numbers(typed: str) -> Iterator[float]:
    for decimal_comma in (False, True):
        with suppress(InputError):
            number, unit = cells.number_and_unit(typed, decimal_comma)
            yield from [number] * (not unit)


def _is_same_number(typed: str, was: str) -> bool:
    """Without leading zeros, or rounded to the ten or so digits that a spreadsheet shows."""
    with suppress(ValueError, OverflowError):
        digits = len(re.sub(r"\D|^[-0.]+|e.*", "", typed.lower()))
        is_rounded = digits >= 9 or "e" in typed.lower()
        rounded = float(f"{float(was):.{max(digits, 1)}g}") if is_rounded else float(was)
        # A comma or a point may be the decimal mark, or group the thousands.
        return any(math.isclose(number, rounded, rel_tol=1e-14) for number in _numbers(typed))
    return False


def _is_same_date(typed: str, was: str) -> bool:
    """A spreadsheet writes 2015-10-01 as 2015/10/1, 2015-04 as Apr-15, and 1-2 as 1月2日."""
    if re.fullmatch(r"\d{4}[-/]\d\d?[-/]\d\d?", was):
        for order in get_args(dates.DateOrder):
            with suppress(InputError):
                if dates.date(typed, order) == dates.date(was):
                    return True
    if not re.fullmatch(r"\d{1,4}[-/]\d\d?", was) or re.fullmatch(r"\d+[-/]\d+", typed):
        return False
    parts = re.split(r"[-/.年月日 ]+", typed.lower().rstrip("日月"))
    if not all(part.isdecimal() or part in _MONTHS[1:] for part in parts):
        return False
    own = Counter(int(p) % 100 if p.isdecimal() else _MONTHS.index(p) for p in parts)
    wanted = Counter(int(part) % 100 for part in re.split("[-/]", was))
    # It makes a month the first of that month, and gives a day and a month this year.
    return wanted <= own and (len(was) < 6 or not own - wanted - Counter([1]))


def _is_unchanged(cell: Cell, value: Any) -> bool:
    typed, was = _words(cell), _words(value)
    if typed in (was, _words(inert(value))) or typed == was.removeprefix("'"):
        return True
    if was.lower() in ("true", "false"):
        return typed.lower() == was.lower()
    return _is_same_number(typed, was) or _is_same_date(typed, was)


def _is_same_value(name: str, cell: Cell, was: Any) -> bool:
    """Also where a value is only spelt otherwise, as Ⅲ for III."""
    readers: dict[str, Callable[[Cell], Any]] = {
        "grade": cells.grade,
        "inspection_date": dates.date,
        "year_built": lambda cell: int(dates.date(cell)[:4]),
        **dict.fromkeys(("length_m", "width_m"), lambda cell: cells.length(cell, "m", "m")),
    }
    with suppress(InputError):
        if name in readers and readers[name](cell) == was:
            return True
    return _is_unchanged(cell, was)


def _headings(table: SourceTable) -> list[str]:
    """As they were written."""
    row = table.sheet.rows[table.layout.header.start]
    return [_words(cell) for cell in row] + [""] * (len(table.layout.headings) - len(row))


@lru_cache(maxsize=4)
def _own_columns(headings: tuple[str, ...]) -> dict[int, str]:
    """The field of each readable column. An owner's column of that name is further right."""
    keys = [cells.key(heading) for heading in headings]
    styles = [{cells.key(word): name for name, word in own.items()} for own in HEADINGS.values()]
    own = max(styles, key=lambda words: [len(words.keys() & k) for k in (keys[: len(words)], keys)])
    return {keys.index(word): name for word, name in own.items() if word in keys}


def _exported(row: Row, text: str) -> tuple[Bridge, str] | ImportRow:
    try:
        data = json.loads(text)
        if data.pop("format") > FORMAT:
            return ImportRow(row.number, problem=message("newer-data"))
        uuid = str(data.pop("uuid", ""))
        return parse_bridge(data), uuid
    except (InputError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return ImportRow(row.number, problem=message("damaged-data"))


def _other_edits(row: Row, bridge: Bridge, columns: dict[int, str], entry: ExportedRow) -> set[int]:
    """Notes the edits of the owner's own columns. Returns the added columns of known fields."""
    extras: dict[str, list[str]] = {}
    for name in bridge.extra:
        extras.setdefault(_words(inert(name)), []).append(name)
        extras.setdefault(_words(name), [name])
    known, repeats = set(), Counter(columns.values())
    for n, heading in columns.items():
        cell, names, target = row.cells[n], extras.get(heading, []), row.table.layout.targets[n]
        is_empty = not _words(cell)
        if target == IGNORED or heading.startswith(DATA_TITLE):
            continue
        if any(_is_unchanged(cell, bridge.extra[name]) for name in names):
            continue
        if is_empty and (not names or repeats[heading] > 1):
            continue
        if not names and target != KEPT:
            known.add(n)
        else:
            name = names[0] if names else row.table.layout.headings[n]
            is_whole = isinstance(cell, float) and cell.is_integer()
            value = int(cell) if is_whole else cell if isinstance(cell, float) else cells.text(cell)
            entry.edits["extra", name] = None if is_empty else value
    return known


def read_own_row(row: Row) -> ImportRow | None:
    """An exported row with its edits.

    None if the row has no data of bridgeapp's. Cells that are as exported are emptied.
    """
    text = "".join(cells.text(row.cells[n])[1:-1] for n in row.table.columns(DATA))
    if not text:
        return None
    if isinstance(found := _exported(row, text), ImportRow):
        return found
    bridge, uuid = found
    entry = ExportedRow(row.number, bridge.owner, bridge.id, whole=bridge.plain(), uuid=uuid)
    headings, was = _headings(row.table), readable(bridge)
    own = _own_columns(tuple(headings))
    edited = {
        name: n
        for n, name in own.items()
        if name != "next_inspection" and not _is_same_value(name, row.cells[n], was[name])
        if row.table.layout.targets[n] != IGNORED
    }
    if {"id", "name"} <= edited.keys():
        return ImportRow(row.number, problem=message("id-and-name-edited"))
    entry.notes += [message("id-edited")] * bool({"id", "owner"} & edited.keys())
    for name, n in list(edited.items()):
        is_text = isinstance(was[name], str) and name not in _INSPECTION
        is_empty = not _words(row.cells[n]) or (not is_text and cells.is_unknown(row.cells[n]))
        if name in ("id", "owner") or is_empty:
            del edited[name]
        if is_empty and name in _INSPECTION:
            entry.notes += [message("inspection-not-erased")] * bool(was[name])
        elif is_empty and name not in ("id", "owner"):
            entry.edits[name,] = None
    others = {n: heading for n, heading in enumerate(headings) if n not in own}
    changed = {*edited.values(), *_other_edits(row, bridge, others, entry)}
    emptied = {own[n] for n in own if not _words(row.cells[n])}
    row.cells = [cell if n in changed else "" for n, cell in enumerate(row.cells)]
    if edited.keys() & _INSPECTION:
        # A date and its grade are one statement, of which the unedited half is as exported.
        for n, name in own.items():
            if name in _INSPECTION and name not in {*edited, *emptied}:
                row.cells[n] = was[name] or ""
    return entry
