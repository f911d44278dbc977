"""Who changed what, and when."""

from PySide6.QtWidgets import QWidget

from bridgeapp.gui.dialogs.base import Dialog, PlainTable
from bridgeapp.gui.widgets.basic import Label, column, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.services import history

_MOST_STEPS = 5_000


class HistoryDialog(Dialog):
    def __init__(self, parent: QWidget, workspace: Workspace) -> None:
        super().__init__(parent, workspace, _("History"))
        self._steps = workspace.project.history()[::-1][:_MOST_STEPS]
        self.steps, self.details = PlainTable(_("Changes")), PlainTable(_("Values"))
        self.steps.fill([_("When"), _("Who"), _("What")], map(history.described, self._steps))
        self.steps.itemSelectionChanged.connect(self._show_details)
        note = _("The values that the chosen change altered, up to {count}:")
        note = note.format(count=history.MOST_DETAILS)
        self.lay_out(column(self.steps, Label(note), self.details, row(None, self.close_button)))
        self.steps.selectRow(0)

    def _show_details(self) -> None:
        found = history.details(self.workspace.project, self._steps[self.steps.currentRow()])
        self.details.fill([_("Where"), _("Before"), _("After")], found)
