"""The tabs in which a span is entered. Each shows only the fields of the span's kind."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from bridgeapp.gui import theme
from bridgeapp.gui.pages.structure import bindings, sheets
from bridgeapp.gui.pages.structure.sheets import Base, SpanSheet
from bridgeapp.gui.widgets.basic import column, note, panel
from bridgeapp.gui.widgets.cards import Card, Fold
from bridgeapp.gui.widgets.form import Binding, Form, align
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import fields
from bridgeapp.messages.language import N_, _
from bridgeapp.records.paths import Path, dotted, undotted, value_at
from bridgeapp.records.span import Span
from bridgeapp.services.girder_sizes import DEPTH, has_named_sizes

DECK, GIRDER, STEEL, CHECKS = range(4)
DESIGN_BASIS = {
    name: fields.BRIDGE_FIELDS[name]
    for name in ("length_m", "width_m", "year_built", "span_count", "bridge_class")
}
_LAYOUT = ("length_m", "skew_deg", "continuous", "girders", "girder_spacing_m", "cross_beams.count")
_ROAD = ("carriageway_m", "footway_left_m", "footway_right_m", "pavement_mm")
_LOADS = ("edge_load_kn_m", "live_load")
_OF_VOIDS = {"cells": N_("Voids in a strip"), "girder_spacing_m": N_("Width of a strip, m")}
_BOUND: dict[str, type[Binding]] = {
    **dict.fromkeys(fields.GIRDER_SIZES, bindings.NamedSize),
    "cells": bindings.Cells,
    "kind": bindings.Kind,
    "designed_as": bindings.DesignedAs,
    "tendons": bindings.TendonCount,
}


def _titles(*names: str) -> dict[str, str]:
    return {name: fields.SPAN_FIELDS[name] for name in names}


def _starting(prefix: str) -> dict[str, str]:
    return _titles(*(name for name in fields.SPAN_FIELDS if name.startswith(prefix)))


class SpanEditor(QTabWidget):
    def __init__(self, workspace: Workspace, base: Base) -> None:
        super().__init__()
        self._workspace, self._base, self._forms = workspace, base, list[Form]()
        form = self._form
        kind = _titles("kind") | {"designed_as": N_("Estimated as")}
        self.deck = form(kind | _titles(*_LAYOUT, *_ROAD, *_LOADS))
        self.basis = Form(workspace, DESIGN_BASIS)
        self.stiffness = form(
            _titles(*(n for n in fields.STRIP_FIELDS if n.endswith(("4", "kn_m"))))
        )
        self.strips = form(fields.STRIP_FIELDS, {"girder_spacing_m": bindings.StripWidth})
        self.girder_sizes, self.box_sizes = form(fields.GIRDER_SIZES), form(fields.BOX_SIZES)
        self.slab_sizes = form(
            fields.SLAB_SIZES | _OF_VOIDS, {"girder_spacing_m": bindings.StripWidth}
        )
        self.outline, self.concrete = form(_titles("outline_mm")), form(_starting("concrete."))
        self.prestressing = form(
            {"tendons": N_("Tendons in a girder")} | _starting("prestressing.")
        )
        self.stirrups, self.bent_bars = form(fields.STIRRUP_FIELDS), form(fields.BENT_BAR_FIELDS)
        self.tendons, self.own_steel, self.points = sheets.tendon_sheets(workspace, base)
        self.bars, self.slab_bars = (sheets.bar_sheet(workspace, base, s) for s in (False, True))
        self.checks = sheets.check_sheet(workspace, base)
        self.tests = sheets.field_test_sheet(workspace, base)
        self._forms.append(self.basis)
        self._lay_out()
        self._sheets: list[SpanSheet] = [
            *(self.tendons, self.own_steel, self.points),
            *(self.bars, self.slab_bars, self.checks, self.tests),
        ]

    def _form(self, titles: Mapping[str, str], own: Mapping[str, type[Binding]] = {}) -> Form:
        def path(name: str) -> Path:
            return (*self._base(), *undotted(name))

        bound = {name: binding(partial(path, name)) for name, binding in {**_BOUND, **own}.items()}
        self._forms.append(Form(self._workspace, titles, self._base, bound))
        return self._forms[-1]

    def _lay_out(self) -> None:
        self._basis = Card(_("The estimate is made from"), self.basis)
        self._grillage = Fold(_("Stiffness of the grillage"), self.stiffness, self.strips)
        self._add_tab(_("Span and deck"), Card("", self.deck), self._basis, self._grillage)

        self._own_shape = note(_("This outline has a shape of its own. Change its points instead."))
        sizes = Card("", self.girder_sizes, self.box_sizes, self.slab_sizes, self._own_shape)
        self._outline = Fold(_("The outline as points"), self.outline)
        self._add_tab(_("Section sizes"), sizes, Card(_("Concrete"), self.concrete), self._outline)

        together = _("Depths are from the top. A tendon's four sizes are confirmed together.")
        self._tendons = Card(_("Tendons"), self.prestressing, self.tendons, note(together))
        self._more = Fold(_("Bond, own steel, and profiles as points"), self.own_steel, self.points)
        self._bars = Card(_("Bars"), self.bars, self.slab_bars)
        self._stirrups = Card(_("Stirrups, for the check in shear"), self.stirrups)
        self._bent_bars = Fold(_("Bent-up bars"), self.bent_bars)
        steel = (self._tendons, self._more, self._bars, self._stirrups, self._bent_bars)
        self._add_tab(_("Main steel"), *steel)

        listed = _(
            "With none listed, every girder is checked at both quarter points and midspan, and in "
            "shear if it has stirrups. Effects left empty are computed; live ones include impact."
        )
        self._tests = Card(_("Field tests, for the safety curve"), self.tests)
        self._add_tab(_("Sections to check"), Card("", note(listed), self.checks), self._tests)
        align(self.deck, self.basis)
        align(self.girder_sizes, self.box_sizes, self.slab_sizes, self.concrete)
        align(self.prestressing, self.stirrups, self.bent_bars)
        for sheet in (self.own_steel, self.points):
            sheet.set_extensible(False)

    def _add_tab(self, title: str, *cards: QWidget) -> None:
        area, layout = QScrollArea(), column(*cards, None)
        area.setWidgetResizable(True)
        area.setFrameShape(QFrame.Shape.NoFrame)
        area.setFocusProxy(self)
        area.setWidget(panel(layout))
        layout.setContentsMargins(0, theme.TIGHT, 0, 0)
        layout.setSpacing(theme.TIGHT)
        self.addTab(area, title)

    @property
    def sizes(self) -> Form:
        """The form of named sizes that suits the span."""
        forms = (self.box_sizes, self.slab_sizes, self.girder_sizes)
        return next((form for form in forms if not form.isHidden()), self.girder_sizes)

    def reset(self) -> None:
        for form in self._forms:
            form.reset()

    def show_span(self, span: Span, is_provisional: bool) -> None:
        self._show_deck(span)
        self._show_section(span)
        self._show_steel(span)
        for sheet in (self.bars, self.slab_bars):
            # An estimate has one row, which stands for all of them until it is confirmed.
            is_one_row = span.designed_as and is_provisional and len(span.bars) == 1
            sheet.set_extensible(not (is_one_row and span.is_reinforced))
        for tab in (GIRDER, STEEL, CHECKS):
            self.setTabVisible(tab, span.is_concrete or bool(span.outline_mm or span.checks))
        self._tests.setVisible(span.kind == "rc-girder" or bool(span.field_tests))
        for part in list[Form | SpanSheet]((*self._forms, *self._sheets)):
            part.refresh()

    def _show_deck(self, span: Span) -> None:
        is_slab = span.is_drawn_as_slab
        hidden = {*fields.STRIP_FIELDS} if is_slab else set()
        hidden |= {"designed_as"} if not (span.designed_as and span.is_prestressed) else set()
        hidden |= {"girder_spacing_m", "cross_beams.count"} if span.girders == 1 else set()
        self.deck.show_only(lambda name: name not in hidden)
        self._basis.setVisible(bool(span.designed_as))
        self._grillage.setVisible(span.is_concrete)
        self._grillage.set_title(
            _("The strips that it is analysed as") if is_slab else _("Stiffness of the grillage")
        )
        self.strips.setVisible(is_slab)
        self.stiffness.setVisible(not is_slab)

    def _show_section(self, span: Span) -> None:
        is_named = has_named_sizes(span)
        shown = self.slab_sizes if span.is_drawn_as_slab else self.girder_sizes
        shown = self.box_sizes if span.kind == "pc-box" else shown
        for form in (self.girder_sizes, self.box_sizes, self.slab_sizes):
            form.setVisible(is_named and form is shown)
        is_hollow = bool(span.voids) or len({width for _depth, width in span.outline_mm}) > 1
        wanted = {DEPTH: True, "cells": not span.designed_as}
        self.slab_sizes.show_only(lambda name: wanted.get(name, is_hollow))
        self._own_shape.setVisible(not is_named)
        if not is_named:
            self._outline.set_open()

    def _show_steel(self, span: Span) -> None:
        has_ducts = not span.tendons or any(not t.is_pretensioned for t in span.tendons)
        is_counted = bool(span.designed_as and span.tendons and has_ducts)
        wanted = {"tendons": is_counted, "prestressing.duct_mm": has_ducts}
        self.prestressing.show_only(lambda name: wanted.get(name, True))
        self.tendons.set_extensible(not is_counted)
        for part in (self._tendons, self._more):
            part.setVisible(span.is_prestressed or bool(span.tendons))
        self.slab_bars.setVisible(span.kind == "rc-slab")
        self.bars.setVisible(span.kind != "rc-slab")
        self._stirrups.setVisible(span.kind != "rc-slab" or bool(span.stirrups.plain()))
        self._bent_bars.setVisible(
            not span.is_prestressed or bool(span.bent_bars.plain() or span.bars)
        )

    def reveal(self, field: Path) -> None:
        """Goes to a field of the span, by its path from the bridge down."""
        assert self._workspace.bridge is not None
        if field[2:] == ("outline_mm",) and has_named_sizes(
            value_at(self._workspace.bridge, field[:2])
        ):
            field = (*field[:2], DEPTH)
        is_in_list = len(field) > 3 and isinstance(field[3], int)
        forms = [] if is_in_list else self._forms
        with_a_cell = [sheet for sheet in self._sheets if sheet.model.cell_of(field)]
        for part in list[Form | SpanSheet]((*forms, *with_a_cell, *self._sheets)):
            if self._is_offered(part) and part.reveal(dotted(field)):
                return
        # A span of this kind seldom has them, so they were hidden.
        for card, form in ((self._stirrups, self.stirrups), (self._bent_bars, self.bent_bars)):
            if form.field_at(dotted(field)):
                card.show()
                form.reveal(dotted(field))

    def _is_offered(self, part: QWidget) -> bool:
        """Whether the span's kind has it, though perhaps on another tab or in a closed fold."""
        outer = part.parentWidget()
        card = outer if isinstance(outer, Card) else outer and outer.parentWidget()
        return not (part.isHidden() or card is None or card.isHidden())
