"""Items that two copies each added, and that are one and the same."""

from collections import defaultdict
from collections.abc import Hashable

from bridgeapp.services.lineage.items import (
    BOOKKEEPING,
    HOME,
    PRESENT,
    Items,
    list_of,
    lists_in,
    living,
    parent_of,
    unmarked,
)
from bridgeapp.services.lineage.writes import Lineage
from bridgeapp.services.plain_data import Field
from bridgeapp.services.record_identity import natural_key

Lists = dict[str, dict[Field, list[str]]]


def paired(ours: Lineage, theirs: Lineage, bare_merges: set[str]) -> tuple[Lineage, Lineage]:
    """Both, with one identity for each such item.

    `bare_merges` are the change sets on either side of merges that stored no lineage. Such a
    merge gave what it took in new identities, so those items are compared as they then were.
    """
    for aliases in (theirs.aliases, ours.aliases):
        ours, theirs = _renamed(ours, theirs, aliases)
    while True:
        now = living(ours.latest()), living(theirs.latest())
        found = _twins(*now, ours, theirs)
        if bare_merges:
            then = _after(ours, bare_merges), _after(theirs, bare_merges)
            found = _twins(*then, ours, theirs) or found
        if not found:
            return ours, theirs
        ours, theirs = _renamed(ours, theirs, found)


def _renamed(ours: Lineage, theirs: Lineage, aliases: dict[str, str]) -> tuple[Lineage, Lineage]:
    """Two items that either copy holds side by side stay two."""
    held, usable = [set(ours.writes), set(theirs.writes)], {}
    for old, new in aliases.items():
        if not any(old in side and new in side for side in held):
            usable[old] = new
            for side in held:
                side.update([new] * (old in side))
    return ours.renamed(usable), theirs.renamed(usable)


def _after(lineage: Lineage, change_sets: set[str]) -> Items:
    """The items that these change sets added, as they left them."""
    return {
        identity: {
            n: w.value for n, ws in fields.items() for w in ws if w.change_set in change_sets
        }
        for identity, fields in lineage.writes.items()
        if fields[PRESENT][0].change_set in change_sets
    }


def _twins(one: Items, other: Items, ours: Lineage, theirs: Lineage) -> dict[str, str]:
    """Those in one list that say the same; and then those that share a date, name or place."""
    sides = [(one, lists_in(one), theirs), (other, lists_in(other), ours)]
    for key in (_content, _name):
        groups: dict[Hashable, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
        for n, (items, lists, opposite) in enumerate(sides):
            for identity in [m for held in lists.values() for ms in held.values() for m in ms]:
                item = items[identity]
                is_own = identity not in opposite.writes and parent_of(item) in opposite.writes
                if is_own and (found := key(items, lists, identity)):
                    groups[repr(item[HOME]), found][n].append(identity)
        pairs = [pair for group in groups.values() for pair in zip(*group, strict=False)]
        if pairs:
            return {max(pair): min(pair) for pair in pairs}
    return {}


def _content(items: Items, lists: Lists, identity: str) -> Hashable:
    own = items[identity].items()
    values = sorted((n, repr(v)) for n, v in own if n not in BOOKKEEPING and v is not None)
    within = sorted(lists.get(identity, {}).items())
    return (*values, *((n, *(_content(items, lists, m) for m in ms)) for n, ms in within))


def _name(items: Items, lists: Lists, identity: str) -> Hashable:
    item = items[identity]
    values = {name[0]: unmarked(value)[0] for name, value in item.items() if len(name) == 1}
    return natural_key(list_of(item)[-1], values)
