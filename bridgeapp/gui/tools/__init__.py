"""The calculators: one module for each."""

from PySide6.QtWidgets import QTabWidget

from bridgeapp.gui.theme import MARGIN, TIGHT
from bridgeapp.gui.tools.calibration import CalibrationPage
from bridgeapp.gui.tools.drilling import DrillingPage
from bridgeapp.gui.tools.durability import DurabilityPage
from bridgeapp.gui.tools.limit_states import LimitStatesPage
from bridgeapp.gui.tools.partial_factors import PartialFactorsPage
from bridgeapp.gui.tools.validation import ValidationPage
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _


class Tools(QTabWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.setDocumentMode(True)
        self.setStyleSheet(
            f"QTabWidget::tab-bar {{ left: {MARGIN}px }} QTabBar::tab {{ margin-top: {TIGHT}px }}"
        )
        self._workspace = workspace
        self.durability = DurabilityPage(workspace)
        self.partial_factors = PartialFactorsPage(workspace)
        self.limit_states = LimitStatesPage(workspace)
        self.calibration = CalibrationPage(workspace)
        self.drilling = DrillingPage(workspace)
        self.validation = ValidationPage(workspace)
        for page, title in (
            (self.durability, _("Durability")),
            (self.partial_factors, _("Partial factors")),
            (self.limit_states, _("Limit states")),
            (self.calibration, _("Calibration")),
            (self.drilling, _("Drill next")),
            (self.validation, _("Validation")),
        ):
            self.addTab(page, title)
        workspace.bridge_chosen.connect(self._bridge_chosen)
        self._bridge_chosen()

    def reveal(self, name: str) -> None:
        """Turns to the tool of this name."""
        self.setCurrentWidget(getattr(self, name))

    def _bridge_chosen(self) -> None:
        has_bridge = self._workspace.bridge is not None
        for page in (self.limit_states, self.calibration, self.drilling):
            self.setTabEnabled(self.indexOf(page), has_bridge)
        for calculator in (self.durability, self.partial_factors):
            calculator.own.setVisible(has_bridge)
