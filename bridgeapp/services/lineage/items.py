"""A bridge taken apart into items that each have an identity, and put together again.

An item is the bridge itself, or one record of any list within it. Its fields hold no
position: a span's number, a tendon's name and the like become links to the item meant.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

from bridgeapp.records.paths import Path
from bridgeapp.services.plain_data import Field, fields_of, is_list_of_items
from bridgeapp.services.record_identity import Data

Item = dict[Field, Any]
Items = dict[str, Item]
"""By identity."""
Identities = dict[Path, str]
"""The identity of the item at each path."""

ROOT = ""
PRESENT: Field = ("#present",)
HOME: Field = ("#home",)
"""A link to the item that holds it, and then the field of the list."""
RANK: Field = ("#rank",)
"""A number that orders it within its list."""
SPAN_UNSAID: Field = ("#span unsaid",)
"""It is of the only span, and does not give the number."""
DOUBT: Field = ("#doubt",)
"""Of the bridge: one of several equal spans was removed, and the log does not say which."""
ASSUMED_PATHS: Field = ("assumed",)
"""Only how the marks were written. Each mark itself lies on its value."""
BOOKKEEPING = (HOME, RANK, SPAN_UNSAID, DOUBT, ASSUMED_PATHS)
"""No user enters these, so they are never asked about."""


def link(identity: str) -> dict[str, str]:
    return {"#item": identity}


def linked(value: Any) -> str | None:
    return value.get("#item") if isinstance(value, dict) else None


def as_assumed(value: Any) -> dict[str, Any]:
    return {"#assumed": value}


def unmarked(value: Any) -> tuple[Any, bool]:
    """The value itself, and whether it is assumed."""
    is_assumed = isinstance(value, dict) and "#assumed" in value
    return (value["#assumed"] if is_assumed else value), is_assumed


def links_in(value: Any) -> list[str]:
    value = unmarked(value)[0]
    return [to for part in (value if isinstance(value, list) else [value]) if (to := linked(part))]


def relinked(value: Any, new: Callable[[str], Any]) -> Any:
    """The value with `new` of each link's identity in place of the link."""
    if isinstance(value, list):
        return [relinked(part, new) for part in value]
    if not isinstance(value, dict):
        return value
    if (identity := linked(value)) is not None:
        return new(identity)
    return as_assumed(relinked(value["#assumed"], new)) if "#assumed" in value else value


def parent_of(item: Item) -> str:
    return str(linked(item[HOME][0]))


def list_of(item: Item) -> Field:
    return tuple(item[HOME][1:])


def ancestry(items: Items, identity: str) -> Iterator[str]:
    """The item, the one that holds it, and so on to the bridge."""
    yield identity
    while identity != ROOT:
        yield (identity := parent_of(items[identity]))


def living(items: Items) -> Items:
    """The items that are present, and lie within items that are present."""
    return {
        identity: item
        for identity, item in items.items()
        if all(items[holder].get(PRESENT) for holder in ancestry(items, identity))
    }


def taken_apart(data: Data, identities: Identities, at: Path = ()) -> Items:
    """Plain data as items, with the values as they stand: no links, marks or ranks."""
    item: Item = {PRESENT: True}
    items = {identities[at]: item}
    for field, value in fields_of(data):
        if is_list_of_items(value):
            for n, record in enumerate(value):
                items |= taken_apart(record, identities, path := (*at, *field, n))
                items[identities[path]][HOME] = [link(identities[at]), *field]
        elif value != []:
            item[field] = value
    return items


def lists_in(items: Items) -> dict[str, dict[Field, list[str]]]:
    """The identities in each list of each item, in their order."""
    lists: dict[str, dict[Field, list[str]]] = defaultdict(lambda: defaultdict(list))
    for identity in sorted(items, key=lambda identity: (items[identity].get(RANK, 0), identity)):
        if identity != ROOT:
            lists[parent_of(items[identity])][list_of(items[identity])].append(identity)
    return lists


def paths_of(items: Items) -> dict[str, Path]:
    lists, paths = lists_in(items), dict[str, Path]()
    waiting: list[tuple[str, Path]] = [(ROOT, ())] if items else []
    for identity, path in waiting:
        paths[identity] = path
        for field, members in lists[identity].items():
            waiting += ((member, (*path, *field, n)) for n, member in enumerate(members))
    return paths


def put_together(items: Items, paths: dict[str, Path]) -> dict[str, Data]:
    """Each item's plain data, with that of the items within it. Links and marks must be gone."""
    records: dict[str, Data] = {}
    for identity in paths:
        item, record = items[identity], records.setdefault(identity, {})
        for field in sorted(item, key=lambda field: item[field] != {}):
            if item[field] is not None and not field[0].startswith("#"):
                _table(record, field)[field[-1]] = {} if item[field] == {} else item[field]
        if identity != ROOT:
            field = list_of(item)
            _table(records[parent_of(item)], field).setdefault(field[-1], []).append(record)
    return records


def _table(record: Data, field: Field) -> Data:
    for name in field[:-1]:
        record = record.setdefault(name, {})
    return record
