"""Editing with the estimate: new spans start from it, and it follows what the user confirms."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from bridgeapp.analysis.estimation.brief import design_loads
from bridgeapp.analysis.estimation.design import design_bridge, without_estimated_steel
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.assumed import marked
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.bridge_fields import BridgeFields
from bridgeapp.records.design_kind import REINFORCED, DesignKind
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.parsing import parse
from bridgeapp.records.paths import Path, covers, dotted, undotted, value_at
from bridgeapp.services.editing import (
    Changes,
    changed_data,
    edited,
    is_vacant,
    place_for_span,
    span_put,
    with_spans_counted,
)
from bridgeapp.services.given_effects import mark_outdated

_PARTICULARS = (
    *("structure_type", "span_count", "year_built", "length_m", "width_m"),
    *("design_load", "bridge_class"),
)
_OF_THE_DESIGN = ("spans", "assumed", "parameters", *_PARTICULARS)
"""The fields of a bridge whose change calls for a new design."""


class Redesign(NamedTuple):
    """A bridge after an edit, and what the user should be told of its design."""

    bridge: Bridge
    notes: list[Message]


def _estimated_spans(bridge: Bridge) -> list[int]:
    return [n for n, span in enumerate(bridge.spans) if span.designed_as]


def _designed(bridge: Bridge, only: Sequence[int] | None) -> Redesign:
    """Where the class is unknown, the design is for the second, which has less steel."""
    found = design_bridge(bridge, design_loads(bridge)[0], Parameters(bridge.parameters), only)
    return Redesign(found.bridge, found.notes)


def span_designed(bridge: Bridge, kind: DesignKind | None = None) -> Redesign:
    """The bridge with a new span, designed for its own size and year.

    The span goes where `place_for_span` says: into an empty span, if there is one. If all are
    empty, all are designed. Without a `kind`, the bridge's type gives it. An `InputError` says what
    to enter first.
    """
    index = place_for_span(bridge)
    is_first = all(is_vacant(bridge, span) for span in bridge.spans)
    if kind is None and is_first:
        return _designed(bridge, None)
    own: dict[str, Any] = {"kind": kind if kind in REINFORCED else "pc-girder", "designed_as": kind}
    if kind is None:
        own = {"kind": bridge.spans[min(index, len(bridge.spans) - 1)].kind}
    if is_first:
        like = [n for n, span in enumerate(bridge.spans) if span.kind == bridge.spans[0].kind]
        for n in like or [0]:
            bridge = span_put(bridge, n, own, ())
        return _designed(bridge, None)
    if index == len(bridge.spans) and (length := bridge.spans[-1].length_m):
        # It stands until the bridge's length leaves room for another.
        bridge = span_put(bridge, index, own | {"length_m": length}, [("length_m",)])
    else:
        bridge = span_put(bridge, index, own, ())
    bridge = with_spans_counted(bridge)
    return _designed(bridge, sorted({index, *_estimated_spans(bridge)}))


def span_redesigned(bridge: Bridge, index: int) -> Redesign:
    """The bridge with the empty and assumed values of one span designed."""
    return _designed(bridge, [index])


def with_confirmed(bridge: Bridge, paths: Iterable[Path]) -> Bridge:
    """The bridge with these fields, and all within them, no longer assumed."""
    for path in paths:
        kept = (text for text in marked(bridge, path, False) if not covers(path, undotted(text)))
        bridge = bridge.model_copy(update={"assumed": tuple(kept)})
    return bridge


def edited_and_redesigned(bridge: Bridge, changes: Changes) -> Redesign:
    """The bridge after an edit, with its estimated spans designed again to suit.

    A value that is entered counts as confirmed, unless the changes set the marks themselves. Where
    the known sizes allow no design, the edit stands, the estimated steel is taken out so that there
    is no β, and a note says why.
    """
    if not _estimated_spans(bridge) or not any(path[0] in _OF_THE_DESIGN for path in changes):
        return Redesign(edited(bridge, changes), [])
    # Until they are designed again, the estimated values may contradict the new ones.
    after = Bridge.model_construct(**dict(parse(BridgeFields, changed_data(bridge, changes))))
    if ("assumed",) not in changes:
        entered = (path for path, value in changes.items() if value is not None)
        after = with_confirmed(after, (p for p in entered if p[0] in ("spans", "span_count")))
    estimated = _estimated_spans(after)
    for at in (("spans", n) for n in estimated):
        if (*at, "kind") in changes and (*at, "designed_as") not in changes:
            after = after.model_copy(
                update={"assumed": tuple(marked(after, (*at, "designed_as"), True))}
            )
    is_recounted = any(path[0] in ("span_count", "length_m", "structure_type") for path in changes)
    is_whole = is_recounted and len(estimated) == len(after.spans)
    try:
        found = _designed(after, None if is_whole else estimated) if estimated else None
    except InputError as error:
        if not error.messages[0].code.startswith("estimate-"):
            raise
        note = message("estimate-not-kept", error.messages[0].field, reason=error.messages[0])
        found = Redesign(_without_misfits(after, estimated), [note])
    found = found or Redesign(parse_bridge(after.plain()), [])
    return Redesign(mark_outdated(bridge, found.bridge, changes), found.notes)


def with_estimates_renewed(before: Bridge, after: Bridge) -> Redesign:
    """`after` with its estimated spans designed again, if only the particulars are new."""
    changes: Changes = {
        (name,): value
        for name in _PARTICULARS
        if (value := getattr(after, name)) != getattr(before, name)
    }
    if not changes or after.spans != before.spans:
        return Redesign(after, [])
    return edited_and_redesigned(after, changes)


def _without_misfits(bridge: Bridge, estimated: list[int]) -> Bridge:
    """The bridge without the estimated steel of those spans that cannot be designed."""
    bare = without_estimated_steel(bridge, estimated)
    for index in estimated:
        try:
            bare = _designed(bare, [index]).bridge
        except InputError:
            continue
    return parse_bridge(bare.plain())


def tendons_counted(bridge: Bridge, index: int, count: int) -> Redesign:
    """An estimated span with the number of tendons in a girder as found, or of strands in a row.

    Their profiles are designed again, and stay assumed.
    """
    span, at = bridge.spans[index], ("spans", index)
    if not span.tendons or not span.designed_as:
        raise InputError(message("estimate-no-tendons", dotted((*at, "tendons"))))
    if not 1 <= count <= 100:
        code, limit = ("too-small", 1) if count < 1 else ("too-large", 100)
        raise InputError(message(code, dotted((*at, "tendons")), value=count, limit=limit))
    rows, changes = [tendon.plain() for tendon in span.tendons], dict[Path, Any]()
    if span.tendons[0].is_pretensioned:
        changes[*at, "prestressing", "wires"] = count
        bridge = with_confirmed(bridge, changes)
    else:
        taken = {tendon.name for tendon in span.tendons}
        names = (name for n in range(1, 201) if (name := f"C{n}") not in taken)
        rows = rows[:count] + [rows[-1] | {"name": next(names)} for _ in range(count - len(rows))]
    old = range(min(len(rows), len(value_at(bridge, (*at, "tendons")))))
    bridge = with_confirmed(bridge, ((*at, "tendons", k, "area_mm2") for k in old))
    added = [
        dotted((*at, "tendons", k, name))
        for k in range(len(old), len(rows))
        for name in ("anchorage", "profile")
    ]
    changes |= {(*at, "tendons"): rows, ("assumed",): [*bridge.assumed, *added]}
    return edited_and_redesigned(bridge, changes)
