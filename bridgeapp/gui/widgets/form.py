"""A form over fields of the chosen bridge. Each edit is saved as soon as it is valid."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QGridLayout, QWidget

from bridgeapp.gui.widgets.basic import Choice, ErrorLabel, Label, TextBox, check_box, explain
from bridgeapp.gui.widgets.entry import entry_for
from bridgeapp.gui.widgets.hints import basis_text, field_hint
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.paths import Path, dotted, undotted, value_at
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import changes_for

_NEVER_ASSUMED = {
    "importance",
    "work",
    "id",
    "name",
    "owner",
    "route",
    "notes",
    "location",
    "structure_type",
    "year",
    "degrees",
}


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


class Field:
    def __init__(self, workspace: Workspace, title: str, path: Callable[[], Path]) -> None:
        self._workspace, self._title, self._path = workspace, title, path
        self._entry = entry_for(path())
        self.error = ErrorLabel()
        self.assumed = check_box(
            _("assumed"), _("Tick it if the value is a guess. Reports list every such value.")
        )
        self.assumed.setAccessibleName(_("{field} is assumed").format(field=title))
        self.assumed.clicked.connect(self._mark)
        self.editor: Choice | LineEdit
        if self._entry.choices:
            self.editor = choice = Choice(title)
            choice.addItems([""] * (not self._entry.is_tick) + list(self._entry.choices))
            choice.textActivated.connect(self._commit)
        else:
            self.editor = LineEdit(title, self._commit, self._give_up)
            self.editor.textEdited.connect(self._preview)
            self.editor.setPlaceholderText(_("unknown") * (path()[-1] not in _NEVER_ASSUMED))

        explain(self.editor, field_hint(path()))

    def _typed(self, text: str) -> Changes:
        return changes_for(self._path(), self._entry.value(text))

    def _commit(self, text: str) -> None:
        self._change(self._typed(text))

    def _preview(self, text: str) -> None:
        self._workspace.preview(lambda bridge: self._typed(text))

    def _mark(self, assumed: bool) -> None:
        if self._workspace.bridge is not None:
            self._change({("assumed",): marked(self._workspace.bridge, self._path(), assumed)})

    def _change(self, changes: Changes) -> None:
        try:
            self._workspace.edit(changes)
        except InputError as error:
            self.error.show_error(self._title, error, dotted(self._path()))
        else:
            self.reset()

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
        bridge, path = self._workspace.bridge, self._path()
        if bridge is None or not self.error.isHidden():
            return
        try:
            text = self._entry.text(value_at(bridge, path))
        except IndexError:
            return
        self.assumed.setChecked(is_assumed(bridge, path))
        explain(self.editor, field_hint(path), basis_text(bridge, path))
        if isinstance(self.editor, Choice):
            self.editor.setCurrentText(text)
        else:
            self.editor.setText(text)


class Form(QWidget):
    def __init__(
        self, workspace: Workspace, titles: dict[str, str], base: Callable[[], Path] = tuple
    ) -> None:
        super().__init__()
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(3)
        grid.setColumnStretch(1, 1)
        self.fields: dict[str, Field] = {}
        for n, (name, title) in enumerate(titles.items()):

            def path(name: str = name) -> Path:
                return base() + undotted(name)

            field = self.fields[name] = Field(workspace, _(title), path)
            grid.addWidget(Label(_(title), wrap=False), 2 * n, 0)
            grid.addWidget(field.editor, 2 * n, 1)
            grid.addWidget(field.assumed, 2 * n, 2)
            grid.addWidget(field.error, 2 * n + 1, 0, 1, 3)
            field.assumed.setVisible(path()[-1] not in _NEVER_ASSUMED)
            field.assumed.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        workspace.bridge_chosen.connect(self.reset)

    def reset(self) -> None:
        for field in self.fields.values():
            field.reset()

    def refresh(self) -> None:
        for field in self.fields.values():
            field.refresh()
