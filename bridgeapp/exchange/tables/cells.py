"""Cells as text, numbers, positions and grades. What cannot be read raises `InputError`."""

import datetime
import math
import re
from collections.abc import Mapping
from functools import lru_cache
from typing import TypeVar

from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import CONTROL, folded, shown
from bridgeapp.records.grades import GRADE_SCALES

T = TypeVar("T")

_LENGTHS = {
    1e-6: "μm um",
    0.001: "mm ミリ millimetres millimeters",
    0.01: "cm センチ centimetres centimeters",
    1.0: "m メートル metres meters",
    1000.0: "km",
    0.0254: "in in. inch inches インチ",
    0.3048: "ft feet",
}
LENGTHS_M = {unit: metres for metres, units in _LENGTHS.items() for unit in units.split()}
_UNKNOWN = {
    "",
    "-",
    "‐",
    "−",
    "–",
    "—",
    "―",
    "ー",
    "--",
    "/",
    "?",
    "不明",
    "不詳",
    "unknown",
    "n/a",
}
_ROMAN = GRADE_SCALES["japan"]
_STAGES = ("健全", "予防保全段階", "早期措置段階", "緊急措置段階")
_NUMBER = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?) *([^\d\s.,()+*×~/-][^\s]*)?")
_DECIMAL_DEGREES = re.compile(r"\d{1,3}\.\d+")
_SEXAGESIMAL = re.compile(
    r"(\d+) *[°度゜d: ] *(\d+(?:\.\d+)?) *"
    r"(?:[′'’分m: ] *(?:(\d+(?:\.\d+)?) *(?:′′|''|[\"”秒s])?)?)?"
)


def text(cell: Cell) -> str:
    """A cell as it was typed. A whole number has no decimals, and a date no midnight."""
    if isinstance(cell, str):
        return (cell if cell.isprintable() else CONTROL.sub("", cell)).strip()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    if isinstance(cell, datetime.datetime) and cell.time() == datetime.time():
        return cell.date().isoformat()
    return str(cell)


@lru_cache(maxsize=4096, typed=True)
def key(cell: Cell) -> str:
    """A cell's text for comparing: without width or case, and with one spelling of 充填."""
    return folded(text(cell)).casefold().replace("塡", "填").replace("充てん", "充填")


def is_unknown(cell: Cell) -> bool:
    return isinstance(cell, str) and key(cell) in _UNKNOWN


def is_nameless(name: str) -> bool:
    """Whether a bridge's name is one that many have, such as 無名橋 or 2号橋."""
    return bool(re.search(r"無名|名称?(不明|なし|無し)|^第?\d+号?橋|unnamed|no name", key(name)))


def unreadable(what: str, cell: Cell) -> InputError:
    return InputError(message(f"unreadable-{what}", value=shown(text(cell))))


def number_and_unit(cell: Cell, decimal_comma: bool = False) -> tuple[float, str]:
    typed = key(cell).replace("−", "-")
    if isinstance(cell, str):
        mark = r"[. ]" if decimal_comma else "[, _]"
        if grouped := re.match(rf"[-+]?[1-9]\d{{0,2}}(?:{mark}\d{{3}})+(?!\d)", typed):
            typed = re.sub(mark, "", grouped[0]) + typed[grouped.end() :]
        typed = typed.replace(",", ".", 1) if decimal_comma else typed
    found = _NUMBER.fullmatch(typed)
    if found is None or not math.isfinite(float(found[1])):
        raise unreadable("number", cell)
    return float(found[1]), found[2] or ""


@lru_cache(maxsize=4096, typed=True)
def length(cell: Cell, unit: str, wanted: str, decimal_comma: bool = False) -> float:
    """A length, converted from `unit` unless the cell names its own."""
    if (typed := key(cell)).startswith(("l=", "w=")):
        cell = typed[2:]
    value, own = number_and_unit(cell, decimal_comma)
    if (own or unit) not in LENGTHS_M:
        raise InputError(message("unreadable-unit", unit=own or unit))
    return round(value * LENGTHS_M[own or unit] / LENGTHS_M[wanted], 9)


@lru_cache(maxsize=4096, typed=True)
def whole(cell: Cell) -> int:
    value, unit = number_and_unit(cell)
    if value != int(value) or unit not in ("", "本", "径間", "連"):
        raise unreadable("number", cell)
    return int(value)


def degrees(cell: Cell, limit: float, decimal_comma: bool = False) -> float:
    """Decimal; or degrees, minutes and seconds, with their marks or packed as DDMMSS."""
    typed = key(cell).replace("−", "-")
    if _DECIMAL_DEGREES.fullmatch(typed):
        return from_sexagesimal(cell, [float(typed), 0, 0], limit)
    sign = (
        -1
        if re.match("[-sw]|南緯|西経", typed) or re.search(r"[\"′'”°秒 ] *[sw]$|\dw$", typed)
        else 1
    )
    typed = re.sub(
        r"^(?:[-+nsew]|[南北]緯|[東西]経) *|(?: *[new]|(?<=[\"′'”°秒 ])s)$", "", typed
    ).strip()
    typed = typed.replace(",", ".") if decimal_comma else typed
    if re.fullmatch(r"\d+\.?\d*(?:e[-+]?\d+)? *[°度]?", typed):
        value = float(typed.rstrip("°度 "))
        packed = 100_000 <= value < 1_810_000
        parts = [value // 10_000, value // 100 % 100, value % 100] if packed else [value, 0, 0]
    elif found := _SEXAGESIMAL.fullmatch(typed):
        parts = [float(part or 0) for part in found.groups()]
    else:
        raise unreadable("position", cell)
    return from_sexagesimal(cell, parts, limit) * sign


def from_sexagesimal(cell: Cell, parts: list[float], limit: float) -> float:
    value = parts[0] + parts[1] / 60 + parts[2] / 3600
    if value > limit or parts[1] >= 60 or parts[2] > 60:
        raise unreadable("position", cell)
    return round(value, 6) if any(parts[1:]) else value


def roman(cell: Cell) -> str | None:
    """I to IV, as numerals or digits, perhaps with the start of that stage's name after it."""
    found = re.fullmatch(
        r"(?:レベル|level|区分)? *(iv|i{1,3}|[1-4])(?:\.0*)?[ :(]*([^\x00-\x7f]*)\)?", key(cell)
    )
    if found is None:
        return None
    index = int(found[1]) - 1 if found[1].isdigit() else _ROMAN.index(found[1].upper())
    named = found[2] in ("判定", "評価") or _STAGES[index].startswith(found[2])
    return _ROMAN[index] if named else None


@lru_cache(maxsize=4096, typed=True)
def grade(cell: Cell) -> str:
    words = dict(zip(_STAGES, _ROMAN, strict=True))
    words |= {name.casefold(): name for name in GRADE_SCALES["good-fair-poor"]}
    found = roman(cell) or words.get(key(cell).rstrip("."))
    if found is None:
        raise unreadable("grade", cell)
    return found


def rating(cell: Cell) -> str | None:
    """NBI's 9 to 0. N is not applicable."""
    typed = key(cell).removesuffix(".0")
    if typed != "n" and typed not in GRADE_SCALES["nbi"]:
        raise unreadable("grade", cell)
    return None if typed == "n" else typed


def choice(cell: Cell, words: Mapping[str, T]) -> T:
    typed = key(cell).rstrip(".。")
    if typed not in words:
        raise InputError(message("not-a-choice", value=shown(text(cell)), choices=list(words)))
    return words[typed]


def yes_no(cell: Cell) -> bool:
    yes, no = (
        ("yes", "y", "true", "1", "有", "有り", "あり", "はい", "○", "〇"),
        ("no", "n", "false", "0", "無", "無し", "なし", "いいえ"),
    )
    return choice(cell, dict.fromkeys(yes, True) | dict.fromkeys(no, False))
