"""What became of each row and each bridge of an import."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, Literal

from bridgeapp.exchange.tables.rows import ImportRow
from bridgeapp.messages import Message, first_few, message
from bridgeapp.services.imports.changed_values import ChangedValue

_NAMED = 10
_FORMS = ("forms", "chloride-sheet")
"""The kinds that hold one bridge in fixed cells, and so have no rows to speak of."""
_OTHER_COLUMNS = {
    "inventory": "columns-kept",
    "nbi": "columns-kept",
    "drillings": "columns-kept",
    "surveys": "columns-kept",
    "profile": "columns-not-read",
}
"""What each kind of table does with the columns that no field takes."""


@dataclass
class Account:
    """What became of one table's rows."""

    source: str
    kind: str
    how: Message
    notes: list[Message]
    kept: list[str]
    """The headings of the columns that no field takes."""
    counts: Counter[str] = field(default_factory=Counter)
    remarks: list[tuple[int, bool, Message]] = field(default_factory=list)
    """A row, whether it was set aside, and why; or a warning about it."""

    @property
    def summary(self) -> Message:
        counts = {n: self.counts[n] for n in ("imported", "unchanged", "set_aside", "blank")}
        kind = message(f"kind-{self.kind}")
        return message(
            "table-summary", None, source=self.source, kind=kind, reading=self.how, **counts
        )

    def record(self, entry: ImportRow, outcome: str) -> None:
        self.counts[outcome] += 1
        if entry.problem:
            self.remarks.append((entry.row, True, entry.problem))
        else:
            self.remarks += ((entry.row, False, note) for note in entry.notes)


@dataclass(frozen=True, slots=True)
class Imported:
    uuid: str
    id: str
    outcome: Literal["added", "updated", "unchanged"]


@dataclass
class Outcome:
    tables: list[Account] = field(default_factory=list)
    bridges: list[Imported] = field(default_factory=list)
    notes: list[Message] = field(default_factory=list)
    changes: list[ChangedValue] = field(default_factory=list)
    """In the bridges that the project had already."""

    def change_lines(self, most: int | None = None) -> list[Message]:
        lines = [value.line for value in self.changes[:most]]
        more = len(self.changes) - len(lines)
        return lines + [message("more-changes", count=more)] * bool(more)

    @property
    def summary(self) -> list[Message]:
        lines = []
        if forms := [table for table in self.tables if table.kind in _FORMS]:
            fates = {
                n: sum(t.counts[n] for t in forms) for n in ("imported", "unchanged", "set_aside")
            }
            lines.append(message("forms-summary", None, **fates))
        for table in (table for table in self.tables if table.kind not in _FORMS):
            lines.append(table.summary)
            if kept := table.kept:
                code = _OTHER_COLUMNS[table.kind]
                lines.append(message(code, count=len(kept), names=first_few(kept)))
        if len(self.bridges) <= _NAMED:
            return lines + [message(f"import-{b.outcome}", id=b.id) for b in self.bridges]
        counts = Counter(bridge.outcome for bridge in self.bridges)
        named = {name: counts[name] for name in ("added", "updated", "unchanged")}
        return [*lines, message("import-counts", None, **named)]

    @property
    def warnings(self) -> Iterator[Message]:
        for table in self.tables:
            found = list({str(note): note for note in table.notes}.values())
            for row, is_aside, text in sorted(table.remarks, key=lambda remark: remark[0]):
                if table.kind in _FORMS:
                    found.append(message("form-set-aside", text=text) if is_aside else text)
                else:
                    code = "row-set-aside" if is_aside else "at-row"
                    found.append(message(code, row=row, text=text))
            yield from (message("in-column", column=table.source, text=text) for text in found)
        yield from self.notes

    def to_dict(self) -> dict[str, Any]:
        return {
            "tables": [
                {"source": t.source, "kind": t.kind, "read_as": str(t.how), "kept": t.kept}
                | {name: t.counts[name] for name in ("imported", "unchanged", "set_aside", "blank")}
                | {"notes": list(dict.fromkeys(map(str, t.notes)))}
                | {"rows": [{"row": r, "set_aside": a, "message": str(m)} for r, a, m in t.remarks]}
                for t in self.tables
            ],
            "bridges": [{"id": bridge.id, "outcome": bridge.outcome} for bridge in self.bridges],
            "notes": [str(note) for note in self.notes],
            "changes": [value.to_dict() for value in self.changes],
        }
