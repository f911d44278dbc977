"""A photo as it is shown and printed: upright, with its marks drawn on a copy."""

import io
import math
from collections.abc import Sequence

from PIL import Image, ImageDraw, ImageFont

from bridgeapp.records.photo import Mark, Photo
from bridgeapp.report.writers import fonts
from bridgeapp.services.photos import upright

COLOURS = {"red": "#e60012", "yellow": "#ffe100", "white": "#ffffff"}
LINE, LETTERS, ARROW_HEAD = 0.006, 0.04, 0.035
"""As fractions of the photo's longer side."""


def _font(text: str, size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    """The last family that the text needs is the Japanese one, which has Latin letters too."""
    family = fonts.families_for(text)[0][-1:]
    own = (f for f in fonts.installed().fonts() if f.family in family and f.style == "normal")
    if font := min(own, key=lambda f: abs(f.weight - 700), default=None):
        return ImageFont.truetype(str(font.path), size, font.index)
    return ImageFont.load_default(size)


def _draw(pen: ImageDraw.ImageDraw, mark: Mark, width: int, height: int) -> None:
    longest, colour = max(width, height), COLOURS[mark.colour]
    line = max(round(LINE * longest), 1)
    x, y, to_x, to_y = mark.x * width, mark.y * height, mark.to_x * width, mark.to_y * height
    if mark.shape == "box":
        pen.rectangle((min(x, to_x), min(y, to_y), max(x, to_x), max(y, to_y)), None, colour, line)
    elif mark.shape == "arrow":
        angle, head = math.atan2(to_y - y, to_x - x), ARROW_HEAD * longest

        def behind_tip(distance: float, turn: float) -> tuple[float, float]:
            way = angle + turn
            return to_x - distance * math.cos(way), to_y - distance * math.sin(way)

        pen.line(((x, y), behind_tip(head / 2, 0)), colour, line)
        pen.polygon(((to_x, to_y), behind_tip(head, 0.4), behind_tip(head, -0.4)), colour)
    else:
        font = _font(mark.text, max(round(LETTERS * longest), 4))
        _, _, right, bottom = pen.textbbox((0, 0), mark.text, font)
        # A text near an edge moves in, so that it is not cut off.
        corner = max(min(x, width - right - line), 0), max(min(y, height - bottom - line), 0)
        edge = "white" if mark.colour == "red" else "black"
        pen.text(corner, mark.text, colour, font, stroke_width=line // 3, stroke_fill=edge)


def marked(content: bytes, marks: Sequence[Mark], longest_px: int) -> Image.Image:
    image = upright(content, longest_px)
    for mark in marks:
        _draw(ImageDraw.Draw(image), mark, *image.size)
    return image


def printed_jpeg(content: bytes, photo: Photo, longest_px: int) -> tuple[bytes, tuple[int, int]]:
    """The JPEG and its size. Its comment names the original, by which an import knows it again."""
    image, jpeg = marked(content, photo.marks, longest_px), io.BytesIO()
    image.save(jpeg, "JPEG", quality=85, comment=photo.image)
    return jpeg.getvalue(), image.size


def original_of(content: bytes) -> str:
    """The digest that `printed_jpeg` noted in a picture; else other text, or none."""
    upright(content, 16)
    with Image.open(io.BytesIO(content)) as image:
        comment = image.info.get("comment")
    return comment.decode("ascii", "replace") if isinstance(comment, bytes) else ""
