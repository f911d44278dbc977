"""A form over fields of the chosen bridge. Each edit is saved as soon as it is valid."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QSizePolicy, QToolButton, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, Label, TextBox, explain
from bridgeapp.gui.widgets.entry import FieldEditor, entry_for
from bridgeapp.gui.widgets.hints import basis_in_words, field_hint
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, covers, dotted, undotted, value_at
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import changes_for

_NEVER_ASSUMED = {
    *("importance", "work", "id", "name", "owner", "route", "notes", "location"),
    *("structure_type", "year", "degrees", "report"),
}
_NONE_IF_EMPTY = {
    *("footway_left_m", "footway_right_m", "haunch_mm", "haunch_width_mm", "cells"),
    *("bulb_width_mm", "bulb_mm", "bulb_haunch_mm"),
    *("live_load", "cost_yen", "duration_years"),
}


@dataclass(frozen=True)
class Binding:
    """How a field reads and writes the bridge. A subclass shows a value that is worked out."""

    path: Callable[[], Path]

    def entry(self) -> FieldEditor:
        return entry_for(self.path())

    def hint(self) -> str:
        return field_hint(self.path())

    def get(self, bridge: Bridge) -> object:
        return value_at(bridge, self.path())

    def put(self, bridge: Bridge, value: object) -> Changes:
        return changes_for(self.path(), value)

    def is_assumed(self, bridge: Bridge) -> bool:
        return is_assumed(bridge, self.path())

    def mark(self, bridge: Bridge, assumed: bool) -> Changes:
        return {("assumed",): marked(bridge, self.path(), assumed)}

    def remark(self, before: Bridge, after: Bridge) -> str:
        """What else an edit has changed, if the user should be told."""
        return ""


class LineEdit(TextBox):
    """Commits on Enter or on leaving, if changed. Escape gives up what was typed."""

    def __init__(self, name: str, commit: Callable[[str], None], give_up: Callable[[], None]):
        super().__init__(name)
        self._commit, self._give_up = commit, give_up
        self.editingFinished.connect(self._finish)

    def _finish(self) -> None:
        if self.isModified():
            self.setModified(False)
            self._commit(self.text())

    def setText(self, text: str | None) -> None:
        """Show a stored value, without disturbing what is half typed or about to be typed over."""
        if not self.isModified() and text != self.text():
            is_selected = self.hasSelectedText()
            super().setText(text)
            self.setCursorPosition(0)
            if is_selected:
                self.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.setModified(False)
            self._give_up()
        else:
            super().keyPressEvent(event)


def is_confirming_key(event: QEvent) -> bool:
    """Ctrl+Enter, which confirms an assumed value, or marks a known one as assumed."""
    return (
        isinstance(event, QKeyEvent)
        and event.type() == QEvent.Type.KeyPress
        and event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter)
        and bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
    )


class AssumedMark(QToolButton):
    """Says “assumed” beside such a value. Beside any other it shows only under the pointer."""

    def __init__(self, title: str, editor: QWidget) -> None:
        super().__init__()
        self.setText(_("assumed"))
        self.setCheckable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAccessibleName(_("{field} is assumed").format(field=title))
        hint = _("A click, or Ctrl+Enter in the field, confirms a value or marks it as assumed.")
        explain(self, hint)
        self.setStyleSheet(
            "QToolButton { color: transparent; padding: 1px 2px; border-radius: 9px;"
            f" font-size: {self.font().pointSizeF() * theme.SMALL:.1f}pt }}"
            f"QToolButton:hover {{ color: {theme.colours().muted} }}"
            f"QToolButton:checked {{ color: {theme.legible(theme.ASSUMED)};"
            f" background: {theme.tint(theme.ASSUMED)} }}"
        )
        editor.installEventFilter(self)

    def eventFilter(self, editor: QObject, event: QEvent) -> bool:
        is_typing = isinstance(editor, LineEdit) and editor.isModified()
        if is_confirming_key(event) and self.isVisible() and not is_typing:
            self.click()
            return True
        return False


class Field:
    """One row of a form: its title, its editor, its mark, and what is wrong with it."""

    def __init__(self, workspace: Workspace, title: str, binding: Binding) -> None:
        self._workspace, self._title, self.binding = workspace, title, binding
        self._entry = binding.entry()
        self._may_be_assumed = not {binding.path()[0], binding.path()[-1]} & _NEVER_ASSUMED
        self.label, self.error = Label(title, wrap=False), ErrorLabel()
        if_empty = "–" if binding.path()[-1] in _NONE_IF_EMPTY else _("unknown")
        if_empty *= self._may_be_assumed
        self.editor: Choice | LineEdit
        if self._entry.choices:
            self.editor = choice = Choice(title)
            choice.addItems([""] * (not self._entry.is_tick) + list(self._entry.choices))
            choice.if_empty = if_empty
            choice.textActivated.connect(self._commit)
        else:
            self.editor = LineEdit(title, self._commit, self._give_up)
            self.editor.textEdited.connect(self._preview)
            self.editor.setPlaceholderText(if_empty)
        self.editor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.editor.setMinimumWidth(self.editor.fontMetrics().horizontalAdvance("0") * 10)
        self.assumed = AssumedMark(title, self.editor)
        self.assumed.clicked.connect(self._mark)
        explain(self.editor, binding.hint())

    def set_shown(self, is_shown: bool) -> None:
        self.label.setVisible(is_shown)
        self.editor.setVisible(is_shown)
        self.assumed.setVisible(is_shown and self._may_be_assumed)
        if not is_shown:
            self.error.dismiss()

    def _typed(self, bridge: Bridge, text: str) -> Changes:
        return self.binding.put(bridge, self._entry.value(text))

    def _commit(self, text: str) -> None:
        self._change(lambda bridge: self._typed(bridge, text))

    def _preview(self, text: str) -> None:
        self._workspace.preview(lambda bridge: self._typed(bridge, text))

    def _mark(self, assumed: bool) -> None:
        self._change(lambda bridge: self.binding.mark(bridge, assumed))

    def _change(self, changes: Callable[[Bridge], Changes]) -> None:
        if (before := self._workspace.bridge) is None:
            return
        try:
            self._workspace.edit(changes(before))
        except InputError as error:
            self.error.show_error(self._title, error, dotted(self.binding.path()))
        else:
            self.reset()
            if remark := self.binding.remark(before, self._workspace.bridge or before):
                self._workspace.warned.emit(remark)

    def _give_up(self) -> None:
        self.reset()
        self._workspace.preview(lambda bridge: {})

    def reset(self) -> None:
        self.error.dismiss()
        if isinstance(self.editor, LineEdit):
            self.editor.setModified(False)
        self.refresh()

    def refresh(self) -> None:
        """Show the stored value, unless another is half typed, or waits to be corrected."""
        bridge = self._workspace.bridge
        if bridge is None or not self.error.isHidden():
            return
        try:
            value, is_guess = self.binding.get(bridge), self.binding.is_assumed(bridge)
        except IndexError:
            return
        text = self._entry.text(value)
        self.assumed.setChecked(is_guess and bool(text))
        self.assumed.setEnabled(bool(text))
        explain(self.editor, self.binding.hint(), basis_in_words(value, is_guess))
        if isinstance(self.editor, Choice):
            self.editor.setCurrentText(text)
        else:
            self.editor.setText(text)


class Form(QWidget):
    """Fields of the chosen bridge, each stored as it is entered.

    `titles` is by each field's path below `base`; `bindings` has those that are worked out.
    """

    def __init__(
        self,
        workspace: Workspace,
        titles: Mapping[str, str],
        base: Callable[[], Path] = tuple,
        bindings: Mapping[str, Binding] | None = None,
    ) -> None:
        super().__init__()
        self._grid = grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(theme.TIGHT - 2)
        grid.setHorizontalSpacing(theme.TIGHT)
        grid.setColumnStretch(1, 1)
        self.fields: dict[str, Field] = {}
        for n, (name, title) in enumerate(titles.items()):

            def path(name: str = name) -> Path:
                return base() + undotted(name)

            binding = (bindings or {}).get(name) or Binding(path)
            field = self.fields[name] = Field(workspace, _(title), binding)
            field.label.setContentsMargins(0, 0, theme.TIGHT, 0)
            for place, widget in enumerate((field.label, field.editor, field.assumed)):
                grid.addWidget(widget, 2 * n + 1, place)
            grid.addWidget(field.error, 2 * n + 2, 0, 1, 3)
            field.set_shown(True)
        workspace.bridge_chosen.connect(self.reset)

    def reset(self) -> None:
        for field in self.fields.values():
            field.reset()

    def refresh(self) -> None:
        for field in self.fields.values():
            field.refresh()

    def put_first(self, title: str, editor: QWidget) -> None:
        """Puts an editor that is no field of the bridge above the others, in line with them."""
        self._grid.addWidget(Label(title, wrap=False), 0, 0)
        self._grid.addWidget(editor, 0, 1)
        for first, second in pairwise([editor, *(f.editor for f in self.fields.values())]):
            QWidget.setTabOrder(first, second)

    def show_only(self, is_wanted: Callable[[str], bool]) -> bool:
        """Hides the fields whose names are not wanted. Returns whether any is left."""
        for name, field in self.fields.items():
            field.set_shown(is_wanted(name))
        return any(map(is_wanted, self.fields))

    def field_at(self, path: str) -> Field | None:
        """The field shown at this dotted path, or the first that lies within it or holds it."""
        wanted = undotted(path)
        shown = [(f.binding.path(), f) for f in self.fields.values() if not f.editor.isHidden()]
        near = [
            (own != wanted, f) for own, f in shown if covers(wanted, own) or covers(own, wanted)
        ]
        return min(near, key=lambda pair: pair[0])[1] if near else None

    def reveal(self, path: str) -> bool:
        """Brings the field at this dotted path into view, with the focus. False if it has none."""
        if field := self.field_at(path):
            bring_into_view(field.editor)
        return field is not None


def align(*forms: Form) -> None:
    """Gives the titles of these forms one width, so that their editors line up."""
    width = max(f.label.sizeHint().width() for form in forms for f in form.fields.values())
    for form in forms:
        form._grid.setColumnMinimumWidth(0, width)
