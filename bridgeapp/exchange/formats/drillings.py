"""Drilling sheets: a row for each hole, and perhaps for each survey made on the same visit."""

from collections.abc import Iterator
from contextlib import suppress

from bridgeapp.exchange.formats.duct_surveys import read_surveys
from bridgeapp.exchange.formats.finding_rows import (
    duct_of,
    field_reader,
    inspection_rows,
    remarks_of,
)
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import cell_reader
from bridgeapp.exchange.tables.headings import IGNORED, KEPT, is_by_hole
from bridgeapp.exchange.tables.layout import Layout, find_layout, letter
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.drilling import DRILLING_PLACE, Drilling, DuctSurvey, amended_drilling
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.parsing import parse

_NOT_KNOWN = ("?", "不明", "不詳", "unknown")
_SHORTEST_LIKELY_VOID_MM = 15
"""A shorter one was probably written in metres."""
_PLAIN_METHODS = ("", "削孔", "削孔調査", "drilling", "drilled")
"""Any other way of opening a duct goes into the note."""


def _is_survey(method: Cell) -> bool:
    try:
        cell_reader(finding_fields(DuctSurvey)["method"])(method)
    except InputError:
        return False
    return True


def _as_surveys(table: SourceTable) -> Layout | None:
    """The same columns as a sheet of surveys has them, if it names methods."""
    if not table.columns("method"):
        return None
    shared = ("id", "owner", "date", "inspector", *DRILLING_PLACE, "method", "note", IGNORED)
    header = table.layout.header
    update = {
        "kind": "surveys",
        "header_row": table.sheet.number(header.start),
        "header_rows": len(header),
        "columns": {letter(n): t for n, t in enumerate(table.layout.targets) if t in shared},
    }
    return find_layout(table.sheet, table.options.model_copy(update=update))


def read_drillings(table: SourceTable) -> Iterator[ImportRow]:
    """A row whose method is a survey's is read as a survey."""
    layout = _as_surveys(table)
    results = layout.columns("result") if layout else []
    holes = list(_holes(table, [n for n in results if table.layout.targets[n] == KEPT]))
    is_survey = [bool(e.problem and e.problem.code == "survey-among-drillings") for e in holes]
    if layout is None or not any(is_survey):
        return iter(holes)
    grouts = table.columns("grout")
    surveys = read_surveys(SourceTable(table.sheet, layout, table.options, table.name), grouts)
    table.notes.append(message("surveys-among-drillings", count=sum(is_survey)))
    rows = zip(holes, surveys, is_survey, strict=True)
    # A survey whose result is in no known column stays set aside.
    return (survey if is_one and (results or grouts) else hole for hole, survey, is_one in rows)


def _holes(table: SourceTable, results: list[int]) -> Iterator[ImportRow]:
    """`results` is the column in which surveys have theirs, where a hole's grout may stand too."""
    fields = finding_fields(Drilling)
    findings = field_reader(
        table, (f for f in fields.values() if f.name not in (*DRILLING_PLACE, "note"))
    )
    read_grout = cell_reader(fields["grout"])
    # These have no value for unknown, so the note has to say it.
    if_seen = [
        n
        for f in fields.values()
        if f.default == 0 and f.name != "duct_missed"
        for n in table.columns(f.name)
    ]

    def drilling(row: Row) -> Data | None:
        method = row.text("method")
        is_other = not (cells.is_unknown(method) or is_by_hole(method) or table.options.kind)
        if is_other or _is_survey(method):
            raise InputError(message("survey-among-drillings"))
        found, has_void = findings(row), row.value("has_void", cells.yes_no)
        for n in results if not table.columns("grout") else ():
            with suppress(InputError):
                found["grout"] = read_grout(row.cells[n])
        if has_void is not None:
            grout = "void" if has_void else "full"
            if found.setdefault("grout", grout) != grout:
                raise InputError(message("grout-both-ways"))
        if not found and not row.text("note"):
            return None
        remarks = remarks_of(row) + [method] * (cells.key(method) not in _PLAIN_METHODS)
        if 0 < found.get("void_mm", 0) < _SHORTEST_LIKELY_VOID_MM:
            table.notes.append(message("void-very-short", row=row.number, length=found["void_mm"]))
        for n in if_seen:
            if cells.key(row.cells[n]) in _NOT_KNOWN:
                remarks.append(f"{table.layout.headings[n]}: {cells.text(row.cells[n])}")
                table.notes.append(message("unknown-as-unseen", column=table.layout.headings[n]))
        if "wires_seen" in found and cells.key(row.cell("broken_wires")) in _NOT_KNOWN:
            # With no number broken beside them, they would all count as seen whole.
            heading = table.layout.headings[table.columns("wires_seen")[0]]
            remarks.append(f"{heading}: {found.pop('wires_seen')}")
        given = amended_drilling({}, found) | duct_of(row)
        given |= {"note": "; ".join(remarks)} if remarks else {}
        # What the row denies, such as water, must still replace what the project holds.
        return {"drillings": [parse(Drilling, given).model_dump(mode="json", include=set(given))]}

    return inspection_rows(table, drilling)
