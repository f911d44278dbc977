"""Bridge files: one bridge, whole, as TOML."""

import tomllib
from pathlib import Path
from typing import Any

import tomli_w

from bridgeapp.exchange.tables.encoding import decode
from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.records.bridge import Bridge, parse_bridge
from bridgeapp.records.fields import shown

FORMAT = 1
SUFFIX = ".toml"
LARGEST_MB = 10


def read_bridge_file(path: Path) -> Bridge:
    content = read_whole(path, LARGEST_MB)
    with coming_from(path):
        return parse_bridge(_without_format(_parse_toml(decode(content)[0])))


def _parse_toml(text: str) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(message("broken-toml", detail=str(error)[:200])) from None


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
