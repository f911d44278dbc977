"""Bridges as one table, for export: readable columns, then each bridge whole as JSON.

`returned_export` reads such a table again.
"""

import csv
import io
import json
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from bridgeapp.exchange.bridge_file import FORMAT
from bridgeapp.exchange.tables.headings import squeezed
from bridgeapp.exchange.tables.sheets import DATA_TITLE
from bridgeapp.messages.language import current_language
from bridgeapp.records.bridge import Bridge

_COLUMNS = (
    ("id", "Id", "橋梁ID"),
    ("name", "Name", "橋梁名"),
    ("owner", "Owner", "管理者"),
    ("route", "Route", "路線名"),
    ("location", "Location", "所在地"),
    ("year_built", "Year built", "架設年"),
    ("length_m", "Bridge length (m)", "橋長(m)"),
    ("width_m", "Width (m)", "幅員(m)"),
    ("span_count", "Number of spans", "径間数"),
    ("structure_type", "Structure type", "橋梁形式"),
    ("latitude", "Latitude", "緯度"),
    ("longitude", "Longitude", "経度"),
    ("notes", "Notes", "備考"),
    ("inspection_date", "Inspection date", "点検日"),
    ("grade", "Grade", "判定区分"),
    ("next_inspection", "Next inspection", "次回点検"),
)
HEADINGS = {
    style: {column[0]: column[n] for column in _COLUMNS}
    for n, style in enumerate(("keys", "en", "ja"))
}
"""Each field's heading, in each language, and as GeoJSON and the first release have it.

Old exports must be read for good, so these words are fixed, and not the catalogue's.
"""
_OWN = [name for name in HEADINGS["keys"] if name in Bridge.model_fields]
_PART = 30_000
"""A spreadsheet's cell holds 32,767 characters, each of which the JSON keeps to one."""
_MOST_EXTRAS = 500

Uuids = Mapping[tuple[str, str], str] | None
"""By owner and id. With its UUID, a row finds its bridge even after the id has been changed."""


def readable(bridge: Bridge) -> dict[str, Any]:
    """A bridge's readable columns, by field.

    The grade is that of the inspection whose date is shown.
    """
    last = bridge.inspections_by_date[-1] if bridge.inspections else None
    due = bridge.next_inspection
    return {name: getattr(bridge, name) for name in _OWN} | {
        "inspection_date": last.date if last else None,
        "grade": last.grade if last else None,
        "next_inspection": due.date if due else None,
    }


def _parts(bridge: Bridge, uuids: Uuids) -> list[str]:
    """Each starts with a bar, so that none is taken for a formula or loses a blank."""
    uuid = {"uuid": uuids.get((bridge.owner, bridge.id), "")} if uuids else {}
    text = json.dumps({"format": FORMAT} | uuid | bridge.plain(), separators=(",", ":"))
    return [f"|{text[start : start + _PART]}|" for start in range(0, len(text), _PART)]


def table(bridges: Sequence[Bridge], uuids: Uuids = None) -> Iterator[list[Any]]:
    """The headings, then a row for each bridge. None is an empty cell."""
    own = HEADINGS[current_language()].values()
    names = dict.fromkeys(name for bridge in bridges for name in bridge.extra)
    extras = [n for n in names if not squeezed(n).startswith(squeezed(DATA_TITLE))][:_MOST_EXTRAS]
    data = [_parts(bridge, uuids) for bridge in bridges]
    count = max(map(len, data), default=1)
    yield [*own, *extras, *(f"{DATA_TITLE} {n + 1}" for n in range(count))]
    for bridge, parts in zip(bridges, data, strict=True):
        yield [
            *readable(bridge).values(),
            *map(bridge.extra.get, extras),
            *parts,
            *[None] * (count - len(parts)),
        ]


def inert(value: Any) -> Any:
    """Text that a spreadsheet would run as a formula gets an apostrophe."""
    return (
        f"'{value}"
        if isinstance(value, str) and re.match(r"\s*[-=+@＝＋－＠]|[\t\r]", value)
        else value
    )


def csv_bytes(bridges: Sequence[Bridge], uuids: Uuids = None) -> bytes:
    return csv_of(table(bridges, uuids))


def csv_of(rows: Iterable[Sequence[Any]]) -> bytes:
    """UTF-8 with its mark, which Japanese Excel opens, and which holds every character."""
    text = io.StringIO()
    csv.writer(text).writerows(map(inert, row) for row in rows)
    return text.getvalue().encode("utf-8-sig")


def geojson_bytes(bridges: Iterable[Bridge], uuids: Uuids = None) -> bytes:
    """A bridge without a position has no geometry."""

    def feature(bridge: Bridge) -> dict[str, Any]:
        point = [bridge.longitude, bridge.latitude]
        data = {f"{DATA_TITLE} {n}": part for n, part in enumerate(_parts(bridge, uuids), 1)}
        return {
            "type": "Feature",
            "geometry": None if None in point else {"type": "Point", "coordinates": point},
            "properties": readable(bridge) | data,
        }

    collection = {"type": "FeatureCollection", "features": list(map(feature, bridges))}
    return json.dumps(collection, ensure_ascii=False).encode()
