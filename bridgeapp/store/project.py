"""An open project."""

import datetime
import getpass
import hashlib
import json
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import Any, NamedTuple, Self, TypeVar

from pydantic import ValidationError

from bridgeapp.analysis.digest import model_version
from bridgeapp.analysis.estimation.results import Estimate
from bridgeapp.analysis.results import Assessment, Summary
from bridgeapp.files import replacing
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.grades import worse_grade
from bridgeapp.records.latest_grades import latest_grades
from bridgeapp.store import changes, connection, rows, versions

Cached = TypeVar("Cached", Assessment, Summary, Estimate)

SUFFIX = ".bridges"
_ESTIMATE = "estimate"
"""The key of a bridge's estimate among its results."""
_RESULTS_KEPT = 5
"""For each bridge, so that undoing an edit finds its result again."""


@dataclass(frozen=True, slots=True)
class InventoryRow:
    """A line of the inventory."""

    uuid: str
    owner: str
    id: str
    name: str
    year_built: int | None
    grade: str | None
    kind: str
    """Those of its spans, with commas between."""
    latitude: float | None
    longitude: float | None
    due: str | None
    due_by: str | None
    """The last month in which its next inspection is on time."""
    place: str
    is_missing: bool
    """From the newest national inventory of its owner's."""
    summary: Summary | None
    """None unless the bridge has been assessed since it last changed."""
    estimate: Estimate | None = None
    """None unless it has been estimated since it last changed. Its β is always provisional."""
    route: str = ""
    particulars: str = "{}"
    """Its own fields as JSON, without its spans and its lists of records."""
    has_drawings: bool = False
    """Whether a section was entered and not estimated, so that only an assessment gives its β."""
    member_grade: str | None = None
    """The worst standing grade of a member, if it is poor and worse than the bridge's."""


class Stored(NamedTuple):
    """A result as the cache holds it."""

    summary: str
    data: str

    @classmethod
    def of(cls, result: Assessment) -> "Stored":
        return cls(result.summary.model_dump_json(), result.model_dump_json())


def _author() -> str:
    try:
        return getpass.getuser()
    except (OSError, KeyError, ImportError):
        return ""


def _entry(*row: Any) -> InventoryRow:
    *listed, is_missing, summary, estimate, route, particulars, has_drawings = row
    results = _readable(Summary, summary), _readable(Estimate, estimate)
    own = route or "", particulars or "{}", bool(has_drawings)
    return InventoryRow(*listed, bool(is_missing), *results, *own)  # type: ignore[call-arg]


def _readable(kind: type[Cached], stored: str | None) -> Cached | None:
    """What cannot be read counts as absent."""
    with suppress(ValidationError):
        return kind.model_validate_json(stored) if stored else None
    return None


def _estimate_context() -> str:
    return f"{_ESTIMATE} {datetime.date.today().year} {model_version()}"


class Project:
    """A project file: its bridges, settings, photos, history and cached results."""

    def __init__(self, path: Path, create: bool = False) -> None:
        if create:
            connection.create(path)
        self.path = path
        self._db = connection.connect(path)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        self._db.close()

    @contextmanager
    def transaction(self, writes: bool = False) -> Iterator[None]:
        """SQLite waits for another writer only before any read, so say if it will write."""
        with connection.reporting_errors(self.path), self._db.atomic():
            if writes:
                self._db.execute("DELETE FROM results WHERE 0")
            yield

    def entries(self, context: str = "", uuid: str | None = None) -> list[InventoryRow]:
        """Every bridge, or one, with its result's summary if that was cached in this context."""
        query = f"""
            SELECT uuid, owner, id, name, year_built, grade, kind, latitude, longitude, due, due_by,
                place, listed < (SELECT max(listed) FROM bridges WHERE owner = own.owner), summary,
                (SELECT summary FROM results
                    WHERE bridge = own.uuid AND key = :key AND current AND context = :estimates),
                iif(json_valid(own.data), json_extract(own.data, '$.route'), NULL),
                iif(json_valid(own.data), json_remove(own.data, '$.spans', '$.assumed'), NULL),
                instr(own.data, '"outline_mm":') AND NOT instr(own.data, '"designed_as":')
            FROM bridges AS own
            LEFT JOIN results ON bridge = uuid AND current AND context = :context
            {"" if uuid is None else "WHERE uuid = :uuid"} ORDER BY id, owner
        """
        with self.transaction():
            values = {"context": context, "uuid": uuid, "key": _ESTIMATE}
            found = self._db.execute(query, values | {"estimates": _estimate_context()}).fetchall()
            of_members = rows.member_grades(self._db, uuid)
            return [self._with_member_grade(_entry(*row), of_members) for row in found]

    def _with_member_grade(
        self, entry: InventoryRow, of_members: Mapping[str, list[str]]
    ) -> InventoryRow:
        """Only a bridge whose members may be worse than itself is read whole."""
        if not (grade := worse_grade(of_members.get(entry.uuid, ()), entry.grade)):
            return entry
        with suppress(InputError):
            standing = latest_grades(self.bridge(entry.uuid))
            grade = worse_grade((found.grade for found in standing), entry.grade)
        return replace(entry, member_grade=grade)

    def find(self, owner: str, bridge_id: str) -> str | None:
        """The UUID of this owner's bridge with this id."""
        with connection.reporting_errors(self.path):
            query = "SELECT uuid FROM bridges WHERE owner = ? AND id = ?"
            row = self._db.execute(query, [owner, bridge_id]).fetchone()
        return str(row[0]) if row else None

    def data(self, uuid: str) -> dict[str, Any] | None:
        """A bridge as plain data; None if there is none."""
        with self.transaction():
            return rows.read_data(self._db, uuid)

    def bridge(self, uuid: str) -> Bridge:
        """Only valid bridges are ever stored, so one that cannot be read has been damaged."""
        with self.transaction():
            try:
                data = rows.read_data(self._db, uuid)
                bridge = None if data is None else parse_bridge(data)
            except (ValueError, TypeError) as error:
                query = "SELECT id FROM bridges WHERE uuid = ?"
                named = message("damaged-record", id=self._db.execute(query, [uuid]).fetchone()[0])
                raise InputError(named, source=str(self.path)) from error
        if bridge is None:
            raise InputError(message("changed-elsewhere"), source=str(self.path))
        return bridge

    def save(
        self,
        bridges: Mapping[str, Bridge | None] | Iterable[tuple[str, Bridge | None]],
        label: Message,
    ) -> set[str]:
        """Store bridges by UUID (None deletes) as one change set. Returns those that changed."""
        with self.transaction(writes=True):
            pairs = bridges.items() if isinstance(bridges, Mapping) else bridges
            return changes.commit(self._db, self._bridge_changes(pairs), label, _author())

    def _bridge_changes(
        self, bridges: Iterable[tuple[str, Bridge | None]]
    ) -> Iterator[changes.Change]:
        for uuid, bridge in bridges:
            if bridge and self.find(bridge.owner, bridge.id) not in (None, uuid):
                raise InputError(message("id-taken", "id", id=bridge.id))
            yield from rows.differences(self._db, uuid, bridge)

    def save_merge(
        self,
        bridges: Mapping[str, Bridge | None],
        settings: Mapping[str, Mapping[str, Any]],
        lineages: Sequence[changes.Change],
        label: Message,
    ) -> None:
        """As one change set, in which bridges may exchange their ids."""
        found = chain(
            (change for pair in bridges.items() for change in rows.id_released(self._db, *pair)),
            self._bridge_changes(bridges.items()),
            (self._settings_change(*group) for group in settings.items()),
            lineages,
        )
        with self.transaction(writes=True):
            changes.commit(self._db, found, label, _author())

    def revert(self, kind: changes.Kind) -> set[str]:
        """Undo or redo one change set. Returns the bridges that changed."""
        with self.transaction(writes=True):
            return changes.revert(self._db, kind, _author())

    def log(self) -> versions.Log:
        """To be read within a transaction."""
        return versions.Log(self._db)

    def settings(self, name: str) -> dict[str, Any]:
        """Those that hold for the whole project."""
        with self.transaction():
            found = changes.select(self._db, "settings", "uuid", name)
        return dict(json.loads(found[0]["data"])) if found else {}

    def save_settings(self, name: str, values: Mapping[str, Any], label: Message) -> None:
        with self.transaction(writes=True):
            if values != self.settings(name):
                changes.commit(self._db, [self._settings_change(name, values)], label, _author())

    def _settings_change(self, name: str, values: Mapping[str, Any]) -> changes.Change:
        before = next(iter(changes.select(self._db, "settings", "uuid", name)), None)
        return changes.Change("settings", name, before, {"uuid": name, "data": json.dumps(values)})

    def add_photo(self, content: bytes) -> str:
        """Its SHA-256. Pictures are never removed, so that any undo finds them again."""
        digest = hashlib.sha256(content).hexdigest()
        with self.transaction():
            self._db.execute("INSERT OR IGNORE INTO photos VALUES (?, ?)", [digest, content])
        return digest

    def photo(self, digest: str) -> bytes | None:
        with self.transaction():
            row = self._db.execute(
                "SELECT content FROM photos WHERE sha256 = ?", [digest]
            ).fetchone()
        return bytes(row[0]) if row else None

    def check(self) -> None:
        """Refuse a damaged project."""
        with connection.reporting_errors(self.path):
            if (state := self._db.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
                raise sqlite3.DatabaseError(state)

    def copy_into(self, other: sqlite3.Connection) -> None:
        """In place of all that the other database holds, as one transaction."""
        self._db.conn.backup(other)

    def copy_to(self, path: Path) -> None:
        """A consistent copy, even while others write. A damaged project is refused."""
        self.check()
        with (
            replacing(path) as scratch,
            connection.reporting_errors(path),
            closing(sqlite3.connect(scratch)) as copy,
        ):
            self.copy_into(copy)

    def next_to_revert(self, kind: changes.Kind) -> changes.ChangeSet | None:
        with self.transaction():
            return changes.next_to_revert(self._db, kind)

    def history(self) -> list[changes.ChangeSet]:
        with self.transaction():
            return changes.history(self._db)

    def cached_result(self, uuid: str, key: str) -> Assessment | None:
        query = "SELECT data FROM results WHERE bridge = ? AND key = ?"
        return self._cached(Assessment, query, uuid, key)

    def cached_summary(self, uuid: str, key: str) -> Summary | None:
        """Of the current result, if that has this key."""
        query = "SELECT summary FROM results WHERE bridge = ? AND key = ? AND current"
        return self._cached(Summary, query, uuid, key)

    def _cached(self, kind: type[Cached], query: str, *values: str) -> Cached | None:
        """What cannot be read counts as absent."""
        with suppress(InputError, ValidationError), self.transaction():
            if row := self._db.execute(query, values).fetchone():
                return kind.model_validate_json(row[0])
        return None

    def cache_estimates(self, estimates: Mapping[str, Estimate]) -> None:
        """Keep these, by UUID, as the estimates of the bridges as they now are."""
        query = "INSERT OR REPLACE INTO results VALUES (?, ?, ?, 1, ?, '')"
        with self.transaction(writes=True):
            for uuid, found in estimates.items():
                row = [uuid, _ESTIMATE, _estimate_context(), found.model_dump_json()]
                self._db.execute(query, row)

    def cache_result(
        self, uuid: str, bridge: Bridge, key: str, context: str, result: Stored
    ) -> None:
        """Keep this as the current result, if the bridge is still so and the project writable."""
        row = [uuid, key, context, *result]
        with suppress(InputError), self.transaction(writes=True):
            if self.bridge(uuid) != bridge:
                return
            query = "UPDATE results SET current = 0 WHERE bridge = ? AND key != ?"
            self._db.execute(query, [uuid, _ESTIMATE])
            self._db.execute("INSERT OR REPLACE INTO results VALUES (?, ?, ?, 1, ?, ?)", row)
            self._db.execute(
                """DELETE FROM results WHERE rowid IN (
                    SELECT rowid FROM results WHERE bridge = ? ORDER BY rowid DESC LIMIT -1 OFFSET ?
                )""",
                [uuid, _RESULTS_KEPT],
            )
