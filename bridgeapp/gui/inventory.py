"""The project's bridges: searched, filtered and sorted, as a list or by position."""

import datetime
from typing import Any, get_args

from PySide6.QtCore import QByteArray, QModelIndex, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import (
    QComboBox,
    QGridLayout,
    QStyledItemDelegate,
    QTableView,
    QTabWidget,
    QWidget,
)

from bridgeapp.gui import theme
from bridgeapp.gui.inventory_model import COLUMNS, InventoryModel
from bridgeapp.gui.widgets.basic import Choice, Label, TextBox, column
from bridgeapp.gui.widgets.positions import PositionsView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.inspection import GRADE_SCALES
from bridgeapp.records.span import SpanKind
from bridgeapp.report.content import labels
from bridgeapp.services.preferences import recalled, remember
from bridgeapp.services.search import UNKNOWN, Query, find


def _filters() -> dict[str, tuple[str, list[tuple[str, object]]]]:
    """By the field of `Query`: the words for no filter, and the choices."""
    grades = [grade for scale in GRADE_SCALES.values() for grade in scale]
    states = {
        "below-minimum": _("β below 2.3"),
        "below-target": _("β below target"),
        "meets": _("β meets target"),
    }
    dues = {
        "overdue": _("Overdue"),
        "within-a-year": _("Due within a year"),
        "missing": _("Not in newest list"),
    }
    return {
        "grade": (_("Any grade"), [(_("Grade {0}").format(grade), grade) for grade in grades]),
        "least_age": (
            _("Any age"),
            [(_("Age {0} or more").format(n), n) for n in (30, 50, 75, 100)],
        ),
        "kind": (_("Any kind"), [(labels.choice(kind), kind) for kind in get_args(SpanKind)]),
        "beta": (_("Any β"), [(words, state) for state, words in states.items()]),
        "due": (_("Any due date"), [(words, state) for state, words in dues.items()]),
    }


class _KeepEnd(QStyledItemDelegate):
    """Long ids differ at their ends."""

    def initStyleOption(self, option: Any, index: Any) -> None:
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideLeft


class Inventory(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._is_syncing = False
        self.model = InventoryModel(self)
        self.search = TextBox(
            _("Search"), _("In ids, names, owners, routes and places"), _("Search")
        )
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(self.refresh)
        self.filters, grid = dict[str, Choice](), QGridLayout()
        for n, (name, (anything, choices)) in enumerate(_filters().items()):
            choice = self.filters[name] = Choice(anything)
            choice.setSizeAdjustPolicy(
                QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
            )
            choice.offer([(anything, None), *choices, (_("Unknown"), UNKNOWN)])
            choice.view().setMinimumWidth(choice.view().sizeHintForColumn(0) + 24)
            choice.activated.connect(self.refresh)
            grid.addWidget(choice, *divmod(n, 3))
        self.count = Label()
        grid.addWidget(self.count, 1, 2)
        self.view, self.positions = self._table(), PositionsView()
        self.tabs = QTabWidget(documentMode=True)
        self.tabs.addTab(self.view, _("List"))
        self.tabs.addTab(self.positions, _("Positions"))
        self.tabs.currentChanged.connect(self.refresh)
        self.positions.picked.connect(self._choose)
        layout = column(self.search, grid, self.tabs)
        layout.setContentsMargins(*[theme.MARGIN] * 4)
        self.setLayout(layout)
        self.view.activated.connect(lambda: workspace.go_to("overview"))
        header = self.view.horizontalHeader()
        header.restoreState(QByteArray.fromBase64(recalled("columns", "").encode(errors="ignore")))
        header.sectionResized.connect(
            lambda: remember(columns=bytes(header.saveState().toBase64().data()).decode())
        )
        workspace.inventory_changed.connect(self.refresh)
        self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.view.scrollTo(self.view.currentIndex())

    def _table(self) -> QTableView:
        view = QTableView()
        view.setAccessibleName(_("Bridges"))
        view.setModel(self.model)
        view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        view.setTabKeyNavigation(False)
        view.setItemDelegateForColumn(0, _KeepEnd(view))
        view.setShowGrid(False)
        view.setWordWrap(False)
        view.verticalHeader().hide()
        header, metrics = view.horizontalHeader(), self.fontMetrics()
        header.setHighlightSections(False)
        header.setSortIndicatorShown(True)
        header.setSortIndicator(0, Qt.SortOrder.AscendingOrder)
        header.sortIndicatorChanged.connect(self.refresh)
        for n, (title, width) in enumerate(COLUMNS.values()):
            header.resizeSection(
                n,
                max(
                    metrics.horizontalAdvance(_(title)) + 12,
                    width * metrics.horizontalAdvance("0") + 10,
                ),
            )
        view.selectionModel().currentRowChanged.connect(self._row_chosen)
        return view

    def refresh(self) -> None:
        """Filtering moves Qt's current row, which must not choose another bridge."""
        header, everything = self.view.horizontalHeader(), self._workspace.lines
        chosen: dict[str, Any] = {
            name: choice.currentData() for name, choice in self.filters.items()
        }
        query = Query(
            text=self.search.text(),
            sort=list(COLUMNS)[header.sortIndicatorSection()],
            descending=header.sortIndicatorOrder() == Qt.SortOrder.DescendingOrder,
            **chosen,
        )
        lines = find(everything.values(), query, datetime.date.today())
        self.count.setText(_("{shown:,} of {all:,}").format(shown=len(lines), all=len(everything)))
        self._is_syncing = True
        try:
            self.model.show(lines)
            row = next(
                (n for n, line in enumerate(lines) if line.entry.uuid == self._workspace.uuid), -1
            )
            if row != self.view.currentIndex().row():
                across = self.view.horizontalScrollBar().value()
                self.view.setCurrentIndex(self.model.index(row, 0))
                self.view.scrollTo(self.view.currentIndex())
                self.view.horizontalScrollBar().setValue(across)
        finally:
            self._is_syncing = False
        if self.tabs.currentWidget() is self.positions:
            self.positions.show_entries([line.entry for line in lines], self._workspace.uuid)

    def _row_chosen(self, index: QModelIndex) -> None:
        if index.isValid() and not self._is_syncing:
            self._choose(self.model.lines[index.row()].entry.uuid)

    def _choose(self, uuid: str) -> None:
        try:
            self._workspace.choose(uuid)
        except InputError as error:
            self._workspace.failed.emit(error)
