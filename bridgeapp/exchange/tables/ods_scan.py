"""A pass over an ods file's XML, for how far each sheet reaches before it is held whole."""

from typing import IO
from xml.parsers import expat

from bridgeapp.exchange.tables.limits import Extent

_CELLS = ("table-cell", "covered-table-cell")


def check_extent(xml: IO[bytes], extent: Extent) -> None:
    """A row or cell may stand for any number like it, and counts as filled only once."""
    row = column = rows = columns = filled = 0

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal row, column, rows, columns, filled
        tag = name.rpartition(":")[2]
        own = {key.rpartition(":")[2]: value for key, value in attributes.items()}
        if tag == "table-row":
            row, column = row + max(int(own.get("number-rows-repeated", 1)), 1), 0
        elif tag in _CELLS:
            column += max(int(own.get("number-columns-repeated", 1)), 1)
            if any("value" in key or key == "formula" for key in own):
                rows, columns, filled = row, max(column, columns), filled + 1
                extent.check(rows, columns)

    def end(name: str) -> None:
        nonlocal row, rows, columns, filled
        if name.rpartition(":")[2] == "table":
            extent.add(rows, columns, filled)
            row = rows = columns = filled = 0

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.ParseFile(xml)
