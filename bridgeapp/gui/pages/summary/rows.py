"""A line of the summary: a group of bridges and their number, which leads to them."""

from collections import Counter
from collections.abc import Callable

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QKeyEvent, QPainter, QPainterPath, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QSizePolicy

from bridgeapp.gui import theme
from bridgeapp.gui.pages.stock.wording import group_title
from bridgeapp.gui.widgets.basic import explain
from bridgeapp.records.grades import severity
from bridgeapp.report.content import labels
from bridgeapp.services.stock_groups import UNKNOWN

Align = Qt.AlignmentFlag
_TITLE_SHARE, _BAR_HEIGHT, _NUMBER = 0.36, 10, "00,000"


class GroupRow(QAbstractButton):
    """A group's name and count. With `longest`, also a bar of its grades, the worst first."""

    def __init__(self, leads: Callable[[], object], is_large: bool) -> None:
        super().__init__()
        self._grow = theme.TITLE if is_large else 1
        self.title, self.figure = "", ""
        self._grades, self._longest, self._colour = Counter[str | None](), 0, ""
        self.clicked.connect(lambda: leads())
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def show_group(
        self,
        title: str,
        grades: Counter[str | None],
        longest: int = 0,
        colour: str = "",
        is_complete: bool = True,
    ) -> None:
        """A count that is not complete is never shown as if it were."""
        count, ordered = grades.total(), sorted(grades, key=lambda g: -(severity(g) or 0) + (not g))
        self.title, self._longest, self._colour = title, longest, colour if count else ""
        self._grades = Counter({grade: grades[grade] for grade in ordered})
        self.figure = f"{count:,}" if is_complete else f"≥ {count:,}" if count else "?"
        self.setAccessibleName(f"{title}: {self.figure}")
        names = (group_title("grade", grade or UNKNOWN) for grade in ordered)
        explain(self, *(f"{name}: {grades[g]:,}" for name, g in zip(names, ordered, strict=True)))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(0, round((self.fontMetrics().height() + theme.TIGHT) * self._grow))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.click()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        scheme, metrics = theme.colours(), self.fontMetrics()
        inner = QRectF(self.rect()).adjusted(2, 0, -theme.TIGHT, 0)
        rest = inner.adjusted(0, 0, -metrics.horizontalAdvance(_NUMBER), 0)
        words = rest.width() if not self._longest else inner.width() * _TITLE_SHARE
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.underMouse() or self.hasFocus():
                painter.setPen(QColor(scheme.link if self.hasFocus() else scheme.selection))
                painter.setBrush(QColor(scheme.selection))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
            ink = scheme.ink if self._grades else scheme.muted
            painter.setPen(QColor(ink))
            title = metrics.elidedText(self.title, Qt.TextElideMode.ElideRight, int(words))
            painter.drawText(inner, Align.AlignVCenter, title)
            font = self.font()
            font.setPointSizeF(font.pointSizeF() * self._grow)
            font.setBold(bool(self._grades))
            painter.setFont(font)
            painter.setPen(QColor(theme.legible(self._colour) if self._colour else ink))
            painter.drawText(inner, Align.AlignVCenter | Align.AlignRight, self.figure)
            if self._longest:
                self._paint_bar(painter, rest.adjusted(words + theme.TIGHT, 0, 0, 0))

    def _paint_bar(self, painter: QPainter, room: QRectF) -> None:
        left, top = room.left(), room.center().y() - _BAR_HEIGHT / 2
        for grade, count in self._grades.items():
            width = max(room.width() * count / self._longest, 3)
            colour = (
                theme.legible(labels.grade_mark(grade).colour) if grade else theme.colours().border
            )
            piece = QPainterPath()
            piece.addRoundedRect(QRectF(left, top, width - 1, _BAR_HEIGHT), 2, 2)
            painter.fillPath(piece, QColor(colour))
            left += width
