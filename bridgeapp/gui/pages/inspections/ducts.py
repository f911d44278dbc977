"""The Ducts tab: a span's drillings and surveys, beside the deck and the verdict that they move."""

from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QTimer

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.drilling_sheet import DrillingSheet
from bridgeapp.gui.pages.inspections.duct_grid import DuctGrid
from bridgeapp.gui.pages.inspections.span_ducts import SpanDucts
from bridgeapp.gui.pages.inspections.tab import Chosen, SpanChoice, Tab, spaced
from bridgeapp.gui.widgets.basic import Label, button, column, link, note, row
from bridgeapp.gui.widgets.cards import Card, EmptyState
from bridgeapp.gui.widgets.chart import ChartView
from bridgeapp.gui.widgets.drawing import SectionView
from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.revealing import bring_into_view
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import SURVEY_METHODS
from bridgeapp.records.paths import Path
from bridgeapp.report.content.charts import beta_chart
from bridgeapp.report.content.cross_sections import findings_drawing
from bridgeapp.report.document.blocks import Verdict
from bridgeapp.services.evidence import ducts_known_on

_SECTION_PX, _VERDICT_PX = 270, 210


class DuctsTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self._cached: SpanDucts | None = None
        self.span, self.grid = SpanChoice(), DuctGrid()
        keys = note(_("On the deck: 0 to 4 level, V void, F full, Enter details"), wrap=False)
        self.drawing = SectionView()
        self.drawing.setMinimumHeight(200)
        self.status, self.verdict = Label(bold=True, grow=theme.HEADING), Label()
        to_assessment = link(_("See the assessment"), partial(self.workspace.go_to, "assessment"))
        to_drilling = link(
            _("Where to drill next"), partial(self.workspace.go_to, "tools", "drilling")
        )
        self.sheet = DrillingSheet(self.workspace, self._ducts)
        deck = Card(_("Ducts of the span"), self.grid, actions=(keys, self.span))
        self._section = Card("", self.drawing)
        self._section.body.setContentsMargins(*[theme.TIGHT] * 4)
        self._section.setFixedWidth(_SECTION_PX)
        self._outcome = Card("", self.status, self.verdict, None, to_drilling, to_assessment)
        self._outcome.setFixedWidth(_VERDICT_PX)
        deck.body.setStretchFactor(self.grid, 1)
        self._drillings = spaced(
            column(row(deck, self._section, self._outcome), Card("", self.sheet))
        )
        self._none = EmptyState(
            "structure",
            _("No duct is described"),
            _(
                "To enter drillings, first give the span its girders and tendons under Structure. "
                "Pretensioned strands have no duct to drill."
            ),
            button(_("Go to Structure"), partial(self.workspace.go_to, "structure")),
        )
        items = partial(chosen.path, "duct_surveys")
        own = finding_columns(items)
        columns = list((own | {"method": replace(own["method"], width=22)}).values())
        self.surveys = ListSheet(self.workspace, _("Duct surveys"), columns, items, self._survey, 7)
        self.chart = ChartView(150)
        surveys = Card(_("Duct surveys"), self.surveys)
        self.lay_out(column(self._none, self._drillings, surveys, self.chart, None))

        self.go_round(self.grid, self.sheet.view, self.surveys.view)
        self.span.activated.connect(self.refresh)
        self.sheet.row_chosen.connect(self._draw)
        self.workspace.previewed.connect(self._draw)
        self.grid.moved.connect(self._go_to_row)
        self.grid.opened.connect(self.sheet.view.setFocus)
        self.grid.typed.connect(lambda name, text: self._enter({name: text}))
        self.grid.cleared.connect(self._clear)

    def _ducts(self, bridge: Bridge) -> SpanDucts:
        """Worked out once for each state of the bridge, as every cell asks for it."""
        own, place = self._cached, (self.chosen.index, self.span.number)
        if own is None or own.bridge is not bridge or (own.index, own.span) != place:
            own = self._cached = SpanDucts(bridge, *place)
        return own

    def _offer_spans(self, span: int | None = None) -> None:
        inspection = self.chosen.inspection
        found = [d.place[0] for d in inspection.drillings]
        found += [s.place[0] for s in inspection.duct_surveys]
        self.span.offer_spans(len(self.chosen.bridge.spans), found, span)

    def start(self) -> None:
        """Where the findings are: at the first drilling."""
        self._go_to_drilling(0)
        # The sheet can scroll only once it has its size.
        QTimer.singleShot(0, self, lambda: self._scroll_to(self.sheet.current_row))

    def _go_to_drilling(self, index: int, column: int = 0) -> None:
        places = [drilling.place for drilling in self.chosen.inspection.drillings[index:]]
        self._offer_spans(places[0][0] if places else 1)
        self.sheet.refresh()
        rows = self._ducts(self.chosen.bridge).places
        self._go_to_row(rows.index(places[0]) if places else 0, column)

    def _go_to_row(self, number: int, column: int = 0) -> None:
        self.sheet.choose_row(number, column)
        self._scroll_to(number)

    def _scroll_to(self, number: int) -> None:
        """With the rest of that side of the girder in view, if it fits."""
        count = len(self._cached.tendons if self._cached else ()) or 1
        view, model = self.sheet.view, self.sheet.model
        view.scrollTo(model.index(number - number % count, 0), view.ScrollHint.PositionAtTop)
        view.scrollTo(model.index(number, 0))

    def _enter(self, texts: dict[str, str]) -> None:
        number, columns = self.sheet.current_row, self.sheet.column_of
        self.sheet.model.enter({(number, columns[name]): text for name, text in texts.items()})

    def _clear(self) -> None:
        ducts = self._ducts(self.chosen.bridge)
        if hole := ducts.holes.get(ducts.places[self.sheet.current_row]):
            self.chosen.edit({self.chosen.path("drillings", hole[0]): None})

    def refresh(self) -> None:
        self._offer_spans()
        self.sheet.refresh()
        self.surveys.refresh()
        if not self.sheet.view.currentIndex().isValid():
            self.sheet.choose_row(self.sheet.current_row)
        is_any = self.sheet.model.rowCount() > 0
        # Another span may have ducts, so the choice of span must stay within reach.
        self._none.setVisible(not is_any)
        self._drillings.setVisible(is_any or self.span.count() > 1)
        self._draw(self.chosen.bridge, is_due=True)

    def _draw(self, typed: Bridge | None = None, is_due: bool = False) -> None:
        """`typed` is the bridge as it would be with what is being typed."""
        if not (is_due or self.isVisible()):
            return
        bridge, drawing = typed or self.chosen.bridge, None
        ducts, number = self._ducts(bridge), self.sheet.current_row
        if number < len(ducts.places) or not ducts.places:
            self.grid.show_ducts(ducts, number)
        if number < len(ducts.places) and bridge.spans:
            known = ducts_known_on(bridge, ducts.inspection.date)
            drawing = findings_drawing(bridge, *ducts.places[number][:3], known)
        self.drawing.show_drawing(drawing)
        if drawing:
            self.drawing.show_caption(ducts.titles[number].removesuffix(ducts.places[number][3]))
            self.drawing.setToolTip(drawing.caption)
        self._section.setVisible(drawing is not None)

    def _survey(self, bridge: Bridge) -> dict[str, Any]:
        """Of the first duct from the cursor on that has none by this method, with no result yet."""
        surveys, ducts = bridge.inspections[self.chosen.index].duct_surveys, self._ducts(bridge)
        sheathed = {t.name for s in bridge.spans for t in s.tendons if not t.has_duct}
        start = self.sheet.current_row
        places = [p for p in ducts.places[start:] + ducts.places[:start] if p[3] not in sheathed]
        if not any(span.tendons for span in bridge.spans) or not places:  # Any name will do.
            places = [(ducts.span, "G1", "start", f"C{n + 1}") for n in range(len(surveys) + 1)]
        methods = [*(survey.method for survey in surveys[-1:]), *reversed(SURVEY_METHODS)]
        taken = {(survey.place, survey.method) for survey in surveys}
        readings = [(place, method) for method in methods for place in places]
        (span, girder, side, tendon), method = next(
            (reading for reading in readings if reading not in taken), readings[0]
        )
        return {
            "span": span if len(bridge.spans) > 1 else None,
            "girder": girder,
            "side": side,
            "tendon": tendon,
            "method": method,
            "result": "inconclusive",
        }

    def show_verdict(self, verdict: Verdict) -> None:
        self.status.setText(verdict.label)
        self.status.setStyleSheet(f"color: {theme.legible(verdict.colour)}")
        self.verdict.setText(verdict.text)
        self._outcome.setStyleSheet(f"#card {{ background: {theme.tint(verdict.colour)} }}")
        result = self.workspace.result
        chart = beta_chart(result) if result else None
        self.chart.show_chart(chart, self.workspace.is_stale)

    def reveal(self, path: Path) -> None:
        if not self.surveys.reveal(path):
            if path[3:] and isinstance(path[3], int):
                self._go_to_drilling(path[3], self.sheet.column_of.get(str(path[-1]), 0))
            self.refresh()
            bring_into_view(self.sheet.view)
