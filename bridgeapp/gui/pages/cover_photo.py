"""The photo by which a bridge is known, above what its inventory says of it."""

from contextlib import suppress

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QImage, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.widgets.basic import Label, note
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.photo import Photo
from bridgeapp.records.photo_frames import general_view
from bridgeapp.services.photos import upright

_LONGEST_PX, _LEAST_HEIGHT, _ICON_PX = 900, 170, 40


def _cover(bridge: Bridge) -> Photo | None:
    """The latest general view, or else the first photo of the latest inspection that has any."""
    latest_first = bridge.inspections_by_date[::-1]
    views = filter(None, map(general_view, latest_first))
    return next(views, next((i.photos[0] for i in latest_first if i.photos), None))


def _in_brief(bridge: Bridge) -> str:
    length, width = bridge.size_m
    facts = (
        bridge.year_built and _("Built in {year}").format(year=bridge.year_built),
        length and _("{0:g} m long").format(round(length, 1)),
        width and _("{0:g} m wide").format(round(width, 1)),
        bridge.route,
    )
    return " · ".join(fact for fact in facts if fact)


class _Picture(QWidget):
    """An image that fills its place, cropped about its middle."""

    def __init__(self) -> None:
        super().__init__()
        self.image: QImage | None = None
        self.setMinimumHeight(_LEAST_HEIGHT)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            if self.image is None:
                painter.fillRect(self.rect(), QColor(theme.colours().sunken))
                icon = theme.icon("photo", theme.colours().border).pixmap(_ICON_PX, _ICON_PX)
                centre = self.rect().center()
                painter.drawPixmap(centre.x() - _ICON_PX // 2, centre.y() - _ICON_PX, icon)
                painter.setPen(QColor(theme.colours().muted))
                below = self.rect().adjusted(0, centre.y() + theme.TIGHT, 0, 0)
                painter.drawText(below, Qt.AlignmentFlag.AlignHCenter, _("No photo yet"))
                return
            part = QRectF(self.rect())
            part.setSize(part.size().scaled(self.image.size(), Qt.AspectRatioMode.KeepAspectRatio))
            part.moveCenter(QRectF(self.image.rect()).center())
            painter.drawImage(QRectF(self.rect()), self.image, part)


class CoverPhoto(Card):
    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self.picture = workspace, _Picture()
        self.kind, self.facts = Label(bold=True), note()
        super().__init__("", self.picture, self.kind, self.facts)
        self.body.setContentsMargins(*[theme.GAP] * 4)
        self.body.setStretch(0, 1)
        self._digest: str | None = None

    def show_bridge(self, bridge: Bridge) -> None:
        for label, text in ((self.kind, bridge.structure_type), (self.facts, _in_brief(bridge))):
            label.setText(text)
            label.setVisible(bool(text))
        digest = photo.image if (photo := _cover(bridge)) else None
        if digest == self._digest:
            return
        self._digest, self.picture.image = digest, None
        if digest and (content := self._workspace.project.photo(digest)):
            with suppress(InputError):
                self.picture.image = upright(content, _LONGEST_PX).toqimage().copy()
        self.picture.update()
