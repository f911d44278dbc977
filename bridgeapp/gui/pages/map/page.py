"""The map with its filters, its legend, the chosen bridge and the layers."""

from collections import Counter
from functools import partial

from PySide6.QtCore import QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QTabBar, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.bridges.columns import cell_text, title_of
from bridgeapp.gui.pages.map import marks
from bridgeapp.gui.pages.map.canvas import MapCanvas
from bridgeapp.gui.pages.map.layers import LayersCard
from bridgeapp.gui.pages.stock.estimating import EstimatingBar
from bridgeapp.gui.pages.stock.filters import FilterBar
from bridgeapp.gui.pages.stock.state import StockPage
from bridgeapp.gui.pages.stock.wording import PROVISIONAL_NOTE, beta_basis
from bridgeapp.gui.widgets.basic import (
    Label,
    button,
    column,
    empty,
    explain,
    link,
    note,
    panel,
    row,
)
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _, current_language
from bridgeapp.services.search import Query

_SIDE_WIDTH = 272
_WEB_MAPS = {
    "ja": "https://maps.gsi.go.jp/#17/{latitude:.6f}/{longitude:.6f}/",
    "en": "https://www.openstreetmap.org/?mlat={latitude:.6f}&mlon={longitude:.6f}&zoom=17",
}
"""By the user's language. Only the user's own browser is ever sent there."""


def _legend_row(mark: marks.Mark, count: int) -> QWidget:
    picture = Label(wrap=False)
    picture.setPixmap(marks.picture_of(mark))
    line = row(picture, Label(mark.meaning), Label(f"{count:,}", wrap=False, bold=True))
    line.setStretch(1, 1)
    return panel(line)


class MapPage(StockPage):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self.filters, self.estimating = FilterBar(self.stock), EstimatingBar(workspace, commands)
        self.tabs, self.canvas = QTabBar(expanding=False), MapCanvas()
        self.tabs.addTab(_("By grade"))
        self.tabs.addTab(_("By β"))
        self.tabs.currentChanged.connect(self.refresh)
        self.canvas.picked.connect(workspace.choose)
        self.canvas.opened.connect(workspace.open_bridge)
        self.layers = LayersCard(workspace)
        self.layers.changed.connect(self._show_layers)
        head = row(self.tabs, self.filters.count, self.filters.clear_link, None, self.estimating)
        for text, name, act in (
            ("＋", _("Zoom in"), partial(self.canvas.zoom, 2)),
            ("－", _("Zoom out"), partial(self.canvas.zoom, 0.5)),
            (_("Whole view"), _("Whole view"), self.canvas.fit),
        ):
            head.addWidget(zoom := button(text, act))
            zoom.setAccessibleName(name)
            explain(zoom)
        keys = _("Drag, or use the arrow keys, + and −. Page Down picks the next bridge.")
        self.canvas.setAccessibleDescription(keys)
        card = Card("", head, self.canvas, note(keys))
        card.body.setStretch(1, 1)
        side = column(self._chosen_card(), self._legend_card(), self.layers, None)
        side.setSpacing(theme.GAP)
        beside = panel(side)
        beside.setFixedWidth(_SIDE_WIDTH)
        self.lay_out(column(self.filters, row(card, beside)))

    def _chosen_card(self) -> Card:
        self.name, self.facts, self.basis = Label(bold=True, grow=theme.HEADING), Label(), note()
        self.open_link = link(_("Open this bridge"), partial(self.workspace.go_to, "overview"))
        self.browser_link = link(_("See the place in your browser"), self._browse)
        return Card("", self.name, self.facts, self.basis, self.open_link, self.browser_link)

    def _legend_card(self) -> Card:
        self._legend, self._provisional = column(), note(_(PROVISIONAL_NOTE))
        self._legend.setSpacing(0)
        self.counts = Counter[marks.Mark]()
        unplaced = partial(self.workspace.go_to, "bridges", Query(need="unplaced"))
        self.unplaced_link = link("", unplaced)
        return Card(_("Legend"), self._legend, self._provisional, self.unplaced_link)

    def refresh(self) -> None:
        entries = [line.entry for line in self.stock.shown()]
        is_by_beta = self.tabs.currentIndex() == 1
        pins = marks.pins_of(entries, "beta" if is_by_beta else "grade")
        self.canvas.show_pins(pins, self.workspace.uuid)
        self.layers.follow_project()
        self.filters.refresh(len(entries))
        self.estimating.refresh()
        self.estimating.setVisible(is_by_beta)
        if (counts := Counter(pin.mark for pin in reversed(pins))) != self.counts:
            self.counts = counts
            empty(self._legend)
            for mark, count in counts.items():
                self._legend.addWidget(_legend_row(mark, count))
        self._provisional.setVisible(is_by_beta)
        unplaced = len(entries) - len(pins)
        self.unplaced_link.setText(_("Without a position: {count}.").format(count=unplaced))
        self.unplaced_link.setVisible(unplaced > 0)
        self._show_chosen()

    def _show_chosen(self) -> None:
        line = self.workspace.lines.get(self.workspace.uuid or "")
        self.open_link.setEnabled(line is not None)
        self.browser_link.setVisible(line is not None and self._address() is not None)
        self.name.setText(f"{line.entry.id}  {line.entry.name}" if line else _("None chosen"))
        facts = ((title_of(c), cell_text(line, c)) for c in ("grade", "beta", "due") if line)
        unknown = _("unknown")
        self.facts.setText("\n".join(f"{title}:  {text or unknown}" for title, text in facts))
        self.basis.setText(beta_basis(line.entry) if line else "")

    def _show_layers(self) -> None:
        self.canvas.layers = self.layers.shown
        self.canvas.update()

    def _address(self) -> QUrl | None:
        bridge = self.workspace.bridge
        if bridge is None or bridge.latitude is None or bridge.longitude is None:
            return None
        place = {"latitude": bridge.latitude, "longitude": bridge.longitude}
        return QUrl(_WEB_MAPS[current_language()].format(**place))

    def _browse(self) -> None:
        if (address := self._address()) is not None:
            QDesktopServices.openUrl(address)
