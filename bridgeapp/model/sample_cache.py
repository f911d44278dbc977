"""Caches of raw samples, which are large, soon drawn again, and needed only while work goes on."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., object])

_CLEARERS: list[Callable[[], None]] = []


def sample_cache(entries: int) -> Callable[[Function], Function]:
    """Makes a function remember its latest results, until `release_samples`."""

    def remembering(function: Function) -> Function:
        cached = lru_cache(maxsize=entries)(function)
        _CLEARERS.append(cached.cache_clear)
        return cast(Function, cached)

    return remembering


def release_samples() -> None:
    """Empties all these caches."""
    for clear in _CLEARERS:
        clear()
