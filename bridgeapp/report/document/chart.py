"""A chart as a description, which the window and each format of report draw."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from bridgeapp.messages.language import _

Dash = Literal["solid", "dashed", "dash-dotted", "dotted"]


@dataclass(frozen=True)
class Line:
    name: str
    colour: str
    dash: Dash
    x: Sequence[float]
    y: Sequence[float]
    half_band: Sequence[float]
    markers: Sequence[tuple[float, float]]
    bounds: Sequence[tuple[float, float]]
    """Points whose value is only a bound."""
    readings: dict[int, str]
    """What to show under the cursor, by year. A lone point has none, and is only its marker."""
    tag: str = ""
    """Written beside its first point."""


@dataclass(frozen=True)
class Rule:
    value: float
    label: str


@dataclass(frozen=True)
class Chart:
    x_label: str
    y_label: str
    lines: Sequence[Line]
    thresholds: Sequence[Rule]
    """Horizontal."""
    events: Sequence[Rule]
    """Vertical."""
    caption: str
    x_unit: str = ""
    """Where x is not a year."""
    title: str = ""
    is_stacked: bool = False
    """The lines, which then share their x, are drawn as stacked bars."""

    @property
    def bars(self) -> list[tuple[Line, list[float]]]:
        """Each series of a stacked chart, with the heights at which its bars begin."""
        lines = self.lines if self.is_stacked else ()
        return [
            (line, [sum(below.y[i] for below in lines[:n]) for i in range(len(line.x))])
            for n, line in enumerate(lines)
        ]

    @property
    def x_range(self) -> tuple[float, float]:
        low, high = min(min(n.x) for n in self.lines), max(max(n.x) for n in self.lines)
        margin = max((0.015 if self.lines[0].readings else 0.06) * (high - low), 0.6)
        return low - margin, high + margin

    @property
    def y_range(self) -> tuple[float, float]:
        values = [y for line in self.lines for y in line.y] + [
            rule.value for rule in self.thresholds
        ]
        tops = [y + band for n in self.lines for y, band in zip(n.y, n.half_band, strict=True)]
        tops += [y for line in self.lines for _x, y in (*line.markers, *line.bounds)]
        tops += [y + b for line, bottom in self.bars for y, b in zip(line.y, bottom, strict=True)]
        low, high = min(0.0, *values), max(*values, *tops, 1e-3)
        return low - 0.05 * (high - low) * (not self.is_stacked), high + 0.12 * (high - low)

    def placed_thresholds(self, height_in_labels: float) -> Iterator[tuple[Rule, float]]:
        """Each with where its label ends, as a share of the width: aside, if another is near."""
        (low, high), place, above = self.y_range, 1.0, math.inf
        for rule in sorted(self.thresholds, key=lambda rule: -rule.value):
            is_near = (above - rule.value) * height_in_labels < high - low
            place, above = place - 0.28 if is_near else 0.995, rule.value
            yield rule, place


class Marks(NamedTuple):
    name: str
    colour: str
    are_bounds: bool
    points: Sequence[tuple[float, float]]


def chart_marks(chart: Chart) -> list[Marks]:
    found = []
    for line in chart.lines:
        if line.markers and len(line.x) > 1:
            found.append(Marks(f"◆ {line.name}", line.colour, False, line.markers))
        if line.bounds:
            # On a lone point, the caption says what the ring means.
            name = _("○ {name}: only a bound") if line.readings else "○ {name}"
            name = name.format(name=line.name)
            found.append(Marks(name, line.colour, True, line.bounds))
    return found


def chart_rows(chart: Chart) -> list[list[str | float | None]]:
    """A column for each line, then for each kind of mark. At a step, the value after it stands."""
    values, marks = [dict(zip(n.x, n.y, strict=True)) for n in chart.lines], chart_marks(chart)
    names = (*(line.name for line in chart.lines), *(mark.name for mark in marks))
    rows: dict[tuple[int, float], list[str | float | None]] = {
        (0, x): [x, *(own.get(x) for own in values), *[None] * len(marks)]
        for x in sorted(set[float]().union(*values))
    }
    for column, mark in enumerate(marks, 1 + len(values)):
        # Further marks at one place take rows of their own, at the end.
        seen = Counter[float]()
        for x, y in mark.points:
            rows.setdefault((seen[x], x), [x, *[None] * len(names)])[column] = y
            seen[x] += 1
    return [[chart.x_label, *names], *rows.values()]
