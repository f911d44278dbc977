"""Arrays that were costly to compute, kept by their inputs up to a fixed size in all."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import TypeVar

from bridgeapp.model.arrays import Array

Key = TypeVar("Key", bound=Hashable)


@lru_cache(maxsize=4096)
def _token(topic: Hashable) -> "threading.Lock":
    """A cheap stand-in for a topic. It is held while the topic is computed, by one thread only."""
    return threading.Lock()


class Memory:
    """A thread-safe cache of arrays by topic and key, which drops the least recently used."""

    def __init__(self, most_bytes: float) -> None:
        self._most_bytes = most_bytes
        self._arrays: OrderedDict[tuple[Hashable, Hashable], Array] = OrderedDict()
        self._bytes, self._lock = 0, threading.Lock()

    def clear(self) -> None:
        """Empties the cache."""
        with self._lock:
            self._arrays.clear()
            self._bytes = 0

    def known(self, topic: Hashable, keys: Sequence[Key]) -> dict[Key, Array]:
        """The arrays already cached for these keys of a topic. Nothing is computed."""
        token = _token(topic)
        with self._lock:
            return {key: self._arrays[token, key] for key in keys if (token, key) in self._arrays}

    def recall(
        self, topic: Hashable, keys: Sequence[Key], compute: Callable[[list[Key]], Sequence[Array]]
    ) -> list[Array]:
        """The array for each key of a topic, taken from the cache or computed and then cached.

        `compute` is given the keys that are not cached, if there are any.
        """
        with _token(topic):
            return self._recall(topic, keys, compute)

    def _recall(
        self, topic: Hashable, keys: Sequence[Key], compute: Callable[[list[Key]], Sequence[Array]]
    ) -> list[Array]:
        known, token = self.known(topic, keys), _token(topic)
        if missing := [key for key in dict.fromkeys(keys) if key not in known]:
            known.update(zip(missing, compute(missing), strict=True))
        with self._lock:
            for key, array in known.items():
                self._bytes += array.nbytes * ((token, key) not in self._arrays)
                self._arrays[token, key] = array
                self._arrays.move_to_end((token, key))
            while self._bytes > self._most_bytes:
                self._bytes -= self._arrays.popitem(last=False)[1].nbytes
        return [known[key] for key in keys]


SAMPLED = Memory(100e6)
"""What was sampled, which holds under any load."""
UNDER_LOAD = Memory(20e6)
"""What followed from that under one load, and is much cheaper to compute again."""


def forget_arrays() -> None:
    """Empties both caches."""
    SAMPLED.clear()
    UNDER_LOAD.clear()
