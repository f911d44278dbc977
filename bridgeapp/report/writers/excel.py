"""A document for Excel: a title page, the summary, and a sheet for each section."""

import io
import re
from typing import Any

import xlsxwriter

from bridgeapp.analysis.parallel import Tick
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.report.document.blocks import (
    Block,
    Bullets,
    Chapter,
    Document,
    Heading,
    Paragraph,
    SummaryPage,
)
from bridgeapp.report.document.numbering import Captioned, numbered
from bridgeapp.report.writers.colours import ALARM, GREY, NAVY
from bridgeapp.report.writers.excel_sheet import ExcelSheet
from bridgeapp.report.writers.fitting import fitted


def _front(document: Document) -> list[Block]:
    """The cover's texts under the title."""
    cover = document.cover
    if cover is None:
        return []
    parties = [f"{role}: {name}" for role, name in cover.parties]
    texts = filter(None, [cover.job, cover.details, cover.date, *parties])
    return [*map(Paragraph, texts), cover.signatures]


def _summary(summary: SummaryPage) -> list[Block]:
    blocks: list[Block] = [Chapter(summary.title), Paragraph(summary.lead), summary.verdict]
    figures = (f"{f.caption}: {f.value}  {f.remark}".strip() for f in summary.figures)
    blocks.append(Bullets(list(figures)))
    for answer in summary.answers:
        blocks += Heading(answer.question), Bullets(answer.lines)
    return blocks


def _sheets(document: Document) -> dict[str, list[Block | Captioned]]:
    """A sheet for each section. A chapter's heading goes with its first section."""
    own: list[Block | Captioned] = [*_front(document)]
    sheets = {_("Title page") if document.cover else _("Summary"): own}
    if document.summary:
        sheets[_("Summary")] = [*_summary(document.summary)]
    blocks, waiting = numbered(document), list[Block | Captioned]()
    for block, following in zip(blocks, [*blocks[1:], None], strict=False):
        if isinstance(block, Chapter) and type(following) is Heading:
            waiting = [block]
        elif isinstance(block, Heading):
            name = re.sub(r"[][:*?/\\'\s]+", " ", block.text)[:27].strip()
            names = (name, *(f"{name} {k}" for k in range(2, len(sheets) + 2)))
            name = next(k for k in names if k.casefold() not in map(str.casefold, sheets))
            is_told = name == block.numbered_text and not isinstance(block, Chapter)
            own = sheets[name] = [*waiting, *[block] * (not is_told)]
            waiting = []
        else:
            own.append(block)
    return sheets


def excel_bytes(document: Document, tick: Tick) -> tuple[bytes, list[Message]]:
    content, formats = io.BytesIO(), dict[str, Any]()
    document = fitted(document)
    sheets = _sheets(document)
    with xlsxwriter.Workbook(content, {"in_memory": True}) as book:
        for n, (name, blocks) in enumerate(sheets.items()):
            sheet = ExcelSheet(book, formats, name, blocks)
            if n == 0:
                sheet.text(document.title, bold=True, font_size=16, font_color=NAVY)
                sheet.text(f"{document.subtitle}\n{document.footer}", font_color=GREY)
            if document.stamp:
                sheet.text(document.stamp, bold=True, font_color=ALARM)
            sheet.fill(tick)
            if n == 0 and document.cover:
                sheet.list_contents(sheets)
    return content.getvalue(), []
