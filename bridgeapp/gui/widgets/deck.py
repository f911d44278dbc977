"""The deck in plan, where a click on a girder tells where it is weakest."""

from PySide6.QtWidgets import QGraphicsOpacityEffect, QSizePolicy

from bridgeapp.analysis.results import Assessment
from bridgeapp.gui.widgets.basic import note
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.sketch import SketchView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.deck_reliability import (
    DeckGirder,
    deck_girders,
    deck_lines,
    deck_sketch,
    girder_beta,
)

_CAPTION_LINES, _LOOSEST = 3.5, 2.4


class DeckCard(Card):
    def __init__(self) -> None:
        title = _("β of each girder today")
        self.view, self.chosen = SketchView(title, ""), note()
        super().__init__(title, self.view, self.chosen, None)
        self.body.setStretch(1, 100)
        self.view.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._shown: tuple[Assessment, list[DeckGirder]] | None = None
        self._faded = QGraphicsOpacityEffect(self.view, opacity=0.25)
        self.view.setGraphicsEffect(self._faded)
        self.view.clicked.connect(self._choose)

    def follow(self, workspace: Workspace) -> None:
        """Shows today's verdict. Until that is there, the last one stays, faded."""
        if workspace.bridge and workspace.today:
            self._show_deck(workspace.bridge, workspace.today)
        elif workspace.result is None:
            self.hide()
        self.setEnabled(workspace.today is not None)
        self._faded.setEnabled(workspace.today is None)

    def _show_deck(self, bridge: Bridge, result: Assessment) -> None:
        sketch = deck_sketch(bridge, result)
        self.setVisible(sketch is not None)
        self.view.show_sketch(sketch)
        self._shown = result, deck_girders(bridge, result)
        self.chosen.setText(_("Click a girder to see where it is weakest."))
        if sketch is not None:
            line, lines = self.fontMetrics().height(), deck_lines(sketch)
            self.view.setMinimumHeight(round(line * (lines + _CAPTION_LINES)))
            self.view.setMaximumHeight(round(line * (_LOOSEST * lines + _CAPTION_LINES)))

    def _choose(self, along: float, down: float) -> None:
        if self._shown is None:
            return
        result, girders = self._shown
        for _span, _name, check, (x, y), width in girders:
            if abs(along - x) <= 0.5 and abs(down - y) <= width / 2:
                self.chosen.setText(
                    f"{check.place}: β {girder_beta(result, check)}"
                    if check
                    else _("This girder is not assessed, so nothing shows that it is sound.")
                )
