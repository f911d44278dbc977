"""The fonts of a PDF. typst prints a box for a missing glyph without a word, so check first."""

import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

import matplotlib
import typst
from fontTools.ttLib import TTFont, TTLibError
from matplotlib.font_manager import fontManager

FAMILIES = (
    "Yu Gothic",
    "Hiragino Sans",
    "Noto Sans CJK JP",
    "Meiryo",
    "MS Gothic",
    "IPAexGothic",
    "DejaVu Sans",
)
"""In order of preference: the system's Japanese ones, and last the one that matplotlib ships."""
_REGULAR, _BOLD = 400, 700


@cache
def installed() -> typst.Fonts:
    shipped = Path(matplotlib.get_data_path(), "fonts", "ttf")
    return typst.Fonts(include_embedded_fonts=False, font_paths=[shipped])


@cache
def _code_points(path: str, index: int) -> frozenset[int]:
    try:
        with TTFont(path, fontNumber=index, lazy=True) as font:
            return frozenset(font.getBestCmap() or ())
    except (OSError, TTLibError, KeyError):
        return frozenset()


def families_for(text: str) -> tuple[list[str], set[str]]:
    """The families that together print the text, and the characters that none has."""
    missing = {c for c in set(text) if unicodedata.category(c) not in ("Cc", "Cf", "Mn")}
    rank = {family: n for n, family in enumerate(FAMILIES)}
    fonts = sorted(
        (
            font
            for font in installed().fonts()
            if font.path and "last resort" not in font.family.lower()
        ),
        key=lambda f: (
            rank.get(f.family, len(rank)),
            f.style != "normal",
            abs(f.weight - _REGULAR),
        ),
    )
    needed: dict[str, None] = {}
    for font in fonts:
        if not missing:
            break
        has = _code_points(str(font.path), font.index)
        if covered := {c for c in missing if ord(c) in has}:
            missing -= covered
            needed[font.family] = None
    return list(needed), missing


@cache
def _register(family: str) -> str:
    """Returns the name under which matplotlib knows it."""
    own = [f for f in installed().fonts() if f.family == family and f.path and f.style == "normal"]
    for weight in (_REGULAR, _BOLD) if own else ():
        gaps = {str(font.path): abs(font.weight - weight) for font in own}
        with suppress(OSError, RuntimeError, NotImplementedError):
            fontManager.addfont(min(gaps, key=gaps.__getitem__))
    return family if family in fontManager.get_font_names() else FAMILIES[-1]


def for_matplotlib(families: Sequence[str]) -> list[str]:
    return list(dict.fromkeys([*map(_register, families), FAMILIES[-1]]))
