"""The four drawings of a span, which follow what is being typed."""

from PySide6.QtWidgets import QGridLayout, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.sketch import SketchView
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.report.content.span_drawings import span_sketches


class SpanDrawings(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.deck = SketchView(
            _("Span and deck"), _("The deck is drawn once its section is known.")
        )
        self.girder = SketchView(_("Cross-section"), _("The span has no outline yet."))
        self.plan = SketchView(_("Plan view"), _("The plan needs the length and the girders."))
        self.elevation = SketchView(
            _("Tendon profiles"), _("Profiles need the length and the outline.")
        )
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(theme.TIGHT)
        for view, place in (
            (self.deck, (0, 0, 1, 2)),
            (self.girder, (1, 0, 2, 1)),
            (self.plan, (1, 1, 1, 1)),
            (self.elevation, (2, 1, 1, 1)),
        ):
            card = Card("", view)
            card.body.setContentsMargins(*[theme.TIGHT // 2] * 4)
            view.setMinimumSize(160, 110)
            grid.addWidget(card, *place)
        for number, stretch in enumerate((13, 8, 7)):
            grid.setRowStretch(number, stretch)

    def show_span(self, bridge: Bridge, index: int) -> None:
        views = (self.deck, self.girder, self.plan, self.elevation)
        for view, sketch in zip(views, span_sketches(bridge, index), strict=True):
            view.show_sketch(sketch)
