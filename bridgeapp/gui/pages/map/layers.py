"""The owner's own layers under the map: adding, showing and removing them."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QToolButton, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.map.ground import Ground, ground_of
from bridgeapp.gui.widgets.basic import check_box, column, empty, link, literal, note, panel, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.files import ask_for_files
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.language import _
from bridgeapp.services import map_layers

_NAME_PX = 170


class LayersCard(Card):
    """The files are remembered for each project. One that cannot be read stays listed."""

    changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        self.add_link, self._rows = link(_("Add…"), self._add), column()
        self._hint = note(_("Your own roads, rivers or base map, as GeoJSON or MBTiles."))
        super().__init__(_("Layers"), self._hint, self._rows, actions=(self.add_link,))
        self._rows.setSpacing(0)
        self._workspace, self._project = workspace, Path()
        self._grounds: dict[Path, Ground | None] = {}
        self._hidden: set[Path] = set()

    @property
    def shown(self) -> list[Ground]:
        """The lowest first."""
        return [own for path, own in self._grounds.items() if own and path not in self._hidden]

    def follow_project(self) -> None:
        if self._project != (project := self._workspace.project.path):
            self._project = project
            self._grounds = {path: self._read(path) for path in map_layers.layer_files(project)}
            self._list()

    def _read(self, path: Path) -> Ground | None:
        try:
            return ground_of(map_layers.read_layer(path))
        except InputError as error:
            self._workspace.failed.emit(error)
            return None

    def _add(self) -> None:
        for path in ask_for_files(self, _("Layers"), "GeoJSON, MBTiles", map_layers.SUFFIXES):
            if ground := self._read(path):
                self._grounds[path.resolve()] = ground
        self._keep()

    def _remove(self, path: Path) -> None:
        del self._grounds[path]
        self._keep()

    def _keep(self) -> None:
        map_layers.keep_layer_files(self._project, list(self._grounds))
        self._list()

    def _show(self, path: Path, is_shown: bool) -> None:
        self._hidden = self._hidden - {path} if is_shown else self._hidden | {path}
        self.changed.emit()

    def _list(self) -> None:
        empty(self._rows)
        for path in reversed(self._grounds):
            self._rows.addWidget(self._row(path))
        self._hint.setVisible(not self._grounds)
        self.changed.emit()

    def _row(self, path: Path) -> QWidget:
        is_read = self._grounds[path] is not None
        name = self.fontMetrics().elidedText(path.name, Qt.TextElideMode.ElideMiddle, _NAME_PX)
        tick = check_box("⚠ " * (not is_read) + literal(name), str(path))
        tick.setEnabled(is_read)
        tick.setChecked(is_read and path not in self._hidden)
        tick.toggled.connect(partial(self._show, path))
        remove = QToolButton()
        remove.setIcon(theme.icon("close", theme.colours().muted))
        remove.setAccessibleName(_("Remove"))
        remove.setToolTip(_("Remove"))
        remove.clicked.connect(lambda: self._remove(path))
        return panel(row(tick, None, remove))
