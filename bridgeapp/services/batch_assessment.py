"""Assessing every bridge of a project: on all cores, and only those that have changed."""

import gc
import multiprocessing
import os
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from itertools import islice
from multiprocessing.synchronize import Event
from pathlib import Path

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.cache import MEMORY
from bridgeapp.analysis.digest import result_context, result_key
from bridgeapp.analysis.parallel import Progress, Tick, cores, use_one_core
from bridgeapp.analysis.results import Summary
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.services.background import CancelledError
from bridgeapp.store.project import Project, Stored

_WORTH_PROCESSES = 12
"""Fewer bridges are done sooner than the processes start."""
_POLL_SECONDS = 0.1

_stop: Event | None = None


def has_sections(bridge: Bridge) -> bool:
    """Without one there is no β."""
    return any(span.outline_mm for span in bridge.spans)


def _start_worker(stop: Event) -> None:
    global _stop
    _stop = stop
    use_one_core()
    gc.freeze()


def _unless_stopped(share: float) -> None:
    if _stop is not None and _stop.is_set():
        raise CancelledError


def _assess(bridge: Bridge, options: Options, tell: Progress) -> Stored:
    return Stored.of(assess_bridge(bridge, options, tell))


def _assess_in_worker(bridge: Bridge, options: Options) -> Stored:
    """What one bridge leaves in memory is of no use to the next."""
    MEMORY.clear()
    return _assess(bridge, options, _unless_stopped)


def in_processes(
    bridges: Iterable[tuple[str, Bridge]], options: Options, tick: Tick
) -> Iterator[tuple[str, Stored]]:
    """Spawned, as they must be on Windows. Only a few bridges are under way at once."""
    # Each process has one core, so its linear algebra must not start threads of its own.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    context, waiting = multiprocessing.get_context("spawn"), iter(bridges)
    stop, running = context.Event(), dict[Future[Stored], str]()
    with ProcessPoolExecutor(cores(), context, _start_worker, (stop,)) as pool:
        try:
            while True:
                for uuid, bridge in islice(waiting, 2 * cores() - len(running)):
                    running[pool.submit(_assess_in_worker, bridge, options)] = uuid
                if not running:
                    return
                tick()
                for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
        finally:
            stop.set()


def assess_bridges(
    project: Project, bridges: Mapping[str, Bridge], options: Options, tell: Progress
) -> dict[str, Summary]:
    """By UUID. Each result is stored as it comes, so that cancelling loses none."""
    context = result_context(options)
    keys = {uuid: result_key(bridge, options) for uuid, bridge in bridges.items()}
    found = {uuid: project.cached_summary(uuid, key) for uuid, key in keys.items()}
    due, done = {uuid: bridges[uuid] for uuid, summary in found.items() if summary is None}, 0

    def progress(share: float = 0.0) -> None:
        tell((done + share) / len(due))

    results = ((uuid, _assess(bridge, options, progress)) for uuid, bridge in due.items())
    is_parallel = len(due) >= _WORTH_PROCESSES and cores() > 1
    for uuid, stored in in_processes(due.items(), options, progress) if is_parallel else results:
        found[uuid], done = Summary.model_validate_json(stored.summary), done + 1
        project.cache_result(uuid, bridges[uuid], keys[uuid], context, stored)
    return {uuid: summary for uuid, summary in found.items() if summary}


def assess_project(path: Path, options: Options, tell: Progress) -> list[tuple[Bridge, Summary]]:
    """Those bridges that have a section."""
    with Project(path) as project:
        with project.transaction():
            read = ((entry.uuid, project.bridge(entry.uuid)) for entry in project.entries())
            bridges = {uuid: bridge for uuid, bridge in read if has_sections(bridge)}
        found = assess_bridges(project, bridges, options, tell)
    return [(bridge, found[uuid]) for uuid, bridge in bridges.items()]
