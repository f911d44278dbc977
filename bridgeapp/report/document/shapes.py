"""Drawings as descriptions, which the window and the reports each paint."""

from collections.abc import Sequence
from dataclasses import dataclass

Point = tuple[float, float]
"""Along, and down the page."""

INK, FAINT, CONCRETE = "#333333", "#999999", "#e2e5e9"


@dataclass(frozen=True)
class TendonMark:
    x: float
    depth: float
    label: str
    colour: str | None
    """None when its level is unknown."""
    void: bool


@dataclass(frozen=True)
class SectionDrawing:
    polygon: Sequence[tuple[float, float]]
    """(across, depth)."""
    radius: float
    tendons: Sequence[TendonMark]
    bars: Sequence[tuple[float, float, float]]
    """(across, depth, radius)."""
    caption: str


@dataclass(frozen=True)
class Stroke:
    """A line through its points, or with `fill` an area."""

    points: Sequence[Point]
    colour: str
    dashed: bool = False
    label: str = ""
    """Stands before its first point."""
    fill: str | None = None
    weight: float = 1.0
    """Its width, as a multiple of an ordinary line's."""


@dataclass(frozen=True)
class Dot:
    """A round mark that keeps its size at any scale."""

    at: Point
    fill: str
    radius: float = 0.3
    """In lines of text."""


@dataclass(frozen=True)
class Note:
    """A few words. One that would overlap an earlier note is left out."""

    at: Point
    text: str
    colour: str = INK
    side: Point = (0, 0)
    """Where it stands from its point: (-1, 0) is to the left, (0, -1) above, (0, 0) centred."""
    bold: bool = False


@dataclass(frozen=True)
class Dimension:
    """A dimension line between two points, with its extension lines and its figure."""

    start: Point
    end: Point
    text: str
    row: float
    """How many rows it stands off: below if it runs left to right, left if it runs downward.
    A negative number puts it on the other side."""


@dataclass(frozen=True)
class Sketch:
    """A line drawing, in any units. `placing.place` fits it to a page or a widget."""

    strokes: Sequence[Stroke]
    to_scale: bool
    caption: str
    dots: Sequence[Dot] = ()
    notes: Sequence[Note] = ()
    dimensions: Sequence[Dimension] = ()
    height_in: float = 2.1
    """The most that it may take in a report."""
