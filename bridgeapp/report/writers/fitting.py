"""A document made fit for any format, so that none of its text is cut off or refused."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import fields, is_dataclass, replace
from itertools import count
from typing import Any

from bridgeapp.messages.language import _, addressing_client
from bridgeapp.report.document.blocks import Block, Document, Paragraph, Photos, Table, text_width

_LONGEST, _MOST_LINES = 500, 12
"""Of a cell or a caption, in Latin characters and in lines. More could outgrow a page."""
_PAGE_WIDTH, _LEAST_STRETCHED = 100, 20
"""In Latin characters: the width of a table, and what a column that stretches needs."""
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@addressing_client()
def fitted(document: Document, most_rows: int | None = None) -> Document:
    """The document with lists shortened, and long texts moved below their table or photos."""
    numbers = count(1)
    blocks = [
        b.shortened(most_rows) if most_rows and isinstance(b, Table) else b for b in document.blocks
    ]
    blocks = [part for block in blocks for part in _with_long_texts_below(block, numbers)]
    return replace(_writable(replace(document, blocks=blocks)), inputs=document.inputs)


def may_break(row: Sequence[str]) -> bool:
    """Whether a row may go on over the page. One kept whole is cut off if it outgrows a page."""
    return max(map(len, row), default=0) * len(row) > 2 * _LONGEST


def _is_long(text: str) -> bool:
    lines = text.splitlines()
    may_be_wide = 2 * len(text) > _LONGEST
    return len(lines) > _MOST_LINES or (may_be_wide and sum(map(text_width, lines)) > _LONGEST)


def _with_long_texts_below(block: Block, numbers: Iterator[int]) -> list[Block]:
    below: list[Block] = []

    def placed(text: str) -> str:
        if not _is_long(text):
            return text
        number = next(numbers)
        below.append(Paragraph(_("Long text {number}: {text}").format(number=number, text=text)))
        return _("See long text {number} below.").format(number=number)

    if isinstance(block, Table):
        block = _sharing_width(replace(block, rows=[list(map(placed, r)) for r in block.rows]))
    elif isinstance(block, Photos):
        block = Photos([replace(photo, caption=placed(photo.caption)) for photo in block.items])
    return [block, *below]


def _sharing_width(table: Table) -> Table:
    """The table with its wide columns made to stretch, if they would leave the others no room."""
    widths = [
        _LEAST_STRETCHED if c.stretch else max((text_width(r[n]) for r in table.rows), default=0)
        for n, c in enumerate(table.columns)
    ]
    if sum(max(width, 6) + 2 for width in widths) <= _PAGE_WIDTH:
        return table
    share = max(column.stretch for column in table.columns)
    columns = [
        replace(column, stretch=share) if width > _LEAST_STRETCHED else column
        for column, width in zip(table.columns, widths, strict=True)
    ]
    return replace(table, columns=columns)


def _writable(value: Any) -> Any:
    """The value with each character that XML forbids, wherever it stands, as its code point."""
    if isinstance(value, str) and _NOT_IN_XML.search(value):
        return _NOT_IN_XML.sub(lambda found: f"[U+{ord(found[0]):04X}]", value)
    if type(value) in (list, tuple):
        return type(value)(map(_writable, value))
    if is_dataclass(value) and not isinstance(value, type):
        return replace(value, **{f.name: _writable(getattr(value, f.name)) for f in fields(value)})
    return value
