"""The cheapest schedule as one of a bridge's scenarios."""

from collections.abc import Sequence
from pathlib import Path

from bridgeapp.analysis.studies.results import Step
from bridgeapp.messages import message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.scenario import DO_NOTHING
from bridgeapp.services.editing import Changes, edited
from bridgeapp.store.project import Project


def adoption(bridge: Bridge, steps: Sequence[Step], name: str) -> Changes:
    """The first scenario comes with doing nothing, which it would otherwise replace."""
    present = [scenario.plain() for scenario in bridge.scenarios or (DO_NOTHING,)]
    return {("scenarios",): [*present, {"name": name, "actions": [s.model_dump() for s in steps]}]}


def check(path: Path, bridge: Bridge, name: str) -> None:
    """Before the search, which takes a while."""
    Project(path).close()
    edited(bridge, adoption(bridge, (), name))


def adopt(path: Path, bridge: Bridge, steps: Sequence[Step], name: str) -> None:
    with Project(path) as project, project.transaction(writes=True):
        uuid = project.find(bridge.owner, bridge.id) or ""
        stored = project.bridge(uuid)
        label = message("edit-change", path="scenarios", id=bridge.id)
        project.save({uuid: edited(stored, adoption(stored, steps, name))}, label)
