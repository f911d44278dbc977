"""Entering a girder or a slab by its named sizes, each of which is confirmed on its own.

While the outline is assumed, the sizes that are known stand in `measured`. Once all are, the
outline itself is confirmed. A size is named by its field: `measured_depth_mm`, or one of `Sizes`.
"""

from typing import Any

from bridgeapp.messages import InputError, message
from bridgeapp.records.assumed import is_assumed, marked
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parsing import parse_field
from bridgeapp.records.paths import Path, dotted
from bridgeapp.records.sizes import OF_EACH_WEB, Points, Sizes, outline_of, sizes_of
from bridgeapp.records.span import Span, Tendon
from bridgeapp.services.editing import Changes

DEPTH = "measured_depth_mm"
_USUAL_STRIP_M = 1.0
Values = dict[str, float]


def has_named_sizes(span: Span) -> bool:
    """Whether named sizes can describe the outline, and not only its points."""
    return not span.outline_mm or sizes_of(span.outline_mm) is not None


def _known(span: Span) -> Values:
    return {
        name: size
        for name, size in (*span.measured, (DEPTH, span.measured_depth_mm))
        if size is not None
    }


def _values(span: Span) -> Values:
    if not span.outline_mm:
        return _known(span)
    sizes = sizes_of(span.outline_mm) or Sizes()
    return {name: size for name, size in sizes if size} | {DEPTH: span.outline_mm[-1][0]}


def _webs(span: Span, name: str) -> int:
    """A box is entered by one web, and stored by all together."""
    return span.voids + 1 if span.kind == "pc-box" and name in OF_EACH_WEB else 1


def size_of(span: Span, name: str) -> float | None:
    size = _values(span).get(name)
    return round(size / _webs(span, name), 1) if size else None


def _confirmed(bridge: Bridge, index: int) -> Values:
    span = bridge.spans[index]
    is_open = is_assumed(bridge, ("spans", index, "outline_mm"))
    return _known(span) if is_open else _values(span)


def is_size_assumed(bridge: Bridge, index: int, name: str) -> bool:
    return name in _values(bridge.spans[index]) and name not in _confirmed(bridge, index)


def _following(span: Span) -> set[str]:
    """The sizes of a slab that are the width of its strips, and are not entered."""
    if not span.is_drawn_as_slab:
        return set()
    return {"flange_width_mm", "bulb_width_mm", *["web_mm"] * (not span.voids)}


def _strip_mm(span: Span, deck_width_m: float | None) -> float:
    """Unless it is known, about a metre, and such that the strips fill the deck."""
    if span.outline_mm:
        return span.outline_mm[0][1]
    width = deck_width_m or _USUAL_STRIP_M
    count = span.girders if deck_width_m and span.girders else max(round(width / _USUAL_STRIP_M), 1)
    return round(1e3 * (span.girder_spacing_m or width / count), 1)


def _outline(bridge: Bridge, span: Span, values: Values) -> Points:
    """Empty while too few of the sizes have been entered."""
    values = dict.fromkeys(_following(span), _strip_mm(span, bridge.width_m)) | values
    needed = [DEPTH, "web_mm"]
    needed += ["flange_width_mm", "flange_mm"] * bool(span.voids or not span.is_drawn_as_slab)
    needed += ["bulb_width_mm", "bulb_mm"] * bool(span.voids)
    if not span.outline_mm and not all(name in values for name in needed):
        return ()
    sizes = Sizes.model_validate({name: v for name, v in values.items() if name != DEPTH and v})
    if not (outline := outline_of(sizes, values.get(DEPTH, 0))):
        raise InputError(message("sizes-do-not-fit"))
    return outline


def _stored(bridge: Bridge, index: int, outline: Points, known: Values) -> dict[Path, Any]:
    """The changes that leave a span with this outline, and just these sizes confirmed."""
    at = ("spans", index)
    span = bridge.spans[index].model_copy(update={"outline_mm": outline})
    is_whole = bool(outline) and _values(span).keys() <= known.keys() | _following(span)
    # The strips of an estimated slab must stay free to follow the deck's width.
    is_whole = is_whole and not (span.designed_as and span.is_drawn_as_slab)
    kept = {} if is_whole else {n: v for n, v in known.items() if n not in _following(span)}
    is_open = bool(outline) and not is_whole
    return {
        (*at, "outline_mm"): outline or None,
        (*at, DEPTH): kept.pop(DEPTH, None),
        (*at, "measured"): kept or None,
        ("assumed",): marked(bridge, (*at, "outline_mm"), is_open),
    }


def size_entered(bridge: Bridge, index: int, name: str, typed: object) -> Changes:
    """The changes that give one size this value, confirmed. The steel moves with the depth."""
    span = bridge.spans[index]
    size = None if typed is None else parse_field(Span if name == DEPTH else Sizes, name, typed)
    values, known = _values(span), _confirmed(bridge, index)
    if size is None and name in (DEPTH, "web_mm", "flange_width_mm") and span.outline_mm:
        if span.designed_as:
            return size_marked(bridge, index, name, True)
        raise InputError(message("size-needed"))
    if not has_named_sizes(span):
        raise InputError(message("outline-has-no-names"))
    size = (size or 0) * _webs(span, name)
    gone = ["bulb_mm", "bulb_haunch_mm"] * (name == "bulb_width_mm" and not size)
    for sizes in (values, known):
        sizes |= dict.fromkeys(gone, 0) | {name: size}
        if not size and (name == DEPTH or name.endswith(("width_mm", "web_mm"))):
            del sizes[name]
    outline = _outline(bridge, span, values)
    after = _values(span.model_copy(update={"outline_mm": outline}))
    if outline and size and name not in (*after, "haunch_width_mm", "bulb_width_mm"):
        raise InputError(message("width-first"))
    changes = _stored(bridge, index, outline, known)
    if outline and span.outline_mm and outline[-1][0] != span.outline_mm[-1][0]:
        changes |= _steel_moved(bridge, index, outline[-1][0])
    return changes


def size_marked(bridge: Bridge, index: int, name: str, assumed: bool) -> Changes:
    """The changes that mark one size as assumed, or confirm it as it stands."""
    span, known = bridge.spans[index], _confirmed(bridge, index)
    known = {n: size for n, size in known.items() if n != name}
    known |= {} if assumed and span.outline_mm else {name: _values(span)[name]}
    return _stored(bridge, index, span.outline_mm, known)


def cells_entered(bridge: Bridge, index: int, typed: object) -> Changes:
    """The changes that give a box so many cells, with each web as thick as it was."""
    span, cells = bridge.spans[index], None if typed is None else parse_field(Span, "cells", typed)
    ratio = ((cells or 1) + 1) / (span.voids + 1) if span.kind == "pc-box" else 1
    values, known = (
        {name: size * ratio if name in OF_EACH_WEB else size for name, size in sizes.items()}
        for sizes in (_values(span), _confirmed(bridge, index))
    )
    changes: dict[Path, Any] = {("spans", index, "cells"): cells}
    if has_named_sizes(span):
        changes |= _stored(bridge, index, _outline(bridge, span, values), known)
    return changes


def strip_width_entered(bridge: Bridge, index: int, typed: object) -> Changes:
    """The changes that give a slab strips so wide. Its webs and bars per metre stay as they are."""
    span, at = bridge.spans[index], ("spans", index)
    changes: dict[Path, Any] = {(*at, "girder_spacing_m"): typed}
    if typed is None or span.designed_as or not span.outline_mm:
        return changes
    old, new = span.outline_mm[0][1], round(1e3 * parse_field(Span, "girder_spacing_m", typed), 1)
    changes[*at, "outline_mm"] = [(y, new if b == old else min(b, new)) for y, b in span.outline_mm]
    for k, row in enumerate(span.bars if span.kind == "rc-slab" else ()):
        changes[*at, "bars", k, "count"] = row.count and round(row.count * new / old, 4)
    return changes | {("assumed",): marked(bridge, (*at, "girder_spacing_m"), False)}


def has_confirmed_steel_moved(before: Bridge, after: Bridge, index: int) -> bool:
    """Whether any steel of a span whose depth was confirmed lies at another depth now."""
    old, new, at = before.spans[index], after.spans[index], ("spans", index)
    return any(
        getattr(was, field) != getattr(now, field) and not is_assumed(before, (*at, name, k, field))
        for name, field in (("bars", "depth_mm"), ("tendons", "profile"))
        for k, (was, now) in enumerate(zip(getattr(old, name), getattr(new, name), strict=False))
    )


def _steel_moved(bridge: Bridge, index: int, depth_mm: float) -> dict[Path, Any]:
    """Steel in the lower half keeps its height above the soffit.

    Where the depth was only a guess, steel that is confirmed stays where it was found.
    """
    span, at = bridge.spans[index], ("spans", index)
    old, was_guess = span.outline_mm[-1][0], is_size_assumed(bridge, index, DEPTH)
    moved: dict[Path, Any] = {}
    for k, row in enumerate(span.bars):
        if row.depth_mm and row.depth_mm > old / 2:
            moved[*at, "bars", k, "depth_mm"] = round(row.depth_mm + depth_mm - old, 1)
    for k, tendon in enumerate(span.tendons):
        moved[*at, "tendons", k, "profile"] = _profile_moved(tendon, old, depth_mm)
    if any(isinstance(depth, float) and depth <= 0 for depth in moved.values()):
        raise InputError(message("sizes-do-not-fit", dotted((*at, "bars"))))
    return {path: new for path, new in moved.items() if is_assumed(bridge, path) or not was_guess}


def _profile_moved(tendon: Tendon, old_mm: float, new_mm: float) -> list[tuple[float, float]]:
    """An end anchorage keeps its share of the depth, and a top anchorage its depth."""
    depths = [depth for _, depth in tendon.profile]
    high, low = min(depths), max(depths)
    new_low = low + (new_mm - old_mm) * (low > old_mm / 2)
    is_fixed = tendon.anchorage == "top" or low <= old_mm / 2
    new_high = min(high if is_fixed else high * new_mm / old_mm, new_low)
    slope = (new_low - new_high) / (low - high) if low > high else 0
    return [(x, round(new_low - slope * (low - y), 1)) for x, y in tendon.profile]
