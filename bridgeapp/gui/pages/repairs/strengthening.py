"""Strengthening of RC T-girder spans: the plans found, and one of the user's own."""

from PySide6.QtWidgets import QWidget

from bridgeapp.gui.pages.parameter_sheet import ParameterSheet
from bridgeapp.gui.widgets.basic import Choice, column, heading, row
from bridgeapp.gui.widgets.cards import Fold
from bridgeapp.gui.widgets.form import Form
from bridgeapp.gui.widgets.study import StudyView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import message
from bridgeapp.messages.fields import STRENGTHENING_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge


class StrengtheningPanel(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.study, self.span = StudyView(workspace), Choice(_("Span"))
        self.form = Form(
            workspace, STRENGTHENING_FIELDS, lambda: ("spans", self.span.currentData() or 0)
        )
        self.span.activated.connect(self.form.reset)
        self.parameters = ParameterSheet(workspace, ("strengthening",))
        own = row(heading(_("A strengthening of your own")), self.span, None)
        layout = column(self.study, own, self.form, Fold(_("Parameters"), self.parameters))
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)

    def show_bridge(self, bridge: Bridge) -> None:
        spans = [n for n, span in enumerate(bridge.spans) if span.kind == "rc-girder"]
        if spans:
            self.span.offer([(str(message("span", span=n + 1)), n) for n in spans])
            self.span.setVisible(len(spans) > 1)
            self.form.refresh()
            self.parameters.refresh()
            self.study.show_study("strengthening", _("Strengthening needs the year built."))
