"""Thumbnails of an inspection's photos. Only those in view are read, one at a time."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import QAbstractListModel, QRect, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QDropEvent,
    QIcon,
    QPainter,
    QPaintEvent,
    QPen,
    QPixmap,
)
from PySide6.QtWidgets import QListView, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.photo_view import picture_of
from bridgeapp.gui.widgets.basic import tooltip
from bridgeapp.gui.widgets.picture import pixmap_of
from bridgeapp.gui.widgets.sheet_model import ROOT, ModelIndex, Role
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Mark, Photo

_THUMBNAIL = QSize(112, 84)


def badges(inspection: Inspection) -> list[str]:
    """Each photo's badge: its number in form 2, that it is the general view, or nothing."""
    numbers = iter(range(1, len(inspection.photos) + 1))
    words = {"general-view": _("General view"), "reference": ""}
    return [words[p.use] if p.use in words else str(next(numbers)) for p in inspection.photos]


class _Photos(QAbstractListModel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.photos: Sequence[Photo] = ()
        self.badges: Sequence[str] = ()
        self.ticked: Collection[str] | None = None
        self._thumbnails: dict[tuple[str, tuple[Mark, ...]], QPixmap] = {}
        self._wanted: dict[Photo, None] = {}
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._read_one)
        workspace.bridge_chosen.connect(self._forget)

    def _forget(self) -> None:
        self._thumbnails, self._wanted = {}, {}

    def _read_one(self) -> None:
        if self._wanted:
            photo = next(iter(self._wanted))
            del self._wanted[photo]
            try:
                thumbnail = pixmap_of(picture_of(self._workspace, photo, 2 * _THUMBNAIL.width()))
            except InputError:
                thumbnail = QPixmap()
            self._thumbnails[photo.image, photo.marks] = thumbnail
            self.changed()
            self._timer.start()

    def stop_reading(self) -> None:
        self._wanted = {}

    def changed(self) -> None:
        if self.photos:
            self.dataChanged.emit(self.index(0), self.index(len(self.photos) - 1))

    def thumbnail(self, row: int) -> QPixmap | None:
        """None until it has been read; an empty one if it cannot be."""
        photo = self.photos[row]
        if (thumbnail := self._thumbnails.get((photo.image, photo.marks))) is None:
            self._wanted[photo] = None
            self._timer.start()
        return thumbnail

    def rowCount(self, parent: ModelIndex = ROOT) -> int:
        return 0 if parent.isValid() else len(self.photos)

    def flags(self, index: ModelIndex) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsDragEnabled

    def data(self, index: ModelIndex, role: int = Role.DisplayRole) -> Any:
        photo = self.photos[index.row()]
        if role == Role.CheckStateRole and self.ticked is not None:
            return Qt.CheckState.Checked if photo.image in self.ticked else Qt.CheckState.Unchecked
        if role == Role.ToolTipRole:
            return tooltip("\n".join(filter(None, (photo.caption, photo.name))))
        return (photo.caption or photo.name) if role == Role.DisplayRole else None


class _Tile(QStyledItemDelegate):
    def __init__(self, photos: _Photos) -> None:
        super().__init__(photos)
        self._photos = photos
        self._tick: QIcon = theme.icon("tick", theme.colours().on_accent)

    def sizeHint(self, option: QStyleOptionViewItem, index: ModelIndex) -> QSize:
        return _THUMBNAIL + QSize(2 * theme.TIGHT, theme.GAP + option.fontMetrics.height())

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: ModelIndex) -> None:
        scheme, tile, metrics = theme.colours(), option.rect, option.fontMetrics
        frame = QRect(tile.left() + theme.TIGHT, tile.top() + theme.TIGHT, *_THUMBNAIL.toTuple())
        painter.save()
        painter.setRenderHints(
            painter.RenderHint.Antialiasing | painter.RenderHint.SmoothPixmapTransform
        )
        has_focus = bool(option.state & QStyle.StateFlag.State_HasFocus)
        if has_focus or option.state & QStyle.StateFlag.State_Selected:
            painter.setPen(QPen(QColor(scheme.link), 2) if has_focus else Qt.PenStyle.NoPen)
            painter.setBrush(QColor(scheme.focused_selection))
            painter.drawRoundedRect(tile.adjusted(1, 1, -1, -1), 6, 6)
        painter.fillRect(frame, QColor(scheme.canvas))
        if thumbnail := self._photos.thumbnail(index.row()):
            fitted = QRect(frame)
            fitted.setSize(thumbnail.size().scaled(_THUMBNAIL, Qt.AspectRatioMode.KeepAspectRatio))
            fitted.moveCenter(frame.center())
            painter.drawPixmap(fitted, thumbnail)
        painter.setPen(QColor(scheme.ink))
        words = " ".join(index.data().split())
        painter.drawText(
            tile.adjusted(theme.TIGHT, 0, -theme.TIGHT, -3),
            Qt.AlignmentFlag.AlignBottom,
            metrics.elidedText(words, Qt.TextElideMode.ElideRight, frame.width()),
        )
        if badge := self._photos.badges[index.row()]:
            box = QRect(frame.topLeft(), metrics.size(0, badge) + QSize(10, 0))
            painter.fillRect(box, QColor(scheme.side))
            painter.setPen(QColor(scheme.side_ink))
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, badge)
        if (state := index.data(Role.CheckStateRole)) is not None:
            is_ticked = Qt.CheckState(state) == Qt.CheckState.Checked
            box = QRect(frame.right() - 22, frame.top() + 3, 20, 20)
            painter.setPen(QColor(scheme.on_accent if is_ticked else scheme.border))
            painter.setBrush(QColor(scheme.accent if is_ticked else scheme.surface))
            painter.drawRoundedRect(box, 4, 4)
            if is_ticked:
                self._tick.paint(painter, box)
        painter.restore()


class Gallery(QListView):
    moved = Signal(int, int)
    """A photo has been dragged from one place to another."""

    def __init__(self, workspace: Workspace, name: str) -> None:
        super().__init__()
        self.photos = _Photos(workspace)
        self.photos.setParent(self)
        self.setModel(self.photos)
        self.setItemDelegate(_Tile(self.photos))
        self.setAccessibleName(name)
        font = self.font()
        font.setPointSizeF(font.pointSizeF() * theme.SMALL)
        self.setFont(font)
        self.setFlow(QListView.Flow.LeftToRight)
        self.setWrapping(True)
        self.setUniformItemSizes(True)
        self.setResizeMode(QListView.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListView.ScrollMode.ScrollPerPixel)
        self.setStyleSheet("QListView { border: none }")

    @property
    def row(self) -> int:
        """Of the current photo; −1 without one."""
        return self.currentIndex().row()

    def choose(self, row: int) -> None:
        self.setCurrentIndex(self.photos.index(min(max(row, 0), len(self.photos.photos) - 1)))

    def show_photos(self, inspection: Inspection, ticked: Collection[str] | None = None) -> None:
        """With `ticked`, each has a box, ticked for these images."""
        model, row = self.photos, self.row
        is_resized = len(inspection.photos) != len(model.photos)
        if is_resized:
            model.beginResetModel()
        model.photos, model.badges, model.ticked = inspection.photos, badges(inspection), ticked
        if is_resized:
            model.endResetModel()
            self.choose(row)
        model.changed()

    def hideEvent(self, event: Any) -> None:
        self.photos.stop_reading()
        super().hideEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.photos.photos:
            with QPainter(self.viewport()) as painter:
                area = self.viewport().rect().adjusted(1, 1, -1, -1)
                painter.setPen(QPen(QColor(theme.colours().border), 1, Qt.PenStyle.DashLine))
                painter.drawRoundedRect(area, 8, 8)
                painter.setPen(QColor(theme.colours().muted))
                painter.drawText(area, Qt.AlignmentFlag.AlignCenter, _("Drop photos here."))

    def dragEnterEvent(self, event: QDropEvent) -> None:
        """Files from elsewhere are left to the page."""
        event.setAccepted(event.source() is self)

    def dragMoveEvent(self, event: QDropEvent) -> None:
        self.dragEnterEvent(event)

    def dropEvent(self, event: QDropEvent) -> None:
        target = self.indexAt(event.position().toPoint())
        self.moved.emit(self.row, target.row() if target.isValid() else len(self.photos.photos) - 1)
