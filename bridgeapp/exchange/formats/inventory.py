"""Lists of bridges: a row for each, with its particulars and its inspections."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from bridgeapp.exchange.formats import list_particulars, returned_export
from bridgeapp.exchange.formats.lenient import Lenient
from bridgeapp.exchange.formats.list_ids import settle_ids
from bridgeapp.exchange.formats.list_spans import join_spans
from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.column_contents import is_another_scale
from bridgeapp.exchange.tables.not_bridges import RowSieve, year_in_title
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.messages import message

_NO_MARK = ("0", "×", "false", "無", "なし")


@dataclass(frozen=True)
class _Columns:
    """What holds for every row of one list."""

    length_unit: str
    width_unit: str
    graded: list[int]
    undated: Data
    """The date of an inspection that has none."""
    is_tokyo: bool
    as_shown: list[str]


def _inspections(reader: Lenient, graded: list[int], undated: Data) -> list[Data]:
    row, layout = reader.row, reader.row.table.layout
    found = [
        reader.attempt(n, partial(row.inspection_at, n)) or {} for n in row.table.columns("date")
    ]
    dated = list(zip(row.table.columns("date"), found, strict=True))
    if len(found) == len(every := row.table.columns("grade")):
        # Each grade stays with its own date, though some are not read.
        found = [
            i for n, i in sorted(zip(every, found, strict=True), key=lambda p: p[0] not in graded)
        ]
    by_year = len(graded) > max(len(found), 1)
    found += [{} for _ in range(len(graded) if by_year else 1 - len(found))]
    for inspection, n in zip(found[-len(graded) :] if by_year else found, graded, strict=False):
        if grade := reader.read(
            n, cells.rating if layout.targets[n] == "grade_nbi" else cells.grade
        ):
            inspection["grade"] = grade
            if by_year and (year := headings.year_named(layout.headings[n])):
                inspection |= {"date": year, "fiscal_year": True}
    graded_dates = {inspection.get("date") for inspection in found if "grade" in inspection}
    if len(dated) > 1 and graded_dates:
        # A round that has a year and no grade is only planned, and must not put off the next.
        for n, inspection in dated:
            if inspection and "grade" not in inspection:
                reader.keep(n)
        found = [i for i in found if "grade" in i]
    found = [i for i in found if "grade" in i or i.get("date", "") not in graded_dates]
    latest = max(found, key=lambda inspection: inspection.get("date", ""))
    marked = [
        (t, g)
        for t, g in headings.MARKS.items()
        if row.table.columns(t)
        if (mark := row.cell(t)) != "" and cells.key(mark) not in _NO_MARK
        if not cells.is_unknown(mark)
    ]
    if len(marked) > 1:
        reader.entry.notes.append(message("left-unknown", reason=message("several-marks")))
        reader.data["extra"] |= {
            layout.headings[row.table.columns(t)[0]]: row.text(t) for t, _ in marked
        }
    elif marked:
        latest.setdefault("grade", marked[0][1])
    members = [
        {"member": headings.member_named(layout.headings[n]), "grade": grade}
        for n in row.table.columns(headings.MEMBER)
        if (grade := reader.read(n, cells.grade))
    ]
    latest |= {"members": members} if members else {}
    latest |= {"inspector": row.text("inspector")} if row.text("inspector") else {}
    if latest and not latest.get("date"):
        latest |= undated
    return found


def _graded_columns(table: SourceTable) -> list[int]:
    """Without those on some other scale of numbers, which would pass for I to IV in part."""
    graded = []
    for n in table.columns("grade"):
        heading, column = table.layout.headings[n], [cell for _, cell in table.values(n)]
        is_own = bool(table.columns(headings.DATA)) or table.layout.targets[n] == "grade_nbi"
        if is_own or not is_another_scale(heading, column):
            graded.append(n)
        else:
            table.notes.append(message("other-scale", column=heading))
            table.keep(n)
    return graded


def _undated(table: SourceTable, graded: list[int]) -> Data:
    """As the user says; or the year in the grade's heading, or in the list's title."""
    if table.options.date:
        return {"date": table.options.date}
    if table.columns("date") or not (graded or any(map(table.columns, headings.MARKS))):
        return {}
    year = headings.year_named(table.layout.headings[graded[0]]) if len(graded) == 1 else None
    if not year and (year := year_in_title(table.sheet, table.layout)):
        table.notes.append(message("year-from-title", year=year))
    return {"date": year, "fiscal_year": True} if year else {}


def _columns(table: SourceTable) -> _Columns:
    units = table.unit("length_m", "m"), table.unit("width_m", "m")
    graded, is_tokyo = _graded_columns(table), list_particulars.is_on_tokyo_datum(table)
    table.notes += [message("datum-shifted")] * is_tokyo
    as_shown = [path for path in headings.AS_SHOWN if table.columns(path)]
    return _Columns(*units, graded, _undated(table, graded), is_tokyo, as_shown)


def _entry(row: Row, columns: _Columns) -> ImportRow:
    entry, comma = row.identity(), row.table.decimal_comma
    if row.table.columns(headings.DATA) and (own := returned_export.read_own_row(row)) is not None:
        entry = own
        if entry.problem:
            return entry
    reader = Lenient(row, entry)
    for name in ("name", "route", "location", "notes"):
        reader.data[name] = row.text(name)
    if not entry.id and not reader.data["name"]:
        return ImportRow(row.number, problem=message("no-identity"))
    list_particulars.read_year_built(reader)
    reader.fill("length_m", lambda cell: cells.length(cell, columns.length_unit, "m", comma))
    reader.fill("width_m", lambda cell: cells.length(cell, columns.width_unit, "m", comma))
    reader.fill("span_count", cells.whole)
    list_particulars.read_position(reader, columns.is_tokyo)
    list_particulars.read_design_load(reader)
    for path in columns.as_shown:
        list_particulars.read_as_shown(reader, path)
    span = list_particulars.read_type(reader)
    return reader.finished(_inspections(reader, columns.graded, columns.undated), span)


def read_inventory(table: SourceTable) -> Iterator[ImportRow]:
    columns, entries = _columns(table), []
    sieve = None if table.columns(headings.DATA) else RowSieve(table.sheet, table.layout)
    for row in table.rows():
        if isinstance(row, ImportRow):
            entries.append(row)
        elif problem := sieve and sieve.problem(row.number, row.cells):
            entries.append(ImportRow(row.number, problem=problem))
        else:
            entries.append(_entry(row, columns))
    listed = [entry for entry in entries if entry.data is not None and not entry.whole]
    settle_ids(table, listed)
    join_spans(table, listed)
    yield from entries
