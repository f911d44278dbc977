"""The ids of a list's bridges, where they are missing, shared or only count the rows."""

import re
from collections import Counter, defaultdict
from collections.abc import Hashable

from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.column_contents import counts_rows
from bridgeapp.exchange.tables.rows import Data, ImportRow, SourceTable
from bridgeapp.messages import message

_STRUCTURE = re.compile("分割番号|枝番号?|上下線?(区分|別)?|構造体番号")


def settle_ids(table: SourceTable, entries: list[ImportRow]) -> None:
    """Make the ids that are missing, and part those that bridges of different names share."""
    has_ids = bool(table.columns("id"))
    if not has_ids:
        table.notes.append(message("ids-from-names"))
    are_counted = counts_rows([entry.id for entry in entries if entry.id])
    names: defaultdict[tuple[str, str], set[str]] = defaultdict(set)
    _part_structures(table, entries)
    for entry in entries:
        names[entry.owner, entry.id].add(cells.key((entry.data or {}).get("name", "")))
    made, earlier = Counter[tuple[str, str]](), dict[Hashable, tuple[str, set[str]]]()
    for entry in entries:
        data = entry.data or {}
        entry.id_is_incidental = are_counted or not entry.id
        if not entry.id:
            entry.id = _same_as_earlier(entry.owner, data, earlier) or _made(entry, made, has_ids)
            dates = {i["date"] for i in data.get("inspections", ()) if "date" in i}
            earlier.setdefault(_particulars(entry.owner, data), (entry.id, set()))[1].update(dates)
        elif len(names[entry.owner, entry.id] - {""}) > 1:
            entry.id = f"{entry.id} {data.get('name', '')}".strip()[:200]
            entry.notes.append(message("id-shared", id=entry.id))


def _part_structures(table: SourceTable, entries: list[ImportRow]) -> None:
    """A register may give one id to the structures of each carriageway, and number them apart."""
    columns = [h for h in table.layout.headings if _STRUCTURE.fullmatch(headings.squeezed(h))]
    structures: defaultdict[tuple[str, str], list[tuple[ImportRow, str]]] = defaultdict(list)
    for entry in entries if columns else ():
        kept = (entry.data or {}).get("extra", {})
        own = " ".join(cells.text(kept[heading]) for heading in columns if heading in kept)
        structures[entry.owner, entry.id].append((entry, own))
    for (_, shared), found in structures.items():
        for entry, own in found if shared and len({own for _, own in found}) > 1 else ():
            entry.id = f"{shared} {own}".strip()[:200]
            entry.notes.append(message("id-renumbered", id=entry.id))


def _made(entry: ImportRow, made: Counter[tuple[str, str]], has_ids: bool) -> str:
    data = entry.data or {}
    found = f"{data.get('route', '')} {data.get('name', '')}".strip()[:190]
    made[entry.owner, found] += 1
    found += f" ({count})" if (count := made[entry.owner, found]) > 1 else ""
    entry.notes += [message("id-made", id=found)] * (has_ids or count > 1)
    return found


def _particulars(owner: str, data: Data) -> Hashable:
    fields = ("name", "route", "year_built", "length_m", "width_m", "latitude", "longitude")
    return (owner, *map(data.get, fields))


def _same_as_earlier(
    owner: str, data: Data, earlier: dict[Hashable, tuple[str, set[str]]]
) -> str | None:
    """A list may have a row for each inspection, with the bridge's particulars on each."""
    found, dates = earlier.get(_particulars(owner, data), ("", set()))
    own = {inspection.get("date") for inspection in data.get("inspections", ())} - {None}
    is_told = {"year_built", "length_m"} <= data.keys() and not cells.is_nameless(data["name"])
    return found if is_told and own and dates and own.isdisjoint(dates) else None
