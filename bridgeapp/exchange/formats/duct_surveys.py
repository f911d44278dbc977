"""Sheets of duct surveys: a row for each reading taken without a hole."""

from collections import defaultdict
from collections.abc import Hashable, Iterator, Sequence

from bridgeapp.exchange.formats.finding_rows import (
    duct_of,
    field_reader,
    inspection_rows,
    remarks_of,
)
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import cell_reader
from bridgeapp.exchange.tables.headings import KEPT, is_by_hole, meaning
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.messages import InputError, message
from bridgeapp.records.drilling import DuctSurvey
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.parsing import parse

_WORST_FIRST = ("void", "suspect", "full", "inconclusive")
"""An inconclusive reading says nothing, so any other stands before it."""
_SEEN_IN_A_HOLE = ("level", "pit_depth_mm", "broken_wires")
_NO_DAMAGE = ("0", "0.0", "sound", "健全", "無", "無し", "なし")


def _columns_of_damage(table: SourceTable) -> list[int]:
    """Those of damage to the steel, which a survey has no field for."""
    meanings = {n: meaning("drillings", [table.layout.headings[n]]) for n in table.columns(KEPT)}
    return [n for n, found in meanings.items() if found and found.target in _SEEN_IN_A_HOLE]


def read_surveys(table: SourceTable, grouts: Sequence[int] = ()) -> Iterator[ImportRow]:
    """The rows of a sheet of duct surveys.

    `grouts` are further columns in which a row may have its result.
    """
    fields = finding_fields(DuctSurvey)
    method, result = (field_reader(table, [fields[name]]) for name in ("method", "result"))
    of_damage = _columns_of_damage(table)

    def survey(row: Row) -> Data | None:
        if is_by_hole(row.cell("method")):
            raise InputError(message("drilling-among-surveys"))
        for n in of_damage:
            if not cells.is_unknown(row.cells[n]) and cells.key(row.cells[n]) not in _NO_DAMAGE:
                raise InputError(message("damage-in-survey", column=table.layout.headings[n]))
        found = result(row)
        for n in grouts:
            if not found and (own := row.read(n, cell_reader(fields["result"]))):
                found = {"result": own}
        if not found and not row.text("note"):
            return None
        given = duct_of(row) | method(row) | found | {"note": "; ".join(remarks_of(row))}
        return {"duct_surveys": [parse(DuctSurvey, given).plain()]}

    entries = list(inspection_rows(table, survey))
    _set_aside_milder(entries)
    return iter(entries)


def _set_aside_milder(entries: list[ImportRow]) -> None:
    """A duct is often read at several points. Its worst reading stands, wherever its row is."""
    readings: defaultdict[Hashable, list[tuple[int, ImportRow]]] = defaultdict(list)
    for entry in entries:
        for inspection in (entry.data or {}).get("inspections", ()):
            survey = parse(DuctSurvey, inspection["duct_surveys"][0])
            key = (entry.owner, entry.id, inspection["date"], survey.place, survey.method)
            readings[key].append((_WORST_FIRST.index(survey.result), entry))
    for of_duct in readings.values():
        worst, standing = min(of_duct, key=lambda reading: reading[0])
        for rank, entry in of_duct:
            if rank > worst:
                entry.problem = message("worse-reading", row=standing.row)
