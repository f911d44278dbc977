"""Work on many bridges, spread over a process for each core."""

import ctypes
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, Future, ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from itertools import islice
from typing import TypeVar

from bridgeapp.analysis.parallel import Item, Made, Tick, cores, use_one_core
from bridgeapp.messages import InputError, message
from bridgeapp.services.background import CancelledError
from bridgeapp.services.process import keep_algebra_to_one_thread, tune_process

Key = TypeVar("Key")
_POLL_SECONDS = 0.1

_stop = ctypes.c_bool(False)
"""In a worker, shared with the main process. It has no lock that a killed worker could keep."""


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


def unless_stopped(share: float) -> None:
    """The progress callback of work in a process. It raises once the work is no longer wanted."""
    if _stop.value:
        raise CancelledError


def spread_over_processes(
    work: Callable[[Item], Made], items: Iterable[tuple[Key, Item]], tick: Tick
) -> Iterator[tuple[Key, Made]]:
    """What `work` makes of each item, under the item's key, in the order in which they finish.

    The processes are spawned, as they must be on Windows. Only a few items are under way at once.
    """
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
