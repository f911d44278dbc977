"""How the forms write each kind of value, and how it is read back as people really type it."""

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Any

from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import TO_KATAKANA, folded, shown

DASH = "－"
_HALF_WIDTH = {folded(chr(code)): chr(code) for code in range(0xFF61, 0xFFA0)}


@dataclass(frozen=True)
class Notation:
    """How the forms write one kind of value, and how it is read back.

    `write` returns None for a value that the form cannot hold, and `read` for an unknown one.
    """

    write: Callable[[Any], str | float | None]
    read: Callable[[Cell], Any]


def squeezed(cell: Cell) -> str:
    """A cell's text for comparing: without width, case, blanks, brackets or dots."""
    return re.sub(r"[\s()・·]", "", cells.key(cell))


def is_dash(cell: Cell) -> bool:
    return bool(re.fullmatch("[-‐−–—―ー]+|該当(なし|無し|しない)", squeezed(cell)))


def _unless_unknown(read: Callable[[Cell], Any]) -> Callable[[Cell], Any]:
    return lambda cell: None if cells.is_unknown(cell) else read(cell)


def _choice(words: Mapping[Any, str], **also: Any) -> Notation:
    """A drop-down. Its words are also known without the number before them."""
    known = {squeezed(word): value for value, word in words.items()}
    known |= {re.sub(r"^\d-", "", word): value for word, value in known.items()} | also

    def read(cell: Cell) -> Any:
        typed = "-" if is_dash(cell) else squeezed(cell)
        if typed not in known and not (is_dash(cell) or cells.is_unknown(cell)):
            choices = list(words.values())
            raise InputError(
                message("not-a-choice", value=shown(cells.text(cell)), choices=choices)
            )
        return known.get(typed)

    return Notation(words.get, read)


def _rounded(places: str) -> Callable[[float], float]:
    """四捨五入 of the number as it was typed."""
    return lambda value: float(Decimal(repr(value)).quantize(Decimal(places), ROUND_HALF_UP))


def _half_width_kana(text: str) -> str:
    letters = unicodedata.normalize("NFD", folded(text).translate(TO_KATAKANA))
    return unicodedata.normalize("NFC", "".join(_HALF_WIDTH.get(c, c) for c in letters))


def _type_code(cell: Cell) -> str:
    listed = re.fullmatch(r"(\d{1,3})(?:-.*)?", folded(cells.text(cell)), re.DOTALL)
    return listed[1] if listed else cells.text(cell)


def _span(cell: Cell) -> int:
    return cells.whole(squeezed(cell).removeprefix("第"))


def _photo_numbers(cell: Cell) -> list[int]:
    """As 1,2 or 写真1、3 or 1～3."""
    typed = re.sub(r"写真|no\.?", " ", cells.key(cell))
    if not re.fullmatch(r"(?:\d{1,3}(?!\d)|[-~〜ー\s,、.・/])+", typed):
        raise cells.unreadable("number", cell)
    runs = re.findall(r"(\d+)(?:\s*[-~〜ー]\s*(\d+))?", typed)
    return [n for first, last in runs for n in range(int(first), int(last or first) + 1)]


TEXT = Notation(str, lambda cell: cells.text(cell).replace("\r\n", "\n"))
KANA = Notation(_half_width_kana, lambda cell: folded(cells.text(cell)))
METRES = Notation(_rounded("0.1"), _unless_unknown(lambda cell: cells.length(cell, "m", "m")))
LATITUDE = Notation(_rounded("0.00001"), _unless_unknown(lambda cell: cells.degrees(cell, 90)))
LONGITUDE = Notation(_rounded("0.00001"), _unless_unknown(lambda cell: cells.degrees(cell, 180)))
YEAR = Notation(int, _unless_unknown(lambda cell: dates.year(cell)[0]))
DATE = Notation(
    lambda date: date.replace("-", ".") if date.count("-") == 2 else None,
    _unless_unknown(dates.date),
)
DIAGNOSIS = Notation(
    dict(zip(("I", "II", "III", "IV"), "ⅠⅡⅢⅣ", strict=True)).get,
    _unless_unknown(cells.grade),
)
TYPE_CODE = Notation(str, _type_code)
SPAN = Notation(int, _unless_unknown(_span))
PHOTO_NUMBERS = Notation(lambda found: ",".join(map(str, found)), _unless_unknown(_photo_numbers))
DETOUR = _choice({True: "有", False: "無"}, 有り=True, あり=True, 無し=False, なし=False)
MOTORWAY = _choice({True: "自専道", False: "一般道"}, 自動車専用道路=True, 一般道路=False)
EMERGENCY_ROUTE = _choice(
    {
        "first": "一次",
        "second": "二次",
        "third": "三次",
        "municipal": "市町村指定",
        "none": "指定無し",
    },
    **{"1次": "first", "2次": "second", "3次": "third"},
    **dict.fromkeys(("指定なし", "無", "無し", "なし"), "none"),
)
FRAME_RATING = _choice({letter: letter for letter in "ABC"})
RATING = _choice({letter: letter for letter in "ABC"} | {"n/a": DASH})
PRESENCE = _choice(
    {"yes": "有", "no": "無", "n/a": DASH}, 有り="yes", あり="yes", 無し="no", なし="no"
)
END = _choice({"start": "起点側", "end": "終点側"})
COMPONENT = _choice(
    {
        "superstructure": "上部構造",
        "substructure": "下部構造",
        "connection": "上下部接続部",
        "fail-safe": "その他（フェールセーフ）",
        "joint": "その他（伸縮装置）",
        "other": "その他",
    }
)
HAZARD = _choice(
    {"live-load": "1-活荷重", "earthquake": "2-地震", "flood": "3-豪雨･出水", "other": "4-その他"}
)
