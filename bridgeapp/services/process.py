"""Settings of the whole process that save time and memory, and change no result."""

import atexit
import ctypes
import gc
import os
import sys
from contextlib import suppress

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
_MOST_ARENAS = -8
"""glibc's M_ARENA_MAX."""


def keep_algebra_to_one_thread() -> None:
    """The work is spread over the cores already. This holds wherever NumPy is loaded afterwards."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def tune_process() -> None:
    """To be called once, before NumPy is loaded."""
    keep_algebra_to_one_thread()
    # Each search for reference cycles visits all the objects of every library.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
    # On Linux, memory that one thread has freed should serve the next, and be free to return.
    os.environ.setdefault("NUMPY_MADVISE_HUGEPAGE", "0")
    _call_glibc("mallopt", _MOST_ARENAS, 1)


def return_freed_memory() -> None:
    """Hands back to the system what a large piece of work has freed. Windows does so by itself."""
    _call_glibc("malloc_trim", 0)


def _call_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):
            getattr(ctypes.CDLL(None), name)(*arguments)
