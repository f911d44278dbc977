"""Large frozen values as the keys of caches, where they must be quick to hash and to compare."""

from collections.abc import Hashable
from functools import lru_cache
from typing import Any, TypeVar, cast

Value = TypeVar("Value", bound=Hashable)
Kind = TypeVar("Kind", bound=type)


@lru_cache(maxsize=1024, typed=True)
def _first_seen(value: Hashable) -> Hashable:
    return value


def interned(value: Value) -> Value:
    """One object for all values equal to this one, which so share their cached properties too."""
    return cast(Value, _first_seen(value))


def hashed_once(kind: Kind) -> Kind:
    """Makes the instances of a frozen dataclass remember their hash."""
    of_fields: Any = kind.__hash__

    def remembered(self: object) -> int:
        try:
            return cast(int, self.__dict__["_hash"])
        except KeyError:
            return cast(int, self.__dict__.setdefault("_hash", of_fields(self)))

    kind.__hash__ = remembered  # type: ignore[assignment, method-assign]
    return kind
