"""Chloride profiles with a row for each core, and the depths across the top."""

import re
from dataclasses import replace
from itertools import pairwise

from bridgeapp.exchange.formats.chloride_units import CHLORIDE, UNIT
from bridgeapp.exchange.formats.profile_layouts import (
    DEPTH,
    NOT_MEASURED,
    SEARCHED_ROWS,
    core_named,
    depths_in,
    is_depth_heading,
    row_words,
    words_above,
)
from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages.language import _

_MOST_CELLS = 100_000


def _bare(heading: str) -> str:
    """深さ0～20(mm) as 0～20mm."""
    return re.sub(r"[()\[\]]", "", DEPTH.sub("", heading)).strip()


def _depth_columns(sheet: Sheet, index: int) -> list[int]:
    """The columns of this row that are headed by depths, if there are three or more that rise."""
    row = row_words(sheet, index)
    found = {n: ends for n, text in enumerate(row) if (ends := depths_in(_bare(text)))}
    if len(found) < 3 or any(a[0] >= b[0] for a, b in pairwise(found.values())):
        return []
    if all(ends[1:] or re.search("[a-z]|深", row[n]) for n, ends in found.items()):
        return list(found)
    # Bare numbers are depths only beside that word, or beneath it where it stands over them all.
    above = (row_words(sheet, index - 1) if index else [])[min(found) : max(found) + 1]
    labels = row[: min(found)] + (above[:1] if len(set(above) - {""}) == 1 else [])
    return list(found) if any(map(is_depth_heading, labels)) else []


def _title(sheet: Sheet, top: int, column: int) -> str:
    """A column's heading, which may stand a row higher than the depths."""
    own = cells.text(sheet.rows[top][column])
    higher = sheet.rows[top - 1][column : column + 1] if top else []
    return own or "".join(cells.text(c) for c in higher if _target(cells.text(c)))


def _target(title: str) -> str | None:
    found = headings.meaning("profile", [title])
    return found.target if found else None


def _cell(row: list[Cell], column: int) -> Cell:
    return row[column] if column < len(row) else ""


def depths_downward(sheet: Sheet, options: ImportOptions) -> Sheet:
    """Such a sheet as one with a row for each depth of each core. Any other sheet as it is."""
    if options.kind not in (None, "profile") or sum(map(len, sheet.rows)) > _MOST_CELLS:
        return sheet
    searched = range(min(len(sheet.rows) - 1, SEARCHED_ROWS))
    top = next((n for n in searched if _depth_columns(sheet, n)), None)
    if top is None:
        return sheet
    across, said = _depth_columns(sheet, top), words_above(sheet, top + 1)
    titles = {n: _title(sheet, top, n) for n in range(len(sheet.rows[top])) if n not in across}
    targets = {n: _target(title) for n, title in titles.items()}
    body = [(index, row) for index, row in enumerate(sheet.rows) if index > top and any(row)]
    labels = " ".join(cells.key(cell) for _index, row in body for cell in row[: across[0]])
    if not (options.kind or "core" in targets.values() or CHLORIDE.search(f"{said} {labels}")):
        return sheet
    # A column without a field of its own says what each row is: a core's name, or a unit.
    unnamed = [n for n in titles if n < across[0] and targets[n] in (None, "depth_mm", "chloride")]
    has_core, has_units = "core" in targets.values(), bool(UNIT.search(labels))
    has_units &= "unit" not in targets.values()
    kept = [n for n in titles if n not in unnamed or (has_core and not has_units)]
    kept = [n for n in kept if targets[n] not in ("depth_mm", "chloride")]
    unit = re.search(r"(?:深さ|深度|depth)[^(]{0,30}\( *(mm|cm|m|in)\.? *\)", said)
    first = [titles[n] for n in kept] + [_("Core")] * (not has_core) + [_("Unit")] * has_units
    first += [_("Depth") + (f" ({unit[1]})" if unit else ""), _("Chloride")]
    rows: list[list[Cell]] = [[said], [], first]
    numbers = [0, 0, sheet.number(top)]
    for index, row in body:
        label = " ".join(cells.text(_cell(row, n)) for n in unnamed)
        names = [cells.key(_cell(row, n)) for n in titles if n in unnamed or targets[n] == "core"]
        is_measured = not NOT_MEASURED.search(" ".join(names))
        # Where a content is given in both units, kg/m³ stands.
        is_measured &= not ("kg/m3" in labels and "%" in cells.key(str(row[: across[0]])))
        start = [_cell(row, n) for n in kept] + [core_named(label)] * (not has_core)
        start += [label] * has_units
        for n in across:
            depth = sheet.rows[top][n]
            depth = _bare(cells.key(depth)) if isinstance(depth, str) else depth
            rows.append([*start, depth, _cell(row, n) if is_measured else ""])
            numbers.append(sheet.number(index))
    return replace(sheet, rows=rows, numbers=numbers, merged=[])
