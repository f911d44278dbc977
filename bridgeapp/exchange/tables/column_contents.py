"""What the cells of a list say of its columns, where the headings say too little."""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise

from bridgeapp.exchange.tables import cells, headings
from bridgeapp.exchange.tables.headings import Meaning, column_title
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import Message, message

_SAMPLED = 200
_CODE = re.compile(r"(?=.*\d)[a-z\d][-a-z\d_]*")
_NO_HEADING = re.compile(r"(unnamed: ?\d+|column ?\d+|列\d+|field ?\d+)? ?(\[[a-z]+\])?")
_GRADE_HEADING = re.compile("健全[度性]|判定|診断|grade|condition|rating")
_ID_HEADING = re.compile(r"番号|コード|(?<![a-z])(id|no|code|number|ref)(?![a-z])")
_POSITION_HEADING = re.compile(
    r"緯度|経度|北緯|東経|座標|^[xy]$|(?<![a-z])(lat|lon|coord|wkt|geom|easting|northing)"
)
_DEGREES_IN_JAPAN = re.compile(r"(?<![\d.])([2-4]\d|1[2-5]\d)\.\d{4,}")
_AXES_IN_JAPAN = {"latitude": r"[2-4]\d\.\d+", "longitude": r"1[2-5]\d\.\d+"}
_LAST_CHOICE = 20
_NO_GRADE_CODES = ("0", "8", "9", "99", "999")
"""Lists give these for “not inspected” and the like."""


def filled(rows: Sequence[Sequence[Cell]], column: int) -> list[str]:
    """A column's first cells that say something, as they are compared."""
    found = (cells.key(row[column]) for row in rows[:_SAMPLED] if column < len(row))
    return [text for text in found if not cells.is_unknown(text)]


def _mostly(texts: Sequence[str], holds: Callable[[str], object]) -> bool:
    return sum(bool(holds(text)) for text in texts) > 0.7 * len(texts)


def counts_rows(texts: Sequence[str]) -> bool:
    """Whether these are row numbers: 1, 2, 3, perhaps with gaps, or starting anew in a group."""
    numbers = [int(text) for text in texts if re.fullmatch(r"0|[1-9]\d{0,6}", text)]
    steps = [after - before for before, after in pairwise(numbers) if after > 1 or not before]
    if not steps or numbers[0] > 1 or len(numbers) < 0.6 * len(texts):
        return False
    return steps.count(1) > 0.7 * len(steps)


def _are_codes(texts: Sequence[str]) -> bool:
    is_distinct = len(set(texts)) > 0.9 * len(texts)
    return is_distinct and _mostly(texts, _CODE.fullmatch) and not counts_rows(texts)


def _holds_unnamed_ids(heading: str, texts: Sequence[str]) -> bool:
    """Whether a column without a heading holds codes. Short numbers may be a filtered count."""
    is_unnamed = _NO_HEADING.fullmatch(cells.key(heading))
    return (
        bool(is_unnamed)
        and _are_codes(texts)
        and not _mostly(texts, re.compile(r"\d{1,5}").fullmatch)
    )


def choose_ids(
    meanings: list[Meaning | None], names: list[str], contents: list[list[str]]
) -> list[Message]:
    """A column that is empty or counts the rows is the last choice; one unnamed may hold ids."""
    ids = {n: meaning for n, meaning in enumerate(meanings) if meaning and meaning.target == "id"}
    poor = [n for n in ids if not contents[n] or counts_rows(contents[n])]
    for n in poor:
        meanings[n] = ids[n]._replace(rank=ids[n].rank + _LAST_CHOICE * (1 if contents[n] else 2))
    if len(poor) == len(ids) and any(meanings[1:]) and _holds_unnamed_ids(names[0], contents[0]):
        meanings[0] = Meaning("id", 0)
        return [message("read-by-content", column=names[0], target=column_title("id"))]
    return []


def find_positions(
    meanings: list[Meaning | None], names: list[str], contents: list[list[str]]
) -> list[Message]:
    """Surveyors and map programs put X and Y either way round, so the values must tell."""
    found = {
        axis: n
        for n, name in enumerate(names)
        for axis, pattern in _AXES_IN_JAPAN.items()
        if re.fullmatch("(座標|point)?[xy](座標)?", headings.squeezed(name))
        if _mostly(contents[n], re.compile(pattern).fullmatch)
    }
    if len(found) < 2 or any(m and m.target in (*found, "position") for m in meanings):
        return []
    for axis, n in found.items():
        meanings[n] = Meaning(axis, 0)
    return [
        message("read-by-content", column=names[n], target=column_title(axis))
        for axis, n in found.items()
    ]


def resembled(heading: str, texts: Sequence[str]) -> str | None:
    """The field that a column looks like, by its heading or its cells: grade, position or id."""
    typed = cells.key(heading)
    if not texts or headings.is_of_the_future(typed):
        return None
    if _GRADE_HEADING.search(typed) and not re.search("[日年者度]$(?<!健全度)|date", typed):
        return "grade"
    if _mostly(texts, lambda text: text[0] == "i" and cells.roman(text)):
        return "grade"
    if _POSITION_HEADING.search(typed) or _mostly(texts, _DEGREES_IN_JAPAN.search):
        return "position"
    is_of_another = re.search("路線|写真|図|電話|団体|route|road", typed)
    return "id" if _ID_HEADING.search(typed) and not is_of_another and _are_codes(texts) else None


def is_another_scale(heading: str, column: Sequence[Cell]) -> bool:
    """Whether grades are on some other scale, part of which would pass for I to IV.

    One odd cell among others does not make it so, nor does a code for “not inspected”.
    """
    codes = () if re.search("condition|rating", cells.key(heading)) else _NO_GRADE_CODES
    texts = [text.removesuffix(".0") for text in map(cells.key, column)]
    texts = [text for text in texts if text not in codes and not cells.is_unknown(text)]
    beyond = [text for text in texts if re.fullmatch(r"vi?|[5-9]|[1-9]\d+|\d+\.\d+", text)]
    near = sum(bool(re.fullmatch(r"vi?|[5-7]|\d\.\d+", text)) for text in beyond)
    if near > max(1, len(texts) / 100) or len(beyond) > max(1, len(texts) / 4):
        return True
    return bool(beyond) and len(beyond) >= len(texts) / 2
