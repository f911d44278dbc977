"""Bridge files: one bridge, whole, as TOML."""

import re
import tomllib
from pathlib import Path
from typing import Any

import tomli_w

from bridgeapp.exchange.tables.encoding import decode
from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.fields import shown
from bridgeapp.records.paths import Step, dotted

FORMAT = 1
SUFFIX = ".toml"
LARGEST_MB = 10
_DEEPEST, _MOST_MARKS = 16, 200_000
"""A bridge nests six deep. The parser's time and memory grow with the square of a key's depth."""
_LARGEST_WHOLE = 10**308

_TEXT_OR_COMMENT = re.compile(
    r'"""(?:[^"\\]++|\\.|"(?!""))*+"{0,5}|"(?:[^"\\\n]++|\\.)*+"?'
    r"|'''(?:[^']++|'(?!''))*+'{0,5}|'[^'\n]*+'?|#[^\n]*+",
    re.DOTALL,
)
_DEEP_KEY = re.compile(rf"(?:\.[\w \t-]++){{{_DEEPEST}}}")


def read_bridge_file(path: Path) -> Bridge:
    content = read_whole(path, LARGEST_MB)
    with coming_from(path):
        return parse_bridge_file(content)


def parse_bridge_file(content: bytes) -> Bridge:
    return parse_bridge(_without_format(_parse_toml(decode(content)[0])))


def _parse_toml(text: str) -> dict[str, Any]:
    _check_size(text)
    try:
        data = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(message("broken-toml", detail=str(error)[:200])) from None
    _check_values(data)
    return data


def _check_size(text: str) -> None:
    """Refuses, before it is parsed, a structure that would take minutes or gigabytes."""
    structure = _TEXT_OR_COMMENT.sub(lambda found: "_" + "\n" * found[0].count("\n"), text)
    if sum(map(structure.count, "=,.[{")) > _MOST_MARKS:
        raise InputError(message("too-many-keys", limit=_MOST_MARKS))
    if deep := _DEEP_KEY.search(structure):
        line = structure.count("\n", 0, deep.start()) + 1
        raise InputError(message("key-too-deep", line=line, limit=_DEEPEST))


def _check_values(value: object, path: tuple[Step, ...] = ()) -> None:
    """Refuses what TOML can hold but no message could quote."""
    if len(path) > _DEEPEST:
        raise InputError(message("nested-too-deep", dotted(path[:2]), limit=_DEEPEST))
    if isinstance(value, int) and abs(value) > _LARGEST_WHOLE:
        raise InputError(message("too-many-digits", dotted(path)))
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            _check_values(inner, (*path, step))


def _without_format(data: dict[str, Any]) -> dict[str, Any]:
    found = data.pop("format", FORMAT)
    if isinstance(found, bool) or not isinstance(found, int):
        raise InputError(message("not-whole", "format", value=shown(found)))
    if found > FORMAT:
        raise InputError(message("newer-file", "format", found=shown(found), known=FORMAT))
    if found < 1:
        raise InputError(message("too-small", "format", value=shown(found), limit=1))
    return data


def bridge_file_text(bridge: Bridge) -> str:
    return tomli_w.dumps({"format": FORMAT, **bridge.plain()})
