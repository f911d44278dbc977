"""Keeping a calibration with its bridge."""

from pathlib import Path

from bridgeapp.messages import InputError, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.store.connection import is_project
from bridgeapp.store.project import Project


def check_can_save(source: Path) -> None:
    if not is_project(source):
        raise InputError(message("needs-project"), source=str(source))


def save_calibrated(source: Path, before: Bridge, after: Bridge) -> None:
    """Stores the calibrated bridge, unless it has been changed while it was being fitted."""
    with Project(source) as project, project.transaction(writes=True):
        uuid = project.find(before.owner, before.id)
        if uuid is None or project.bridge(uuid) != before:
            raise InputError(message("changed-elsewhere"), source=str(source))
        project.save({uuid: after}, message("edit-change", path="parameters.tendon", id=after.id))
