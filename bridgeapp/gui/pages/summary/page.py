"""The stock at a glance: its grades, what is due, where, and its ages and kinds."""

import datetime
from collections import Counter
from collections.abc import Iterable
from functools import partial
from typing import Any, get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout

from bridgeapp.gui import theme
from bridgeapp.gui.commands import Commands
from bridgeapp.gui.pages.map.canvas import MapCanvas
from bridgeapp.gui.pages.map.marks import pins_of
from bridgeapp.gui.pages.stock.estimating import EstimatingBar
from bridgeapp.gui.pages.stock.filters import grades_in_use
from bridgeapp.gui.pages.stock.state import StockPage
from bridgeapp.gui.pages.stock.wording import BETA_GROUPS, PROVISIONAL_NOTE, group_title
from bridgeapp.gui.pages.summary.rows import GroupRow
from bridgeapp.gui.widgets.basic import Label, column, empty, link, note, row
from bridgeapp.gui.widgets.cards import Card, Figure
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import _
from bridgeapp.records.span import SpanKind
from bridgeapp.report.content import labels
from bridgeapp.services.search import Query
from bridgeapp.services.stock_groups import AGE_BANDS, UNKNOWN, tally
from bridgeapp.store.project import InventoryRow

_ACTIONS = ("urgent", "repair", "soon", "grout-survey", "confirm-steel", "find-type")
_INSPECTIONS = ("overdue", "this-year", "next-year", "undated", "missing")
_ONLY_IF_ANY = ("find-type", "missing")
_ALARMS = {"urgent": "IV", "overdue": "IV", "repair": "III"}
"""The needs whose numbers take the colour of a grade."""
_FIGURES_IN_A_ROW = 6


def _incomplete_groups(entries: list[InventoryRow]) -> set[str]:
    """The groups that may hold more bridges than are counted, for lack of a result or a record."""
    by_condition, groups = {"urgent", "repair", "soon"}, set[str]()
    if any(entry.estimate is None for entry in entries):
        groups |= {"grout-survey", "confirm-steel", "provisional", "provisional-low"}
    if any(entry.has_drawings and entry.summary is None for entry in entries):
        groups |= by_condition | {"below-minimum", "below-target", "meets"}
    if not any(entry.summary and entry.summary.today for entry in entries):
        groups |= {"soon", "below-minimum", "below-target", "meets"}
    if not any(entry.grade for entry in entries):
        groups |= by_condition
    if not any(entry.due for entry in entries):
        groups |= {"overdue", "this-year", "next-year"}
    if any(entry.estimate and entry.estimate.may_be_prestressed for entry in entries):
        groups.add("grout-survey")
    return groups


class _SmallMap(MapCanvas):
    """Leaves the wheel to the page, and the keys to the link beside it."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.names_only_bad = True

    def wheelEvent(self, event: Any) -> None:
        event.ignore()


class SummaryPage(StockPage):
    def __init__(self, workspace: Workspace, commands: Commands) -> None:
        super().__init__(workspace)
        self._entries: list[InventoryRow] = []
        self.headline = Label(bold=True, grow=theme.HEADING)
        self.estimating = EstimatingBar(workspace, commands)
        self.figures: dict[str, Figure] = {}
        self.rows: dict[tuple[str, str], GroupRow] = {}
        self._figures = QGridLayout()
        self._figures.setSpacing(theme.GAP)
        self.map, self._unplaced = _SmallMap(), note()
        self.map.picked.connect(self._show_on_map)
        self.map_link = link(_("Open the map"), partial(workspace.go_to, "map", Query()))
        where = Card(_("Where they are"), self.map, self._unplaced, actions=(self.map_link,))
        where.body.setStretch(1, 1)
        beta = self._card(_("Reliability index β"), "beta", BETA_GROUPS)
        beta.body.addWidget(note(_("≈ is provisional, and never shows that a bridge is safe.")))
        beta.setToolTip(_(PROVISIONAL_NOTE))
        actions = self._card(_("Action and surveys"), "need", _ACTIONS)
        self._incomplete = note(_("? and ≥: records or results are lacking, so there may be more."))
        actions.body.addWidget(self._incomplete)
        cards = (
            actions,
            self._card(_("Inspections due"), "need", _INSPECTIONS),
            where,
            self._card(_("By age"), "age", [*AGE_BANDS, UNKNOWN]),
            self._card(_("By kind"), "kind", [*get_args(SpanKind), UNKNOWN]),
            beta,
        )
        grid = QGridLayout()
        grid.setSpacing(theme.GAP)
        for n, card in enumerate(cards):
            grid.addWidget(card, *divmod(n, 3))
            grid.setColumnStretch(n % 3, 1)
        grid.setRowStretch(0, 1)
        head = row(self.headline, self.estimating)
        head.setStretch(0, 1)
        whole = column(head, self._figures, grid)
        whole.setStretch(2, 1)
        self.lay_out(whole)

    def _card(self, title: str, grouping: str, groups: Iterable[str]) -> Card:
        rows = column()
        rows.setSpacing(0)
        for group in groups:
            self.rows[grouping, group] = GroupRow(
                partial(self._list, grouping, group), grouping == "need"
            )
            rows.addWidget(self.rows[grouping, group])
        return Card(title, rows, None)

    def _list(self, grouping: str, group: str) -> None:
        filters: dict[str, Any] = {grouping: group}
        self.workspace.go_to("bridges", Query(**filters))

    def _show_on_map(self, uuid: str) -> None:
        self.workspace.choose(uuid)
        self.workspace.go_to("map", Query())

    def refresh(self) -> None:
        entries, today = self.stock.entries, datetime.date.today()
        self.estimating.refresh()
        if entries == self._entries:
            return
        self._entries = entries
        owners = sorted({entry.owner for entry in entries} - {""})
        whose = _("Owners: {0:,}").format(len(owners)) if len(owners) > 1 else "".join(owners)
        count = _("Bridges: {0:,}").format(len(entries))
        self.headline.setText("   ·   ".join(filter(None, (whose, count))))
        self._show_grades(entries)
        incomplete = _incomplete_groups(entries)
        self._incomplete.setVisible(not incomplete.isdisjoint(_ACTIONS))
        tallies = {name: tally(entries, name, today) for name in ("need", "age", "kind", "beta")}
        for (grouping, group), line in self.rows.items():
            counts = tallies[grouping]
            totals = (counts[own].total() for name, own in self.rows if name == grouping)
            line.show_group(
                group_title(grouping, group),
                counts[group],
                max(totals) if grouping in ("age", "kind") else 0,
                self._colour(grouping, group),
                group not in incomplete,
            )
            line.setVisible(
                bool(counts[group]) or not (grouping == "kind" or group in _ONLY_IF_ANY)
            )
        pins = pins_of(entries, "grade")
        self.map.show_pins(pins)
        unplaced = len(entries) - len(pins)
        self._unplaced.setText(_("Without a position: {count}.").format(count=unplaced))
        self._unplaced.setVisible(unplaced > 0)

    @staticmethod
    def _colour(grouping: str, group: str) -> str:
        if grouping == "beta" and group != UNKNOWN:
            return BETA_GROUPS[group].colour
        return labels.grade_mark(_ALARMS[group]).colour if group in _ALARMS else ""

    def _show_grades(self, entries: list[InventoryRow]) -> None:
        """Without any grade, each grade's number is not known, rather than nought."""
        counts = Counter(entry.grade or UNKNOWN for entry in entries)
        if (grades := [*grades_in_use(entries), UNKNOWN]) != list(self.figures):
            self._lay_out_figures(grades)
        for grade, figure in self.figures.items():
            count, (symbol, colour) = counts[grade], labels.grade_mark(grade)
            share = f"{100 * count / len(entries):.1f} %" if entries else ""
            meaning = _("No grade on record") if grade == UNKNOWN else labels.grade_meaning(grade)
            is_known = grade == UNKNOWN or counts[UNKNOWN] < len(entries)
            figure.caption.setText(f"{symbol} {group_title('grade', grade)}")
            figure.show_value(
                f"{count:,}" if is_known else "?",
                "  ·  ".join(filter(None, (meaning, share * is_known))),
                colour if count else labels.UNGRADED_MARK.colour,
                is_alarm=grade == "IV" and count > 0,
            )

    def _lay_out_figures(self, grades: list[str]) -> None:
        empty(self._figures)
        self.figures = {
            grade: Figure(group_title("grade", grade), partial(self._list, "grade", grade))
            for grade in grades
        }
        before: Any = self.estimating.assess_button
        for n, figure in enumerate(self.figures.values()):
            self._figures.addWidget(figure, *divmod(n, _FIGURES_IN_A_ROW))
            self.setTabOrder(before, figure)
            before = figure
