"""The main window: the side bar, the tool bar, one page, and the message bar."""

from functools import partial
from typing import Any

from PySide6.QtCore import QByteArray, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QMainWindow, QSizePolicy, QToolBar, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.bridge_finder import BridgeFinder
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.looks import style_sheet
from bridgeapp.gui.menus import Menus
from bridgeapp.gui.message_bar import MessageBar
from bridgeapp.gui.page_stack import FIRST_PAGE, PAGES, PageStack
from bridgeapp.gui.side_bar import SideBar
from bridgeapp.gui.widgets.basic import Label, button, column, panel, primary_button, row
from bridgeapp.gui.widgets.cards import EmptyState
from bridgeapp.gui.widgets.files import dropped_files
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _, set_in_window
from bridgeapp.services.preferences import recalled, remember
from bridgeapp.store.project import Project


class MainWindow(QMainWindow):
    looks_changed = Signal()
    """The language or the colours, which take a new window."""

    def __init__(self, project: Project) -> None:
        super().__init__()
        set_in_window(True)
        self.setStyleSheet(style_sheet())
        self.workspace = workspace = Workspace(project, self)
        self.messages = MessageBar()
        self.commands = commands = Commands(self, workspace, self.messages)
        self.pages = PageStack(workspace, commands, self._welcome())
        self.side_bar, self.finder = SideBar(workspace), BridgeFinder(workspace)
        self.title = Label(wrap=False, bold=True, grow=theme.TITLE)
        self.menus = Menus(
            self, commands, workspace, self.pages, self.finder.setFocus, self.looks_changed.emit
        )
        beside = column(self._tool_bar(), self.pages, self.messages)
        beside.setStretch(1, 1)
        whole = row(self.side_bar, beside)
        for layout in (beside, whole):
            layout.setSpacing(0)
        self.setCentralWidget(panel(whole))
        self.setAcceptDrops(True)

        self.pages.page_shown.connect(self._show_place)
        workspace.page_wanted.connect(self._go_to)
        workspace.bridge_changed.connect(self.messages.withdraw_news)
        workspace.failed.connect(self._show_error)
        workspace.warned.connect(partial(self.messages.say, is_warning=True))
        commands.run(partial(workspace.reload, recalled("bridge", "")))
        self._recall_layout()
        workspace.inventory_changed.connect(lambda: self.pages.show_page(self.pages.current))
        workspace.back_up()

    def page(self, name: str) -> Any:
        return self.pages.page(name)

    def _welcome(self) -> QWidget:
        commands = self.commands
        self.import_button = primary_button(
            _("Import…"), partial(commands.run, commands.import_files)
        )
        self.new_button = button(_("New bridge"), partial(commands.run, commands.new_bridge))
        example = button(_("Open the example"), partial(commands.run, commands.open_example))
        heading = _("This project has no bridge yet")
        text = _("Import your list of bridges, as Excel or CSV, or drop it on this window.")
        buttons = self.import_button, self.new_button, example
        page = panel(column(EmptyState("import", heading, text, *buttons)))
        page.setContentsMargins(*[theme.MARGIN] * 4)
        return page

    def _tool_bar(self) -> QToolBar:
        bar, menus = QToolBar(iconSize=QSize(20, 20)), self.menus
        bar.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.title.setContentsMargins(theme.GAP, 0, 0, 0)
        self.title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        holder = panel(row(self.title))
        holder.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        bar.addWidget(holder)
        menus.new_bridge.setToolTip(_("New bridge"))
        actions = {
            "undo": menus.undo,
            "redo": menus.redo,
            "import": menus.import_,
            "add": menus.new_bridge,
        }
        for name, action in actions.items():
            action.setIcon(theme.icon(name))
            action.setIconVisibleInMenu(False)
            bar.addAction(action)
        bar.addSeparator()
        bar.addWidget(self.finder)
        return bar

    def _go_to(self, name: str, target: object) -> None:
        is_at_side_bar = self.focusWidget() in self.side_bar.buttons.values()
        if not is_at_side_bar:
            self.commands.finish_typing()
        is_at_bridge = PAGES[self.pages.current].level == "bridge"
        self.pages.show_page(name or (self.pages.current if is_at_bridge else "overview"), target)
        if self.focusWidget() is None and (page := self.pages.currentWidget()):
            # Tab then starts at the page, and not in the side bar.
            page.setFocus()

    def _show_place(self) -> None:
        bridge, page = self.workspace.bridge, PAGES[self.pages.current]
        self.setWindowTitle(f"{self.workspace.project.path.name} – bridgeapp")
        self.title.setText(bridge.title if bridge and page.level == "bridge" else _(page.title))
        self.side_bar.refresh(self.pages.current)
        self.menus.refresh()

    def _show_error(self, error: InputError) -> None:
        if error.messages[0].code == "damaged-record":
            self.commands.could_not_open(error)
        else:
            self.messages.say(str(error), is_warning=True)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self.commands.run(partial(self.commands.take_files, dropped_files(event)))

    def _recall_layout(self) -> None:
        geometry = QByteArray.fromBase64(recalled("geometry", "").encode(errors="ignore"))
        if not self.restoreGeometry(geometry):
            self.resize(QSize(1366, 860).boundedTo(self.screen().availableSize() * 0.96))
        page = recalled("page", "")
        self.pages.show_page(page if page in PAGES else FIRST_PAGE)
        self.pages.setFocus()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.commands.finish_typing()
        if not self.workspace.finish_files():
            event.ignore()
            return
        geometry = bytes(self.saveGeometry().toBase64().data()).decode()
        remember(geometry=geometry, page=self.pages.current, bridge=self.workspace.uuid or "")
        self.workspace.close()
        super().closeEvent(event)
