"""The pages. Each is loaded and built when it is first wanted, so that the window opens soon."""

from importlib import import_module
from typing import Any, Literal, NamedTuple

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from bridgeapp.gui.commands import Commands
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_

Level = Literal["stock", "bridge", "tools"]


class PageEntry(NamedTuple):
    """A page of the side bar. Its name in `PAGES` is also its icon's."""

    title: str
    level: Level
    widget: str
    """Its class, as a path under `bridgeapp.gui`."""
    takes_commands: bool = False


PAGES = {
    "summary": PageEntry(N_("Summary"), "stock", "pages.summary.page.SummaryPage", True),
    "bridges": PageEntry(N_("Bridges"), "stock", "pages.bridges.page.BridgesPage", True),
    "map": PageEntry(N_("Map"), "stock", "pages.map.page.MapPage", True),
    "plan": PageEntry(N_("Plan"), "stock", "pages.plan.PlanPage", True),
    "overview": PageEntry(N_("Overview"), "bridge", "pages.overview.OverviewPage"),
    "structure": PageEntry(N_("Structure"), "bridge", "pages.structure.StructurePage"),
    "inspections": PageEntry(
        N_("Inspections"), "bridge", "pages.inspections.page.InspectionsPage", True
    ),
    "assessment": PageEntry(N_("Assessment"), "bridge", "pages.assessment.AssessmentPage"),
    "repairs": PageEntry(N_("Repairs"), "bridge", "pages.repairs.RepairsPage"),
    "report": PageEntry(N_("Report"), "bridge", "pages.report.ReportPage", True),
    "tools": PageEntry(N_("Tools"), "tools", "tools.Tools"),
}
FIRST_PAGE = next(iter(PAGES))


class PageStack(QStackedWidget):
    """Shows one page. In a project without bridges, `welcome` stands in for all but the tools."""

    page_shown = Signal()

    def __init__(self, workspace: Workspace, commands: Commands, welcome: QWidget) -> None:
        super().__init__()
        self._workspace, self._commands, self._pages = workspace, commands, dict[str, Any]()
        self._welcome, self.current = welcome, FIRST_PAGE
        self.addWidget(welcome)

    def show_page(self, name: str, target: object = None) -> None:
        """`target` goes to the page's `reveal`: a field's path, or which bridges to list."""
        if PAGES[name].level == "bridge" and self._workspace.bridge is None:
            name, target = FIRST_PAGE, None
        self.current = name
        is_empty = not self._workspace.lines and PAGES[name].level != "tools"
        self.setCurrentWidget(self._welcome if is_empty else self.page(name))
        if target and not is_empty:
            self.page(name).reveal(target)
        self.page_shown.emit()

    def page(self, name: str) -> Any:
        if name not in self._pages:
            module, kind = PAGES[name].widget.rsplit(".", 1)
            needs = (self._workspace, self._commands)[: 1 + PAGES[name].takes_commands]
            self._pages[name] = getattr(import_module(f"bridgeapp.gui.{module}"), kind)(*needs)
            self.addWidget(self._pages[name])
        return self._pages[name]
