"""Reading and writing whole files, with errors that name the file."""

import os
import re
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from bridgeapp.messages import InputError, message

_UNPRINTABLE = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]")


def escaped(text: str) -> str:
    """The text with control characters, and a file name's undecodable bytes, as their codes."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def _refusal(code: str, error: OSError, path: Path) -> InputError:
    return InputError(message(code, reason=error.strerror or str(error)), source=str(path))


def read_start(path: Path, size: int) -> bytes:
    """Up to `size` bytes from the start of a file."""
    try:
        with path.open("rb") as file:
            return file.read(size)
    except OSError as error:
        raise _refusal("cannot-read", error, path) from None


def read_whole(path: Path, largest_mb: int) -> bytes:
    """A file that is too large is refused before it is read."""
    limit, size = largest_mb * 2**20, 0
    with suppress(OSError):
        size = path.stat().st_size
    if size > limit or len(content := read_start(path, (size or limit) + 1)) > limit:
        raise InputError(message("file-too-large", limit=largest_mb), source=str(path))
    return content


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A scratch file beside `path`, which takes its place only once it is complete."""
    scratch = path.parent / f".{uuid.uuid4().hex}.tmp"
    try:
        scratch.touch()
        yield scratch
        with scratch.open("rb+") as file:
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        raise _refusal("cannot-write", error, path) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_file(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def unused_path(path: Path) -> Path:
    if path.exists():
        raise InputError(message("already-exists"), source=str(path))
    return path


def folder_made(folder: Path) -> Path:
    try:
        folder.mkdir(exist_ok=True)
    except OSError as error:
        raise _refusal("cannot-write", error, folder) from None
    return folder


def safe_name(text: str) -> str:
    """The text as part of a file's name that every system accepts."""
    return re.sub(r"[^\w-]+", "_", text)
