"""What sheets of findings share. A row with an unreadable cell is set aside whole."""

from collections.abc import Callable, Iterable, Iterator
from functools import cache

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import (
    NAMES_OF_DUCTS,
    CellReader,
    cell_reader,
    units_of,
)
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable, in_column
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.drilling import Drilling
from bridgeapp.records.finding_fields import FindingField, finding_fields

_CARRIED = ("owner", "id", "date", "inspector", "span", "girder", "side", "method", "core", "unit")
"""Written once for the rows below, until the bridge changes."""


def inspection_rows(table: SourceTable, read: Callable[[Row], Data | None]) -> Iterator[ImportRow]:
    """Each row of a sheet of findings as an inspection of its bridge.

    `read` gives a row's part of an inspection, or None if it has no finding.
    """
    above: dict[int, Cell] = {}
    for row in table.rows():
        if isinstance(row, ImportRow):
            yield row
            continue
        if any(
            row.text("id") not in ("", cells.text(above.get(n, ""))) for n in table.columns("id")
        ):
            above = {}
        for n in (n for target in _CARRIED for n in table.columns(target)):
            above[n] = row.cells[n] = row.cells[n] if cells.text(row.cells[n]) else above.get(n, "")
        entry = row.identity()
        entry.id = entry.id or table.options.bridge or ""
        try:
            if found := read(row):
                when = next((row.inspection_at(n) for n in table.columns("date")), {})
                when = when or ({"date": table.options.date} if table.options.date else {})
                if not when and "drillings" in found:
                    raise InputError(message("needs-date"))
                if not when and "duct_surveys" in found:
                    raise InputError(message("survey-needs-date"))
                who = {"inspector": row.text("inspector")} if row.text("inspector") else {}
                entry.data = {"inspections": [when | who | found]}
        except InputError as error:
            cause = error.messages[0]
            entry.problem = in_column(cause.field, cause) if cause.field else cause
        yield entry


def duct_of(row: Row) -> Data:
    """What a row gives of its duct's span, girder, side and tendon."""
    place = {
        "span": row.value("span", cells.whole),
        "girder": NAMES_OF_DUCTS["girder"](row.text("girder")),
        "side": row.value("side", _side_reader()),
        "tendon": NAMES_OF_DUCTS["tendon"](row.text("tendon")),
    }
    return {name: value for name, value in place.items() if value}


@cache
def _side_reader() -> CellReader:
    return cell_reader(finding_fields(Drilling)["side"])


def remarks_of(row: Row) -> list[str]:
    """A row's note, then the cells that no field takes, each with its heading."""
    kept = (f"{name}: {value}" for name, value in row.kept().items())
    return list(filter(None, (row.text("note"), *kept)))


def field_reader(table: SourceTable, fields: Iterable[FindingField]) -> Callable[[Row], Data]:
    """What gives a row's values for these fields, without those that are empty or unknown."""
    readers = {
        field.name: cell_reader(field, _column_unit(table, field), table.decimal_comma)
        for field in fields
    }

    def values(row: Row) -> Data:
        return {n: v for n, read in readers.items() if (v := row.value(n, read)) is not None}

    return values


def _column_unit(table: SourceTable, field: FindingField) -> str:
    """A length is converted from its column's unit. Any other unit must be the field's own."""
    units, layout = units_of(field), table.layout
    if field.kind == "number" and units[0] in cells.LENGTHS_M:
        return table.unit(field.name, units[0])
    for n in table.columns(field.name) if field.about.unit else ():
        if layout.units[n] not in ("", *units):
            raise InputError(message("unreadable-unit", layout.headings[n], unit=layout.units[n]))
    return units[0]
