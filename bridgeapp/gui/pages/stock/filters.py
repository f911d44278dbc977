"""The row of filters above the table and the map."""

from collections.abc import Iterable
from functools import partial
from typing import get_args

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.stock.state import Stock
from bridgeapp.gui.pages.stock.wording import BETA_GROUPS, NEEDS, group_title
from bridgeapp.gui.widgets.basic import Choice, Label, TextBox, explain, link, row
from bridgeapp.messages.language import N_, _
from bridgeapp.records.grades import GRADE_SCALES
from bridgeapp.records.span import SpanKind
from bridgeapp.services.search import Query
from bridgeapp.services.stock_groups import AGES, UNKNOWN
from bridgeapp.store.project import InventoryRow

_ANY = {
    "owner": N_("All owners"),
    "route": N_("All routes"),
    "kind": N_("All kinds"),
    "grade": N_("All grades"),
    "age": N_("All ages"),
    "beta": N_("All β"),
    "need": N_("All needs"),
}
_WIDEST_LIST = 480


def grades_in_use(entries: Iterable[InventoryRow]) -> list[str]:
    """Best first: those that are given, and all four of Japan's unless only others are."""
    given = {entry.grade for entry in entries} - {None}
    if not given or given & set(GRADE_SCALES["japan"]):
        given |= set(GRADE_SCALES["japan"])
    return [grade for scale in GRADE_SCALES.values() for grade in scale if grade in given]


def _groups(entries: list[InventoryRow]) -> dict[str, list[str]]:
    return {
        "owner": [*sorted({entry.owner for entry in entries} - {""}), UNKNOWN],
        "route": [*sorted({entry.route for entry in entries} - {""}), UNKNOWN],
        "kind": [*get_args(SpanKind), UNKNOWN],
        "grade": [*grades_in_use(entries), UNKNOWN],
        "age": [*AGES, UNKNOWN],
        "beta": list(BETA_GROUPS),
        "need": list(NEEDS),
    }


class FilterBar(QWidget):
    """A filter that is in force is wider and coloured. The page places `count` and `clear_link`."""

    def __init__(self, stock: Stock) -> None:
        super().__init__()
        self._stock, self._offered = stock, dict[str, list[str]]()
        hint = _("In ids, names, owners, routes and places")
        self.search = TextBox(_("Search"), hint, _("Search"))
        self.search.setClearButtonEnabled(True)
        self.search.textChanged.connect(lambda text: stock.narrow(text=text))
        self.choices = {name: self._choice(name) for name in _ANY}
        self.count = Label(wrap=False)
        self.clear_link = link(_("Show all"), lambda: stock.ask(Query()))
        self._row = row(self.search, *self.choices.values())
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(theme.TIGHT)
        self._row.setStretch(0, 5)
        self.setLayout(self._row)

    def _choice(self, name: str) -> Choice:
        choice = Choice(_(_ANY[name]))
        choice.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        choice.setMaxVisibleItems(20)
        choice.view().setTextElideMode(Qt.TextElideMode.ElideRight)
        choice.activated.connect(partial(self._chosen, name))
        return choice

    def _chosen(self, name: str, index: int) -> None:
        self._stock.narrow(**{name: self.choices[name].itemData(index)})

    def refresh(self, shown: int) -> None:
        query, entries, scheme = self._stock.query, self._stock.entries, theme.colours()
        for name, groups in _groups(entries).items():
            choice, wanted = self.choices[name], getattr(query, name)
            groups += [wanted] * (wanted is not None and wanted not in groups)
            if groups != self._offered.get(name):
                self._offered[name] = groups
                choice.offer([(_(_ANY[name]), None), *((group_title(name, g), g) for g in groups)])
                width = choice.view().sizeHintForColumn(0) + 2 * theme.MARGIN
                choice.view().setMinimumWidth(min(width, _WIDEST_LIST))
            choice.setCurrentIndex(0 if wanted is None else 1 + groups.index(wanted))
            marked = f"QComboBox {{ background: {scheme.selection}; border-color: {scheme.link} }}"
            if (style := "" if wanted is None else marked) != choice.styleSheet():
                choice.setStyleSheet(style)
            explain(choice, "" if wanted is None else choice.currentText())
            is_long = wanted is not None and name in ("beta", "need")
            self._row.setStretchFactor(choice, 9 if is_long else 5 if name == "owner" else 4)
        if self.search.text() != query.text:
            self.search.setText(query.text)
        self.count.setText(_("{shown:,} of {all:,}").format(shown=shown, all=len(entries)))
        self.clear_link.setVisible(query != Query())
