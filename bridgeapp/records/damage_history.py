"""The same damage from one inspection to the next: what is new, worse or repaired.

Damage stays open until an inspection records it as repaired, or as extent a. Leaving it out, or
leaving its copy unconfirmed, never closes it.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from bridgeapp.messages.language import N_
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.damage import Damage
from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import Inspection
from bridgeapp.records.photo import Photo

Trend = Literal[
    "worse", "new", "unconfirmed", "left-out", "seen-again", "same", "less", "repaired", "not-found"
]
TRENDS: dict[Trend, str] = {
    "worse": N_("worse than last time"),
    "new": N_("newly found"),
    "unconfirmed": N_("not yet confirmed"),
    "left-out": N_("not recorded this time"),
    "seen-again": N_("seen again, not comparable"),
    "same": N_("as last time"),
    "less": N_("less than last time"),
    "repaired": N_("repaired"),
    "not-found": N_("none found"),
}
"""In the order in which they call for attention."""


@dataclass(frozen=True)
class Sighting:
    """A damage, with the inspection that recorded it."""

    inspection: Inspection
    damage: Damage

    @property
    def photos(self) -> list[Photo]:
        return [photo for photo in self.inspection.photos if photo.image in self.damage.photos]


@dataclass(frozen=True)
class Comparison:
    """One damage when it was last seen, beside its entry in this inspection."""

    before: Sighting | None
    now: Sighting | None
    index: int | None
    """Of its entry in this inspection's `damage`."""

    @property
    def damage(self) -> Damage:
        """Its newest entry."""
        newest = self.now or self.before
        assert newest is not None
        return newest.damage

    @property
    def trend(self) -> Trend:
        if self.now is None:
            return "left-out"
        now = self.now.damage
        if now.state != "seen":
            return now.state
        if not now.is_present:
            return "not-found"
        return "new" if self.before is None else _growth(self.before.damage, now)

    @property
    def still_open(self) -> Sighting | None:
        """What is last known of it, unless it is gone."""
        if self.trend in ("unconfirmed", "left-out"):
            return self.before or self.now
        return self.now if self.damage.is_present else None


def _measures(damage: Damage) -> tuple[float | None, ...]:
    return ord(damage.extent) if damage.extent else None, *damage.sizes


def _growth(before: Damage, now: Damage) -> Trend:
    """Worse if the extent or any size has grown, whatever the others did."""
    pairs = zip(_measures(before), _measures(now), strict=True)
    steps = [new - old for old, new in pairs if old is not None and new is not None]
    if not steps:
        return "seen-again"
    return "worse" if max(steps) > 0 else "less" if min(steps) < 0 else "same"


def _track(damage: Damage) -> Hashable:
    return damage.track or None


def _place(damage: Damage) -> Hashable:
    return damage.span or 1, damage.member, folded(damage.member_number).casefold(), damage.kind


def _pairs(earlier: Sequence[Damage], entries: Sequence[Damage]) -> dict[int, int]:
    """For an entry's index, that of the earlier damage which it continues.

    The track tells. Failing that the place and kind do, if both times have as many of them.
    """
    found: dict[int, int] = {}
    keys: tuple[Callable[[Damage], Hashable], ...] = (_track, _place)
    for key in keys:
        groups = defaultdict[Hashable, tuple[list[int], list[int]]](lambda: ([], []))
        for side, listed, taken in ((0, entries, set(found)), (1, earlier, set(found.values()))):
            for n, damage in enumerate(listed):
                if n not in taken and key(damage) is not None:
                    groups[key(damage)][side].append(n)
        for new, old in groups.values():
            if key is _track or len(new) == len(old):
                found.update(zip(new, old, strict=False))
    return found


def _compared(earlier: Sequence[Sighting], inspection: Inspection) -> list[Comparison]:
    pairs = _pairs([seen.damage for seen in earlier], inspection.damage)
    continued = set(pairs.values())
    entered = [
        Comparison(earlier[pairs[n]] if n in pairs else None, Sighting(inspection, damage), n)
        for n, damage in enumerate(inspection.damage)
    ]
    return entered + [
        Comparison(s, None, None) for n, s in enumerate(earlier) if n not in continued
    ]


def _history(bridge: Bridge) -> Iterator[tuple[Inspection, list[Comparison]]]:
    earlier: list[Sighting] = []
    for inspection in bridge.inspections_by_date:
        compared = _compared(earlier, inspection)
        yield inspection, compared
        earlier = [seen for comparison in compared if (seen := comparison.still_open)]


def comparisons(bridge: Bridge, inspection: Inspection) -> list[Comparison]:
    """Each entry of one of the bridge's inspections in turn, then the open damage that it omits."""
    return next((compared for one, compared in _history(bridge) if one == inspection), [])


def open_damage(bridge: Bridge) -> list[Sighting]:
    """The damage that no inspection has closed, each as it was last seen."""
    last = [compared for _, compared in _history(bridge)][-1:]
    return [seen for compared in last for one in compared if (seen := one.still_open)]
