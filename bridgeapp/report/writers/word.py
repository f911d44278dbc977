"""A document for Word, to be edited."""

import io
from collections.abc import Sequence
from typing import Any, assert_never

import docx
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from bridgeapp.analysis.parallel import Tick
from bridgeapp.messages import Message
from bridgeapp.messages.language import current_language
from bridgeapp.report.document.blocks import (
    PRINTED_ROWS,
    Block,
    Bullets,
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
from bridgeapp.report.writers.fitting import fitted, may_break
from bridgeapp.report.writers.pdf import figure_bytes

_WIDTH_MM = 176
_CHARACTER_MM = 1.65
_SIZES_PT = {
    "Normal": 9.5,
    "Title": 17,
    "Subtitle": 10,
    "Heading 1": 11.5,
    "Caption": 8,
    "Footer": 7.5,
}
_CELL = "Table Text"


def _element(parent: Any, tag: str, **attributes: str) -> Any:
    element = OxmlElement(
        f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()}
    )
    parent.append(element)
    return element


def _set_up(file: Any, document: Document) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = Mm(17)
    page.bottom_margin = Mm(20)
    file.styles.add_style(_CELL, 1).base_style = file.styles["Normal"]
    for name, size in (_SIZES_PT | {_CELL: 8}).items():
        style = file.styles[name]
        style.font.size, style.font.italic = Pt(size), False
        style.font.color.rgb = RGBColor(*[90 * (name in ("Subtitle", "Caption", "Footer"))] * 3)
        style.paragraph_format.space_after, style.paragraph_format.line_spacing = (
            Pt(1 if name == _CELL else 4),
            1,
        )
        named = style.element.get_or_add_rPr().get_or_add_rFonts()
        named.attrib.clear()
        for script, family in (("ascii", "Arial"), ("hAnsi", "Arial"), ("eastAsia", "Yu Gothic")):
            named.set(qn(f"w:{script}"), family)
    file.styles["Caption"].font.bold = False
    spoken = "ja-JP" if current_language() == "ja" else "en-GB"
    _element(file.styles["Normal"].element.rPr, "lang", val=spoken, eastAsia="ja-JP")
    footer = page.footer.paragraphs[0]
    footer.text = f"{document.footer}   –   "
    for field, after in (("PAGE", " / "), ("NUMPAGES", "")):
        _element(_element(_element(footer._p, "fldSimple", instr=field), "r"), "t").text = "1"
        footer.add_run(after)
    about = file.core_properties
    about.title, about.author, about.comments = document.title[:255], "", ""


def _widths_mm(table: Table) -> list[float]:
    """A column that does not stretch is as wide as its cells."""
    widths = [
        0.0
        if c.stretch
        else 4.5
        + _CHARACTER_MM
        * min(max(text_width(t) for t in (c.title[:6], *(row[n] for row in table.rows))), 40)
        for n, c in enumerate(table.columns)
    ]
    shares = sum(column.stretch for column in table.columns)
    spare = max(_WIDTH_MM - sum(widths), 25 * sum(column.stretch > 0 for column in table.columns))
    widths = [w or spare * c.stretch / shares for w, c in zip(widths, table.columns, strict=True)]
    return [width * min(_WIDTH_MM / sum(widths), 1) for width in widths]


def _grid(file: Any, rows: int, widths_mm: Sequence[float], style: str | None) -> list[list[Any]]:
    grid = file.add_table(0, len(widths_mm), style)
    grid.autofit = False
    for column, width in zip(grid.columns, widths_mm, strict=True):
        column.width = Mm(width)
    added = [grid.add_row() for _ in range(rows)]
    for row in added:
        _element(row._tr.get_or_add_trPr(), "cantSplit")
    return [row.cells for row in added]


def _table(file: Any, table: Table, tick: Tick) -> None:
    cells = _grid(file, 1 + len(table.rows), _widths_mm(table), "Table Grid")
    _element(cells[0][0]._tc.getparent().trPr, "tblHeader")
    titles, style = [column.narrow_title for column in table.columns], file.styles[_CELL].style_id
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
    file.add_paragraph(table.note, "Caption")


def _photos(file: Any, photos: Photos) -> None:
    cells = _grid(file, (len(photos.items) + 1) // 2, [_WIDTH_MM / 2] * 2, None)
    for cell, picture in zip((c for row in cells for c in row), photos.items, strict=False):
        width, height = picture.size_px
        size = Mm(min(82, 62 * width / height))
        cell.paragraphs[0].add_run().add_picture(io.BytesIO(picture.jpeg), size)
        cell.add_paragraph(picture.caption, "Caption")


def _add(file: Any, block: Block, tick: Tick) -> None:
    if isinstance(block, Heading):
        file.add_heading(block.text).paragraph_format.page_break_before = block.new_page
    elif isinstance(block, Paragraph):
        file.add_paragraph(block.text)
    elif isinstance(block, Bullets):
        for item in block.items:
            file.add_paragraph(item, "List Bullet")
    elif isinstance(block, Verdict):
        label, text = (file.add_paragraph().add_run(words) for words in (block.label, block.text))
        label.bold = text.bold = True
        label.font.color.rgb, text.font.size = RGBColor.from_string(block.colour[1:]), Pt(11)
    elif isinstance(block, Table):
        _table(file, block, tick)
    elif isinstance(block, Photos):
        _photos(file, block)
    elif isinstance(block, Signatures):
        file.add_paragraph("", "Caption")
        (cells,) = _grid(file, 1, [_WIDTH_MM / len(block.roles)] * len(block.roles), "Table Grid")
        for cell, role in zip(cells, block.roles, strict=True):
            cell.text = f"{role}\n"
            cell.add_paragraph(block.prompt, "Caption")
    elif isinstance(block, Chart | Drawings):
        file.add_picture(io.BytesIO(figure_bytes(block)), Mm(_WIDTH_MM))
    else:
        assert_never(block)


def word_bytes(document: Document, tick: Tick) -> tuple[bytes, list[Message]]:
    file, content = docx.Document(), io.BytesIO()
    document = fitted(document, PRINTED_ROWS)
    _set_up(file, document)
    file.add_paragraph(document.title, "Title")
    file.add_paragraph(document.subtitle, "Subtitle")
    for block in document.blocks:
        tick()
        _add(file, block, tick)
    file.save(content)
    return content.getvalue(), []
