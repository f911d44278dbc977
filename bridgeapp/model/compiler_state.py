"""Whether a kernel is being compiled. Asking does not load the compiler."""

import threading
from collections.abc import Callable


class CompilerState:
    """What the compiler is doing, for those who must tell the user why they are waiting."""

    def __init__(self) -> None:
        self.on_first_use: Callable[[], None] | None = None
        """Called once, when the next kernel starts to compile."""
        self._depth, self._lock = 0, threading.Lock()

    @property
    def is_compiling(self) -> bool:
        """Whether any thread is compiling."""
        return self._depth > 0

    def started(self) -> None:
        """Notes that a kernel, or a part of one, has started to compile."""
        with self._lock:
            self._depth += 1
            tell, self.on_first_use = self.on_first_use, None
        if tell:
            tell()

    def ended(self) -> None:
        """Notes that it has been compiled."""
        with self._lock:
            self._depth -= 1


COMPILER = CompilerState()
