"""The chloride profiles in a file that belongs to no project."""

from pathlib import Path
from typing import Any

from bridgeapp.exchange.reader import read_file
from bridgeapp.exchange.tables.headings import KEPT
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.messages import InputError, Message, first_few, message
from bridgeapp.records.bridge import parse_bridge
from bridgeapp.records.measurement import Profile
from bridgeapp.services.imports.applying import with_row


def load_profiles(path: Path, options: ImportOptions) -> tuple[list[Profile], list[Message]]:
    """The cores in a table, and how it was read. A row that cannot be read is an error."""
    tables = read_file(path, options.model_copy(update={"kind": "profile"}))
    entries = [entry for table in tables for entry in table.entries]
    if problems := [
        message("at-row", row=e.row, text=e.problem)
        for e in entries
        if e.problem and e.problem.code not in ("total-row", "repeated-headings")
    ]:
        raise InputError(*problems, source=str(path))
    bridges: dict[str, dict[str, Any]] = {}
    for entry in (entry for entry in entries if entry.data):
        bridges[entry.id] = with_row(bridges.get(entry.id, {"id": "-"}), entry.data or {}, [])
    dated = [i for data in bridges.values() for i in parse_bridge(data).inspections]
    if len(dated) > 1:
        raise InputError(message("cores-of-several-ages"), source=str(path))
    found = [core for inspection in dated for core in inspection.profiles]
    if not found:
        raise InputError(message("no-rows"), source=str(path))
    notes = [note for table in tables for note in table.notes if note.code != "undated-profile"]
    if unread := [t.layout.headings[n] for t in tables for n in t.layout.columns(KEPT)]:
        notes.append(message("columns-not-read", count=len(unread), names=first_few(unread)))
    return found, list({str(note): note for note in notes}.values())
