"""The reader of a finding's cell, chosen by the field's type and unit. Typing uses it too."""

import re
from collections.abc import Callable, Iterable

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import LANGUAGES, _, speaking
from bridgeapp.records.drilling import LEVELS
from bridgeapp.records.fields import folded
from bridgeapp.records.finding_fields import FindingField, ValueKind
from bridgeapp.records.measurement import concentration

CellReader = Callable[[Cell], object]

_OTHER_WORDS = {
    "start": ("start side", "起点", "起点側"),
    "end": ("end side", "終点", "終点側"),
    "full": ("充填", "充填済", "充填良好", "良好", "良"),
    "void": ("未充填", "充填不良", "充填不足", "不良", "空隙"),
    "suspect": ("疑い", "疑いあり", "未充填の疑い", "充填不良の疑い", "充填不足の疑い"),
    "inconclusive": ("判定不能", "判定不可", "判定困難"),
    "x-ray": (
        *("xray", "x ray", "radiography", "X線", "X線透過", "X線透過法"),
        *("放射線透過", "放射線透過法", "放射線透過試験"),
    ),
    "ultrasonic": ("超音波", "超音波法", "広帯域超音波", "広帯域超音波法", "WUT"),
    "impact-echo": (
        *("impact echo", "衝撃弾性波", "衝撃弾性波法"),
        *("インパクトエコー", "インパクトエコー法"),
    ),
    "sound": ("健全", "0", "0.0"),
}
_SAME_UNITS = {"mg/l": ("ppm",)}
NAMES_OF_DUCTS: dict[str, Callable[[str], str]] = {
    "girder": lambda text: text.strip().rstrip(".桁"),
    "tendon": folded,
}
"""What tidies the name of a girder, or of a tendon."""


def units_of(field: FindingField) -> tuple[str, ...]:
    """The ways of writing the field's unit, as `cells.key` gives them."""
    unit = cells.key(field.about.unit)
    return (unit, *_SAME_UNITS.get(unit, ()))


def words_for(values: Iterable[str]) -> dict[str, str]:
    """Each of these values, by its own name and by the words used for it on site."""
    return {cells.key(w): value for value in values for w in (value, *_OTHER_WORDS.get(value, ()))}


def _words(field: FindingField) -> dict[str, str]:
    """Each value, by every word that stands for it."""
    found = words_for(field.choices)
    for language in LANGUAGES:
        with speaking(language):
            found |= {cells.key(_(word)): value for value, word in field.about.choices.items()}
    return found


def cell_reader(field: FindingField, length_unit: str = "", comma: bool = False) -> CellReader:
    """The function that reads a cell of a finding's field.

    `length_unit` is the column's, if not the field's own. `comma` is a decimal comma.
    """
    words, units = _words(field), units_of(field)

    def choice(cell: Cell) -> str:
        return (field.choices == LEVELS and cells.roman(cell)) or cells.choice(cell, words)

    def number(cell: Cell) -> float:
        if units[0] in cells.LENGTHS_M:
            return cells.length(cell, length_unit or units[0], units[0], comma)
        return _number_in(cell, units, comma)

    readers: dict[ValueKind, CellReader] = {
        "choice": choice,
        "yes-no": cells.yes_no,
        "concentration": lambda cell: chloride_content(cell, units, comma),
        "number": number,
        "whole": cells.whole,
        "text": cells.text,
    }
    return readers[field.kind]


def _number_in(cell: Cell, units: tuple[str, ...], decimal_comma: bool) -> float:
    value, unit = cells.number_and_unit(cell, decimal_comma)
    if unit not in ("", *units):
        raise InputError(message("unreadable-unit", unit=unit))
    return value


def depths(cell: Cell, unit: str, decimal_comma: bool) -> list[float]:
    """A depth in mm, or the two ends of a slice such as 0～20. `unit` is the column's."""
    if isinstance(cell, int | float):
        return [cells.length(cell, unit, "mm")]
    typed = re.sub(r" *[~〜]$", "", cells.key(cell))
    ends = re.split(r"(?<=[\d mn])(?:[-~〜–−ー]|to)", typed)
    if len(ends) > 2 or re.search("(?!inch)(?<![a-z])[a-z]{3}|月", typed):
        raise cells.unreadable("depth", cell)
    own = cells.number_and_unit(ends[-1].strip(), decimal_comma)[1] or unit
    return [cells.length(e.strip(), own, "mm", decimal_comma) for e in ends]


def chloride_content(
    cell: Cell, units: tuple[str, ...], decimal_comma: bool, factor: float = 1
) -> float | str:
    """A number; or N.D., or a limit such as <0.1, which are not zero. `factor` scales it."""
    typed = cells.key(cell)
    if typed in ("不検出", "検出せず", "未検出") or typed.replace(".", "") == "nd":
        return concentration("N.D.")
    limit = re.fullmatch(r"< *(.*)|(.*?) *(?:未満|以下)", typed)
    value = _number_in((limit[1] or limit[2] or "") if limit else cell, units, decimal_comma)
    value = value if factor == 1 else float(f"{value * factor:.9g}")
    return concentration(f"<{value:f}".rstrip("0").rstrip(".") if limit else value)
