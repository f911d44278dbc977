"""Paths to the fields of a record.

In code a path is a tuple whose indices count from 0. Users see it dotted and counted
from 1: ("spans", 0, "length_m") is `spans.1.length_m`.
"""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, Literal, get_args, get_origin

from bridgeapp.records.fields import Record

Step = str | int
Path = tuple[Step, ...]


def dotted(path: Sequence[Step]) -> str:
    return ".".join(str(step + 1) if isinstance(step, int) else step for step in path)


@lru_cache(maxsize=4096)
def undotted(text: str) -> Path:
    return tuple(int(step) - 1 if step.isdecimal() else step for step in text.split("."))


def names(path: Sequence[Step]) -> tuple[str, ...]:
    """The path without its indices."""
    return tuple(step for step in path if isinstance(step, str))


def value_at(record: Any, path: Sequence[Step]) -> Any:
    for step in path:
        record = getattr(record, str(step)) if isinstance(record, Record) else record[step]
    return record


def covers(pattern: Sequence[Step], path: Sequence[Step]) -> bool:
    """Whether `path` is, or lies within, a field that `pattern` names. Indices may be omitted."""
    if not pattern:
        return True
    if not path:
        return False
    if isinstance(path[0], int) and not isinstance(pattern[0], int):
        return covers(pattern, path[1:])
    return pattern[0] == path[0] and covers(pattern[1:], path[1:])


def _record_type(annotation: Any) -> type[Record] | None:
    if isinstance(annotation, type) and not get_args(annotation):
        return annotation if issubclass(annotation, Record) else None
    return next(filter(None, map(_record_type, get_args(annotation))), None)


def record_type_at(root: type[Record], path: Sequence[Step]) -> type[Record] | None:
    """The type of the record, or of the records in the list or table, at this path."""
    found: type[Record] | None = root
    for position, name in enumerate(names(path)):
        if found is None or name not in found.model_fields:
            return found if position else None
        found = _record_type(found.model_fields[name].annotation)
    return found


def record_lists(record: type[Record]) -> dict[str, type[Record]]:
    """The type of the records in each of a record's lists, by the list's name."""
    lists = {n: f for n, f in record.model_fields.items() if get_origin(f.annotation) is tuple}
    return {n: held for n, f in lists.items() if (held := _record_type(f.annotation))}


def _leaves(annotation: Any) -> Iterator[Any]:
    """The types and literal values that an annotation admits, and `tuple` for each list level."""
    origin = get_origin(annotation)
    if origin is Literal:
        yield from get_args(annotation)
    elif origin is None:
        yield annotation
    else:
        yield from [tuple] * (origin is tuple)
        for part in get_args(annotation):
            yield from _leaves(part)


def admitted(root: type[Record], path: Sequence[Step]) -> list[Any]:
    """What the field at this path may hold, so that a form can choose its editor."""
    owner = record_type_at(root, path[:-1])
    assert owner is not None
    return list(_leaves(owner.model_fields[str(path[-1])].annotation))


def field_names(root: type[Record]) -> Iterator[str]:
    """Every field's dotted path, without indices."""
    for name, field in root.model_fields.items():
        yield name
        if inner := _record_type(field.annotation):
            yield from (f"{name}.{rest}" for rest in field_names(inner))
