"""Finding a bridge in a project or a bridge file."""

import datetime
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from bridgeapp.exchange import bridge_file
from bridgeapp.messages import InputError, first_few, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.services.stock_groups import is_overdue
from bridgeapp.store.connection import is_project
from bridgeapp.store.project import InventoryRow, Project


def _is_bridge_file(path: Path) -> bool:
    return path.suffix.lower() == bridge_file.SUFFIX and not is_project(path)


def load_bridge(path: Path, bridge_id: str | None = None) -> Bridge:
    """One bridge of a project or a bridge file.

    `bridge_id` may be left out if there is one bridge, and be `owner/id` if ids repeat.
    """
    if _is_bridge_file(path):
        bridge = bridge_file.read_bridge_file(path)
        _choose(path, [(bridge.owner, bridge.id)], bridge_id)
        return bridge
    with Project(path) as project:
        return project.bridge(chosen_entry(project, bridge_id).uuid)


def chosen_entry(project: Project, bridge_id: str | None) -> InventoryRow:
    """The bridge of a project that `bridge_id` names, as in `load_bridge`."""
    entries = project.entries()
    return entries[_choose(project.path, [(e.owner, e.id) for e in entries], bridge_id)]


def _choose(path: Path, keys: Sequence[tuple[str, str]], wanted: str | None) -> int:
    matches = [n for n, (_, bridge_id) in enumerate(keys) if wanted in (None, bridge_id)]
    if len(matches) != 1:
        matches = [n for n, key in enumerate(keys) if "/".join(key) == wanted] or matches
    if len(matches) == 1:
        return matches[0]
    ambiguous = wanted is not None and matches
    ids = ["/".join(keys[n]) for n in matches] if ambiguous else [key[1] for key in keys]
    named = first_few(ids)
    if not keys:
        problem = message("no-bridges")
    elif matches:
        problem = message("which-bridge", count=len(matches), ids=named)
    else:
        problem = message("unknown-bridge", id=str(wanted), ids=named)
    raise InputError(problem, source=str(path))


def all_bridges(path: Path) -> Iterator[tuple[Bridge, bool]]:
    """Every bridge, with whether it is missing from the newest national inventory."""
    if _is_bridge_file(path):
        yield bridge_file.read_bridge_file(path), False
        return
    with Project(path) as project, project.transaction():
        yield from ((project.bridge(entry.uuid), entry.is_missing) for entry in project.entries())


def list_bridges(path: Path) -> list[dict[str, Any]]:
    return [_listed(bridge) | {"missing_from_newest": gone} for bridge, gone in all_bridges(path)]


def _listed(bridge: Bridge) -> dict[str, Any]:
    length, width = bridge.size_m
    due, due_by = bridge.next_inspection or (None, None)
    return {
        "id": bridge.id,
        "name": bridge.name or None,
        "owner": bridge.owner or None,
        "route": bridge.route or None,
        "kinds": list(dict.fromkeys(span.kind for span in bridge.spans)),
        "year_built": bridge.year_built,
        "length_m": length,
        "width_m": width,
        "latitude": bridge.latitude,
        "longitude": bridge.longitude,
        "grade": bridge.grade,
        "next_inspection": due,
        "overdue": due and is_overdue(due_by, datetime.date.today()),
        "inspections": [{"date": i.date, "grade": i.grade} for i in bridge.inspections_by_date],
    }
