"""A page's one row of tabs, which stays in view while the content beneath it scrolls."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from bridgeapp.gui import theme


class ScrollingTabs(QTabWidget):
    def __init__(self, *tabs: tuple[QWidget, str]) -> None:
        """Each tab is its content, which has a layout, and its title."""
        super().__init__()
        self.contents = [content for content, _title in tabs]
        for content, title in tabs:
            layout, holder = content.layout(), QScrollArea(widgetResizable=True)
            assert layout is not None
            layout.setContentsMargins(0, theme.GAP, 0, theme.GAP)
            layout.setSpacing(theme.GAP)
            holder.setFrameShape(QFrame.Shape.NoFrame)
            holder.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            holder.setWidget(content)
            self.addTab(holder, title)

    @property
    def current(self) -> QWidget:
        return self.contents[self.currentIndex()]

    def show_tab(self, widget: QWidget) -> None:
        """Turns to the tab that is this widget, or holds it."""
        for number, content in enumerate(self.contents):
            if content is widget or content.isAncestorOf(widget):
                self.setCurrentIndex(number)
