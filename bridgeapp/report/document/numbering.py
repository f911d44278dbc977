"""The numbers of a report's chapters, sections, figures and tables, the same in every format."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count
from string import ascii_uppercase

from bridgeapp.messages.language import _
from bridgeapp.report.document.blocks import (
    Block,
    Chapter,
    Document,
    Drawings,
    Heading,
    Table,
    text_width,
)
from bridgeapp.report.document.chart import Chart

_LONGEST_TITLE = 90


@dataclass(frozen=True)
class Captioned:
    """A table or a figure with its label, such as “Table 2.1”, and its title."""

    block: Table | Chart | Drawings
    label: str
    title: str


def numbered(document: Document) -> list[Block | Captioned]:
    """The document's blocks, numbered by chapter. Without chapters they stay as they are."""
    if not any(isinstance(block, Chapter) for block in document.blocks):
        return list(document.blocks)
    return _told_apart(list(_with_numbers(document)))


def _with_numbers(document: Document) -> Iterator[Block | Captioned]:
    marks = {"body": map(str, count(1)), "appendix": iter(ascii_uppercase)}
    chapter, subject, counts = "", "", Counter[str]()

    def next_number(series: str) -> str:
        counts[series] += 1
        return f"{chapter}.{counts[series]}"

    for block in document.blocks:
        if isinstance(block, Chapter):
            chapter = next(marks[block.part]) if block.part in marks else ""
            subject, counts = block.text, Counter()
            form = _("Appendix {letter}") if block.part == "appendix" else "{letter}"
            yield replace(block, number=form.format(letter=chapter))
        elif not chapter:
            yield block
        elif isinstance(block, Heading):
            subject = block.text
            yield replace(block, number=next_number("section"))
        elif isinstance(block, Table):
            label = _("Table {number}").format(number=next_number("table"))
            yield Captioned(block, label, block.title or subject)
        elif isinstance(block, Chart | Drawings):
            label = _("Figure {number}").format(number=next_number("figure"))
            yield _figure(block, label, subject)
        else:
            yield block


def _figure(block: Chart | Drawings, label: str, subject: str) -> Captioned:
    """An untitled chart is named by its axis, and a lone drawing by a short caption."""
    title = block.title or (block.y_label if isinstance(block, Chart) else "")
    if isinstance(block, Drawings) and not title:
        first, *others = block.items
        if not others and text_width(first.caption) <= _LONGEST_TITLE and "\n" not in first.caption:
            block, title = Drawings([replace(first, caption="")]), first.caption
    return Captioned(replace(block, title=""), label, title or subject)


def _told_apart(blocks: list[Block | Captioned]) -> list[Block | Captioned]:
    """Tables, or figures, of one section that share a title get (1), (2) and so on after it."""
    sections = count()
    section = next(sections)
    alike: dict[tuple[int, bool, str], list[tuple[int, Captioned]]] = {}
    for n, block in enumerate(blocks):
        if isinstance(block, Heading):
            section = next(sections)
        elif isinstance(block, Captioned):
            key = section, isinstance(block.block, Table), block.title
            alike.setdefault(key, []).append((n, block))
    for group in (group for group in alike.values() if group[1:]):
        for part, (n, own) in enumerate(group, 1):
            blocks[n] = replace(own, title=f"{own.title} ({part})")
    return blocks
