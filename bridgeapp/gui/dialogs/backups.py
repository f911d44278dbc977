"""A project's backups, to go back to."""

from pathlib import Path

from PySide6.QtWidgets import QWidget

from bridgeapp.gui.dialogs.base import Dialog, PlainTable
from bridgeapp.gui.widgets.basic import Label, button, column, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import N_, _
from bridgeapp.store import backups

_REASONS = {
    backups.ROLLING: N_("Made regularly"),
    "before-merge": N_("Before a merge"),
    "before-restore": N_("Before a restore"),
    "format": N_("Before a change of format"),
}


def _why(backup: backups.Backup) -> str:
    return _(_REASONS.get(backup.reason.rstrip("-0123456789"), backup.reason))


class BackupsDialog(Dialog):
    def __init__(self, parent: QWidget, workspace: Workspace, project: Path, why: str = "") -> None:
        super().__init__(parent, workspace, _("Backups"))
        self.resize(640, 420)
        self._project, self._backups = project, backups.backups_of(project)
        self.table = PlainTable(_("Backups"))
        rows = ([f"{b.time.astimezone():%Y-%m-%d %H:%M:%S}", _why(b)] for b in self._backups)
        self.table.fill([_("Made"), _("Why")], rows)
        self.table.selectRow(0)
        self.restore_button = button(_("Restore"), self._restore)
        self.restore_button.setEnabled(bool(self._backups))
        note = _(
            "Restoring keeps what the project holds now as a further backup. They lie in {folder}, "
            "on the same disk: copy that elsewhere too."
        ).format(folder=backups.folder_of(project))
        buttons = row(None, self.restore_button, self.close_button)
        self.lay_out(column(Label(f"{why}\n{note}".strip()), self.table, self.error, buttons))

    def _restore(self) -> None:
        try:
            self.workspace.restore(self._project, self._backups[self.table.currentRow()].path.name)
        except InputError as error:
            self.refused(error)
        else:
            self.accept()
