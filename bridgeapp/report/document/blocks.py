"""A report is a list of blocks, which each format writes out. All their text is plain."""

import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal, Self

from bridgeapp.messages.language import _
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.shapes import INK, SectionDrawing, Sketch

SHOWN_ROWS, PRINTED_ROWS = 25, 1500
"""Of a list: in the window and the terminal, and on paper."""


@dataclass(frozen=True)
class Heading:
    """The heading of a section."""

    text: str
    new_page: bool = False
    number: str = ""
    """Given by `numbering.numbered`."""

    @property
    def numbered_text(self) -> str:
        return f"{self.number}  {self.text}".strip()


@dataclass(frozen=True)
class Chapter(Heading):
    """The heading over several sections of a report."""

    part: Literal["body", "unnumbered", "appendix"] = "body"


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
        is_long = self.numeric and text_width(self.title) >= 10
        return in_two_lines(self.title) if is_long else self.title


def in_two_lines(text: str) -> str:
    """Broken at the space or bracket nearest its middle, unless it has a break already."""
    breaks = [n for n, character in enumerate(text) if character in " （"]
    if not breaks or "\n" in text:
        return text
    middle = min(breaks, key=lambda n: abs(n - len(text) / 2))
    return f"{text[:middle]}\n{text[middle:].lstrip()}"


def text_width(text: str) -> int:
    """The width of a text's longest line, in Latin characters."""
    lines = text.splitlines() or [""]
    return max(len(n) + sum(unicodedata.east_asian_width(c) in "WF" for c in n) for n in lines)


def numeric(*titles: str, stretch: int = 0) -> list[Column]:
    return [Column(title, True, stretch) for title in titles]


@dataclass(frozen=True)
class NumberFormat:
    """How a number is shown."""

    spec: str
    """As `format` takes it, ending in d, f, g or %. Empty shows all the digits."""
    before: str = ""
    after: str = ""


class Number(str):
    """A table's cell that is a number: its printed text, which carries the unrounded value.

    Pages and screens print it as any other text. A workbook stores `value`, shown by `form`.
    """

    value: float
    form: NumberFormat

    def __new__(cls, text: str, value: float, form: NumberFormat) -> Self:
        cell = super().__new__(cls, text)
        cell.value, cell.form = value, form
        return cell

    def __reduce__(self) -> tuple[type[Self], tuple[str, float, NumberFormat]]:
        return type(self), (str(self), self.value, self.form)


class Compound(str):
    """A table's cell that prints several numbers, such as β ± its error.

    A workbook has `main` in its place, and each number `beside` it in a column of that title.
    """

    main: str
    beside: Mapping[str, Number]

    def __new__(cls, text: str, main: str, beside: Mapping[str, Number]) -> Self:
        cell = super().__new__(cls, text)
        cell.main, cell.beside = main, beside
        return cell

    def __reduce__(self) -> tuple[type[Self], tuple[str, str, Mapping[str, Number]]]:
        return type(self), (str(self), self.main, self.beside)


def rounded(value: float, spec: str, before: str = "", after: str = "") -> Number:
    """The cell of a computed number, printed as `format` does by `spec`."""
    return Number(f"{before}{value:{spec}}{after}", value, NumberFormat(spec, before, after))


def entered(value: float | None, after: str = "") -> str:
    """The cell of a number as it was entered, with all its digits. Empty if there is none."""
    if value is None:
        return ""
    return Number(str(value).removesuffix(".0") + after, value, NumberFormat("", after=after))


@dataclass(frozen=True)
class Table:
    columns: Sequence[Column]
    rows: Sequence[Sequence[str]]
    """Each cell is a `Number`, a `Compound` or plain text, which stays text in a workbook."""
    note: str = ""
    is_list: bool = False
    """It may be long. A workbook has it whole; elsewhere it is `shortened`."""
    title: str = ""
    """In a report. Without one it takes that of its section."""
    is_halved: bool = False
    """It is so narrow that a PDF sets its two halves side by side."""

    def shortened(self, most: int) -> "Table":
        """A list's first rows, without the columns that are empty in them."""
        if not self.is_list:
            return self
        note = _("The first {shown} of {count:,}. The Excel export has them all.")
        note = note.format(shown=most, count=len(self.rows)) if self.rows[most:] else self.note
        return replace(
            self, rows=self.rows[:most], note=note, is_list=False
        ).without_empty_columns()

    def without_empty_columns(self) -> "Table":
        kept = [n for n in range(len(self.columns)) if any(row[n] for row in self.rows)]
        rows = [[row[n] for n in kept] for row in self.rows]
        return replace(self, columns=[self.columns[n] for n in kept], rows=rows)


@dataclass(frozen=True)
class Drawings:
    """Drawings that stand side by side."""

    items: Sequence[SectionDrawing | Sketch]
    title: str = ""
    """In a report. Without one it takes that of its section."""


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
class Cover:
    """What a cover has besides the document's title and subtitle. Any text may be empty."""

    job: str
    details: str
    """A line under the title, such as the bridge's route and place."""
    date: str
    parties: Sequence[tuple[str, str]]
    """Each with its role, such as the client."""
    signatures: Signatures


@dataclass(frozen=True)
class SummaryFigure:
    """One of the few large figures of a summary."""

    caption: str
    value: str
    remark: str = ""
    colour: str = INK


@dataclass(frozen=True)
class Answer:
    """A question that a summary answers, in a few lines."""

    question: str
    lines: Sequence[str]


@dataclass(frozen=True)
class SummaryPage:
    """The page of a report that can be read alone."""

    title: str
    lead: str
    verdict: Verdict
    figures: Sequence[SummaryFigure]
    answers: Sequence[Answer]
    picture: Chart | Drawings | Photos | None = None
    """Shown if the page has room. The report's body must have it too."""


@dataclass(frozen=True)
class Document:
    """A whole report.

    With a cover it also gets contents, and its sections, figures and tables get numbers.
    """

    title: str
    subtitle: str
    footer: str
    blocks: Sequence[Block]
    inputs: str = ""
    """The bridge file that the report was computed from, which travels inside a PDF."""
    cover: Cover | None = None
    summary: SummaryPage | None = None
    stamp: str = ""
    """A warning for the cover and the head of every page, such as that β is provisional."""
