"""Work spread over the machine's cores. Its results never depend on their number."""

import os
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Made = TypeVar("Made")

Progress = Callable[[float], None]
"""A callback told the fraction of the work done. It may raise, which abandons the work."""
Tick = Callable[[], None]
"""A callback run between pieces of work. It too may raise, which abandons the work."""

_THREADS = "parallel"
_limit = 8


def use_one_core() -> None:
    """Limits this process to one core, for when it is itself one of several."""
    global _limit
    _limit = 1


def cores() -> int:
    """The number of cores that this process may use."""
    return min(os.cpu_count() or 1, _limit)


def on_all_cores(make: Callable[[Item], Made], items: Sequence[Item], tick: Tick) -> list[Made]:
    """The result of `make` for each item, in order, computed on parallel threads.

    Work that is itself one of several in parallel keeps to its own thread.
    """

    def one(item: Item) -> Made:
        tick()
        return make(item)

    if len(items) < 2 or cores() == 1 or threading.current_thread().name.startswith(_THREADS):
        return list(map(one, items))
    with ThreadPoolExecutor(cores(), _THREADS) as pool:
        return list(pool.map(one, items))
