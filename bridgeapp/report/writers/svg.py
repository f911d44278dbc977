"""Charts and drawings as SVG. Legends and captions are left to the document."""

import io
import threading
import warnings
from collections.abc import Sequence
from functools import cache
from typing import Any

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import Circle, Polygon
from matplotlib.textpath import text_to_path
from matplotlib.ticker import MaxNLocator

from bridgeapp.report.document.blocks import in_two_lines, text_width
from bridgeapp.report.document.chart import Chart
from bridgeapp.report.document.placing import Lettering, place
from bridgeapp.report.document.shapes import CONCRETE, INK, SectionDrawing, Sketch
from bridgeapp.report.writers import fonts

_STYLES = {"solid": "-", "dashed": "--", "dash-dotted": "-.", "dotted": ":"}
_SKETCH_PT = 7.5
_LONGEST_Y_LABEL = 28
"""In Latin characters. A longer one takes two lines."""
_GROUPED_FROM = 3000
"""An axis that reaches so far, and so is not of years, has its thousands separated."""
_ONE_AT_A_TIME = threading.Lock()
"""matplotlib's settings are global."""


def figure_svg(
    item: Chart | SectionDrawing | Sketch, width_in: float, families: Sequence[str]
) -> str:
    settings: Any = {"font.size": 8, "svg.fonttype": "none", "text.parse_math": False}
    with _ONE_AT_A_TIME, rc_context(settings), warnings.catch_warnings():
        # The document checks for glyphs itself, and names those that are missing.
        warnings.filterwarnings("ignore", "Glyph")
        with rc_context({"font.family": fonts.for_matplotlib(families)}):
            if isinstance(item, Sketch):
                figure = _sketch(item, width_in)
            else:
                height_in = 2.1 if isinstance(item, Chart) else 1.7
                figure = Figure(figsize=(width_in, height_in), layout="constrained")
                if isinstance(item, Chart):
                    _chart(figure.subplots(), item)
                else:
                    _section(figure.subplots(), item)
            svg = io.StringIO()
            figure.savefig(svg, format="svg", metadata={"Date": None})
    return svg.getvalue()


def _chart(axes: Axes, chart: Chart) -> None:
    for line, bottom in chart.bars:
        axes.bar(line.x, line.y, 0.75, bottom, color=line.colour, ec="w", lw=0.4)
    for line in () if chart.is_stacked else chart.lines:
        y, band = np.array(line.y), np.array(line.half_band)
        axes.fill_between(line.x, y - band, y + band, color=line.colour, alpha=0.25, lw=0)
        marker = "." if len(y) == 1 and line.readings else None
        axes.plot(line.x, y, color=line.colour, ls=_STYLES[line.dash], lw=1.5, marker=marker)
        for points, shape, fill in ((line.markers, "D", line.colour), (line.bounds, "o", "w")):
            if points:
                axes.plot(*np.transpose(points), shape, color=line.colour, mfc=fill, ms=5)
        if line.tag:
            axes.annotate(line.tag, (line.x[0], y[0]), (5, 3), textcoords="offset points")
    for rule, end in chart.placed_thresholds(11):
        axes.axhline(rule.value, color="#444444", lw=0.8, zorder=1)
        at = axes.get_yaxis_transform()
        axes.text(end, rule.value, rule.label, transform=at, ha="right", va="bottom")
    for rule in chart.events:
        axes.axvline(rule.value, color="#777777", lw=0.8, ls="--", zorder=1)
        at = axes.get_xaxis_transform()
        axes.text(rule.value, 0.98, f" {rule.label}", transform=at, va="top")
    y_label = chart.y_label
    if text_width(y_label) > _LONGEST_Y_LABEL:
        y_label = in_two_lines(y_label)
    axes.set(xlabel=chart.x_label, ylabel=y_label, xlim=chart.x_range, ylim=chart.y_range)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
    axes.ticklabel_format(useOffset=False)
    for axis, (_low, high) in ((axes.xaxis, chart.x_range), (axes.yaxis, chart.y_range)):
        if high >= _GROUPED_FROM:
            axis.set_major_formatter("{x:,.0f}")
    axes.grid(color="#e6e6e6", lw=0.5)
    axes.set_axisbelow(True)
    axes.spines[["top", "right"]].set_visible(False)


def _section(axes: Axes, drawing: SectionDrawing) -> None:
    axes.set_axis_off()
    axes.invert_yaxis()
    half_width, height = np.max(drawing.polygon, axis=0)
    axes.add_patch(Polygon(drawing.polygon, fc=CONCRETE, ec=INK, lw=0.8))
    for x, depth, radius in drawing.bars:
        axes.add_patch(Circle((x, depth), radius, color=INK, lw=0))
    marks = drawing.tendons
    beside = (
        max([x for x, y in drawing.polygon if y > height / 3] + [m.x for m in marks]) + height / 6
    )
    named = [mark for mark in marks if mark.label]
    step = height * min(0.13, 0.78 / max(len(named), 1))
    for mark in marks:
        edge = {
            "ec": INK,
            "lw": 1.5 if mark.void else 0.6,
            "ls": "-" if mark.colour or mark.void else ":",
        }
        axes.add_patch(Circle((mark.x, mark.depth), drawing.radius, fc=mark.colour or "w", **edge))
    for n, mark in enumerate(named):
        y = height - step * (len(named) - n - 0.5)
        axes.plot([mark.x, beside], [mark.depth, y], color="#777777", lw=0.3)
        axes.text(beside, y, f" {mark.label}", va="center", size=min(7.5, 110 * step / height))
    right = max(half_width, beside + height * 0.8 * bool(marks))
    axes.update_datalim([(-half_width, 0), (right, height)])
    axes.autoscale_view()
    axes.set_aspect("equal")


def _sketch(sketch: Sketch, width_in: float) -> Figure:
    """Its units are points."""
    font = FontProperties(size=_SKETCH_PT)
    lettering = Lettering(
        1.35 * _SKETCH_PT,
        cache(lambda text: text_to_path.get_text_width_height_descent(text, font, False)[0]),
    )
    placed, height = place(sketch, (72 * width_in, 72 * sketch.height_in), lettering)
    figure = Figure(figsize=(width_in, height / 72))
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, 72 * width_in), ylim=(height, 0))
    axes.set_axis_off()
    for stroke in placed.strokes:
        look = {
            "ec": stroke.colour,
            "lw": 0.8 * stroke.weight,
            "ls": "--" if stroke.dashed else "-",
        }
        is_closed = bool(stroke.fill) or stroke.points[0] == stroke.points[-1]
        axes.add_artist(Polygon(stroke.points, closed=is_closed, fc=stroke.fill or "none", **look))
    for dot in placed.dots:
        axes.add_artist(Circle(dot.at, dot.radius, fc=dot.fill, ec=INK, lw=0.5))
    for note in placed.notes:
        weight = "bold" if note.bold else "normal"
        axes.text(
            *note.at,
            note.text,
            color=note.colour,
            size=_SKETCH_PT,
            weight=weight,
            ha="center",
            va="center",
        )
    return figure
