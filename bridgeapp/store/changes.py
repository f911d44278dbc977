"""The change log. `commit` is the only function that writes a record.

The log only grows: an undo is a further change set, which reverts an earlier one.
"""

import datetime
import json
import uuid
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal

from pydantic import TypeAdapter
from sqlite_utils import Database
from sqlite_utils.db import quote_identifier

from bridgeapp.messages import InputError, Message, message

Row = dict[str, Any]
Kind = Literal["edit", "undo", "redo"]

_LABEL = TypeAdapter(Message)
as_json = json.JSONEncoder(ensure_ascii=False, check_circular=False).encode


@dataclass(frozen=True)
class Change:
    """One row of the project file before and after an edit. None is no row."""

    table: str
    record: str
    before: Row | None
    after: Row | None

    @property
    def bridge(self) -> str:
        return str((self.after or self.before or {}).get("bridge", self.record))


@dataclass(frozen=True)
class ChangeSet:
    """One step of the history: who made it and when, and which step it reverts, if any."""

    uuid: str
    author: str
    time: str
    kind: Kind
    label: Message
    reverts: str | None = None


def new_uuid() -> str:
    return str(uuid.uuid4())


def commit(
    db: Database,
    changes: Iterable[Change],
    label: Message,
    author: str,
    kind: Kind = "edit",
    reverts: str | None = None,
) -> set[str]:
    """Apply the changes in order and log them, all or nothing. Returns the bridges changed.

    They are taken one at a time, so that a large import never has to be held whole.
    """
    change_set, bridges = new_uuid(), set[str]()
    with db.atomic():
        for change in changes:
            if not bridges:
                time = datetime.datetime.now(datetime.UTC).isoformat(timespec="milliseconds")
                about = {"uuid": change_set, "author": author, "time": time, "kind": kind}
                about_more = {"reverts": reverts, "label": _LABEL.dump_json(label).decode()}
                _insert(db, "change_sets", about | about_more)
            _apply(db, change)
            entry = {
                "change_set": change_set,
                "record_table": change.table,
                "record": change.record,
                "before": as_json(change.before) if change.before else "null",
                "after": as_json(change.after),
            }
            _insert(db, "changes", entry)
            if change.bridge not in bridges:
                bridges.add(change.bridge)
                db.execute("UPDATE results SET current = 0 WHERE bridge = ?", [change.bridge])
    return bridges


@cache
def _insertion(table: str, names: tuple[str, ...], replaces: bool) -> str:
    columns = [quote_identifier(name) for name in names]
    marks = ", ".join("?" * len(columns))
    statement = f"INSERT INTO {quote_identifier(table)} ({', '.join(columns)}) VALUES ({marks})"
    updates = ", ".join(f"{name} = excluded.{name}" for name in columns)
    return f"{statement} ON CONFLICT (uuid) DO UPDATE SET {updates}" if replaces else statement


def _insert(db: Database, table: str, row: Row, replaces: bool = False) -> None:
    db.execute(_insertion(table, tuple(row), replaces), list(row.values()))


def select(db: Database, table: str, column: str, value: str, order: str = "rowid") -> list[Row]:
    cursor = db.execute(
        f"SELECT * FROM {quote_identifier(table)} WHERE {column} = ? ORDER BY {order}", [value]
    )
    rows = cursor.fetchall()
    names = [description[0] for description in cursor.description] if rows else []
    return [dict(zip(names, row, strict=True)) for row in rows]


def _apply(db: Database, change: Change) -> None:
    if next(iter(select(db, change.table, "uuid", change.record)), None) != change.before:
        raise InputError(message("changed-elsewhere"))
    if change.after is None:
        db.execute(f"DELETE FROM {quote_identifier(change.table)} WHERE uuid = ?", [change.record])
    else:
        _insert(db, change.table, change.after, replaces=True)


def changes_in(db: Database, change_set: str, latest_first: bool = False) -> Iterator[Change]:
    query = "SELECT sequence FROM changes WHERE change_set = ? ORDER BY sequence"
    numbers = [number for (number,) in db.execute(query, [change_set])]
    for number in reversed(numbers) if latest_first else numbers:
        yield numbered(db, number)


def numbered(db: Database, sequence: int) -> Change:
    query = "SELECT record_table, record, before, after FROM changes WHERE sequence = ?"
    table, record, before, after = db.execute(query, [sequence]).fetchone()
    return Change(table, record, json.loads(before), json.loads(after))


def history(db: Database) -> list[ChangeSet]:
    """Every change set, oldest first."""
    return [_change_set(row) for row in db.table("change_sets").rows_where(order_by="sequence")]


def _change_set(row: Row) -> ChangeSet:
    label = _LABEL.validate_json(row["label"])
    return ChangeSet(row["uuid"], row["author"], row["time"], row["kind"], label, row["reverts"])


def next_to_revert(db: Database, kind: Kind) -> ChangeSet | None:
    """The change set that an undo, or a redo, would revert."""
    done: list[int] = []
    undone: list[int] = []
    for sequence, step in db.execute("SELECT sequence, kind FROM change_sets ORDER BY sequence"):
        if step == "undo":
            done.pop()
            undone.append(sequence)
        else:
            undone = undone[:-1] if step == "redo" else []
            done.append(sequence)
    stack = done if kind == "undo" else undone
    return _change_set(db.table("change_sets").get(stack[-1])) if stack else None


def revert(db: Database, kind: Kind, author: str) -> set[str]:
    """Undo or redo one change set, if there is one. Returns the bridges changed."""
    with db.atomic():
        target = next_to_revert(db, kind)
        if target is None:
            return set()
        done = changes_in(db, target.uuid, latest_first=True)
        inverse = (Change(c.table, c.record, c.after, c.before) for c in done)
        return commit(db, inverse, target.label, author, kind, target.uuid)
