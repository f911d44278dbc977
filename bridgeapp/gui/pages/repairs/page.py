"""The page of repairs: the options side by side first, and the means to make them behind that."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui import theme
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.pages.repairs.editor import OptionEditor
from bridgeapp.gui.pages.repairs.optimiser import OptimiserPanel
from bridgeapp.gui.pages.repairs.option_cards import OptionCards
from bridgeapp.gui.pages.repairs.strengthening import StrengtheningPanel
from bridgeapp.gui.pages.repairs.works_sheet import DONE, WorksSheet
from bridgeapp.gui.widgets.basic import (
    button,
    column,
    note,
    panel,
    primary_button,
    row,
    set_primary,
)
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Card, EmptyState, Fold
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.scrolling_tabs import ScrollingTabs
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.charts import beta_chart, repaired_loss_chart
from bridgeapp.report.content.repair_comparison import option_blocks
from bridgeapp.report.document.blocks import Bullets
from bridgeapp.services import next_work
from bridgeapp.services.editing import Changes
from bridgeapp.services.usual_options import with_usual_options

_ABOUT_REPAIRS = ("scenarios", "repairs", "parameters.cost")


class RepairsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.editor, self.optimiser = OptionEditor(workspace), OptimiserPanel(workspace)
        self.strengthening = StrengtheningPanel(workspace)
        self.done = WorksSheet(workspace, _("Work done"), lambda: DONE)
        self.unit_costs = ParameterSheet(workspace, ("cost",), most_rows=40, has_scatter=False)
        self.lives = ParameterSheet(workspace, ("repair",), most_rows=40)
        prices = Card(_("Unit costs"), self.unit_costs)
        lives = Card(_("Lives and materials"), self.lives)
        counted = note(_("Repairs that have been carried out. They count in every option."))
        self._compared, self._strengthened = self._comparison(), _tab(self.strengthening)
        self.tabs = ScrollingTabs(
            (self._compared, _("Options compared")),
            (self.editor, _("Edit the options")),
            (_tab(self.optimiser), _("Cheapest schedule")),
            (self._strengthened, _("Strengthening")),
            (_tab(counted, self.done), _("Work done")),
            (panel(column(prices, lives, None)), _("Unit costs and lives")),
        )
        layout = column(self.tabs)
        self.lay_out(layout)
        layout.setContentsMargins(theme.MARGIN, theme.TIGHT, theme.MARGIN, 0)
        self.tabs.currentChanged.connect(self._bridge_changed)
        self.tabs.currentChanged.connect(self._result_changed)
        self.optimiser.adopted.connect(lambda: self.tabs.show_tab(self._compared))

    def _comparison(self) -> QWidget:
        self.options, self.what_ifs = OptionCards(), OptionCards()
        self.chart = self.options.chart
        for cards in (self.options, self.what_ifs):
            cards.adopt_wanted.connect(self._adopt)
            cards.edit_wanted.connect(self._edit)
            cards.plan_wanted.connect(self._to_plan)
        self.notice, self.advice, self.comparison, self.warnings = (BlocksView() for _n in range(4))
        self.waiting, self.terms = StudyView(self.workspace), note()
        self.usual_button = primary_button(_("Set up the usual options"), self._add_usual)
        self.add_button = button(_("Add an option"), self._add)
        self.empty = EmptyState(
            "repairs",
            _("No repair option yet"),
            _("One click sets up the usual options for this bridge's damage, from this year."),
        )
        self.empty.body.setContentsMargins(*[theme.MARGIN] * 4)
        self.what_if_fold = Fold(_("What-ifs: work dated in the past"), self.what_ifs)
        self.warning_fold = Fold("", self.warnings)
        self.figures_fold = Fold(_("All the figures"), self.comparison)
        self.waiting_fold = Fold(_("If the work is put off"), self.waiting)
        folds = self.warning_fold, self.what_if_fold, self.figures_fold, self.waiting_fold
        for fold in folds:
            fold.opened.connect(self._result_changed)
        self._advice_card = Card(_("Recommendation"), self.advice)
        head = row(self.terms, self.add_button, self.usual_button)
        head.setStretch(0, 1)
        return panel(
            column(head, self.notice, self.empty, self.options, self._advice_card, *folds, None)
        )

    def _change(self, changes: Callable[[Bridge], Changes]) -> bool:
        assert self.workspace.bridge is not None
        try:
            self.workspace.edit(changes(self.workspace.bridge))
        except InputError as error:
            self.workspace.failed.emit(error)
            return False
        return True

    def _add_usual(self) -> None:
        result, options = self.workspace.result, self.workspace.options
        assert result is not None
        self._change(lambda bridge: with_usual_options(bridge, options, result))

    def _add(self) -> None:
        self.tabs.show_tab(self.editor)
        self.editor.add()

    def _edit(self, name: str) -> None:
        assert self.workspace.bridge is not None
        names = [scenario.name for scenario in self.workspace.bridge.scenarios]
        self.tabs.show_tab(self.editor)
        self.editor.options.choose_row(names.index(name))
        self.editor.works.view.setFocus()

    def _adopt(self, name: str | None) -> None:
        if self._change(lambda bridge: next_work.adopt(bridge, name)) and name:
            self._to_plan()

    def _to_plan(self) -> None:
        self.workspace.go_to("plan", self.workspace.uuid)

    def reveal(self, field: str) -> None:
        if field.startswith("scenarios"):
            self.tabs.show_tab(self.editor)
            self.editor.reveal(field)
        elif field.startswith("repairs"):
            self.tabs.show_tab(self.done)
            self.done.reveal(field)
        elif field.startswith("parameters"):
            sheet = self.lives if field.startswith("parameters.repair") else self.unit_costs
            self.tabs.show_tab(sheet)
            bring_into_view(sheet.view)
        elif "strengthening" in field:
            self.tabs.show_tab(self.strengthening)
            self.strengthening.form.reveal(field)

    def show_bridge(self, bridge: Bridge) -> None:
        has_rc_girders = any(span.kind == "rc-girder" for span in bridge.spans)
        self.tabs.setTabVisible(self.tabs.contents.index(self._strengthened), has_rc_girders)
        self.editor.show_bridge(bridge)
        self.done.refresh()
        self.unit_costs.refresh()
        self.lives.refresh()
        if self.tabs.current is self._strengthened:
            self.strengthening.show_bridge(bridge)

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        has_beta = bool(result and result.checks)
        self.optimiser.refresh(has_beta)
        if self.tabs.current is self.editor:
            chart = (beta_chart(result) or repaired_loss_chart(result)) if result else None
            self.editor.chart.show_chart(chart, is_stale)
        elif self.tabs.current is self._compared:
            self.usual_button.setEnabled(result is not None and not is_stale)
            self.notice.show_blocks([self.verdict()])
            self.notice.setVisible(is_stale or not has_beta)
            self._show_options(result, is_stale)
            self._show_folds(result, is_stale)

    def _show_options(self, result: Assessment | None, is_stale: bool) -> None:
        bridge, scenarios = self.workspace.bridge, result.scenarios if result else []
        assert bridge is not None
        open_options = [own for own in scenarios if not own.what_if]
        has_options = any(own.actions for own in open_options)
        self.empty.setVisible(result is not None and not has_options and not is_stale)
        set_primary(self.usual_button, not has_options)
        self.options.setVisible(result is not None)
        self._advice_card.setVisible(bool(result and result.recommendation))
        self.what_if_fold.setVisible(any(own.what_if for own in scenarios))
        self.terms.clear()
        if result is None:
            return
        adopted = bridge.planning.scenario
        self.options.show_options(result, open_options, adopted, is_stale)
        self.advice.show_blocks([Bullets(list(map(str, result.recommendation)))], is_stale)
        if self.what_if_fold.is_open:
            past = [own for own in scenarios if own.what_if]
            self.what_ifs.show_options(result, past, adopted, is_stale)
        if has_options:
            terms = _("Target β {target:g}. Life-cycle costs run to {last}, discounted to {base}.")
            said = terms.format(
                target=result.target, last=result.years[-1], base=result.run.base_year
            )
            is_assumed = any((w.field or "").startswith("parameters.cost") for w in result.warnings)
            self.terms.setText(f"{said} " + _("Some unit costs are assumed.") * is_assumed)

    def _show_folds(self, result: Assessment | None, is_stale: bool) -> None:
        warnings = result.warnings if result else []
        said = [str(w) for w in warnings if (w.field or "").startswith(_ABOUT_REPAIRS)]
        self.warning_fold.setVisible(bool(said))
        self.warning_fold.set_title(_("Warnings on the repairs: {count}").format(count=len(said)))
        self.warnings.show_blocks([Bullets(said)], is_stale)
        has_work = bool(result and any(own.actions for own in result.scenarios))
        self.figures_fold.setVisible(bool(result and (result.today or has_work)))
        if result and self.figures_fold.is_open:
            self.comparison.show_blocks(option_blocks(result), is_stale)
        can_wait = has_work and bool(result and result.checks)
        self.waiting_fold.setVisible(can_wait)
        if can_wait and self.waiting_fold.is_open and not is_stale:
            self.waiting.show_study("waiting", "")
        else:
            self.waiting.show_now([])


def _tab(*content: QWidget) -> QWidget:
    return panel(column(Card("", *content), None))
