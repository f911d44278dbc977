"""A bridge's plain data as items with links, marks and ranks; and back."""

from collections import defaultdict

from bridgeapp.records.paths import Path
from bridgeapp.services.lineage import links, marks
from bridgeapp.services.lineage.items import (
    RANK,
    ROOT,
    Identities,
    Items,
    paths_of,
    put_together,
    taken_apart,
    unmarked,
)
from bridgeapp.services.record_identity import Data


def items_of(data: Data | None, identities: Identities, before: Items) -> Items:
    """Items keep the ranks that they had `before`, as far as their order allows."""
    if data is None:
        return {}
    items = taken_apart(data, identities)
    links.make_links(items, data, identities)
    marks.mark_values(items, data, identities)
    lists = defaultdict(list)
    for path in sorted(filter(None, identities), key=lambda path: path[-1]):
        lists[path[:-1]].append(identities[path])
    for members in lists.values():
        for identity, rank in zip(members, _ranks(members, before), strict=True):
            items[identity][RANK] = rank
    return items


def _ranks(members: list[str], before: Items) -> list[float]:
    old = [(before[m][RANK], m) if m in before else None for m in members]
    ranks: list[float] = []
    last = (0.0, "")
    for n, (identity, own) in enumerate(zip(members, old, strict=True)):
        if own is None or own <= last:
            later = (old[k] for k in range(n + 1, len(old))) if before else iter(())
            limit = next((found[0] for found in later if found and found > last), last[0])
            between = (last[0] + limit) / 2
            own = (between if last[0] < between < limit else last[0] + 1, identity)
        ranks.append((last := own)[0])
    return ranks


def records_of(items: Items) -> dict[str, Data]:
    """The plain data of each item, of which `ROOT`'s is the whole."""
    paths, marked = paths_of(items), set[Path]()
    bare: Items = {identity: {} for identity in items}
    for identity, item in items.items():
        for field, value in item.items():
            bare[identity][field], is_assumed = unmarked(value)
            if is_assumed:
                marked.add((*paths[identity], *field))
    links.resolve_links(bare, paths)
    records = put_together(bare, paths)
    links.name_findings(records, paths)
    if marked or "assumed" in records.get(ROOT, ()):
        records[ROOT]["assumed"] = marks.assumed_paths(records[ROOT], marked)
    return records


def data_of(items: Items) -> Data | None:
    return records_of(items).get(ROOT)


def identities_of(items: Items) -> Identities:
    return {path: identity for identity, path in paths_of(items).items()}
