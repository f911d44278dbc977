"""A bridge's `assumed` paths as a mark on each value that they cover, and back."""

from collections.abc import Iterator
from functools import cache
from typing import Any, get_origin

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.fields import Record
from bridgeapp.records.paths import Path, dotted, record_type_at, undotted
from bridgeapp.services.lineage.items import Identities, Items, as_assumed
from bridgeapp.services.plain_data import fields_of
from bridgeapp.services.record_identity import Data


@cache
def _kinds(record: type[Record]) -> dict[str, tuple[type[Record] | None, Any]]:
    """For each field, the record that it holds, and whether in a tuple or a dict."""
    return {
        name: (record_type_at(record, (name,)), get_origin(field.annotation))
        for name, field in record.model_fields.items()
        if name != "assumed"
    }


def _covered(record: type[Record], data: Data, pattern: Path, at: Path = ()) -> Iterator[Path]:
    """The path of each value that the pattern covers, entered or not."""
    kinds, rest = _kinds(record), pattern[1:]
    for name in [str(pattern[0])] if pattern else kinds:
        if name not in kinds:
            continue
        (inner, container), value = kinds[name], data.get(name)
        if container is dict:
            start = dotted(rest) + "."
            fields = (field for field, _ in fields_of(value or {}, (name,)))
            yield from ((*at, *f) for f in fields if not rest or _starts(f[1:], start))
        elif inner is None:
            yield (*at, name)
        elif container is tuple:
            is_numbered = bool(rest) and isinstance(rest[0], int)
            for n, item in enumerate(value or ()):
                if not is_numbered or n == rest[0]:
                    yield from _covered(inner, item, rest[is_numbered:], (*at, name, n))
        else:
            yield from _covered(inner, value or {}, rest, (*at, name))


def _starts(field: Path, start: str) -> bool:
    return (dotted(field) + ".").startswith(start)


def _all_covered(data: Data, texts: list[str]) -> set[Path]:
    return {path for text in texts for path in _covered(Bridge, data, undotted(text))}


def mark_values(items: Items, data: Data, identities: Identities) -> None:
    for path in _all_covered(data, data.get("assumed", [])):
        depth = max((n + 1 for n, step in enumerate(path) if isinstance(step, int)), default=0)
        item, field = items[identities[path[:depth]]], tuple(map(str, path[depth:]))
        item[field] = as_assumed(item.get(field))


def assumed_paths(data: Data, marked: set[Path]) -> list[str]:
    """Paths that cover just these values: those that the bridge has, as far as they still fit."""
    written: list[str] = data.get("assumed", [])
    if _all_covered(data, written) == marked:
        return written
    paths = [
        text
        for text in written
        if (found := _all_covered(data, [text])) <= marked
        and (found or not any(isinstance(step, int) for step in undotted(text)))
    ]
    left = marked - _all_covered(data, paths)
    for path in sorted(left, key=dotted):
        for depth in range(1, len(path) + 1):
            if path in left and (found := _all_covered(data, [dotted(path[:depth])])) <= marked:
                paths.append(dotted(path[:depth]))
                left -= found
    return paths
