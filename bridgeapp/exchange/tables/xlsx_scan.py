"""A pass over an xlsx file's XML, for what its reader does not tell.

That is how far each sheet reaches, before it is held whole, and the errors in its
cells, such as #DIV/0!, which the reader gives as empty.
"""

import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import IO
from xml.parsers import expat

from bridgeapp.exchange.tables.limits import Extent

_WORKBOOK, _LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"


@lru_cache(maxsize=1024)
def _column_number(letters: str) -> int:
    """A is 1."""
    return int(sum((ord(c) - 64) * 26**n for n, c in enumerate(reversed(letters.upper()))))


@lru_cache(maxsize=1024)
def _unprefixed(name: str) -> str:
    return name.rpartition(":")[2]


def _elements(archive: zipfile.ZipFile, part: str, tag: str) -> list[dict[str, str]]:
    """The attributes of each element of this name."""
    found = []

    def start(name: str, attributes: dict[str, str]) -> None:
        if _unprefixed(name) == tag:
            found.append({_unprefixed(key): value for key, value in attributes.items()})

    parser = expat.ParserCreate()
    parser.StartElementHandler = start
    with archive.open(part) as xml:
        parser.ParseFile(xml)
    return found


def _sheet_errors(xml: IO[bytes], extent: Extent) -> dict[tuple[int, int], str]:
    """By row and column, from 1. A row or cell that gives no place follows the one before."""
    parser, errors = expat.ParserCreate(), dict[tuple[int, int], str]()
    row = column = rows = columns = filled = 0
    is_error = False

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, rows, columns, filled, is_error
        tag = _unprefixed(name)
        if tag == "c":
            column, is_error = column + 1, attributes.get("t") == "e"
            if place := attributes.get("r"):
                letters = place.rstrip("0123456789")
                row, column = int(place[len(letters) :]), _column_number(letters)
        elif tag == "row":
            row, column = int(attributes.get("r", row + 1)), 0
        elif tag in ("v", "is", "f"):
            filled += 1
            if row > rows or column > columns:
                rows, columns = max(row, rows), max(column, columns)
                extent.check(rows, columns)
            if is_error:
                errors[row, column] = ""
                if tag == "v":
                    parser.CharacterDataHandler, parser.EndElementHandler = add_text, end_text

    def add_text(text: str) -> None:
        errors[row, column] += text

    def end_text(_name: str) -> None:
        parser.CharacterDataHandler = parser.EndElementHandler = None

    parser.StartElementHandler = start
    parser.ParseFile(xml)
    extent.add(rows, columns, filled)
    return errors


def error_cells(archive: zipfile.ZipFile, extent: Extent) -> Iterator[tuple[str, int, int, str]]:
    """Each one's sheet, row index, column index and text."""
    parts, names = set(archive.namelist()), dict[str, str]()
    if {_WORKBOOK, _LINKS} <= parts:
        links = {
            link.get("Id"): "xl/" + link.get("Target", "").removeprefix("/").removeprefix("xl/")
            for link in _elements(archive, _LINKS, "Relationship")
        }
        for sheet in _elements(archive, _WORKBOOK, "sheet"):
            names[links.get(sheet.get("id"), "")] = sheet.get("name", "")
    for part in sorted(parts):
        if part in names or ("worksheets/" in part and part.endswith(".xml")):
            with archive.open(part) as xml:
                errors = _sheet_errors(xml, extent)
            for (row, column), text in errors.items():
                yield names.get(part, ""), row - 1, column - 1, text or "#VALUE!"
