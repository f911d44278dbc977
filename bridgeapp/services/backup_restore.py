"""Making backups, and going back to one."""

import datetime
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from bridgeapp.files import replacing
from bridgeapp.messages import InputError, Message, message
from bridgeapp.store import backups
from bridgeapp.store.connection import held_alone, is_project
from bridgeapp.store.lock import Lock
from bridgeapp.store.project import Project

EVERY = datetime.timedelta(minutes=30)


def roll_backup(path: Path, least_age: datetime.timedelta = EVERY) -> list[Message]:
    """One more rolling backup, if anything has changed since the last and that is old enough.

    Returns a warning if it fails, which must not keep anyone from their work.
    """
    newest = next((backup.time for backup in backups.rolling(path)), None)
    try:
        with Project(path) as project:
            edited = [datetime.datetime.fromisoformat(step.time) for step in project.history()[-1:]]
            is_recent = newest and datetime.datetime.now(datetime.UTC) - newest < least_age
            if edited and not is_recent and not (newest and edited[0] < newest):
                project.copy_to(backups.new_path(path, backups.ROLLING))
                backups.prune(path)
    except InputError as error:
        return [message("backup-failed", reason=str(error))]
    return []


def restore(path: Path, name: str) -> None:
    """What the project held, damaged or not, becomes a backup itself."""
    known = [backup.path for backup in backups.backups_of(path)]
    chosen = next((b for b in known if Path(name).name in (b.name, b.stem)), None)
    if chosen is None:
        raise InputError(message("no-backup", known=[b.name for b in known] or ["–"]), source=name)
    with closing(Lock(path)), opened_copy(chosen) as sound, held_alone(path) as held:
        sound.check()
        if held is None:
            _replace_damaged(path, sound)
        else:
            kept = backups.new_path(path, "before-restore")
            with replacing(kept) as scratch, closing(sqlite3.connect(scratch)) as copy:
                held.backup(copy)
            sound.copy_into(held)


def _replace_damaged(path: Path, sound: Project) -> None:
    """The file that a link leads to is replaced, and keeps its permissions."""
    target = path.resolve()
    with replacing(target) as scratch:
        sound.copy_to(scratch)
        if target.exists():
            backups.keep_copy(path, "before-restore")
            shutil.copymode(target, scratch)
        # The journal of a half-finished write would spoil the new file.
        target.with_name(f"{target.name}-journal").unlink(missing_ok=True)


@contextmanager
def opened_copy(path: Path) -> Iterator[Project]:
    """The project in a scratch folder, so that neither a migration nor anything else touches it."""
    if not is_project(path):
        raise InputError(message("not-a-project"), source=str(path))
    with tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder, "copy.bridges")
        try:
            with replacing(scratch) as partial:
                shutil.copyfile(path, partial)
            if (journal := Path(f"{path.resolve()}-journal")).exists():
                shutil.copyfile(journal, f"{scratch}-journal")
            with Project(scratch) as project:
                yield project
        except InputError as error:
            source = str(path) if error.source == str(scratch) else error.source
            raise InputError(*error.messages, source=source) from None
