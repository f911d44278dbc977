"""Two copies' lineages of one bridge made one.

A copy has news in a field if its value is not that of its latest write that the other copy
knows. News stands against no news. Any other difference is a conflict.
"""

import json
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from bridgeapp.services.lineage.items import (
    BOOKKEEPING,
    PRESENT,
    ROOT,
    Items,
    ancestry,
    links_in,
    living,
)
from bridgeapp.services.lineage.links import PLACING, SETS, without_loose_links
from bridgeapp.services.lineage.writes import Lineage, Writes
from bridgeapp.services.plain_data import Field

Spot = tuple[str, Field]
"""One field of one item."""
OURS, THEIRS = 0, 1


@dataclass(frozen=True)
class Copy:
    """One side of a merge."""

    lineage: Lineage
    taken: set[str]
    """The change sets that it took in by merges that stored no lineage."""


Ask = Callable[[Spot, list[Spot]], int]
"""The side that stands in a conflict. For an item that one side removed, it is also given the
fields that would be lost."""


class Combination:
    """Two copies' lineages compared field by field, with the conflicts that remain."""

    def __init__(self, ours: Copy, theirs: Copy, change_set: str) -> None:
        self._copies, self._change_set = (ours, theirs), change_set
        self._latest = [copy.lineage.latest() for copy in self._copies]
        self.sides = [living(items) for items in self._latest]
        self.lineage = Lineage(aliases=theirs.lineage.aliases | ours.lineage.aliases)
        self.news: tuple[set[Spot], set[Spot]] = (set(), set())
        self._open: list[Spot] = []
        """Where the copies differ, and neither gives way."""
        for identity in ours.lineage.writes | theirs.lineage.writes:
            one, other = (copy.lineage.writes.get(identity, {}) for copy in self._copies)
            for name in one | other:
                self._compare((identity, name))

    def value(self, side: int, spot: Spot) -> Any:
        return self._latest[side].get(spot[0], {}).get(spot[1])

    def _writes(self, side: int, spot: Spot) -> Writes:
        return self._copies[side].lineage.of(*spot)

    def _last_shared(self, side: int, spot: Spot) -> Any:
        known, taken = (
            {w.change_set for w in self._writes(1 - side, spot)},
            self._copies[1 - side].taken,
        )
        if spot[0] not in self._latest[1 - side]:
            return None
        own = reversed(self._writes(side, spot))
        return next((w.value for w in own if w.change_set in known or w.change_set in taken), None)

    def _compare(self, spot: Spot) -> None:
        values = [self.value(side, spot) for side in (OURS, THEIRS)]
        if values[OURS] == values[THEIRS]:
            self._take(THEIRS, spot)
            return
        shared = [self._last_shared(side, spot) for side in (OURS, THEIRS)]
        with_news = [side for side in (OURS, THEIRS) if values[side] != shared[side]]
        for side in with_news:
            self.news[side].add(spot)
        if len(with_news) == 1:
            self._take(with_news[0], spot)
            return
        # Until it is settled, a side that is the same whichever copy merges the other.
        self._take(max((OURS, THEIRS), key=lambda side: _order(values[side])), spot)
        if with_news and spot[1][-1] in SETS and all(isinstance(v, list | None) for v in values):
            self.lineage.write(*spot, _joined(values, shared), self._change_set)
        else:
            self._open.append(spot)

    def _take(self, side: int, spot: Spot, is_choice: bool = False) -> None:
        """Keep the writes of both, ending on this side's value."""
        both = {w.change_set: w for n in (1 - side, side) for w in self._writes(n, spot)}
        self.lineage.writes.setdefault(spot[0], {})[spot[1]] = writes = tuple(both.values())
        if is_choice or writes[-1].value != self.value(side, spot):
            self.lineage.write(*spot, self.value(side, spot), self._change_set)

    def settled(self, ask: Ask) -> Items:
        """The living items, once each conflict has been asked about."""
        contested = {identity for identity, name in self._open if name == PRESENT}
        items = self.lineage.latest()
        for identity, keeper in self._removals():
            is_held = all(items[h].get(PRESENT) for h in self._holders(identity))
            if not is_held or (items[identity].get(PRESENT) and identity not in contested):
                continue
            lost = list(self._lost(identity, keeper, items))
            if lost or identity in contested:
                is_kept = ask((identity, PRESENT), lost) == keeper
                # False differs from the None of a plain removal, so the choice is news too.
                self.lineage.write(identity, PRESENT, is_kept, self._change_set)
                if is_kept:
                    contested -= self._keep_whole(identity, keeper, items)
                items = self.lineage.latest()
        alive = living(items)
        for spot in self._open:
            if spot[0] in alive and spot[1] not in (PRESENT, *BOOKKEEPING):
                self._take(ask(spot, []), spot, is_choice=True)
        return without_loose_links(living(self.lineage.latest()))

    def _keep_whole(self, kept: str, keeper: int, items: Items) -> set[str]:
        """An item is kept as its keeper has it, whatever the other did before removing it."""
        within = {identity for identity in items if kept in ancestry(items, identity)}
        for identity in within:
            is_shown = identity in self.sides[keeper]
            for name in list(self.lineage.writes[identity]) if is_shown else [PRESENT]:
                if items[identity].get(name) != self.value(keeper, (identity, name)):
                    self._take(keeper, (identity, name), is_choice=True)
        self._open = [spot for spot in self._open if spot[0] not in within]
        return within

    def _holders(self, identity: str) -> list[str]:
        items = self._latest[OURS if identity in self._latest[OURS] else THEIRS]
        return list(ancestry(items, identity))[1:]

    def _removals(self) -> list[tuple[str, int]]:
        """Each item that one side removed and the other keeps: outer ones first, places last."""
        found = [
            (identity, keeper)
            for keeper in (OURS, THEIRS)
            for identity in self.sides[keeper]
            if identity in self._latest[1 - keeper]
            and not self.value(1 - keeper, (identity, PRESENT))
        ]
        places = {
            to
            for side in self.sides
            for item in side.values()
            for name in PLACING
            for to in links_in(item.get((name,)))
        }
        return sorted(found, key=lambda f: (f[0] in places, len(self._holders(f[0])), f[0]))

    def _lost(self, removed: str, keeper: int, items: Items) -> Iterator[Spot]:
        """The keeper's news within the item, and whatever would be left pointing at it."""
        kept = self.sides[keeper]
        within = {identity for identity in kept if removed in ancestry(kept, identity)}
        news: dict[str, list[Field]] = defaultdict(list)
        for identity, name in sorted(self.news[keeper]):
            news[identity] += [name] * (name not in BOOKKEEPING)
        alive = living(items) if removed != ROOT else {}
        for identity in kept:
            if identity in within:
                yield from ((identity, name) for name in news[identity])
            for name, value in alive.get(identity, {}).items():
                matters = name[-1] in PLACING or name in news[identity]
                if matters and not within.isdisjoint(links_in(value)):
                    yield identity, PRESENT if name[-1] in PLACING else name


def _order(value: Any) -> tuple[bool, str]:
    return value is not None, json.dumps(value, sort_keys=True)


def _joined(values: list[Any], shared: list[Any]) -> list[Any] | None:
    """What either side added to a set, without what either removed."""
    both = list(zip(values, shared, strict=True))
    removed = [part for now, was in both for part in was or () if part not in (now or ())]
    parts = {_order(part): part for now in sorted(values, key=_order) for part in now or ()}
    return [part for part in parts.values() if part not in removed] or None
