"""Work on another thread, with progress and cancel. Knows nothing of Qt."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any

from bridgeapp.analysis.parallel import Made, Progress
from bridgeapp.messages import InputError, Message, message


class CancelledError(Exception):
    """Raised inside a job, from its progress callback, to unwind it."""


class Job:
    """One piece of work on the worker's thread, with its progress from 0 to 1."""

    def __init__(self, pool: ThreadPoolExecutor, work: Callable[[Progress], Any]) -> None:
        self.progress = 0.0
        self._cancelled = threading.Event()
        self.future: Future[Any] = pool.submit(work, self._report)

    def _report(self, share: float) -> None:
        if self._cancelled.is_set():
            raise CancelledError
        self.progress = share

    def cancel(self) -> None:
        self._cancelled.set()
        self.future.cancel()


class Worker:
    """Runs jobs one at a time; each may use every core itself."""

    def __init__(self) -> None:
        self._pool = ThreadPoolExecutor(1, "bridgeapp-worker")

    def start(self, work: Callable[[Progress], Any]) -> Job:
        return Job(self._pool, work)

    def wait(self) -> None:
        """Until the jobs so far have ended."""
        self._pool.submit(lambda: None).result()

    def close(self) -> None:
        """Waits for the jobs that have not been cancelled."""
        self._pool.shutdown()


def outcome_of(work: Callable[[], Made]) -> Made | Message:
    """What the work makes, or why it failed, so that a fault in one bridge stops no other."""
    try:
        return work()
    except CancelledError:
        raise
    except Exception as error:
        return reason_for(error)


def reason_for(error: Exception) -> Message:
    """Why a computation failed, as the user is told."""
    if isinstance(error, InputError):
        return error.messages[0]
    return message("computation-fault", kind=type(error).__name__)


def returning_refusal(work: Callable[[Progress], Made]) -> Callable[[Progress], Made | InputError]:
    """The same work, whose `InputError` is its result, for the caller to show in its own place."""

    def guarded(tell: Progress) -> Made | InputError:
        try:
            return work(tell)
        except InputError as error:
            return error

    return guarded
