"""The inventory's rows and columns."""

import datetime
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QColor

from bridgeapp.gui.theme import legible
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.gui.widgets.sheet_model import ROOT, ModelIndex, Role
from bridgeapp.messages.language import N_, _
from bridgeapp.report.content import labels
from bridgeapp.report.content.estimates import listed_beta
from bridgeapp.services.search import SearchRow, is_overdue
from bridgeapp.store.project import InventoryRow

COLUMNS = {
    "id": (N_("Id"), 9),
    "name": (N_("Name"), 14),
    "grade": (N_("Grade"), 0),
    "beta": (N_("β today"), 0),
    "act_by": (N_("Act by"), 0),
    "due": (N_("Inspect"), 11),
    "age": (N_("Age"), 0),
    "kind": (N_("Kind"), 14),
    "curve": (N_("Curve"), 0),
}
"""By the name of its sort key: each one's title, and its width in characters."""
_CURVE_HINT = N_("Screening of RC T-girders: the year in which the safety curve reaches its limit")


def _cells(entry: InventoryRow, today: datetime.date) -> dict[str, object]:
    summary, cells = (
        entry.summary,
        dict[str, object](beta=listed_beta(entry.summary, entry.estimate)),
    )
    if summary is not None and summary.today is not None:
        is_due = summary.action_year is not None and summary.action_year <= summary.today.year
        cells["act_by"] = _("now") if is_due else summary.action_year
    return cells | {
        "id": entry.id,
        "name": "⚠ " * entry.is_missing + entry.name,
        "grade": entry.grade,
        "due": entry.due and "⚠ " * is_overdue(entry.due_by, today) + entry.due,
        "age": entry.year_built and today.year - entry.year_built,
        "kind": ", ".join(map(labels.choice, entry.kind.split(","))),
        "curve": summary and summary.screening_end_year,
    }


class InventoryModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.lines: list[SearchRow] = []

    def show(self, lines: list[SearchRow]) -> None:
        if len(lines) != len(self.lines):
            self.beginResetModel()
            self.lines = lines
            self.endResetModel()
        elif lines:
            self.lines = lines
            self.dataChanged.emit(self.index(0, 0), self.index(len(lines) - 1, len(COLUMNS) - 1))

    def rowCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: ModelIndex = ROOT) -> int:
        return len(COLUMNS)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        name = list(COLUMNS)[section]
        if role == Role.ToolTipRole and name == "curve":
            return _(_CURVE_HINT)
        return _(COLUMNS[name][0]) if role == Role.DisplayRole else None

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        entry, name = self.lines[index.row()].entry, list(COLUMNS)[index.column()]
        if role == Role.DisplayRole:
            return labels.plain(_cells(entry, datetime.date.today()).get(name))
        if role == Role.ToolTipRole:
            lines = [f"{entry.id} {entry.name}", entry.owner, entry.place]
            lines.append(
                labels.status_label(entry.summary.status)
                if entry.summary
                else _("Not assessed yet")
            )
            lines.append(_("Missing from the newest national inventory") * entry.is_missing)
            return tooltip("\n".join(filter(None, lines)))
        if role == Role.ForegroundRole and name == "beta" and entry.summary:
            return QColor(legible(labels.STATUS[entry.summary.status][2]))
        return None
