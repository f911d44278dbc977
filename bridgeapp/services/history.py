"""What a change set changed, value by value."""

import datetime
import json
from collections.abc import Iterator
from itertools import islice
from typing import Any, NamedTuple

from bridgeapp.messages.language import N_, _
from bridgeapp.services.merging import worded
from bridgeapp.services.record_identity import IDENTITIES, by_identity, identity
from bridgeapp.store.changes import Change, ChangeSet
from bridgeapp.store.project import Project

MOST_DETAILS = 200
_KINDS = {"edit": "{0}", "undo": N_("undo: {0}"), "redo": N_("redo: {0}")}


class Detail(NamedTuple):
    place: str
    before: str
    after: str


def described(step: ChangeSet) -> list[str]:
    """When, by the clock here; who; and what."""
    time = datetime.datetime.fromisoformat(step.time).astimezone()
    return [f"{time:%Y-%m-%d %H:%M:%S}", step.author, _(_KINDS[step.kind]).format(step.label)]


def _differences(before: Any, after: Any, place: tuple[str, ...]) -> Iterator[Detail]:
    if before == after:
        return
    parts = (before, after)
    if place[-1] in IDENTITIES and all(isinstance(part, list | None) for part in parts):
        keyed = (by_identity(place[-1], part or []) for part in parts)
        before, after = ({" ".join(key): item for key, item in side.items()} for side in keyed)
    elif all(isinstance(part, list) and part and isinstance(part[0], dict) for part in parts):
        before, after = (dict(enumerate(part, 1)) for part in parts)
    if isinstance(before, dict) and isinstance(after, dict):
        for key in before | after:
            yield from _differences(before.get(key), after.get(key), (*place, str(key)))
    else:
        yield Detail(" / ".join(place), worded(before)[:300], worded(after)[:300])


def _of_change(project: Project, change: Change) -> Iterator[Detail]:
    before, after = (
        json.loads(row["data"]) if row else None for row in (change.before, change.after)
    )
    either = after or before or {}
    if change.table == "bridges":
        return _differences(before, after, (either["id"],))
    bridge = (project.data(change.bridge) or {}).get("id", "–")
    return _differences(
        before, after, (bridge, change.table, " ".join(identity(change.table, either)))
    )


def details(project: Project, step: ChangeSet) -> list[Detail]:
    """The first `MOST_DETAILS`."""
    with project.transaction():
        found = (d for change in project.changes_in(step.uuid) for d in _of_change(project, change))
        return list(islice(found, MOST_DETAILS))
