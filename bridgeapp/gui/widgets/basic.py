"""Small widgets. Users' text is shown as it is, and never read as markup."""

import html
from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEvent, Qt
from PySide6.QtGui import QColor, QKeyEvent, QKeySequence, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QCheckBox,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QVBoxLayout,
    QWidget,
)

from bridgeapp.gui.theme import HEADING, SMALL, colours
from bridgeapp.messages import InputError
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import undotted
from bridgeapp.services.field_wording import title_of

Box = TypeVar("Box", bound=QBoxLayout)


class Label(QLabel):
    """Plain text that can be selected. `grow` is its size as a multiple of the usual."""

    def __init__(self, text: str = "", wrap: bool = True, bold: bool = False, grow: float = 1):
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setText(text)
        self.setWordWrap(wrap)
        if wrap:
            # A long word must not widen the window.
            policy = self.sizePolicy()
            policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
            self.setSizePolicy(policy)
        font = self.font()
        font.setBold(bold)
        font.setPointSizeF(font.pointSizeF() * grow)
        self.setFont(font)


def heading(text: str) -> Label:
    label = Label(text, wrap=False, bold=True, grow=HEADING)
    label.setContentsMargins(0, 8, 0, 0)
    return label


def note(text: str = "", wrap: bool = True) -> Label:
    """Small, muted text: a caption or a hint."""
    label = Label(text, wrap, grow=SMALL)
    label.setProperty("muted", True)
    return label


class ErrorLabel(Label):
    """Takes no room until it has something to say."""

    def __init__(self) -> None:
        super().__init__()
        ink, surface = colours().error, colours().error_surface
        self.setStyleSheet(f"color: {ink}; background: {surface}; padding: 6px; border-radius: 5px")
        self.hide()

    def show_error(self, name: str, error: InputError, own_field: str | None = None) -> None:
        """`name` is what the user edited. A fault that lies in another field names that too."""
        lines = []
        for item in error.messages[:3]:
            if not item.field or (own_field and item.field.startswith(own_field)):
                lines.append(str(item))
            elif error.source:
                lines.append(item.with_field())
            else:
                title = title_of(Bridge, undotted(item.field))
                lines.append(str(item) if title == name else f"{title}: {item}")
        self.setText(f"⚠ {name}: " + "\n".join(lines))
        self.show()

    def dismiss(self) -> None:
        self.clear()
        self.hide()


class TextBox(QLineEdit):
    """Leaves undo and redo to the project, unless something is half typed in it."""

    def __init__(self, name: str, hint: str = "", placeholder: str = "") -> None:
        super().__init__(placeholderText=placeholder)
        self.setAccessibleName(name)
        explain(self, hint)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.ShortcutOverride:
            keys = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)
            if any(map(event.matches, keys)) and not self.isModified():
                event.ignore()
                return False
        return super().event(event)


class Choice(QComboBox):
    """Ignores the wheel, so that scrolling a page never changes a value."""

    def __init__(self, name: str = "", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.if_empty = ""
        """Shown in grey while the blank entry is chosen."""
        self.setAccessibleName(name)
        explain(self)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.if_empty and not self.currentText():
            with QPainter(self) as painter:
                painter.setPen(QColor(colours().muted))
                area = self.rect().adjusted(9, 0, -24, 0)
                painter.drawText(area, Qt.AlignmentFlag.AlignVCenter, self.if_empty)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def offer(self, items: list[tuple[str, object]], chosen: object = None) -> None:
        """Replace the (text, value) items, keeping the current value if it is still there."""
        chosen = self.currentData() if chosen is None else chosen
        self.clear()
        for text, value in items:
            self.addItem(text, value)
        self.setCurrentIndex(max(self.findData(chosen), 0))


def tooltip(text: str) -> str:
    """Qt guesses whether a tooltip is markup, so make it markup that says just this."""
    return f'<p style="white-space: pre-wrap">{html.escape(text)}</p>' if text else ""


def explain(widget: QWidget, *lines: str) -> None:
    """Gives a widget its tooltip: its name, then these lines."""
    widget.setToolTip(tooltip("\n".join(filter(None, (widget.accessibleName(), *lines)))))
    widget.setAccessibleDescription(" ".join(filter(None, lines)))


def check_box(text: str, hint: str) -> QCheckBox:
    box = QCheckBox(text)
    box.setAccessibleName(text)
    explain(box, hint)
    return box


class Button(QPushButton):
    """Enter presses it as Space does, but only while it has the focus."""

    def __init__(self, text: str) -> None:
        super().__init__(text, autoDefault=False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)


def button(text: str, clicked: Callable[[], object]) -> QPushButton:
    widget = Button(text)
    widget.clicked.connect(lambda: clicked())
    return widget


def primary_button(text: str, clicked: Callable[[], object]) -> QPushButton:
    """The button of a page's next step. A page has one."""
    widget = button(text, clicked)
    widget.setProperty("primary", True)
    return widget


def set_primary(widget: QPushButton, is_primary: bool) -> None:
    """Makes a button look like the page's next step, or no longer."""
    widget.setProperty("primary", is_primary)
    widget.style().polish(widget)


def link(text: str, clicked: Callable[[], object]) -> QPushButton:
    """A button that looks like a link, and leads elsewhere in the window."""
    widget = button(literal(text), clicked)
    widget.setProperty("link", True)
    widget.setCursor(Qt.CursorShape.PointingHandCursor)
    return widget


def literal(text: str) -> str:
    """Text for a button or a menu, where Qt would take & to mark a shortcut."""
    return text.replace("&", "&&")


def _filled(layout: Box, items: tuple[QWidget | QLayout | None, ...]) -> Box:
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: QWidget | QLayout | None) -> QHBoxLayout:
    """Widgets and layouts side by side. None is a gap that stretches."""
    return _filled(QHBoxLayout(), items)


def column(*items: QWidget | QLayout | None) -> QVBoxLayout:
    """Widgets and layouts one below the other. None is a gap that stretches."""
    return _filled(QVBoxLayout(), items)


def panel(layout: QLayout) -> QWidget:
    """A layout as a widget, without margins."""
    widget = QWidget()
    layout.setContentsMargins(0, 0, 0, 0)
    widget.setLayout(layout)
    return widget


def empty(layout: QLayout) -> None:
    """Takes every widget out of a layout, and deletes it."""
    while (item := layout.takeAt(0)) is not None:
        if (widget := item.widget()) is not None:
            widget.hide()
            widget.deleteLater()


def tell(
    parent: QWidget | None, text: str, icon: QMessageBox.Icon = QMessageBox.Icon.Warning
) -> QMessageBox:
    """Opens a message box without waiting for it."""
    box = QMessageBox(icon, "bridgeapp", "", QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box
