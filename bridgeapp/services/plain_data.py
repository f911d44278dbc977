"""Walking through a record as plain data."""

from collections.abc import Iterator
from typing import Any

from bridgeapp.services.record_identity import Data

Field = tuple[str, ...]
"""Within an item, such as ("concrete", "cover_mm")."""


def is_list_of_items(value: Any) -> bool:
    """Whether a value is a list of records, such as an inspection's drillings."""
    return isinstance(value, list) and bool(value) and isinstance(value[0], dict)


def fields_of(record: Data, within: Field = ()) -> Iterator[tuple[Field, Any]]:
    """A record's values and lists. A parameter's value and scatter are one value."""
    for name, value in record.items():
        field = (*within, name)
        if isinstance(value, dict) and value and not (field[0] == "parameters" and field[2:]):
            yield from fields_of(value, field)
        else:
            yield field, value
