"""The tables of a span: its tendons, its bars, the sections to check and its field tests."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from PySide6.QtCore import QEvent, QObject

from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.gui.widgets.entry import entry_for, yes_no
from bridgeapp.gui.widgets.form import is_confirming_key
from bridgeapp.gui.widgets.sheet import ListSheet
from bridgeapp.gui.widgets.sheet_model import SheetColumn, item_column
from bridgeapp.gui.workspace import Workspace
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import has_assumed, is_assumed, marked, marked_whole
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.paths import Path, value_at
from bridgeapp.records.span import Bars, Span, Stirrups
from bridgeapp.services.editing import Changes, unused_name
from bridgeapp.services.given_effects import EFFECTS
from bridgeapp.services.tendon_profiles import course_of, profile_with

Base = Callable[[], Path]
"""Gives the path of the span that is shown."""


class SpanSheet(ListSheet):
    """One of a span's lists. Typing a value confirms it, and so does Ctrl+Enter."""

    def __init__(
        self,
        workspace: Workspace,
        name: str,
        columns: Sequence[SheetColumn],
        items: Base,
        new_item: Callable[[Bridge], dict[str, Any]],
        has_marks: bool = True,
    ) -> None:
        columns = [replace(c, is_assumed=partial(_is_assumed, c)) for c in columns]
        columns += [_assumed_column(items)] * has_marks
        super().__init__(workspace, name, columns, items, new_item, most_rows=20)
        self.view.verticalHeader().setVisible(columns[0].title != _("Name"))
        self.view.installEventFilter(self)

    def eventFilter(self, view: QObject, event: QEvent) -> bool:
        if not is_confirming_key(event) or (bridge := self._workspace.bridge) is None:
            return False
        cells = [
            (self.model.columns[i.column()].path, i.row()) for i in self.view.selectedIndexes()
        ]
        paths = [path(row) for path, row in cells if path]
        are_confirmed = not any(is_assumed(bridge, path) for path in paths)
        for path in paths:
            bridge = bridge.model_copy(update={"assumed": marked(bridge, path, are_confirmed)})
        try:
            self._workspace.edit({("assumed",): bridge.assumed})
        except InputError as error:
            self.error.show_error(self._name, error)
        return True


def _is_assumed(column: SheetColumn, bridge: Bridge, row: int) -> bool:
    is_filled = column.get(bridge, row) is not None
    return bool(is_filled and column.path and is_assumed(bridge, column.path(row)))


def _assumed_column(items: Base) -> SheetColumn:
    return SheetColumn(
        _("Assumed"),
        lambda bridge, n: has_assumed(bridge, (*items(), n)),
        lambda bridge, n, on: {("assumed",): marked_whole(bridge, (*items(), n), bool(on))},
        yes_no(is_tick=True),
        width=5,
        hint=_("Tick it if the value is a guess. Reports list every such value."),
    )


def _within(base: Base, key: str) -> Base:
    return lambda: (*base(), key)


def _columns(items: Base, *fields: tuple[str, str]) -> list[SheetColumn]:
    return [replace(item_column(title, items, name), takes_repeats=True) for title, name in fields]


def _new_tendon(base: Base, bridge: Bridge) -> dict[str, Any]:
    span: Span = value_at(bridge, base())
    name = unused_name(f"C{len(span.tendons) + 1}", [tendon.name for tendon in span.tendons])
    if span.tendons:
        return span.tendons[-1].plain() | {"name": name}
    depth = span.outline_mm[-1][0] / 2 if span.outline_mm else 100
    return {"name": name, "anchorage": "top", "profile": [[0, depth]]}


def _course_column(base: Base, title: str, name: str, hint: str) -> SheetColumn:
    def get(bridge: Bridge, row: int) -> Any:
        return getattr(course_of(value_at(bridge, (*base(), "tendons", row))), name)

    def path(row: int) -> Path:
        return (*base(), "tendons", row, "profile")

    def put(bridge: Bridge, row: int, value: object) -> Changes:
        return {path(row): profile_with(value_at(bridge, base()), row, name, value)}

    entry = entry_for(("spans", 0, "bars", 0, "from_m" if name.endswith("_m") else "depth_mm"))
    return SheetColumn(title, get, put, entry, hint=hint, path=path)


def tendon_sheets(workspace: Workspace, base: Base) -> list[SpanSheet]:
    """Their courses by named sizes; their bond and own steel; and their profiles as points."""
    items, depth = _within(base, "tendons"), _("Below the top of the girder.")
    name = replace(item_column(_("Name"), items, "name", 4), path=None)
    course = [
        item_column(_("Anchorage"), items, "anchorage", 9),
        _course_column(base, _("Starts\nat, m"), "start_m", _("From the nearer support.")),
        _course_column(base, _("Depth at\nstart, mm"), "start_depth_mm", depth),
        _course_column(base, _("Level\nfrom, m"), "level_m", _("From the nearer support.")),
        _course_column(base, _("Midspan\ndepth, mm"), "level_depth_mm", depth),
    ]
    bond = item_column(_("Bond"), items, "bond", 11)
    own = _columns(
        items,
        (_("Outer-\nmost"), "outermost"),
        (_("Own area,\nmm²"), "area_mm2"),
        (_("Own\nstrength"), "strength_mpa"),
        (_("Own\nprestress"), "stress_mpa"),
    )
    points = [
        item_column(_("Profile: m from the nearer\nsupport, depth in mm; …"), items, "profile")
    ]
    return [
        SpanSheet(workspace, title, [name, *columns], items, partial(_new_tendon, base), has_marks)
        for title, columns, has_marks in (
            (_("Tendons"), course, True),
            (_("Bond and own steel"), [bond, *own], False),
            (_("Tendon profiles"), points, False),
        )
    ]


def _slab_columns(base: Base) -> list[SheetColumn]:
    """The number of bars in a strip, as their spacing and as bars per metre."""

    def path(row: int) -> Path:
        return (*base(), "bars", row, "count")

    def strip_mm(bridge: Bridge) -> float:
        span: Span = value_at(bridge, base())
        return span.outline_mm[0][1] if span.outline_mm else 0

    def per_metre(bridge: Bridge, row: int) -> float | None:
        count, strip = value_at(bridge, path(row)), strip_mm(bridge)
        return 1e3 * count / strip if count and strip else None

    def put(bridge: Bridge, row: int, per_m: float | None) -> Changes:
        if not strip_mm(bridge):
            raise InputError(message("thickness-first"))
        return {path(row): per_m and round(per_m * strip_mm(bridge) / 1e3, 4)}

    def checked(record: type[Bars | Stirrups], name: str, typed: object) -> Any:
        return None if typed is None else parse_field(record, name, typed)

    spacing = SheetColumn(
        _("Spacing,\nmm"),
        lambda bridge, row: (n := per_metre(bridge, row)) and round(1e3 / n, 1),
        lambda bridge, row, typed: put(
            bridge, row, (mm := checked(Stirrups, "spacing_mm", typed)) and 1e3 / mm
        ),
        entry_for(("spans", 0, "stirrups", "spacing_mm")),
        hint=_("From centre to centre."),
    )
    count = SheetColumn(
        _("Bars per\nmetre"),
        lambda bridge, row: (n := per_metre(bridge, row)) and round(n, 2),
        lambda bridge, row, typed: put(bridge, row, checked(Bars, "count", typed)),
        entry_for(("spans", 0, "bars", 0, "count")),
        hint=_("Bars at 125 mm are 8."),
    )
    return [replace(column, path=path, takes_repeats=True) for column in (spacing, count)]


def bar_sheet(workspace: Workspace, base: Base, is_slab: bool) -> SpanSheet:
    items = _within(base, "bars")
    columns = _slab_columns(base) if is_slab else _columns(items, (_("Count"), "count"))
    columns += _columns(
        items,
        (_("Diameter,\nmm"), "diameter_mm"),
        (_("Depth,\nmm"), "depth_mm"),
        (_("Yield,\nN/mm²"), "yield_mpa"),
        (_("Starts\nat, m"), "from_m"),
    )
    return SpanSheet(workspace, _("Bars"), columns, items, lambda bridge: {"diameter_mm": 13})


def check_sheet(workspace: Workspace, base: Base) -> SpanSheet:
    items = _within(base, "checks")
    fields = (
        (_("Girder"), "girder"),
        (_("Position,\n0 to 1"), "position"),
        (_("Findings\nof side"), "side"),
        (_("Only in"), "mode"),
        (_("Dead\nmoment, kNm"), "dead_moment_knm"),
        (_("Live\nmoment, kNm"), "live_moment_knm"),
        (_("Hogging"), "hogging"),
        (_("Dead\nshear, kN"), "dead_shear_kn"),
        (_("Live\nshear, kN"), "live_shear_kn"),
        (_("Out of\ndate"), "outdated"),
    )
    columns = [replace(item_column(t, items, n), takes_repeats=n in EFFECTS) for t, n in fields]
    first = {"girder": "G1", "position": MIDSPAN}
    return SpanSheet(workspace, _("Sections to check"), columns, items, lambda bridge: first)


def field_test_sheet(workspace: Workspace, base: Base) -> SpanSheet:
    items = _within(base, "field_tests")
    columns = _columns(
        items,
        (_("Girder (empty: all)"), "girder"),
        (_("Mode"), "mode"),
        (_("Year"), "year"),
        (_("Tested index"), "beta"),
    )

    def new_test(bridge: Bridge) -> dict[str, Any]:
        return {"mode": "flexure", "year": workspace.options.today, "beta": 1}

    return SpanSheet(workspace, _("Field tests"), columns, items, new_test, has_marks=False)
