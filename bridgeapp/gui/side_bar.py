"""The side bar: the pages of the stock and of the chosen bridge, and the work in progress."""

from functools import partial

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import QButtonGroup, QFrame, QProgressBar, QPushButton

from bridgeapp.gui import theme
from bridgeapp.gui.page_stack import PAGES, Level
from bridgeapp.gui.widgets.basic import Label, button, column, note, panel, row, tooltip
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _

_WIDTH = 184


class SideBar(QFrame):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.setObjectName("sideBar")
        self.setFixedWidth(_WIDTH)
        self._workspace, self._group = workspace, QButtonGroup(self)
        self.buttons = {name: self._page_button(name) for name in PAGES}
        self._project, self._bridge = self._name(), self._name()
        self.progress = QProgressBar(maximum=100, textVisible=False)
        self.progress.setFixedHeight(4)
        self.cancel_button = button(_("Cancel"), workspace.cancel)
        working = row(self._caption(_("Working…"), 0), None, self.cancel_button)
        self.compiling = self._caption(
            _("Compiling the numerical kernels. This happens only on first use."), 0
        )
        self.compiling.setWordWrap(True)
        self._working = panel(column(self.compiling, working, self.progress))
        self._working.hide()

        def of(level: Level) -> list[QPushButton]:
            return [self.buttons[name] for name, page in PAGES.items() if page.level == level]

        layout = column(
            *(self._caption(_("All bridges"), theme.TIGHT), self._project, *of("stock")),
            *(self._caption(_("This bridge"), theme.MARGIN), self._bridge, *of("bridge")),
            *(None, self._working, *of("tools")),
        )
        layout.setContentsMargins(10, 10, 10, 10)
        layout.setSpacing(2)
        self.setLayout(layout)
        workspace.progressed.connect(self._show_progress)

    def _page_button(self, name: str) -> QPushButton:
        page = button("  " + _(PAGES[name].title), partial(self._workspace.go_to, name))
        page.setIcon(theme.icon(name, theme.colours().side_ink))
        page.setIconSize(QSize(19, 19))
        page.setCheckable(True)
        page.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._group.addButton(page)
        return page

    def _caption(self, text: str, above: int) -> Label:
        label = note(text, wrap=False)
        label.setContentsMargins(10, above, 0, 0)
        return label

    def _name(self) -> Label:
        label = Label(wrap=False, bold=True)
        label.setObjectName("name")
        label.setContentsMargins(10, 0, 0, 4)
        return label

    def refresh(self, current: str) -> None:
        """Marks the page that is shown, and names the project and the bridge."""
        bridge = self._workspace.bridge
        names = (self._workspace.project.path.stem, bridge.title if bridge else _("None chosen"))
        for label, name in zip((self._project, self._bridge), names, strict=True):
            fit = label.fontMetrics().elidedText(name, Qt.TextElideMode.ElideRight, _WIDTH - 34)
            label.setText(" ".join(fit.split()))
            label.setToolTip(tooltip(name))
        for name, page in self.buttons.items():
            page.setEnabled(bridge is not None or PAGES[name].level != "bridge")
        self.buttons[current].setChecked(True)

    def _show_progress(self) -> None:
        share = self._workspace.progress
        self._working.setVisible(share is not None)
        self.compiling.setVisible(self._workspace.is_compiling)
        self.progress.setValue(round(100 * (share or 0)))
