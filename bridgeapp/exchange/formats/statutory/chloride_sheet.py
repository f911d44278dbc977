"""The national chloride sheet (その5-1): cover, carbonation, and the slices of cores."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from bridgeapp.exchange.formats.statutory.notation import DATE, SPAN, TEXT, squeezed
from bridgeapp.exchange.formats.statutory.workbook import cell_of
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import chloride_content
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages import InputError, Message, message
from bridgeapp.messages.language import _

Data = dict[str, Any]

_COVER_READINGS = [xl_col_to_name(n) for n in range(29, 53, 3)]
_COVER_MARKS = [xl_col_to_name(n) for n in range(28, 52, 3)]
"""The narrow cell before each of the eight readings."""
_SLICES = [xl_col_to_name(n) for n in range(25, 45, 2)]
_SECTIONS = ("かぶり", "塩化物イオン量", "位置図")
_LABELS = {"BE2": "施設ID", "B6": "橋梁名", "AC8": "現地確認年月日", "AC12": "かぶりの測定値(mm)"}


def chloride_sheets(sheets: Sequence[Sheet]) -> list[Sheet]:
    """There is one for each span that was measured."""
    title = re.compile(r"データ記録様式その5[-‐−ー]1")
    return [sheet for sheet in sheets if title.match(squeezed(cell_of(sheet, "B2")))]


def _value(sheet: Sheet, reference: str, read: Callable[[Cell], Any]) -> Any:
    cell = cell_of(sheet, reference)
    try:
        return None if cells.is_unknown(cell) else read(cell)
    except InputError as error:
        where = f"{sheet.name} {reference}"
        raise InputError(message("in-column", column=where, text=error.messages[0])) from None


def _heading(sheet: Sheet, reference: str, read: Callable[[Cell], Any] = TEXT.read) -> Any:
    """A formula that repeats an empty cell of another sheet gives 0."""
    return None if cell_of(sheet, reference) == 0 else _value(sheet, reference, read)


def _mm(cell: Cell) -> float:
    return cells.length(cell, "mm", "mm")


def _content(cell: Cell) -> Any:
    return chloride_content(cell, ("kg/m3",), False)


def _section_rows(sheet: Sheet) -> list[int]:
    """The rows, from 1, that head its sections. Users add rows for more readings."""
    firsts = [squeezed(cell_of(sheet, f"B{n}")) for n in range(1, min(len(sheet.rows), 2_000) + 1)]
    wrong = [(r, own) for r, own in _LABELS.items() if squeezed(cell_of(sheet, r)) != squeezed(own)]
    for reference, label in wrong + [("B", own) for own in _SECTIONS if own not in firsts]:
        raise InputError(message("cells-moved", sheet=sheet.name, cell=reference, label=label))
    return [firsts.index(label) + 1 for label in _SECTIONS]


def named_bridge(sheet: Sheet) -> Data:
    """What the sheet's head says of the bridge. `id` is its 橋梁コード."""
    _section_rows(sheet)
    places = {"name": "H6", "route": "AE5", "owner": "AQ5", "id": "BI5"}
    data = {name: _heading(sheet, reference) for name, reference in places.items()}
    if facility_id := _heading(sheet, "BI2"):
        data["statutory"] = {"facility_id": facility_id}
    return {name: value for name, value in data.items() if value}


def _texts(sheet: Sheet, row: int, *columns: str) -> list[str]:
    return [cells.text(cell_of(sheet, f"{column}{row}")) for column in columns]


def _covers(sheet: Sheet, row: int, notes: list[Message]) -> Iterator[Data]:
    """The representative value, a 10 % fractile, stands in only where no reading is given."""
    for mark, reading in zip(_COVER_MARKS, _COVER_READINGS, strict=True):
        marked, read = _texts(sheet, row, mark, reading)
        if marked.isdecimal() and not read:
            where = f"{sheet.name} {mark}{row}"
            notes.append(message("cell-left-out", cell=where, text=message("narrow-cell")))
    values = [_value(sheet, f"{column}{row}", _mm) for column in (*_COVER_READINGS, "BA")]
    values = [v for v in values if v is not None] or [_value(sheet, f"Y{row}", _mm)]
    return ({"kind": "cover", "value": value} for value in values if value is not None)


def _points(sheet: Sheet, row: int) -> Iterator[Data]:
    for column in _SLICES:
        start, end = (_value(sheet, f"{column}{row + n}", _mm) for n in (0, 1))
        if (chloride := _value(sheet, f"{column}{row + 2}", _content)) is None:
            continue
        if start is None:
            raise InputError(message("slice-without-depth", cell=f"{sheet.name} {column}{row}"))
        yield {"depth_mm": start, "chloride": chloride} | ({"depth_to_mm": end} if end else {})


def _is_assessed(work: str, name: str, symbol: str, is_slab: bool) -> bool:
    """Whether a row is of the main girder. A pier's cover or chloride says nothing of that."""
    member = "主桁|主版|mg" + "|床版|ds" * is_slab
    if named := squeezed(name) or squeezed(symbol):
        return bool(re.search(member, named))
    return squeezed(work) in ("", "s", "上部工", "上部構造")


def _in_words(place: str, measured: list[Data], points: list[Data]) -> str:
    titles = {"cover": _("Cover, mm"), "carbonation": _("Carbonation, mm")}
    parts = [f"{titles[one['kind']]} {one['value']:g}" for one in measured]
    parts += [
        f"{p['depth_mm']:g}–{p.get('depth_to_mm', p['depth_mm']):g} mm {p['chloride']} kg/m³"
        for p in points
    ]
    return f"{place}: {'; '.join(parts)}"


def _rows(sheet: Sheet, notes: list[Message]) -> Iterator[tuple[list[str], list[Data], list[Data]]]:
    """Each place measured: its 工種, member, symbol, element and mark; its readings; its slices."""
    cover, chloride, end = _section_rows(sheet)
    for row in range(cover + 3, chloride):
        yield _texts(sheet, row, "B", "F", "M", "O", "R"), list(_covers(sheet, row, notes)), []
    for row in range(chloride + 4, end - 2, 3):
        depth = _value(sheet, f"T{row}", _mm)
        carbonation = [] if depth is None else [{"kind": "carbonation", "value": depth}]
        yield _texts(sheet, row, "B", "F", "L", "N", "Q"), carbonation, list(_points(sheet, row))


def survey_data(sheet: Sheet, is_slab: bool, notes: list[Message]) -> Data:
    """The sheet as an inspection. Readings of other members go into its notes, as text."""
    span = _heading(sheet, "AE2", SPAN.read)
    at, others = {} if span is None else {"span": span}, []
    data: Data = {"measurements": [], "profiles": []}
    for (work, name, symbol, *marks), measured, points in _rows(sheet, notes):
        place = " ".join(filter(None, (name or symbol or work, *marks)))
        if (measured or points) and not _is_assessed(work, name, symbol, is_slab):
            others.append(_in_words(place, measured, points))
            notes.append(message("member-not-assessed", place=place))
            continue
        data["measurements"] += [one | at | {"place": place} for one in measured]
        if points:
            core = f"{span}/{place}" if span else place or sheet.name
            repeats = sum(one["name"].split(" #")[0] == core for one in data["profiles"])
            name = f"{core} #{repeats + 1}" if repeats else core
            data["profiles"].append({"name": name, "points": points} | at)
    if not (others or data["measurements"] or data["profiles"]):
        return {}
    data |= {"date": _heading(sheet, "AM8", DATE.read), "inspector": _heading(sheet, "BE8")}
    return {name: v for name, v in (data | {"notes": "\n".join(others)}).items() if v}
