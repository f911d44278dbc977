"""Fields that refer to another item of the bridge, by its number or its name."""

from collections.abc import Iterator
from typing import Any

from bridgeapp.records.inspection import Inspection
from bridgeapp.records.paths import Path
from bridgeapp.services.lineage.items import (
    PRESENT,
    ROOT,
    SPAN_UNSAID,
    Identities,
    Items,
    ancestry,
    as_assumed,
    link,
    linked,
    links_in,
    living,
    relinked,
    unmarked,
)
from bridgeapp.services.plain_data import Field
from bridgeapp.services.record_identity import Data

BY_NAME = {
    "tendon": ("tendons", "name"),
    "scenario": ("scenarios", "name"),
    "photos": ("photos", "image"),
}
"""By a field's name: the list of which it names one item or several, and the naming field."""
BY_NUMBER = ("span", "spans")
PLACING = (*BY_NUMBER, "tendon")
"""These say where their item is, which means nothing once that place is gone."""
FINDING: Field = ("finding",)
"""Of a photo: one of its inspection's `finding_names`."""
SETS = ("photos", "methods")
"""Lists of plain values to which two copies may each add."""


def _finding_names(inspection: Data) -> Iterator[tuple[Path, str]]:
    for name in Inspection.model_fields:
        if isinstance(found := inspection.get(name), list):
            for n, text in enumerate(Inspection.model_validate({name: found}).finding_names()):
                yield (name, n), text


def make_links(items: Items, data: Data, identities: Identities) -> None:
    """Put links in place of numbers and names. What names no item stays as it is."""
    named: dict[tuple[str, str, Any], str] = {}
    for path, identity in identities.items():
        for name, (members, key) in BY_NAME.items():
            if path[-2:-1] == (members,):
                holder = identities.get(path[:-2], ROOT)
                named.setdefault((holder, name, items[identity].get((key,))), identity)
    for n in range(len(data.get("spans", ()))):
        named |= {(ROOT, name, n + 1): identities["spans", n] for name in BY_NUMBER}
    for n, inspection in enumerate(data.get("inspections", ())):
        if any("finding" in photo for photo in inspection.get("photos", ())):
            for path, text in _finding_names(inspection):
                place = (identities["inspections", n], "finding", text)
                named.setdefault(place, identities[("inspections", n, *path)])
    for identity, item in items.items():
        if ("tendon",) in item and ("span",) not in item:
            item |= {("span",): 1, SPAN_UNSAID: True}
        fields = [f for f in item if f[-1] in (*BY_NAME, *BY_NUMBER, *FINDING) and f[0] != "extra"]
        holders = [named.get((ROOT, "span", item.get(("span",))), ROOT), *ancestry(items, identity)]
        for field in fields:
            is_list = isinstance(item[field], list)
            values = []
            for value in item[field] if is_list else [item[field]]:
                found = (named.get((holder, field[-1], value)) for holder in holders)
                values.append(link(to) if (to := next(filter(None, found), None)) else value)
            item[field] = values if is_list else values[0]


def without_loose_links(items: Items) -> Items:
    """What lay on a removed span or tendon goes with it. Any other link is only dropped."""
    kept = {identity: dict(item) for identity, item in items.items()}
    for identity, item in items.items():
        for field, marked in item.items():
            if all(to in items for to in links_in(marked)):
                continue
            value, is_assumed = unmarked(marked)
            parts = value if isinstance(value, list) else []
            left = [part for part in parts if (linked(part) or ROOT) in items] or None
            kept[identity][field] = as_assumed(left) if is_assumed else left
            if left is None and field[-1] in PLACING:
                kept[identity][PRESENT] = None
    kept = living(kept)
    return kept if len(kept) == len(items) else without_loose_links(kept)


def resolve_links(items: Items, paths: dict[str, Path]) -> None:
    """Put numbers and names in place of links, but for those of photos to findings."""
    span_count = sum(path[:-1] == ("spans",) for path in paths.values())
    for item in items.values():
        for field, value in item.items():
            if field[-1] in BY_NUMBER:
                item[field] = relinked(value, lambda to: int(paths[to][-1]) + 1)
            elif field[-1] in BY_NAME:
                key = (BY_NAME[field[-1]][1],)
                item[field] = relinked(value, lambda to, key=key: items[to].get(key))  # type: ignore[misc]
        if item.get(SPAN_UNSAID) and item.get(("span",)) == 1 and span_count <= 1:
            del item["span",]


def name_findings(records: dict[str, Data], paths: dict[str, Path]) -> None:
    """Give each photo the name that its finding now has."""
    for record in records.values():
        if to := linked(record.get("finding")):
            (_, record["finding"]), *_ = _finding_names({str(paths[to][-2]): [records[to]]})
