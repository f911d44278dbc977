"""The verdict first, then the deck and the curve, and all else folded."""

from functools import partial

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.pages.assessment.details import DETAILS, DetailFold, RemarkFold
from bridgeapp.gui.pages.assessment.settings import OptionsFold, ParametersFold
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import column, link, note
from bridgeapp.gui.widgets.cards import Card, Fold, shared_row
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.deck import DeckCard
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.verdict import (
    AdviceCard,
    BetaFigure,
    HeadlineView,
    KeyFigureView,
    RemarkList,
    counted,
)
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content import headline, key_figures
from bridgeapp.report.content.girder_charts import unrepaired_chart
from bridgeapp.report.content.verdict import main_chart


class AssessmentPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.links = {name: link("", partial(self.reveal, name)) for name in headline.CAVEATS}
        self.curves_link = link(_("Deterioration curves"), partial(self.reveal, "corrosion"))
        self.summary = HeadlineView(*self.links.values(), self.curves_link)
        self.beta = BetaFigure(partial(self.reveal, "sections"))
        self.limit = KeyFigureView(_("Weight limit"), partial(self.reveal, "rating"))
        self.deck, self.chart, self.coming = DeckCard(), ChartView(200), note()
        self._waiting = Card(_("β over time, without further repair"), self.coming, None)
        self.advice, self.reasons = AdviceCard(workspace), RemarkList(workspace)
        self._why = Card(_("Behind the verdict"), self.reasons)
        self.caveats = {
            name: RemarkFold(workspace, _(title), of)
            for name, (title, of) in headline.CAVEATS.items()
        }
        self.details = {name: DetailFold(_(title), of) for name, (title, of) in DETAILS.items()}
        self.parameters, self.options = ParametersFold(workspace), OptionsFold(workspace)
        self._folds: dict[str, Fold] = {**self.caveats, **self.details}
        behind = column(self._why, *self.caveats.values(), None)
        folds = column(*self.details.values(), self.parameters, self.options)
        for stack in (behind, folds):
            stack.setSpacing(theme.TIGHT)
        self.lay_out(
            column(
                shared_row((self.summary, 9), (self.beta, 2), (self.limit, 2)),
                shared_row((self.deck, 1), (self.chart, 1), (self._waiting, 1)),
                shared_row((self.advice, 1), (behind, 1)),
                *(folds, None),
            )
        )

    def show_bridge(self, bridge: Bridge) -> None:
        self.options.refresh()
        self.parameters.show_bridge(bridge)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        """What needs only today's verdict shows at once. What is out of date is greyed."""
        today = self.workspace.today
        self.summary.show_headline(self.verdict_lines())
        self._show_figures(today, is_stale)
        self._show_lists(today or result, result, is_stale)
        self.deck.follow(self.workspace)
        curve = unrepaired_chart if result and result.today else main_chart
        self.chart.show_chart(curve(result) if result else None, is_stale)
        self._waiting.setVisible(result is None and bool(today and today.today))
        self.coming.setText(self.why_no_result())
        for fold in self.details.values():
            fold.show_result(result, is_stale)
        self.curves_link.setVisible(not self.details["corrosion"].isHidden())

    def _show_figures(self, today: Assessment | None, is_stale: bool) -> None:
        pending = key_figures.KeyFigure("…", self.why_no_result())
        self.beta.show_beta(today, self.listed_estimate(), pending)
        self.limit.show_figure(
            key_figures.limit_figure(today) if today and not is_stale else pending
        )

    def _show_lists(
        self, latest: Assessment | None, whole: Assessment | None, is_stale: bool
    ) -> None:
        for name, fold in self.caveats.items():
            fold.show_result(latest)
            fold.content.setEnabled(self.workspace.today is not None)
            self.links[name].setText(counted(_(headline.CAVEATS[name][0]), len(fold.remarks)))
            self.links[name].setVisible(bool(fold.remarks and self.workspace.today))
        if whole:
            self.advice.show_result(whole)
            self.reasons.show_remarks(headline.explanations(whole))
        self.advice.setVisible(whole is not None)
        self._why.setVisible(bool(whole and self.reasons.remarks))
        for card in (self.advice, self._why):
            card.setEnabled(not is_stale)

    def reveal(self, field: str) -> None:
        """Goes to a parameter or an option; or opens a fold, by its name, at the page's top."""
        if field in self.options.edits:
            bring_into_view(self.options.edits[field])
        elif field.startswith("parameters"):
            bring_into_view(self.parameters.sheet.view)
            self.parameters.show_parameter(field.partition(".")[2])
        elif (fold := self._folds.get(field)) and not fold.isHidden():
            fold.set_open()
            bring_into_view(fold.button)
            # The page has its new height only once the fold's content has been laid out.
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
            self.verticalScrollBar().setValue(fold.y() - theme.GAP)
