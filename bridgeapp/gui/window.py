"""The main window: inventory on the left, the chosen bridge's pages on the right."""

from collections.abc import Callable
from typing import Any

from PySide6.QtGui import QAction, QCloseEvent, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu, QProgressBar, QSplitter

from bridgeapp.gui.commands import Commands
from bridgeapp.gui.inventory import Inventory
from bridgeapp.gui.tabs import PageTabs
from bridgeapp.gui.widgets.basic import Label, button, column, panel, tell
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.store.changes import Kind
from bridgeapp.store.project import Project

Key = QKeySequence.StandardKey


class MainWindow(QMainWindow):
    def __init__(self, project: Project) -> None:
        super().__init__()
        self.workspace = workspace = Workspace(project, self)
        self.commands = commands = Commands(self, workspace)
        self.inventory = Inventory(workspace)
        self.tabs = PageTabs(workspace, commands)
        self.title = Label(bold=True, grow=1.3)
        self.title.setContentsMargins(4, 6, 0, 0)
        self._hint = Label(_("This project has no bridge yet. Use Bridge ▸ New, or File ▸ Import."))
        pages = column(self.title, self._hint, self.tabs)
        pages.setStretch(2, 1)
        splitter = QSplitter(childrenCollapsible=False)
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
        self._build_menus()

        self.tabs.currentChanged.connect(self._show_title)
        workspace.inventory_changed.connect(self._show_state)
        workspace.bridge_changed.connect(self.statusBar().clearMessage)
        workspace.progressed.connect(self._show_progress)
        workspace.failed.connect(self._show_error)
        self.resize(1340, 860)
        workspace.warned.connect(self.statusBar().showMessage)
        commands.run(workspace.reload)
        workspace.back_up()

    def page(self, name: str) -> Any:
        return self.tabs.page(name)

    def _add(
        self, menu: QMenu, text: str, command: Callable[[], object], *keys: Key | str
    ) -> QAction:
        action = menu.addAction(text)
        shortcuts = (
            s
            for key in keys
            for s in (
                [QKeySequence(key)] if isinstance(key, str) else QKeySequence.keyBindings(key)
            )
        )
        action.setShortcuts(
            list({shortcut.toString(): shortcut for shortcut in shortcuts}.values())
        )
        action.triggered.connect(lambda: self.commands.run(command))
        return action

    def _build_menus(self) -> None:
        commands, workspace, add = self.commands, self.workspace, self._add
        file = self.menuBar().addMenu(_("&File"))
        add(file, _("&New project…"), commands.new_project, Key.New)
        add(file, _("&Open project…"), commands.open_project, Key.Open)
        add(file, _("Open the e&xample"), commands.open_example)
        file.addSeparator()
        add(file, _("&Import…"), commands.import_files, "Ctrl+I")
        add(file, _("&Merge a copy…"), commands.merge)
        add(file, _("&Backups…"), commands.backups)
        file.addSeparator()
        add(file, _("Export &all bridges…"), commands.export_all, "Ctrl+Shift+E")
        self._need_bridge = [
            add(file, _("&Export bridge file…"), commands.export_bridge, "Ctrl+E"),
            add(file, _("Save a &field sheet…"), commands.field_sheet),
            add(file, _("Save &report as PDF…"), commands.save_report, Key.Print),
        ]
        file.addSeparator()
        add(file, _("&Quit"), self.close, Key.Quit, "Ctrl+Q")

        edit = self.menuBar().addMenu(_("&Edit"))
        self.undo = add(edit, "", lambda: workspace.revert("undo"), Key.Undo)
        self.redo = add(
            edit, "", lambda: workspace.revert("redo"), Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z"
        )
        add(edit, _("&History…"), commands.history, "Ctrl+H")
        add(edit, _("&Find bridge"), self.inventory.search.setFocus, Key.Find)

        bridge = self.menuBar().addMenu(_("&Bridge"))
        add(bridge, _("&New"), commands.new_bridge, "Ctrl+Shift+N")
        self._need_bridge += [
            add(bridge, _("&Copy"), commands.copy_bridge),
            add(bridge, _("&Delete"), commands.delete_bridge),
            add(bridge, _("&Assess"), workspace.assess, "F5"),
            add(bridge, _("Assess a&ll"), commands.assess_all, "Shift+F5"),
        ]
        add(self.menuBar().addMenu(_("&Help")), _("&About bridgeapp"), commands.about)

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
        for action in self._need_bridge:
            action.setEnabled(bridge is not None)
        steps: dict[Kind, tuple[QAction, str]] = {
            "undo": (self.undo, _("&Undo")),
            "redo": (self.redo, _("&Redo")),
        }
        for kind, (action, text) in steps.items():
            step = project.next_to_revert(kind)
            action.setEnabled(step is not None)
            action.setText(
                text if step is None else f"{text}: {str(step.label)[:80].replace('&', '&&')}"
            )

    def _show_progress(self) -> None:
        share = self.workspace.progress
        self.progress.setVisible(share is not None)
        self.cancel_button.setVisible(share is not None)
        self.progress.setValue(round(100 * (share or 0)))

    def _show_error(self, error: InputError) -> None:
        tell(self, str(error))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commands.finish_typing()
        self.workspace.close()
        super().closeEvent(event)
