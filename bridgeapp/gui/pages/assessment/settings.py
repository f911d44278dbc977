"""The folds in which the parameters and the options of the run are changed."""

from functools import partial

from PySide6.QtWidgets import QGridLayout

from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, TextBox, explain, note, row
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.widgets.hints import range_text
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.hints import OPTION_HINTS
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options, parse_options
from bridgeapp.report.content import labels
from bridgeapp.services.typed_input import typed_number

_OPTIONS = {
    "from_year": N_("From year"),
    "to_year": N_("To year"),
    "samples": N_("Samples"),
    "error": N_("Standard error"),
    "seed": N_("Seed"),
}


class OptionsFold(Fold):
    """The years that are assessed, and how precisely."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self.error, grid = workspace, ErrorLabel(), QGridLayout()
        super().__init__(_("Years and precision"), grid, self.error)
        self.edits: dict[str, LineEdit] = {}
        for n, (name, title) in enumerate(_OPTIONS.items()):
            edit = self.edits[name] = LineEdit(_(title), partial(self._set, name), self.refresh)
            explain(edit, _(OPTION_HINTS[name]), range_text(Options.model_fields[name]))
            edit.setFixedWidth(110)
            edit.setPlaceholderText(_("automatic"))
            cells = (Label(_(title), wrap=False), edit, note(_(OPTION_HINTS[name])))
            for place, widget in enumerate(cells):
                grid.addWidget(widget, n, place)
        grid.setColumnStretch(2, 1)

    def _set(self, name: str, text: str) -> None:
        values = self._workspace.options.model_dump() | {name: typed_number(text)}
        try:
            self._workspace.set_options(
                parse_options(**{k: v for k, v in values.items() if v is not None})
            )
        except InputError as error:
            self.error.show_error(_(_OPTIONS[name]), error, name)
        else:
            self.refresh()

    def refresh(self) -> None:
        self.error.dismiss()
        for name, edit in self.edits.items():
            edit.setText(labels.plain(getattr(self._workspace.options, name)))


class ParametersFold(Fold):
    """Every parameter, with the count of those changed for this bridge on show."""

    def __init__(self, workspace: Workspace) -> None:
        self.sheet = ParameterSheet(workspace)
        self.search = TextBox(_("Find a parameter"), placeholder=_("Find a parameter"))
        self.search.setClearButtonEnabled(True)
        self.search.setFixedWidth(240)
        self.search.textChanged.connect(self.sheet.search)
        how = note(
            _("Type a value to override it for this bridge; Delete brings the default back.")
        )
        top = row(self.search, how)
        top.setStretch(1, 1)
        super().__init__(_("Parameters and their basis"), top, self.sheet)

    def show_bridge(self, bridge: Bridge) -> None:
        changed = sum(map(len, bridge.parameters.values()))
        title = _("Parameters and their basis ({count} changed for this bridge)")
        self.set_title(title.format(count=changed) if changed else _("Parameters and their basis"))
        self.sheet.refresh()

    def show_parameter(self, name: str) -> None:
        """Goes to the value of this parameter, or of the first in this group."""
        self.search.clear()
        rows = (n for n, own in enumerate(self.sheet.names) if f"{name}.".startswith(f"{own}."))
        in_group = (n for n, own in enumerate(self.sheet.names) if own.startswith(name))
        self.sheet.choose_row(next(rows, next(in_group, 0)), 1)
