"""Assessing every bridge of a project: on all cores, and only those that have changed.

A bridge that cannot be read or assessed gets the status “unknown” with the reason, and stops no
other. That is not cached, so it is tried again the next time.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from pathlib import Path

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.cache import forget_arrays
from bridgeapp.analysis.digest import result_context, result_key
from bridgeapp.analysis.parallel import Progress, Tick, cores
from bridgeapp.analysis.results import Summary
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.services.background import outcome_of
from bridgeapp.services.process_pool import spread_over_processes, unless_stopped
from bridgeapp.store.project import InventoryRow, Project, Stored

Outcome = Stored | Message
"""A bridge's result, or the reason why it has none."""

_WORTH_PROCESSES = 12
"""Fewer bridges are done sooner than the processes start."""


def has_sections(bridge: Bridge) -> bool:
    """Whether any span has an outline, without which there is no β."""
    return any(span.outline_mm for span in bridge.spans)


def failure_of(summary: Summary) -> Message | None:
    """Why the bridge could not be assessed, if it could not."""
    return next((m for m in summary.verdict if m.code == "assessment-failed"), None)


def _failed(bridge: Bridge, reason: Message) -> Summary:
    return Summary(
        status="unknown",
        target=Parameters(bridge.parameters).number(bridge.target_parameter),
        today=None,
        action_year=None,
        screening_end_year=None,
        verdict=[message("assessment-failed", reason=reason)],
    )


def _assess(bridge: Bridge, options: Options, tell: Progress) -> Outcome:
    return outcome_of(lambda: Stored.of(assess_bridge(bridge, options, tell)))


def _assess_in_worker(bridge: Bridge, options: Options) -> Outcome:
    """What one bridge leaves in memory is of no use to the next."""
    forget_arrays()
    return _assess(bridge, options, unless_stopped)


def in_processes(
    bridges: Iterable[tuple[str, Bridge]], options: Options, tick: Tick
) -> Iterator[tuple[str, Outcome]]:
    """The outcome of each bridge, as it comes."""
    return spread_over_processes(partial(_assess_in_worker, options=options), bridges, tick)


def assess_bridges(
    project: Project, bridges: Mapping[str, Bridge], options: Options, tell: Progress
) -> dict[str, Summary]:
    """The summaries of these bridges, by UUID.

    Each result is stored as it comes, so that cancelling loses none.
    """
    context = result_context(options)
    keys = {uuid: result_key(bridge, options) for uuid, bridge in bridges.items()}
    found = {uuid: project.cached_summary(uuid, key) for uuid, key in keys.items()}
    due, done = {uuid: bridges[uuid] for uuid, summary in found.items() if summary is None}, 0

    def progress(share: float = 0.0) -> None:
        tell((done + share) / len(due))

    results = ((uuid, _assess(bridge, options, progress)) for uuid, bridge in due.items())
    is_parallel = len(due) >= _WORTH_PROCESSES and cores() > 1
    for uuid, outcome in in_processes(due.items(), options, progress) if is_parallel else results:
        done += 1
        if isinstance(outcome, Message):
            found[uuid] = _failed(bridges[uuid], outcome)
        else:
            found[uuid] = Summary.model_validate_json(outcome.summary)
            project.cache_result(uuid, bridges[uuid], keys[uuid], context, outcome)
    return {uuid: summary for uuid, summary in found.items() if summary}


def read_bridges(project: Project) -> Iterator[tuple[InventoryRow, Bridge, Message | None]]:
    """Every bridge. One whose record is damaged has only its names, and a message that says so."""
    with project.transaction():
        for entry in project.entries():
            try:
                yield entry, project.bridge(entry.uuid), None
            except InputError as error:
                if error.messages[0].code != "damaged-record":
                    raise
                named = Bridge.model_construct(id=entry.id, owner=entry.owner, name=entry.name)
                yield entry, named, error.messages[0]


def assess_project(path: Path, options: Options, tell: Progress) -> list[tuple[Bridge, Summary]]:
    """The summary of each bridge that has a section, and then of each that is damaged."""
    bridges, damaged = {}, []
    with Project(path) as project:
        for entry, bridge, damage in read_bridges(project):
            if damage:
                damaged.append((bridge, _failed(bridge, damage)))
            elif has_sections(bridge):
                bridges[entry.uuid] = bridge
        found = assess_bridges(project, bridges, options, tell)
    return [(bridge, found[uuid]) for uuid, bridge in bridges.items()] + damaged
