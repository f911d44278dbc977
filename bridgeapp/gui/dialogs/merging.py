"""Merging a copy, with both values of each conflict to choose from."""

from collections.abc import Hashable
from pathlib import Path

from PySide6.QtWidgets import QHeaderView, QWidget

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui.dialogs.base import Dialog, PlainTable
from bridgeapp.gui.widgets.basic import Choice, Label, column, primary_button, row
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.services.merging import Merged, Side, merge
from bridgeapp.store.project import Project


def _sides() -> list[tuple[str, Side]]:
    return [(_("This project"), "ours"), (_("The copy"), "theirs")]


class MergeDialog(Dialog):
    def __init__(self, parent: QWidget, workspace: Workspace, copy: Path) -> None:
        super().__init__(parent, workspace, _("Merge a copy"))
        self._copy = copy
        self.choices: dict[Hashable, Choice] = {}
        self.status, self.table = Label(_("Merging…"), bold=True), PlainTable(_("Conflicts"))
        self.merge_button = primary_button(_("Merge"), self._merge)
        self.rest = Choice(_("Keep for all that are undecided"))
        self.rest.offer([(_("Keep for all that are undecided"), None), *_sides()], None)
        self.rest.activated.connect(self._decide_rest)
        buttons = row(self.rest, self.progress, None, self.merge_button, self.close_button)
        self.lay_out(column(self.status, self.table, self.error, buttons))
        self._merge()

    def _merge(self) -> None:
        path, copy = self.workspace.project.path, self._copy
        chosen: dict[Hashable, Side] = {
            k: c.currentData() for k, c in self.choices.items() if c.currentData()
        }

        def work(progress: Progress) -> Merged:
            with Project(path) as project:
                return merge(project, copy, chosen)

        self.merge_button.setEnabled(False)
        self.rest.setEnabled(False)
        self.is_writing = True
        self.start(work, lambda found: self._show(found, chosen))

    def _show(self, found: Merged, chosen: dict[Hashable, Side]) -> None:
        self.rest.setEnabled(bool(found.undecided))
        if not found.undecided:
            self.table.setEnabled(False)
            self.status.setText(" ".join(map(str, found.summary)))
            self.workspace.reload(*found.changed)
            return
        self.status.setText(
            _("Nothing is merged yet. Both copies changed these: choose which value to keep.")
        )
        titles = [_("Keep"), _("Bridge"), _("Where"), _("This project"), _("The copy")]
        self.table.fill(
            titles, (["", c.bridge, c.place, c.ours, c.theirs] for c in found.conflicts)
        )
        self.table.setWordWrap(True)
        for n in (2, 3, 4):
            self.table.horizontalHeader().setSectionResizeMode(n, QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.choices = {conflict.key: Choice(_("Keep")) for conflict in found.conflicts}
        for n, (key, choice) in enumerate(self.choices.items()):
            choice.offer([("", None), *_sides()], chosen.get(key))
            choice.if_empty = _("Choose…")
            choice.activated.connect(self._show_ready)
            self.table.setCellWidget(n, 0, choice)
            self.table.setColumnWidth(0, choice.sizeHint().width())
        self._show_ready()

    def _decide_rest(self) -> None:
        for choice in self.choices.values():
            if not choice.currentData():
                choice.setCurrentIndex(self.rest.currentIndex())
        self.rest.setCurrentIndex(0)
        self._show_ready()

    def _show_ready(self) -> None:
        self.merge_button.setEnabled(all(choice.currentData() for choice in self.choices.values()))
