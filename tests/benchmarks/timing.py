"""How the benchmarks time their work."""

import functools
import gc
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.cache import forget_arrays

_MEASURE = """
import resource, subprocess, sys, time
start = time.perf_counter()
ran = subprocess.run(sys.argv[1:], stderr=subprocess.PIPE, encoding="utf-8")
taken, usage = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
print("\\0", taken, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024)
sys.exit(ran.stderr if ran.returncode else 0)
"""


class Row(NamedTuple):
    work: str
    own: str
    beside: str
    measured: str
    reach: str
    is_reached: bool
    agreement: str = ""


def forget_everything():
    """Every cache of the product's, but the compiled kernels."""
    forget_arrays()
    for found in gc.get_objects():
        if isinstance(found, functools._lru_cache_wrapper) and "bridgeapp" in found.__module__:
            found.cache_clear()


def timed(work, repeats=5, before=forget_everything):
    """The median seconds, and the last result."""
    times = []
    for _ in range(repeats):
        before()
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return statistics.median(times), result


class Ran(NamedTuple):
    seconds: float
    processor_seconds: float
    megabytes: float
    """The peak of its largest process."""
    printed: str


def run_python(*arguments):
    """In a process of its own, which must succeed.

    A small process starts it, since Linux counts a parent's memory in the peak of its child.
    """
    command = [sys.executable, "-c", _MEASURE, sys.executable, *arguments]
    printed, _, figures = subprocess.check_output(command, encoding="utf-8").rpartition("\0")
    return Ran(*map(float, figures.split()), printed)


def resident_bytes(pid):
    """Of a process and its children, as Linux reports it."""
    try:
        children = (
            c
            for t in Path(f"/proc/{pid}/task").iterdir()
            for c in (t / "children").read_text().split()
        )
        own = int(Path(f"/proc/{pid}/statm").read_text().split()[1]) * 4096
        return own + sum(map(resident_bytes, children))
    except OSError:
        return 0


def yardstick():
    return timed(lambda: np.random.default_rng(0).standard_normal(6_000_000), 9, lambda: None)[0]


def seconds(value):
    return (
        f"{value:,.3g} s"
        if 1 <= value < 1000
        else f"{value:,.0f} s"
        if value >= 1
        else f"{1e3 * value:.3g} ms"
    )


def in_yardsticks(work, own, most, also_holds=True, agreement=""):
    unit = yardstick()
    beside, reach = f"the yardstick: {seconds(unit)}", f"≤ {most:,}"
    is_reached = own <= most * unit and also_holds
    return Row(work, seconds(own), beside, f"{own / unit:,.1f}", reach, is_reached, agreement)


def growth(work, small, large):
    return Row(
        work,
        seconds(large),
        f"a tenth of them: {seconds(small)}",
        f"{large / small:.1f}×",
        "≤ 12×",
        large <= 12 * small,
    )


def without_goal(work, own, remark=""):
    return Row(work, seconds(own), "", "", "", True, remark)


def largest_error(result):
    pairs = (pair for s in result.scenarios for pair in zip(s.beta, s.beta_se, strict=True))
    return max(error for beta, error in pairs if -2 <= beta <= 4.3)


def against(work, own, peer, peer_seconds, reach, agreement):
    ratio = peer_seconds / own
    beside = f"{peer}: {seconds(peer_seconds)}"
    return Row(
        work,
        seconds(own),
        beside,
        f"{ratio:,.{int(ratio < 100)}f}×",
        f"{reach:,}×",
        ratio >= reach,
        agreement,
    )


def agree(own, peer, tolerance, unit=""):
    """Stops the run unless they do."""
    gap = float(np.abs(np.subtract(own, peer)).max())
    if not gap <= tolerance:
        raise SystemExit(f"The answers differ by {gap:g}, against a tolerance of {tolerance:g}.")
    return f"{gap:.1g}{unit}"
