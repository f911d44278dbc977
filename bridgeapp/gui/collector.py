"""Python's collection of reference cycles, kept to the window's thread.

Left alone, Python collects on whichever thread happens to allocate. A worker that frees a Qt
object holds one of Qt's locks and waits for Python's, while the window may do the opposite.
Both then wait for ever.
"""

import gc

from pyqtgraph.util.garbage_collector import GarbageCollector

_EVERY_SECONDS = 0.2


class Collector:
    """To be made before any worker starts, and closed after the last has ended."""

    def __init__(self) -> None:
        self._on_timer = GarbageCollector(_EVERY_SECONDS)

    def close(self) -> None:
        self._on_timer.timer.stop()
        gc.enable()
