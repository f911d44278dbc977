"""What the stock's pages have in common: which bridges are asked for, and their estimating."""

import datetime
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtGui import QShowEvent

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.workspace import Workspace
from bridgeapp.services.background import Job
from bridgeapp.services.search import Query, SearchRow, matching
from bridgeapp.store.project import InventoryRow

_MOST_UNASKED = 100
"""So many bridges take a few seconds, and are estimated without being asked."""
_UNASKED_AFTER_MS = 500


def _estimate(path: Path, tell: Progress) -> None:
    """The models are loaded on the worker's thread."""
    from bridgeapp.services.estimating import estimate_project

    estimate_project(path, tell)


class Stock(QObject):
    """One for each window, so that the table and the map show the same bridges."""

    query_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._workspace, self._path = workspace, workspace.project.path
        self.query = Query()
        self.job: Job | None = None
        """The estimating that is under way."""
        self.may_estimate_unasked = True
        """Not after a run that was cancelled, or whose results could not be kept."""
        workspace.progressed.connect(self._note_end)
        workspace.inventory_changed.connect(self._note_project)

    @classmethod
    def of(cls, workspace: Workspace) -> "Stock":
        return workspace.findChild(cls) or cls(workspace)

    def ask(self, query: Query) -> None:
        if query != self.query:
            self.query = query
            self.query_changed.emit()

    def narrow(self, **filters: Any) -> None:
        self.ask(replace(self.query, **filters))

    def shown(self) -> list[SearchRow]:
        """The bridges that are asked for."""
        return matching(self._workspace.lines.values(), self.query, datetime.date.today())

    @property
    def entries(self) -> list[InventoryRow]:
        return [line.entry for line in self._workspace.lines.values()]

    @property
    def unestimated(self) -> int:
        return sum(entry.estimate is None for entry in self.entries)

    def estimate(self) -> None:
        """All bridges that have changed since they were last estimated. No record changes."""
        if self.job is None:
            work = partial(_estimate, self._workspace.project.path)
            self.job = self._workspace.start(work, lambda nothing: None)
            self._workspace.progressed.emit()

    def estimate_if_few(self) -> None:
        if self.may_estimate_unasked and 0 < self.unestimated <= _MOST_UNASKED:
            self.estimate()

    def _note_end(self) -> None:
        """A run that was cancelled has kept what it had done."""
        if self.job is not None and not self._workspace.is_running(self.job):
            self.job = None
            self._workspace.read_inventory()
            self.may_estimate_unasked = not self.unestimated

    def _note_project(self) -> None:
        if self._path != self._workspace.project.path:
            self._path, self.may_estimate_unasked = self._workspace.project.path, True
            self.ask(Query())


class StockPage(Page):
    """A page of the whole stock. It is refreshed while it is shown, and when it is shown again."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.stock = Stock.of(workspace)
        self._idle = QTimer(self, singleShot=True, interval=_UNASKED_AFTER_MS)
        self._idle.timeout.connect(self._estimate_if_shown)
        workspace.inventory_changed.connect(self._refresh_if_shown)
        self.stock.query_changed.connect(self._refresh_if_shown)

    def refresh(self) -> None:
        """Show the bridges as they now are."""

    def reveal(self, target: object) -> None:
        """Show just the bridges of a `Query`."""
        if isinstance(target, Query):
            self.stock.ask(target)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.stock.may_estimate_unasked = True
        self._refresh_if_shown()

    def _refresh_if_shown(self) -> None:
        if self.isVisible():
            self.refresh()
            self._idle.start()

    def _estimate_if_shown(self) -> None:
        if self.isVisible():
            self.stock.estimate_if_few()
