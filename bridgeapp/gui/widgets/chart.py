"""Draws a chart description, with its values under the cursor in the legend."""

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, QSize, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QFrame, QGridLayout, QLabel

from bridgeapp.gui.theme import HEADING, MARGIN, SMALL, TIGHT, area_colour, colours, legible
from bridgeapp.gui.widgets.basic import Label, column, empty, note, row
from bridgeapp.gui.widgets.chart_export import ChartExport
from bridgeapp.messages.language import _
from bridgeapp.report.document.chart import Chart, Line

_DASHES = {
    "solid": Qt.PenStyle.SolidLine,
    "dashed": Qt.PenStyle.DashLine,
    "dash-dotted": Qt.PenStyle.DashDotLine,
    "dotted": Qt.PenStyle.DotLine,
}


def _pen(line: Line) -> QPen:
    return pg.mkPen(legible(line.colour), width=2, style=_DASHES[line.dash])


def _swatch(line: Line, is_bar: bool) -> QLabel:
    picture = QPixmap(34, 10)
    picture.fill(Qt.GlobalColor.transparent)
    with QPainter(picture) as painter:
        painter.setPen(_pen(line))
        if is_bar:
            painter.fillRect(20, 0, 14, 10, QColor(area_colour(line.colour)))
        else:
            painter.drawLine(0, 5, 34, 5)
    label = QLabel()
    label.setPixmap(picture)
    return label


class _Plot(pg.PlotWidget):  # type: ignore[misc]
    def sizeHint(self) -> QSize:
        """pyqtgraph's own hint is 600 × 480, which a scrolling page would take as a minimum."""
        return QSize(self.minimumSize())


class ChartView(QFrame):
    """A card with the chart's title, its plot and its legend."""

    def __init__(self, height: int) -> None:
        super().__init__()
        self.setObjectName("card")
        self.chart: Chart | None = None
        self._title = Label(bold=True, grow=HEADING)
        self.readings: list[Label] = []
        self._year: int | None = None
        self.plot = _Plot(background=colours().surface, enableMenu=False)
        self.plot.setMinimumSize(300, height)
        self.plot.setMouseEnabled(False, False)
        self.plot.hideButtons()
        self.plot.showGrid(x=True, y=True, alpha=0.08)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setRenderHint(QPainter.RenderHint.Antialiasing)
        self.plot.scene().sigMouseMoved.connect(self._hover)
        self.plot.getViewBox().sigResized.connect(self._fit)
        self._cursor = pg.InfiniteLine(pen=pg.mkPen("#99999999", width=3))
        self._cursor.setZValue(-1)
        self._legend = QGridLayout()
        self._legend.setVerticalSpacing(1)
        self._legend.setHorizontalSpacing(TIGHT)
        self._caption = note()
        self.export = ChartExport(self, lambda: self.chart)
        layout = column(row(self._title, self.export), self.plot, self._legend, self._caption)
        layout.setContentsMargins(MARGIN, TIGHT, MARGIN, TIGHT)
        layout.setSpacing(2)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(_("Chart; the arrow keys move the cursor"))

    def show_chart(self, chart: Chart | None, is_stale: bool = False) -> None:
        # Shown while it has no parent, it would flash up as a window of its own.
        if chart is None or self.parentWidget():
            self.setVisible(chart is not None)
        self.setEnabled(not is_stale)
        self.plot.plotItem.setOpacity(0.3 if is_stale else 1.0)
        if chart == self.chart:
            return
        self.chart, self.readings = chart, []
        self.plot.clear()
        empty(self._legend)
        if chart is None:
            return
        self._title.setText(chart.title or chart.y_label)
        for side, text in (("bottom", chart.x_label), ("left", chart.y_label)):
            axis = self.plot.getAxis(side)
            axis.setTextPen(colours().muted)
            axis.setTickDensity(0.7)
            axis.setStyle(maxTickLevel=1)
            axis.setLabel(text)
            axis.enableAutoSIPrefix(False)
        digits = len(f"{max(map(abs, chart.y_range)):.0f}")
        room = self.fontMetrics().horizontalAdvance("0" * max(digits, 3))
        self.plot.getAxis("left").setWidth(room + 2 * self.fontMetrics().height())
        self._draw_rules(chart)
        for line, bottom in chart.bars:
            look = {"width": 0.75, "brush": area_colour(line.colour), "pen": colours().surface}
            self.plot.addItem(pg.BarGraphItem(x=line.x, y0=bottom, height=line.y, **look))
        across = 4 if chart.is_stacked else 2
        for n, line in enumerate(chart.lines):
            if not chart.is_stacked:
                self._draw_line(line)
            self.readings.append(Label(grow=SMALL))
            down, left = n // across, 2 * (n % across)
            self._legend.addWidget(_swatch(line, chart.is_stacked), down, left)
            self._legend.addWidget(self.readings[-1], down, left + 1)
        for n in range(4):
            self._legend.setColumnStretch(2 * n + 1, n < min(across, len(chart.lines)))
        self.plot.addItem(self._cursor)
        self._fit()
        self._read(self._year or (chart.events[0].value if chart.events else chart.x_range[0]))

    def _fit(self) -> None:
        """However low the plot, there is room for the label above its highest threshold."""
        if (chart := self.chart) is None:
            return
        low, high = chart.y_range
        room = self.fontMetrics().height() + 6
        below = 1 - room / max(self.plot.getViewBox().height(), 3 * room)
        high = max([high, *(low + (rule.value - low) / below for rule in chart.thresholds)])
        self.plot.setRange(xRange=chart.x_range, yRange=(low, high), padding=0)

    def _draw_rules(self, chart: Chart) -> None:
        height = self.plot.minimumHeight() / self.fontMetrics().height() - 3
        ink = colours().muted
        for rule, end in chart.placed_thresholds(height):
            place = {"position": end, "color": ink, "anchors": [(1, 0.9), (1, 0.9)]}
            self.plot.addItem(
                pg.InfiniteLine(rule.value, 0, ink, label=rule.label, labelOpts=place)
            )
        for rule in chart.events:
            pen = pg.mkPen("#777777", style=Qt.PenStyle.DashLine)
            place = {"position": 1.0, "color": ink, "anchors": [(0, 0), (0, 0)]}
            self.plot.addItem(
                pg.InfiniteLine(rule.value, 90, pen, label=rule.label, labelOpts=place)
            )

    def _draw_line(self, line: Line) -> None:
        x, y, band = np.array(line.x, float), np.array(line.y), np.array(line.half_band)
        tint = QColor(line.colour)
        tint.setAlpha(64)
        edges = (pg.PlotCurveItem(x, y - band), pg.PlotCurveItem(x, y + band))
        self.plot.addItem(pg.FillBetweenItem(*edges, brush=tint))
        self.plot.addItem(pg.PlotCurveItem(x, y, pen=_pen(line), antialias=True))
        if line.tag:
            tag = pg.TextItem(line.tag, colours().ink, anchor=(-0.3, 0.8))
            tag.setPos(x[0], y[0])
            self.plot.addItem(tag)
        alone = list(zip(x, y, strict=True)) if len(x) == 1 and line.readings else []
        for points, symbol, fill in (
            (alone, "o", legible(line.colour)),
            (line.markers, "d", legible(line.colour)),
            (line.bounds, "o", colours().surface),
        ):
            if points:
                self.plot.addItem(
                    pg.ScatterPlotItem(
                        pos=points, symbol=symbol, size=12, brush=fill, pen=legible(line.colour)
                    )
                )

    def _hover(self, point: QPointF) -> None:
        self._read(self.plot.getViewBox().mapSceneToView(point).x())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right) and self._year is not None:
            self._read(self._year + (1 if event.key() == Qt.Key.Key_Right else -1))
        else:
            super().keyPressEvent(event)

    def _read(self, x: float) -> None:
        if self.chart is None:
            return
        self._cursor.setVisible(bool(self.chart.lines[0].readings))
        if not self.chart.lines[0].readings:
            for label, line in zip(self.readings, self.chart.lines, strict=True):
                label.setText(line.name)
            self._caption.setText(self.chart.caption)
            return
        year = self._year = min(self.chart.lines[0].readings, key=lambda year: abs(year - x))
        self._cursor.setValue(year)
        for label, line in zip(self.readings, self.chart.lines, strict=True):
            label.setText(f"{line.name}: {line.readings[year]}")
        unit = self.chart.x_unit
        text = _("Values at {x} {unit}. {caption}") if unit else _("Values in {x}. {caption}")
        self._caption.setText(text.format(x=year, unit=unit, caption=self.chart.caption))
