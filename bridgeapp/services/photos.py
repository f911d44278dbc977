"""Photos. The project keeps each file as it came; it is turned upright only to be shown."""

import io
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image, ImageOps

from bridgeapp.files import escaped, read_whole
from bridgeapp.messages import InputError, coming_from, message
from bridgeapp.store.project import Project

LARGEST_MB = 50
SUFFIXES = (".jpg", ".jpeg", ".png", ".tif", ".tiff", ".bmp", ".webp")
_FORMATS = ("JPEG", "PNG", "TIFF", "BMP", "WEBP")


def upright(content: bytes, longest_px: int) -> Image.Image:
    """A photo in RGB on white, turned as its EXIF says, and no larger than this."""
    try:
        with Image.open(io.BytesIO(content), formats=_FORMATS) as image:
            image.draft(None, (2 * longest_px, 2 * longest_px))
            ImageOps.exif_transpose(image, in_place=True)
            shown = _in_eight_bits(image)
            shown = shown.convert("RGBA" if shown.has_transparency_data else "RGB")
            shown.thumbnail((longest_px, longest_px))
            paper = Image.new("RGB", shown.size, "white")
            paper.paste(shown, mask=shown if shown.mode == "RGBA" else None)
            return paper
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(message("not-a-photo")) from None


def _in_eight_bits(image: Image.Image) -> Image.Image:
    """Deeper greys, as of a radiograph or a thermogram, scaled from darkest to lightest.

    Such pictures often use a small part of their range. One of a single grey keeps that grey.
    """
    if not image.mode.startswith(("I", "F")):
        return image
    greys = np.nan_to_num(np.array(image, dtype=np.float32), copy=False, posinf=0, neginf=0)
    is_clear = greys == image.info.get("transparency", np.nan)
    darkest, lightest = (greys.min(), greys.max()) if np.ptp(greys) else (0, 2**16 - 1)
    greys -= darkest
    greys *= 255 / (lightest - darkest)
    greys[is_clear] = 255
    return Image.fromarray(greys.clip(0, 255, out=greys).round(out=greys).astype(np.uint8))


def stored_photos(project: Project, paths: Sequence[Path]) -> list[dict[str, Any]]:
    """Takes the files into the project, all or none, and returns their records."""
    records = []
    with project.transaction(writes=True):
        for path in paths:
            content = read_whole(path, LARGEST_MB)
            with coming_from(path):
                upright(content, 64)
            records.append({"image": project.add_photo(content), "name": escaped(path.name)[:200]})
    return records
