"""An edit as the window makes it: what is typed is confirmed, and the estimates follow it."""

from typing import Any

from bridgeapp.analysis.estimation.geometry import girder_stiffness, slab_stiffness
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults import estimation as usual
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.paths import Path, undotted, value_at
from bridgeapp.services.editing import Changes, edited
from bridgeapp.services.span_design import Redesign, edited_and_redesigned, with_confirmed

_OF_THE_GRILLAGE = {"outline_mm", "length_m", "girders", "girder_spacing_m", "cross_beams"}


def entered(bridge: Bridge, changes: Changes) -> Redesign:
    """The bridge after these changes, with its estimated spans designed again.

    A span's value that is entered is confirmed, unless the changes set the marks themselves.
    """
    found = edited_and_redesigned(bridge, changes)
    after, of_spans = found.bridge, [p for p in changes if p[0] == "spans" and len(p) > 2]
    of_spans = [p for p in of_spans if not after.spans[int(p[1])].designed_as]
    if ("assumed",) not in changes:
        after = with_confirmed(after, (path for path in of_spans if changes[path] is not None))
    for index in {int(path[1]) for path in of_spans if path[2] in _OF_THE_GRILLAGE}:
        is_reshaped = ("spans", index, "outline_mm") in changes and (
            after.spans[index].outline_mm != bridge.spans[index].outline_mm
        )
        after = _with_usual_grillage(after, index, is_reshaped, changes)
    return Redesign(after, found.notes)


def _with_usual_grillage(bridge: Bridge, index: int, is_reshaped: bool, typed: Changes) -> Bridge:
    """A span from drawings, with what drawings do not give filled in and marked as assumed.

    That is the stiffness of its grillage, and a slab's strips. A new outline renews assumed ones.
    """
    span, at = bridge.spans[index], ("spans", index)
    if not span.outline_mm or span.kind == "pc-box" or span.continuous or not span.is_concrete:
        return bridge
    outline, found = Outline(span.outline_mm), dict[str, Any]()
    if not span.is_drawn_as_slab:
        found = girder_stiffness(outline, Parameters(bridge.parameters))
    elif span.length_m:
        strip_m = span.girder_spacing_m or outline.top_width_mm / 1e3
        across = span.cross_beams.count or usual.SLAB_CROSS_BEAMS
        found = {"cross_beams.count": across, "girder_spacing_m": strip_m}
        found |= slab_stiffness(outline, strip_m, span.length_m, across)
        if bridge.width_m and (not span.girders or (*at, "girder_spacing_m") in typed):
            found["girders"] = max(round(bridge.width_m / strip_m), 1)
    changes: dict[Path, Any] = {}
    for name, value in found.items():
        path = (*at, *undotted(name))
        is_renewed = is_assumed(bridge, path) and (is_reshaped or span.is_drawn_as_slab)
        if path not in typed and (value_at(bridge, path) is None or is_renewed):
            changes[path] = value
            bridge = bridge.model_copy(update={"assumed": tuple(marked(bridge, path, True))})
    return edited(bridge, changes) if changes else bridge
