"""What the user tells an import, where the file alone does not or is misread."""

from typing import Annotated, Literal

from pydantic import Field

from bridgeapp.exchange.tables.dates import DateOrder
from bridgeapp.records.fields import Date, Record, number

TableKind = Literal["inventory", "drillings", "surveys", "profile"]


class ImportOptions(Record):
    """The user's corrections to how a table is read. What is None is found out."""

    sheet: str | None = None
    kind: TableKind | None = None
    header_row: Annotated[int, number(1, 1_000_000)] | None = None
    header_rows: Annotated[int, number(1, 5)] | None = None
    encoding: str | None = None
    separator: Annotated[str, Field(min_length=1, max_length=1, pattern='[^"\r\n ]')] | None = None
    columns: dict[str, str] = Field(default={})
    """Fields, by a column's heading or letter."""
    date_order: DateOrder | None = None
    decimal: Literal["point", "comma"] | None = None
    owner: str | None = None
    bridge: str | None = None
    date: Date | None = None
    """These three stand in where a row has none."""
