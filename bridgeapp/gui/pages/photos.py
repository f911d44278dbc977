"""An inspection's photos: dropped in, captioned, and tied to its findings."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from pathlib import Path as FilePath

from PySide6.QtCore import Qt
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage, QPixmap
from PySide6.QtWidgets import QWidget

from bridgeapp.files import write_file
from bridgeapp.gui.widgets.basic import Label, button, column, row
from bridgeapp.gui.widgets.entry import FieldEditor
from bridgeapp.gui.widgets.files import ask_for_files, ask_to_save, dropped_files
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.records.paths import Path, value_at
from bridgeapp.report.content import labels
from bridgeapp.services import photos

_SIZE_PX = (340, 260)


@lru_cache(maxsize=8)
def _picture(content: bytes) -> QImage:
    image = photos.upright(content, 2 * max(_SIZE_PX))
    return QImage(image.tobytes(), *image.size, 3 * image.width, QImage.Format.Format_RGB888).copy()


class PhotosPanel(QWidget):
    def __init__(self, workspace: Workspace, inspection: Callable[[], Path]) -> None:
        super().__init__()
        self._workspace, self._inspection, items = workspace, inspection, self._items
        self._findings = FieldEditor(choices={"–": ""})
        columns = [
            SheetColumn(_("File"), lambda bridge, n: value_at(bridge, items())[n].name, width=16),
            item_column(_("Caption"), items, "caption"),
            item_column(_("Finding"), items, "finding", 26, self._findings),
        ]
        self.sheet = ListSheet(workspace, _("Photos"), columns, items, lambda bridge: {}, 7)
        self.sheet.model.new_row = None
        self.sheet.add_button.setText(_("Add…"))
        self.sheet.add_button.clicked.disconnect()
        self.sheet.add_button.clicked.connect(self._ask)
        self.save_button = button(_("Save a copy…"), self._save)
        self.sheet.buttons.insertWidget(2, self.save_button)
        self.sheet.row_chosen.connect(self._show_picture)
        self.picture = Label(wrap=False)
        self.picture.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.picture.setFixedSize(*_SIZE_PX)
        layout = row(column(self.sheet, None), self.picture)
        layout.setContentsMargins(0, 0, 0, 0)
        self.setLayout(layout)
        self.setAcceptDrops(True)

    def _items(self) -> Path:
        return (*self._inspection(), "photos")

    def _chosen(self) -> tuple[str, bytes | None] | None:
        """Its name, and its file if the project holds it."""
        if self.sheet.model.rowCount() == 0:
            return None
        photo = value_at(self._workspace.bridge, (*self._items(), self.sheet.current_row))
        return photo.name, self._workspace.project.photo(photo.image)

    def refresh(self) -> None:
        bridge = self._workspace.bridge
        has_inspection = bridge and bridge.inspections
        names = labels.findings(value_at(bridge, self._inspection())) if has_inspection else {}
        self._findings.choices.clear()
        self._findings.choices.update({"–": ""} | {text: name for name, text in names.items()})
        self.sheet.refresh()
        self._show_picture()

    def _show_picture(self) -> None:
        chosen = self._chosen()
        self.save_button.setEnabled(bool(chosen and chosen[1]))
        if chosen is None or chosen[1] is None:
            self.picture.setText(
                _("Its file is not in this project.") if chosen else _("Drop photos here.")
            )
            return
        fit, smooth = Qt.AspectRatioMode.KeepAspectRatio, Qt.TransformationMode.SmoothTransformation
        self.picture.setPixmap(
            QPixmap.fromImage(_picture(chosen[1]).scaled(*_SIZE_PX, fit, smooth))
        )

    def add(self, paths: Sequence[FilePath]) -> None:
        try:
            records = photos.stored_photos(self._workspace.project, paths)
        except InputError as error:
            self.sheet.error.show_error(FilePath(error.source or "").name, error)
        else:
            self.sheet.append(lambda bridge: records)

    def _ask(self) -> None:
        if paths := ask_for_files(self, _("Add photos"), _("Photos"), photos.SUFFIXES):
            self.add(paths)

    def _save(self) -> None:
        name, content = self._chosen() or ("", None)
        kinds = {FilePath(name).suffix.lower(): _("Photos")}
        if content and (path := ask_to_save(self, _("Save a copy"), FilePath(name).name, kinds)):
            write_file(path, content)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        event.setAccepted(bool(dropped_files(event)))

    def dropEvent(self, event: QDropEvent) -> None:
        self.add(dropped_files(event))
