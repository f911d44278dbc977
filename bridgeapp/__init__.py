"""Reliability of concrete bridges, from inspection findings to a repair decision.

The public Python interface is `load`, `assess`, `InputError`, and `to_frame()` and
`to_dict()` on a result. Every submodule is internal.
"""

from __future__ import annotations

from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from bridgeapp.messages import InputError
from bridgeapp.version import __version__

if TYPE_CHECKING:
    from bridgeapp.analysis.results import Assessment
    from bridgeapp.records.bridge import Bridge

__all__ = ["InputError", "__version__", "assess", "load"]


def load(path: str | PathLike[str], bridge: str | None = None) -> Bridge:
    """Read one bridge from a bridge file or a project; `bridge` is its id."""
    from bridgeapp.services.loading import load_bridge

    return load_bridge(Path(path), bridge)


def assess(
    bridge: Bridge,
    *,
    from_year: int | None = None,
    to_year: int | None = None,
    samples: int | None = None,
    seed: int = 0,
) -> Assessment:
    """β year by year under each of the bridge's scenarios."""
    from bridgeapp.analysis.assessment import assess_bridge
    from bridgeapp.records.options import parse_options

    options = parse_options(from_year=from_year, to_year=to_year, samples=samples, seed=seed)
    return assess_bridge(bridge, options)
