"""Drilling sheets: a row for each hole."""

from collections.abc import Iterator

from bridgeapp.exchange.formats.finding_rows import field_reader, inspection_rows
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.finding_cells import cell_reader
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row, SourceTable
from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import folded
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.inspection import DRILLING_PLACE, Drilling, amended_drilling
from bridgeapp.records.parsing import parse

_NOT_KNOWN = ("?", "不明", "不詳", "unknown")


def read_drillings(table: SourceTable) -> Iterator[ImportRow]:
    fields = finding_fields(Drilling)
    findings = field_reader(
        table, (f for f in fields.values() if f.name not in (*DRILLING_PLACE, "note"))
    )
    side = cell_reader(fields["side"])
    # These have no value for unknown, so the note has to say it.
    if_seen = [
        n
        for f in fields.values()
        if f.default == 0 and f.name != "duct_missed"
        for n in table.columns(f.name)
    ]

    def drilling(row: Row) -> Data | None:
        found, has_void = findings(row), row.value("has_void", cells.yes_no)
        if has_void is not None:
            grout = "void" if has_void else "full"
            if found.setdefault("grout", grout) != grout:
                raise InputError(message("grout-both-ways"))
        if not found and not row.text("note"):
            return None
        remarks = [row.text("note"), *(f"{name}: {value}" for name, value in row.kept().items())]
        for n in if_seen:
            if cells.key(row.cells[n]) in _NOT_KNOWN:
                remarks.append(f"{table.layout.headings[n]}: {cells.text(row.cells[n])}")
                table.notes.append(message("unknown-as-unseen", column=table.layout.headings[n]))
        place: Data = {
            "span": row.value("span", cells.whole),
            "girder": row.text("girder").rstrip(".桁"),
        }
        place |= {"side": row.value("side", side)}
        place |= {"tendon": folded(row.text("tendon")), "note": "; ".join(filter(None, remarks))}
        given = amended_drilling({}, found) | {
            name: value for name, value in place.items() if value
        }
        # What the row denies, such as water, must still replace what the project holds.
        return {"drillings": [parse(Drilling, given).model_dump(mode="json", include=set(given))]}

    return inspection_rows(table, drilling)
