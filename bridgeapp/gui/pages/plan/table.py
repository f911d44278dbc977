"""The plan's own table: a row for each bridge, with its work as a bar on the fiscal years."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTableView

from bridgeapp.analysis.stock.results import PlanYear
from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.gui.widgets.sheet_model import ROOT, ModelIndex, Role
from bridgeapp.messages.language import N_, _
from bridgeapp.messages.notation import grade_numeral
from bridgeapp.report.content import labels
from bridgeapp.report.content.cells import thousands
from bridgeapp.report.content.plan_costs import COLOURS
from bridgeapp.report.content.plan_steps import NextStep, work_years

_TITLES = (N_("Bridge"), N_("Grade"), N_("Work"), N_("Cost\n¥1,000"), N_("Fiscal year"))
NAME, GRADE, WORK, COST, YEARS = range(len(_TITLES))
_ALARM = labels.STATUS["below-minimum"].colour


class StepsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.steps: Sequence[NextStep] = []
        self.years: Sequence[PlanYear] = []
        self.late: set[tuple[str, str]] = set()

    def rowCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.steps)

    def columnCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(_TITLES)

    def headerData(
        self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole
    ) -> Any:
        is_wanted = role == (Role.AccessibleTextRole if section == YEARS else Role.DisplayRole)
        is_across = orientation == Qt.Orientation.Horizontal
        return _(_TITLES[section]) if is_wanted and is_across else None

    def text(self, number: int, column: int) -> str:
        step = self.steps[number]
        row, work = step.row, step.work
        if column == NAME:
            return f"{row.name}  {row.bridge}".strip()
        if column == GRADE:
            return f"{labels.grade_mark(row.grade).symbol} {grade_numeral(row.grade or '')}"
        if column == WORK:
            return "⚠ " * (step.key in self.late) + step.name
        if work is None:
            return ""
        pinned = f" ({labels.choice('pinned')})" * (work.basis == "pinned")
        return thousands(work.cost) if column == COST else work_years(work) + pinned

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        step, column = self.steps[index.row()], index.column()
        if role == Role.AccessibleTextRole or (role == Role.DisplayRole and column != YEARS):
            return str(self.text(index.row(), column))
        if role == Role.ToolTipRole:
            return tooltip(self.text(index.row(), column))
        if role == Role.ForegroundRole and column == GRADE:
            return QColor(theme.legible(labels.grade_mark(step.row.grade).colour))
        if role == Role.ForegroundRole and column == WORK and step.key in self.late:
            return QColor(theme.legible(_ALARM))
        if role == Role.TextAlignmentRole and column == COST:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        return None

    def place(self, cell: QRect, first: int, last: int) -> QRectF:
        """The part of a cell that these fiscal years take."""
        width = cell.width() / len(self.years)
        left = cell.left() + (first - self.years[0].year) * width
        return QRectF(left, cell.top(), (last - first + 1) * width, cell.height())


class _Header(QHeaderView):
    """Above the bars: each year, and a gauge of how much of its budget is used."""

    def __init__(self, model: StepsModel) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self._model = model

    def paintSection(self, painter: QPainter, rect: QRect, section: int) -> None:
        painter.save()
        super().paintSection(painter, rect, section)
        painter.restore()
        if section != YEARS or not self._model.years:
            return
        scheme, years = theme.colours(), self._model.years
        room = self.fontMetrics().horizontalAdvance("00000") * len(years) / rect.width()
        every = next((n for n in (1, 2, 5) if n >= room), 10)
        for n, year in enumerate(years):
            place = self._model.place(rect, year.year, year.year)
            gauge = QRectF(place.left() + 1, place.bottom() - 10, place.width() - 2, 5)
            painter.fillRect(gauge, QColor(scheme.line))
            paid = year.cost + year.spent
            gauge.setWidth(gauge.width() * min(paid / max(year.budget, 1), 1))
            painter.fillRect(gauge, QColor(_ALARM if paid > year.budget + 1 else scheme.link))
            if n % every == 0:
                painter.setPen(QColor(scheme.muted))
                side = Qt.AlignmentFlag.AlignHCenter if every == 1 else Qt.AlignmentFlag.AlignLeft
                place.adjust(0, 0, (every - 1) * place.width(), -10)
                painter.drawText(place, side | Qt.AlignmentFlag.AlignVCenter, str(year.year))


class _Bars(QStyledItemDelegate):
    def __init__(self, view: "StepsView") -> None:
        super().__init__(view)
        self._view = view

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        super().paint(painter, option, index)
        model, scheme, cell = self._view.steps, theme.colours(), self._view.visualRect(index)
        step = model.steps[index.row()]
        painter.save()
        painter.setClipRect(cell)
        for year in model.years[:: 1 if len(model.years) <= 20 else 5]:
            left = model.place(cell, year.year, year.year).left()
            painter.fillRect(QRectF(left, cell.top(), 1, cell.height()), QColor(scheme.line))
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        work, length = step.work, 0
        if work and work.first_year and work.last_year:
            length = work.last_year - work.first_year
            bar = model.place(cell, work.first_year, work.last_year).adjusted(2, 6, -1, -6)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(COLOURS[work.kind]))
            painter.drawRoundedRect(bar, 4, 4)
            if work.basis == "pinned":
                painter.setBrush(QColor(scheme.on_accent))
                painter.drawEllipse(
                    QPointF(bar.left() + min(8, bar.width() / 2), bar.center().y()), 3, 3
                )
        if self._view.wanted and self._view.wanted[0] == step.key:
            first = self._view.wanted[1]
            painter.setPen(QPen(QColor(scheme.ink), 1.5, Qt.PenStyle.DashLine))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            outline = model.place(cell, first, first + length).adjusted(2, 4, -1, -4)
            painter.drawRoundedRect(outline, 4, 4)
        painter.restore()


class StepsView(QTableView):
    """A bar is dragged to another year. Ctrl with ← or → moves it too, and Space pins it."""

    dragged = Signal(int)
    """The year in which the current row's work is to start."""
    shifted = Signal(int)
    pin_toggled = Signal()
    entered_row = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.steps = StepsModel()
        self.wanted: tuple[tuple[str, str], int] | None = None
        """A bridge, and the year to which its work is being moved."""
        self._grasped: tuple[int, int] | None = None
        """The year under the pointer when the drag began, and the work's first year."""
        self.steps.setParent(self)
        self.setHorizontalHeader(header := _Header(self.steps))
        self.setModel(self.steps)
        self.setItemDelegateForColumn(YEARS, _Bars(self))
        self.setAccessibleName(_("Plan for each bridge"))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setMouseTracking(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + theme.GAP)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * theme.SMALL)
        header.setFont(font)
        header.setStretchLastSection(True)
        for column, digits in ((NAME, 21), (GRADE, 7), (WORK, 19), (COST, 10)):
            header.resizeSection(column, digits * self.fontMetrics().horizontalAdvance("0"))

    def _year_at(self, x: float) -> int:
        years = self.steps.years
        share = (x - self.columnViewportPosition(YEARS)) / self.columnWidth(YEARS)
        return years[min(max(int(share * len(years)), 0), len(years) - 1)].year

    def _bar_at(self, point: QPointF) -> int | None:
        """The first year of the work that can be grasped here."""
        index = self.indexAt(point.toPoint())
        work = self.steps.steps[index.row()].work if index.column() == YEARS else None
        if not (work and work.is_next and work.first_year and work.last_year):
            return None
        is_within = work.first_year <= self._year_at(point.x()) <= work.last_year
        return work.first_year if is_within else None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        first = self._bar_at(event.position())
        if first and event.button() == Qt.MouseButton.LeftButton:
            self._grasped = self._year_at(event.position().x()), first

    def _dragged_to(self, event: QMouseEvent, grasped: tuple[int, int]) -> int:
        year = grasped[1] + self._year_at(event.position().x()) - grasped[0]
        return max(year, self.steps.years[0].year)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grasped and self.currentIndex().isValid():
            key = self.steps.steps[self.currentIndex().row()].key
            self.wanted = key, self._dragged_to(event, self._grasped)
            self.viewport().update()
            return
        shapes = Qt.CursorShape
        is_over = self._bar_at(event.position())
        self.viewport().setCursor(shapes.SizeHorCursor if is_over else shapes.ArrowCursor)
        super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        grasped, self._grasped = self._grasped, None
        if grasped:
            self.wanted = None
            self.viewport().update()
            if (year := self._dragged_to(event, grasped)) != grasped[1]:
                self.dragged.emit(year)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        has_control = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if has_control and event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self.shifted.emit(1 if event.key() == Qt.Key.Key_Right else -1)
        elif event.key() == Qt.Key.Key_Space:
            self.pin_toggled.emit()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.entered_row.emit()
        else:
            super().keyPressEvent(event)
