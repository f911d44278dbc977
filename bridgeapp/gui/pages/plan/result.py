"""The plan's answer: its verdict, a few figures, and each year's cost against its budget."""

import math
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QGridLayout, QWidget

from bridgeapp.analysis.stock.results import Plan
from bridgeapp.gui import theme
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.widgets.basic import ErrorLabel, column, empty, note, panel, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.cards import Card, Figure, Fold
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.form import LineEdit
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels, plan_condition, plan_costs, plan_lists
from bridgeapp.report.content.labels import millions
from bridgeapp.report.document.blocks import Block, Bullets, Heading
from bridgeapp.report.plan import plan_verdict
from bridgeapp.services.plan_settings import setting_text
from bridgeapp.services.typed_input import typed_number

_YEARLY = "yearly_budgets_yen"
_YEARS_ACROSS = 5


class YearlyBudgets(QWidget):
    """A field for each year of the plan. An empty one has the usual budget."""

    def __init__(self, planner: Planner) -> None:
        super().__init__()
        self._planner, self._grid = planner, QGridLayout()
        self.fields: dict[int, LineEdit] = {}
        self.error = ErrorLabel()
        hint = note(_("In yen. A year that is left empty has the usual budget."))
        self.setLayout(column(hint, self._grid, self.error))

    def show_plan(self, plan: Plan) -> None:
        years = [year.year for year in plan.years]
        if years != list(self.fields):
            empty(self._grid)
            self.fields = {year: self._field(year, n) for n, year in enumerate(years)}
        own = self._planner.entered.get(_YEARLY, {})
        for year, field in self.fields.items():
            field.setPlaceholderText(setting_text(_YEARLY, plan.budget))
            field.setText(setting_text(_YEARLY, own.get(str(year))))

    def _field(self, year: int, n: int) -> LineEdit:
        name = _("Budget of fiscal {year}").format(year=year)
        field = LineEdit(name, partial(self._set, year), self._give_up)
        pair = panel(row(note(str(year), wrap=False), field))
        self._grid.addWidget(pair, n // _YEARS_ACROSS, n % _YEARS_ACROSS)
        return field

    def _set(self, year: int, text: str) -> None:
        own = self._planner.entered.get(_YEARLY, {}) | {str(year): typed_number(text)}
        try:
            self._planner.set({_YEARLY: {y: v for y, v in own.items() if v is not None} or None})
        except InputError as error:
            self.fields[year].setModified(True)
            self.error.show_error(self.fields[year].accessibleName(), error, _YEARLY)
        else:
            self.error.dismiss()

    def _give_up(self) -> None:
        self.error.dismiss()
        self._planner.changed.emit()


def _forecast(plan: Plan) -> list[Block]:
    blocks: list[Block] = [plan_condition.grades_table(plan)]
    if plan.stays:
        blocks += [Heading(_("Forecast of deterioration")), *plan_condition.forecast_blocks(plan)]
    return blocks


def _notes(plan: Plan) -> list[Block]:
    table = plan_lists.remarks_table(plan, plan.not_planned)
    points: list[Block] = [Heading(_("Points to note"))] * bool(table.rows)
    return [Bullets([str(n) for n in plan.assumptions]), *points, *[table] * bool(table.rows)]


def _finished(plan: Plan) -> list[Block]:
    return [plan_lists.finished_table(plan)]


class ResultTab(QWidget):
    def __init__(
        self, planner: Planner, list_works: Callable[[str], None], compare: Callable[[], None]
    ) -> None:
        super().__init__()
        self._plan: Plan | None = None
        self.verdict, self.reasons, self.chart = BlocksView(), BlocksView(), ChartView(190)
        self.figures = {
            "total": Figure(_("Total cost"), partial(list_works, "planned")),
            "enough": Figure(_("Yearly budget that is enough"), compare),
            "late": Figure(_("Bridges with late work"), partial(list_works, "late")),
            "backlog": Figure(_("Final backlog"), compare),
        }
        self.yearly, table = YearlyBudgets(planner), BlocksView()
        self.by_year = Fold(_("Budget and cost by year"), self.yearly, table)
        self._folds: list[tuple[Fold, BlocksView, Callable[[Plan], list[Block]]]] = [
            (self.by_year, table, lambda plan: [plan_costs.years_table(plan)])
        ]
        for title, blocks in (
            (_("The bridges and their condition"), _forecast),
            (_("Work done"), _finished),
            (_("Assumptions and points to note"), _notes),
        ):
            view = BlocksView()
            self._folds.append((Fold(title, view), view, blocks))
        folds = [fold for fold, _view, _blocks in self._folds]
        for fold in folds:
            fold.opened.connect(self._fill_folds)
        figures = row()
        for figure in self.figures.values():
            figures.addWidget(figure, 1)
        figures.setSpacing(theme.GAP)
        self._said = said = Card(_("What the plan finds"), self.reasons)
        self.setLayout(column(self.verdict, figures, self.chart, said, *folds, None))

    def show_plan(self, plan: Plan, is_stale: bool) -> None:
        self.yearly.show_plan(plan)
        self.verdict.show_blocks([plan_verdict(plan)], is_stale)
        self.reasons.show_blocks([Bullets([str(said) for said in plan.verdict[1:]])], is_stale)
        self._said.setVisible(len(plan.verdict) > 1)
        is_assumed = any(said.code == "plan-defaults" for said in plan.assumptions)
        total = _("Total cost, with assumed prices") if is_assumed else _("Total cost")
        self.figures["total"].caption.setText(total)
        self._show_figures(plan, is_stale)
        if plan is not self._plan:
            self._plan, self._chart = plan, plan_costs.years_chart(plan)
            self._fill_folds()
        self.chart.show_chart(self._chart, is_stale)

    def _fill_folds(self) -> None:
        for fold, view, blocks in self._folds:
            if fold.is_open and self._plan is not None:
                view.show_blocks(blocks(self._plan))

    def _show_figures(self, plan: Plan, is_stale: bool) -> None:
        own, figures, last = plan.strategies[0], self.figures, plan.years[-1].year
        is_known = plan.not_known < len(plan.ranking)
        extent = _("{count:,} bridges, fiscal {first} to {last}")
        figures["total"].show_value(
            millions(own.total),
            extent.format(count=len(plan.ranking), first=plan.years[0].year, last=last),
        )
        if not is_known:
            for name in ("enough", "late", "backlog"):
                figures[name].show_value(_("not known"), _("No bridge has a grade"))
        else:
            is_curable = all(said.code != "plan-not-curable" for said in plan.verdict)
            now = _("The budget is {amount}").format(amount=millions(plan.budget))
            figures["enough"].show_value(
                millions(math.ceil(plan.sufficient_budget / 1e5) * 1e5),
                now if is_curable else _("Some works stay late even then"),
            )
            figures["late"].show_value(
                _("{count:,} of {all:,} bridges").format(
                    count=own.late_works, all=len(plan.ranking)
                ),
                _("Of those, needed now: {count:,}").format(count=own.late_known),
                labels.STATUS[plan.status].colour if own.late_works else None,
            )
            left = _("At grade III: {0:,}, at IV: {1:,}").format(*own.final_stages[2:])
            figures["backlog"].show_value(millions(own.backlog[-1]), left)
        for figure in figures.values():
            figure.setEnabled(not is_stale)
