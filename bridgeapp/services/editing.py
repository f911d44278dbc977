"""Changing fields of a bridge. The result is a new, valid bridge, or an error."""

from collections.abc import Mapping, Sequence
from typing import Any

from bridgeapp.messages import InputError, message
from bridgeapp.records.assumed import assumed_within, renumbered, with_span_marks
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.paths import Path, names, record_lists, value_at
from bridgeapp.records.span import Span
from bridgeapp.services.given_effects import mark_outdated

Changes = Mapping[Path, Any]
"""New values, as plain data. None clears a field or removes a list's item, and an index
one past the end of a list adds an item."""

_OF_DUCTS = ("drillings", "duct_surveys")
"""The lists in which a finding names a tendon, and without a span is of the only one."""
_BY_SPAN = [name for name in record_lists(Inspection) if name not in _OF_DUCTS]
"""The lists in which a finding without a span is of the whole bridge."""


def edited(bridge: Bridge, changes: Changes) -> Bridge:
    """The bridge after these changes, or an `InputError`.

    Findings follow a tendon that is renamed, and given load effects may become outdated.
    """
    return mark_outdated(bridge, parse_bridge(changed_data(bridge, changes)), changes)


def changed_data(bridge: Bridge, changes: Changes) -> dict[str, Any]:
    """The bridge with these changes as plain data, which is not yet checked."""
    data = bridge.plain()
    for path, value in changes.items():
        if names(path) == ("spans", "tendons", "name") and value is not None:
            _findings_follow_tendon(data, path, value)
        if names(path) == ("scenarios", "name") and _is_adopted(bridge, int(path[1])):
            _put(data, ("planning", "scenario"), value)
        _put(data, path, value)
        if value is None and isinstance(path[-1], int):
            data["assumed"] = renumbered(data.get("assumed", []), path)
    data["parameters"] = {group: keys for group, keys in data.get("parameters", {}).items() if keys}
    return data


def _is_adopted(bridge: Bridge, index: int) -> bool:
    return bridge.scenarios[index].name == bridge.planning.scenario


def _put(container: Any, path: Path, value: Any) -> None:
    step, rest = path[0], path[1:]
    if rest:
        if isinstance(container, dict):
            container.setdefault(step, [] if isinstance(rest[0], int) else {})
        _put(container[step], rest, value)
    elif isinstance(step, int):
        container[step : step + 1] = [] if value is None else [value]
    elif value is None:
        container.pop(step, None)
    else:
        container[step] = value


def _duct_findings(data: dict[str, Any]) -> list[dict[str, Any]]:
    inspections = data.get("inspections", [])
    return [found for i in inspections for name in _OF_DUCTS for found in i.get(name, [])]


def _findings_follow_tendon(data: dict[str, Any], path: Path, name: str) -> None:
    """Rename the tendon whose name is at this path, in its span, its findings and their photos."""
    before, span = parse_bridge(data), int(path[1]) + 1
    old = value_at(before, path)
    _put(data, path, name)
    for finding in _duct_findings(data):
        if (finding.get("span", 1), finding["tendon"]) == (span, old):
            finding["tendon"] = name
    _photos_follow(before, data)


def _photos_follow(before: Bridge, data: dict[str, Any]) -> Bridge:
    """A finding's name holds its span's number and its tendon's name."""
    both = zip(before.inspections, parse_bridge(data).inspections, strict=True)
    for (old, new), plain in zip(both, data.get("inspections", ()), strict=True):
        renamed = dict(zip(old.finding_names(), new.finding_names(), strict=True))
        for photo in plain.get("photos", ()):
            if photo.get("finding") in renamed:
                photo["finding"] = renamed[photo["finding"]]
    return parse_bridge(data)


def is_vacant(bridge: Bridge, span: Span) -> bool:
    """Whether a span waits to be described. A steel span or a culvert added by hand does not."""
    is_own = span.kind in ("steel", "culvert") and span.kind != bridge.superstructure.kind
    return span.is_empty and not is_own


def place_for_span(bridge: Bridge) -> int:
    """The index that a new span gets: that of the first vacant span, else one past the last."""
    vacant = (n for n, span in enumerate(bridge.spans) if is_vacant(bridge, span))
    return next(vacant, len(bridge.spans))


def span_put(bridge: Bridge, index: int, span: dict[str, Any], assumed: Sequence[Path]) -> Bridge:
    """The bridge with a span at this index, in which just these fields are assumed."""
    data = bridge.plain()
    spans = data.setdefault("spans", [])
    for finding in _duct_findings(data) if spans and index == len(spans) else ():
        finding.setdefault("span", 1)
    spans[index : index + 1] = [span]
    data["assumed"] = with_span_marks(bridge, {index: assumed}).assumed
    return _photos_follow(bridge, data)


def _structure_of(span: Span) -> dict[str, Any]:
    return {k: v for k, v in span.plain().items() if k not in ("field_tests", "strengthening")}


def span_copied(bridge: Bridge, index: int) -> Bridge:
    """A copy of a span, in `place_for_span`. What is confirmed in the one is so in the other."""
    span = bridge.spans[index]
    place = len(bridge.spans) if span.is_empty else place_for_span(bridge)
    return span_put(bridge, place, _structure_of(span), assumed_within(bridge, index))


def span_removed(bridge: Bridge, index: int) -> Bridge:
    """The bridge without one of its spans.

    Later spans move up, and their findings and repairs move with them.
    """
    data, number = bridge.plain(), index + 1
    planned = [a for scenario in data.get("scenarios", []) for a in scenario.get("actions", [])]
    actions = [action for action in (*data.get("repairs", []), *planned) if "spans" in action]
    lists = (i.get(name, []) for i in data.get("inspections", []) for name in _BY_SPAN)
    findings = _duct_findings(data) + [item for items in lists for item in items if "span" in item]
    if number in [f.get("span", 1) for f in findings] + [n for a in actions for n in a["spans"]]:
        raise InputError(message("span-in-use", span=number))
    del data["spans"][index]
    for finding in findings:
        finding["span"] -= finding["span"] > number
    for action in actions:
        action["spans"] = [n - (n > number) for n in action["spans"]]
    data["assumed"] = renumbered(list(bridge.assumed), ("spans", index))
    return _photos_follow(bridge, data)


def unused_name(name: str, taken: list[str]) -> str:
    """`name`, or that with the first number that makes it new."""
    candidates = (name, *(f"{name[:190]} {n}" for n in range(2, len(taken) + 3)))
    return next(candidate for candidate in candidates if candidate not in taken)


def with_spans_counted(bridge: Bridge) -> Bridge:
    """The bridge with its number of spans raised to that of the spans described, if it is less."""
    is_short = bridge.span_count and bridge.span_count < len(bridge.spans)
    return edited(bridge, {("span_count",): len(bridge.spans)}) if is_short else bridge
