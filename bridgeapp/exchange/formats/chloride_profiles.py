"""Chloride profiles: a row for each depth, and a column for each core or one that names it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

from bridgeapp.exchange.formats.chloride_units import ChlorideUnit, chloride_unit
from bridgeapp.exchange.formats.finding_rows import field_reader, inspection_rows
from bridgeapp.exchange.formats.profile_layouts import core_of, depth_column_of, words_above
from bridgeapp.exchange.tables import cells, finding_cells
from bridgeapp.exchange.tables.layout import letter
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.measurement import ProfilePoint
from bridgeapp.records.parsing import parse

_READ_TOGETHER = ("depth_mm", "depth_to_mm", "chloride")
"""One cell may hold both depths, and the chloride's unit is the core's."""


@dataclass(frozen=True)
class _CoreColumns:
    """A column of chloride, with the columns of its depths."""

    chloride: int
    unit: ChlorideUnit | None
    """None if each row has its own."""
    depths: dict[int, str]
    """The unit of each."""
    name: str


def _column_unit(table: SourceTable, n: int) -> ChlorideUnit:
    """As mapped; else from its heading; else from the titles above the table; else assumed."""
    layout, heading = table.layout, table.layout.headings[n]
    titles = words_above(table.sheet, layout.header.start)
    try:
        unit = chloride_unit(layout.targets[n]) or chloride_unit(heading)
        if unit is None and re.search("/|mol|mg", layout.units[n]):
            raise InputError(message("unreadable-unit", unit=layout.units[n]))
        unit = unit or chloride_unit(titles)
    except InputError as error:
        cause = error.messages[0]
        raise InputError(message(cause.code, heading, **cause.args)) from None
    if unit is None:
        table.notes.append(message("unit-assumed", column=heading, unit="kg/m³"))
    return unit or ChlorideUnit("kg/m3", "kg/m3")


def _depth_unit(table: SourceTable, n: int) -> str:
    layout = table.layout
    if layout.targets[n] == "depth_cm":
        return "cm"
    if layout.units[n] in cells.LENGTHS_M:
        return layout.units[n]
    # A unit may stand under the last of a slice's cells, or in each cell.
    ends = (e for e in layout.columns("depth_to_mm") if n < e <= n + 2)
    if own := next((layout.units[e] for e in ends if layout.units[e] in cells.LENGTHS_M), None):
        return own
    if not all(re.search("[a-z]$", cells.key(cell)) for _row, cell in table.values(n)):
        table.notes.append(message("unit-assumed", column=layout.headings[n], unit="mm"))
    return "mm"


def _cores(table: SourceTable) -> Iterator[_CoreColumns]:
    layout, columns = table.layout, table.columns("chloride")
    names = [core_of(layout, n) for n in columns]
    for n, name in zip(columns, names, strict=True):
        depth = depth_column_of(layout, n)
        depths = {depth: _depth_unit(table, depth)}
        for end in layout.columns("depth_to_mm"):
            if depth_column_of(layout, end) == depth:
                own = layout.units[end]
                depths[end] = own if own in cells.LENGTHS_M else depths[depth]
        if len(columns) == 1:
            name = ""
        elif not name or names.count(name) > 1:
            name = f"{name or table.name} {letter(n)}"
        unit = None if table.columns("unit") else _column_unit(table, n)
        yield _CoreColumns(n, unit, depths, name)


def _content(cell: Cell, unit: ChlorideUnit, decimal_comma: bool) -> float | str:
    """In the unit that is stored."""
    return finding_cells.chloride_content(cell, (unit.written,), decimal_comma, unit.factor)


def read_profile(table: SourceTable) -> Iterator[ImportRow]:
    cores, comma = list(_cores(table)), table.decimal_comma
    if not table.columns("date") and not table.options.date:
        table.notes.append(message("undated-profile"))
    fields = finding_fields(ProfilePoint).values()
    others = field_reader(table, (f for f in fields if f.name not in _READ_TOGETHER))

    def profile(row: Row, core: _CoreColumns) -> Data:
        unit = core.unit or row.value("unit", chloride_unit)
        if unit is None:
            raise InputError(message("unreadable-unit", unit=row.text("unit")))
        if unit.factor != 1:
            table.notes.append(message(f"converted-{unit.stored}", unit=unit.written))
        ends: list[float] = []
        for n, depth_unit in core.depths.items():
            found = row.read(n, partial(finding_cells.depths, unit=depth_unit, decimal_comma=comma))
            if not found:
                break
            ends += found
        given: Data = dict(zip(("depth_mm", "depth_to_mm"), ends, strict=False))
        given["chloride"] = row.read(core.chloride, lambda cell: _content(cell, unit, comma))
        return {
            "name": f"{row.text('core')} {core.name}".strip() or table.name,
            "unit": unit.stored,
            "points": [parse(ProfilePoint, given | others(row)).plain()],
        } | ({} if (span := row.value("span", cells.whole)) is None else {"span": span})

    def profiles(row: Row) -> Data | None:
        measured = [core for core in cores if not cells.is_unknown(row.cells[core.chloride])]
        return {"profiles": [profile(row, core) for core in measured]} if measured else None

    return inspection_rows(table, profiles)
