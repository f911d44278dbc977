"""The projects that were open last, the example, and the corrections of earlier imports."""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from bridgeapp.exchange.corrections import Corrections
from bridgeapp.exchange.headings import squeezed
from bridgeapp.services.preferences import own_file, recalled, remember

_RECENT = 8


def remember_project(path: Path) -> None:
    others = (str(other) for other in recent_projects() if other != path.resolve())
    remember(recent=[str(path.resolve()), *others][:_RECENT])


def recent_projects() -> list[Path]:
    """The latest first, without those that are gone."""
    names = recalled("recent", [])
    with suppress(OSError):
        names = names or [os.fsdecode(own_file("last-project.txt").read_bytes())]
    return [Path(name) for name in names if isinstance(name, str) and os.path.isfile(name)]  # noqa: PTH113 - it never raises


def example_project() -> Path:
    """The user's own copy of the example, written on first use."""
    path = own_file("example.bridges")
    if not path.exists():
        from bridgeapp.services.examples import write_example_project

        write_example_project(path)
    return path


def _mapping_path(headings: Sequence[str]) -> Path:
    digest = hashlib.sha256("\n".join(map(squeezed, headings)).encode()).hexdigest()
    return own_file(f"mapping-{digest[:16]}.json")


def remember_corrections(headings: Sequence[str], told: Corrections) -> None:
    """For the next table that is found to have these headings; but not what is one file's own."""
    with suppress(OSError):
        own = {"owner", "bridge", "date", "sheet", "encoding", "separator"}
        _mapping_path(headings).write_text(told.model_dump_json(exclude=own), encoding="utf-8")


def remembered_corrections(headings: Sequence[str]) -> Corrections | None:
    with suppress(OSError, ValueError):
        return Corrections.model_validate_json(_mapping_path(headings).read_bytes())
    return None
