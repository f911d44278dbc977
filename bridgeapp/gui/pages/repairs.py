"""Scenarios to add, copy, edit and compare, and the work already done."""

from collections.abc import Callable
from typing import Any

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.pages.optimiser import OptimiserPanel
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.pages.strengthening import StrengtheningPanel
from bridgeapp.gui.widgets.basic import Label, button, column, heading, panel, row
from bridgeapp.gui.widgets.blocks import BlocksView
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import item_column
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.report.content.charts import beta_chart, repaired_loss_chart
from bridgeapp.report.content.repair_comparison import option_blocks
from bridgeapp.report.document.blocks import Block, Bullets
from bridgeapp.services.adopt_schedule import baseline
from bridgeapp.services.editing import unused_name
from bridgeapp.services.usual_options import with_usual_options

_ABOUT_REPAIRS = ("scenarios", "repairs", "parameters.cost")


def _scenarios() -> Path:
    return ("scenarios",)


class RepairsPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._result: Assessment | None = None
        name = item_column(_("Name"), _scenarios, "name")
        self.scenarios = ListSheet(
            workspace, _("Scenarios"), [name], _scenarios, self._new_scenario, 6
        )
        self.copy_button = button(_("Copy"), lambda: self.scenarios.append(self._copy))
        self.scenarios.buttons.insertWidget(1, self.copy_button)
        self.usual_button = button(_("Set up the usual options"), self._add_usual)
        self.scenarios.add_button.clicked.disconnect()
        self.scenarios.add_button.clicked.connect(self._add)
        self.work = self._actions(
            _("Actions"), lambda: ("scenarios", self.scenarios.current_row, "actions")
        )
        self.done = self._actions(_("Work done"), lambda: ("repairs",))
        self.scenarios.row_chosen.connect(self.work.refresh)
        self.notice, self.comparison = BlocksView(), BlocksView()
        self.chart = ChartView(300)
        halves = row(
            panel(column(heading(_("Scenarios")), self.scenarios, self.usual_button, None)),
            panel(column(heading(_("Actions of the chosen scenario")), self.work, None)),
        )
        halves.setSpacing(20)
        halves.setStretch(0, 3)
        halves.setStretch(1, 7)
        self.waiting, self.optimiser = StudyView(workspace), OptimiserPanel(workspace)
        self.unit_costs = ParameterSheet(workspace, ("cost", "repair"), most_rows=24)
        self.strengthening = StrengtheningPanel(workspace)
        note = Label(_("Repairs that have been carried out. They count in every scenario."))
        self.lay_out(
            column(
                *(halves, self.notice, self.chart, self.comparison, self.optimiser, self.waiting),
                *(heading(_("Work done")), note, self.done, self.strengthening),
                *(heading(_("Unit costs and lives")), self.unit_costs, None),
            )
        )

    def _actions(self, name: str, items: Callable[[], Path]) -> ListSheet:
        columns = [
            item_column(_("Kind of repair"), items, "kind", 22),
            item_column(_("Year"), items, "year", 7),
            item_column(_("Spans\n(empty: all)"), items, "spans"),
            item_column(_("Girders\n(empty: all)"), items, "girders"),
            item_column(_("Tendons'\ndegree"), items, "degree", 9),
            item_column(_("Sheet's\nplies"), items, "plies", 7),
            item_column(_("Weight\nlimit, t"), items, "tonnes", 7),
            item_column(_("Live load\nfactor"), items, "factor", 9),
        ]
        if items() == ("repairs",):
            columns.append(item_column(_("Patch of the\nwhole surface"), items, "whole_surface", 9))
            columns.append(item_column(_("Cost, yen"), items, "cost_yen", 12))
            columns.append(item_column(_("Contractor"), items, "contractor", 14))
            columns.append(item_column(_("Note"), items, "note"))
        return ListSheet(self.workspace, name, columns, items, self._new_action, most_rows=6)

    def _new_action(self, bridge: Bridge) -> dict[str, Any]:
        return {
            "kind": "regrout",
            "year": max(self.workspace.options.today, bridge.year_built or 0),
        }

    def _new_scenario(self, bridge: Bridge) -> dict[str, Any]:
        name = unused_name(_("New scenario"), [scenario.name for scenario in bridge.scenarios])
        return {"name": name, "actions": [self._new_action(bridge)]}

    def _add(self) -> None:
        self.scenarios.append(lambda bridge: [*baseline(bridge), self._new_scenario(bridge)])

    def _add_usual(self) -> None:
        workspace = self.workspace
        assert workspace.bridge is not None
        assert self._result is not None
        try:
            workspace.edit(with_usual_options(workspace.bridge, workspace.options, self._result))
        except InputError as error:
            workspace.failed.emit(error)

    def _copy(self, bridge: Bridge) -> list[dict[str, Any]]:
        original = bridge.scenarios[self.scenarios.current_row]
        name = unused_name(original.name, [scenario.name for scenario in bridge.scenarios])
        return [original.plain() | {"name": name}]

    def show_bridge(self, bridge: Bridge) -> None:
        for sheet in (self.scenarios, self.work, self.done, self.unit_costs):
            sheet.refresh()
        self.strengthening.show_bridge(bridge)
        self.work.setEnabled(bool(bridge.scenarios))
        self.copy_button.setEnabled(bool(bridge.scenarios))

    def show_result(self, result: Assessment | None, is_stale: bool) -> None:
        self._result = result
        self.usual_button.setEnabled(result is not None and not is_stale)
        blocks: list[Block] = []
        chart = (beta_chart(result) or repaired_loss_chart(result)) if result else None
        if result is not None:
            said = (w for w in result.warnings if (w.field or "").startswith(_ABOUT_REPAIRS))
            blocks = [Bullets([str(warning) for warning in said]), *option_blocks(result)]
        has_beta = bool(result and result.checks)
        self.notice.show_blocks([self.verdict()] if is_stale or not has_beta else [])
        self.chart.show_chart(chart, is_stale)
        self.comparison.show_blocks(blocks, is_stale)
        self.optimiser.setVisible(has_beta)
        self.optimiser.refresh()
        if has_beta and not is_stale:
            self.waiting.show_study("waiting", "")
        else:
            self.waiting.show_now([])
