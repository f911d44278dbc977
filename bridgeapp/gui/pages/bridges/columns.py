"""The columns that the table of bridges can show, and the model of its rows."""

import datetime
from collections.abc import Iterable
from functools import cache
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QObject, Qt
from PySide6.QtGui import QColor, QFont

from bridgeapp.gui import theme
from bridgeapp.gui.pages.stock.wording import BETA_GROUPS, beta_basis, listed_beta_text
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.gui.widgets.entry import TEXT, FieldEditor, entry_for
from bridgeapp.gui.widgets.sheet_model import ROOT, ModelIndex, Role
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import N_, _, current_language
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.records.paths import undotted
from bridgeapp.report.content import labels
from bridgeapp.services.search import SearchRow
from bridgeapp.services.stock_groups import beta_group, is_overdue

COLUMNS = {
    "id": (N_("Id"), 8),
    "name": (N_("Name"), 19),
    "kind": (N_("Kind"), 12),
    "age": (N_("Age"), 5),
    "grade": (N_("Grade"), 11),
    "due": (N_("Inspect"), 11),
    "beta": (N_("β today"), 11),
    "act_by": (N_("Act by"), 6),
    "curve": (N_("Curve ends"), 6),
    "basis": (N_("Basis of β"), 20),
}
"""By the name of its sort key: each one's title, and its width in characters."""
USUAL = [
    "id",
    "name",
    "route",
    "kind",
    "length_m",
    "age",
    "grade",
    "due",
    "beta",
    "act_by",
    "basis",
]
OWN = "extra."
"""Begins the name of a column of the owner's."""
_CURVE_HINT = N_("Screening of RC T-girders: the year in which the safety curve reaches its limit")
_WORDY = ("owner", "route", "location", "structure_type", "notes")


def own_columns(lines: Iterable[SearchRow]) -> list[str]:
    """The owner's, in the order in which they first appear."""
    names = (name for line in lines for name in line.particulars.get("extra", ()))
    return [OWN + name for name in dict.fromkeys(names)]


def title_of(column: str) -> str:
    if column.startswith(OWN):
        return " ".join(column.removeprefix(OWN).split())
    return _(COLUMNS[column][0] if column in COLUMNS else BRIDGE_FIELDS[column])


def width_of(column: str) -> int:
    """A column's width in characters, unless its title is wider."""
    return COLUMNS[column][1] if column in COLUMNS else 14 if column in _WORDY else 8


@cache
def _editor(field: str, language: str) -> FieldEditor:
    return TEXT if field.startswith(OWN) else entry_for(undotted(field))


def editor_of(field: str) -> FieldEditor:
    """How a field's value is shown and typed."""
    return _editor(field, current_language())


def cell_text(line: SearchRow, column: str) -> str:
    entry, summary, today = line.entry, line.entry.summary, datetime.date.today()
    match column:
        case "name":
            return "⚠ " * entry.is_missing + entry.name
        case "kind":
            return ", ".join(map(labels.choice, entry.kind.split(",")))
        case "age":
            return labels.plain(entry.year_built and today.year - entry.year_built)
        case "grade":
            grade = grade_numeral(entry.grade or _("unknown"))
            if entry.member_grade:
                member = grade_numeral(entry.member_grade)
                grade = _("{grade}, member {member}").format(grade=grade, member=member)
            return f"{labels.grade_mark(entry.grade).symbol} {grade}"
        case "due":
            return "⚠ " * is_overdue(entry.due_by, today) + (entry.due or "")
        case "beta":
            return listed_beta_text(entry)
        case "basis":
            return beta_basis(entry)
        case "act_by":
            year = summary.action_year if summary and summary.today else None
            return _("now") if year and year <= today.year else labels.plain(year)
        case "curve":
            return labels.plain(summary and summary.screening_end_year)
    return entry.id if column == "id" else editor_of(column).text(line.value(column))


def _colour(line: SearchRow, column: str) -> str | None:
    if column == "grade":
        return theme.legible(labels.grade_mark(line.entry.member_grade or line.entry.grade).colour)
    if column == "beta":
        return theme.legible(BETA_GROUPS[beta_group(line.entry)].colour)
    if column == "due" and is_overdue(line.entry.due_by, datetime.date.today()):
        return theme.colours().error
    return theme.colours().muted if column == "basis" else None


class BridgesModel(QAbstractTableModel):
    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.lines: list[SearchRow] = []
        self.columns: list[str] = []

    def show(self, lines: list[SearchRow], columns: list[str]) -> bool:
        """Whether the rows or the columns are others than before, which loses the selection."""
        uuids = ([line.entry.uuid for line in own] for own in (lines, self.lines))
        if columns != self.columns or next(uuids) != next(uuids):
            self.beginResetModel()
            self.lines, self.columns = lines, columns
            self.endResetModel()
            return True
        self.lines = lines
        if lines:
            self.dataChanged.emit(self.index(0, 0), self.index(len(lines) - 1, len(columns) - 1))
        return False

    def rowCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: ModelIndex = ROOT) -> int:
        return len(self.columns)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        column = self.columns[section]
        if role == Role.ToolTipRole:
            return tooltip(_(_CURVE_HINT) if column == "curve" else title_of(column))
        return title_of(column) if role == Role.DisplayRole else None

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        line, column = self.lines[index.row()], self.columns[index.column()]
        if role == Role.DisplayRole:
            return cell_text(line, column)
        if role == Role.ToolTipRole:
            return tooltip("\n".join(filter(None, self._hints(line, column))))
        if role == Role.ForegroundRole and (colour := _colour(line, column)):
            return QColor(colour)
        if role == Role.FontRole and column in ("grade", "beta"):
            font, group = QFont(), beta_group(line.entry)
            font.setItalic(column == "beta" and group.startswith("provisional"))
            font.setBold(bool(line.entry.grade) if column == "grade" else group in labels.STATUS)
            return font
        is_number = role == Role.TextAlignmentRole and (
            column == "age" or type(line.value(column)) in (int, float)
        )
        return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter if is_number else None

    @staticmethod
    def _hints(line: SearchRow, column: str) -> list[str]:
        entry = line.entry
        if column not in ("id", "name"):
            return [beta_basis(entry) if column == "beta" else cell_text(line, column)]
        missing = _("Missing from the newest national inventory") * entry.is_missing
        return [f"{entry.id} {entry.name}", entry.owner, entry.place, missing]
