"""Alternatives as cards side by side, whose rows line up so that they can be read across."""

from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QFrame, QGridLayout, QLayout, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, column, note, panel, row

_LEAST_ACROSS = 3


def badge(text: str, colour: str) -> Label:
    """A few words on a wash of their colour."""
    label = Label(text, wrap=False, bold=True, grow=theme.SMALL)
    ink, surface = theme.legible(colour), theme.tint(colour)
    label.setStyleSheet(
        f"color: {ink}; background: {surface}; border-radius: 8px; padding: 1px 6px"
    )
    return label


def fact(caption: str, value: str, is_large: bool = False, colour: str | None = None) -> QWidget:
    """A caption with its value at the right, or beneath it if that is large."""
    shown = Label(value, wrap=False, bold=True, grow=theme.TITLE if is_large else 1)
    if colour:
        shown.setStyleSheet(f"color: {theme.legible(colour)}")
    layout = column(note(caption), shown) if is_large else row(note(caption), shown)
    layout.setStretch(0, not is_large)
    layout.setSpacing(0)
    return panel(layout)


@dataclass(frozen=True)
class Alternative:
    """What one card holds. All cards of a comparison have the same number of rows."""

    rows: Sequence[QWidget | QLayout]
    is_marked: bool = False


class SideBySide(QWidget):
    """Up to `most` cards in a line, and the others in further lines."""

    def __init__(self, most: int = 4) -> None:
        super().__init__()
        self._most = most
        self._content = QWidget()
        self._layout = column(self._content)
        self._layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(self._layout)

    def show_cards(self, cards: Sequence[Alternative]) -> None:
        grid = QGridLayout()
        grid.setSpacing(0)
        content = panel(grid)
        lines = -(-len(cards) // self._most) or 1
        across = max(-(-len(cards) // lines), _LEAST_ACROSS)
        for n in range(across):
            grid.setColumnStretch(4 * n + 1, 1)
            for side in (0, 2):
                grid.setColumnMinimumWidth(4 * n + side, theme.MARGIN)
            grid.setColumnMinimumWidth(4 * n + 3, theme.GAP * (n < across - 1))
        for n, card in enumerate(cards):
            self._place(grid, card, n // across, 4 * (n % across))
        self._layout.replaceWidget(self._content, content)
        self._content.hide()
        self._content.deleteLater()
        self._content = content
        content.show()

    @staticmethod
    def _place(grid: QGridLayout, card: Alternative, line: int, left: int) -> None:
        """The card is a frame behind its rows, which lie in the grid that all cards share."""
        height = 2 * len(card.rows) + 1
        top, frame = line * (height + 1), QFrame()
        frame.setObjectName("card")
        if card.is_marked:
            frame.setStyleSheet(f"#card {{ border: 2px solid {theme.colours().link} }}")
        grid.addWidget(frame, top, left, height, 3)
        for n, item in enumerate(card.rows):
            holder = column(item, None)
            grid.addWidget(panel(holder), top + 2 * n + 1, left + 1)
            grid.setRowMinimumHeight(top + 2 * n, theme.TIGHT if n else theme.GAP)
        grid.setRowMinimumHeight(top + height - 1, theme.GAP)
        if line:
            grid.setRowMinimumHeight(top - 1, theme.GAP)
