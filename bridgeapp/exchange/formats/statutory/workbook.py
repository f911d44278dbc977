"""Recognising a workbook of 様式1 to 3, and its revision."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from xlsxwriter.utility import xl_cell_to_rowcol, xl_rowcol_to_cell

from bridgeapp.exchange.formats.statutory import layout
from bridgeapp.exchange.formats.statutory.notation import squeezed
from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages import InputError, first_few, message

Cells = Mapping[layout.Place, Cell]
"""The cells of the three forms that are not empty."""

_TYPE_LISTS = ("superstructure_type", "substructure_type", "foundation_type")
"""In the order of their lists in 付表-1-1."""


@dataclass(frozen=True)
class Forms:
    """The three forms of one workbook, blank or filled."""

    sheet_names: Mapping[int, str]
    cells: Cells
    revision: str | None
    """The last entry under 改訂歴, on the hidden sheet of instructions."""


def cell_of(sheet: Sheet, reference: str) -> Cell:
    row, column = xl_cell_to_rowcol(reference)
    return next(
        (cell for own in sheet.rows[row : row + 1] for cell in own[column : column + 1]), ""
    )


def _numbered(sheets: Sequence[Sheet]) -> dict[int, Sheet]:
    named = ((re.fullmatch(r"様式[-‐−ー]?([123])", squeezed(s.name)), s) for s in sheets)
    return {int(found[1]): sheet for found, sheet in named if found}


def is_statutory(sheets: Sequence[Sheet]) -> bool:
    """Whether it is a periodic inspection's record, of this or of another revision."""
    return any(
        "様式" in sheet.name and "橋梁名所在地管理者名等" in map(squeezed, row[:5])
        for sheet in sheets
        for row in sheet.rows[:8]
    )


def _revision(sheets: Sequence[Sheet]) -> str | None:
    for sheet in sheets:
        for n, row in enumerate(sheet.rows[:200]):
            if "改訂歴" in row:
                column = row.index("改訂歴")
                entries = (own[column] for own in sheet.rows[n + 1 :] if column < len(own))
                if listed := [cell for cell in entries if cells.text(cell)]:
                    with suppress(InputError):
                        if (date := dates.date(listed[-1])).count("-") == 2:
                            return date.replace("-", ".")
                    return cells.text(listed[-1])
    return None


def forms_in(sheets: Sequence[Sheet], must_be_current: bool) -> Forms:
    """Refuses a workbook whose cells are not where the known revision has them."""
    numbered, revision = _numbered(sheets), _revision(sheets)
    other = message("other-revision", found=str(revision), known=layout.REVISION)
    is_other = revision not in (None, layout.REVISION)
    if is_other and (must_be_current or len(numbered) < 3):
        raise InputError(other)
    if len(numbered) < 3:
        names = first_few([sheet.name for sheet in sheets if sheet.name] or ["–"])
        raise InputError(message("not-the-forms", sheets=names, known=layout.REVISION))
    for (form, reference), label in layout.LABELS.items():
        if squeezed(cell_of(numbered[form], reference)) != squeezed(label):
            moved = message("cells-moved", sheet=numbered[form].name, cell=reference, label=label)
            raise InputError(other if is_other else moved)
    filled = {
        (form, xl_rowcol_to_cell(r, c)): cell
        for form, sheet in numbered.items()
        for r, row in enumerate(sheet.rows[: layout.last_row(layout.FRAMES)])
        for c, cell in enumerate(row)
        if cell != "" and cells.text(cell) not in ("", *layout.PROMPTS)
    }
    return Forms({form: sheet.name for form, sheet in numbered.items()}, filled, revision)


def type_lists(sheets: Sequence[Sheet]) -> dict[str, dict[str, str]]:
    """The entries of the three drop-downs of types, by field and code, as 付表-1-1 has them."""
    lists: list[dict[str, str]] = []
    for sheet in (s for s in sheets if s.name.startswith("付表")):
        for row in sheet.rows:
            if len(row) > 1 and re.match(r"\(\d\)", cells.key(row[1])):
                lists.append({})
            elif lists and len(row) > 5 and cells.text(row[5]):
                lists[-1][cells.text(row[1])] = str(row[5])
    return dict(zip(_TYPE_LISTS, lists, strict=False))
