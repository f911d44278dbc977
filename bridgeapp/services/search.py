"""Searching, filtering and sorting the inventory."""

import datetime
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from bridgeapp.records.fields import folded
from bridgeapp.records.inspection import severity
from bridgeapp.store.project import InventoryRow

UNKNOWN = "unknown"

_TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}


def searchable(text: str) -> str:
    """Without width, letter case, blanks, or the difference between the two kana."""
    return "".join(folded(text).casefold().translate(_TO_KATAKANA).split())


def is_overdue(due_by: str | None, today: datetime.date) -> bool:
    return due_by is not None and due_by < f"{today.year}-{today.month:02}"


def _natural(text: str) -> str:
    """So that 9 comes before 10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), searchable(text))


def _beta(entry: InventoryRow) -> float | None:
    """The assessed β, else the lower end of the estimated range."""
    if entry.summary and entry.summary.today:
        return entry.summary.today.beta
    return entry.estimate.beta_low if entry.estimate else None


@dataclass(frozen=True, slots=True)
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


SORT_KEYS: dict[str, Callable[[SearchRow], Any]] = {
    "id": lambda line: line.id,
    "name": lambda line: line.name or None,
    "grade": lambda line: severity(line.entry.grade),
    "beta": lambda line: _beta(line.entry),
    "act_by": lambda line: line.entry.summary and line.entry.summary.action_year,
    "due": lambda line: line.entry.due_by,
    "age": lambda line: line.entry.year_built and -line.entry.year_built,
    "kind": lambda line: line.entry.kind or None,
    "curve": lambda line: line.entry.summary and line.entry.summary.screening_end_year,
}


@dataclass(frozen=True)
class Query:
    """None lets all through; `UNKNOWN` only those of which it is not known."""

    text: str = ""
    grade: str | None = None
    kind: str | None = None
    least_age: int | Literal["unknown"] | None = None
    beta: Literal["below-minimum", "below-target", "meets", "unknown"] | None = None
    due: Literal["overdue", "within-a-year", "unknown", "missing"] | None = None
    sort: str = "id"
    descending: bool = False

    def tests(self, today: datetime.date) -> list[Callable[[InventoryRow], object]]:
        least, next_year = self.least_age, f"{today.year + 1}-{today.month:02}"
        statuses = {self.beta, "below-minimum"} if self.beta == "below-target" else {self.beta}
        by_due: dict[str | None, Callable[[InventoryRow], object]] = {
            "overdue": lambda e: is_overdue(e.due_by, today),
            "within-a-year": lambda e: e.due and e.due <= next_year,
            UNKNOWN: lambda e: e.due is None,
            "missing": lambda e: e.is_missing,
        }
        asked: list[tuple[object, Any]] = [
            (self.grade, lambda e: (e.grade or UNKNOWN) == self.grade),
            (self.kind, lambda e: self.kind in (e.kind or UNKNOWN).split(",")),
            (least == UNKNOWN, lambda e: e.year_built is None),
            (isinstance(least, int), lambda e: e.year_built and today.year - e.year_built >= least),
            (self.beta, lambda e: (e.summary.status if e.summary else UNKNOWN) in statuses),
            (self.due, by_due.get(self.due)),
        ]
        return [test for is_asked, test in asked if is_asked]


def find(lines: Iterable[SearchRow], query: Query, today: datetime.date) -> list[SearchRow]:
    """What is unknown comes last, whichever way they are sorted."""
    found = list(lines)
    for word in map(searchable, query.text.split()):
        found = [line for line in found if word in line.text]
    for test in query.tests(today):
        found = [line for line in found if test(line.entry)]
    key = SORT_KEYS[query.sort]
    known = sorted(
        (line for line in found if key(line) is not None), key=key, reverse=query.descending
    )
    return known + [line for line in found if key(line) is None]
