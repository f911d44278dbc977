"""Searching, filtering and sorting the inventory."""

import datetime
import json
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Any

from bridgeapp.records.fields import TO_KATAKANA, folded
from bridgeapp.records.grades import severity
from bridgeapp.services.stock_groups import GROUPINGS, listed_beta_value
from bridgeapp.store.project import InventoryRow


def searchable(text: str) -> str:
    """Text as searches compare it: without width, case, blanks, or two kinds of kana."""
    return "".join(folded(text).casefold().translate(TO_KATAKANA).split())


def _natural(text: str) -> str:
    """So that 9 comes before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), searchable(text))


@dataclass(frozen=True)
class SearchRow:
    """An entry, with what searching and sorting need worked out once."""

    entry: InventoryRow
    text: str
    id: str
    name: str

    @classmethod
    def of(cls, entry: InventoryRow) -> "SearchRow":
        text = "\0".join(map(searchable, (entry.id, entry.name, entry.owner, entry.place)))
        return cls(entry, text, _natural(entry.id), _natural(entry.name))

    @cached_property
    def particulars(self) -> dict[str, Any]:
        """The bridge's own fields as plain data."""
        data = json.loads(self.entry.particulars)
        return data if isinstance(data, dict) else {}

    def value(self, field: str) -> Any:
        """Of a field such as `site.coast_distance_km`, or `extra.` and a column of the owner's."""
        group, is_nested, name = field.partition(".")
        return (
            self.particulars.get(group, {}).get(name) if is_nested else self.particulars.get(field)
        )


SORT_KEYS: dict[str, Callable[[SearchRow], Any]] = {
    "id": lambda line: line.id,
    "name": lambda line: line.name or None,
    "grade": lambda line: severity(line.entry.grade),
    "beta": lambda line: listed_beta_value(line.entry),
    "act_by": lambda line: line.entry.summary and line.entry.summary.action_year,
    "due": lambda line: line.entry.due_by,
    "age": lambda line: line.entry.year_built and -line.entry.year_built,
    "kind": lambda line: line.entry.kind or None,
    "curve": lambda line: line.entry.summary and line.entry.summary.screening_end_year,
    "basis": lambda line: (own := line.entry.estimate) and own.reason and own.reason.code,
}
"""Any other name sorts by that field's value."""


def _by_value(field: str, line: SearchRow) -> tuple[bool, Any] | None:
    """Numbers come before words, as an owner's column may hold both."""
    if (value := line.value(field)) in (None, ""):
        return None
    return (False, value) if isinstance(value, int | float) else (True, _natural(str(value)))


@dataclass(frozen=True)
class Query:
    """Which bridges, in what order. Each filter names a group of `GROUPINGS`, or is None."""

    text: str = ""
    owner: str | None = None
    route: str | None = None
    kind: str | None = None
    grade: str | None = None
    age: str | None = None
    beta: str | None = None
    need: str | None = None
    sort: str = "id"
    descending: bool = False


def matching(lines: Iterable[SearchRow], query: Query, today: datetime.date) -> list[SearchRow]:
    """The rows that the query lets through, in the order given."""
    found = list(lines)
    for word in map(searchable, query.text.split()):
        found = [line for line in found if word in line.text]
    for name, groups_of in GROUPINGS.items():
        if (wanted := getattr(query, name)) is not None:
            found = [line for line in found if wanted in groups_of(line.entry, today)]
    return found


def find(lines: Iterable[SearchRow], query: Query, today: datetime.date) -> list[SearchRow]:
    """The rows that the query lets through, sorted. What is unknown always comes last."""
    key = SORT_KEYS.get(query.sort) or partial(_by_value, query.sort)
    keyed: list[tuple[Any, SearchRow]] = [(key(one), one) for one in matching(lines, query, today)]
    known = [pair for pair in keyed if pair[0] is not None]
    known.sort(key=lambda pair: pair[0], reverse=query.descending)
    return [line for _, line in known] + [line for value, line in keyed if value is None]
