"""Giving many bridges the same value, as one change that can be undone."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from bridgeapp.analysis.parallel import Progress
from bridgeapp.messages import InputError, Message, message
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.records.assumed import marked
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import Path as FieldPath
from bridgeapp.records.paths import undotted
from bridgeapp.services.span_design import edited_and_redesigned
from bridgeapp.store.project import Project


class BulkEdit(NamedTuple):
    """How many bridges changed, and which of them lost their estimated steel by it."""

    changed: int
    warnings: list[Message]


def _with_value(
    bridge: Bridge, path: FieldPath, value: Any, is_assumed: bool, warnings: list[Message]
) -> Bridge:
    changes: dict[FieldPath, Any] = {path: value}
    if path[0] != "extra":
        changes["assumed",] = marked(bridge, path, is_assumed and value is not None)
    elif value is None and path[1] not in bridge.extra:
        return bridge
    try:
        after, notes = edited_and_redesigned(bridge, changes)
    except InputError as error:
        raise InputError(message("many-refused", id=bridge.id, reason=error.messages[0])) from None
    lost = (note for note in notes if note.code == "estimate-not-kept")
    warnings += [message("many-note", id=bridge.id, note=note) for note in lost]
    return after


def field_path(field: str) -> FieldPath:
    """The path of one of `BRIDGE_FIELDS`, or of `extra.` and a column, which may hold dots."""
    return undotted(field) if field in BRIDGE_FIELDS else tuple(field.split(".", 1))


def edit_bridges(
    project_path: Path,
    uuids: Sequence[str],
    field: str,
    value: Any,
    is_assumed: bool = False,
    tell: Progress = lambda share: None,
) -> BulkEdit:
    """Gives these bridges one value in one field.

    All of them take the value, or none does and the error names the bridge. None clears it.
    """
    path, warnings = field_path(field), list[Message]()
    with Project(project_path) as project:

        def bridges() -> Iterator[tuple[str, Bridge]]:
            for n, uuid in enumerate(uuids):
                tell(n / len(uuids))
                yield uuid, _with_value(project.bridge(uuid), path, value, is_assumed, warnings)

        label = (
            message("edit-many", meaning=BRIDGE_FIELDS[field], count=len(uuids))
            if field in BRIDGE_FIELDS
            else message("edit-many-own", column=path[1], count=len(uuids))
        )
        return BulkEdit(len(project.save(bridges(), label)), warnings)
