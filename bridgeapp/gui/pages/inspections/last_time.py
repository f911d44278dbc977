"""The tab that sets each damage, and its photos, beside what was last seen of it."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path as FilePath

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from bridgeapp.gui import theme
from bridgeapp.gui.pages.inspections.photo_view import PhotoView
from bridgeapp.gui.pages.inspections.tab import Chosen, Tab, spaced
from bridgeapp.gui.widgets.basic import Label, button, column, note, row
from bridgeapp.gui.widgets.cards import Card, EmptyState
from bridgeapp.gui.widgets.picture import icon_button
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages.language import N_, _
from bridgeapp.records.damage_history import TRENDS, Comparison, Sighting, Trend, comparisons
from bridgeapp.records.paths import dotted
from bridgeapp.records.photo import Photo
from bridgeapp.report.content import labels
from bridgeapp.report.content.damage import kind_in_words, place_in_words, size_in_words
from bridgeapp.services import inspecting

_MARKS: dict[Trend, tuple[str, str]] = {
    "worse": ("warning", labels.STATUS["below-minimum"].colour),
    "new": ("add", labels.STATUS["below-minimum"].colour),
    "unconfirmed": ("info", labels.STATUS["below-target"].colour),
    "left-out": ("info", labels.STATUS["below-target"].colour),
    "repaired": ("repairs", labels.STATUS["meets"].colour),
}
_UNCHANGED = ("tick", labels.STATUS["unknown"].colour)
"""An icon and its colour."""
_LIST_PX = 310


class OneTime(Card):
    """What one inspection recorded of a damage, with its photos one at a time."""

    def __init__(self, workspace: Workspace, name: str) -> None:
        self._name, self._number = name, 0
        self._photos: Sequence[Photo] = ()
        self.picture, self.size_seen = PhotoView(workspace, name), Label(bold=True)
        self.remark, self._count = note(), note(wrap=False)
        self.back = icon_button("left", _("Previous photo"), partial(self._turn, -1))
        self.on = icon_button("right", _("Next photo"), partial(self._turn, 1))
        turning = self.back, self._count, self.on
        super().__init__(name, self.size_seen, self.picture, self.remark, actions=turning)
        self._note = ""
        self.title.setMinimumHeight(self.back.sizeHint().height() + 4)

    def show_sighting(self, seen: Sighting | None, words: str, if_no_photo: str) -> None:
        photos = seen.photos if seen else []
        if [photo.image for photo in photos] != [photo.image for photo in self._photos]:
            self._number = 0
        self._photos, self._note = photos, seen.damage.note if seen else ""
        date = labels.inspection_date(seen.inspection, N_("no date")) if seen else ""
        self.title.setText(f"{self._name}  {date}")
        self.size_seen.setText(words or "–")
        for part in (self.back, self._count, self.on):
            part.setVisible(len(photos) > 1)
        if photos:
            self._turn(0)
        else:
            self.picture.show_text(if_no_photo)
            self.remark.setText(self._note)

    def _turn(self, step: int) -> None:
        self._number = (self._number + step) % len(self._photos)
        photo = self._photos[self._number]
        self.picture.show_photo(photo)
        self._count.setText(f"{self._number + 1} / {len(self._photos)}")
        self.remark.setText(" / ".join(filter(None, (self._note, photo.caption))))


def _sizes(one: Comparison) -> tuple[str, str]:
    """Last time's and this time's. A copy that is not confirmed says nothing of this time."""
    before = size_in_words(one.before.damage) if one.before else ""
    now = one.now.damage if one.now and one.now.damage.state == "seen" else None
    return before, size_in_words(now) if now else ""


class LastTimeTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self._compared: list[Comparison] = []
        self._order: list[int] = []
        """The gravest first. It stays while entries are confirmed, so that none jumps away."""
        self.counts, self.entries = Label(bold=True), QListWidget()
        self.entries.setIconSize(QSize(20, 20))
        self.entries.setWordWrap(True)
        self.entries.setAccessibleName(_("Damage"))
        self.entries.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.entries.setStyleSheet("QListView { border: none } QListView::item { padding: 4px }")
        listed = Card("", self.counts, self.entries)
        listed.setFixedWidth(_LIST_PX)
        self.before = OneTime(self.workspace, _("Last seen"))
        self.now = OneTime(self.workspace, _("This time"))
        self.same_button = button(_("Seen, as last time"), partial(self._state, "seen"))
        self.repaired_button = button(_("It is repaired"), partial(self._state, "repaired"))
        self.edit_button = button(_("Enter its extent and size"), self._edit)
        self.photo_button = button(_("Add a photo…"), self.ask_for_photos)
        buttons = self.same_button, self.repaired_button, self.edit_button, self.photo_button
        both = row()
        for side in (self.before, self.now):
            both.addWidget(side, 1)
        self._some = spaced(row(listed, column(both, row(None, *buttons))))
        self._none = EmptyState(
            "photo",
            _("There is no damage to compare"),
            _("Damage entered in this inspection or an earlier one is shown here, photo by photo."),
        )
        self.lay_out(column(self._none, self._some))
        self.entries.currentRowChanged.connect(self._show_entry)

    def start(self) -> None:
        self._order = []
        self.entries.clear()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._order and not event.spontaneous():
            self.start()
            self.refresh()

    def refresh(self) -> None:
        compared = self._compared = comparisons(self.chosen.bridge, self.chosen.inspection)
        self._none.setVisible(not compared)
        self._some.setVisible(bool(compared))
        trends = [one.trend for one in compared]
        if len(self._order) != len(compared):
            self._order = sorted(range(len(trends)), key=lambda n: list(TRENDS).index(trends[n]))
        counts = (f"{_(TRENDS[one])} {trends.count(one)}" for one in TRENDS if one in trends)
        self.counts.setText(_(", ").join(counts))
        icons = {trend: _MARKS.get(trend, _UNCHANGED) for trend in trends}
        drawn = {t: theme.icon(name, theme.legible(colour)) for t, (name, colour) in icons.items()}
        current = self.entries.currentRow()
        self.entries.blockSignals(True)
        self.entries.clear()
        for n in self._order:
            one, (before, now) = compared[n], _sizes(compared[n])
            change = f"{before} → {now}" if before and now and before != now else now or before
            title = f"{n + 1}. {place_in_words(one.damage)}  {kind_in_words(one.damage)}"
            text = f"{title}\n{_(TRENDS[one.trend])}   {change}"
            self.entries.addItem(QListWidgetItem(drawn[one.trend], text))
        self.entries.setCurrentRow(min(max(current, 0), len(compared) - 1))
        self.entries.blockSignals(False)
        self._show_entry()

    @property
    def _entry(self) -> Comparison | None:
        row = self.entries.currentRow()
        return self._compared[self._order[row]] if 0 <= row < len(self._order) else None

    def _show_entry(self) -> None:
        if (one := self._entry) is None:
            return
        before, now = _sizes(one)
        self.before.show_sighting(one.before, before, _("No photo") if one.before else "")
        words = "   ".join(filter(None, (now, _(TRENDS[one.trend]))))
        self.now.show_sighting(one.now, words, _("Drop photos here.") if one.now else "")
        self.same_button.setVisible(one.trend in ("unconfirmed", "left-out"))
        self.repaired_button.setVisible(one.before is not None and one.trend != "repaired")

    def _entered(self) -> int | None:
        """The row of the chosen damage. One that this inspection lacks is copied in first."""
        if (one := self._entry) is None or one.index is not None:
            return one.index if one else None
        chosen, count = self.chosen, len(self.chosen.inspection.damage)
        listed, place = self._order[self.entries.currentRow()], self.entries.currentRow()
        if not chosen.edit(inspecting.started_from_last_time(chosen.bridge, chosen.index, one)):
            return None
        # The copy now stands before the damage that is still left out.
        self._order = [n + (count <= n < listed) for n in self._order]
        self._order[place] = count
        self.refresh()
        return count

    def _state(self, state: str) -> None:
        if (row := self._entered()) is not None:
            chosen = self.chosen
            chosen.edit(
                inspecting.damage_changed(chosen.bridge, chosen.index, row, {"state": state})
            )
            self.entries.setCurrentRow(min(self.entries.currentRow() + 1, self.entries.count() - 1))

    def _edit(self) -> None:
        if (row := self._entered()) is not None:
            self.workspace.go_to_field(dotted(self.chosen.path("damage", row, "extent")))

    def take_photos(self, paths: Sequence[FilePath]) -> bool:
        if (row := self._entered()) is not None:
            self.chosen.add_photos(paths, row)
        return row is not None
