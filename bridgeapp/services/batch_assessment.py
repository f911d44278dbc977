"""Assessing every bridge of a project: on all cores, and only those that have changed.

A bridge that cannot be read or assessed gets the status “unknown” with the reason, and stops no
other. That is not cached, so it is tried again the next time.
"""

import ctypes
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from functools import partial
from itertools import islice
from pathlib import Path
from typing import TypeVar

from bridgeapp.analysis.assessment import assess_bridge
from bridgeapp.analysis.cache import forget_arrays
from bridgeapp.analysis.digest import result_context, result_key
from bridgeapp.analysis.parallel import Item, Made, Progress, Tick, cores, use_one_core
from bridgeapp.analysis.results import Summary
from bridgeapp.messages import InputError, Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.services.background import CancelledError
from bridgeapp.services.process import keep_algebra_to_one_thread, tune_process
from bridgeapp.store.project import InventoryRow, Project, Stored

Key = TypeVar("Key")
Outcome = Stored | Message
"""A bridge's result, or the reason why it has none."""

_WORTH_PROCESSES = 12
"""Fewer bridges are done sooner than the processes start."""
_POLL_SECONDS = 0.1

_stop = ctypes.c_bool(False)
"""In a worker, shared with the main process. It has no lock that a killed worker could keep."""


def has_sections(bridge: Bridge) -> bool:
    """Without one there is no β."""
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


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _start_worker(stop: ctypes.c_bool) -> None:
    global _stop
    _stop = stop
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    use_one_core()
    tune_process()


def _unless_stopped(share: float) -> None:
    if _stop.value:
        raise CancelledError


def _assess(bridge: Bridge, options: Options, tell: Progress) -> Outcome:
    try:
        return Stored.of(assess_bridge(bridge, options, tell))
    except CancelledError:
        raise
    except InputError as error:
        return error.messages[0]
    except Exception as error:
        return message("computation-fault", kind=type(error).__name__)


def _assess_in_worker(bridge: Bridge, options: Options) -> Outcome:
    """What one bridge leaves in memory is of no use to the next."""
    forget_arrays()
    return _assess(bridge, options, _unless_stopped)


def in_processes(
    bridges: Iterable[tuple[str, Bridge]], options: Options, tick: Tick
) -> Iterator[tuple[str, Outcome]]:
    """The outcome of each bridge, as it comes."""
    return spread_over_processes(partial(_assess_in_worker, options=options), bridges, tick)


def spread_over_processes(
    work: Callable[[Item], Made], items: Iterable[tuple[Key, Item]], tick: Tick
) -> Iterator[tuple[Key, Made]]:
    """Spawned, as they must be on Windows. Only a few items are under way at once."""
    keep_algebra_to_one_thread()
    context, waiting = multiprocessing.get_context("spawn"), iter(items)
    stop, running = context.RawValue(ctypes.c_bool), dict[Future[Made], Key]()
    with ProcessPoolExecutor(cores(), context, _start_worker, (stop,)) as pool:
        try:
            while True:
                for key, item in islice(waiting, 2 * cores() - len(running)):
                    running[pool.submit(work, item)] = key
                if not running:
                    return
                tick()
                for future in wait(running, _POLL_SECONDS, FIRST_COMPLETED).done:
                    yield running.pop(future), future.result()
        except BrokenProcessPool:
            raise InputError(message("process-ended")) from None
        finally:
            stop.value = True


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
    """Those bridges that have a section, and then those that are damaged."""
    bridges, damaged = {}, []
    with Project(path) as project:
        for entry, bridge, damage in read_bridges(project):
            if damage:
                damaged.append((bridge, _failed(bridge, damage)))
            elif has_sections(bridge):
                bridges[entry.uuid] = bridge
        found = assess_bridges(project, bridges, options, tell)
    return [(bridge, found[uuid]) for uuid, bridge in bridges.items()] + damaged
