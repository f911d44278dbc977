"""The table of bridges. Its current row is the chosen bridge, and many rows can be selected."""

import datetime
from dataclasses import replace
from itertools import groupby
from typing import Any

from PySide6.QtCore import QItemSelection, QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QGuiApplication, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QStyledItemDelegate, QTableView

from bridgeapp.exchange.formats.own_export import inert
from bridgeapp.gui import theme
from bridgeapp.gui.pages.bridges import columns
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.services.preferences import recalled, remember
from bridgeapp.services.search import Query, find

Select = QItemSelectionModel.SelectionFlag
_LONGEST_ID = 22


class _KeepEnd(QStyledItemDelegate):
    """Long ids differ at their ends."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideLeft


def dress_list(view: QTableView) -> None:
    """Makes a table look and behave as the stock's tables all do."""
    view.setObjectName("stockList")
    view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
    view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
    view.setTabKeyNavigation(False)
    view.setShowGrid(False)
    view.verticalHeader().hide()
    view.verticalHeader().setDefaultSectionSize(view.fontMetrics().height() + theme.GAP)
    header = view.horizontalHeader()
    header.setHighlightSections(False)
    header.setStretchLastSection(True)
    header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter)


class BridgesTable(QTableView):
    selection_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._query, self._is_syncing = workspace, Query(), False
        self._sort = "id", False
        self.rows = columns.BridgesModel(self)
        self.chosen_columns = [c for c in recalled("shown_columns", []) if isinstance(c, str)]
        self.chosen_columns = self.chosen_columns or list(columns.USUAL)
        self._widths: dict[str, Any] = recalled("column_widths", {})
        self.setAccessibleName(_("Bridges"))
        self.setModel(self.rows)
        dress_list(self)
        self.setWordWrap(False)
        self.setItemDelegateForColumn(0, _KeepEnd(self))
        header = self.horizontalHeader()
        header.setSortIndicatorShown(True)
        header.sortIndicatorChanged.connect(self._sorted)
        header.sectionResized.connect(self._resized)
        self.selectionModel().currentRowChanged.connect(self._row_chosen)
        self.selectionModel().selectionChanged.connect(self.selection_changed)
        self.doubleClicked.connect(self._open)

    @property
    def selected(self) -> list[str]:
        """The UUIDs of the selected bridges."""
        spans = (range(own.top(), own.bottom() + 1) for own in self.selectionModel().selection())  # type: ignore[attr-defined]
        return [self.rows.lines[n].entry.uuid for n in sorted({n for span in spans for n in span})]

    def choose_columns(self, chosen: list[str]) -> None:
        self.chosen_columns = chosen
        remember(shown_columns=chosen)
        self.refresh(self._query)

    def show_column(self, name: str) -> None:
        """Adds it after the names, unless it is shown already."""
        if name not in (shown := self.chosen_columns):
            place = shown.index("name") + 1 if "name" in shown else 1
            self.choose_columns([*shown[:place], name, *shown[place:]])

    def _columns(self) -> list[str]:
        """The id first; and of the owner's columns, those that this project has."""
        wants_own = any(name.startswith(columns.OWN) for name in self.chosen_columns)
        own = columns.own_columns(self._workspace.lines.values()) if wants_own else []
        known = {*columns.COLUMNS, *BRIDGE_FIELDS, *own}
        return list(dict.fromkeys(["id", *(c for c in self.chosen_columns if c in known)]))

    def refresh(self, query: Query) -> None:
        """The selection stays with its bridges, and no other bridge is chosen."""
        self._query, shown, selected = query, self._columns(), set(self.selected)
        sort, descending = self._sort if self._sort[0] in shown else ("id", False)
        ordered = replace(query, sort=sort, descending=descending)
        lines = find(self._workspace.lines.values(), ordered, datetime.date.today())
        uuids, chosen = [line.entry.uuid for line in lines], self._workspace.uuid
        across, self._is_syncing = self.horizontalScrollBar().value(), True
        try:
            if self.rows.show(lines, shown):
                self._select([n for n, uuid in enumerate(uuids) if uuid in selected])
                self._fit_columns()
                order = Qt.SortOrder.DescendingOrder if descending else Qt.SortOrder.AscendingOrder
                self.horizontalHeader().setSortIndicator(shown.index(sort), order)
            current = self.rows.index(uuids.index(chosen) if chosen in uuids else -1, 0)
            if current.row() != self.currentIndex().row():
                alone = Select.ClearAndSelect | Select.Rows
                how = Select.NoUpdate if len(selected) > 1 else alone
                self.selectionModel().setCurrentIndex(current, how)
                self.scrollTo(current)
            self.horizontalScrollBar().setValue(across)
        finally:
            self._is_syncing = False
        self.selection_changed.emit()

    def _select(self, rows: list[int]) -> None:
        selection, last = QItemSelection(), self.rows.columnCount() - 1
        for _gap, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            own = [row for _n, row in run]
            selection.select(self.rows.index(own[0], 0), self.rows.index(own[-1], last))
        self.selectionModel().select(selection, Select.ClearAndSelect)

    def _fit_columns(self) -> None:
        metrics = self.fontMetrics()
        ids = max((len(line.entry.id) for line in self._workspace.lines.values()), default=0)
        for n, name in enumerate(self.rows.columns):
            characters = min(ids + 1, _LONGEST_ID) if name == "id" else columns.width_of(name)
            title = metrics.horizontalAdvance(columns.title_of(name)) + theme.MARGIN
            usual = max(title, characters * metrics.horizontalAdvance("0")) + theme.TIGHT
            own = self._widths.get(name)
            self.setColumnWidth(n, own if type(own) is int and 0 < own < 5_000 else usual)

    def _resized(self, section: int, old: int, width: int) -> None:
        if not self._is_syncing and section < self.rows.columnCount() - 1:
            self._widths[self.rows.columns[section]] = width
            remember(column_widths=self._widths)

    def _sorted(self, section: int, order: Qt.SortOrder) -> None:
        if not self._is_syncing:
            self._sort = self.rows.columns[section], order == Qt.SortOrder.DescendingOrder
            self.refresh(self._query)
            self.scrollToTop()

    def _row_chosen(self, index: QModelIndex) -> None:
        if index.isValid() and not self._is_syncing:
            self._workspace.choose(self.rows.lines[index.row()].entry.uuid)

    def _open(self) -> None:
        if (index := self.currentIndex()).isValid():
            self._workspace.open_bridge(self.rows.lines[index.row()].entry.uuid)

    def _copy(self) -> None:
        """The selected rows under their titles, as Excel pastes them."""
        shown, lines = self.rows.columns, self._workspace.lines
        table = [list(map(columns.title_of, shown))]
        table += [[columns.cell_text(lines[uuid], c) for c in shown] for uuid in self.selected]
        texts = ("\t".join(inert(" ".join(cell.split())) for cell in cells) for cells in table)
        QGuiApplication.clipboard().setText("\n".join(texts))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._open()
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy()
        else:
            super().keyPressEvent(event)
