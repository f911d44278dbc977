"""Adding, copying and renaming a bridge's options, and editing the works of each."""

from typing import Any

from PySide6.QtWidgets import QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.repairs.works_sheet import WorksSheet, new_action
from bridgeapp.gui.widgets.basic import column, link, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, undotted
from bridgeapp.services.adopt_schedule import baseline
from bridgeapp.services.editing import unused_name


def _scenarios() -> Path:
    return ("scenarios",)


class OptionEditor(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        name = item_column(_("Name"), _scenarios, "name")
        self.options = ListSheet(workspace, _("Options"), [name], _scenarios, self._new, 8)
        self.copy_button = link(_("Copy"), lambda: self.options.append(self._copy))
        self.options.buttons.insertWidget(1, self.copy_button)
        self.options.add_button.clicked.disconnect()
        self.options.add_button.clicked.connect(self.add)
        self.works = WorksSheet(
            workspace, _("Actions"), lambda: ("scenarios", self.options.current_row, "actions")
        )
        self.options.row_chosen.connect(self.works.refresh)
        past = note(_("An option with work dated before this year is shown apart, as a what-if."))
        halves = row()
        halves.addWidget(Card(_("Options"), self.options, None), 3)
        halves.addWidget(Card(_("Works of the chosen option"), self.works, past, None), 7)
        halves.setSpacing(theme.GAP)
        self.chart = ChartView(200)
        self.setLayout(column(halves, self.chart, None))

    def _new(self, bridge: Bridge) -> dict[str, Any]:
        name = unused_name(_("New option"), [scenario.name for scenario in bridge.scenarios])
        return {"name": name, "actions": [new_action(self._workspace, bridge)]}

    def add(self) -> None:
        self.options.append(lambda bridge: [*baseline(bridge), self._new(bridge)])

    def _copy(self, bridge: Bridge) -> list[dict[str, Any]]:
        original = bridge.scenarios[self.options.current_row]
        name = unused_name(original.name, [scenario.name for scenario in bridge.scenarios])
        return [original.plain() | {"name": name}]

    def show_bridge(self, bridge: Bridge) -> None:
        self.options.refresh()
        self.works.refresh()
        for widget in (self.works, self.copy_button):
            widget.setEnabled(bool(bridge.scenarios))

    def reveal(self, field: str) -> None:
        """A field of an option, or of one of its works."""
        steps = undotted(field)
        self.options.reveal(steps[:2])
        if "actions" in steps and not self.works.reveal(steps):
            bring_into_view(self.works.view)
