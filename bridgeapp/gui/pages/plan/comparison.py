"""The three policies, and several budgets, side by side."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.stock.results import BudgetOutcome, Outcome, Plan, PolicyOutcome
from bridgeapp.gui import theme
from bridgeapp.gui.pages.plan.planner import Planner
from bridgeapp.gui.pages.plan.settings import SettingFields
from bridgeapp.gui.widgets.basic import ErrorLabel, Label, button, column, heading, link, note, row
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.side_by_side import Alternative, SideBySide, badge, fact
from bridgeapp.messages.language import _
from bridgeapp.report.content import labels, plan_costs
from bridgeapp.report.content.labels import millions
from bridgeapp.services.planning import budgets_to_compare


def _left(outcome: Outcome) -> list[QWidget]:
    poor = "{:,} / {:,}".format(*outcome.final_stages[2:])
    return [
        fact(_("Final backlog"), millions(outcome.backlog[-1])),
        fact(_("At III / IV in the end"), poor),
    ]


class ComparisonTab(QWidget):
    def __init__(self, planner: Planner, fields: SettingFields) -> None:
        super().__init__()
        self._planner = planner
        self._plan: Plan | None = None
        self.policies, self.budgets, self.chart = SideBySide(3), SideBySide(4), ChartView(220)
        self.cheaper_button = link(_("Let the plan take the cheaper"), partial(self._follow, None))
        self.suggest_button = button(_("Suggest budgets"), self._suggest)
        self._terms, error = note(), ErrorLabel()
        budgets = row(heading(_("Budgets compared")), None, note(_("Compare with, yen"), False))
        budgets.addWidget(fields.editor("other_budgets_yen", error), 1)
        budgets.addWidget(self.suggest_button)
        layout = column(
            row(heading(_("Policies compared")), None, self.cheaper_button),
            *(self.policies, self._terms, budgets, error, self.budgets),
            note(_("A lower total is no saving where it leaves work late.")),
            *(self.chart, None),
        )
        self.setLayout(layout)

    def _follow(self, policy: str | None) -> None:
        self._planner.set({"policy": policy})

    def _take(self, budget: float) -> None:
        """The present budget stays among those compared."""
        assert self._plan is not None
        others = [own.budget for own in self._plan.budgets if own.budget != budget]
        self._planner.set({"budget_yen": budget, "other_budgets_yen": sorted(others)})

    def _suggest(self) -> None:
        if self._plan is not None:
            self._planner.set({"other_budgets_yen": budgets_to_compare(self._plan)})

    def show_plan(self, plan: Plan, is_stale: bool) -> None:
        self.cheaper_button.setVisible("policy" in self._planner.entered)
        for cards in (self.policies, self.budgets):
            cards.setEnabled(not is_stale)
        if plan is not self._plan:
            self._plan = plan
            self._chart = plan_costs.burden_chart(plan) if plan.stays else None
            policies = plan.policies if plan.stays else []
            self.policies.show_cards([self._policy(plan, own) for own in policies])
            budgets = sorted(plan.budgets, key=lambda own: own.budget)
            self.budgets.show_cards([self._budget(plan, own) for own in budgets])
            terms = _(
                "Each policy has all the money that it asks for. The saving is over replacement "
                "at grade IV, backlog included; a negative one is an extra cost."
            )
            self._terms.setText(terms if policies else _("No bridge has a grade"))
        self.chart.show_chart(self._chart, is_stale)

    @staticmethod
    def _card(
        title: str, facts: list[QWidget], is_taken: bool, take: Callable[[], None]
    ) -> Alternative:
        state = (
            badge("✓ " + _("In the plan"), theme.colours().accent)
            if is_taken
            else link(_("Plan with this"), take)
        )
        name = Label(title, bold=True, grow=theme.HEADING)
        return Alternative([name, *facts, row(state, None)], is_taken)

    def _policy(self, plan: Plan, own: PolicyOutcome) -> Alternative:
        facts = [
            fact(_("Total cost"), millions(own.total)),
            fact(_("Dearest year"), millions(max(own.costs))),
            *_left(own),
            fact(_("Saving"), labels.NOT_COMPUTED if own.saving is None else millions(own.saving)),
        ]
        title = _(plan_costs.POLICIES[own.policy])
        return self._card(
            title, facts, own.policy == plan.policy, partial(self._follow, own.policy)
        )

    def _budget(self, plan: Plan, own: BudgetOutcome) -> Alternative:
        alarm = labels.STATUS["below-minimum"].colour if own.late_known else None
        facts = [
            fact(_("Total cost"), millions(own.total)),
            *_left(own),
            fact(_("Bridges late"), f"{own.late_works:,}"),
            fact(_("Of those, needed now"), f"{own.late_known:,}", colour=alarm),
        ]
        title = _("{amount} a year").format(amount=millions(own.budget))
        return self._card(title, facts, own.budget == plan.budget, partial(self._take, own.budget))
