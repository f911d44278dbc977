"""Workbooks that bridgeapp writes: the records, and a blank sheet for the field."""

import io
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import xlsxwriter

from bridgeapp.exchange.formats import own_export
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _, current_language
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import DRILLING_PLACE, Drilling, can_be_drilled
from bridgeapp.records.finding_fields import FindingField, finding_fields

_JAPANESE = {
    "bridge": "橋梁ID", "owner": "管理者", "date": "調査日", "inspector": "調査者",
    "start": "起点側", "end": "終点側", "sound": "健全", "full": "充填", "void": "未充填",
    "yes": "有", "no": "無",
}  # fmt: skip
"""A field sheet is read back, so its words are the reader's and not the catalogue's."""


def _word(word: str) -> str:
    return _JAPANESE.get(word, word) if current_language() == "ja" else word


def _offered(field: FindingField) -> list[str]:
    """The words in the drop-down list of a field's cells, if it has one."""
    values = ("yes", "no") if field.kind == "yes-no" else field.choices
    return [_(field.about.choices.get(value, "")) or _word(value) for value in values]


def _add_sheet(book: Any, name: str, rows: Iterable[Sequence[Any]]) -> Any:
    """Text is written as text, whatever it looks like."""
    sheet, bold = book.add_worksheet(name), book.add_format({"bold": True, "bottom": 1})
    for r, row in enumerate(rows):
        for c, value in enumerate(row):
            if isinstance(value, bool):
                sheet.write_boolean(r, c, value)
            elif isinstance(value, int | float):
                sheet.write_number(r, c, value)
            elif value:
                sheet.write_string(r, c, str(value), None if r else bold)
            if r == 0:
                sheet.set_column(c, c, min(max(len(value) + 2, 12), 30))
    sheet.freeze_panes(1, 1)
    return sheet


def _book(fill: Any) -> bytes:
    content = io.BytesIO()
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        fill(book)
    return content.getvalue()


def records_xlsx(
    bridges: Sequence[Bridge], uuids: own_export.Uuids, others: Mapping[str, list[list[Any]]]
) -> bytes:
    """The bridges, and then the other sheets, each by its name."""

    def fill(book: Any) -> None:
        for name, rows in {_("Bridges"): own_export.table(bridges, uuids), **others}.items():
            _add_sheet(book, name, rows)

    return _book(fill)


def field_sheet_xlsx(bridge: Bridge) -> bytes:
    """A row for each side of each tendon. The date and inspector need only the first row."""
    several = len(bridge.spans) > 1
    places = [
        [
            bridge.id,
            bridge.owner,
            None,
            None,
            number if several else None,
            girder,
            _word(side),
            tendon.name,
        ]
        for number, span in enumerate(bridge.spans, 1)
        for girder in span.girder_names
        for side in ("start", "end")
        for tendon in span.tendons
        if can_be_drilled(tendon)
    ]
    if not places:
        raise InputError(message("needs-tendons", "spans"))
    fields = finding_fields(Drilling)
    findings = [field for name, field in fields.items() if name not in DRILLING_PLACE]
    where = ["bridge", "owner", "date", "inspector", *DRILLING_PLACE]

    def fill(book: Any) -> None:
        headings = [
            fields[name].heading(current_language()) if name in fields else _word(name)
            for name in (*where, *(field.name for field in findings))
        ]
        sheet = _add_sheet(book, _("Drillings"), [headings, *places])
        for column, field in enumerate(findings, len(where)):
            if offered := _offered(field):
                rule = {"validate": "list", "source": offered}
                sheet.data_validation(1, column, len(places), column, rule)
        hint = {
            "validate": "any",
            "input_message": _("As 2026-10-01. It holds for the rows below."),
        }
        sheet.data_validation(1, where.index("date"), 1, where.index("date"), hint)
        sheet.freeze_panes(1, len(where))
        sheet.set_column(0, len(where) - 1, 11)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(0)
        sheet.hide_gridlines(0)

    return _book(fill)
