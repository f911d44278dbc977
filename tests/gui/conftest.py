import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication, QFileDialog

from bridgeapp.gui.application import first_window
from bridgeapp.gui.dialogs.base import Dialog
from bridgeapp.gui.pages.inspections.page import TABS
from bridgeapp.report.document.blocks import Table

DRILLED = 77
"""The drilling sheet's row of G6 end C1, the first of the M bridge's seven drillings."""


class User:
    """Works the window by real clicks and keys."""

    def __init__(self, qtbot, monkeypatch):
        self.qtbot, self._monkeypatch = qtbot, monkeypatch
        self.window = None

    def start(self, path=None):
        self.window = first_window(path)
        self.qtbot.addWidget(self.window)
        self.activate()
        return self.window

    @property
    def bridge(self):
        return self.window.workspace.bridge

    def result(self):
        self.qtbot.waitUntil(lambda: self.window.workspace.progress is None, timeout=90_000)
        assert not self.window.workspace.is_stale
        return self.window.workspace.result

    def table(self, study, number=0):
        """The rows of one of a study's tables, once it is computed."""
        self.result()
        return [block for block in study.view.blocks if isinstance(block, Table)][number].rows

    def choose(self, bridge_id):
        self.fill(self.window.finder, bridge_id)
        assert self.bridge.id == bridge_id

    @property
    def message(self):
        """What the message bar says."""
        return self.window.messages.text.text()

    def dialog(self):
        """The one that is open, once its work is done."""
        self.qtbot.waitUntil(lambda: self.window.workspace.progress is None, timeout=90_000)
        return next(d for d in self.window.findChildren(Dialog) if d.isVisible())

    def close_dialog(self):
        self.click(self.dialog().close_button)
        self.activate()

    def activate(self):
        with self.qtbot.waitActive(self.window):
            self.window.activateWindow()

    def import_(self, path):
        self.will_choose(path)
        self.control("I")
        return self.dialog()

    def menu(self, text):
        menus = (action.menu() for action in self.window.menuBar().actions())
        next(
            a for m in menus for a in m.actions() if a.text().replace("&", "").startswith(text)
        ).trigger()

    def pick(self, choice, text):
        """From a drop-down list, by its keys."""
        for _ in range(choice.count()):
            if choice.currentText() != text:
                is_below = choice.findText(text) > choice.currentIndex()
                self.qtbot.keyClick(choice, Qt.Key.Key_Down if is_below else Qt.Key.Key_Up)
        assert choice.currentText() == text

    def click(self, widget):
        assert widget.isVisible()
        self.qtbot.mouseClick(widget, Qt.MouseButton.LeftButton)

    def go_to(self, page):
        """To a page of the side bar, by its name or itself, or to one of the tools."""
        pages = self.window.pages
        page = pages.page(page) if isinstance(page, str) else page
        if pages.indexOf(page) >= 0:
            name = next(name for name, built in pages._pages.items() if built is page)
            self.click(self.window.side_bar.buttons[name])
        else:
            tabs = self.go_to("tools")
            centre = tabs.tabBar().tabRect(tabs.indexOf(page)).center()
            self.qtbot.mouseClick(tabs.tabBar(), Qt.MouseButton.LeftButton, pos=centre)
        assert page.isVisible()
        return page

    def open_tab(self, name):
        """Of the Inspections page."""
        page = self.go_to("inspections")
        centre = page.bar.tabRect(list(TABS).index(name)).center()
        self.qtbot.mouseClick(page.bar, Qt.MouseButton.LeftButton, pos=centre)
        return page.tab(name)

    def option(self, name):
        """The editor of one of the run's options, with its fold opened."""
        fold = self.go_to("assessment").options
        if not fold.is_open:
            self.click(fold.button)
        return fold.edits[name]

    def parameters(self):
        """The sheet of all parameters, with its fold opened."""
        fold = self.go_to("assessment").parameters
        self.click(fold.button)
        return fold.sheet

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(QApplication.focusWidget() or self.window, key, modifier)
        QApplication.processEvents()

    def control(self, letter):
        self.press(Qt.Key(ord(letter)), Qt.KeyboardModifier.ControlModifier)

    def type(self, text):
        """A line break is Enter."""
        for character in text:
            self.press(Qt.Key.Key_Return if character == "\n" else character)

    def fill(self, editor, text):
        editor.setFocus()
        self.control("A")
        self.type(text + "\n")

    def enter(self, path, text):
        """Types into the field to which a warning about this path leads."""
        self.window.workspace.go_to_field(path)
        self.type(text + "\n")

    def click_cell(self, sheet, row, title):
        column = next(
            n
            for n, c in enumerate(sheet.model.columns)
            if c.title.replace("\n", " ").startswith(title)
        )
        index = sheet.model.index(row, column)
        QApplication.processEvents()
        sheet.view.scrollTo(index)
        sheet.view.setFocus()
        centre = sheet.view.visualRect(index).center()
        self.qtbot.mouseClick(sheet.view.viewport(), Qt.MouseButton.LeftButton, pos=centre)
        return index

    def will_choose(self, path):
        """Answers the system's next file dialog."""
        for name, answer in (
            ("getSaveFileName", str(path)),
            ("getOpenFileName", str(path)),
            ("getOpenFileNames", [str(path)]),
        ):
            self._monkeypatch.setattr(QFileDialog, name, lambda *_, answer=answer: (answer, ""))


@pytest.fixture
def user(qtbot, monkeypatch):
    return User(qtbot, monkeypatch)
