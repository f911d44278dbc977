"""Where the bridges are, marked by grade. A click picks one."""

import math
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from bridgeapp.gui.widgets.basic import Label, column
from bridgeapp.messages.language import _
from bridgeapp.records.inspection import severity
from bridgeapp.store.project import InventoryRow

_MARKS = (
    ("o", "●", "#1b7a43"),
    ("s", "■", "#c9a400"),
    ("t1", "▲", "#e06c00"),
    ("d", "◆", "#c0262d"),
)
"""From the best quarter of a scale to the worst."""
_UNGRADED = ("x", "×", "#66707a")
_REACH_PX = 12


def _mark(grade: str | None) -> int:
    """−1 without a grade."""
    share = severity(grade)
    return -1 if share is None else round(share * (len(_MARKS) - 1))


class PositionsView(QWidget):
    picked = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.plot = pg.PlotWidget(background="w", enableMenu=False)
        self.plot.setAccessibleName(_("Positions of the bridges"))
        self.plot.showGrid(x=True, y=True, alpha=0.12)
        self.plot.scene().sigMouseClicked.connect(self._clicked)
        self.legend = Label()
        self._ring = pg.ScatterPlotItem(size=22, brush=None, pen=pg.mkPen("#0072b2", width=3))
        self._placed: list[tuple[str, float, float, str | None]] = []
        layout = column(self.plot, self.legend)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_entries(self, entries: Sequence[InventoryRow], chosen: str | None) -> None:
        placed = [
            (e.uuid, e.longitude, e.latitude, e.grade)
            for e in entries
            if e.longitude is not None and e.latitude is not None
        ]
        groups: defaultdict[int, list[tuple[str, float, float, str | None]]] = defaultdict(list)
        for point in placed:
            groups[_mark(point[3])].append(point)
        if placed != self._placed:
            self._placed = placed
            self.plot.clear()
            for mark, own in sorted(groups.items()):
                symbol, _glyph, colour = (*_MARKS, _UNGRADED)[mark]
                points = [point[1:3] for point in own]
                self.plot.addItem(
                    pg.ScatterPlotItem(pos=points, symbol=symbol, size=9, brush=colour, pen=None)
                )
            self.plot.addItem(self._ring, ignoreBounds=True)
            middle = float(np.median([point[2] for point in placed] or [0]))
            self.plot.setAspectLocked(True, max(math.cos(math.radians(middle)), 0.05))
            self.plot.enableAutoRange()
        ringed = [point for point in placed if point[0] == chosen]
        self._ring.setData([point[1] for point in ringed], [point[2] for point in ringed])
        keys = []
        for mark, own in sorted(groups.items()):
            grades = sorted({point[3] or _("no grade") for point in own})
            keys.append(f"{(*_MARKS, _UNGRADED)[mark][1]} {', '.join(grades)}")
        unplaced = _("Without a position: {count}.").format(count=len(entries) - len(placed))
        self.legend.setText("   ".join([*keys, unplaced]))

    def _clicked(self, event: Any) -> None:
        if self._placed:
            view = self.plot.getViewBox()
            at = view.mapSceneToView(event.scenePos())
            offsets = np.array([point[1:3] for point in self._placed]) - (at.x(), at.y())
            pixels = np.hypot(*(offsets / view.viewPixelSize()).T)
            if pixels.min() <= _REACH_PX:
                self.picked.emit(self._placed[int(pixels.argmin())][0])
