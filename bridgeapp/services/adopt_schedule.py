"""The cheapest schedule as one of a bridge's scenarios."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from bridgeapp.analysis.studies.results import Step
from bridgeapp.messages import message
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.scenario import DO_NOTHING
from bridgeapp.services.editing import Changes, edited
from bridgeapp.store.project import Project


def baseline(bridge: Bridge) -> list[dict[str, Any]]:
    """The first scenario comes with doing nothing, which it would otherwise replace."""
    return [] if bridge.scenarios else [{"name": _(DO_NOTHING.name)}]


def adoption(bridge: Bridge, steps: Sequence[Step], name: str) -> Changes:
    """The edit that adds a schedule as a scenario, and makes it the bridge's work."""
    present = [*baseline(bridge), *(scenario.plain() for scenario in bridge.scenarios)]
    schedule = {"name": name, "actions": [step.model_dump() for step in steps]}
    return {("scenarios",): [*present, schedule], ("planning", "scenario"): name}


def check(path: Path, bridge: Bridge, name: str) -> None:
    """Raises now what would keep the schedule from being adopted after the search."""
    Project(path).close()
    edited(bridge, adoption(bridge, (), name))


def adopt(path: Path, bridge: Bridge, steps: Sequence[Step], name: str) -> None:
    """Stores a schedule as the bridge's adopted scenario."""
    with Project(path) as project, project.transaction(writes=True):
        uuid = project.find(bridge.owner, bridge.id) or ""
        stored = project.bridge(uuid)
        label = message("edit-change", path="scenarios", id=bridge.id)
        project.save({uuid: edited(stored, adoption(stored, steps, name))}, label)
