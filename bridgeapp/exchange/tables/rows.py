"""The rows of a table, and what each comes to."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any, TypeVar

from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.headings import DATA, FINDINGS, KEPT
from bridgeapp.exchange.tables.layout import Layout
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.exchange.tables.sheets import Cell, Sheet
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.fields import folded, shown
from bridgeapp.records.finding_fields import finding_fields

T = TypeVar("T")
Data = dict[str, Any]

_DITTO = {"〃", "同上", "″"}
_NUMERIC = (
    "length_m",
    "width_m",
    *(
        field.name
        for record in FINDINGS.values()
        for field in finding_fields(record).values()
        if field.kind in ("number", "concentration")
    ),
)
_DECIMAL_COMMA = re.compile(r"[-<]?(?:\d{1,3}(?:[. ]\d{3})+,\d+|\d+,(?:\d\d?|\d{4,})|0,\d+)\D*")
_NOT_TEXT = re.compile(r"^'(?=[-=+@])|^#(?:N/A|REF!|VALUE!|NAME\?|DIV/0!)$")
_TOTAL = re.compile(r"(?:合|小|総|総合)?計|(?:grand |sub)?totals?|sum|以下余白|※.*|```.*")


@dataclass(slots=True)
class ImportRow:
    """What one row says of one bridge; or why it is set aside; or, with neither, nothing."""

    row: int
    owner: str = ""
    id: str = ""
    data: Data | None = None
    """Part of a bridge, as plain data."""
    whole: Data | None = None
    """The bridge as bridgeapp exported it, which `data` then amends."""
    problem: Message | None = None
    notes: list[Message] = field(default_factory=list)
    id_is_incidental: bool = False
    """Its id is a row's number, or was made from its name: another list may give it to another."""


def in_column(heading: str, text: Message) -> Message:
    return message("in-column", column=heading, text=text)


class SourceTable:
    """A sheet beneath its headings, with its ways of writing numbers and dates settled."""

    def __init__(self, sheet: Sheet, layout: Layout, options: ImportOptions, name: str) -> None:
        self.sheet, self.layout, self.options, self.name = sheet, layout, options, name
        self.notes = [*sheet.notes, *layout.notes]
        self._columns = {
            target: layout.columns(target) for target in {*layout.targets, *_NUMERIC, "grade"}
        }
        for (top, left), (bottom, _) in sheet.merged:
            for index in (
                range(top + 1, min(bottom + 1, len(sheet.rows)))
                if top >= layout.header.stop
                else ()
            ):
                sheet.rows[index][left : left + 1] = sheet.rows[top][left : left + 1]
        self.decimal_comma = options.decimal == "comma" or (
            options.decimal is None and self._has_decimal_comma()
        )
        self.date_order = options.date_order or self._date_order()

    def columns(self, target: str) -> list[int]:
        return self._columns.get(target, [])

    def keep(self, column: int) -> None:
        """Only keep a column, after all."""
        self._columns.setdefault(KEPT, []).append(column)

    def values(self, column: int) -> Iterator[tuple[int, Cell]]:
        for index in range(self.layout.header.stop, len(self.sheet.rows)):
            if column < len(row := self.sheet.rows[index]) and row[column] != "":
                yield self.sheet.number(index), row[column]

    def _ambiguous(self, what: str, column: int, row: int, cell: Cell) -> InputError:
        heading = self.layout.headings[column]
        return InputError(message(f"ambiguous-{what}", heading, value=shown(cell), row=row))

    def _has_decimal_comma(self) -> bool:
        numeric = [
            n for target in (*_NUMERIC, "latitude", "longitude") for n in self.columns(target)
        ]
        typed = {
            n: {cell: row for row, cell in self.values(n) if isinstance(cell, str)} for n in numeric
        }
        texts = [cells.key(cell) for column in typed.values() for cell in column]
        commas = sum(bool(_DECIMAL_COMMA.fullmatch(text)) for text in texts)
        if commas > sum(bool(re.fullmatch(r"\d+\.(?:\d\d?|\d{4,})", text)) for text in texts):
            return True
        for n, column in typed.items():
            marked = [cell for cell in column if re.search(r"\d[.,]\d", cell)]
            mark = (
                ","
                if self.sheet.separator == ";" and any("," in cell for cell in marked)
                else r"\."
            )
            # 1.450 among 350 and 600 is likelier a thousand than one and a half.
            looks_grouped = all(
                re.fullmatch(rf"[1-9]\d?{mark}\d{{3}}", cell.strip()) for cell in marked
            )
            in_hundreds = any(re.fullmatch(r"\d{3}", cell.strip()) for cell in column)
            # So it is for a void in millimetres, whatever else its column holds.
            in_hundreds |= n in self.columns("void_mm") and self.layout.units[n] in ("", "mm")
            if marked and looks_grouped and (mark == ",") != in_hundreds:
                raise self._ambiguous("number", n, column[marked[0]], marked[0])
        return False

    def _date_order(self) -> dates.DateOrder:
        shown_by = {
            dates.order_shown(cell): (n, row, cell)
            for n in self.columns("date")
            for cell, row in {cell: row for row, cell in self.values(n)}.items()
        }
        if "either" in shown_by and ("dmy" in shown_by) == ("mdy" in shown_by):
            raise self._ambiguous("date", *shown_by["either"])
        return "mdy" if "mdy" in shown_by and "dmy" not in shown_by else "dmy"

    def unit(self, target: str, default: str) -> str:
        """The unit of a column of lengths, noted if it is assumed."""
        for n in self.columns(target):
            unit = (
                self.layout.targets[n].rsplit("_")[-1]
                if self.layout.targets[n] != target
                else self.layout.units[n]
            )
            unit = unit or "m" * self.layout.headings[n].startswith("syogen.")  # as xROAD defines
            if unit in cells.LENGTHS_M or re.fullmatch(
                "in|inch|inches|インチ|yd|.*(met(re|er)s?|メートル)", unit
            ):
                return unit
            self.notes.append(message("unit-assumed", column=self.layout.headings[n], unit=default))
        return default

    def rows(self) -> Iterator["Row | ImportRow"]:
        """Every row that is not empty: as an entry if it cannot be a record."""
        width, above = len(self.layout.headings), list[Cell]()
        last_heading = [cells.text(cell) for cell in self.sheet.rows[self.layout.header.start]]
        for index in range(self.layout.header.stop, len(self.sheet.rows)):
            row, number = self.sheet.rows[index], self.sheet.number(index)
            first = next(filter(None, map(cells.text, row)), None)
            if first is None:
                continue
            if any(map(cells.text, row[width:])):
                yield ImportRow(number, problem=message("too-many-values"))
            elif any(any(row[n : n + 1]) for n in self.columns(DATA)):
                yield Row(self, number, row[:width] + [""] * (width - len(row)))
            elif _TOTAL.fullmatch(re.sub(r"(?<![a-z]) |:$", "", cells.key(first))):
                yield ImportRow(number, problem=message("total-row"))
            elif (
                self.layout.kind != "inventory"
                and first in last_heading
                and list(map(cells.text, row)) == last_heading
            ):
                yield ImportRow(number, problem=message("repeated-headings"))
            elif self.layout.kind == "nbi" and len(row) < width:
                yield ImportRow(number, problem=message("too-few-values"))
            else:
                row = row[:width] + [""] * (width - len(row))
                if above and not _DITTO.isdisjoint(row):
                    row = [
                        before if cell in _DITTO else cell
                        for cell, before in zip(row, above, strict=True)
                    ]
                yield Row(self, number, above := row)


@dataclass(slots=True)
class Row:
    table: SourceTable
    number: int
    cells: list[Cell]

    def cell(self, target: str) -> Cell:
        found = self.table.columns(target)
        return self.cells[found[0]] if found else ""

    def text(self, target: str) -> str:
        """Without the apostrophe that keeps a formula from running. An error is no text."""
        return _NOT_TEXT.sub("", cells.text(self.cell(target)))

    def texts(self, target: str) -> list[str]:
        """Of each of its columns that says something."""
        found = (_NOT_TEXT.sub("", cells.text(self.cells[n])) for n in self.table.columns(target))
        return [text for text in found if not cells.is_unknown(text)]

    def read(self, column: int, reader: Callable[[Cell], T]) -> T | None:
        """None if the cell says that it is unknown. An error names the column."""
        if cells.is_unknown(self.cells[column]):
            return None
        try:
            return reader(self.cells[column])
        except InputError as error:
            raise InputError(
                in_column(self.table.layout.headings[column], error.messages[0])
            ) from None

    def value(self, target: str, reader: Callable[[Cell], T]) -> T | None:
        return next((self.read(n, reader) for n in self.table.columns(target)), None)

    def kept(self) -> dict[str, Any]:
        """The cells that no field takes, by heading."""
        names, found = self.table.layout.headings, Data()
        for n in self.table.columns(KEPT):
            cell = self.cells[n]
            if isinstance(cell, float) and abs(cell) < 1e15:
                found[names[n]] = int(cell) if cell.is_integer() else cell
            elif text := cells.text(cell):
                found[names[n]] = text
        return found

    def identity(self) -> ImportRow:
        """The bridge that it names, as an entry yet to be filled."""
        cell, entry = self.cell("id"), ImportRow(self.number)
        entry.owner = self.text("owner") or self.table.options.owner or ""
        entry.id = (
            "" if cells.is_unknown(cell) else re.sub(r"^(\d+)\.0$", r"\1", folded(self.text("id")))
        )
        if re.fullmatch(r"\d(\.\d+)?[eE]\+\d+", entry.id):
            entry.notes.append(message("lost-digits", value=shown(entry.id)))
        return entry

    def inspection_at(self, column: int) -> Data:
        """The date in this column, and whether it is a fiscal year. A date of 0 is unknown."""
        if self.cells[column] in (0, "0"):
            return {}
        date = self.read(column, lambda cell: dates.date(cell, self.table.date_order))
        said = cells.key(self.table.layout.headings[column]) + cells.key(self.cells[column])
        is_fiscal = date is not None and len(date) == 4 and re.search("年度|nendo|fiscal|fy", said)
        return {"date": date, "fiscal_year": True} if is_fiscal else {"date": date} if date else {}
