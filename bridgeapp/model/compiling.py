"""Compilation of the numerical kernels, cached beside them or else in the user's folder."""

from collections.abc import Callable
from typing import TypeVar

from numba import njit

Function = TypeVar("Function", bound=Callable[..., object])

_OPTIONS = {"error_model": "numpy", "fastmath": {"arcp", "contract", "nsz", "reassoc"}}


def compiled(function: Function) -> Function:
    """The function as a compiled kernel.

    It lets other threads run meanwhile. With nowhere to write, it is compiled at each start.
    """
    try:
        return njit(cache=True, nogil=True, **_OPTIONS)(function)
    except RuntimeError:
        return njit(nogil=True, **_OPTIONS)(function)


def inlined(function: Function) -> Function:
    """The function as an inlined part of a kernel.

    It must allocate nothing, as it counts no references.
    """
    return njit(_nrt=False, forceinline=True, **_OPTIONS)(function)
