"""The line at the top of the page: which inspection is shown, and its date, kind and inspector."""

import datetime
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.tab import Chosen, Explained, Fields, action
from bridgeapp.gui.widgets.basic import Choice, check_box, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.hints import field_hint
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import labels
from bridgeapp.services.editing import Changes
from bridgeapp.services.typed_input import SeveralFields, changes_for


class Chooser(Card):
    changed = Signal()
    """Another inspection has been chosen."""

    def __init__(self, chosen: Chosen, remove: Callable[[], None]) -> None:
        self._chosen = chosen
        self.choice = Choice(_("Inspection"))
        self.choice.setStyleSheet("QComboBox { font-weight: bold }")
        self.choice.activated.connect(lambda: self.choose(self.choice.currentData()))
        self.fields = Fields(
            chosen.workspace,
            {
                _("Date"): Explained(
                    partial(chosen.path, "date"), write=lambda bridge, date: self._dated(date)
                ),
                _("Kind of inspection"): Explained(partial(chosen.path, "kind")),
                _("Inspector"): Explained(partial(chosen.path, "inspector")),
            },
            across=3,
        )
        self.fields["kind"].if_empty = _("periodic, if it gives a grade")
        self.fields.grid.setColumnStretch(1, 0)
        self.fields.grid.setColumnMinimumWidth(
            1, self.choice.fontMetrics().horizontalAdvance("0") * 15
        )
        self.fiscal_year = check_box(_("Fiscal year"), field_hint(chosen.path("fiscal_year")))
        self.fiscal_year.clicked.connect(
            lambda is_ticked: chosen.edit({chosen.path("fiscal_year"): is_ticked})
        )
        self.add_button = action("add", _("New inspection"), self.add)
        self.remove_button = action("close", _("Remove"), remove)
        self.remove_button.setAccessibleName(_("Remove this inspection"))
        self.remove_button.setToolTip(self.remove_button.accessibleName())
        line = row(self.choice, self.fiscal_year, self.fields, self.add_button, self.remove_button)
        line.setStretchFactor(self.fields, 1)
        line.setSpacing(theme.GAP)
        super().__init__("", line)
        self.body.setContentsMargins(theme.GAP, theme.TIGHT, theme.GAP, theme.TIGHT)

    def _dated(self, date: object) -> Changes:
        """A date with its month is no fiscal year."""
        is_exact = not isinstance(date, SeveralFields) and len(str(date)) > 4
        exact = {self._chosen.path("fiscal_year"): None} if is_exact else {}
        return changes_for(self._chosen.path("date"), date) | exact

    def choose(self, index: int) -> None:
        self._chosen.index = index
        self.changed.emit()

    def add(self) -> None:
        count = len(self._chosen.bridge.inspections)
        if self._chosen.edit({("inspections", count): {"date": datetime.date.today().isoformat()}}):
            self.choose(count)
            self.fields["date"].setFocus()
            self.fields["date"].selectAll()

    def refresh(self) -> None:
        inspections = self._chosen.bridge.inspections
        newest_first = sorted(enumerate(inspections), key=lambda pair: pair[1].date or "")[::-1]
        self.choice.offer(
            [
                (
                    "   ".join(
                        filter(None, (labels.inspection_date(one, N_("no date")), one.grade))
                    ),
                    index,
                )
                for index, one in newest_first
            ],
            self._chosen.index,
        )
        inspection = self._chosen.inspection
        self.fiscal_year.setChecked(inspection.fiscal_year)
        self.fiscal_year.setVisible(inspection.fiscal_year or len(inspection.date or "") == 4)
        self.fields.refresh()
