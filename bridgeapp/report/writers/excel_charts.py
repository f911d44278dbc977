"""A chart as Excel's own, drawn from values that are written on its sheet."""

import math
from collections.abc import Callable
from typing import Any

from bridgeapp.report.document.chart import Chart, chart_marks, chart_rows

_DASHES = {"solid": "solid", "dashed": "dash", "dash-dotted": "dash_dot", "dotted": "round_dot"}
_RULE = {"color": "#444444", "width": 0.75}
_WIDTH_PX = 740


class ExcelChart:
    """One chart, whose values take the columns from `left` up to `free_column`."""

    def __init__(
        self, book: Any, sheet: Any, cell_format: Callable[..., Any], chart: Chart, left: int
    ) -> None:
        self._book, self._sheet, self._format = book, sheet, cell_format
        self._chart, self._left = chart, left
        self._titles, *self._rows = chart_rows(chart)
        self.free_column = left + len(self._titles)

    def insert(self, row: int, height_px: int) -> None:
        """Writes the values, and puts the chart at the left of this row."""
        self._write_values()
        drawn = self._bars() if self._chart.is_stacked else self._lines()
        drawn.set_y_axis(
            {"name": self._chart.y_label, "crossing": "min", "major_gridlines": {"visible": False}}
        )
        drawn.set_legend({"position": "bottom"})
        drawn.set_title({"none": True})
        drawn.set_size({"width": _WIDTH_PX, "height": height_px})
        self._sheet.insert_chart(row, 0, drawn)

    def _write_title(self, column: int, title: object) -> None:
        self._sheet.write_string(0, column, title, self._format(bold=True, bottom=1))

    def _write_values(self) -> None:
        """A column for each line and each kind of mark. A value that is a bound has a ring."""
        bounds = {
            (n, *point)
            for n, line in enumerate(self._chart.lines, 1)
            for point in line.bounds
            if line.readings
        }
        ringed = self._format(num_format='General" ○"')
        for n, title in enumerate(self._titles):
            self._write_title(self._left + n, title)
            for r, row in enumerate(self._rows, 1):
                if row[n] is not None:
                    form = ringed if (n, row[0], row[n]) in bounds else None
                    self._sheet.write_number(r, self._left + n, row[n], form)

    def _cells(self, x_column: int, y_column: int, count: int) -> dict[str, Any]:
        """Where a series has its name, and so many values of x and of y."""
        name = self._sheet.get_name()
        x, y = ([name, 1, column, count, column] for column in (x_column, y_column))
        return {"name": [name, 0, y_column], "categories": x, "values": y}

    def _series(self, column: int) -> dict[str, Any]:
        """The cells of a series that shares the chart's own x."""
        return self._cells(self._left, column, len(self._rows))

    def _bars(self) -> Any:
        """Stacked bars, with each threshold as a line."""
        chart = self._chart
        drawn = self._book.add_chart({"type": "column", "subtype": "stacked"})
        for n, line in enumerate(chart.lines, self._left + 1):
            drawn.add_series(self._series(n) | {"fill": {"color": line.colour}, "gap": 35})
        if chart.thresholds:
            rules = self._book.add_chart({"type": "line"})
            for rule in chart.thresholds:
                self._write_title(self.free_column, rule.label)
                self._sheet.write_column(1, self.free_column, [rule.value] * len(self._rows))
                rules.add_series(self._series(self.free_column) | {"line": _RULE})
                self.free_column += 1
            drawn.combine(rules)
        drawn.set_x_axis({"name": chart.x_label, "num_format": "0"})
        return drawn

    def _lines(self) -> Any:
        """Lines with their marks, and each threshold as a line from end to end."""
        chart = self._chart
        drawn = self._book.add_chart({"type": "scatter"})
        for n, line in enumerate(chart.lines, self._left + 1):
            marker: dict[str, Any] = {
                "type": "none" if len(line.x) > 1 else "diamond",
                "fill": {"color": line.colour},
            }
            look = {"color": line.colour, "dash_type": _DASHES[line.dash], "width": 1.75}
            drawn.add_series(self._series(n) | {"line": look, "marker": marker})
        for n, marks in enumerate(chart_marks(chart), self._left + 1 + len(chart.lines)):
            marker = {
                "type": "circle" if marks.are_bounds else "diamond",
                "size": 8,
                "fill": {"color": "white" if marks.are_bounds else marks.colour},
                "border": {"color": marks.colour},
            }
            drawn.add_series(self._series(n) | {"marker": marker})
        for rule in chart.thresholds:
            x, y = self.free_column, self.free_column + 1
            self._write_title(y, rule.label)
            self._sheet.write_column(1, x, chart.x_range)
            self._sheet.write_column(1, y, [rule.value] * 2)
            drawn.add_series(self._cells(x, y, 2) | {"line": _RULE, "marker": {"type": "none"}})
            self.free_column += 2
        ends = {"min": math.floor(chart.x_range[0]), "max": math.ceil(chart.x_range[1])}
        drawn.set_x_axis({"name": chart.x_label, "label_position": "low", "num_format": "0"} | ends)
        return drawn
