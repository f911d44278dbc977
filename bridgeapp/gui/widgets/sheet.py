"""An editable table that works like a spreadsheet: type, Enter, Delete, copy and paste."""

import csv
import io
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from PySide6.QtCore import QItemSelectionModel, QModelIndex, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QGuiApplication,
    QInputMethodEvent,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
)
from PySide6.QtWidgets import QAbstractItemDelegate, QHeaderView, QTableView, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import ErrorLabel, column, link, row
from bridgeapp.gui.widgets.cell_editor import CellEditor
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.sheet_model import SheetColumn, SheetModel
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, undotted, value_at
from bridgeapp.services.editing import Changes

_Hint = QAbstractItemDelegate.EndEditHint
_MOVES = {
    _Hint.SubmitModelCache: QTableView.CursorAction.MoveDown,
    _Hint.EditNextItem: QTableView.CursorAction.MoveNext,
    _Hint.EditPreviousItem: QTableView.CursorAction.MovePrevious,
}
"""Where Enter, Tab and Shift+Tab lead from a cell that is being edited."""


class SheetView(QTableView):
    def __init__(self, model: SheetModel, name: str) -> None:
        super().__init__()
        self._model = model
        model.setParent(self)
        self.setModel(model)
        self.setAccessibleName(name)
        self.setItemDelegate(CellEditor(self))
        self.setWordWrap(False)
        self.setCornerButtonEnabled(False)
        self.if_empty = _("Nothing is entered yet.")
        names, header = self.verticalHeader(), self.horizontalHeader()
        names.setDefaultSectionSize(self.fontMetrics().height() + 10)
        names.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        names.setStyleSheet(f"QHeaderView::section {{ padding: 0 {theme.TIGHT}px }}")
        for heads in (names, header):
            heads.setHighlightSections(False)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * theme.SMALL)
        header.setFont(font)
        header.setStretchLastSection(all(item.width for item in model.columns))
        header.setMinimumSectionSize(self.fontMetrics().horizontalAdvance("0") * 7)
        for n, item in enumerate(model.columns):
            wanted = self.fontMetrics().horizontalAdvance("0") * item.width + 12
            header.resizeSection(n, max(wanted, header.sectionSizeHint(n)))
            if not item.width:
                header.setSectionResizeMode(n, QHeaderView.ResizeMode.Stretch)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._model.rowCount():
            with QPainter(self.viewport()) as painter:
                painter.setPen(QColor(theme.colours().muted))
                painter.drawText(
                    self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, self.if_empty
                )

    def focusNextPrevChild(self, is_forward: bool) -> bool:
        """Tab leaves the sheet after its last cell, and Shift+Tab before its first."""
        last = self._model.rowCount() - 1, self._model.columnCount() - 1
        cell = self.currentIndex().row(), self.currentIndex().column()
        if cell == (last if is_forward else (0, 0)):
            return QWidget.focusNextPrevChild(self, is_forward)
        return super().focusNextPrevChild(is_forward)

    def closeEditor(self, editor: QWidget, hint: _Hint) -> None:
        """Enter and Tab go on even from a refused cell, or later values would land one too soon."""
        super().closeEditor(editor, _Hint.NoHint)
        self._model.preview({})
        if hint in _MOVES:
            self._move(_MOVES[hint])

    def _move(self, action: QTableView.CursorAction) -> None:
        if (index := self.moveCursor(action, Qt.KeyboardModifier.NoModifier)).isValid():
            self.selectionModel().setCurrentIndex(
                index, QItemSelectionModel.SelectionFlag.ClearAndSelect
            )

    def give_up_editing(self) -> None:
        if editor := self.indexWidget(self.currentIndex()):
            super().closeEditor(editor, _Hint.NoHint)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        cells = [(index.row(), index.column()) for index in self.selectedIndexes()]
        is_editing = self.state() == QTableView.State.EditingState
        if event.matches(QKeySequence.StandardKey.Paste) and not is_editing:
            self._paste(cells or [(self._model.rowCount(), 0)])
        elif is_editing or not cells:
            super().keyPressEvent(event)
        elif event.matches(QKeySequence.StandardKey.Copy):
            self._copy(cells)
        elif event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace):
            self._model.enter(dict.fromkeys(cells, ""))
        elif event.key() == Qt.Key.Key_Escape:
            self._model.refresh()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._move(QTableView.CursorAction.MoveDown)
        else:
            super().keyPressEvent(event)

    def inputMethodEvent(self, event: QInputMethodEvent) -> None:
        """Qt would drop words that an input method gives at once, without composing them here."""
        index = self.currentIndex()
        is_editable = bool(index.flags() & Qt.ItemFlag.ItemIsEditable)
        if event.commitString() and is_editable and not self.indexWidget(index):
            self.edit(index)
            if editor := self.indexWidget(index):
                QGuiApplication.sendEvent(editor, event)
        else:
            super().inputMethodEvent(event)

    def _copy(self, cells: list[tuple[int, int]]) -> None:
        rows, columns = (sorted(set(numbers)) for numbers in zip(*cells, strict=True))
        text = io.StringIO()
        writer = csv.writer(text, "excel-tab", lineterminator="\n")
        writer.writerows([self._model.text(r, c) for c in columns] for r in rows)
        QGuiApplication.clipboard().setText(text.getvalue())

    def _paste(self, cells: list[tuple[int, int]]) -> None:
        pasted = io.StringIO(QGuiApplication.clipboard().text(), newline="")
        too_large = partial(
            self._model.refused.emit, _("Paste"), InputError(message("paste-too-large")), ""
        )
        try:
            block = [line or [""] for line in csv.reader(pasted, "excel-tab")]
        except csv.Error:
            too_large()
            return
        top, left = min(cells)
        texts = {
            (top + r, left + c): text for r, line in enumerate(block) for c, text in enumerate(line)
        }
        if len(texts) == 1:
            texts = dict.fromkeys(cells, block[0][0])
        if all(self._model.can_hold(*cell) for cell in texts):
            self._model.enter(texts)
        else:
            too_large()


class Sheet(QWidget):
    """The table, as tall as its rows, with its errors right beneath it."""

    row_chosen = Signal()

    def __init__(
        self,
        workspace: Workspace,
        name: str,
        columns: Sequence[SheetColumn],
        row_names: Callable[[Bridge], list[str]],
        most_rows: int = 12,
    ) -> None:
        super().__init__()
        self._workspace, self._most_rows = workspace, most_rows
        self.model = SheetModel(workspace, columns, row_names)
        self.view = SheetView(self.model, name)
        self.error = ErrorLabel()
        self._layout = column(self.view, self.error)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self._layout.setSpacing(theme.TIGHT)
        self.setLayout(self._layout)
        self._row = 0
        self.model.refused.connect(self.error.show_error)
        self.model.accepted.connect(self.error.dismiss)
        workspace.bridge_chosen.connect(self.view.give_up_editing)
        self.model.modelReset.connect(self._fit)
        self.view.horizontalScrollBar().rangeChanged.connect(self._fit)
        self.view.selectionModel().currentRowChanged.connect(self._row_changed)
        self._fit()

    @property
    def current_row(self) -> int:
        """The row last chosen, or the nearest one that is left; 0 when there is none."""
        return max(min(self._row, self.model.rowCount() - 1), 0)

    def _row_changed(self, index: QModelIndex) -> None:
        if index.isValid():
            self._row = index.row()
            self.row_chosen.emit()

    def choose_row(self, number: int, column: int = 0) -> None:
        self._row = number
        index = self.model.index(self.current_row, column)
        self.view.selectionModel().setCurrentIndex(
            index, QItemSelectionModel.SelectionFlag.ClearAndSelect
        )

    def reveal(self, path: str | Path) -> bool:
        """Goes to the cell of this field, or to the first of this record. False if it has none."""
        cell = self.model.cell_of(undotted(path) if isinstance(path, str) else path)
        if cell is not None:
            self.choose_row(*cell)
            bring_into_view(self.view)
        return cell is not None

    def refresh(self) -> None:
        self.model.refresh()

    def _fit(self) -> None:
        view, bar = self.view, self.view.horizontalScrollBar()
        rows = min(max(self.model.rowCount(), 1), self._most_rows)
        height = view.horizontalHeader().sizeHint().height() + 2 * view.frameWidth()
        height += rows * view.verticalHeader().defaultSectionSize()
        view.setFixedHeight(height + (bar.sizeHint().height() if bar.maximum() else 0))


class ListSheet(Sheet):
    """A sheet over a list of records, with buttons to add and remove one."""

    def __init__(
        self,
        workspace: Workspace,
        name: str,
        columns: Sequence[SheetColumn],
        items: Callable[[], Path],
        new_item: Callable[[Bridge], dict[str, Any]],
        most_rows: int = 12,
    ) -> None:
        self._items, self._name, self._is_extensible = items, name, True
        super().__init__(workspace, name, columns, self._numbers, most_rows)
        self.model.new_row = lambda bridge, row: {(*items(), row): new_item(bridge)}
        self.add_button = link(_("Add"), lambda: self.append(lambda bridge: [new_item(bridge)]))
        self.remove_button = link(_("Remove"), self._remove)
        self.add_button.setIcon(theme.icon("add", theme.colours().link))
        self.remove_button.setIcon(theme.icon("close", theme.colours().link))
        self.buttons = row(self.add_button, self.remove_button, None)
        self._layout.addLayout(self.buttons)

    def set_extensible(self, is_extensible: bool) -> None:
        """Whether it offers to add and remove rows."""
        self._is_extensible = is_extensible
        self.add_button.setVisible(is_extensible)
        self.remove_button.setVisible(is_extensible and self.model.rowCount() > 0)

    def _numbers(self, bridge: Bridge) -> list[str]:
        try:
            return [str(n + 1) for n in range(len(value_at(bridge, self._items())))]
        except IndexError:
            return []

    def refresh(self) -> None:
        super().refresh()
        self.set_extensible(self._is_extensible)
        if not self.view.currentIndex().isValid():
            self.choose_row(self.current_row)

    def reveal(self, path: str | Path) -> bool:
        """A field of the list that has no cell leads to its row, or to the button that adds one."""
        steps, items = undotted(path) if isinstance(path, str) else path, self._items()
        if steps[: len(items)] != items:
            return False
        if not (super().reveal(steps) or super().reveal(steps[: len(items) + 1])):
            bring_into_view(self.add_button)
        return True

    def append(self, new_items: Callable[[Bridge], list[dict[str, Any]]]) -> None:
        bridge, count = self._workspace.bridge, self.model.rowCount()
        if bridge is None:
            return
        changes = {(*self._items(), n): new for n, new in enumerate(new_items(bridge), count)}
        if self._change(changes):
            self.choose_row(count + len(changes) - 1)
            self.view.setFocus()

    def _remove(self) -> None:
        self._change({(*self._items(), self.current_row): None})

    def _change(self, changes: Changes) -> bool:
        try:
            self._workspace.edit(changes)
        except InputError as error:
            self.error.show_error(self._name, error)
            return False
        return True
