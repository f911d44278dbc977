"""Where 様式1 to 3 keep each value, in the revision of 2024.07.30. Filling and reading share it."""

from collections.abc import Mapping
from typing import NamedTuple

from bridgeapp.exchange.formats.statutory import notation
from bridgeapp.exchange.formats.statutory.notation import TEXT, Notation
from bridgeapp.records.statutory import EVENTS, PARTS, RATED

REVISION = "2024.07.30"
FRAMES = 20
"""As many photos as 様式2 has frames for."""
FRAME_ROWS = 19
GENERAL_VIEW = 0
"""The number of the 全景写真, beside those of the frames."""

Place = tuple[int, str]
"""The form's number, and a cell of it."""


class Slot(NamedTuple):
    """The cell of one field."""

    form: int
    cell: str
    notation: Notation = TEXT

    @property
    def place(self) -> Place:
        return self.form, self.cell


Slots = Mapping[str, Slot]
"""By the names of one record's fields."""

BRIDGE = {
    "name": Slot(1, "A6"),
    "route": Slot(1, "O6"),
    "location": Slot(1, "AA6"),
    "latitude": Slot(1, "AM4", notation.LATITUDE),
    "longitude": Slot(1, "AM5", notation.LONGITUDE),
    "owner": Slot(1, "A9"),
    "year_built": Slot(1, "O14", notation.YEAR),
    "length_m": Slot(1, "S14", notation.METRES),
    "width_m": Slot(1, "W14", notation.METRES),
}
PARTICULARS = {
    "name_kana": Slot(1, "D7", notation.KANA),
    "facility_id": Slot(1, "AS5"),
    "under_bridge": Slot(1, "V9"),
    "has_detour": Slot(1, "AF9", notation.DETOUR),
    "is_motorway": Slot(1, "AK9", notation.MOTORWAY),
    "emergency_route": Slot(1, "AQ9", notation.EMERGENCY_ROUTE),
    "utilities": Slot(1, "AV9"),
    "superstructure_type": Slot(1, "AA15", notation.TYPE_CODE),
    "substructure_type": Slot(1, "AJ15", notation.TYPE_CODE),
    "foundation_type": Slot(1, "AR15", notation.TYPE_CODE),
}
INSPECTION = {
    "grade": Slot(1, "A14", notation.DIAGNOSIS),
    "date": Slot(1, "Y18", notation.DATE),
    "firm": Slot(1, "AN18"),
    "inspector": Slot(1, "AV18"),
    "opinion": Slot(3, "K21"),
}
LEFT_END = {"left_end": Slot(1, "F39", notation.END)}
RIGHT_END = (1, "AO39")
ECHOES = {
    (1, "AS5"): ((2, "J6"), (3, "S4")),
    (1, "Y18"): ((2, "Q6"), (3, "AI4")),
    (1, "AN18"): ((2, "W6"), (3, "AW4")),
    (1, "AV18"): ((2, "AA6"), (3, "BI4")),
}
"""The formulas that repeat a cell of 様式1 at the head of the other two."""
PROMPTS = ("（適宜、特記事項など）", "（適宜、所見を記入）")
"""What the blank has in the cells for a photo's 備考 and for the 所見."""

_HAZARD_COLUMNS = {
    "live-load": ("H", "N"),
    "earthquake": ("S", "Y"),
    "flood": ("AD", "AJ"),
    "other": ("AT", "AW"),
}
"""Of the rating, and of its photo numbers one row lower."""


def _rating_slots(row: int, hazard: str, has_photos: bool) -> Slots:
    letter, numbers = _HAZARD_COLUMNS[hazard]
    slots = {"rating": Slot(1, f"{letter}{row}", notation.RATING)}
    if hazard == "other":
        slots["other_hazard"] = Slot(1, f"AP{row}")
    if has_photos:
        slots["photos"] = Slot(1, f"{numbers}{row + 1}", notation.PHOTO_NUMBERS)
    return slots


RATINGS = {
    (component, hazard): _rating_slots(22 + 2 * n, hazard, component != "whole")
    for n, component in enumerate(RATED)
    for hazard in _HAZARD_COLUMNS
}
SPECIFIC_EVENTS = {
    part: {
        event: Slot(3, f"{column}{10 + 2 * n}", notation.PRESENCE)
        for event, column in zip(EVENTS, ("K", "O", "S", "W", "AA", "AE"), strict=True)
    }
    | {"premise": Slot(3, f"AI{10 + 2 * n}"), "remarks": Slot(3, f"AW{10 + 2 * n}")}
    for n, part in enumerate(PARTS)
}


def _in_frame(number: int, left: str, right: str, row: int) -> str:
    """A cell of a frame, from its columns on either side and its row in the first frames."""
    return f"{left if number % 2 else right}{row + FRAME_ROWS * ((number - 1) // 2)}"


def frame_slots(number: int) -> Slots:
    return {
        "component": Slot(2, _in_frame(number, "G", "V", 7), notation.COMPONENT),
        "hazard": Slot(2, _in_frame(number, "D", "S", 8), notation.HAZARD),
        "other_hazard": Slot(2, _in_frame(number, "G", "V", 8)),
        "rating": Slot(2, _in_frame(number, "M", "AB", 8), notation.FRAME_RATING),
        "span": Slot(2, _in_frame(number, "G", "V", 24), notation.SPAN),
        "member_number": Slot(2, _in_frame(number, "K", "Z", 24)),
        "caption": Slot(2, _in_frame(number, "C", "R", 25)),
    }


def picture_cells(number: int) -> Place:
    """The range that a photo lies over."""
    if number == GENERAL_VIEW:
        return 1, "P37:AH48"
    return 2, f"{_in_frame(number, 'C', 'R', 10)}:{_in_frame(number, 'M', 'AB', 22)}"


def picture_name(number: int) -> str:
    """The name by which the national database finds it."""
    return "全景写真" if number == GENERAL_VIEW else f"写真{number:02}"


def frame_at(row: int, column: int) -> int:
    """The number of the frame that holds a cell of 様式2, whose row and column count from 0."""
    return 2 * (max(row - 6, 0) // FRAME_ROWS) + (1 if column < 15 else 2)


def last_row(number: int) -> int:
    return int(_in_frame(number, "", "", 25))


LABELS: dict[Place, str] = {
    (1, "A4"): "橋梁名",
    (1, "O4"): "路線名",
    (1, "AK4"): "緯度",
    (1, "AS4"): "施設ID",
    (1, "A8"): "管理者名",
    (1, "AV8"): "占用物件（名称）",
    (1, "O13"): "架設年度",
    (1, "S13"): "橋長",
    (1, "W13"): "幅員",
    (1, "AR14"): "基礎構造",
    (1, "Q18"): "定期点検実施年月日",
    (1, "H21"): "活荷重",
    (1, "AD21"): "豪雨・出水",
    (1, "A22"): "橋（全体として）",
    (1, "A32"): "その他（伸縮装置）",
    (2, "A7"): "構成要素",
    (2, "X24"): "部材番号",
    (2, "P196"): "備考",
    (3, "K7"): "疲労",
    (3, "AA7"): "洗掘",
    (3, "A10"): "上部構造",
    (3, "A18"): "その他（伸縮装置）",
    (3, "A21"): "所見",
}
"""Printed words that stand elsewhere once a row or a column has been added or removed."""
