"""The pieces that pages are made of: cards, large figures, folds, and what an empty page says."""

from collections.abc import Callable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFontMetrics, QKeyEvent, QMouseEvent, QResizeEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLayout, QToolButton, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, column, literal, note, panel, row


class Card(QFrame):
    """A titled surface that holds one subject. `actions` stand at the right of its title."""

    def __init__(
        self, title: str, *content: QWidget | QLayout | None, actions: tuple[QWidget, ...] = ()
    ) -> None:
        super().__init__()
        self.setObjectName("card")
        self.title = Label(title, wrap=False, bold=True, grow=theme.HEADING)
        self.body = column(*[row(self.title, None, *actions)] * bool(title or actions), *content)
        self.body.setContentsMargins(theme.MARGIN, theme.GAP, theme.MARGIN, theme.GAP)
        self.body.setSpacing(theme.TIGHT)
        self.setLayout(self.body)


class Figure(QFrame):
    """One large figure with its caption and a remark. With `leads`, a click or Enter calls that."""

    clicked = Signal()

    def __init__(self, caption: str, leads: Callable[[], object] | None = None) -> None:
        super().__init__()
        self.setObjectName("card")
        self.caption, self.remark = note(caption), note()
        self.value = Label(bold=True, grow=theme.FIGURE)
        self._sizes = self.value.font().pointSizeF(), self.font().pointSizeF() * theme.TITLE
        # The remarks of a row of figures line up, whatever the size of their values.
        self.value.setMinimumHeight(self.value.fontMetrics().height())
        layout = column(self.caption, self.value, self.remark, None)
        layout.setContentsMargins(theme.MARGIN, theme.GAP, theme.GAP, theme.GAP)
        layout.setSpacing(0)
        self.setLayout(layout)
        self.setAccessibleName(caption)
        if leads:
            self.clicked.connect(leads)
            self.setCursor(Qt.CursorShape.PointingHandCursor)
            self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            for label in (self.caption, self.value, self.remark):
                label.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)

    def show_value(
        self, value: str, remark: str = "", colour: str | None = None, is_alarm: bool = False
    ) -> None:
        """An alarm fills the card with its colour."""
        scheme = theme.colours()
        self.value.setText(value)
        self._fit()
        self.remark.setText(remark)
        self.setAccessibleDescription(f"{value} {remark}")
        style = f"#card:focus {{ border: 2px solid {scheme.link} }}"
        if is_alarm:
            style += f"#card {{ background: {colour} }} QLabel {{ color: {scheme.on_accent} }}"
        self.setStyleSheet(style)
        is_coloured = colour and not is_alarm
        self.value.setStyleSheet(f"color: {theme.legible(colour or '')}" if is_coloured else "")

    def _fit(self) -> None:
        """What is too long for one large line is set smaller."""
        font = self.value.font()
        font.setPointSizeF(self._sizes[0])
        room = self.width() - theme.MARGIN - theme.GAP - 4
        is_long = QFontMetrics(font).horizontalAdvance(self.value.text()) > room
        font.setPointSizeF(self._sizes[is_long])
        self.value.setFont(font)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space):
            self.clicked.emit()
        else:
            super().keyPressEvent(event)


class Fold(Card):
    """A card that shows only its title until it is opened."""

    opened = Signal()

    def __init__(self, title: str, *content: QWidget | QLayout) -> None:
        self.button = QToolButton()
        self.content = panel(column(*content))
        super().__init__("", self.button, self.content)
        self.body.setContentsMargins(theme.GAP, theme.TIGHT, theme.GAP, theme.TIGHT)
        self.button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.button.setStyleSheet("font-weight: bold")
        self.button.clicked.connect(lambda: self.set_open(not self.is_open))
        self.set_title(title)
        self.set_open(False)

    @property
    def is_open(self) -> bool:
        return not self.content.isHidden()

    def set_title(self, title: str) -> None:
        self.button.setText(literal(title))

    def set_open(self, is_open: bool = True) -> None:
        self.content.setVisible(is_open)
        self.button.setIcon(theme.icon("down" if is_open else "right"))
        if is_open:
            self.opened.emit()


class EmptyState(Card):
    """What stands in place of content that is not there yet: a heading, why, and the next step."""

    def __init__(self, icon: str, heading: str, text: str, *buttons: QWidget) -> None:
        picture = Label(wrap=False)
        picture.setPixmap(theme.icon(icon, theme.colours().link).pixmap(44, 44))
        self.heading, self.text = Label(heading, bold=True, grow=theme.TITLE), Label(text)
        self.text.setProperty("muted", True)
        for label in (picture, self.heading, self.text):
            label.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        steps = row(None, *buttons, None)
        super().__init__("", None, picture, self.heading, self.text, steps, None)
        self.body.setContentsMargins(*[3 * theme.MARGIN] * 4)
        self.body.setSpacing(theme.GAP)


def shared_row(*shares: tuple[QWidget | QLayout, int]) -> QHBoxLayout:
    """Cards side by side, each with its share of the width."""
    layout = row(*(item for item, _share in shares))
    layout.setSpacing(theme.GAP)
    for n, (_item, share) in enumerate(shares):
        layout.setStretch(n, share)
    return layout
