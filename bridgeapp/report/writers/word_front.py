"""The cover, the contents and the summary of a Word file."""

from collections.abc import Sequence
from typing import Any

from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml.ns import qn
from docx.shared import Mm, Pt

from bridgeapp.messages.language import _
from bridgeapp.report.document.blocks import (
    Chapter,
    Cover,
    Document,
    Heading,
    Signatures,
    SummaryPage,
    Verdict,
    text_width,
)
from bridgeapp.report.writers.colours import ALARM, GREY, NAVY, RULE, WASH
from bridgeapp.report.writers.word_styles import (
    CELL,
    NOTE,
    SUMMARY,
    WIDTH_MM,
    element,
    field,
    grid,
    shade,
    write,
)

_QUESTION_MM, _SIGNATURE_MM = 30, 32


def _bookmark(place: int) -> str:
    return f"_Toc{place + 1:06}"


def add_heading(file: Any, heading: Heading, place: int, has_chapters: bool) -> None:
    """Adds a heading with its bookmark. `place` counts from 0, as the contents do."""
    level = 1 if isinstance(heading, Chapter) or not has_chapters else 2
    paragraph = file.add_heading("", level)
    paragraph.paragraph_format.page_break_before = heading.new_page
    element(paragraph._p, "bookmarkStart", id=str(place), name=_bookmark(place))
    paragraph.add_run(heading.numbered_text)
    element(paragraph._p, "bookmarkEnd", id=str(place))


def add_signatures(file: Any, signatures: Signatures) -> None:
    sides = dict.fromkeys(("top", "left", "bottom", "right", "insideH", "insideV"), GREY)
    roles, spaces = grid(file, 2, [_SIGNATURE_MM] * len(signatures.roles), **sides)
    for role, above, below in zip(signatures.roles, roles, spaces, strict=True):
        for cell, text, style in ((above, role, CELL), (below, signatures.prompt, NOTE)):
            paragraph = cell.paragraphs[0]
            paragraph.text, paragraph.style = text, style
            paragraph.alignment = WD_ALIGN_PARAGRAPH.CENTER
        paragraph.paragraph_format.space_before = Mm(14)


def add_verdict(file: Any, verdict: Verdict) -> None:
    ((cell,),) = grid(file, 1, [WIDTH_MM], left=verdict.colour)
    shade(cell, WASH)
    cell.paragraphs[0].paragraph_format.space_before = Pt(6)
    write(cell.paragraphs[0], verdict.label, 12, verdict.colour, bold=True)
    cell.add_paragraph(verdict.text)
    file.add_paragraph("", CELL)


def add_cover(file: Any, document: Document, cover: Cover) -> None:
    job = file.add_paragraph()
    job.paragraph_format.space_before = Mm(22)
    write(job, cover.job, 15, NAVY)
    file.add_paragraph(document.title, "Title")
    file.add_paragraph(document.subtitle, "Subtitle")
    write(file.add_paragraph(), cover.details, 10.5, GREY)
    write(file.add_paragraph(), document.stamp, 13, ALARM, bold=True)
    date = file.add_paragraph()
    date.paragraph_format.space_before = Mm(45)
    write(date, cover.date, 13)
    for role, name in cover.parties:
        party = file.add_paragraph()
        party.paragraph_format.tab_stops.add_tab_stop(Mm(36))
        write(party, f"{role}\t", colour=GREY)
        write(party, name, 13)
    file.add_paragraph()
    add_signatures(file, cover.signatures)


def add_contents(file: Any, headings: Sequence[Heading]) -> None:
    """A table of contents that Word renews. It fills in the page numbers when the file opens."""
    file.add_paragraph(_("Contents"), "TOC Heading").paragraph_format.page_break_before = True
    entries = [file.add_paragraph("", f"toc {2 - isinstance(h, Chapter)}") for h in headings]
    if not entries:
        return
    first = entries[0]._p
    element(element(first, "r"), "fldChar", fldCharType="begin")
    element(element(first, "r"), "instrText").text = r'TOC \o "1-2" \h \z'
    element(element(first, "r"), "fldChar", fldCharType="separate")
    for place, (entry, heading) in enumerate(zip(entries, headings, strict=True)):
        entry.add_run(f"{heading.numbered_text}\t")
        field(entry, rf"PAGEREF {_bookmark(place)} \h", "")
    element(element(entries[-1]._p, "r"), "fldChar", fldCharType="end")
    settings = file.settings.element
    settings.find(qn("w:compat")).addprevious(element(settings, "updateFields", val="true"))


def add_summary(file: Any, summary: SummaryPage) -> None:
    """Below its heading. Its picture is left to the body, since Word does not tell its room."""
    file.add_paragraph(summary.lead, NOTE)
    add_verdict(file, summary.verdict)
    (cards,) = grid(file, 1, [WIDTH_MM / len(summary.figures)] * len(summary.figures))
    for cell, figure in zip(cards, summary.figures, strict=True):
        shade(cell, WASH)
        cell.paragraphs[0].text, cell.paragraphs[0].style = figure.caption, NOTE
        size = 16 if text_width(figure.value) < 12 else 11
        write(cell.add_paragraph(), figure.value, size, figure.colour, bold=True)
        cell.add_paragraph(figure.remark, NOTE)
    file.add_paragraph("", CELL)
    widths = [_QUESTION_MM, WIDTH_MM - _QUESTION_MM]
    rows = grid(file, len(summary.answers), widths, bottom=RULE, insideH=RULE)
    for (asked, said), answer in zip(rows, summary.answers, strict=True):
        asked.paragraphs[0].style = SUMMARY
        write(asked.paragraphs[0], answer.question, colour=NAVY, bold=True)
        for n, line in enumerate(answer.lines):
            paragraph = said.add_paragraph() if n else said.paragraphs[0]
            paragraph.text, paragraph.style = "• " * bool(answer.lines[1:]) + line, SUMMARY
