"""The spans: deck, section, tendons, bars and the sections to check."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from PySide6.QtWidgets import QWidget

from bridgeapp.analysis.structure.check_locations import MIDSPAN, START_QUARTER
from bridgeapp.gui.pages.page import Page
from bridgeapp.gui.widgets.basic import (
    Choice,
    ErrorLabel,
    Label,
    button,
    column,
    heading,
    panel,
    row,
)
from bridgeapp.gui.widgets.drawing import SectionView
from bridgeapp.gui.widgets.entry import yes_no
from bridgeapp.gui.widgets.form import Form
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.widgets.sketch import SketchView
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError
from bridgeapp.messages.fields import (
    BENT_BAR_FIELDS,
    DECK_FIELDS,
    DURABILITY_FIELDS,
    SECTION_FIELDS,
    STIRRUP_FIELDS,
)
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import confirmed, has_assumed, marked_whole
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path
from bridgeapp.records.span import Span
from bridgeapp.report.content import labels
from bridgeapp.report.content.cross_sections import section_drawing
from bridgeapp.report.content.plan_and_elevation import plan_sketch, profile_sketch
from bridgeapp.services.editing import edited, span_added, span_removed, span_template, unused_name
from bridgeapp.services.given_effects import EFFECTS

_COPY = "copy"
_TEMPLATES = ("pc-girder", "rc-girder", "rc-slab", "pc-box")


class StructurePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.span = Choice(_("Span"))
        self.span.activated.connect(self._span_chosen)
        self.start = Choice(_("What a new span starts from"))
        self.add_button = button(_("Add span"), self._add)
        self.remove_button = button(_("Remove span"), self._remove)
        self.confirm_button = button(_("Confirm all its values"), self._confirm)
        self.error = ErrorLabel()
        self.deck = Form(workspace, DECK_FIELDS, self._base)
        self.section = Form(
            workspace, SECTION_FIELDS | DURABILITY_FIELDS | STIRRUP_FIELDS, self._base
        )
        self.bent_bars = Form(workspace, BENT_BAR_FIELDS, self._base)
        self.drawing = SectionView()
        self.plan = SketchView(_("Plan view"), _("The plan needs the length and the girders."))
        self.profiles = SketchView(
            _("Tendon profiles"), _("Profiles need the length and the outline.")
        )
        workspace.previewed.connect(self._draw)
        self.tendons = self._list(
            _("Tendons"),
            "tendons",
            self._new_tendon,
            (_("Name"), "name", 6),
            (_("Anchorage"), "anchorage", 6),
            (_("Profile: m from the nearer\nsupport, depth in mm; …"), "profile", 0),
            (_("Bond"), "bond", 12),
            (_("Outer-\nmost"), "outermost", 5),
            (_("Own area,\nmm²"), "area_mm2", 6),
            (_("Own\nstrength"), "strength_mpa", 6),
            (_("Own\nprestress"), "stress_mpa", 6),
        )
        self.bars = self._list(
            _("Bars"),
            "bars",
            lambda bridge: {"diameter_mm": 13},
            (_("Diameter, mm"), "diameter_mm", 0),
            (_("Count"), "count", 0),
            (_("Depth, mm"), "depth_mm", 0),
            (_("Yield, N/mm²"), "yield_mpa", 0),
            (_("Starts, m from each support"), "from_m", 0),
        )
        self.checks = self._list(
            _("Sections to check"),
            "checks",
            lambda bridge: {"girder": "G1", "position": MIDSPAN},
            (_("Girder"), "girder", 0),
            (_("Position,\n0 to 1"), "position", 0),
            (_("Findings\nof side"), "side", 0),
            (_("Only in"), "mode", 0),
            (_("Dead\nmoment, kNm"), "dead_moment_knm", 8),
            (_("Live\nmoment, kNm"), "live_moment_knm", 8),
            (_("Hogging"), "hogging", 6),
            (_("Dead\nshear, kN"), "dead_shear_kn", 0),
            (_("Live\nshear, kN"), "live_shear_kn", 0),
            (_("Out of\ndate"), "outdated", 6),
        )
        self.tests = self._list(
            _("Field tests"),
            "field_tests",
            lambda bridge: {"mode": "flexure", "year": workspace.options.today, "beta": 1},
            (_("Girder (empty: all)"), "girder", 0),
            (_("Mode"), "mode", 0),
            (_("Year"), "year", 0),
            (_("Tested index"), "beta", 0),
            may_be_assumed=False,
        )
        self._lay_out()

    def _lay_out(self) -> None:
        halves = row(
            panel(column(heading(_("Deck and loads")), self.deck, None)),
            panel(column(heading(_("Girder")), self.section, None)),
        )
        halves.setSpacing(20)
        bent_bars = row(panel(column(heading(_("Bent-up bars")), self.bent_bars)), QWidget())
        bent_bars.setStretch(0, 1)
        bent_bars.setStretch(1, 1)
        note = _(
            "With none listed, every girder is checked at both quarter points and midspan, and in "
            "shear if it has stirrups. Effects left empty are computed; live ones include impact."
        )
        self._tests = panel(column(heading(_("Field tests, for the safety curve")), self.tests))
        self._details = panel(
            column(
                halves,
                *(heading(_("Tendons")), self.tendons, heading(_("Bars")), self.bars),
                bent_bars,
                *(heading(_("Sections to check")), Label(note), self.checks, self._tests),
            )
        )
        self._hint = Label(_("This bridge has no span yet. Choose a template, then add one."))
        buttons = (self.span, self.confirm_button, self.remove_button, None, self.start)
        header = QWidget()
        header.setLayout(
            column(row(*buttons, self.add_button), row(self.drawing, self.plan, self.profiles))
        )
        header.setMinimumHeight(245)
        self.pin(header)
        self.lay_out(column(self.error, self._hint, self._details, None))

    def _base(self) -> Path:
        return ("spans", self.span.currentData() or 0)

    def _list(
        self,
        name: str,
        key: str,
        new_item: Callable[[Bridge], dict[str, Any]],
        *fields: tuple[str, str, int],
        may_be_assumed: bool = True,
    ) -> ListSheet:
        def items() -> Path:
            return (*self._base(), key)

        columns = [
            replace(item_column(title, items, field, width), takes_repeats=field in EFFECTS)
            for title, field, width in fields
        ]
        if may_be_assumed:
            columns.append(
                SheetColumn(
                    _("Assumed"),
                    lambda bridge, n: has_assumed(bridge, (*items(), n)),
                    lambda bridge, n, on: {
                        ("assumed",): marked_whole(bridge, (*items(), n), bool(on))
                    },
                    yes_no(is_tick=True),
                    width=9,
                    hint=_("Tick it if the value is a guess. Reports list every such value."),
                )
            )
        return ListSheet(self.workspace, name, columns, items, new_item)

    def _new_tendon(self, bridge: Bridge) -> dict[str, Any]:
        span = bridge.spans[self.span.currentData()]
        name = unused_name(f"C{len(span.tendons) + 1}", [tendon.name for tendon in span.tendons])
        if span.tendons:
            return span.tendons[-1].plain() | {"name": name}
        depth = span.outline_mm[-1][0] / 2 if span.outline_mm else 100
        return {"name": name, "anchorage": "top", "profile": [[0, depth]]}

    def _change(self, change: Callable[[Bridge], Bridge], field: str = "spans") -> None:
        if self.workspace.bridge is not None:
            try:
                self.workspace.save(change(self.workspace.bridge), field)
            except InputError as error:
                self.error.show_error(_("Spans"), error)

    def _add(self) -> None:
        kind, number = self.start.currentData(), self.span.currentData()

        def added(bridge: Bridge) -> Bridge:
            if kind == _COPY:
                return span_added(bridge, bridge.spans[number])
            return span_added(bridge, span_template(kind) if kind else Span(kind="pc-girder"))

        self._change(added)
        if self.error.isHidden():
            self.span.setCurrentIndex(self.span.count() - 1)
            self._span_chosen()

    def _remove(self) -> None:
        index = self.span.currentData() or 0
        self._change(lambda bridge: span_removed(bridge, index), f"spans.{index + 1}")

    def _confirm(self) -> None:
        path = ("spans", self.span.currentData())
        self._change(lambda bridge: edited(bridge, {("assumed",): confirmed(bridge, path)}))

    def _span_chosen(self) -> None:
        for form in (self.deck, self.section, self.bent_bars):
            form.reset()
        self._bridge_changed()

    def show_bridge(self, bridge: Bridge) -> None:
        self.error.dismiss()
        self.span.offer(
            [(_("Span {number}").format(number=n + 1), n) for n in range(len(bridge.spans))]
        )
        for widget in (self.span, self.remove_button, self.confirm_button, self._details):
            widget.setVisible(bool(bridge.spans))
        self._hint.setVisible(not bridge.spans)
        for form in (self.deck, self.section, self.bent_bars):
            form.refresh()
        for sheet in (self.tendons, self.bars, self.checks, self.tests):
            sheet.refresh()
        starts: list[tuple[str, object]] = [
            (_("Template: {kind}").format(kind=labels.choice(kind)), kind) for kind in _TEMPLATES
        ]
        self.start.offer(
            [*starts, *[(_("Copy of this span"), _COPY)] * bool(bridge.spans), (_("Empty"), "")]
        )
        chosen = bridge.spans[self.span.currentData()] if bridge.spans else None
        self._tests.setVisible(bool(chosen and (chosen.kind == "rc-girder" or chosen.field_tests)))
        self._draw(bridge)

    def _draw(self, bridge: Bridge) -> None:
        if self.isVisible():
            span = bridge.spans[self.span.currentData()] if bridge.spans else Span(kind="other")
            self.drawing.show_drawing(section_drawing(span, START_QUARTER))
            self.plan.show_sketch(plan_sketch(span))
            self.profiles.show_sketch(profile_sketch(span))
