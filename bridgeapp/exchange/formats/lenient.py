"""One row of a list. A cell that cannot be read leaves its field unknown, and its text is kept."""

from collections.abc import Callable
from typing import TypeVar

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.rows import Data, ImportRow, Row
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.bridge_fields import Site
from bridgeapp.records.fields import Record
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.planning import Planning

T = TypeVar("T")

MOST_SPANS = 200
_RECORDS: dict[str, type[Record]] = {"": Bridge, "site": Site, "planning": Planning}


class Lenient:
    """Reads one row into an entry, noting and keeping whatever cannot be read."""

    def __init__(self, row: Row, entry: ImportRow) -> None:
        self.row, self.entry = row, entry
        self.data: Data = {"extra": row.kept()}

    def attempt(self, column: int, read: Callable[[], T]) -> T | None:
        try:
            return read()
        except InputError as error:
            self.entry.notes.append(message("left-unknown", reason=error.messages[0]))
            self.keep(column)
            return None

    def keep(self, column: int) -> None:
        heading = self.row.table.layout.headings[column]
        self.data["extra"][heading] = cells.text(self.row.cells[column])

    def read(self, column: int, reader: Callable[[Cell], T]) -> T | None:
        return self.attempt(column, lambda: self.row.read(column, reader))

    def fill(
        self,
        path: str,
        reader: Callable[[Cell], object],
        target: str | None = None,
        is_zero_known: bool = False,
    ) -> None:
        """A field of the bridge, its site or its plan. A size, year or position of 0 is unknown."""
        group, _, name = path.rpartition(".")

        def checked(cell: Cell) -> object:
            value = reader(cell)
            return parse_field(_RECORDS[group], name, value) if value or is_zero_known else None

        for column in self.row.table.columns(target or path):
            if (value := self.read(column, checked)) is not None:
                (self.data.setdefault(group, {}) if group else self.data)[name] = value

    def finished(self, inspections: list[Data], span: Data | None) -> ImportRow:
        data = self.data
        built = data.get("year_built", 0)
        if early := [i["date"] for i in inspections if int(i.get("date", "9999")[:4]) < built]:
            reason = message("before-built", year=int(early[0][:4]), built=built)
            self.entry.notes.append(message("left-unknown", reason=reason))
            data["extra"]["year_built"] = data.pop("year_built")
        data["inspections"] = [inspection for inspection in inspections if inspection]
        if span:
            data["spans"] = [span] * min(data.get("span_count", 1), MOST_SPANS)
        self.entry.data = {name: value for name, value in data.items() if value}
        return self.entry
