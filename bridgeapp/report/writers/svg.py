"""Charts and drawings as SVG. Legends and captions are left to the document."""

import io
import threading
import warnings
from collections.abc import Sequence
from typing import Any, assert_never

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Circle, Polygon
from matplotlib.ticker import MaxNLocator

from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.shapes import SectionDrawing, Sketch
from bridgeapp.report.writers import fonts

_STYLES = {"solid": "-", "dashed": "--", "dash-dotted": "-.", "dotted": ":"}
_INK = "#333333"
_ONE_AT_A_TIME = threading.Lock()
"""matplotlib's settings are global."""


def figure_svg(
    item: Chart | SectionDrawing | Sketch, width_in: float, families: Sequence[str]
) -> str:
    settings: Any = {"font.size": 8.5, "svg.fonttype": "none", "text.parse_math": False}
    with _ONE_AT_A_TIME, rc_context(settings), warnings.catch_warnings():
        # The document checks for glyphs itself, and names those that are missing.
        warnings.filterwarnings("ignore", "Glyph")
        with rc_context({"font.family": fonts.for_matplotlib(families)}):
            is_chart = isinstance(item, Chart)
            figure = Figure(figsize=(width_in, 2.8 if is_chart else 2.1), layout="constrained")
            axes = figure.subplots()
            if isinstance(item, Chart):
                _chart(axes, item)
            elif isinstance(item, Sketch):
                _sketch(_as_paper(axes), item)
            elif isinstance(item, SectionDrawing):
                _section(_as_paper(axes), item)
            else:
                assert_never(item)
            svg = io.StringIO()
            figure.savefig(svg, format="svg", metadata={"Date": None})
    return svg.getvalue()


def _as_paper(axes: Axes) -> Axes:
    """The axes without their scales, and with depth running down the page."""
    axes.set_axis_off()
    axes.invert_yaxis()
    return axes


def _chart(axes: Axes, chart: Chart) -> None:
    for line in chart.lines:
        y, band = np.array(line.y), np.array(line.half_band)
        axes.fill_between(line.x, y - band, y + band, color=line.colour, alpha=0.25, lw=0)
        marker = "." if len(y) == 1 and line.readings else None
        axes.plot(line.x, y, color=line.colour, ls=_STYLES[line.dash], lw=1.5, marker=marker)
        for points, shape, fill in ((line.markers, "D", line.colour), (line.bounds, "o", "w")):
            if points:
                axes.plot(*np.transpose(points), shape, color=line.colour, mfc=fill, ms=5)
        if line.tag:
            axes.annotate(line.tag, (line.x[0], y[0]), (5, 3), textcoords="offset points")
    for rule, place in chart.placed_thresholds(14):
        axes.axhline(rule.value, color="#444444", lw=0.8, zorder=1)
        at = axes.get_yaxis_transform()
        axes.text(place, rule.value, rule.label, transform=at, ha="right", va="bottom")
    for rule in chart.events:
        axes.axvline(rule.value, color="#777777", lw=0.8, ls="--", zorder=1)
        at = axes.get_xaxis_transform()
        axes.text(rule.value, 0.98, f" {rule.label}", transform=at, va="top")
    axes.set(xlabel=chart.x_label, ylabel=chart.y_label, xlim=chart.x_range, ylim=chart.y_range)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
    axes.ticklabel_format(useOffset=False)
    axes.grid(color="#e6e6e6", lw=0.5)
    axes.set_axisbelow(True)


def _section(axes: Axes, drawing: SectionDrawing) -> None:
    half_width, height = np.max(drawing.polygon, axis=0)
    axes.add_patch(Polygon(drawing.polygon, fc="#e4e4e0", ec=_INK, lw=0.8))
    for x, depth, radius in drawing.bars:
        axes.add_patch(Circle((x, depth), radius, color=_INK, lw=0))
    marks = drawing.tendons
    beside = (
        max([x for x, y in drawing.polygon if y > height / 3] + [m.x for m in marks]) + height / 6
    )
    step = height * min(0.1, 0.78 / max(len(marks), 1))
    for n, mark in enumerate(marks):
        edge = {
            "ec": _INK,
            "lw": 1.5 if mark.void else 0.6,
            "ls": "-" if mark.colour or mark.void else ":",
        }
        axes.add_patch(Circle((mark.x, mark.depth), drawing.radius, fc=mark.colour or "w", **edge))
        y = height - step * (len(marks) - n - 0.5)
        axes.plot([mark.x, beside], [mark.depth, y], color="#777777", lw=0.3)
        axes.text(beside, y, f" {mark.label}", va="center", size=min(7.5, 125 * step / height))
    right = max(half_width, beside + height * 0.8 * bool(marks))
    axes.update_datalim([(-half_width, 0), (right, height)])
    axes.autoscale_view()
    axes.set_aspect("equal")


def _sketch(axes: Axes, sketch: Sketch) -> None:
    size = np.ptp([point for stroke in sketch.strokes for point in stroke.points], axis=0)
    labelled: list[np.ndarray] = []
    for stroke in sketch.strokes:
        axes.plot(
            *np.transpose(stroke.points),
            color=stroke.colour,
            lw=0.9,
            ls="--" if stroke.dashed else "-",
        )
        at = np.divide(stroke.points[0], size[0] if sketch.to_scale else size) / (
            0.06,
            0.035 if sketch.to_scale else 0.06,
        )
        if stroke.label and all(np.abs(at - other).max() >= 1 for other in labelled):
            labelled.append(at)
            place = {"textcoords": "offset points", "ha": "right", "va": "center", "size": 7}
            axes.annotate(stroke.label, stroke.points[0], (-3, 0), color=stroke.colour, **place)  # type: ignore[arg-type]
    axes.set_aspect("equal" if sketch.to_scale else "auto")
