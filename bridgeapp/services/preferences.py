"""Where the application keeps its own files, and what it remembers of the user."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from bridgeapp.files import write_file
from bridgeapp.messages import InputError
from bridgeapp.messages.language import LANGUAGES, system_language

_FILE = "preferences.json"


def home() -> Path:
    return Path(os.environ.get("BRIDGEAPP_HOME") or user_data_path("bridgeapp", appauthor=False))


@contextmanager
def kept_apart(folder: Path) -> Iterator[None]:
    """Meanwhile the application's own files are in this folder."""
    before, os.environ["BRIDGEAPP_HOME"] = os.environ.get("BRIDGEAPP_HOME", ""), str(folder)
    try:
        yield
    finally:
        os.environ["BRIDGEAPP_HOME"] = before


def own_file(name: str) -> Path:
    """The path of one of the application's own files, with its folder made if it can be."""
    with suppress(OSError):
        home().mkdir(parents=True, exist_ok=True)
    return home() / name


def _all() -> dict[str, Any]:
    with suppress(OSError, ValueError, TypeError, RecursionError):
        return dict(json.loads((home() / _FILE).read_bytes()))
    return {}


def recalled(name: str, default: Any) -> Any:
    """A preference, or the default if there is none of the default's type."""
    value = _all().get(name)
    return value if type(value) is type(default) else default


def remember(**values: Any) -> None:
    with suppress(InputError):
        write_file(own_file(_FILE), json.dumps(_all() | values).encode())


def chosen_language(is_json: bool = False) -> str:
    """The language to start in.

    Programs read the JSON, so it stays English unless the environment says otherwise.
    """
    options = os.environ.get("BRIDGEAPP_LANG"), "en" if is_json else recalled("language", "")
    return next((code for code in options if code in LANGUAGES), system_language())
