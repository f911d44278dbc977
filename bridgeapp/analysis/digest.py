"""Fingerprints of an assessment's inputs and of the code that computes it."""

import hashlib
import json
from functools import cache
from pathlib import Path

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.parameters import Parameters
from bridgeapp.version import __version__


def _digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def input_digest(bridge: Bridge, options: Options) -> str:
    """The fingerprint of the bridge, every parameter in force, and the options.

    A report's cover and opinion are left out, so that writing them outdates no result.
    """
    inputs = {name: value for name, value in bridge.plain().items() if name != "report"}
    in_force = [vars(parameter) for parameter in Parameters(bridge.parameters).in_force.values()]
    return _digest([inputs, in_force, options.model_dump()])


@cache
def model_version() -> str:
    """The fingerprint of the code that computes results.

    It covers the release and, where it is present, the source, so that no fix needs a manual bump.
    """
    package = Path(__file__).parent.parent
    folders = ("analysis", "messages", "model", "records")
    sources = sorted(path for folder in folders for path in (package / folder).rglob("*.py"))
    return _digest([__version__, *(path.read_text(encoding="utf-8") for path in sources)])


def result_context(options: Options) -> str:
    """The fingerprint of all that a result depends on besides its bridge."""
    return _digest([options.model_dump(), model_version()])


def result_key(bridge: Bridge, options: Options) -> str:
    """The key under which a result is stored: the fingerprint of its inputs and of the code."""
    return _digest([input_digest(bridge, options), model_version()])
