"""Settings of the whole process that make it quicker, and change no result."""

import atexit
import gc
import os

_OBJECTS_BETWEEN_COLLECTIONS = 50_000


def keep_algebra_to_one_thread() -> None:
    """The work is spread over the cores already. This holds wherever NumPy is loaded afterwards."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def tune_process() -> None:
    """Also looks for reference cycles seldom, and not at exit: each look visits every library."""
    keep_algebra_to_one_thread()
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)
