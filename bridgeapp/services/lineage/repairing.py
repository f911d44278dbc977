"""What to do when the changes of two copies are each sound, but contradict each other."""

from collections.abc import Callable

from bridgeapp.services.lineage.combining import Spot
from bridgeapp.services.lineage.items import PRESENT, Items, ancestry, links_in


def differences(one: Items, other: Items) -> list[Spot]:
    """Outer items first. Of an item that only one side has, just its presence is listed."""
    both, spots = one | other, list[Spot]()
    for identity in sorted(both, key=lambda identity: len(list(ancestry(both, identity)))):
        if identity in one and identity in other:
            old, new = one[identity], other[identity]
            spots += ((identity, name) for name in old | new if old.get(name) != new.get(name))
        else:
            spots.append((identity, PRESENT))
    return spots


def as_far_as_sound(start: Items, goal: Items, is_sound: Callable[[Items], bool]) -> Items:
    """One copy's items, with each change towards the merged ones that leaves them sound."""
    items = start

    def attempt(spots: list[Spot]) -> None:
        nonlocal items
        tried = _changed(items, goal, spots)
        if tried is not None and is_sound(tried):
            items = tried
        elif len(spots) > 1:
            attempt(spots[: len(spots) // 2])
            attempt(spots[len(spots) // 2 :])

    before = None
    while items != before:
        before = items
        attempt(differences(items, goal))
    return items


def _changed(items: Items, goal: Items, spots: list[Spot]) -> Items | None:
    """None if something would be left pointing at an item that is not there."""
    changed = dict(items)
    for identity, name in spots:
        if identity not in goal:
            del changed[identity]
        elif name == PRESENT:
            changed[identity] = goal[identity]
        else:
            values = changed[identity] | {name: goal[identity].get(name)}
            changed[identity] = {n: value for n, value in values.items() if value is not None}
    targets = {to for item in changed.values() for v in item.values() for to in links_in(v)}
    return changed if targets <= changed.keys() else None
