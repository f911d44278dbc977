"""Which bridges need a grout survey first, and why."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QTableWidget, QWidget

from bridgeapp.analysis.estimation.results import SurveyNeed
from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.dialogs.base import PlainTable
from bridgeapp.gui.pages.bridges.table import dress_list
from bridgeapp.gui.pages.stock.state import Stock
from bridgeapp.gui.widgets.basic import Label, button, column, link, row
from bridgeapp.gui.widgets.cards import EmptyState
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.report.content.estimates import survey_table
from bridgeapp.services.search import Query
from bridgeapp.store.project import InventoryRow

_WIDEST_NAME = 170


class _Reasons(PlainTable):
    """Each row is as tall as its reason."""

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self.fit_rows()

    def fit_rows(self) -> None:
        for n in range(self.rowCount()):
            self.setRowHeight(n, self.sizeHintForRow(n) + theme.GAP)


class SurveyList(QWidget):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__()
        self._workspace, self._stock = workspace, Stock.of(workspace)
        self.needs: list[tuple[InventoryRow, SurveyNeed]] = []
        self.table = _Reasons(_("Bridges that need a grout survey"))
        dress_list(self.table)
        self.table.setWordWrap(True)
        self.table.setVerticalScrollMode(QTableWidget.ScrollMode.ScrollPerPixel)
        self.table.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.table.activated.connect(lambda at: workspace.open_bridge(self.needs[at.row()][0].uuid))
        self.empty = EmptyState("search", "", "")
        self.caveat = Label()
        self.untyped_link = link("", lambda: workspace.go_to("bridges", Query(need="find-type")))
        self.export_button = button(
            _("Export the list…"), lambda: commands.export_survey_list(self.needs)
        )
        foot = row(self.caveat, self.untyped_link, self.export_button)
        foot.setStretch(0, 1)
        layout = column(self.table, self.empty, foot)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(theme.GAP)
        layout.setStretch(0, 1)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def refresh(self) -> None:
        """The list is of the bridges that the filters let through."""
        from bridgeapp.services.estimating import survey_list

        entries = [line.entry for line in self._stock.shown()]
        needs = survey_list([(entry, entry.estimate) for entry in entries if entry.estimate])
        table, waiting = survey_table(needs), self._stock.unestimated
        is_same = [(e.uuid, e.particulars, e.grade, need) for e, need in needs] == [
            (e.uuid, e.particulars, e.grade, need) for e, need in self.needs
        ]
        self.needs = needs
        if not is_same:
            self._fill([own.title for own in table.columns], table.rows)
        self.table.setVisible(bool(needs))
        self.empty.setVisible(not needs)
        self.export_button.setEnabled(bool(needs) and not waiting)
        incomplete = _("The list is not complete until every bridge has been estimated.")
        self.empty.heading.setText(
            _("Not estimated yet") if waiting else str(message("survey-none"))
        )
        self.empty.text.setText(incomplete if waiting else table.note)
        self.caveat.setText((f"⚠ {incomplete}" if waiting else table.note) * bool(needs))
        untyped = sum(
            bool(e.estimate and e.estimate.may_be_prestressed) for e in self._stock.entries
        )
        self.untyped_link.setText(
            _("Not listed, as their type is not known: {0:,}").format(untyped)
        )
        self.untyped_link.setVisible(untyped > 0)
        if untyped and not waiting:
            self.empty.text.setText(_("Enter the bridges' types: any of them may have ducts."))

    def _fill(self, titles: list[str], rows: Sequence[Sequence[str]]) -> None:
        table = self.table
        table.fill(titles, [list(map(str, cells)) for cells in rows])
        has_one_owner = len({entry.owner for entry, _need in self.needs} - {""}) < 2
        table.setColumnHidden(titles.index(_("Owner")), has_one_owner)
        for n in range(len(titles) - 1):
            table.setColumnWidth(n, min(table.columnWidth(n) + theme.TIGHT, _WIDEST_NAME))
        table.setColumnWidth(len(titles) - 1, _WIDEST_NAME)
        table.fit_rows()
