"""The model of an editable table over the chosen bridge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QPersistentModelIndex, Qt, Signal
from PySide6.QtGui import QColor

from bridgeapp.gui.theme import ASSUMED, colours, tint
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.gui.widgets.entry import TEXT, FieldEditor, entry_for
from bridgeapp.gui.widgets.hints import basis_text, field_hint
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, dotted, value_at
from bridgeapp.services.editing import Changes, edited
from bridgeapp.services.typed_input import changes_for

ModelIndex = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
ROOT = QModelIndex()


@dataclass(frozen=True)
class SheetColumn:
    title: str
    get: Callable[[Bridge, int], Any]
    put: Callable[[Bridge, int, Any], Changes] | None = None
    """None makes the column read-only."""
    entry: FieldEditor = TEXT
    width: int = 0
    """In characters; 0 shares the spare width."""
    hint: str = ""
    detail: Callable[[Bridge, int], str] | None = None
    """What one row's tooltip adds, such as the basis of its value."""
    takes_repeats: bool = False
    """Typing the value that a cell already has is an edit too, as it confirms that value."""
    path: Callable[[int], Path] | None = None
    """The field that a row's cell holds, by which `Sheet.reveal` finds it."""
    colour: Callable[[Any], str | None] | None = None
    """Of the wash behind a value."""
    is_assumed: Callable[[Bridge, int], bool] | None = None
    """Whether a row's value is shown as a guess, with “≈”."""


def item_column(
    title: str,
    items: Callable[[], Path],
    name: str,
    width: int = 0,
    entry: FieldEditor | None = None,
) -> SheetColumn:
    """The column for one field of the records in a list."""
    return SheetColumn(
        title,
        lambda bridge, row: value_at(bridge, (*items(), row, name)),
        lambda bridge, row, value: changes_for((*items(), row, name), value),
        entry or entry_for((*items(), 0, name)),
        width,
        field_hint((*items(), 0, name)),
        lambda bridge, row: basis_text(bridge, (*items(), row, name)),
        path=lambda row: (*items(), row, name),
    )


class _Refusal(NamedTuple):
    text: str
    cell_name: str
    error: InputError
    field: str


class SheetModel(QAbstractTableModel):
    refused = Signal(str, InputError, str)
    """The cell's name, the error, and the field that was edited."""
    accepted = Signal()

    def __init__(
        self,
        workspace: Workspace,
        columns: Sequence[SheetColumn],
        row_names: Callable[[Bridge], list[str]],
    ) -> None:
        super().__init__()
        self.columns = columns
        self._workspace, self._row_names = workspace, row_names
        self._rows: list[str] = []
        self._values: list[list[Any]] = []
        self._refused: dict[tuple[int, int], _Refusal] = {}
        """What was typed into a cell and refused, kept for correcting."""
        self.new_row: Callable[[Bridge, int], Changes] | None = None
        """Set if a paste may add rows."""
        self._assumed: set[tuple[int, int]] = set()

    def can_hold(self, row: int, column: int) -> bool:
        return column < len(self.columns) and (row < len(self._rows) or self.new_row is not None)

    def cell_of(self, path: Path) -> tuple[int, int] | None:
        """The first cell that holds this field, a part of it, or the list that it is in."""
        for row in range(len(self._rows)):
            for number, column in enumerate(self.columns):
                own = column.path(row) if column.path else None
                if own and own[: len(path)] == path[: len(own)]:
                    return row, number
        return None

    def _changes(self, bridge: Bridge, row: int, number: int, text: str) -> Changes:
        column = self.columns[number]
        is_repeat = text == column.entry.text(column.get(bridge, row))
        if column.put is None or (is_repeat and not column.takes_repeats):
            return {}
        return column.put(bridge, row, column.entry.value(text))

    def preview(self, texts: dict[tuple[int, int], str]) -> None:
        """Of at most one cell."""
        self._workspace.preview(
            lambda bridge: next(
                (self._changes(bridge, *at, text) for at, text in texts.items()), {}
            )
        )

    def refresh(self) -> None:
        bridge = self._workspace.bridge
        rows = [] if bridge is None else self._row_names(bridge)
        values = (
            [[c.get(bridge, n) for c in self.columns] for n in range(len(rows))] if bridge else []
        )
        self._assumed = {
            (row, number)
            for number, column in enumerate(self.columns)
            for row in range(len(rows) if column.is_assumed else 0)
            if bridge and column.is_assumed and column.is_assumed(bridge, row)
        }
        self._refused = {}
        self.accepted.emit()
        if rows != self._rows:
            self.beginResetModel()
            self._rows, self._values = rows, values
            self.endResetModel()
        elif rows:
            self._values = values
            self.dataChanged.emit(
                self.index(0, 0), self.index(len(rows) - 1, len(self.columns) - 1)
            )

    def rowCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self._rows)

    def columnCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        across = orientation == Qt.Orientation.Horizontal
        if role == Role.DisplayRole and across:
            return self.columns[section].title
        if role == Role.DisplayRole and section < len(self._rows):
            return self._rows[section]
        if role == Role.TextAlignmentRole and not across:
            return Qt.AlignmentFlag.AlignVCenter | Qt.AlignmentFlag.AlignLeft
        return tooltip(self.columns[section].hint) if role == Role.ToolTipRole and across else None

    def flags(self, index: ModelIndex) -> Qt.ItemFlag:
        flags, column = (
            Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable,
            self.columns[index.column()],
        )
        if column.put is None:
            return flags
        flags |= Qt.ItemFlag.ItemIsEditable
        return flags | Qt.ItemFlag.ItemIsUserCheckable if column.entry.is_tick else flags

    def text(self, row: int, column: int) -> str:
        return self.columns[column].entry.text(self._values[row][column])

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        cell, column = (index.row(), index.column()), self.columns[index.column()]
        if cell in self._refused and role in (Role.BackgroundRole, Role.ForegroundRole):
            return QColor(
                colours().error_surface if role == Role.BackgroundRole else colours().error
            )
        value = self._values[cell[0]][cell[1]]
        if role == Role.BackgroundRole:
            if cell in self._assumed:
                return QColor(tint(ASSUMED))
            if colour := column.colour and column.colour(value):
                return QColor(tint(colour))
            return None if column.put else QColor(colours().sunken)
        if role == Role.TextAlignmentRole:
            is_number = isinstance(value, int | float) and not column.entry.choices
            across = Qt.AlignmentFlag.AlignRight if is_number else Qt.AlignmentFlag.AlignLeft
            return across | Qt.AlignmentFlag.AlignVCenter
        if column.entry.is_tick and role != Role.EditRole:
            ticked = Qt.CheckState.Checked if value else Qt.CheckState.Unchecked
            return ticked if role == Role.CheckStateRole else None
        text = self._refused[cell].text if cell in self._refused else self.text(*cell)
        if role == Role.DisplayRole:
            return f"⚠ {text}" if cell in self._refused else "≈" * (cell in self._assumed) + text
        if role == Role.ToolTipRole:
            bridge, is_cut = self._workspace.bridge, len(text) > (column.width or 30)
            detail = column.detail(bridge, cell[0]) if column.detail and bridge else ""
            lines = text * is_cut, column.title.replace("\n", " "), column.hint, detail
            return tooltip("\n".join(filter(None, lines)))
        return text if role == Role.EditRole else None

    def setData(self, index: ModelIndex, value: Any, role: int = Role.EditRole) -> bool:
        if role == Role.CheckStateRole:
            value = "1" if Qt.CheckState(value) == Qt.CheckState.Checked else ""
        return self.enter({(index.row(), index.column()): str(value)})

    def enter(self, texts: dict[tuple[int, int], str]) -> bool:
        """Put text into cells as one edit. If any is refused, none is stored."""
        bridge, field = self._workspace.bridge, ""
        cells = [(cell, text) for cell, text in texts.items() if self.columns[cell[1]].put]
        if bridge is None or not cells:
            return False
        pending: Changes = {}
        others = {cell: refusal for cell, refusal in self._refused.items() if cell not in texts}
        last_columns = dict(cell for cell, _text in cells)
        try:
            for (row, number), text in cells:
                if self.new_row and row >= len(self._row_names(bridge)):
                    bridge = edited(bridge, changes := self.new_row(bridge, row))
                    field = dotted(next(iter(changes)))
                if pending := {**pending, **self._changes(bridge, row, number, text)}:
                    field = dotted(next(iter(pending)))
                    try:
                        bridge, pending = self._workspace.entered(bridge, pending), {}
                    except InputError as error:
                        # A row that is only half pasted may be like another.
                        is_like_another = error.messages[0].code == "repeated-survey"
                        if not is_like_another or number == last_columns[row]:
                            raise
            self._workspace.save(bridge, field)
        except InputError as error:
            name = self._rows[row] if row < len(self._rows) else str(row + 1)
            name = f"{name}, {self.columns[number].title}".replace("\n", " ")
            self._show(others | {(row, number): _Refusal(text, name, error, field)})
            return False
        self._show(others)
        return True

    def _show(self, refused: dict[tuple[int, int], _Refusal]) -> None:
        """The stored values, with these cells marked, and the latest refusal explained."""
        self.refresh()
        self._refused = {cell: own for cell, own in refused.items() if cell[0] < len(self._rows)}
        for cell in self._refused:
            self.dataChanged.emit(self.index(*cell), self.index(*cell))
        for latest in list(refused.values())[-1:]:
            self.refused.emit(latest.cell_name, latest.error, latest.field)
