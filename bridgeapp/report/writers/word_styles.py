"""The page, styles and fields of a Word file, and its plain grids."""

from collections.abc import Sequence
from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import OxmlElement
from docx.oxml.ns import qn
from docx.shared import Mm, Pt, RGBColor

from bridgeapp.messages.language import current_language
from bridgeapp.report.document.blocks import Document
from bridgeapp.report.writers.colours import ALARM, GREY, INK, NAVY, RULE

WIDTH_MM = 170
_LONGEST_HEAD = 40
CELL, DENSE_CELL, NOTE, SUMMARY = "Table Text", "Dense Table Text", "Note", "Summary Text"
_STYLES = {
    "Normal": (9.5, INK, False, 0, 6),
    "Title": (28, NAVY, True, 60, 14),
    "Subtitle": (19, INK, False, 0, 14),
    "Heading 1": (14, NAVY, True, 22, 10),
    "Heading 2": (11, NAVY, True, 14, 6),
    "TOC Heading": (14, NAVY, True, 0, 10),
    "toc 1": (9, NAVY, True, 5, 0),
    "toc 2": (9, INK, False, 0, 0),
    "Caption": (8.5, INK, True, 6, 6),
    "Header": (7.5, GREY, False, 0, 0),
    "Footer": (7.5, GREY, False, 0, 0),
    CELL: (8, INK, False, 2, 2),
    DENSE_CELL: (6.5, INK, False, 2, 2),
    NOTE: (7.5, GREY, False, 3, 8),
    SUMMARY: (8.5, INK, False, 1, 1),
}
"""Size in points, colour, whether bold, and the points before and after."""


def element(parent: Any, tag: str, **attributes: str) -> Any:
    """A new last child of `parent`."""
    child = OxmlElement(f"w:{tag}", {qn(f"w:{name}"): value for name, value in attributes.items()})
    parent.append(child)
    return child


def write(paragraph: Any, text: str, size: float = 0, colour: str = "", bold: bool = False) -> None:
    """Adds a run that differs from its paragraph's style in what is given."""
    font = paragraph.add_run(text).font
    font.size, font.bold = Pt(size) if size else None, bold or None
    if colour:
        font.color.rgb = RGBColor.from_string(colour[1:])


def field(paragraph: Any, instruction: str, shown: str) -> None:
    """Adds a value that Word computes, and shows as `shown` until it has."""
    element(element(element(paragraph._p, "fldSimple", instr=instruction), "r"), "t").text = shown


def shade(cell: Any, colour: str) -> None:
    element(cell._tc.get_or_add_tcPr(), "shd", val="clear", color="auto", fill=colour[1:])


def grid(file: Any, rows: int, widths_mm: Sequence[float], **borders: str) -> list[list[Any]]:
    """The cells of a new table. `borders` are colours by side, in Word's order of the sides."""
    table = file.add_table(0, len(widths_mm))
    table.autofit = False
    lines = element(table._tbl.tblPr, "tblBorders")
    table._tbl.tblPr.find(qn("w:tblLayout")).addprevious(lines)
    for side, colour in borders.items():
        size = "4" if colour == RULE else "6"
        element(lines, side, val="single", sz=size, space="0", color=colour[1:])
    for column, width in zip(table.columns, widths_mm, strict=True):
        column.width = Mm(width)
    added = [table.add_row() for _ in range(rows)]
    for row in added:
        element(row._tr.get_or_add_trPr(), "cantSplit")
    return [row.cells for row in added]


def set_cell_margins(cell: Any, margin_mm: float) -> None:
    """Sets the left and right margins of every cell of the table that this one is in."""
    properties = cell._tc.getparent().getparent().tblPr
    margins = element(properties, "tblCellMar")
    properties.find(qn("w:tblLayout")).addnext(margins)
    for side in ("left", "right"):
        element(margins, side, w=str(Mm(margin_mm).twips), type="dxa")


def _define_styles(styles: Any) -> None:
    for name, (size, colour, is_bold, before, after) in _STYLES.items():
        if name not in styles:
            styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH).base_style = styles["Normal"]
        font, spacing = styles[name].font, styles[name].paragraph_format
        font.size, font.italic, font.bold = Pt(size), False, is_bold
        font.color.rgb = RGBColor.from_string(colour[1:])
        spacing.space_before, spacing.space_after = Pt(before), Pt(after)
        spacing.line_spacing = 1
        named = styles[name].element.get_or_add_rPr().get_or_add_rFonts()
        named.attrib.clear()
        for script, family in (("ascii", "Arial"), ("hAnsi", "Arial"), ("eastAsia", "Yu Gothic")):
            named.set(qn(f"w:{script}"), family)
    for name in ("toc 1", "toc 2", SUMMARY, CELL, DENSE_CELL, NOTE):
        styles[name].paragraph_format.line_spacing = Pt(1.4 * _STYLES[name][0])
    styles["Caption"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    styles["toc 2"].paragraph_format.left_indent = Mm(5)
    for name in ("toc 1", "toc 2"):
        stops = styles[name].paragraph_format.tab_stops
        stops.add_tab_stop(Mm(WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    for name in ("Header", "Footer"):
        stops = styles[name].paragraph_format.tab_stops
        stops.clear_all()
        stops.add_tab_stop(Mm(WIDTH_MM), WD_TAB_ALIGNMENT.RIGHT)
    spoken = "ja-JP" if current_language() == "ja" else "en-GB"
    element(styles["Normal"].element.rPr, "lang", val=spoken, eastAsia="ja-JP")


def set_up(file: Any, document: Document) -> None:
    """An A4 page with the report's styles, head and foot. A cover has neither head nor foot."""
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.bottom_margin = Mm(20)
    page.top_margin = Mm(24)
    _define_styles(file.styles)
    if document.cover:
        page.different_first_page_header_footer = True
        head, title = page.header.paragraphs[0], document.title
        head.text = (
            f"{title[:_LONGEST_HEAD]}{'…' * bool(title[_LONGEST_HEAD:])}    {document.subtitle}\t"
        )
        write(head, document.stamp, colour=ALARM, bold=True)
    foot = page.footer.paragraphs[0]
    foot.text = f"{document.footer}\t"
    field(foot, "PAGE", "1")
    foot.add_run(" / ")
    field(foot, "NUMPAGES", "1")
    about = file.core_properties
    about.title, about.author, about.comments = document.title[:255], "", ""
