"""A document for Word, to be edited."""

import io
from dataclasses import replace
from itertools import count
from typing import Any, NamedTuple, assert_never

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm

from bridgeapp.analysis.parallel import Tick
from bridgeapp.messages import Message
from bridgeapp.report.document.blocks import (
    PRINTED_ROWS,
    Block,
    Bullets,
    Chapter,
    Document,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Signatures,
    Table,
    Verdict,
    text_width,
)
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.numbering import Captioned, numbered
from bridgeapp.report.writers import word_front
from bridgeapp.report.writers.colours import NAVY, RULE, WASH
from bridgeapp.report.writers.fitting import fitted, may_break
from bridgeapp.report.writers.pdf import figure_bytes
from bridgeapp.report.writers.word_styles import (
    CELL,
    DENSE_CELL,
    NOTE,
    WIDTH_MM,
    element,
    field,
    grid,
    set_cell_margins,
    set_up,
    shade,
)

_TITLE_CHARACTERS, _MOST_ROOMY_COLUMNS, _LEAST_STRETCHED_MM = 7, 8, 14


class _Setting(NamedTuple):
    """How closely a table is set."""

    style: str
    character_mm: float
    margin_mm: float


_ROOMY, _DENSE = _Setting(CELL, 1.9, 1.6), _Setting(DENSE_CELL, 1.55, 0.7)


def _widths_mm(table: Table, setting: _Setting) -> list[float]:
    """A column that does not stretch is as wide as its cells, or as a few letters of its title."""

    def characters(n: int) -> int:
        title = min(text_width(table.columns[n].narrow_title), _TITLE_CHARACTERS)
        return min(max([title, *(text_width(row[n]) for row in table.rows)]), 40)

    widths = [
        0.0
        if column.stretch
        else 2 * setting.margin_mm + 0.8 + setting.character_mm * characters(n)
        for n, column in enumerate(table.columns)
    ]
    shares = sum(column.stretch for column in table.columns)
    spare = max(
        WIDTH_MM - sum(widths),
        _LEAST_STRETCHED_MM * sum(column.stretch > 0 for column in table.columns),
    )
    widths = [w or spare * c.stretch / shares for w, c in zip(widths, table.columns, strict=True)]
    return [width * WIDTH_MM / sum(widths) for width in widths]


def _table(file: Any, table: Table, tick: Tick) -> None:
    rules = {"top": NAVY, "bottom": NAVY, "insideH": RULE}
    setting = _DENSE if table.columns[_MOST_ROOMY_COLUMNS:] else _ROOMY
    cells = grid(file, 1 + len(table.rows), _widths_mm(table, setting), **rules)
    set_cell_margins(cells[0][0], setting.margin_mm)
    element(cells[0][0]._tc.getparent().trPr, "tblHeader")
    titles = [column.narrow_title for column in table.columns]
    style = file.styles[setting.style].style_id
    for row, texts in zip(cells, [titles, *table.rows], strict=True):
        tick()
        if may_break(texts):
            properties = row[0]._tc.getparent().trPr
            properties.remove(properties.find(qn("w:cantSplit")))
        for cell, text, column in zip(row, texts, table.columns, strict=True):
            paragraph = cell.paragraphs[0]
            paragraph._p.style = style
            run = paragraph.add_run(text)
            if column.numeric:
                paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
            if texts is titles:
                run.bold = paragraph.paragraph_format.keep_with_next = True
                shade(cell, WASH)
    file.add_paragraph(table.note, NOTE)


def _photos(file: Any, photos: Photos) -> None:
    cells = grid(file, (len(photos.items) + 1) // 2, [WIDTH_MM / 2] * 2)
    for cell, picture in zip((c for row in cells for c in row), photos.items, strict=False):
        width, height = picture.size_px
        size = Mm(min(80, 60 * width / height))
        cell.paragraphs[0].add_run().add_picture(io.BytesIO(picture.jpeg), size)
        cell.add_paragraph(picture.caption, NOTE)


def _captioned(file: Any, item: Captioned, tick: Tick) -> None:
    """A table's caption stands above it and a figure's below. Word counts them in each chapter."""
    is_table = isinstance(item.block, Table)
    if not is_table:
        _add(file, item.block, tick).paragraph_format.keep_with_next = True
    stem, _point, number = item.label.rpartition(".")
    caption = file.add_paragraph(f"{stem}.", "Caption")
    restart = r" \r 1" * (number == "1")
    field(caption, f"SEQ {'Table' if is_table else 'Figure'}{restart}", number)
    caption.add_run(f"  {item.title}")
    if is_table:
        caption.paragraph_format.keep_with_next = True
        _add(file, item.block, tick)


def _add(file: Any, block: Block, tick: Tick) -> Any:
    """Returns the paragraph of a figure."""
    if isinstance(block, Chart | Drawings):
        paragraph = file.add_paragraph()
        paragraph.add_run().add_picture(io.BytesIO(figure_bytes(block)), Mm(WIDTH_MM))
        return paragraph
    if isinstance(block, Paragraph | Heading):
        file.add_paragraph(block.text)
    elif isinstance(block, Bullets):
        for item in block.items:
            file.add_paragraph(item, "List Bullet")
    elif isinstance(block, Verdict):
        word_front.add_verdict(file, block)
    elif isinstance(block, Table):
        _table(file, block, tick)
    elif isinstance(block, Photos):
        _photos(file, block)
    elif isinstance(block, Signatures):
        word_front.add_signatures(file, block)
    else:
        assert_never(block)
    return None


def word_bytes(document: Document, tick: Tick) -> tuple[bytes, list[Message]]:
    file, content = docx.Document(), io.BytesIO()
    document = fitted(document, PRINTED_ROWS)
    blocks, summary, places = numbered(document), document.summary, count()
    if document.cover and blocks and isinstance(blocks[0], Heading):
        blocks[0] = replace(blocks[0], new_page=True)
    front = [Chapter(summary.title, new_page=True)] if summary else []
    headings = [*front, *(block for block in blocks if isinstance(block, Heading))]
    has_chapters = any(isinstance(heading, Chapter) for heading in headings)
    set_up(file, document)
    if document.cover:
        word_front.add_cover(file, document, document.cover)
        word_front.add_contents(file, headings)
    else:
        file.add_paragraph(document.title, "Title").paragraph_format.space_before = 0
        file.add_paragraph(document.subtitle)
    if summary:
        word_front.add_heading(file, front[0], next(places), has_chapters)
        word_front.add_summary(file, summary)
    for block in blocks:
        tick()
        if isinstance(block, Heading):
            word_front.add_heading(file, block, next(places), has_chapters)
        elif isinstance(block, Captioned):
            _captioned(file, block, tick)
        else:
            _add(file, block, tick)
    file.save(content)
    return content.getvalue(), []
