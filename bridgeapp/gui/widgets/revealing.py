"""Leading the user to a widget, wherever on its page it is."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QTabWidget, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.cards import Fold


def bring_into_view(widget: QWidget) -> None:
    """Opens the tabs and folds around a widget, scrolls to it, and gives it the focus."""
    around, parent = [], widget.parentWidget()
    while parent is not None:
        around.append(parent)
        parent = parent.parentWidget()
    for outer in around:
        if isinstance(outer, QTabWidget):
            tabs = filter(None, map(outer.widget, range(outer.count())))
            outer.setCurrentWidget(next(tab for tab in tabs if tab in (widget, *around)))
        if isinstance(outer, Fold) and not outer.is_open:
            outer.set_open()
    for outer in around:
        if layout := outer.layout():
            layout.activate()
    for outer in around:
        if isinstance(outer, QScrollArea) and (content := outer.widget()):
            content.resize(content.size().expandedTo(content.minimumSizeHint()))
            outer.ensureWidgetVisible(widget, 0, 4 * theme.MARGIN)
    widget.setFocus(Qt.FocusReason.TabFocusReason)
