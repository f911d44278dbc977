"""The box in the tool bar that finds a bridge from any page."""

import datetime

from PySide6.QtCore import QModelIndex, QStringListModel
from PySide6.QtWidgets import QCompleter, QLineEdit

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import TextBox
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.services.search import Query, find, searchable

_MOST_OFFERED = 12


class BridgeFinder(TextBox):
    """Offers the bridges that match as one types. Enter opens the first of them."""

    def __init__(self, workspace: Workspace) -> None:
        name = _("Find a bridge")
        super().__init__(name, _("In ids, names, owners, routes and places"), name)
        self._workspace, self._offered = workspace, list[str]()
        self.setFixedWidth(210)
        self.addAction(
            theme.icon("search", theme.colours().muted), QLineEdit.ActionPosition.LeadingPosition
        )
        self._titles = QStringListModel(self)
        self._completer = QCompleter(self._titles, self, maxVisibleItems=_MOST_OFFERED)
        self._completer.setCompletionMode(QCompleter.CompletionMode.UnfilteredPopupCompletion)
        self._completer.setWidget(self)
        self._completer.activated[QModelIndex].connect(lambda at: self._open(max(at.row(), 0)))  # type: ignore[index]
        self.textEdited.connect(self._offer)
        self.returnPressed.connect(self._open_marked)

    def _offer(self, text: str) -> None:
        lines = self._workspace.lines.values() if text.strip() else ()
        entries = [line.entry for line in find(lines, Query(text=text), datetime.date.today())]
        entries.sort(key=lambda entry: searchable(entry.id) != searchable(text))
        del entries[_MOST_OFFERED:]
        self._offered = [entry.uuid for entry in entries]
        self._titles.setStringList([f"{entry.id}  {entry.name}" for entry in entries])
        self._completer.complete()

    def _open_marked(self) -> None:
        popup = self._completer.popup()
        self._open(max(popup.currentIndex().row(), 0) if popup else 0)

    def _open(self, row: int) -> None:
        if row < len(self._offered):
            uuid = self._offered[row]
            self.clear()
            self._offer("")
            self._workspace.open_bridge(uuid)
