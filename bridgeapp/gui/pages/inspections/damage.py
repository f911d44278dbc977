"""The Damage tab: the list of damage, with the chosen one's place on the plan and its photos."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path as FilePath
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut

from bridgeapp.gui.pages.inspections.damage_plan import DamagePlan
from bridgeapp.gui.pages.inspections.gallery import Gallery
from bridgeapp.gui.pages.inspections.tab import Chosen, SpanChoice, Tab, action
from bridgeapp.gui.widgets.basic import Choice, column, note, row
from bridgeapp.gui.widgets.cards import Card
from bridgeapp.gui.widgets.finding_columns import finding_columns
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn
from bridgeapp.messages.language import N_, _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import DAMAGE_KINDS, MEMBERS, DamageColumns
from bridgeapp.records.damage_history import comparisons
from bridgeapp.records.paths import Path
from bridgeapp.report.content import labels
from bridgeapp.services import inspecting
from bridgeapp.services.editing import Changes

_WARNING, _GRAVE = labels.STATUS["below-target"].colour, labels.STATUS["below-minimum"].colour
_WASHES = {"extent": {"d": _WARNING, "e": _GRAVE}, "state": {"unconfirmed": _WARNING}}
_NARROW = {
    "member_number": N_("Member\nnumber"),
    "extent": N_("Extent,\na to e"),
    "width_mm": N_("Width,\nmm"),
    "length_m": N_("Length,\nm"),
    "area_m2": N_("Area,\nm²"),
}
_LOWER_PX = 240


class DamageTab(Tab):
    def __init__(self, chosen: Chosen) -> None:
        super().__init__(chosen)
        self._followed: tuple[int | None, int | None] = (None, None)
        """The row and the span of the damage that was last shown."""
        self.member, self.kind = Choice(_("Member")), Choice(_("Kind of damage"))
        self.member.offer([(_(title), member) for member, (title, _part) in MEMBERS.items()])
        kinds = DAMAGE_KINDS.items()
        self.kind.offer(
            [(f"{one.number}  {_(one.title)}", kind) for kind, one in kinds], "cracking"
        )
        self.kind.setMaxVisibleItems(len(kinds))
        items = partial(chosen.path, "damage")
        self._columns = finding_columns(items, DamageColumns)
        columns = [self._column(name, own) for name, own in self._columns.items()]
        count = SheetColumn(_("Photos"), self._photo_count, width=4)
        self.sheet = ListSheet(self.workspace, _("Damage"), [*columns, count], items, self._new, 7)
        self.sheet.view.if_empty = _("Choose a member and a kind of damage above, and add it.")
        self.sheet.add_button.clicked.connect(self._added)
        self.confirm_button = action("tick", _("Confirm"), self._confirm)
        self.confirm_button.setToolTip(_("The selected rows were seen, as they stand."))
        buttons = self.sheet.add_button, self.sheet.remove_button, self.confirm_button
        listed = Card(
            "", row(self.member, self.kind, buttons[0], None, *buttons[:0:-1]), self.sheet
        )

        self.span, self.plan = SpanChoice(), DamagePlan()
        hint = note(_("Click, or use the arrow keys and Enter"), wrap=False)
        self._placing = Card(_("Plan of the deck"), self.plan, actions=(hint, self.span))
        self.gallery = Gallery(self.workspace, _("Photos of this damage"))
        self.gallery.setSelectionMode(Gallery.SelectionMode.NoSelection)
        self.photo_button = action("add", _("Add…"), self.ask_for_photos)
        self._photos = Card(_("Photos"), self.gallery, actions=(self.photo_button,))
        self._placing.body.setStretchFactor(self.plan, 1)
        lower = row()
        for card in (self._placing, self._photos):
            card.setMinimumHeight(_LOWER_PX)
            lower.addWidget(card, 1)
        whole = column(listed)
        whole.addLayout(lower, 1)
        self.lay_out(whole)

        self.sheet.row_chosen.connect(self._row_chosen)
        self.span.activated.connect(self._show_plan)
        self.plan.picked.connect(self.sheet.choose_row)
        self.plan.placed.connect(self._place)
        self.plan.cleared.connect(lambda: self._change({"along": None, "across": None}))
        self.gallery.clicked.connect(self._tick)
        self.go_round(self.member, self.sheet.view, self.plan, self.gallery)
        QShortcut(QKeySequence("Ins"), self, self.sheet.add_button.click)
        tick = QShortcut(QKeySequence("Space"), self.gallery, self._tick)
        tick.setContext(Qt.ShortcutContext.WidgetWithChildrenShortcut)

    def _column(self, name: str, own: SheetColumn) -> SheetColumn:
        def put(bridge: Bridge, row: int, value: Any) -> Changes:
            return inspecting.damage_changed(bridge, self.chosen.index, row, {name: value})

        title = _(_NARROW[name]) if name in _NARROW else own.title
        return replace(own, title=title, put=put, colour=_WASHES.get(name, {}).get)

    def _photo_count(self, bridge: Bridge, row: int) -> int | None:
        return len(bridge.inspections[self.chosen.index].damage[row].photos) or None

    def _new(self, bridge: Bridge) -> dict[str, Any]:
        values = {"member": self.member.currentData(), "kind": self.kind.currentData()}
        added = inspecting.damage_added(
            bridge, self.chosen.index, values | {"span": self.span.number}
        )
        return dict(*added.values())

    def _added(self) -> None:
        self.sheet.choose_row(self.sheet.current_row, list(self._columns).index("extent"))

    @property
    def _row(self) -> int | None:
        count = len(self.chosen.inspection.damage)
        return min(self.sheet.current_row, count - 1) if count else None

    def _change(self, values: inspecting.Values) -> None:
        if (row := self._row) is not None:
            chosen = self.chosen
            chosen.edit(inspecting.damage_changed(chosen.bridge, chosen.index, row, values))

    def _place(self, along: float, across: float) -> None:
        """A main girder without a number takes that of the girder under the click."""
        damage, span = self.chosen.inspection.damage[self._row or 0], self.span.number
        values: dict[str, Any] = {"along": along, "across": across, "span": span}
        girders = [g for one in self.chosen.bridge.spans[span - 1 : span] for g in one.girder_names]
        if girders and damage.member == "main-girder" and not damage.member_number:
            values["member_number"] = girders[min(int(across * len(girders)), len(girders) - 1)]
        self._change(values)

    def _tick(self) -> None:
        if (row := self._row) is not None and self.gallery.row >= 0:
            inspection = self.chosen.inspection
            image, own = inspection.photos[self.gallery.row].image, inspection.damage[row].photos
            images = [one for one in own if one != image] if image in own else [*own, image]
            self._change({"photos": images})

    def _confirm(self) -> None:
        damage = self.chosen.inspection.damage
        rows = {index.row() for index in self.sheet.view.selectedIndexes()}
        unconfirmed = [row for row in sorted(rows) if damage[row].state == "unconfirmed"]
        self.chosen.edit(inspecting.confirmed(self.chosen.index, unconfirmed))

    def start(self) -> None:
        self._followed = (None, None)
        self.span.clear()
        self.sheet.refresh()
        self.sheet.choose_row(0)

    def refresh(self) -> None:
        self.sheet.refresh()
        damage = self.chosen.inspection.damage
        self.confirm_button.setVisible(any(one.state == "unconfirmed" for one in damage))
        self._show_chosen()

    def _row_chosen(self) -> None:
        self._show_chosen()
        inspection = self.chosen.inspection
        own = inspection.damage[self._row].photos if self._row is not None else ()
        for first in [n for n, photo in enumerate(inspection.photos) if photo.image in own][:1]:
            self.gallery.choose(first)

    def _show_chosen(self) -> None:
        bridge, inspection, row = self.chosen.bridge, self.chosen.inspection, self._row
        damage = None if row is None else inspection.damage[row]
        # The plan follows the chosen damage, but stays on a span that was picked by hand.
        followed, self._followed = self._followed, (row, damage.span if damage else None)
        self.span.offer_spans(
            max(len(bridge.spans), min(bridge.span_count or 1, 200)),
            [one.span or 1 for one in inspection.damage],
            None if followed == self._followed else self._followed[1],
        )
        self._show_plan()
        self.gallery.show_photos(inspection, damage.photos if damage else None)
        of_one = _("Photos of damage {number}").format(number=(row or 0) + 1)
        self._photos.title.setText(of_one if damage else _("Photos"))
        of_one = _("Position of damage {number}").format(number=(row or 0) + 1)
        self._placing.title.setText(of_one if damage else _("Plan of the deck"))

    def _show_plan(self) -> None:
        compared = comparisons(self.chosen.bridge, self.chosen.inspection)
        self.plan.show_damage(self.chosen.bridge, self.span.number, compared, self._row)

    def take_photos(self, paths: Sequence[FilePath]) -> bool:
        self.chosen.add_photos(paths, self._row)
        self._row_chosen()
        return True

    def reveal(self, path: Path) -> None:
        """The list as a whole leads to the first entry that waits to be confirmed."""
        states = [one.state for one in self.chosen.inspection.damage]
        if len(path) == 3 and "unconfirmed" in states:
            path = (*path, states.index("unconfirmed"), "state")
        self.sheet.reveal(path)
