"""The marks of bridges on the map. Each has a shape of its own besides its colour."""

from collections.abc import Sequence
from functools import cache
from typing import Literal, NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPixmap, QPolygonF

from bridgeapp.gui import theme
from bridgeapp.gui.pages.stock.wording import BETA_GROUPS, group_title, listed_beta_text
from bridgeapp.messages.language import _
from bridgeapp.records.grades import is_poor, severity
from bridgeapp.report.content import labels
from bridgeapp.report.content.estimates import estimated_beta
from bridgeapp.services.stock_groups import UNKNOWN, beta_group, undrilled_beta
from bridgeapp.store.project import InventoryRow

MarkedBy = Literal["grade", "beta"]
SIZE = 24
"""Of a mark's square, in pixels."""
_SHARPNESS = 3
_BETA_ORDER = (UNKNOWN, "meets", "provisional", "provisional-low", "below-target", "below-minimum")
_CORNERS: dict[str, list[tuple[float, float]]] = {
    "■": [(-5.5, -5.5), (5.5, -5.5), (5.5, 5.5), (-5.5, 5.5)],
    "▲": [(0, -9), (9, 7), (-9, 7)],
    "◆": [(0, -10.5), (10.5, 0), (0, 10.5), (-10.5, 0)],
}


class Mark(NamedTuple):
    """How a group of bridges is marked. The worse sorts later, and is drawn on top."""

    rank: float
    symbol: str
    colour: str
    meaning: str
    is_bad: bool
    """It is drawn larger, and named even in a crowd."""


class Pin(NamedTuple):
    """One bridge on the map."""

    mark: Mark
    uuid: str
    label: str
    longitude: float
    latitude: float


def _mark(entry: InventoryRow, by: MarkedBy) -> Mark:
    if by == "beta":
        symbol, words, colour = BETA_GROUPS[group := beta_group(entry)]
        return Mark(_BETA_ORDER.index(group), symbol, colour, _(words), group.startswith("below"))
    rank = severity(entry.grade)
    meaning = group_title("grade", entry.grade or UNKNOWN)
    mark = labels.grade_mark(entry.grade)
    return Mark(-1 if rank is None else rank, *mark, meaning, is_poor(entry.grade))


def pins_of(entries: Sequence[InventoryRow], by: MarkedBy) -> list[Pin]:
    """A pin for each bridge that has a position, the worst last.

    By β, a name is followed by its β.
    """

    def label(entry: InventoryRow) -> str:
        beta = listed_beta_text(entry).lstrip("●▲■ ") if by == "beta" else ""
        if by == "beta" and (undrilled := undrilled_beta(entry)) is not None:
            beta = _("≈ {0} undrilled").format(estimated_beta(undrilled))
        name = " ".join((entry.name or entry.id).split())[:40]
        return name if beta in ("", labels.NOT_COMPUTED) else f"{name}  {beta}"

    return sorted(
        Pin(_mark(entry, by), entry.uuid, label(entry), entry.longitude, entry.latitude)
        for entry in entries
        if entry.longitude is not None and entry.latitude is not None
    )


def picture_of(mark: Mark) -> QPixmap:
    return _picture(mark.symbol, theme.legible(mark.colour), theme.colours().surface, mark.is_bad)


@cache
def _picture(symbol: str, colour: str, surface: str, is_bad: bool) -> QPixmap:
    """What is firm is filled. What is provisional or not known is hollow."""
    picture = QPixmap(SIZE * _SHARPNESS, SIZE * _SHARPNESS)
    picture.setDevicePixelRatio(_SHARPNESS)
    picture.fill(Qt.GlobalColor.transparent)
    painter = QPainter(picture)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.translate(SIZE / 2, SIZE / 2)
    if is_bad and symbol == "■":
        painter.scale(1.5, 1.5)
    is_hollow = symbol[0] in "≈○"
    painter.setPen(QPen(QColor(colour if is_hollow else surface), 1.4))
    painter.setBrush(QColor(surface if is_hollow else colour))
    if symbol in _CORNERS:
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in _CORNERS[symbol]]))
    elif symbol == "≈◇":
        painter.drawPolygon(QPolygonF([QPointF(*corner) for corner in _CORNERS["◆"]]))
    else:
        radius = {"●": 6, "≈": 7}.get(symbol, 4.5)
        painter.drawEllipse(QPointF(), radius, radius)
    if symbol[0] == "≈":
        font = painter.font()
        font.setPixelSize(12)
        painter.setFont(font)
        painter.drawText(QRectF(-9, -9.5, 18, 18), Qt.AlignmentFlag.AlignCenter, "≈")
    painter.end()
    return picture
