"""The corrections of earlier imports, remembered by the headings that they were for."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from bridgeapp.exchange.tables.headings import squeezed
from bridgeapp.exchange.tables.options import ImportOptions
from bridgeapp.services.preferences import own_file


def _mapping_path(headings: Sequence[str]) -> Path:
    digest = hashlib.sha256("\n".join(map(squeezed, headings)).encode()).hexdigest()
    return own_file(f"mapping-{digest[:16]}.json")


def remember_corrections(headings: Sequence[str], options: ImportOptions) -> None:
    """Keeps the corrections for the next table with these headings.

    What holds for one file alone is not kept.
    """
    with suppress(OSError):
        own = {"owner", "bridge", "date", "sheet", "encoding", "separator"}
        _mapping_path(headings).write_text(options.model_dump_json(exclude=own), encoding="utf-8")


def remembered_corrections(headings: Sequence[str]) -> ImportOptions | None:
    with suppress(OSError, ValueError):
        return ImportOptions.model_validate_json(_mapping_path(headings).read_bytes())
    return None
