"""The one reader of tabular files: which sheets count, and what each of their rows says."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from bridgeapp.exchange.formats.chloride_profiles import read_profile
from bridgeapp.exchange.formats.depths_across import depths_downward
from bridgeapp.exchange.formats.drillings import read_drillings
from bridgeapp.exchange.formats.duct_surveys import read_surveys
from bridgeapp.exchange.formats.inventory import read_inventory
from bridgeapp.exchange.formats.nbi import read_nbi
from bridgeapp.exchange.formats.profile_layouts import profile_layout
from bridgeapp.exchange.tables import cells, not_bridges
from bridgeapp.exchange.tables.contradictions import set_aside_repeats
from bridgeapp.exchange.tables.headings import DATA, FINDINGS, KEPT, MARKS
from bridgeapp.exchange.tables.layout import Layout, find_layout
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.rows import ImportRow, SourceTable
from bridgeapp.exchange.tables.sheets import Sheet, read_sheets
from bridgeapp.exchange.tables.side_by_side import blocks_stacked
from bridgeapp.files import escaped
from bridgeapp.messages import InputError, Message, coming_from, first_few, message

_READERS = {
    "inventory": read_inventory,
    "nbi": read_nbi,
    "drillings": read_drillings,
    "surveys": read_surveys,
    "profile": read_profile,
}
_SEPARATORS = {"\t": "tabs"}


@dataclass
class Reading:
    """One table of a file."""

    path: Path
    sheet: str
    layout: Layout
    how: Message
    entries: list[ImportRow]
    notes: list[Message]

    @property
    def holds_findings(self) -> bool:
        return self.layout.kind in FINDINGS


def read_file(path: Path, options: ImportOptions) -> list[Reading]:
    with coming_from(path):
        return read_tables(path, read_sheets(path, options.encoding, options.separator), options)


def chosen_sheets(sheets: Sequence[Sheet], options: ImportOptions) -> list[Sheet]:
    named = [
        sheet
        for sheet in sheets
        if options.sheet is None or cells.key(sheet.name) == cells.key(options.sheet)
    ]
    if options.sheet is not None and not named:
        raise InputError(
            message("unknown-sheet", sheet=options.sheet, known=[s.name for s in sheets])
        )
    return [depths_downward(blocks_stacked(sheet), options) for sheet in named]


def layout_of(sheet: Sheet, options: ImportOptions, among_others: bool) -> Layout | None:
    """Among other sheets, one that the corrections do not fit holds no table for them."""
    try:
        return profile_layout(sheet, options) or find_layout(sheet, options)
    except InputError as error:
        if among_others and error.messages[0].code == "unknown-column":
            return None
        raise


def read_tables(path: Path, sheets: Sequence[Sheet], options: ImportOptions) -> list[Reading]:
    """Every sheet with a table, but for those that only repeat an earlier one."""
    readings, passed, sheets = list[Reading](), [], chosen_sheets(sheets, options)
    layouts = [(sheet, layout_of(sheet, options, len(sheets) > 1)) for sheet in sheets]
    forms = [sheet for sheet, layout in layouts if _is_form(sheet, layout, options)]
    for sheet, layout in layouts:
        own = next((r.sheet for r in readings if DATA in r.layout.targets), None)
        if own is not None:
            passed.append(message("sheet-view", sheet=sheet.name, first=own))
        elif sheet.is_hidden and options.sheet is None:
            passed.append(message("sheet-hidden", sheet=sheet.name))
        elif any(sheet is form for form in forms):
            passed.append(message("is-a-form", sheet=sheet.name or path.name))
        elif layout is None or not layout.is_complete or (forms and _fields(layout) < 3):
            passed += [message("sheet-no-table", sheet=sheet.name)] * (layout is not None)
        elif options.sheet is None and not_bridges.is_of_other_facilities(sheet, layout):
            passed.append(message("sheet-other-facility", sheet=sheet.name or path.name))
        elif first := _repeated(
            reading := _read(path, sheet, layout, options, len(sheets) > 1), readings
        ):
            passed.append(message("sheet-repeats", sheet=sheet.name, first=first.sheet))
        else:
            readings.append(reading)
    entries = (entry for reading in readings for entry in reading.entries)
    if not any(entry.data or entry.whole or not forms for entry in entries):
        causes = [note for note in passed if note.code in ("is-a-form", "sheet-other-facility")]
        raise InputError(
            causes[0] if causes else message("no-rows") if readings else _lack(layouts)
        )
    readings[0].notes += passed
    return readings


def _fields(layout: Layout) -> int:
    return len(set(layout.targets) - {KEPT, *MARKS})


def _is_form(sheet: Sheet, layout: Layout | None, options: ImportOptions) -> bool:
    """A row of headings that the user names is taken for one."""
    if layout is None or layout.kind != "inventory" or DATA in layout.targets:
        return False
    return options.header_row is None and not_bridges.is_form(sheet, layout)


def _lack(layouts: Sequence[tuple[Sheet, Layout | None]]) -> Message:
    """Why none of the sheets holds a table."""
    for sheet, layout in layouts:
        if layout and layout.kind == "inventory" and not layout.is_complete and _fields(layout) > 1:
            row = sheet.number(layout.header.start)
            return message("no-key-column", row=row, known=first_few(layout.headings, 60))
    return message("no-table")


def _read(
    path: Path, sheet: Sheet, layout: Layout, options: ImportOptions, among_others: bool
) -> Reading:
    table = SourceTable(
        sheet,
        layout,
        options,
        escaped(f"{path.stem} {sheet.name}" if among_others else path.stem)[:200],
    )
    entries, row = list(_READERS[layout.kind](table)), sheet.number(layout.header.start)
    set_aside_repeats(entries)
    how = message("read-as-sheet", sheet=sheet.name, row=row)
    if sheet.separator:
        separator = _SEPARATORS.get(sheet.separator, f"“{sheet.separator}”")
        how = message("read-as-text", encoding=sheet.encoding, separator=separator, row=row)
    return Reading(path, sheet.name, layout, how, entries, table.notes)


def _repeated(reading: Reading, earlier: Sequence[Reading]) -> Reading | None:
    """A list of mostly the same bridges under other headings is somebody's reworking."""

    def names(one: Reading) -> set[str]:
        return {cells.key(e.data.get("name") or e.id) for e in one.entries if e.data}

    for other in earlier if not reading.holds_findings else ():
        if not other.holds_findings and other.layout.headings != reading.layout.headings:
            own = names(reading)
            if len(own & names(other)) > len(own) / 2:
                return other
    return None
