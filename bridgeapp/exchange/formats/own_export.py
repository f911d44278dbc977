"""Bridges as one table, for export: readable columns, then each bridge whole as JSON.

On import the JSON is the bridge, and a readable cell counts only where someone has changed it.
"""

import csv
import io
import json
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import Any

from bridgeapp.exchange.bridge_file import FORMAT
from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.headings import DATA, squeezed
from bridgeapp.exchange.tables.rows import ImportRow, Row
from bridgeapp.exchange.tables.sheets import DATA_TITLE
from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge, parse_bridge

_OWN: tuple[str, ...] = (
    "id",
    "name",
    "owner",
    "route",
    "location",
    "year_built",
    "length_m",
    "width_m",
    "span_count",
)
_OWN += ("structure_type", "latitude", "longitude", "notes")
_PART = 30_000
"""A spreadsheet's cell holds 32,767 characters, each of which the JSON keeps to one."""
_MOST_EXTRAS = 500


def readable(bridge: Bridge) -> dict[str, Any]:
    """By heading. The grade is that of the inspection whose date is shown."""
    last = bridge.inspections_by_date[-1] if bridge.inspections else None
    due = bridge.next_inspection
    return {name: getattr(bridge, name) for name in _OWN} | {
        "inspection_date": last.date if last else None,
        "grade": last.grade if last else None,
        "next_inspection": due[0] if due else None,
    }


def _parts(bridge: Bridge) -> list[str]:
    """Each starts with a bar, so that none is taken for a formula or loses a blank."""
    text = json.dumps({"format": FORMAT} | bridge.plain(), separators=(",", ":"))
    return [f"|{text[start : start + _PART]}|" for start in range(0, len(text), _PART)]


def table(bridges: Sequence[Bridge]) -> Iterator[list[Any]]:
    """The headings, then a row for each bridge. None is an empty cell."""
    own = list(readable(parse_bridge({"id": "-"})))
    names = dict.fromkeys(name for bridge in bridges for name in bridge.extra)
    extras = [n for n in names if not squeezed(n).startswith(squeezed(DATA_TITLE))][:_MOST_EXTRAS]
    data = [_parts(bridge) for bridge in bridges]
    count = max(map(len, data), default=1)
    yield [*own, *extras, *(f"{DATA_TITLE} {n + 1}" for n in range(count))]
    for bridge, parts in zip(bridges, data, strict=True):
        yield [
            *readable(bridge).values(),
            *map(bridge.extra.get, extras),
            *parts,
            *[None] * (count - len(parts)),
        ]


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets an apostrophe."""
    return (
        f"'{value}"
        if isinstance(value, str) and re.match(r"\s*[-=+@＝＋－＠]|[\t\r]", value)
        else value
    )


def csv_bytes(bridges: Sequence[Bridge]) -> bytes:
    return csv_of(table(bridges))


def csv_of(rows: Iterable[Sequence[Any]]) -> bytes:
    """UTF-8 with its mark, which Japanese Excel opens, and which holds every character."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def geojson_bytes(bridges: Iterable[Bridge]) -> bytes:
    """A bridge without a position has no geometry."""

    def feature(bridge: Bridge) -> dict[str, Any]:
        point = [bridge.longitude, bridge.latitude]
        data = {f"{DATA_TITLE} {n}": part for n, part in enumerate(_parts(bridge), 1)}
        return {
            "type": "Feature",
            "geometry": None if None in point else {"type": "Point", "coordinates": point},
            "properties": readable(bridge) | data,
        }

    collection = {"type": "FeatureCollection", "features": list(map(feature, bridges))}
    return json.dumps(collection, ensure_ascii=False).encode()


def _comparable(item: Any) -> str:
    return "".join(cells.key("" if item is None else item).split()).lstrip("'")


def _is_unchanged(cell: Any, value: Any) -> bool:
    if isinstance(value, int | float):  # a spreadsheet keeps 15 digits
        with suppress(ValueError):
            return math.isclose(float(_comparable(cell)), value, rel_tol=1e-14, abs_tol=1e-300)
    return _comparable(cell) == _comparable(value)


def read_own_row(row: Row) -> ImportRow | None:
    """None if the row has no data of bridgeapp's. Cells that are as exported are emptied."""
    text = "".join(cells.text(row.cells[n])[1:-1] for n in row.table.columns(DATA))
    if not text:
        return None
    try:
        data = json.loads(text)
        if data.pop("format") > FORMAT:
            return ImportRow(row.number, problem=message("newer-data"))
        bridge = parse_bridge(data)
    except (InputError, ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return ImportRow(row.number, problem=message("damaged-data"))
    exported, layout = readable(bridge), row.table.layout
    extras = {_comparable(name): value for name, value in bridge.extra.items()}
    changed = set()
    for n, heading in enumerate(layout.headings):
        name = _comparable(re.sub(r" ?\[[A-Z]+\]$", "", heading))
        was = exported[heading] if heading in exported else extras.get(name, row.cells[n])
        if heading != "next_inspection" and not _is_unchanged(row.cells[n], was):
            changed.add(n)
    inspection = {*row.table.columns("date"), *row.table.columns("grade")}
    changed |= inspection if changed & inspection else set()
    edited = {layout.targets[n] for n in changed}
    typed = cells.key(row.cell("id"))
    if typed.lstrip("0") == bridge.id.lstrip("0") or "e+" in typed:
        # A spreadsheet took it for a number.
        edited.discard("id")
    if {"id", "name"} <= edited:
        return ImportRow(row.number, problem=message("id-and-name-edited"))
    notes = [message("id-edited")] * bool({"id", "owner"} & edited)
    row.cells = [cell if n in changed else "" for n, cell in enumerate(row.cells)]
    return ImportRow(row.number, bridge.owner, bridge.id, whole=bridge.plain(), notes=notes)
