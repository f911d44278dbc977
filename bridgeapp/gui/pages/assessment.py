"""The verdict, the plot, and what they rest on."""

from functools import partial

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, TextBox, column, explain, heading, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.gui.widgets.hints import range_text
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.hints import OPTION_HINTS
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options, parse_options
from bridgeapp.report.assessment import caveat_blocks
from bridgeapp.report.content import labels
from bridgeapp.report.content.basis import detail_blocks
from bridgeapp.report.content.verdict import main_chart
from bridgeapp.services.typed_input import typed_number

_OPTIONS = {
    "from_year": N_("From year"),
    "to_year": N_("To year"),
    "samples": N_("Samples"),
    "error": N_("Standard error"),
    "seed": N_("Seed"),
}


class AssessmentPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.summary, self.details = BlocksView(), BlocksView()
        self.chart = ChartView(320)
        self.error = ErrorLabel()
        self.options: dict[str, LineEdit] = {}
        options = row()
        for name, title in _OPTIONS.items():
            edit = self.options[name] = LineEdit(
                _(title), partial(self._set, name), self._show_options
            )
            explain(edit, _(OPTION_HINTS[name]), range_text(Options.model_fields[name]))
            edit.setMaximumWidth(80)
            edit.setPlaceholderText(_("automatic"))
            options.addWidget(Label(_(title), wrap=False))
            options.addWidget(edit)
            options.addSpacing(10)
        options.addStretch()
        self.parameters = ParameterSheet(workspace)
        self.search = TextBox(_("Find a parameter"), placeholder=_("Find a parameter"))
        self.search.setClearButtonEnabled(True)
        self.search.setMaximumWidth(220)
        self.search.textChanged.connect(self.parameters.search)
        note = _("Type a value to override it for this bridge; Delete brings the default back.")
        self.lay_out(
            column(
                *(self.summary, self.chart, options, self.error, self.details),
                *(
                    heading(_("Parameters and their basis")),
                    row(Label(note), self.search),
                    self.parameters,
                    None,
                ),
            )
        )

    def _set(self, name: str, text: str) -> None:
        values = self.workspace.options.model_dump() | {name: typed_number(text)}
        try:
            self.workspace.set_options(
                parse_options(**{k: v for k, v in values.items() if v is not None})
            )
        except InputError as error:
            self.error.show_error(_(_OPTIONS[name]), error, name)
        else:
            self._show_options()

    def _show_options(self) -> None:
        self.error.dismiss()
        for name, edit in self.options.items():
            edit.setText(labels.plain(getattr(self.workspace.options, name)))

    def show_bridge(self, bridge: Bridge) -> None:
        self._show_options()
        self.parameters.refresh()

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        chart = main_chart(result) if result else None
        self.summary.show_blocks(self.whole_verdict())
        self.chart.show_chart(chart, is_stale)
        details = [*caveat_blocks(result), *detail_blocks(result, chart)] if result else []
        self.details.show_blocks(details, is_stale)
