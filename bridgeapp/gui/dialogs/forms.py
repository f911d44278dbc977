"""Filling the user's own blank of 様式1 to 3, for one inspection or for many bridges."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QFormLayout, QPlainTextEdit, QWidget

from bridgeapp.exchange.formats.statutory.filling import Blank
from bridgeapp.gui.dialogs.base import Dialog
from bridgeapp.gui.widgets.basic import Choice, Label, button, column, note, primary_button, row
from bridgeapp.gui.widgets.files import ask_for_folder, ask_to_open, ask_to_save
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import Message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.services import statutory_forms
from bridgeapp.services.exporting import XLSX
from bridgeapp.services.loading import all_bridges
from bridgeapp.services.preferences import recalled, remember


class FormsDialog(Dialog):
    def __init__(
        self, parent: QWidget, workspace: Workspace, inspection: Inspection | None = None
    ) -> None:
        """`inspection` is of the chosen bridge; without it, that bridge's latest periodic one."""
        super().__init__(parent, workspace, _("Fill forms 1 to 3"))
        self.resize(720, 460)
        self._groups: list[Sequence[Bridge] | None] = []
        """What each entry of the list stands for. None is the one inspection."""
        self._folder = Path()
        self.blank, self.which = Label(), Choice(_("Bridges to fill in"))
        self.blank_button = button(_("Choose…"), self._choose_blank)
        self._bridge = bridge = workspace.bridge
        if bridge is not None and bridge.inspections:
            self._inspection = inspection or statutory_forms.inspection_for_forms(bridge)
            self._offer(f"{bridge.title}   {self._inspection.date or ''}", None)
        self.status, self.report = Label(bold=True), QPlainTextEdit(readOnly=True)
        self.report.setAccessibleName(_("What to check before handing in"))
        self.report.setPlaceholderText(_("What is left empty or in doubt will be listed here."))
        self.fill_button = primary_button(_("Fill and save…"), self._fill)
        self.folder_button = button(_("Open the folder"), self._open_folder)
        self.folder_button.hide()
        blank = row(self.blank, self.blank_button)
        blank.setStretch(0, 1)
        form = QFormLayout()
        form.addRow(_("Blank workbook"), blank)
        form.addRow(_("Bridges to fill in"), self.which)
        untried = _("Check your first filled workbook in Excel before you hand it in.")
        buttons = row(self.progress, None, self.folder_button, self.fill_button, self.close_button)
        self.lay_out(column(form, self.error, self.status, self.report, note(untried), buttons))
        self._show_blank()
        if self._blank:
            self.which.setFocus()
        source = workspace.project.path
        self._listing = workspace.start(
            lambda tell: statutory_forms.by_fiscal_year([one for one, _ in all_bridges(source)]),
            self._offer_years,
        )

    def done(self, result: int) -> None:
        self.workspace.drop(self._listing)
        super().done(result)

    def _offer(self, title: str, bridges: Sequence[Bridge] | None) -> None:
        self._groups.append(bridges)
        self.which.addItem(title)

    def _offer_years(self, years: dict[int, list[Bridge]]) -> None:
        for year, bridges in years.items():
            title = _("Last inspected in fiscal {year} (bridges: {count})")
            self._offer(title.format(year=year, count=len(bridges)), bridges)
        if len(years) > 1:
            bridges = [bridge for own in years.values() for bridge in own]
            self._offer(_("All that were inspected ({count})").format(count=len(bridges)), bridges)
        if not self._groups:
            self.status.setText(_("No inspection is recorded"))
        self._show_blank()

    @property
    def _blank(self) -> Path | None:
        path = Path(recalled("blank", ""))
        return path if path.is_file() else None

    def _show_blank(self) -> None:
        wanted = _("Choose MLIT's blank workbook for the database (revision 2024.07.30).")
        self.blank.setText(str(self._blank or wanted))
        self.fill_button.setEnabled(bool(self._blank and self._groups))
        (self.fill_button if self._blank else self.blank_button).setDefault(True)

    def _choose_blank(self) -> None:
        """It is remembered once it is known to be the right one."""

        def accept(_blank: object) -> None:
            remember(blank=str(path))
            self._show_blank()
            self.fill_button.setFocus()

        if path := ask_to_open(self, _("Blank workbook"), "Excel", XLSX):
            self.start(lambda tell: Blank.read(path), accept)

    def _fill(self) -> None:
        source, blank, bridge = self.workspace.project.path, self._blank, self._bridge
        if blank is None:
            self._show_blank()
        elif (bridges := self._groups[self.which.currentIndex()]) is not None:
            if folder := ask_for_folder(self, _("Folder for the workbooks")):
                self.start(
                    lambda tell: statutory_forms.write_forms_of_many(
                        source, bridges, None, blank, folder, tell
                    ),
                    lambda outcome: self._filled(*outcome),
                )
        elif bridge is not None:
            inspection, name = self._inspection, statutory_forms.forms_name(bridge) + XLSX
            if path := ask_to_save(self, _("Fill forms 1 to 3"), name, {XLSX: "Excel"}):
                self.start(
                    lambda tell: statutory_forms.write_forms(
                        source, bridge, inspection, blank, path
                    ),
                    lambda warnings: self._filled([path], warnings),
                )

    def _filled(self, paths: Sequence[Path], warnings: Sequence[Message]) -> None:
        self._folder = paths[0].resolve().parent
        many = _("Workbooks written to {folder}: {count}")
        self.status.setText(
            many.format(folder=self._folder, count=len(paths))
            if len(paths) > 1
            else _("Wrote {path}").format(path=paths[0])
        )
        lines = [f"• {warning}" for warning in warnings]
        self.report.setPlainText("\n".join(lines) or _("Nothing is left empty."))
        self.folder_button.show()
        self.close_button.setFocus()

    def _open_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(self._folder))
