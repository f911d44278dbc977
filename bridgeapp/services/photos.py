"""Photos. The project keeps each file as it came; it is turned upright only to be shown."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from PIL import Image, ImageOps

from bridgeapp.files import read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.store.project import Project

LARGEST_MB = 50
SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".bmp", ".webp")
_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")


def upright(content: bytes, longest_px: int) -> Image.Image:
    """In RGB, turned as its EXIF says, and no larger than this."""
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as image:
            image.thumbnail((longest_px, longest_px))
            return ImageOps.exif_transpose(image).convert("RGB")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(message("not-a-photo")) from None


def stored_photos(project: Project, paths: Sequence[Path]) -> list[dict[str, Any]]:
    """Takes the files into the project, all or none, and returns their records."""
    records = []
    with project.transaction(writes=True):
        for path in paths:
            content = read_whole(path, LARGEST_MB)
            with coming_from(path):
                upright(content, 64)
            records.append({"image": project.add_photo(content), "name": path.name})
    return records
