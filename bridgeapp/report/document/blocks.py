"""A report is a list of blocks, which each format writes out. All their text is plain."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

from bridgeapp.messages.language import _
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.shapes import SectionDrawing, Sketch

SHOWN_ROWS, PRINTED_ROWS = 25, 1500
"""Of a list: in the window and the terminal, and on paper."""


@dataclass(frozen=True)
class Heading:
    text: str
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Verdict:
    label: str
    colour: str
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Column:
    title: str
    numeric: bool = False
    stretch: int = 0
    """Its share of the spare width; 0 makes it as wide as its content."""

    @property
    def narrow_title(self) -> str:
        """Over numbers, a long title takes two lines."""
        breaks = [n for n, character in enumerate(self.title) if character in " （"]
        if not (self.numeric and breaks) or text_width(self.title) < 10:
            return self.title
        middle = min(breaks, key=lambda n: abs(n - len(self.title) / 2))
        return f"{self.title[:middle]}\n{self.title[middle:].lstrip()}"


def text_width(text: str) -> int:
    """Of its longest line, in Latin characters."""
    lines = text.splitlines() or [""]
    return max(len(n) + sum(unicodedata.east_asian_width(c) in "WF" for c in n) for n in lines)


def numeric(*titles: str, stretch: int = 0) -> list[Column]:
    return [Column(title, True, stretch) for title in titles]


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    note: str = ""
    is_list: bool = False
    """It may be long. A workbook has it whole; elsewhere it is `shortened`."""

    def shortened(self, most: int) -> "Table":
        """A list's first rows, without the columns that are empty in them."""
        if not self.is_list:
            return self
        rows = self.rows[:most]
        kept = [n for n in range(len(self.columns)) if any(row[n] for row in rows)]
        note = _("The first {shown} of {count:,}. The Excel export has them all.")
        return Table(
            [self.columns[n] for n in kept],
            [[row[n] for n in kept] for row in rows],
            note.format(shown=most, count=len(self.rows)) if self.rows[most:] else self.note,
        )


class Number(str):
    """A cell that a workbook holds as a number, though its column is not numeric."""


@dataclass(frozen=True)
class Drawings:
    """Side by side."""

    items: Sequence[SectionDrawing | Sketch]


@dataclass(frozen=True)
class Picture:
    jpeg: bytes
    size_px: tuple[int, int]
    caption: str


@dataclass(frozen=True)
class Photos:
    items: Sequence[Picture]


@dataclass(frozen=True)
class Signatures:
    roles: Sequence[str]
    prompt: str


Block = Heading | Paragraph | Verdict | Bullets | Table | Chart | Drawings | Photos | Signatures


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    footer: str
    blocks: Sequence[Block]
    inputs: str = ""
    """The bridge file that the report was computed from, which travels inside a PDF."""
