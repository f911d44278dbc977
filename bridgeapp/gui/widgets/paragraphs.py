"""A box for a text of several lines."""

from collections.abc import Callable

from PySide6.QtCore import QEvent
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QPlainTextEdit

from bridgeapp.gui.widgets.basic import ErrorLabel
from bridgeapp.messages import InputError

_UNDO_KEYS = (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)


class ParagraphsEdit(QPlainTextEdit):
    """Stores its text on leaving, which Tab does. What `store` refuses stays, with the reason."""

    def __init__(self, name: str, placeholder: str, store: Callable[[str], None]) -> None:
        super().__init__(tabChangesFocus=True, placeholderText=placeholder)
        self._store, self.error = store, ErrorLabel()
        self.setAccessibleName(name)

    def show_text(self, text: str) -> None:
        """Unless another is half typed."""
        if not self.document().isModified() and text != self.toPlainText():
            self.setPlainText(text)

    def give_up(self) -> None:
        """Lets the next `show_text` replace what was typed."""
        self.document().setModified(False)
        self.error.dismiss()

    def commit(self) -> bool:
        """Returns whether all that is shown is stored."""
        if self.document().isModified():
            try:
                self._store(self.toPlainText().rstrip())
            except InputError as error:
                self.error.show_error(self.accessibleName(), error, error.messages[0].field or "")
                return False
            self.give_up()
        return True

    def event(self, event: QEvent) -> bool:
        """Undo is left to the project, unless something is half typed."""
        if (
            isinstance(event, QKeyEvent)
            and event.type() == QEvent.Type.ShortcutOverride
            and any(map(event.matches, _UNDO_KEYS))
            and not self.document().isModified()
        ):
            event.ignore()
            return False
        return super().event(event)

    def focusOutEvent(self, event: QFocusEvent) -> None:
        super().focusOutEvent(event)
        self.commit()
