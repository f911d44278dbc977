"""Drilling sheets: a row for each hole."""

from collections.abc import Iterator

from bridgeapp.exchange.formats.finding_rows import (
    duct_of,
    field_reader,
    inspection_rows,
    remarks_of,
)
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import cell_reader
from bridgeapp.exchange.tables.headings import method_columns
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.inspection import DRILLING_PLACE, Drilling, DuctSurvey, amended_drilling
from bridgeapp.records.parsing import parse

_NOT_KNOWN = ("?", "不明", "不詳", "unknown")


def _is_survey(method: Cell) -> bool:
    try:
        cell_reader(finding_fields(DuctSurvey)["method"])(method)
    except InputError:
        return False
    return True


def read_drillings(table: SourceTable) -> Iterator[ImportRow]:
    fields = finding_fields(Drilling)
    findings = field_reader(
        table, (f for f in fields.values() if f.name not in (*DRILLING_PLACE, "note"))
    )
    methods, by_survey = method_columns(table.layout.headings), False
    # These have no value for unknown, so the note has to say it.
    if_seen = [
        n
        for f in fields.values()
        if f.default == 0 and f.name != "duct_missed"
        for n in table.columns(f.name)
    ]

    def drilling(row: Row) -> Data | None:
        nonlocal by_survey
        for cell in (row.cells[n] for n in methods if cells.text(row.cells[n])):
            by_survey = _is_survey(cell)  # It holds for the rows below.
        if by_survey:
            raise InputError(message("survey-among-drillings"))
        found, has_void = findings(row), row.value("has_void", cells.yes_no)
        if has_void is not None:
            grout = "void" if has_void else "full"
            if found.setdefault("grout", grout) != grout:
                raise InputError(message("grout-both-ways"))
        if not found and not row.text("note"):
            return None
        remarks = remarks_of(row)
        for n in if_seen:
            if cells.key(row.cells[n]) in _NOT_KNOWN:
                remarks.append(f"{table.layout.headings[n]}: {cells.text(row.cells[n])}")
                table.notes.append(message("unknown-as-unseen", column=table.layout.headings[n]))
        given = amended_drilling({}, found) | duct_of(row)
        given |= {"note": "; ".join(remarks)} if remarks else {}
        # What the row denies, such as water, must still replace what the project holds.
        return {"drillings": [parse(Drilling, given).model_dump(mode="json", include=set(given))]}

    return inspection_rows(table, drilling)
