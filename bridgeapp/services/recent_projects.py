"""The projects that were open last, and the example."""

import os
from contextlib import suppress
from pathlib import Path

from bridgeapp.resources import resource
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
        from bridgeapp.services.map_layers import keep_layer_files

        write_example_project(path)
        keep_layer_files(path, [resource("examples", "town", "rivers.geojson")])
    return path
