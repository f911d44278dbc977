"""Partial factors: from typed scatters, for the chosen bridge, and as published."""

from bridgeapp.analysis.studies.partial_factors import partial_factor
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, TextBox, column, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Card, Fold
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.partial_factors import factor_blocks, published_factor_blocks
from bridgeapp.services.typed_input import typed_list


class PartialFactorsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        title = _("COVs of formula, material and dimensions")
        self.covs = TextBox(title, _("As ratios, with commas between."), "0.273, 0.15")
        self.covs.setFixedWidth(240)
        self.covs.textEdited.connect(self._calculate)
        self.error, self.answer, published = ErrorLabel(), BlocksView(), BlocksView()
        published.show_blocks(published_factor_blocks())
        self.study = StudyView(workspace)
        self.parameters = ParameterSheet(workspace, ("partial",), most_rows=8)
        self.own = Card(_("This bridge"), self.study, Fold(_("Parameters"), self.parameters))
        typed = row(Label(title, wrap=False), self.covs, None)
        calculator = Card(
            _("The partial factor for a given scatter"), typed, self.error, self.answer
        )
        self.lay_out(column(calculator, self.own, Card("", published), None))

    def _calculate(self, text: str) -> None:
        self.error.dismiss()
        self.answer.show_blocks([])
        try:
            if covs := typed_list(text):
                self.answer.show_blocks(factor_blocks(partial_factor(covs)))
        except InputError as error:
            self.error.show_error(_("COV"), error, "cov")

    def show_bridge(self, bridge: Bridge) -> None:
        self.parameters.refresh()
        self.study.show_study("partial_factors", _("No section of it can be assessed in flexure."))
