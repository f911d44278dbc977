"""Opening a project file. What is no project, or is too new, is refused untouched."""

import json
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from sqlite_utils import Database

from bridgeapp.files import read_start, replacing, unused_path
from bridgeapp.messages import InputError, message
from bridgeapp.store import backups, schema

_SQLITE = b"SQLite format 3\0"
_WAIT_S = 2.0


@contextmanager
def reporting_errors(path: Path) -> Iterator[None]:
    """Turns SQLite's errors (locked, read-only, full, damaged) into ones for the user."""
    try:
        yield
    except (sqlite3.Error, json.JSONDecodeError) as error:
        raise InputError(message("project-unusable", reason=str(error)), source=str(path)) from None


def is_project(path: Path) -> bool:
    """Told from the header alone, so that SQLite never touches somebody else's database."""
    header = read_start(path, 72)
    return header.startswith(_SQLITE) and header[68:] == schema.APPLICATION_ID.to_bytes(4, "big")


@contextmanager
def creating(path: Path) -> Iterator[Path]:
    """A scratch file that becomes `path` once complete, unless that has been made meanwhile."""
    with replacing(unused_path(path)) as scratch:
        yield scratch
        try:
            path.touch(exist_ok=False)
        except FileExistsError:
            raise InputError(message("already-exists"), source=str(path)) from None


def create(path: Path) -> None:
    with (
        creating(path) as scratch,
        reporting_errors(path),
        Database(scratch, execute_plugins=False) as db,
    ):
        _migrate(db)


def connect(path: Path) -> Database:
    if not is_project(path):
        raise InputError(message("not-a-project"), source=str(path))
    _refuse_if_newer(path, int.from_bytes(read_start(path, 64)[60:], "big"))
    with reporting_errors(path):
        db = Database(sqlite3.connect(path, timeout=_WAIT_S), execute_plugins=False)
        try:
            version = len(schema.migrations.applied(db))
            _refuse_if_newer(path, version)
            if version == 0:
                raise InputError(message("not-a-project"), source=str(path))
            if version < schema.format_version():
                backups.keep_copy(path, f"format-{version}")
                _migrate(db)
            db.execute("PRAGMA foreign_keys = ON")
        except BaseException:
            db.close()
            raise
    return db


@contextmanager
def held_alone(path: Path) -> Iterator[sqlite3.Connection | None]:
    """The file, with every other reader and writer kept out; None if it is damaged or missing."""
    if not path.is_file():
        yield None
        return
    with reporting_errors(path), closing(sqlite3.connect(path, timeout=_WAIT_S)) as held:
        try:
            held.executescript("PRAGMA locking_mode = EXCLUSIVE; BEGIN EXCLUSIVE; COMMIT")
            is_sound = held.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok"
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
                raise InputError(message("project-busy"), source=str(path)) from None
            is_sound = False
        if not is_sound:
            held.close()
        yield held if is_sound else None


def _refuse_if_newer(path: Path, version: int) -> None:
    if version > (known := schema.format_version()):
        raise InputError(message("newer-file", found=version, known=known), source=str(path))


def _migrate(db: Database) -> None:
    with db.atomic():
        schema.migrations.apply(db)
        db.execute(f"PRAGMA user_version = {schema.format_version()}")
