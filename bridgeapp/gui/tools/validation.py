"""The published figures, computed when the page is first shown."""

from PySide6.QtGui import QShowEvent

from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import column
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.services.validation import figure_blocks, published_figures


class ValidationPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.study = StudyView(workspace)
        self.lay_out(column(Card("", self.study), None))

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.study.compute("once", lambda progress: figure_blocks(published_figures(progress)))
