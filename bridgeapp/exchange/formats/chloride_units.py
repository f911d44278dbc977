"""The units in which laboratories report chloride, and the headings that name it."""

import re
from typing import NamedTuple

from bridgeapp.exchange.tables import cells
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError, message

CHLORIDE = re.compile(
    r"(?:全|総)?(?:塩化物|塩素|塩分)(?:イオン)?(?:含有)?(?:濃度|量|率)?"
    r"|(?:(?:total|acid[- ]soluble) )?(?:chlorides?|(?<![a-z])cl(?![a-z]|-?\d)[-−]?)"
    r"(?: ions?)?(?: (?:content|concentration))?(?:濃度|量)?"
)
"""As `cells.key` writes it."""

_KG_M3 = r"kg ?(?:[/_] ?m\^?3|[・·.]? ?m\^?[-−]3)"
_LB_YD3 = r"lbs?\.? ?/ ?(?:yd\^?3|cy|cu\.? ?yd)|pcy"
_PPM = r"ppm|mg ?/ ?kg"
UNIT = re.compile(rf"{_KG_M3}|{_LB_YD3}|{_PPM}|%|pct|percent")
_KG_M3_PER_LB_YD3 = 0.45359237 / 0.9144**3


class ChlorideUnit(NamedTuple):
    stored: str
    """One of the units of a `Profile`."""
    written: str
    """What a cell may have after its number."""
    factor: float = 1.0
    """From the written unit to the stored one."""


def chloride_unit(words: Cell) -> ChlorideUnit | None:
    """The unit that a heading or cell names, if any. A bare % raises `InputError`."""
    said = cells.key(words)
    of_binder = re.search("binder|cement|セメント|結合材", said)
    if re.search(_KG_M3, said):
        return ChlorideUnit("kg/m3", "kg/m3")
    if re.search(_LB_YD3, said):
        return ChlorideUnit("kg/m3", "lb/yd3", _KG_M3_PER_LB_YD3)
    if re.search(_PPM, said):
        return ChlorideUnit("%binder" if of_binder else "%concrete", "ppm", 1e-4)
    if not UNIT.search(said):
        return None
    if of_binder or re.search("concrete|sample|コンクリート|対試料|試料質量", said):
        return ChlorideUnit("%binder" if of_binder else "%concrete", "%")
    raise InputError(message("ambiguous-percent"))
