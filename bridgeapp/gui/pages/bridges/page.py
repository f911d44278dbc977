"""The table of bridges with its filters, beside the list for the grout survey."""

from functools import partial

from PySide6.QtWidgets import QMenu, QPushButton, QStackedWidget, QTabBar

from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.bridges import columns
from bridgeapp.gui.pages.bridges.editing import EditBar
from bridgeapp.gui.pages.bridges.survey import SurveyList
from bridgeapp.gui.pages.bridges.table import BridgesTable
from bridgeapp.gui.pages.stock.estimating import EstimatingBar
from bridgeapp.gui.pages.stock.filters import FilterBar
from bridgeapp.gui.pages.stock.state import StockPage
from bridgeapp.gui.pages.stock.wording import PROVISIONAL_NOTE
from bridgeapp.gui.widgets.basic import button, column, literal, note, panel, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import _
from bridgeapp.services.search import Query


class BridgesPage(StockPage):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self.filters, self.estimating = FilterBar(self.stock), EstimatingBar(workspace, commands)
        self.tabs = QTabBar(expanding=False)
        self.tabs.addTab(_("List"))
        self.tabs.addTab(_("Order of grout surveys"))
        self.map_button = button(_("Show on the map"), partial(workspace.go_to, "map"))
        self.columns_button, self.columns_menu = QPushButton(_("Choose columns")), QMenu(self)
        self.columns_button.setMenu(self.columns_menu)
        self.columns_menu.aboutToShow.connect(self._offer_columns)
        self.view = BridgesTable(workspace)
        self.edit_bar = EditBar(workspace, commands, self.view)
        self.survey = SurveyList(workspace, commands)
        listed = column(self.view, self.edit_bar)
        listed.setSpacing(theme.GAP)
        self._lists = QStackedWidget()
        self._lists.addWidget(panel(listed))
        self._lists.addWidget(self.survey)
        self.tabs.currentChanged.connect(self.refresh)
        head = row(self.tabs, self.filters.count, self.filters.clear_link, None, self.estimating)
        head.addWidget(self.map_button)
        head.addWidget(self.columns_button)
        card = Card("", head, self._lists, note(_(PROVISIONAL_NOTE)))
        card.body.setStretch(1, 1)
        self.lay_out(column(self.filters, card))

    def refresh(self) -> None:
        is_survey = self.tabs.currentIndex() == 1
        self._lists.setCurrentIndex(is_survey)
        self.columns_button.setEnabled(not is_survey)
        if is_survey:
            self.survey.refresh()
        else:
            self.view.refresh(self.stock.query)
        self.filters.refresh(len(self.survey.needs if is_survey else self.view.rows.lines))
        self.estimating.refresh()

    def reveal(self, target: object) -> None:
        super().reveal(target)
        is_survey = isinstance(target, Query) and target.need == "grout-survey"
        self.tabs.setCurrentIndex(is_survey)
        (self.survey.table if is_survey else self.view).setFocus()

    def _offer_columns(self) -> None:
        menu = self.columns_menu
        menu.clear()
        fields = [name for name in BRIDGE_FIELDS if name not in columns.COLUMNS]
        own = columns.own_columns(self.workspace.lines.values())
        self._add_ticks(menu, list(columns.COLUMNS)[1:])
        menu.addSeparator()
        for title, names in ((_("Particulars"), fields), (_("Other columns"), own)):
            part = menu.addMenu(title)
            part.setEnabled(bool(names))
            self._add_ticks(part, names)
        menu.addSeparator()
        menu.addAction(_("The usual columns"), lambda: self.view.choose_columns(columns.USUAL))

    def _add_ticks(self, menu: QMenu, names: list[str]) -> None:
        for name in names:
            action = menu.addAction(literal(columns.title_of(name)))
            action.setCheckable(True)
            action.setChecked(name in self.view.chosen_columns)
            action.toggled.connect(partial(self._toggle, name))

    def _toggle(self, name: str, is_shown: bool) -> None:
        """The basis of β stays last, where it takes the spare width."""
        chosen = [own for own in self.view.chosen_columns if own != name] + [name] * is_shown
        self.view.choose_columns(sorted(chosen, key=lambda own: own == "basis"))
