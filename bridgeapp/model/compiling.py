"""Compilation of the numerical kernels, cached beside them or else in the user's folder."""

import hashlib
import pickle
from collections.abc import Callable
from contextlib import suppress
from typing import Any, TypeVar

from numba import njit
from numba.core import event
from numba.core.caching import CompileResultCacheImpl, FunctionCache
from numba.core.serialize import dumps

from bridgeapp.model.compiler_state import COMPILER

Function = TypeVar("Function", bound=Callable[..., object])

_OPTIONS = {"error_model": "numpy", "fastmath": {"arcp", "contract", "nsz", "reassoc"}}


class _Watcher(event.Listener):  # type: ignore[misc]
    def on_start(self, _: event.Event) -> None:
        COMPILER.started()

    def on_end(self, _: event.Event) -> None:
        COMPILER.ended()


event.register("numba:compile", _Watcher())


class _Checksummed(CompileResultCacheImpl):  # type: ignore[misc]
    """Machine code with its digest. Damaged code would crash, or compute wrong numbers."""

    def get_filename_base(self, name: str, abiflags: str) -> str:
        return f"checked-{super().get_filename_base(name, abiflags)}"

    def reduce(self, kernel: Any) -> tuple[bytes, bytes]:
        code = dumps(super().reduce(kernel))
        return hashlib.sha256(code).digest(), code

    def rebuild(self, context: Any, stored: tuple[bytes, bytes]) -> Any:
        digest, code = stored
        is_sound = hashlib.sha256(code).digest() == digest
        return super().rebuild(context, pickle.loads(code)) if is_sound else None


class _DispensableCache(FunctionCache):  # type: ignore[misc]
    """A cache that counts as empty when it cannot be read, and may fail to be written."""

    _impl_class = _Checksummed

    def load_overload(self, signature: Any, context: Any) -> Any:
        try:
            return super().load_overload(signature, context)
        except Exception:  # Unpickling damaged bytes can raise anything.
            with suppress(OSError):
                self.flush()
            return None

    def save_overload(self, signature: Any, kernel: Any) -> None:
        with suppress(Exception):  # It reads the index first, which may still be damaged.
            super().save_overload(signature, kernel)


def compiled(function: Function) -> Function:
    """The function as a compiled kernel.

    It lets other threads run meanwhile. With nowhere to write, it is compiled at each start.
    """
    kernel = njit(nogil=True, **_OPTIONS)(function)
    with suppress(RuntimeError, OSError):
        kernel._cache = _DispensableCache(function)
    return kernel


def inlined(function: Function) -> Function:
    """The function as an inlined part of a kernel.

    It must allocate nothing, as it counts no references.
    """
    return njit(_nrt=False, forceinline=True, **_OPTIONS)(function)
