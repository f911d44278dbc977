"""Blocks on one sheet of a workbook, with numbers as numbers and no text hidden."""

import io
import math
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, assert_never

from PIL import Image

from bridgeapp.analysis.parallel import Tick
from bridgeapp.messages.language import _
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Column,
    Compound,
    Drawings,
    Heading,
    Number,
    Paragraph,
    Photos,
    Signatures,
    Table,
    Verdict,
    numeric,
    text_width,
)
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.numbering import Captioned
from bridgeapp.report.writers.colours import GREY, NAVY, WASH
from bridgeapp.report.writers.excel_charts import ExcelChart
from bridgeapp.report.writers.pdf import figure_bytes

_WIDEST, _TEXT_WIDTH, _LINE_PT, _ROW_PX = 60, 110, 15, 20
_MOST_FROZEN_ROWS = 5
_UPRIGHT_WIDTH = 150
"""In characters. A wider sheet is printed on its side."""
_ROW_LINES = 16
"""Excel hides what does not fit into a row, which is at most 409 pt high."""


def _number_format(cell: Number) -> str:
    """Excel's code for a cell's format, such as `"≥ "0.00` or `#,##0.0`."""
    spec = cell.form.spec
    # How many digits a general format gives, and whether with an exponent, depends on the value.
    sample = format(cell.value, spec) if spec else str(cell.value).removesuffix(".0")
    mantissa, exponent, _power = sample.removesuffix("%").partition("e")
    _whole, point, decimals = mantissa.partition(".")
    digits = ("#,##0" if "," in spec else "0") + point + "0" * len(decimals)
    digits += "E+00" * bool(exponent) + "%" * spec.endswith("%")
    before, after = (f'"{words}"' if words else "" for words in (cell.form.before, cell.form.after))
    plus = "+" * spec.startswith("+")
    code = f"{before}{plus}{digits}{after}"
    # Left to itself, Excel would put a minus sign in front of all else.
    return f"{code};{before}-{digits}{after}" if before or plus else code


def _one_number_a_cell(table: Table) -> Table:
    """The table with a column for each further number of its compound cells."""
    columns, rows = list[Column](), [list[str]() for _row in table.rows]
    for n, column in enumerate(table.columns):
        cells = [row[n] for row in table.rows]
        titles = dict.fromkeys(t for c in cells if isinstance(c, Compound) for t in c.beside)
        columns += [column, *numeric(*titles)]
        for row, cell in zip(rows, cells, strict=True):
            main, beside = (cell.main, cell.beside) if isinstance(cell, Compound) else (cell, {})
            row += [main, *(beside.get(title, "") for title in titles)]
    return replace(table, columns=columns, rows=rows)


def _alignments(columns: Sequence[Column]) -> list[dict[str, Any]]:
    """Text after a column of numbers is set in, so that the two do not touch."""
    return [
        {"align": "right" if column.numeric else "left"}
        | ({"indent": 1} if n and columns[n - 1].numeric and not column.numeric else {})
        for n, column in enumerate(columns)
    ]


def _lines(text: str, width: float) -> int:
    """The number of lines that the text takes in a column this wide, with room for wrapping."""
    lengths = map(text_width, text.split("\n"))
    return sum(math.ceil(1.2 * length / width) if length > width else 1 for length in lengths)


def _pieces(text: str, width: float) -> Iterator[tuple[str, int]]:
    """The text in pieces that each fit a row, with their number of lines at this width."""
    most = int(_ROW_LINES * width / (1 if text.isascii() else 2))
    held, lines = list[str](), 0
    for line in text.split("\n"):
        for part in textwrap.wrap(line, most, expand_tabs=False) if line[most:] else [line]:
            needed = math.ceil(text_width(part) / width) or 1
            if held and (lines + needed > _ROW_LINES or line[most:]):
                yield "\n".join(held), lines
                held, lines = [], 0
            held.append(part)
            lines += needed
    yield "\n".join(held), lines


def _with_caption_above(block: Block | Captioned) -> list[Block]:
    if isinstance(block, Captioned):
        return [Heading(block.title, number=block.label), block.block]
    return [block]


class ExcelSheet:
    """A worksheet that is filled from the top down."""

    def __init__(
        self, book: Any, formats: dict[str, Any], name: str, blocks: Sequence[Block | Captioned]
    ) -> None:
        self._book, self._formats, self._row = book, formats, 0
        self._sheet = book.add_worksheet(name)
        plain = (part for block in blocks for part in _with_caption_above(block))
        self._blocks = [_one_number_a_cell(b) if isinstance(b, Table) else b for b in plain]
        tables = [block for block in self._blocks if isinstance(block, Table)]
        self._lone_table = tables[0] if len(tables) == 1 else None
        self._widths = [13] * max([8, *(len(table.columns) for table in tables)])
        for table in tables:
            for n, cells in enumerate(zip(*table.rows[:2000], strict=True)):
                self._widths[n] = max(
                    self._widths[n], min(max(map(text_width, cells)) + 2, _WIDEST)
                )
        for n, width in enumerate(self._widths):
            self._sheet.set_column(n, n, width)
        self._free_column = len(self._widths) + 1
        self._sheet.set_paper(9)
        if sum(self._widths) > _UPRIGHT_WIDTH:
            self._sheet.set_landscape()
        self._sheet.fit_to_pages(1, 0)
        self._sheet.set_header("&L&A")
        self._sheet.set_footer("&R&P / &N")

    def _format(self, **look: Any) -> Any:
        if (key := repr(look)) not in self._formats:
            self._formats[key] = self._book.add_format({"valign": "top", **look})
        return self._formats[key]

    def text(self, text: str, **look: Any) -> None:
        """Across as many columns as make a line, and down as many rows as it needs."""
        sums = [sum(self._widths[: n + 1]) for n in range(len(self._widths))]
        last = max(sum(total <= _TEXT_WIDTH for total in sums) - 1, 1)
        form, scale = self._format(text_wrap=True, **look), look.get("font_size", 11) / 11
        for piece, lines in _pieces(text, sums[last] / (1.1 * scale)):
            self._sheet.merge_range(self._row, 0, self._row, last, "", form)
            self._sheet.write_string(self._row, 0, piece, form)
            self._sheet.set_row(self._row, (_LINE_PT * lines + 2) * scale)
            self._row += 1

    def _titles(self, columns: Sequence[Column]) -> None:
        self._fit_height([column.title for column in columns])
        for n, (column, place) in enumerate(zip(columns, _alignments(columns), strict=True)):
            form = self._format(bold=True, bottom=1, text_wrap=True, bg_color=WASH, **place)
            self._sheet.write_string(self._row, n, column.title, form)
        self._row += 1

    def _fit_height(self, row: Sequence[str]) -> None:
        """Not every spreadsheet program makes a row as high as its wrapped text by itself."""
        lines = max(map(_lines, row, self._widths), default=1)
        if lines > 1:
            self._sheet.set_row(self._row, min(_LINE_PT * lines + 2, 409))

    def _table(self, table: Table) -> None:
        if table is self._lone_table and (top := self._row) <= _MOST_FROZEN_ROWS:
            self._sheet.repeat_rows(top)
            if table.is_list:
                self._sheet.freeze_panes(top + 1, 0)
                self._sheet.autofilter(top, 0, top + len(table.rows), len(table.columns) - 1)
        self._titles(table.columns)
        places = _alignments(table.columns)
        for row in table.rows:
            self._fit_height(row)
            for n, (cell, place) in enumerate(zip(row, places, strict=True)):
                if isinstance(cell, Number) and math.isfinite(cell.value):
                    form = self._format(num_format=_number_format(cell), **place)
                    self._sheet.write_number(self._row, n, cell.value, form)
                elif cell:
                    self._sheet.write_string(
                        self._row, n, cell, self._format(text_wrap=True, **place)
                    )
            self._row += 1
        if table.note:
            self.text(table.note, font_color=GREY)
        self._row += 1

    def _chart(self, chart: Chart) -> None:
        """A chart, whose values go beside the sheet's other content, outside what is printed."""
        drawn = ExcelChart(self._book, self._sheet, self._format, chart, self._free_column)
        drawn.insert(self._row, height_px=18 * _ROW_PX)
        self._row += 19
        self._free_column = drawn.free_column + 1
        self.text(chart.caption, font_color=GREY)
        self._row += 1

    def _picture(self, content: bytes, width_px: int) -> None:
        with Image.open(io.BytesIO(content)) as image:
            scale = min(width_px / image.width, 400 / image.height)
            size = scale * image.info.get("dpi", (96,))[0] / 96
            placed = {"image_data": io.BytesIO(content), "x_scale": size, "y_scale": size}
            self._sheet.insert_image(self._row, 0, "picture", placed)
            self._row += math.ceil(scale * image.height / _ROW_PX)

    def list_contents(self, sheets: Mapping[str, Sequence[Block | Captioned]]) -> None:
        """A link to each further sheet, under its number."""
        self._row += 1
        self.text(_("Contents"), bold=True, font_color=NAVY, font_size=14)
        for name, blocks in list(sheets.items())[1:]:
            for heading in (b for b in blocks[:2] if isinstance(b, Heading)):
                is_chapter = isinstance(heading, Chapter)
                look = self._format(font_color=NAVY, bold=is_chapter, indent=int(not is_chapter))
                self._sheet.write_url(
                    self._row, 0, f"internal:'{name}'!A1", look, heading.numbered_text
                )
                self._row += 1
        self._sheet.print_area(0, 0, self._row, len(self._widths) - 1)

    def fill(self, tick: Tick) -> None:
        for block in self._blocks:
            tick()
            if isinstance(block, Heading):
                size = 14 if isinstance(block, Chapter) else 11
                self.text(block.numbered_text, bold=True, font_color=NAVY, font_size=size)
            elif isinstance(block, Paragraph):
                self.text(block.text)
            elif isinstance(block, Bullets):
                for item in block.items:
                    self.text(f"• {item}")
            elif isinstance(block, Verdict):
                self.text(block.label, bold=True, font_color=block.colour)
                self.text(block.text, bold=True)
            elif isinstance(block, Table):
                self._table(block)
            elif isinstance(block, Chart):
                self._chart(block)
            elif isinstance(block, Drawings):
                self._picture(figure_bytes(block), 740)
            elif isinstance(block, Photos):
                for picture in block.items:
                    self._picture(picture.jpeg, 520)
                    self.text(picture.caption)
            elif isinstance(block, Signatures):
                for role in block.roles:
                    self.text(f"{role} ({block.prompt})\n", bottom=1)
            else:
                assert_never(block)
        self._sheet.print_area(0, 0, max(self._row - 1, 0), len(self._widths) - 1)
