"""JSON as a table: GeoJSON's features, a reply of xROAD or of a data portal, or a list."""

import json
import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from bridgeapp.exchange.tables.datum import is_tokyo_degrees, system_of
from bridgeapp.exchange.tables.limits import Extent
from bridgeapp.messages import InputError, Message, message

Record = dict[str, Any]

_WORLD_DEGREES = re.compile(r"CRS:*84|(?<!\d)(4326|4612|4979|6667|6668|6697)$|^(WGS|JGD) ?\d+$")
"""WGS 84, JGD2000 and JGD2011, which differ by a few metres at most."""


def json_rows(text: str) -> tuple[list[list[Any]], list[Message]]:
    """The headings, then a row for each record; and what there is to say of the file."""
    extent, notes = Extent(), list[Message]()
    try:
        found = json.loads(text)
        is_map = isinstance(found, dict) and "features" in found
        records = list(_features(found, notes) if is_map else _listed(found, notes))
    except InputError:
        raise
    except json.JSONDecodeError as error:
        raise InputError(message("broken-json", line=error.lineno)) from None
    except (ValueError, LookupError, TypeError, AttributeError, ArithmeticError, RecursionError):
        raise InputError(message("no-records")) from None
    headings = list(dict.fromkeys(key for record in records for key in record))
    extent.add(len(records), len(headings), sum(map(len, records)))
    return [headings, *([record.get(key, "") for key in headings] for record in records)], notes


def _flat(record: Record, within: str = "") -> Iterator[tuple[str, Any]]:
    """A value within others is named by its path, as in syogen.ichi.ido."""
    for key, value in record.items():
        if isinstance(value, dict):
            yield from _flat(value, f"{within}{key}."[:200])
        elif isinstance(value, list):
            yield within + key, json.dumps(value, ensure_ascii=False)
        else:
            yield within + key, "" if value is None else value


def _listed(found: Any, notes: list[Message]) -> Iterator[Record]:
    """A reply may be one page of several, and then says how many records there are in all."""
    total = None
    while isinstance(found, dict):
        total = found.get("resultset", {}).get("count", found.get("total", total))
        (key, *_) = (key for key in ("result", "results", "records", "data") if key in found)
        found = found[key]
    if isinstance(total, int) and total > len(found):
        notes.append(message("part-of-reply", count=len(found), total=total))
    for item in found:
        is_page = "resultset" in item
        yield from _listed(item["result"], []) if is_page else [dict(_flat(item))]


def _features(collection: Record, notes: list[Message]) -> Iterator[Record]:
    """Each one's properties, and the middle of its shape."""
    system = system_of(collection)
    names: tuple[str, ...] = ("longitude", "latitude")
    if is_tokyo_degrees(system):
        names = tuple(f"{name} (Tokyo datum)" for name in names)
    elif not _WORLD_DEGREES.search(system):
        names = ()
        notes.append(message("other-coordinates", system=system[:100]))
    for feature in collection["features"]:
        middle = _middle(feature.get("geometry") or {})
        yield dict(_flat(feature.get("properties") or {})) | dict(zip(names, middle, strict=False))


def _middle(geometry: Record) -> list[Any]:
    """Of the box around it."""
    shapes = geometry.get("geometries") or [geometry]
    points = [point for shape in shapes for point in _points(shape.get("coordinates"))]
    if len(points) == 1:
        return points[0]
    return [_halfway(axis) for axis in zip(*points, strict=True)]


def _halfway(values: Sequence[Any]) -> float | str:
    """Values that are not all numbers are given as text, which the row then reports."""
    with suppress(ValueError, TypeError):
        numbers = list(map(float, values))
        if all(map(math.isfinite, numbers)):
            return round((min(numbers) + max(numbers)) / 2, 7)
    return json.dumps(values, ensure_ascii=False)[:200]


def _points(coordinates: Any) -> Iterator[list[Any]]:
    if isinstance(coordinates, list) and coordinates:
        if isinstance(coordinates[0], list):
            for inner in coordinates:
                yield from _points(inner)
        elif len(coordinates) > 1:
            yield ["" if value is None else value for value in coordinates[:2]]
