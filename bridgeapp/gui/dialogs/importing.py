"""Importing: how each file is read and what that would do, to be corrected before it is done."""

from collections import Counter
from collections.abc import Sequence
from functools import partial
from itertools import islice
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QGridLayout, QPlainTextEdit, QWidget

from bridgeapp.exchange.tables.headings import column_title
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.gui import theme
from bridgeapp.gui.dialogs.base import Dialog, PlainTable
from bridgeapp.gui.widgets.basic import Choice, Label, column, panel, primary_button, row
from bridgeapp.gui.widgets.cards import Figure, Fold, shared_row
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_, _
from bridgeapp.records.parsing import parse
from bridgeapp.report.content import labels
from bridgeapp.services.imports.outcome import Outcome
from bridgeapp.services.imports.preview import ImportSession, Preview
from bridgeapp.services.typed_input import typed_date, typed_number, typed_text

_CHOICES = {
    "sheet": (N_("Sheet"), {}),
    "kind": (
        N_("Holds"),
        {
            N_("Bridges"): "inventory",
            N_("Drillings"): "drillings",
            N_("Duct surveys"): "surveys",
            N_("Chloride profile"): "profile",
        },
    ),
    "encoding": (
        N_("Encoding"),
        {
            "UTF-8": "utf-8",
            "Shift_JIS (CP932)": "cp932",
            "EUC-JP": "euc_jp",
            "Windows-1252": "cp1252",
        },
    ),
    "separator": (
        N_("Separator"),
        {N_("Comma"): ",", N_("Tab"): "\t", N_("Semicolon"): ";", "|": "|"},
    ),
    "date_order": (N_("Dates"), {N_("Day first"): "dmy", N_("Month first"): "mdy"}),
    "decimal": (N_("Decimal mark"), {N_("Point"): "point", N_("Comma"): "comma"}),
}
_TYPED = {
    "header_row": N_("Headings in row"),
    "header_rows": N_("Rows of headings"),
    "owner": N_("Owner, if none"),
    "bridge": N_("Bridge id, if none"),
    "date": N_("Date, if none"),
}
_FATES = {
    "added": N_("New bridges"),
    "updated": N_("Bridges changed"),
    "unchanged": N_("Bridges unchanged"),
    "set_aside": N_("Rows or files left out"),
}
_MOST_LINES = 2_000
_MORE = N_("… and more, which are not listed.")


class ImportDialog(Dialog):
    def __init__(self, parent: QWidget, workspace: Workspace, paths: Sequence[Path]) -> None:
        super().__init__(parent, workspace, _("Import"))
        self._session = ImportSession(workspace.project.path, paths)
        self.file = Choice(_("File"))
        self.file.offer([(path.name, n) for n, path in enumerate(paths)])
        self.file.activated.connect(self._preview)
        self.editors: dict[str, Choice | LineEdit] = {}
        for name, (title, values) in _CHOICES.items():
            choice = self.editors[name] = Choice(_(title))
            choice.offer(
                [(_("automatic"), None), *((_(text), value) for text, value in values.items())]
            )
            choice.activated.connect(
                lambda n, name=name, c=choice: self._correct(name, c.itemData(n))
            )
        for name, title in _TYPED.items():
            self.editors[name] = LineEdit(_(title), partial(self._typed, name), self._preview)
        grid = QGridLayout()
        for n, widget in enumerate(self.editors.values()):
            grid.addWidget(Label(widget.accessibleName(), wrap=False), n // 4, 2 * (n % 4))
            grid.addWidget(widget, n // 4, 2 * (n % 4) + 1)
            grid.setColumnStretch(2 * (n % 4) + 1, 1)
        self.reading = Fold(_("How the file is read"), grid)
        self.counts = {fate: Figure(_(title)) for fate, title in _FATES.items()}
        self._counts = panel(shared_row(*((figure, 1) for figure in self.counts.values())))
        self.columns, self.report = PlainTable(_("Columns")), QPlainTextEdit(readOnly=True)
        self.report.setAccessibleName(_("What becomes of the rows"))
        self.changes = PlainTable(_("Values that change"))
        self.changes.hide()
        self.status = Label(bold=True, grow=theme.HEADING)
        self.import_button = primary_button(_("Import"), self._import)
        head = row(self.status, self.file)
        head.setStretch(0, 1)
        layout = column(head, self.error, self._counts)
        for part, share in ((self.changes, 4), (self.report, 2), (self.columns, 4)):
            layout.addWidget(part, share)
        layout.addWidget(self.reading)
        layout.addLayout(row(self.progress, None, self.import_button, self.close_button))
        self.lay_out(layout)
        self.resize(self.width(), round(0.94 * parent.height()))
        self._preview()

    def _typed(self, name: str, text: str) -> None:
        read = typed_number if name.startswith("header") else typed_text
        self._correct(name, typed_date(text) if name == "date" else read(text))

    def _correct(self, name: str, value: Any) -> None:
        options = dict(self._session.options[self.file.currentIndex()]) | {name: value}
        if name in ("sheet", "kind", "header_row", "header_rows", "encoding", "separator"):
            options["columns"] = {}
        try:
            self._session.options[self.file.currentIndex()] = parse(ImportOptions, options)
        except InputError as error:
            self.refused(error)
        else:
            self._preview()

    def _map(self, heading: str, target: str) -> None:
        self._correct("columns", self._session.mapped(self.file.currentIndex(), heading, target))

    def _preview(self) -> None:
        session, shown = self._session, self.file.currentIndex()
        self.import_button.setEnabled(False)
        self.status.setText(_("Reading…"))
        self.start(lambda progress: session.preview(shown, progress), self._show_preview)

    def _show_preview(self, preview: Preview) -> None:
        for part in (self.reading, self.columns):
            part.setVisible(preview.is_table)
        options = self._session.options[self.file.currentIndex()]
        for name, widget in self.editors.items():
            value = getattr(options, name)
            if isinstance(widget, LineEdit):
                widget.setText("" if value is None else str(value))
                continue
            if name == "sheet":
                widget.offer(
                    [(_("automatic"), None), *((sheet, sheet) for sheet in preview.sheets)]
                )
            widget.setCurrentIndex(max(widget.findData(value), 0))
        scrolled = self.columns.verticalScrollBar().value()
        self.columns.fill(
            [_("Column"), _("Read as"), _("Its first values")],
            ([c.heading, "", c.samples] for c in preview.columns),
        )
        for n, found in enumerate(preview.columns):
            choice = Choice(found.heading)
            targets = dict.fromkeys([*preview.targets, found.target])
            choice.offer([(column_title(target), target) for target in targets], found.target)
            choice.activated.connect(
                lambda n, heading=found.heading, c=choice: self._map(heading, c.itemData(n))
            )
            self.columns.setCellWidget(n, 1, choice)
            self.columns.setColumnWidth(1, choice.sizeHint().width())
        self.columns.verticalScrollBar().setValue(scrolled)
        if isinstance(preview.outcome, InputError):
            self.refused(preview.outcome)
        else:
            self._show_outcome(
                preview.outcome, _("Nothing is imported yet. This is what would happen:")
            )
            self.import_button.setEnabled(True)
            if self.focusWidget() in (None, self.file) and self.file.count() == 1:
                self.import_button.setFocus()

    def refused(self, error: InputError) -> None:
        super().refused(error)
        self.import_button.setEnabled(False)
        self.status.clear()
        self.report.clear()
        self.changes.hide()
        self._counts.hide()
        self.reading.set_open()

    def _show_counts(self, outcome: Outcome) -> None:
        counts = Counter[str](bridge.outcome for bridge in outcome.bridges)
        counts["set_aside"] = sum(table.counts["set_aside"] for table in outcome.tables)
        for fate, figure in self.counts.items():
            is_loss = fate == "set_aside" and counts[fate] > 0
            colour = labels.STATUS["below-target"].colour if is_loss else None
            figure.show_value("⚠ " * is_loss + f"{counts[fate]:,}", colour=colour)
            figure.remark.hide()
        self._counts.show()
        if not outcome.bridges:
            self.reading.set_open()

    def _show_outcome(self, outcome: Outcome, status: str) -> None:
        self._show_counts(outcome)
        lines = [*outcome.summary, *islice(outcome.warnings, _MOST_LINES + 1)]
        more = [_(_MORE)] * (len(lines) > _MOST_LINES)
        if (unlisted := len(outcome.changes) - _MOST_LINES) > 0:
            lines.insert(0, message("more-changes", count=unlisted))
            more = [_(_MORE)]
        self.changes.fill(
            [_("Bridge"), _("What changes"), _("Old value"), _("New value")],
            (list(value.words.values()) for value in outcome.changes[:_MOST_LINES]),
        )
        self.changes.setVisible(bool(outcome.changes))
        self.status.setText(status)
        self.report.setPlainText("\n".join([*map(str, lines), *more]))

    def _import(self) -> None:
        for widget in (self.import_button, self.columns, self.file, *self.editors.values()):
            widget.setEnabled(False)
        self.status.setText(_("Importing…"))
        self.is_writing = True
        self.start(self._session.run, self._imported)

    def _imported(self, outcome: Outcome) -> None:
        self._show_outcome(outcome, _("Imported. Undo takes all of it back."))
        self.workspace.reload(*(bridge.uuid for bridge in outcome.bridges[:1]))
        for part in (self.import_button, self.columns, self.reading):
            part.hide()
        self.close_button.setFocus()
