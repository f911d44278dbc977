"""The menus, and their shortcuts."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from bridgeapp.gui.commands import Commands
from bridgeapp.gui.looks import THEMES
from bridgeapp.gui.page_stack import PAGES, PageStack
from bridgeapp.gui.widgets.basic import literal
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import LANGUAGES, _, set_language, system_language
from bridgeapp.services import recent_projects
from bridgeapp.services.history import label_in_words
from bridgeapp.services.preferences import recalled, remember
from bridgeapp.store.changes import Kind

Key = QKeySequence.StandardKey


class Menus:
    def __init__(
        self,
        window: QMainWindow,
        commands: Commands,
        workspace: Workspace,
        pages: PageStack,
        find_bridge: Callable[[], None],
        looks_changed: Callable[[], None],
    ) -> None:
        self._window, self._commands, self._workspace = window, commands, workspace
        self._pages, self._find_bridge, self._looks_changed = pages, find_bridge, looks_changed
        self._need_bridge: list[QAction] = []
        bar = window.menuBar()
        self._file(bar.addMenu(_("&File")))
        self._edit(bar.addMenu(_("&Edit")))
        self._bridge(bar.addMenu(_("&Bridge")))
        self._view(bar.addMenu(_("&View")))
        about = bar.addMenu(_("&Help"))
        self._add(about, _("&Manual"), self._commands.manual, Key.HelpContents, "F1")
        self._add(about, _("&About bridgeapp"), self._commands.about)

    def _add(
        self, menu: QMenu, text: str, command: Callable[[], object], *keys: Key | str
    ) -> QAction:
        action = menu.addAction(text)
        bound = (
            [QKeySequence(k)] if isinstance(k, str) else QKeySequence.keyBindings(k) for k in keys
        )
        action.setShortcuts(list({key.toString(): key for each in bound for key in each}.values()))
        action.triggered.connect(lambda: self._commands.run(command))
        return action

    def _file(self, menu: QMenu) -> None:
        commands, add = self._commands, partial(self._add, menu)
        add(_("&New project…"), commands.new_project, Key.New)
        add(_("&Open project…"), commands.open_project, Key.Open)
        self.recent = menu.addMenu(_("Recent &projects"))
        self.recent.aboutToShow.connect(self._list_recent)
        add(_("Open the e&xample"), commands.open_example)
        menu.addSeparator()
        self.import_ = add(_("&Import…"), commands.import_files, "Ctrl+I")
        add(_("Import a fo&lder of forms…"), commands.import_folder)
        add(_("Make a field &copy…"), commands.field_copy)
        add(_("&Merge a copy…"), commands.merge)
        add(_("&Backups…"), commands.backups)
        menu.addSeparator()
        add(_("&Save"), commands.say_saved, Key.Save)
        add(_("Export &all bridges…"), commands.export_all, "Ctrl+Shift+E")
        add(_("Export &with photos and papers…"), commands.export_with_files)
        self._need_bridge += [
            add(_("Fill forms &1 to 3…"), commands.fill_forms),
            add(_("&Export bridge file…"), commands.export_bridge, "Ctrl+E"),
            add(_("Save a &field sheet…"), commands.field_sheet),
            add(_("Save &report…"), lambda: self._pages.page("report").save(".pdf"), Key.Print),
        ]
        menu.addSeparator()
        add(_("&Quit"), self._window.close, Key.Quit, "Ctrl+Q")

    def _list_recent(self) -> None:
        self.recent.clear()
        for path in recent_projects.recent_projects():
            self._add(self.recent, literal(str(path)), partial(self._commands.open_path, path))

    def _edit(self, menu: QMenu) -> None:
        revert, add = self._workspace.revert, partial(self._add, menu)
        self.undo = add("", partial(revert, "undo"), Key.Undo)
        self.redo = add("", partial(revert, "redo"), Key.Redo, "Ctrl+Y", "Ctrl+Shift+Z")
        add(_("&History…"), self._commands.history, "Ctrl+H")
        add(_("&Find bridge"), self._find_bridge, Key.Find)

    def _bridge(self, menu: QMenu) -> None:
        commands, add = self._commands, partial(self._add, menu)
        self.new_bridge = add(_("&New"), commands.new_bridge, "Ctrl+Shift+N")
        self._need_bridge += [
            add(_("&Copy"), commands.copy_bridge),
            add(_("&Delete"), commands.delete_bridge),
            add(_("&Assess"), self._workspace.assess, "F5"),
            add(_("Assess a&ll"), commands.assess_all, "Shift+F5"),
        ]

    def _view(self, menu: QMenu) -> None:
        keys = (f"Ctrl+{key}" for key in "1234567890")
        for name, page in PAGES.items():
            key = "Ctrl+T" if page.level == "tools" else next(keys)
            action = self._add(menu, _(page.title), partial(self._workspace.go_to, name), key)
            self._need_bridge += [action] * (page.level == "bridge")
        menu.addSeparator()
        themes = {name: _(title) for name, title in THEMES.items()}
        languages = {"system": themes["system"]} | LANGUAGES
        # In both languages, so that it can be found from either.
        for title, preference, choices in (
            ("&Language / 言語", "language", languages),
            (_("&Colours"), "theme", themes),
        ):
            submenu = menu.addMenu(title)
            for value, words in choices.items():
                action = self._add(submenu, words, partial(self._prefer, preference, value))
                action.setCheckable(True)
                action.setChecked(recalled(preference, "system") == value)

    def _prefer(self, preference: str, value: str) -> None:
        remember(**{preference: value})
        if preference == "language":
            set_language(value if value in LANGUAGES else system_language())
        QTimer.singleShot(0, self._window, self._looks_changed)

    def refresh(self) -> None:
        for action in self._need_bridge:
            action.setEnabled(self._workspace.bridge is not None)
        steps: dict[Kind, tuple[QAction, str]] = {
            "undo": (self.undo, _("&Undo")),
            "redo": (self.redo, _("&Redo")),
        }
        for kind, (action, text) in steps.items():
            step = self._workspace.project.next_to_revert(kind)
            action.setEnabled(step is not None)
            what = "" if step is None else f": {literal(label_in_words(step.label)[:80])}"
            action.setText(text + what)
