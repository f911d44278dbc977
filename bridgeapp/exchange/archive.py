"""An export that carries everything: a .zip with a folder for each bridge.

Each folder has the bridge file, and the photos and papers as they came, under readable names.
"""

import zipfile
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from bridgeapp.exchange import bridge_file
from bridgeapp.files import replacing, safe_name
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.records.bridge import Bridge

SUFFIX = ".zip"
LARGEST_MB = 200
"""Of one photo or paper in it."""
_SIGNATURES = {
    b"%PDF": ".pdf", b"\x89PNG": ".png", b"II*": ".tif", b"MM\0*": ".tif", b"BM": ".bmp",
    b"RIFF": ".webp", b"\xff\xd8": ".jpg",
}  # fmt: skip


def _safe(name: str) -> str:
    return safe_name(name)[:60].strip("_")


def _files(bridge: Bridge) -> Iterator[tuple[str, str]]:
    """Each file's digest, and its name in the bridge's folder without the suffix."""
    for k, inspection in enumerate(bridge.inspections_by_date, 1):
        for n, photo in enumerate(inspection.photos, 1):
            name = _safe(f"{n:03} {PurePosixPath(photo.name).stem}")
            yield photo.image, f"photos/{_safe(f'{k} {inspection.date or str()}')}/{name}"
    for n, paper in enumerate(bridge.papers, 1):
        yield (
            paper.file,
            "papers/" + _safe(f"{n:02} {paper.title or PurePosixPath(paper.name).stem}"),
        )


def write_archive(
    path: Path, bridges: Iterable[Bridge], content_of: Callable[[str], bytes | None]
) -> int:
    """Writes the bridges with their photos and papers.

    Returns the number of photos and papers whose files were not to be had.
    """
    absent = 0
    with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
        for n, bridge in enumerate(bridges, 1):
            folder, text = _safe(f"{n:04} {bridge.title}"), bridge_file.bridge_file_text(bridge)
            archive.writestr(f"{folder}/bridge{bridge_file.SUFFIX}", text, zipfile.ZIP_DEFLATED)
            for digest, name in _files(bridge):
                if (content := content_of(digest)) is None:
                    absent += 1
                    continue
                suffixes = (own for start, own in _SIGNATURES.items() if content.startswith(start))
                archive.writestr(f"{folder}/{name}{next(suffixes, '')}", content)
    return absent


@contextmanager
def _opened(path: Path) -> Iterator[zipfile.ZipFile]:
    with coming_from(path):
        try:
            with zipfile.ZipFile(path) as archive:
                yield archive
        except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError) as error:
            raise InputError(message("cannot-read", reason=str(error)[:200])) from None


def _contents(path: Path, of_bridges: bool) -> Iterator[tuple[str, bytes]]:
    limit = bridge_file.LARGEST_MB if of_bridges else LARGEST_MB
    with _opened(path) as archive:
        for item in archive.infolist():
            name = PurePosixPath(item.filename)
            if (name.suffix == bridge_file.SUFFIX) == of_bridges and not name.name.startswith("."):
                if item.file_size > limit * 2**20:
                    raise InputError(message("file-too-large", item.filename, limit=limit))
                yield item.filename, archive.read(item)


def bridges_in(path: Path) -> list[Bridge]:
    bridges = []
    for name, content in _contents(path, of_bridges=True):
        with coming_from(f"{path}/{name}"):
            bridges.append(bridge_file.parse_bridge_file(content))
    if not bridges:
        raise InputError(message("archive-without-bridges"), source=str(path))
    return bridges


def files_in(path: Path) -> Iterator[bytes]:
    """An archive's photos and papers, one at a time. Their digests tell whose they are."""
    return (content for _, content in _contents(path, of_bridges=False))
