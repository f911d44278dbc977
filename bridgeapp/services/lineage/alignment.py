"""Which items of a bridge after one change are those from before it."""

from collections import defaultdict
from collections.abc import Callable, Hashable
from hashlib import sha256
from typing import Any

from bridgeapp.records.paths import Path, dotted
from bridgeapp.services.lineage.items import ROOT, Identities
from bridgeapp.services.plain_data import fields_of, is_list_of_items
from bridgeapp.services.record_identity import Data, natural_key

_LEAST_LIKENESS = 0.5
_MOST_COMPARISONS = 250_000


class Alignment:
    """The identities after a change. A new item's comes from the change and its path.

    `named` is the path that the change's label gives, which tells equal items apart.
    """

    def __init__(self, before: Data, known: Identities, after: Data, change: str, named: Path):
        self.identities: Identities = {(): ROOT}
        self.is_in_doubt = False
        """One of several equal spans was removed, and nothing tells which."""
        self._known, self._change, self._named = known, change, named
        old, new = before.get("spans", []), after.get("spans", [])
        self._spans = self._pairs(old, new, ("spans",))
        gone = [n for n in range(len(old)) if n not in self._spans.values()]
        self.is_in_doubt = len(new) < len(old) and any(
            _likeness(old[rival], new[n], False) >= _likeness(old[was], new[n], False)
            for rival in gone
            for n, was in self._spans.items()
            if ("spans", rival) != named
        )
        numbers = {n + 1: 0 for n in gone} | {was + 1: n + 1 for n, was in self._spans.items()}
        if any(was != now for was, now in numbers.items()):
            before = _renumbered(before, numbers)
        self._follow(before, (), after, ())

    def _follow(self, old: Data, was_at: Path, new: Data, at: Path) -> None:
        earlier = dict(fields_of(old))
        for field, records in fields_of(new):
            if not is_list_of_items(records):
                continue
            olds = earlier[field] if is_list_of_items(earlier.get(field)) else []
            is_spans = (*at, *field) == ("spans",)
            pairs = self._spans if is_spans else self._pairs(olds, records, (*was_at, *field))
            for n, record in enumerate(records):
                path = (*at, *field, n)
                if n in pairs:
                    self.identities[path] = self._known[old_path := (*was_at, *field, pairs[n])]
                    self._follow(olds[pairs[n]], old_path, record, path)
                else:
                    seed = f"{self._change} {dotted(path)}".encode()
                    self.identities[path] = sha256(seed).hexdigest()[:16]
                    self._follow({}, path, record, path)

    def _pairs(self, old: list[Data], new: list[Data], at: Path) -> dict[int, int]:
        """The old position of each new item that has one."""
        removed = self._named[-1] if self._named[:-1] == at and len(new) < len(old) else None
        olds = [n for n in range(len(old)) if n != removed]
        pairs: dict[int, int] = {}
        if len(olds) == len(new):
            pairs = {n: was for n, was in enumerate(olds) if old[was] == new[n]}
        keys: tuple[Callable[[Data], Hashable], ...] = (
            lambda record: repr(sorted(record.items())),
            lambda record: natural_key(str(at[-1]), record),
        )
        for key in keys:
            free, taken = defaultdict(list), set(pairs.values())
            for was in reversed(olds):
                if was not in taken:
                    free[key(old[was])].append(was)
            for n, record in enumerate(new):
                if n not in pairs and (found := key(record)) and free[found]:
                    pairs[n] = free[found].pop()
        return pairs | _between(pairs, {was: old[was] for was in olds}, dict(enumerate(new)))


def _between(pairs: dict[int, int], old: dict[int, Data], new: dict[int, Data]) -> dict[int, int]:
    """Further pairs of edited items, none of which has moved past an item that is paired."""
    gaps: dict[int, tuple[dict[int, Data], dict[int, Data]]] = defaultdict(lambda: ({}, {}))
    for side, (items, paired) in enumerate(((old, set(pairs.values())), (new, set(pairs)))):
        passed = 0
        for n, item in items.items():
            if n in paired:
                passed += 1
            else:
                gaps[passed][side][n] = item
    return {n: was for gap in gaps.values() for n, was in _most_alike(*gap).items()}


def _most_alike(old: dict[int, Data], new: dict[int, Data]) -> dict[int, int]:
    """Edited items, by the share of values that stayed; among equals, in their order."""
    was_order, order = ({n: k for k, n in enumerate(side)} for side in (old, new))
    candidates = (
        [(was, n) for was in old for n in new]
        if len(old) * len(new) <= _MOST_COMPARISONS
        else list(zip(old, new, strict=False))
    )
    scored = sorted(
        (-_likeness(old[was], new[n], was == n), abs(was_order[was] - order[n]), n, was)
        for was, n in candidates
    )
    pairs, taken = dict[int, int](), set[int]()
    for score, _, n, was in scored:
        if -score >= _LEAST_LIKENESS and n not in pairs and was not in taken:
            pairs[n] = was
            taken.add(was)
    return pairs


def _likeness(old: Data, new: Data, is_in_place: bool) -> float:
    one, other = dict(fields_of(old)), dict(fields_of(new))
    same = sum(other.get(field) == value for field, value in one.items())
    total = len(one | other)
    is_one_edit = is_in_place and total - same <= 1
    is_alike = is_one_edit or same >= _LEAST_LIKENESS * min(len(one), len(other))
    return is_alike * (_LEAST_LIKENESS + same / max(total, 1))


def _renumbered(value: Any, numbers: dict[int, int], name: str = "") -> Any:
    """With each span's number as it is after the change."""
    if isinstance(value, dict):
        return {key: _renumbered(inner, numbers, key) for key, inner in value.items()}
    if isinstance(value, list):
        return [_renumbered(inner, numbers, name) for inner in value]
    return numbers.get(value, value) if name in ("span", "spans") else value
