"""Shows the blocks of a report in the window."""

from collections.abc import Iterable
from typing import assert_never

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from bridgeapp.gui.theme import HEADING, legible, tint
from bridgeapp.gui.widgets.basic import Label, column, empty, heading, note
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.report.document.blocks import (
    SHOWN_ROWS,
    Block,
    Bullets,
    Drawings,
    Heading,
    Paragraph,
    Photos,
    Signatures,
    Table,
    Verdict,
)
from bridgeapp.report.document.chart import Chart


class TableView(QTableWidget):
    """Read-only, and as tall as its rows, so that the page scrolls instead."""

    def __init__(self, table: Table) -> None:
        super().__init__(len(table.rows), len(table.columns))
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setAccessibleName(", ".join(column.title for column in table.columns))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setHorizontalHeaderLabels([c.narrow_title for c in table.columns])
        self.verticalHeader().hide()
        for r, cells in enumerate(table.rows):
            for c, text in enumerate(cells):
                item = QTableWidgetItem(text)
                across = (
                    Qt.AlignmentFlag.AlignRight
                    if table.columns[c].numeric
                    else Qt.AlignmentFlag.AlignLeft
                )
                item.setTextAlignment(across | Qt.AlignmentFlag.AlignVCenter)
                self.setItem(r, c, item)
        self.resizeColumnsToContents()
        for c, described in enumerate(table.columns):
            if described.stretch:
                self.horizontalHeader().setSectionResizeMode(c, QHeaderView.ResizeMode.Stretch)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.resizeRowsToContents()
        bar = self.horizontalScrollBar()
        height = (
            self.horizontalHeader().height()
            + self.verticalHeader().length()
            + 2 * self.frameWidth()
        )
        self.setFixedHeight(height + (bar.sizeHint().height() if bar.maximum() else 0))


class VerdictView(QWidget):
    def __init__(self, verdict: Verdict) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        surface, edge = tint(verdict.colour), verdict.colour
        self.setStyleSheet(f"#verdict {{ background: {surface}; border-left: 4px solid {edge} }}")
        label = Label(verdict.label, bold=True)
        label.setStyleSheet(f"color: {legible(verdict.colour)}")
        layout = column(label, Label(verdict.text, bold=True, grow=HEADING))
        layout.setContentsMargins(12, 6, 8, 6)
        layout.setSpacing(2)
        self.setLayout(layout)


def _widgets(block: Block) -> Iterable[QWidget]:
    if isinstance(block, Heading):
        yield heading(block.text)
    elif isinstance(block, Paragraph):
        yield Label(block.text)
    elif isinstance(block, Bullets):
        yield from (Label(f"• {item}") for item in block.items)
    elif isinstance(block, Verdict):
        yield VerdictView(block)
    elif isinstance(block, Table):
        block = block.shortened(SHOWN_ROWS)
        yield TableView(block)
        if block.note:
            yield note(block.note)
    elif isinstance(block, Chart):
        view = ChartView(280)
        yield view
        view.show_chart(block)
    elif isinstance(block, Drawings | Photos | Signatures):
        pass  # These are only for reports.
    else:
        assert_never(block)


class BlocksView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.blocks: list[Block] = []
        self._layout = column()
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(4)
        self.setLayout(self._layout)

    def show_blocks(self, blocks: Iterable[Block], is_stale: bool = False) -> None:
        self.setEnabled(not is_stale)
        blocks = list(blocks)
        if blocks == self.blocks:
            return
        self.blocks = blocks
        empty(self._layout)
        for block in blocks:
            for widget in _widgets(block):
                self._layout.addWidget(widget)
                widget.show()
