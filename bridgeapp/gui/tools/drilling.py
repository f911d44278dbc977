"""Where to drill next, on the chosen bridge."""

from bridgeapp.analysis.studies.next_drilling import where_to_drill
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import column
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.next_drilling import drilling_blocks


class DrillingPage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.study = StudyView(workspace)
        self.lay_out(column(Card(_("Where to drill next"), self.study), None))

    def show_bridge(self, bridge: Bridge) -> None:
        options = self.workspace.options
        self.study.compute(
            (bridge, options), lambda tell: drilling_blocks(where_to_drill(bridge, options, tell))
        )
