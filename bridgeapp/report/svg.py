"""A chart as SVG. The legend, which holds users' text, is left to the document."""

import io

import numpy as np
from matplotlib import rc_context
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from bridgeapp.report.charts import Chart

_STYLES = {"solid": "-", "dashed": "--", "dash-dotted": "-.", "dotted": ":"}


def chart_svg(chart: Chart) -> str:
    with rc_context({"font.size": 8.5, "svg.fonttype": "none", "text.parse_math": False}):
        figure = Figure(figsize=(6.9, 3.0), layout="constrained")
        axes = figure.subplots()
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
        for rule in chart.levels:
            axes.axhline(rule.value, color="#444444", lw=0.8, zorder=1)
            at = axes.get_yaxis_transform()
            axes.text(0.995, rule.value, rule.label, transform=at, ha="right", va="bottom")
        for rule in chart.events:
            axes.axvline(rule.value, color="#777777", lw=0.8, ls="--", zorder=1)
            at = axes.get_xaxis_transform()
            axes.text(rule.value, 0.98, f" {rule.label}", transform=at, va="top")
        axes.set(xlabel=chart.x_label, ylabel=chart.y_label, xlim=chart.x_range, ylim=chart.y_range)
        axes.xaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1, steps=[1, 2, 5, 10]))
        axes.ticklabel_format(useOffset=False)
        axes.grid(color="#e6e6e6", lw=0.5)
        axes.set_axisbelow(True)
        svg = io.StringIO()
        figure.savefig(svg, format="svg", metadata={"Date": None})
    return svg.getvalue()
