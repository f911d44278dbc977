"""The Photos tab: the gallery, and one photo with its marks and what heads its frame."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path as FilePath
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import QListView, QToolButton

from bridgeapp.gui.pages.inspections.gallery import Gallery
from bridgeapp.gui.pages.inspections.photo_view import PhotoView, nearest_mark
from bridgeapp.gui.pages.inspections.tab import Chosen, Explained, Fields, Tab, action
from bridgeapp.gui.widgets.basic import Choice, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.entry import FieldEditor, one_of
from bridgeapp.gui.widgets.picture import icon_button
from bridgeapp.messages.changes import MARK_WORDS
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.records.photo import Photo
from bridgeapp.records.photo_frames import frames
from bridgeapp.records.statutory import COMPONENTS, HAZARDS
from bridgeapp.report.content import labels
from bridgeapp.report.content.damage import kind_in_words, place_in_words
from bridgeapp.services import inspecting
from bridgeapp.services.editing import Changes
from bridgeapp.services.marked_photos import COLOURS

_TOOLS = {
    "arrow": N_("Draw an arrow"),
    "box": N_("Draw a box"),
    "text": N_("Write on the photo"),
    "eraser": N_("Erase a mark"),
}
_OF_FRAME = ("component", "hazard", "rating", "span", "member_number")
"""The fields that head a frame of 様式2."""


class PhotosTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self.gallery = gallery = Gallery(self.workspace, _("Photos"))
        gallery.setSelectionMode(QListView.SelectionMode.ExtendedSelection)
        gallery.setDragDropMode(QListView.DragDropMode.DragDrop)
        self.add_button = action("add", _("Add…"), self.ask_for_photos)
        self.remove_button = action("close", _("Remove"), self._remove)
        self.earlier = icon_button("left", _("Move earlier"), partial(self._shift, -1), "Ctrl+←")
        self.later = icon_button("right", _("Move later"), partial(self._shift, 1), "Ctrl+→")
        actions = self.earlier, self.later, self.add_button, self.remove_button
        self._all = Card(_("Photos"), gallery, actions=actions)

        self.picture = PhotoView(self.workspace, _("Photo"))
        self.tools = {name: self._tool(name) for name in _TOOLS}
        self.colour = Choice(_("Colour"))
        self.colour.offer([(_(MARK_WORDS[name]), name) for name in COLOURS])
        self.wide = icon_button("expand", _("Show it large"), self._widen)
        self.wide.setCheckable(True)
        self.save_button = icon_button("import", _("Save a copy of the original…"), self._save)
        self.finding = FieldEditor(choices={"–": ""})
        self.caption = Fields(self.workspace, {_("Caption"): Explained(self._at("caption"))}, 1)
        self.fields = Fields(self.workspace, self._bindings(), across=2)
        self.shows = note()
        zoom = self.picture.zoom_buttons()
        bar = row(*self.tools.values(), self.colour, None, *zoom, self.wide, self.save_button)
        self._one = Card("", bar, self.picture, self.caption, self.fields, self.shows)
        halves = row()
        halves.addWidget(self._all, 1)
        halves.addWidget(self._one, 1)
        self.lay_out(halves)

        gallery.selectionModel().currentChanged.connect(self._photo_chosen)
        gallery.moved.connect(self._move)
        gallery.activated.connect(self.caption["caption"].setFocus)
        self.colour.activated.connect(self._colour_chosen)
        self.picture.drawn.connect(self._draw)
        self.picture.erased.connect(self._erase)
        self.go_round(gallery, self.picture, self.caption["caption"])
        for owner, keys, command in (
            (gallery, "Ctrl+Left", partial(self._shift, -1)),
            (gallery, "Ctrl+Right", partial(self._shift, 1)),
            (gallery, "Del", self._remove),
            (self._one, "PgUp", partial(self._turn, -1)),
            (self._one, "PgDown", partial(self._turn, 1)),
        ):
            shortcut = QShortcut(QKeySequence(keys), owner, command)
            shortcut.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)

    def _at(self, name: str) -> Any:
        return lambda: self.chosen.path("photos", max(self.gallery.row, 0), name)

    def _bindings(self) -> dict[str, Explained]:
        implied = _("Left empty, it comes from the damage that the photo shows, or the ratings.")
        use, left = _("Where it goes in the forms."), _("Which end of the bridge is on the left.")
        letters = one_of("A", "B", "C")
        return {
            _("Use of the photo"): Explained(self._at("use"), use, write=self._used),
            _("Finding shown"): Explained(self._at("finding"), editor=self.finding),
            _("Component"): Explained(self._at("component"), implied),
            _("Situation"): Explained(self._at("hazard"), implied),
            _("Span"): Explained(self._at("span"), implied),
            _("Member number"): Explained(self._at("member_number"), implied),
            _("Rating"): Explained(self._at("rating"), implied, letters),
            _("End on the left"): Explained(self._at("left_end"), left),
        }

    def _used(self, bridge: Bridge, use: str | None) -> Changes:
        if use == "general-view":
            return inspecting.general_view_chosen(bridge, self.chosen.index, self.gallery.row)
        return {self._at("use")(): use}

    def _tool(self, name: str) -> QToolButton:
        keys = _("Drag on the photo; or use the arrow keys, and Space at each end.")
        tool = icon_button(f"mark-{name}", _(_TOOLS[name]), partial(self._take_tool, name), keys)
        tool.setCheckable(True)
        return tool

    def _take_tool(self, name: str) -> None:
        self.picture.use("" if self.picture.tool == name else name)
        for own, tool in self.tools.items():
            tool.setChecked(own == self.picture.tool)
        self.picture.setFocus()

    def _colour_chosen(self) -> None:
        self.picture.colour = self.colour.currentData()

    def _widen(self) -> None:
        for part in (self._all, self.fields):
            part.setVisible(not self.wide.isChecked())

    @property
    def photo(self) -> Photo:
        return self.chosen.inspection.photos[self.gallery.row]

    def start(self) -> None:
        self.gallery.show_photos(self.chosen.inspection)
        self.gallery.choose(0)

    def refresh(self) -> None:
        self.gallery.show_photos(self.chosen.inspection)
        self._show_photo()

    def _photo_chosen(self) -> None:
        self._show_photo()
        if self.gallery.row >= 0:
            self.caption.reset()
            self.fields.reset()

    def _show_photo(self) -> None:
        inspection, is_any = self.chosen.inspection, self.gallery.row >= 0
        for part in (self._one, self.earlier, self.later, self.remove_button):
            part.setVisible(is_any)
        if not is_any:
            self._all.show()
            return
        photo, findings = self.photo, labels.findings(inspection)
        self.finding.choices.clear()
        self.finding.choices.update({"–": ""} | {text: name for name, text in findings.items()})
        self.fields["finding"].offer([(text, None) for text in self.finding.choices])
        self.picture.show_photo(photo)
        self.caption.refresh()
        self.fields.refresh()
        unused = {"condition": ("left_end",), "general-view": _OF_FRAME}
        hidden: tuple[str, ...] = unused.get(photo.use, (*_OF_FRAME, "left_end"))
        hidden += () if findings or photo.finding else ("finding",)
        self.fields.show_only(lambda name: name not in hidden)
        damage = [d for d in inspection.damage if photo.image in d.photos]
        lines = [f"{place_in_words(one)} {kind_in_words(one)}" for one in damage]
        for frame in (f for f in frames(inspection) if f.image == photo.image):
            heads = (
                _(COMPONENTS[frame.component]) if frame.component else "",
                _(HAZARDS[frame.hazard]) if frame.hazard else "",
                frame.rating,
            )
            if any(heads):
                words = " / ".join(filter(None, heads))
                lines.append(_("In form 2: {heads}").format(heads=words))
        self.shows.setText("　".join(lines) or photo.name)

    def _turn(self, step: int) -> None:
        """To the next photo, staying in the same field."""
        if focused := self.focusWidget():
            focused.clearFocus()
            self.gallery.choose(self.gallery.row + step)
            focused.setFocus(Qt.FocusReason.TabFocusReason)

    def _shift(self, step: int) -> None:
        self._move(self.gallery.row, self.gallery.row + step)

    def _move(self, row: int, to_row: int) -> None:
        chosen = self.chosen
        if row != to_row and 0 <= to_row < len(chosen.inspection.photos):
            chosen.edit(inspecting.photo_moved(chosen.bridge, chosen.index, row, to_row))
            self.gallery.selectionModel().clearSelection()
            self.gallery.choose(to_row)

    def _remove(self) -> None:
        if rows := {index.row() for index in self.gallery.selectedIndexes()}:
            self.chosen.edit(inspecting.photos_removed(self.chosen.bridge, self.chosen.index, rows))

    def _draw(self, mark: dict[str, Any]) -> None:
        self.chosen.edit({(*self._at("marks")(), len(self.photo.marks)): mark})

    def _erase(self, x: float, y: float) -> None:
        if marks := self.photo.marks:
            self.chosen.edit({(*self._at("marks")(), nearest_mark(marks, x, y)): None})

    def _save(self) -> None:
        suffix = FilePath(self.photo.name).suffix.lower() or ".jpg"
        self.save_copy(self.photo.image, self.photo.name, {suffix: _("Photos")})

    def take_photos(self, paths: Sequence[FilePath]) -> bool:
        count = len(self.chosen.inspection.photos)
        if self.chosen.add_photos(paths):
            self.gallery.choose(count)
            self.gallery.setFocus()
        return True

    def reveal(self, path: Path) -> None:
        if path[3:] and isinstance(path[3], int):
            self.gallery.choose(path[3])
        if not (self.caption.reveal(path) or self.fields.reveal(path)):
            self.gallery.setFocus()
