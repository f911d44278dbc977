"""The bar under the table that gives the selected bridges one value."""

from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QComboBox, QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.bridges.columns import OWN, editor_of, own_columns, title_of
from bridgeapp.gui.pages.bridges.table import BridgesTable
from bridgeapp.gui.widgets.basic import Choice, Label, TextBox, button, check_box, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, first_few
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.services.background import returning_refusal

_FIRST_FIELD = "site.coast_distance_km"
_OF_ONE_BRIDGE = ("id", "name", "latitude", "longitude")
_NEVER_ASSUMED = ("owner", "route", "location", "structure_type", "notes", "planning.", OWN)
_FIELD_CHARACTERS, _VALUE_WIDTH = 24, 170


def _edit(path: Path, uuids: list[str], change: tuple[str, Any, bool], tell: Progress) -> Any:
    """The models are loaded on the worker's thread."""
    from bridgeapp.services.bulk_editing import edit_bridges

    return edit_bridges(path, uuids, *change, tell)


class _FieldChoice(Choice):
    """Learns the owner's columns when it is about to be used, as that reads every bridge."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(_("Field to change"))
        self._workspace = workspace
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(_FIELD_CHARACTERS)
        self.setMaxVisibleItems(20)
        self._offer([], _FIRST_FIELD)

    def _offer(self, own: list[str], chosen: str) -> None:
        fields = [name for name in BRIDGE_FIELDS if name not in _OF_ONE_BRIDGE] + own
        self.offer([(title_of(name), name) for name in fields], chosen)

    def focusInEvent(self, event: Any) -> None:
        self._offer(own_columns(self._workspace.lines.values()), self.currentData())
        super().focusInEvent(event)


class EditBar(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands, table: BridgesTable) -> None:
        super().__init__()
        self._workspace, self._commands, self._table = workspace, commands, table
        self.count, self.field = Label(wrap=False, bold=True), _FieldChoice(workspace)
        self.typed = TextBox(_("New value"), placeholder=_("New value"))
        self.picked = Choice(_("New value"))
        self.assumed = check_box(
            _("assumed"), _("Tick it if the value is a guess. Reports list every such value.")
        )
        self.apply_button = button("", self._apply)
        for editor in (self.typed, self.picked):
            editor.setFixedWidth(_VALUE_WIDTH)
        self._hint = Label(_("Select several with Shift or Ctrl."))
        self._hint.setProperty("muted", True)
        editors = self.field, self.typed, self.picked, self.assumed, self.apply_button
        layout = row(self.count, *editors, self._hint)
        layout.setStretchFactor(self._hint, 1)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(theme.GAP)
        self.setLayout(layout)
        self.field.activated.connect(self._field_chosen)
        self.typed.returnPressed.connect(lambda: self._apply() if self._text else None)
        self.typed.textChanged.connect(self._show_state)
        self.picked.currentIndexChanged.connect(self._show_state)
        table.selection_changed.connect(self._show_state)
        self._field_chosen()

    @property
    def _text(self) -> str:
        return self.picked.currentText() if self.typed.isHidden() else self.typed.text().strip()

    def _field_chosen(self) -> None:
        field = self.field.currentData()
        choices = editor_of(field).choices
        self.typed.clear()
        self.typed.setHidden(bool(choices))
        self.picked.setHidden(not choices)
        self.picked.offer([(words, words) for words in ("", *choices)], "")
        self.assumed.setChecked(False)
        self.assumed.setEnabled(not field.startswith(_NEVER_ASSUMED))
        self._show_state()

    def _show_state(self) -> None:
        count = len(self._table.selected)
        self.count.setText(_("Selected: {0:,}").format(count))
        self.apply_button.setText(_("Set the value") if self._text else _("Clear the value"))
        self.apply_button.setEnabled(count > 0)
        self._hint.setText(_("Select several with Shift or Ctrl.") * (count < 2))

    def _apply(self) -> None:
        workspace, field = self._workspace, self.field.currentData()
        if not (uuids := self._table.selected):
            return
        change = field, editor_of(field).value(self._text), self.assumed.isChecked()
        # The edit must not wait behind an assessment that it may outdate.
        workspace.finish_files()
        workspace.cancel()
        work = partial(_edit, workspace.project.path, uuids, change)
        workspace.start(returning_refusal(work), partial(self._done, field), writes_file=True)

    def _done(self, field: str, outcome: Any) -> None:
        workspace, messages, title = self._workspace, self._commands.messages, title_of(field)
        workspace.reload()
        messages.dismiss()
        if isinstance(outcome, InputError):
            messages.say(f"{title}: {outcome.messages[0]}", is_warning=True)
            return
        self.typed.setModified(False)
        self._table.show_column(field)
        said = _("“{field}” has been changed. Bridges: {count:,}.")
        lines = [said.format(field=title, count=outcome.changed), *map(str, outcome.warnings)]
        undo = self._commands.undo_action()
        if outcome.changed:
            messages.say("\n".join(first_few(lines)), undo, bool(outcome.warnings))
        else:
            messages.say(_("The selected bridges have this value already."))
