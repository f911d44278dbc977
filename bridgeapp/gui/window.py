"""The main window: inventory on the left, the chosen bridge's pages on the right."""

from functools import partial
from typing import Any

from PySide6.QtCore import QByteArray, QSize, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QHeaderView, QMainWindow, QProgressBar, QSplitter

from bridgeapp.gui.commands import Commands
from bridgeapp.gui.inventory import Inventory
from bridgeapp.gui.menus import Menus
from bridgeapp.gui.tabs import PAGES, PageTabs
from bridgeapp.gui.widgets.basic import Label, button, column, panel, row, tell
from bridgeapp.gui.widgets.files import dropped_files
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.services.preferences import recalled, remember
from bridgeapp.store.project import Project


class MainWindow(QMainWindow):
    looks_changed = Signal()
    """The language or the colours, which take a new window."""

    def __init__(self, project: Project) -> None:
        super().__init__()
        self.workspace = workspace = Workspace(project, self)
        self.commands = commands = Commands(self, workspace)
        self.inventory = Inventory(workspace)
        self.tabs = PageTabs(workspace, commands)
        self.title = Label(bold=True, grow=1.3)
        self.title.setContentsMargins(4, 6, 0, 0)
        self.new_button = button(_("New bridge"), partial(commands.run, commands.new_bridge))
        self.import_button = button(_("Import…"), partial(commands.run, commands.import_files))
        advice = _("This project has no bridge yet. Import a list, drop one here, or add a bridge.")
        self._hint = panel(column(Label(advice), row(self.import_button, self.new_button, None)))
        self._hint.setContentsMargins(4, 0, 0, 8)
        pages = column(self.title, self._hint, self.tabs)
        pages.setStretch(2, 1)
        self._splitter = splitter = QSplitter(childrenCollapsible=False)
        splitter.addWidget(self.inventory)
        splitter.addWidget(panel(pages))
        splitter.setStretchFactor(1, 1)
        splitter.setSizes([390, 950])
        self.setCentralWidget(splitter)

        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.progress.setMaximumSize(180, 14)
        self.cancel_button = button(_("Cancel"), workspace.cancel)
        self.statusBar().addPermanentWidget(self.progress)
        self.statusBar().addPermanentWidget(self.cancel_button)
        self.statusBar().setMinimumHeight(self.cancel_button.sizeHint().height() + 6)
        self.menus = Menus(
            self,
            self.commands,
            self.workspace,
            self.tabs,
            self.inventory.search.setFocus,
            self.looks_changed.emit,
        )
        self.setAcceptDrops(True)

        self.tabs.currentChanged.connect(self._show_title)
        workspace.inventory_changed.connect(self._show_state)
        workspace.bridge_changed.connect(self.statusBar().clearMessage)
        workspace.progressed.connect(self._show_progress)
        workspace.failed.connect(self._show_error)
        workspace.warned.connect(self.statusBar().showMessage)
        commands.run(partial(workspace.reload, recalled("bridge", "")))
        self._recall_layout()
        workspace.back_up()

    def page(self, name: str) -> Any:
        return self.tabs.page(name)

    def _show_title(self) -> None:
        bridge, is_stock = self.workspace.bridge, self.tabs.current == "plan"
        self.title.setText(_("All bridges") if is_stock else bridge.title if bridge else "")

    def _show_state(self) -> None:
        bridge, project = self.workspace.bridge, self.workspace.project
        self.setWindowTitle(f"{project.path.name} – bridgeapp")
        self._show_title()
        had_bridge = self.tabs.isTabVisible(0)
        if had_bridge != (bridge is not None):
            self.tabs.show_page("tools" if had_bridge else "overview")
            for n in range(self.tabs.count() - 1):
                self.tabs.setTabVisible(n, not had_bridge)
        self._hint.setVisible(bridge is None)
        self.menus.refresh()

    def _show_progress(self) -> None:
        share = self.workspace.progress
        self.progress.setVisible(share is not None)
        self.cancel_button.setVisible(share is not None)
        self.progress.setValue(round(100 * (share or 0)))

    def _show_error(self, error: InputError) -> None:
        if error.messages[0].code == "damaged-record":
            self.commands.could_not_open(error)
        else:
            tell(self, str(error))

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self.commands.run(partial(self.commands.take_files, dropped_files(event)))

    def _parts(self) -> dict[str, QSplitter | QHeaderView]:
        return {"splitter": self._splitter, "columns": self.inventory.view.horizontalHeader()}

    def _recall_layout(self) -> None:
        def state(name: str) -> QByteArray:
            return QByteArray.fromBase64(recalled(name, "").encode(errors="ignore"))

        if not self.restoreGeometry(state("geometry")):
            self.resize(QSize(1340, 860).boundedTo(self.screen().availableSize() * 0.96))
        for name, part in self._parts().items():
            part.restoreState(state(name))
        if self.workspace.bridge and (page := recalled("page", "")) in PAGES:
            self.tabs.show_page(page)

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commands.finish_typing()
        if not self.workspace.finish_files():
            event.ignore()
            return
        states = {name: part.saveState() for name, part in self._parts().items()}
        states["geometry"] = self.saveGeometry()
        saved = {name: bytes(state.toBase64().data()).decode() for name, state in states.items()}
        remember(**saved, page=self.tabs.current, bridge=self.workspace.uuid or "")
        self.workspace.close()
        super().closeEvent(event)
