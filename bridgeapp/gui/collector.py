"""Python's collection of reference cycles, kept to the window's thread.

Left alone, Python collects on whichever thread happens to allocate. A worker that frees a Qt
object holds one of Qt's locks and waits for Python's, while the window may do the opposite.
Both then wait for ever.
"""

import gc

from PySide6.QtCore import QObject, QTimer

_EVERY_MS = 200


def _collect_what_is_due() -> None:
    counts, limits = gc.get_count(), gc.get_threshold()
    if counts[0] > limits[0]:
        gc.collect(max(n for n, count in enumerate(counts) if count > limits[n]))


class Collector:
    """To be made before any worker starts, and closed after the last has ended."""

    def __init__(self, parent: QObject) -> None:
        gc.disable()
        self._timer = QTimer(parent, interval=_EVERY_MS)
        self._timer.timeout.connect(_collect_what_is_due)
        self._timer.start()

    def close(self) -> None:
        self._timer.stop()
        gc.enable()
