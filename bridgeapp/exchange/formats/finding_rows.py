"""What sheets of findings share. A row with an unreadable cell is set aside whole."""

import re
from collections.abc import Callable, Iterator

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable, in_column
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.inspection import concentration

_CARRIED = ("owner", "id", "date", "inspector", "span", "girder", "side", "core", "unit")
"""Written once for the rows below, until the bridge changes."""


def inspection_rows(table: SourceTable, read: Callable[[Row], Data | None]) -> Iterator[ImportRow]:
    """`read` gives a row's part of an inspection, or None if it has no finding."""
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
                who = {"inspector": row.text("inspector")} if row.text("inspector") else {}
                entry.data = {"inspections": [when | who | found]}
        except InputError as error:
            cause = error.messages[0]
            entry.problem = in_column(cause.field, cause) if cause.field else cause
        yield entry


def chloride_content(cell: Cell, units: tuple[str, ...], decimal_comma: bool) -> float | str:
    """A number; or N.D., or a limit such as <0.1, which are not zero."""
    typed = cells.key(cell)
    if typed in ("不検出", "検出せず", "未検出") or typed.replace(".", "") == "nd":
        return concentration("N.D.")
    limit = re.fullmatch(r"< *(.*)|(.*?) *(?:未満|以下)", typed)
    value, unit = cells.number_and_unit(
        (limit[1] or limit[2] or "") if limit else cell, decimal_comma
    )
    if unit not in ("", *units):
        raise InputError(message("unreadable-unit", unit=unit))
    return concentration(f"<{value:f}".rstrip("0").rstrip(".") if limit else value)
