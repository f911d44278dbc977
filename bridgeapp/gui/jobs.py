"""The window's work in the background, whose results come back on the window's thread."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from bridgeapp.analysis.parallel import Progress
from bridgeapp.gui.collector import Collector
from bridgeapp.messages import InputError
from bridgeapp.model.compiler_state import COMPILER
from bridgeapp.services.background import Job, Worker

_POLL_MS = 30
_LONG_SECONDS = 1.0
"""Work that took longer has left memory behind that is worth freeing."""


@dataclass(frozen=True)
class _Running:
    job: Job
    done: Callable[[Any], None]
    writes_file: bool
    started: float


class Jobs(QObject):
    """Runs jobs one at a time. A timer looks at them, so that the worker touches no Qt object."""

    progressed = Signal()
    ended = Signal()
    """A job has finished, or all have been cancelled."""
    failed = Signal(InputError)

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._collector = Collector()
        self._worker = Worker()
        self._running: list[_Running] = []
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    def close(self) -> None:
        """Cancels all, and ends the worker."""
        self.cancel()
        self._worker.close()
        self._collector.close()

    @property
    def is_compiling(self) -> bool:
        """Whether the work is waiting for kernels to compile, as it does on first use."""
        return bool(self._running) and COMPILER.is_compiling

    def is_running(self, job: Job | None) -> bool:
        return any(running.job is job for running in self._running)

    def drop(self, job: Job | None) -> None:
        """Cancel one job, whose result is no longer wanted."""
        if job is not None:
            job.cancel()
            self._running = [running for running in self._running if running.job is not job]

    @property
    def progress(self) -> float | None:
        """The share of the current job that is done; None when nothing runs."""
        return self._running[0].job.progress if self._running else None

    def start(
        self,
        work: Callable[[Progress], Any],
        done: Callable[[Any], None],
        writes_file: bool = False,
    ) -> Job:
        """Run `work` in the background, then `done` with its result on the window's thread."""
        job = self._worker.start(work)
        self._running.append(_Running(job, done, writes_file, time.monotonic()))
        self._timer.start()
        self.progressed.emit()
        return job

    def finish_files(self) -> bool:
        """Waits for the files being saved, at the cost of other work. False if one failed."""
        if not (writing := [running for running in self._running if running.writes_file]):
            return True
        self._running = [running for running in self._running if not running.writes_file]
        self.cancel()
        outcomes = [self._finish(running) for running in writing]
        return all(outcomes)

    def cancel(self) -> None:
        for running in self._running:
            running.job.cancel()
        self._running = []
        self._timer.stop()
        self.ended.emit()
        self.progressed.emit()

    def _poll(self) -> None:
        finished = next((r for r in self._running if r.job.future.done()), None)
        self._running = [running for running in self._running if running is not finished]
        if not self._running:
            self._timer.stop()
        self.progressed.emit()
        if finished is not None:
            self._finish(finished)
            if not self._running and time.monotonic() - finished.started > _LONG_SECONDS:
                self._collector.clean_up()
        else:
            self._still_running()

    def _still_running(self) -> None:
        """Called on each look at the jobs that finds none finished."""

    def _finish(self, finished: _Running) -> bool:
        try:
            finished.done(finished.job.future.result())
        except InputError as error:
            self.failed.emit(error)
            return False
        finally:
            self.ended.emit()
        return True

    def wait(self) -> None:
        """Cancels all and waits until it has stopped, so that nothing else has the project open."""
        self.cancel()
        self._worker.wait()
