"""Any tabular file as sheets of cells: delimited text, xlsx, xls, ods or JSON."""

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from xml.parsers.expat import ExpatError

from bridgeapp.exchange.tables.encoding import decode
from bridgeapp.exchange.tables.json_records import json_rows
from bridgeapp.exchange.tables.limits import MOST_ROWS, Extent
from bridgeapp.exchange.tables.ods_scan import check_extent
from bridgeapp.exchange.tables.xlsx_scan import error_cells
from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, Message, message

DATA_TITLE = "bridgeapp data"
"""Heads the columns in which an export holds each bridge whole."""
SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".geojson", ".json")
LARGEST_MB = 500
UNPACKED_MB = 1_000

Cell = Any
"""Text, a number, a truth value or a date; empty is ""."""

_SEPARATORS = ",\t;|"
_NBI_CELL = re.compile(r"(?:^|,)('.*?'(?=,|$)|[^,]*)")


@dataclass
class Sheet:
    name: str
    rows: list[list[Cell]]
    numbers: list[int] | None = None
    """Each row's first line in a text file."""
    merged: list[tuple[tuple[int, int], tuple[int, int]]] = field(default_factory=list)
    is_hidden: bool = False
    encoding: str = ""
    separator: str = ""
    notes: list[Message] = field(default_factory=list)

    def number(self, index: int) -> int:
        return index + 1 if self.numbers is None else self.numbers[index]


def read_sheets(
    path: Path, encoding: str | None = None, separator: str | None = None
) -> list[Sheet]:
    """The content tells the format, as programs often save text under a workbook's suffix."""
    content = read_whole(path, LARGEST_MB)
    if content.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0")):
        return _workbook(content)
    if path.suffix.lower() not in SUFFIXES:
        known = [".toml", *SUFFIXES]
        raise InputError(message("unsupported-type", suffix=path.suffix, known=known))
    if content.count(b"\n") > 2 * MOST_ROWS:
        raise InputError(message("too-many-rows", limit=MOST_ROWS))
    text, encoding = decode(content, encoding)
    if path.suffix.lower() in (".geojson", ".json"):
        rows, notes = json_rows(text)
        return [Sheet("GeoJSON" if "geo" in path.suffix.lower() else "JSON", rows, notes=notes)]
    return [_delimited(text, encoding, separator)]


def _delimited(text: str, encoding: str, separator: str | None) -> Sheet:
    start = text[:100_000].split("\n")[:60]
    if separator is None:
        options = re.fullmatch('"?sep=(.)"?', start[0].strip(" "))
        bare = [re.sub('"[^"]*"', "", line) for line in start]
        # The mark that the most lines have, and then the most often.
        counts = {s: (sum(s in line for line in bare), "".join(bare).count(s)) for s in _SEPARATORS}
        separator = options[1] if options else max(counts, key=lambda mark: counts[mark])
    sheet, same = Sheet("", [], [], encoding=encoding, separator=separator), dict[str, str]()
    assert sheet.numbers is not None
    is_nbi = separator == "," and any("STRUCTURE_NUMBER_008" in line.upper() for line in start)
    is_single_quoted = is_nbi and '"' not in start[0] and DATA_TITLE not in start[0]
    extent, width, filled = Extent(), 0, 0
    for number, cells in (_nbi_rows if is_single_quoted else _csv_rows)(text, separator):
        # One object for each distinct text keeps a large file small.
        sheet.rows.append(list(map(same.setdefault, cells, cells)))
        sheet.numbers.append(number)
        if any(cells[width:]):
            width = max(n for n, cell in enumerate(cells, 1) if cell)
        filled += len(cells)
        extent.check(len(sheet.rows), width)
    extent.add(len(sheet.rows), width, filled)
    return sheet


def _csv_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    end = "\n\ue000"
    reader = csv.reader(io.StringIO(text + end), delimiter=separator, skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if cells == [end[1:]]:
                return
            if cells and cells[-1].endswith(end):
                raise csv.Error("a quote is never closed")
            yield number, cells
            number = reader.line_num + 1
    except csv.Error as error:
        raise InputError(message("broken-csv", line=number, detail=str(error))) from None


def _nbi_rows(text: str, separator: str) -> Iterator[tuple[int, list[str]]]:
    """FHWA puts text in single quotes, and does not escape those within it."""
    for number, line in enumerate(io.StringIO(text), 1):
        line = line.rstrip("\n")
        quoted = ',"' in line and line.count('"') % 2 == 0
        yield number, next(csv.reader([line])) if quoted else _NBI_CELL.findall(line)


def _scanned(content: bytes) -> list[tuple[str, int, int, str]]:
    """The `error_cells` of a zipped workbook. One that is too large is refused."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(item.file_size for item in archive.infolist()) > UNPACKED_MB * 2**20:
            raise InputError(message("unpacks-too-large", limit=UNPACKED_MB))
        try:
            if "content.xml" in archive.namelist():
                with archive.open("content.xml") as xml:
                    check_extent(xml, Extent())
            return list(error_cells(archive, Extent()))
        except InputError:
            raise
        except (ExpatError, ValueError, LookupError) as error:
            raise InputError(message("broken-workbook", detail=str(error)[:200])) from None


def _workbook(content: bytes) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    sheets = []
    try:
        errors = _scanned(content) if content.startswith(b"PK") else []
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in (m for m in book.sheets_metadata if m.typ == SheetTypeEnum.WorkSheet):
            own = book.get_sheet_by_name(about.name)
            Extent().check(own.total_height, own.total_width)
            rows, merged = own.to_python(skip_empty_area=False), own.merged_cell_ranges or []
            is_hidden = about.visible != SheetVisibleEnum.Visible
            sheets.append(Sheet(about.name, rows, merged=merged, is_hidden=is_hidden))
        named = {sheet.name: sheet.rows for sheet in sheets}
        for name, row, column, text in errors:
            for cells in named.get(name, [])[row : row + 1]:
                cells[column : column + 1] = [text] * (column < len(cells))
    except (
        CalamineError,
        zipfile.BadZipFile,
        zlib.error,
        OSError,
        EOFError,
        RuntimeError,
    ) as error:
        raise InputError(message("broken-workbook", detail=str(error)[:200])) from None
    return sheets
