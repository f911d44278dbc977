"""Python's collection of reference cycles, kept to the window's thread.

Left alone, Python collects on whichever thread happens to allocate. A worker that frees a Qt
object holds one of Qt's locks and waits for Python's, while the window may do the opposite.
Both then wait for ever.
"""

import gc

from PySide6.QtCore import QTimer

from bridgeapp.model.sample_cache import release_samples
from bridgeapp.services.process import return_freed_memory

_EVERY_MS = 200
_THRESHOLDS = 700, 10, 10
"""Python's usual ones: the new objects, and then the collections, at which a generation is due."""


def _collect() -> None:
    for generation, threshold in enumerate(_THRESHOLDS):
        if gc.get_count()[generation] <= threshold:
            return
        gc.collect(generation)


class Collector:
    """To be made before any worker starts, and closed after the last has ended."""

    def __init__(self) -> None:
        gc.disable()
        self._timer = QTimer(interval=_EVERY_MS)
        self._timer.timeout.connect(_collect)
        self._timer.start()

    def clean_up(self) -> None:
        """Frees all that finished work has left behind, which takes a tenth of a second."""
        release_samples()
        gc.collect()
        return_freed_memory()

    def close(self) -> None:
        self._timer.stop()
        gc.enable()
