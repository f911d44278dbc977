"""The chosen bridge's own limit states, with their variables and correlations."""

from typing import Any

from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import column, note
from bridgeapp.gui.widgets.cards import Card, shared_row
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import item_column
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.limit_state import FUNCTIONS, LimitState
from bridgeapp.records.paths import Path
from bridgeapp.services.editing import unused_name


def _states() -> Path:
    return ("limit_states",)


def _new_state(bridge: Bridge) -> dict[str, Any]:
    return {
        "name": unused_name(_("Example"), [state.name for state in bridge.limit_states]),
        "margin": "R - S",
        "variables": [{"name": "R", "mean": 200, "sd": 20}, {"name": "S", "mean": 100, "sd": 25}],
    }


class LimitStatesPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        columns = [
            item_column(_("Name"), _states, "name", 24),
            item_column(_("Margin (fails below 0)"), _states, "margin"),
        ]
        self.states = ListSheet(workspace, _("Limit states"), columns, _states, _new_state, 4)
        titles = {"name": _("Name"), "distribution": _("Distribution"), "mean": _("Mean")}
        titles |= {"sd": _("sd"), "cov": _("COV"), "lower": _("Lower"), "upper": _("Upper")}
        self.variables = self._list(_("Variables"), "variables", titles, self._new_variable)
        titles = {"first": _("First"), "second": _("Second"), "coefficient": _("Correlation")}
        self.correlations = self._list(_("Correlations"), "correlations", titles, self._new_pair)
        self.study = StudyView(workspace)
        self.states.row_chosen.connect(self._show_state)
        how = _(
            "A check of your own, kept with this bridge and printed in its report. It does not "
            "enter the verdict. Use + − * / ^ and: {functions}."
        ).format(functions=", ".join(FUNCTIONS))
        self.lay_out(
            column(
                Card(_("Limit states"), note(how), self.states),
                shared_row(
                    (Card(_("Variables"), self.variables, None), 2),
                    (Card(_("Correlations"), self.correlations, None), 1),
                ),
                Card(_("Result"), self.study),
                None,
            )
        )

    def _list(self, name: str, key: str, titles: dict[str, str], new_item: Any) -> ListSheet:
        def items() -> Path:
            return (*_states(), self.states.current_row, key)

        columns = [item_column(title, items, field) for field, title in titles.items()]
        return ListSheet(self.workspace, name, columns, items, new_item, most_rows=8)

    def _chosen(self, bridge: Bridge) -> LimitState:
        return bridge.limit_states[self.states.current_row]

    def _new_variable(self, bridge: Bridge) -> dict[str, Any]:
        taken = {variable.name for variable in self._chosen(bridge).variables}
        free = (f"x{n}" for n in range(1, len(taken) + 2) if f"x{n}" not in taken)
        return {"name": next(free), "mean": 1}

    def _new_pair(self, bridge: Bridge) -> dict[str, Any]:
        state = self._chosen(bridge)
        names, taken = (
            [v.name for v in state.variables],
            [{c.first, c.second} for c in state.correlations],
        )
        free = ((a, b) for n, a in enumerate(names) for b in names[n + 1 :] if {a, b} not in taken)
        first, second = next(free, ("x1", "x2"))
        return {"first": first, "second": second, "coefficient": 0}

    def _show_state(self) -> None:
        for sheet in (self.variables, self.correlations):
            sheet.refresh()
            sheet.setEnabled(self.states.model.rowCount() > 0)

    def show_bridge(self, bridge: Bridge) -> None:
        self.states.refresh()
        self._show_state()
        self.study.show_study("limit_states", _("Add a limit state to start from an example."))
