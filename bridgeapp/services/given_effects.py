"""Moments and shears that the user gave, and when a change of their span outdates them."""

from collections.abc import Mapping
from typing import Any

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path, undotted, value_at
from bridgeapp.records.span import Check, CrossBeams, Span

EFFECTS = ("dead_moment_knm", "live_moment_knm", "dead_shear_kn", "live_shear_kn")
_CAUSES = (
    *("kind", "continuous", "length_m", "skew_deg", "girders", "girder_spacing_m"),
    *("carriageway_m", "footway_left_m", "footway_right_m", "pavement_mm", "edge_load_kn_m"),
    *("live_load", "torsion_m4", "outline_mm"),
    *(f"cross_beams.{name}" for name in CrossBeams.model_fields),
)
"""The fields of a span that its load effects depend on."""


def loads_differ(old: Span, new: Span) -> bool:
    """A value that was unknown only describes the span for which the effects were given."""
    pairs = ((value_at(old, path), value_at(new, path)) for path in map(undotted, _CAUSES))
    return any(was != now and was not in (None, ()) and now not in (None, ()) for was, now in pairs)


def _marked(check: Check, at: Path, differ: bool, changes: Mapping[Path, Any]) -> Check:
    has_effects = any(getattr(check, name) is not None for name in EFFECTS)
    is_typed = any(changes.get((*at, name)) is not None for name in EFFECTS)
    is_stated = (*at, "outdated") in changes or changes.get(at) is not None
    is_outdated = check.outdated or (differ and not is_stated)
    return check.model_copy(update={"outdated": is_outdated and has_effects and not is_typed})


def mark_outdated(before: Bridge, after: Bridge, changes: Mapping[Path, Any]) -> Bridge:
    """The bridge after these changes, with each check's `outdated` set or cleared."""
    spans = list(after.spans)
    for n in {path[1] for path in changes if path[0] == "spans" and len(path) > 2}:
        if isinstance(n, int) and n < min(len(before.spans), len(spans)):
            differ = loads_differ(before.spans[n], spans[n])
            checks = tuple(
                _marked(check, ("spans", n, "checks", k), differ, changes)
                for k, check in enumerate(spans[n].checks)
            )
            spans[n] = spans[n].model_copy(update={"checks": checks})
    return after.model_copy(update={"spans": tuple(spans)})
