"""Where the application keeps its own files, and which project was open last."""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from platformdirs import user_data_path

from bridgeapp.exchange.corrections import Corrections
from bridgeapp.exchange.headings import squeezed


def _folder() -> Path:
    folder = Path(os.environ.get("BRIDGEAPP_HOME") or user_data_path("bridgeapp", appauthor=False))
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder


def remember_project(path: Path) -> None:
    with suppress(OSError):
        (_folder() / "last-project.txt").write_bytes(os.fsencode(path.resolve()))


def last_project() -> Path | None:
    with suppress(OSError):
        last = Path(os.fsdecode((_folder() / "last-project.txt").read_bytes()))
        return last if last.is_file() else None
    return None


def example_project() -> Path:
    """The user's own copy of the example, written on first use."""
    path = _folder() / "example.bridges"
    if not path.exists():
        from bridgeapp.services.examples import write_example_project

        write_example_project(path)
    return path


def _mapping_path(headings: Sequence[str]) -> Path:
    digest = hashlib.sha256("\n".join(map(squeezed, headings)).encode()).hexdigest()
    return _folder() / f"mapping-{digest[:16]}.json"


def remember_corrections(headings: Sequence[str], told: Corrections) -> None:
    """For the next table that is found to have these headings; but not what is one file's own."""
    with suppress(OSError):
        own = {"owner", "bridge", "date", "sheet", "encoding", "separator"}
        _mapping_path(headings).write_text(told.model_dump_json(exclude=own), encoding="utf-8")


def remembered_corrections(headings: Sequence[str]) -> Corrections | None:
    with suppress(OSError, ValueError):
        return Corrections.model_validate_json(_mapping_path(headings).read_bytes())
    return None
