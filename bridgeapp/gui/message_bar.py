"""The bar at the foot of the window that says what happened, without stopping the work."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QToolButton

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Button, Label, literal, row
from bridgeapp.messages.language import _

_NEWS_MS = 12_000
_MOST_LINES = 8


class MessageBar(QFrame):
    """News goes away by itself. A warning stays until it is closed, and later ones join it."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("messageBar")
        self.text, self._icon = Label(), Label(wrap=False)
        self.action_button, self.close_button = Button(""), QToolButton()
        self.close_button.setIcon(theme.icon("close"))
        self.close_button.setAccessibleName(_("Close"))
        self.close_button.setToolTip(_("Close"))
        self.close_button.clicked.connect(self.dismiss)
        self.action_button.clicked.connect(self._act)
        self._action: Callable[[], object] | None = None
        self._is_warning = False
        self._timer = QTimer(self, singleShot=True, interval=_NEWS_MS)
        self._timer.timeout.connect(self.dismiss)
        layout = row(self._icon, self.text, self.action_button, self.close_button)
        layout.setStretch(1, 1)
        layout.setContentsMargins(theme.MARGIN, theme.TIGHT, theme.GAP, theme.TIGHT)
        self.setLayout(layout)
        self.hide()

    def say(
        self,
        text: str,
        action: tuple[str, Callable[[], object]] | None = None,
        is_warning: bool = False,
    ) -> None:
        """`action` is the text of a button, and what it does."""
        earlier = self.text.text().splitlines()[:_MOST_LINES] if self._is_warning else []
        lines = text.splitlines()
        self.text.setText("\n".join(lines + [line for line in earlier if line not in lines]))
        self._is_warning |= is_warning
        scheme = theme.colours()
        ink = scheme.error if self._is_warning else scheme.link
        surface = scheme.error_surface if self._is_warning else scheme.selection
        self.setStyleSheet(f"#messageBar {{ background: {surface}; border-top: 1px solid {ink} }}")
        symbol = theme.icon("warning" if self._is_warning else "info", ink)
        self._icon.setPixmap(symbol.pixmap(20, 20))
        title, self._action = action or ("", None)
        self.action_button.setText(literal(title))
        self.action_button.setVisible(action is not None)
        self._timer.stop()
        if not self._is_warning:
            self._timer.start()
        self.show()

    def withdraw_news(self) -> None:
        """After an edit, news and its action may no longer hold."""
        if not self._is_warning:
            self.dismiss()

    def dismiss(self) -> None:
        self._is_warning = False
        self.text.clear()
        self.hide()

    def _act(self) -> None:
        action = self._action
        self.withdraw_news()
        if action:
            action()
