"""The fields of the page that show something worked out from the span, such as a web's width."""

from dataclasses import dataclass
from typing import Any

from bridgeapp.gui.widgets.entry import FieldEditor, entry_for, one_of
from bridgeapp.gui.widgets.form import Binding
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.span import Prestressing, Span
from bridgeapp.services import girder_sizes
from bridgeapp.services.editing import Changes
from bridgeapp.services.span_design import tendons_counted


@dataclass(frozen=True)
class _OfSpan(Binding):
    @property
    def index(self) -> int:
        return int(self.path()[1])

    def span(self, bridge: Bridge) -> Span:
        return bridge.spans[self.index]


class NamedSize(_OfSpan):
    """One size of the girder's outline."""

    @property
    def name(self) -> str:
        return str(self.path()[-1])

    def get(self, bridge: Bridge) -> object:
        return girder_sizes.size_of(self.span(bridge), self.name)

    def put(self, bridge: Bridge, value: object) -> Changes:
        return girder_sizes.size_entered(bridge, self.index, self.name, value)

    def is_assumed(self, bridge: Bridge) -> bool:
        return girder_sizes.is_size_assumed(bridge, self.index, self.name)

    def mark(self, bridge: Bridge, assumed: bool) -> Changes:
        return girder_sizes.size_marked(bridge, self.index, self.name, assumed)

    def remark(self, before: Bridge, after: Bridge) -> str:
        has_moved = girder_sizes.has_confirmed_steel_moved(before, after, self.index)
        return _("The steel has moved with the soffit. Check its depths.") * has_moved


class Cells(_OfSpan):
    def get(self, bridge: Bridge) -> object:
        return self.span(bridge).voids or None

    def put(self, bridge: Bridge, value: object) -> Changes:
        return girder_sizes.cells_entered(bridge, self.index, value)


class StripWidth(_OfSpan):
    def put(self, bridge: Bridge, value: object) -> Changes:
        return girder_sizes.strip_width_entered(bridge, self.index, value)


class Kind(_OfSpan):
    """A span of a kind that is not designed stops being an estimate. Its values stay assumed."""

    def put(self, bridge: Bridge, value: object) -> Changes:
        changes: dict[Any, Any] = {self.path(): value}
        if value != self.span(bridge).kind:
            changes["spans", self.index, "cells"] = None
        if value not in ("pc-girder", "rc-girder", "rc-slab"):
            changes["spans", self.index, "designed_as"] = None
        return changes


class DesignedAs(_OfSpan):
    """How an estimated PC span is prestressed."""

    def entry(self) -> FieldEditor:
        kinds = ("pretensioned-slab", "pretensioned-girder", "post-tensioned-girder")
        return one_of(*kinds, word=lambda kind: str(message(f"design-{kind}")))

    def put(self, bridge: Bridge, value: object) -> Changes:
        return super().put(bridge, value) if value else self.mark(bridge, True)


class TendonCount(_OfSpan):
    """The number of an estimated span's tendons, whose profiles are then designed."""

    def entry(self) -> FieldEditor:
        return entry_for(("spans", 0, "prestressing", "wires"))

    def hint(self) -> str:
        return _("As counted by radar, or at the anchorages. Their profiles stay assumed.")

    def get(self, bridge: Bridge) -> object:
        return len(self.span(bridge).tendons) or None

    def put(self, bridge: Bridge, value: object) -> Changes:
        if value is None:
            return self.mark(bridge, True)
        count = parse_field(Prestressing, "wires", value)
        counted = tendons_counted(bridge, self.index, count).bridge
        rows = [tendon.plain() for tendon in self.span(counted).tendons]
        return {self.path(): rows, ("assumed",): counted.assumed}

    def is_assumed(self, bridge: Bridge) -> bool:
        rows = range(len(self.span(bridge).tendons))
        return any(is_assumed(bridge, (*self.path(), n, "area_mm2")) for n in rows)

    def mark(self, bridge: Bridge, assumed: bool) -> Changes:
        for n in range(len(self.span(bridge).tendons)):
            marks = marked(bridge, (*self.path(), n, "area_mm2"), assumed)
            bridge = bridge.model_copy(update={"assumed": tuple(marks)})
        return {("assumed",): bridge.assumed}
