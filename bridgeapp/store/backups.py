"""Where a project's backups lie, and which are kept."""

import datetime
import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from bridgeapp.files import replacing

ROLLING = "rolling"
KEPT = 10
"""Of the rolling ones. Those made before a migration, a merge or a restore all stay."""

_STAMP = "%Y%m%dT%H%M%S.%fZ"


@dataclass(frozen=True)
class Backup:
    path: Path
    time: datetime.datetime
    reason: str


def folder_of(project: Path) -> Path:
    return project.with_name(f"{project.name}.backups")


def new_path(project: Path, reason: str) -> Path:
    with suppress(OSError):
        folder_of(project).mkdir(exist_ok=True)
    return folder_of(project) / f"{datetime.datetime.now(datetime.UTC):{_STAMP}}_{reason}.bridges"


def keep_copy(project: Path, reason: str) -> None:
    """Makes a backup of the file as it is, sound or not."""
    with replacing(new_path(project, reason)) as scratch:
        shutil.copyfile(project, scratch)


def backups_of(project: Path) -> list[Backup]:
    """A project's backups, newest first.

    Those dated in the future, by a clock that was wrong, come last.
    """
    found = []
    for path in folder_of(project).glob("*_*.bridges"):
        stamp, reason = path.stem.split("_", 1)
        with suppress(ValueError):
            time = datetime.datetime.strptime(stamp, _STAMP).replace(tzinfo=datetime.UTC)
            found.append(Backup(path, time, reason))
    now = datetime.datetime.now(datetime.UTC)
    return sorted(found, key=lambda backup: (backup.time <= now, backup.time), reverse=True)


def rolling(project: Path) -> list[Backup]:
    """The rolling backups, newest first, without those dated in the future."""
    found, now = backups_of(project), datetime.datetime.now(datetime.UTC)
    return [backup for backup in found if backup.reason == ROLLING and backup.time <= now]


def prune(project: Path) -> None:
    for backup in rolling(project)[KEPT:]:
        with suppress(OSError):
            backup.path.unlink()
