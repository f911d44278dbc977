"""The editor of a sheet's cell, which loses no key however fast they come."""

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QWidget,
)

from bridgeapp.gui.widgets.basic import Choice
from bridgeapp.gui.widgets.sheet_model import ModelIndex, SheetModel

_SHOWN = "shown"
"""The editor's property that holds the cell's text as it was last given to it."""


def _line_of(editor: QWidget) -> QLineEdit:
    line = editor.lineEdit() if isinstance(editor, Choice) else editor
    assert isinstance(line, QLineEdit)
    return line


class CellEditor(QStyledItemDelegate):
    """A line of text; or a list of the column's choices, which can also be typed into."""

    def createEditor(
        self, parent: QWidget, option: QStyleOptionViewItem, index: ModelIndex
    ) -> QWidget:
        model = index.model()
        assert isinstance(model, SheetModel)
        entry = model.columns[index.column()].entry
        if not entry.choices or entry.is_tick:
            line, cell = super().createEditor(parent, option, index), (index.row(), index.column())
            _line_of(line).textEdited.connect(lambda text: model.preview({cell: text}))
            return line
        editor = Choice(parent=parent)
        editor.setEditable(True)
        editor.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        editor.addItems(["", *entry.choices])
        editor.view().setMinimumWidth(editor.view().sizeHintForColumn(0) + 24)
        editor.activated.connect(lambda: self.commitData.emit(editor))
        return editor

    def updateEditorGeometry(
        self, editor: QWidget, option: QStyleOptionViewItem, index: ModelIndex
    ) -> None:
        editor.setGeometry(option.rect)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        """Enter stores the cell at once.

        Qt would queue that behind the keys that are already waiting, and those would then go
        into this editor and not into the next cell.
        """
        is_press = isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress
        if is_press and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):  # type: ignore[attr-defined]
            self.commitData.emit(editor)
            self.closeEditor.emit(editor, self.EndEditHint.SubmitModelCache)
            return True
        return super().eventFilter(editor, event)

    def setEditorData(self, editor: QWidget, index: ModelIndex) -> None:
        """Qt calls this whenever the sheet is refreshed, which must leave typing alone."""
        line, text = _line_of(editor), index.data(Qt.ItemDataRole.EditRole)
        if line.isModified() or editor.property(_SHOWN) == text:
            return
        editor.setProperty(_SHOWN, text)
        if isinstance(editor, Choice):
            editor.setCurrentIndex(editor.findText(text))
        line.setText(text)
        line.selectAll()

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: ModelIndex) -> None:
        assert isinstance(model, SheetModel)
        is_only_opened = isinstance(editor, QLineEdit) and not editor.isModified()
        if not (is_only_opened and model.columns[index.column()].takes_repeats):
            model.setData(index, _line_of(editor).text())
