"""Drawings as descriptions, which the window and the reports each paint."""

from collections.abc import Sequence
from dataclasses import dataclass

Point = tuple[float, float]
"""Along, and down the page."""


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
    points: Sequence[Point]
    colour: str
    dashed: bool = False
    label: str = ""
    """Stands before its first point."""


@dataclass(frozen=True)
class Sketch:
    strokes: Sequence[Stroke]
    to_scale: bool
    caption: str
