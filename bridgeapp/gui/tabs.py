"""The pages. Each is loaded and built when it is first wanted, so that the window opens soon."""

from importlib import import_module
from typing import Any

from PySide6.QtCore import QSignalBlocker
from PySide6.QtWidgets import QTabWidget, QWidget

from bridgeapp.gui.commands import Commands
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_, _

PAGES = {
    "overview": (N_("Overview"), "pages.overview.OverviewPage"),
    "structure": (N_("Structure"), "pages.structure.StructurePage"),
    "inspections": (N_("Inspections"), "pages.inspections.InspectionsPage"),
    "assessment": (N_("Assessment"), "pages.assessment.AssessmentPage"),
    "repairs": (N_("Repairs"), "pages.repairs.RepairsPage"),
    "report": (N_("Report"), "pages.report.ReportPage"),
    "plan": (N_("Plan"), "pages.plan.PlanPage"),
    "tools": (N_("Tools"), "tools.Tools"),
}
_WITH_COMMANDS = ("report", "plan")


class PageTabs(QTabWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace, self._commands, self._pages = workspace, commands, dict[str, QWidget]()
        for title, _where in PAGES.values():
            self.addTab(QWidget(), _(title))
        self.page("overview")
        self.currentChanged.connect(lambda: self.page(self.current))

    @property
    def current(self) -> str:
        return list(PAGES)[self.currentIndex()]

    def show_page(self, name: str) -> None:
        self.setCurrentIndex(list(PAGES).index(name))

    def page(self, name: str) -> Any:
        if name not in self._pages:
            module, kind = PAGES[name][1].rsplit(".", 1)
            needs = (self._workspace, self._commands)[: 1 + (name in _WITH_COMMANDS)]
            self._pages[name] = getattr(import_module(f"bridgeapp.gui.{module}"), kind)(*needs)
            place, current = list(PAGES).index(name), self.currentIndex()
            with QSignalBlocker(self):
                is_visible = self.isTabVisible(place)
                self.insertTab(place, self._pages[name], self.tabText(place))
                self.setTabVisible(place, is_visible)
                self.setCurrentIndex(current + (current > place))
                self.removeTab(place + 1)
        return self._pages[name]
