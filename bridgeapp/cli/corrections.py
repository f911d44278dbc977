"""The flags that correct how a table is read, for every command that reads one."""

from typing import TYPE_CHECKING, Annotated, Any

import typer

if TYPE_CHECKING:
    from bridgeapp.exchange.tables.options import ImportOptions


def text_option(metavar: str, help_text: str) -> Any:
    return typer.Option(metavar=metavar, help=help_text)


Columns = Annotated[
    list[str] | None, typer.Option("--map", metavar="COLUMN=FIELD", help="By heading or letter.")
]
SheetName = Annotated[str | None, text_option("NAME", "Read only this sheet.")]
HeaderRow = Annotated[int | None, text_option("N", "The first row of the headings.")]
HeaderRows = Annotated[int | None, text_option("N", "How many rows they take.")]
Encoding = Annotated[str | None, text_option("NAME", "As utf-8 or cp932.")]
Separator = Annotated[str | None, text_option("MARK", "One character, or tab.")]
DecimalMark = Annotated[str | None, text_option("point|comma", "The decimal mark.")]


def corrections(columns: list[str] | None, separator: str | None, **given: Any) -> "ImportOptions":
    from bridgeapp.exchange.tables.options import ImportOptions
    from bridgeapp.records.parsing import parse
    from bridgeapp.services.typed_input import typed_date

    given["columns"] = dict(pair.rpartition("=")[::2] for pair in columns or ())
    given["separator"] = "\t" if separator in ("tab", "\\t") else separator
    given["date"] = typed_date(given.get("date") or "")
    return parse(ImportOptions, given)
