"""Shows the blocks of a report in the window."""

from collections.abc import Iterable
from itertools import groupby
from typing import assert_never

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from bridgeapp.gui.theme import GAP, HEADING, TIGHT, colours, legible, tint
from bridgeapp.gui.widgets.basic import Label, column, empty, heading, note, panel, row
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

_NARROWEST_TEXT = 80


class TableView(QTableWidget):
    """Read-only, as tall as its rows and as wide as the page: its words wrap to fit."""

    def __init__(self, table: Table) -> None:
        super().__init__(len(table.rows), len(table.columns))
        self._columns = table.columns
        self.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setAccessibleName(", ".join(column.title for column in table.columns))
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setStyleSheet(
            f"QTableView::item {{ border-bottom: 1px solid {colours().line}; padding: 3px 5px }}"
            f"QTableView::item:selected {{ background: {colours().selection};"
            f" color: {colours().ink} }}"
            "QTableView:!focus { border-color: transparent }"
            "QHeaderView::section { border-right: none; padding: 4px 6px }"
        )
        self.verticalHeader().hide()
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        self.horizontalHeader().setHighlightSections(False)
        for c, described in enumerate(table.columns):
            flags = Qt.AlignmentFlag
            across = flags.AlignRight if described.numeric else flags.AlignLeft
            texts = (described.narrow_title, *(cells[c] for cells in table.rows))
            title, *items = (QTableWidgetItem(text) for text in texts)
            for item in (title, *items):
                item.setTextAlignment(across | flags.AlignVCenter)
            self.setHorizontalHeaderItem(c, title)
            for r, item in enumerate(items):
                self.setItem(r, c, item)
        self.ensurePolished()
        self.resizeColumnsToContents()
        self._natural = [self.columnWidth(c) + 2 for c in range(len(table.columns))]

    def _widths(self, room: int) -> list[int]:
        """Spare room goes mostly to columns that stretch. Lacking room, the widest words wrap."""
        if (spare := room - sum(self._natural)) >= 0:
            shares = [1 + 2 * column.stretch for column in self._columns]
            by_column = zip(self._natural, shares, strict=True)
            return [width + spare * share // sum(shares) for width, share in by_column]
        titles, widths = self.horizontalHeader(), self._natural
        for most in range(max(widths), _NARROWEST_TEXT, -4):
            widths = [
                width
                if column.numeric and not column.stretch
                else min(width, max(most, titles.sectionSizeHint(c)))
                for c, (width, column) in enumerate(zip(self._natural, self._columns, strict=True))
            ]
            if sum(widths) <= room:
                break
        return widths

    def resizeEvent(self, event: QResizeEvent) -> None:
        widths = self._widths(self.viewport().width())
        for c, width in enumerate(widths):
            self.setColumnWidth(c, width)
        super().resizeEvent(event)
        self.resizeRowsToContents()
        height = self.horizontalHeader().height() + self.verticalHeader().length()
        is_wider = sum(widths) > self.viewport().width()
        height += is_wider * self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(height + 2 * self.frameWidth())


def bullet(text: str, *after: QWidget) -> QWidget:
    """One item of a list, whose further lines hang clear of its dot."""
    dot, words = Label("•", wrap=False), Label(text)
    dot.setProperty("muted", True)
    line = row(dot, words, *after)
    line.setStretch(1, 1)
    line.setSpacing(TIGHT)
    for widget in (dot, *after):
        line.setAlignment(widget, Qt.AlignmentFlag.AlignTop)
    words.setAlignment(Qt.AlignmentFlag.AlignTop)
    return panel(line)


class VerdictView(QWidget):
    def __init__(self, verdict: Verdict) -> None:
        super().__init__()
        self.setObjectName("verdict")
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        surface, edge = tint(verdict.colour), verdict.colour
        look = f"background: {surface}; border-left: 4px solid {edge}; border-radius: 4px"
        self.setStyleSheet(f"#verdict {{ {look} }}")
        label = Label(verdict.label, bold=True, grow=HEADING)
        label.setStyleSheet(f"color: {legible(verdict.colour)}")
        layout = column(label, Label(verdict.text))
        layout.setContentsMargins(GAP + 4, TIGHT, GAP, TIGHT)
        layout.setSpacing(2)
        self.setLayout(layout)


def _widgets(block: Block) -> Iterable[QWidget]:
    if isinstance(block, Heading):
        yield heading(block.text)
    elif isinstance(block, Paragraph):
        yield Label(block.text)
    elif isinstance(block, Bullets):
        yield from map(bullet, block.items)
    elif isinstance(block, Verdict):
        yield VerdictView(block)
    elif isinstance(block, Table):
        block = block.shortened(SHOWN_ROWS)
        yield TableView(block)
        if block.note:
            yield note(block.note)
    elif isinstance(block, Chart):
        view = ChartView(220)
        yield view
        view.show_chart(block)
    elif isinstance(block, Drawings | Photos | Signatures):
        pass  # These are only for reports.
    else:
        assert_never(block)


def _laid_out(blocks: list[Block], charts_across: int) -> Iterable[QWidget]:
    for is_chart, group in groupby(blocks, lambda block: isinstance(block, Chart)):
        widgets = [widget for block in group for widget in _widgets(block)]
        if is_chart and charts_across > 1:
            for first in range(0, len(widgets), charts_across):
                line = row()
                for widget in widgets[first : first + charts_across]:
                    line.addWidget(widget, 1)
                yield panel(line)
        else:
            yield from widgets


class BlocksView(QWidget):
    """Blocks one below the other. Charts that follow one another stand so many across."""

    def __init__(self, charts_across: int = 1) -> None:
        super().__init__()
        self._charts_across = charts_across
        self.blocks: list[Block] = []
        self._layout = column()
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(TIGHT)
        self.setLayout(self._layout)

    def show_blocks(self, blocks: Iterable[Block], is_stale: bool = False) -> None:
        self.setEnabled(not is_stale)
        blocks = list(blocks)
        if blocks == self.blocks:
            return
        self.blocks = blocks
        empty(self._layout)
        for widget in _laid_out(blocks, self._charts_across):
            self._layout.addWidget(widget)
            widget.show()
