"""A span while it is being designed: its confirmed values, and the estimates that fill the gaps."""

from collections.abc import Callable
from typing import Any, TypeVar

from bridgeapp.records.parsing import parse
from bridgeapp.records.paths import Path, covers, undotted, value_at
from bridgeapp.records.span import Span

Value = TypeVar("Value")


class Draft:
    """The only way in which a design writes to a span, so that no confirmed value is replaced."""

    def __init__(self, span: Span, is_assumed: Callable[[Path], bool]) -> None:
        self.original, self._is_assumed = span, is_assumed
        self._data = span.plain()
        self.estimated: dict[Path, None] = {}
        """The fields that hold an estimate, in order."""
        self.rewritten: set[str] = set()
        """The lists whose rows were written anew, so that their earlier marks no longer hold."""

    @classmethod
    def of(cls, span: Span, assumed: tuple[Path, ...]) -> "Draft":
        """The draft of a span in which the fields that these patterns cover are open."""
        return cls(span, lambda path: any(covers(pattern, path) for pattern in assumed))

    def is_open(self, path: Path) -> bool:
        """Whether this field of the span as it was is marked as assumed."""
        return self._is_assumed(path)

    def known(self, field: str | Path) -> Any:
        """The confirmed value of a field; None if it is empty or assumed."""
        path = undotted(field) if isinstance(field, str) else field
        value = value_at(self.original, path)
        return None if value in (None, ()) or self._is_assumed(path) else value

    def settle(self, field: str, estimate: Value) -> Value:
        """The confirmed value of a field. Without one, the estimate is written and returned."""
        if (value := self.known(field)) is not None:
            return value
        *groups, name = field.split(".")
        (self._data.setdefault(groups[0], {}) if groups else self._data)[name] = estimate
        self.estimated[(*groups, name)] = None
        return estimate

    def settle_rows(self, name: str, rows: list[tuple[int | None, dict[str, Any]]]) -> None:
        """Writes the bars or the tendons.

        Each row is the index of the row that it stands for, or None for a new one, and estimates
        for those of its fields that are not confirmed.
        """
        self.estimated = {path: None for path in self.estimated if path[0] != name}
        self._data[name] = []
        self.rewritten.add(name)
        for n, (index, estimates) in enumerate(rows):
            if index is None:
                self._data[name].append(estimates)
                self.estimated[name, n] = None
                continue
            old = getattr(self.original, name)[index]
            row = old.plain()
            for field in type(old).model_fields:
                is_filled = field in estimates and self.known((name, index, field)) is None
                row |= {field: estimates[field]} if is_filled else {}
                if is_filled or self._is_assumed((name, index, field)):
                    self.estimated[name, n, field] = None
            self._data[name].append(row)
        if rows and all(index is None for index, _ in rows):
            self.estimated = {p: None for p in self.estimated if p[0] != name} | {(name,): None}

    def rows_with_a_known_value(self, name: str) -> list[int]:
        """The indices of the bars or tendons of which anything is confirmed."""
        return [
            n
            for n, row in enumerate(getattr(self.original, name))
            if any(self.known((name, n, field)) is not None for field in row.plain())
            or (name == "tendons" and not self.is_open((name, n, "area_mm2")))
        ]

    def span(self) -> Span:
        """The span as it stands so far."""
        return parse(Span, self._data)
