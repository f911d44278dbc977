"""What a column's heading means."""

import re
import tomllib
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache
from typing import NamedTuple

from bridgeapp.exchange.tables import cells, dates
from bridgeapp.exchange.tables.sheets import Cell
from bridgeapp.messages import InputError
from bridgeapp.messages.columns import COLUMN_TITLES
from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import LANGUAGES, _, in_every_language
from bridgeapp.records.drilling import Drilling, DuctSurvey
from bridgeapp.records.fields import Record
from bridgeapp.records.finding_fields import finding_fields
from bridgeapp.records.measurement import ProfilePoint
from bridgeapp.resources import resource

KEPT, IGNORED, DATA = "keep", "ignore", "bridgeapp_data"
MARKS = {"grade_i": "I", "grade_ii": "II", "grade_iii": "III", "grade_iv": "IV"}
MEMBER = "member_grade"
REPEATABLE = (KEPT, IGNORED, DATA, MEMBER)
JOINED = ("structure_type", "material")
"""Their words may be spread over several columns."""
AS_SHOWN = [
    "consequence",
    "inspection_interval_months",
    *(path for path in BRIDGE_FIELDS if "." in path),
]
"""Fields of a bridge that a list has only under the window's own headings."""

FINDINGS: dict[str, type[Record]] = {
    "drillings": Drilling,
    "surveys": DuctSurvey,
    "profile": ProfilePoint,
}
"""The kinds of table that hold findings, and what each row of them is."""

_BY_HAND = {
    "inventory": ("length_ft", "width_ft", "grade_nbi", *MARKS, MEMBER),
    "drillings": (),
    "surveys": (),
    "profile": ("depth_cm", "chloride_pct_concrete", "chloride_pct_binder"),
}
_UNITS = r"mm|cm|km|m|ft|feet|mg/l|kg/m\^?3|%[a-z ]*"
_MEMBERS = "主桁|横桁|床版|上部構造|上部工|下部構造|下部工|支承部|支承|その他"
_NOT_YET = re.compile("次回|予定|計画|目標|措置後|修繕後|next|due|plan")
_OTHER_PARTS = re.compile("下部|基礎|橋台|橋脚|舗装|支承|高欄|防護柵|伸縮|床版|添架|塗装")
_AXES = {"latitude": "緯度|北緯", "longitude": "経度|東経"}


class Meaning(NamedTuple):
    target: str
    rank: int
    """Lower is surer."""


@cache
def _aliases(kind: str) -> dict[str, Meaning]:
    found = tomllib.loads(resource("headings.toml").read_text(encoding="utf-8"))[kind]
    aliases = {
        squeezed(alias): Meaning(target, ("best", "also").index(rank))
        for target, ranks in found.items()
        for rank, aliases in ranks.items()
        for alias in aliases
    }
    for field in finding_fields(FINDINGS[kind]).values() if kind in FINDINGS else ():
        for language in LANGUAGES:
            aliases.setdefault(
                squeezed(split_unit(field.heading(language))[0]), Meaning(field.name, 1)
            )
    for target in [*found, *AS_SHOWN, "grade_nbi", *MARKS, MEMBER] if kind == "inventory" else ():
        for title in in_every_language(COLUMN_TITLES[target]):
            aliases.setdefault(squeezed(title), Meaning(target, 0))
            if target.endswith(("_m", "_km")):
                aliases.setdefault(squeezed(split_unit(title)[0]), Meaning(target, 0))
    return aliases


def is_alias(text: str) -> bool:
    """Whether a text, but for what follows in brackets, is a known heading of a list."""
    return squeezed(cells.key(text).partition("(")[0]) in _aliases("inventory")


def is_of_the_future(heading: str) -> bool:
    return bool(_NOT_YET.search(heading))


def is_by_hole(method: Cell) -> bool:
    """Whether a method of examining a duct is to open it."""
    return bool(re.search("(?<!非)削孔|はつり|内視鏡|目視|ccd|drill|scope", cells.key(method)))


def column_title(target: str) -> str:
    """The window's words for a column's field. Items of the NBI alone keep their names."""
    if target in COLUMN_TITLES:
        return _(COLUMN_TITLES[target])
    fields = (f for record in FINDINGS.values() for f in finding_fields(record).values())
    return next((field.title for field in fields if field.name == target), target)


def targets(kind: str) -> list[str]:
    """Every field that a column of such a table can fill."""
    known = dict.fromkeys(meaning.target for meaning in _aliases(kind).values())
    return [*dict.fromkeys([*known, *_BY_HAND[kind]]), KEPT, IGNORED]


@lru_cache(maxsize=1024)
def squeezed(heading: str) -> str:
    return re.sub(r"[\W_]+", "", cells.key(heading)).replace("橋りょう", "橋梁")


def year_named(heading: str) -> str | None:
    """The fiscal year of a column such as H27判定区分. “As of” a date is no such year."""
    typed = cells.key(heading)
    found = re.search(r"(?<![a-z\d])((?:[hr]|平成|令和)(?:\d\d?|元)|20\d\d)(?![\d.~-])", typed)
    with suppress(InputError):
        return dates.date(found[1]) if found and not re.search("時点|現在|末", typed) else None
    return None


def recency(heading: str) -> int:
    """Among columns of dates or of grades, the largest is that of the latest inspection."""
    typed = cells.key(heading)
    if found := re.search(r"(\d)[巡回]目", typed):
        return int(found[1]) - 10
    return -20 * bool(re.search("前々?回|過去|過年度|previous|prior", typed))


@lru_cache(maxsize=1024)
def split_unit(heading: str) -> tuple[str, str]:
    """The heading without what is in brackets or is a unit, and that unit."""
    typed = re.sub(r"※\d*|i ?[~〜-] ?iv$", "", cells.key(heading))
    bracketed = re.findall(r"[(\[【]([^)\]】]*)[)\]】]", typed)
    bare = re.sub(r"[(\[【][^)\]】]*[)\]】]", " ", typed).strip()
    if found := re.search(rf"(?:^|[\s_,]+|(?<=[^\x00-\x7f]))({_UNITS})$", bare):
        return bare[: found.start()], found[1]
    return bare, bracketed[-1].strip(" .") if bracketed else ""


def member_named(heading: str) -> str:
    found = re.findall(_MEMBERS, squeezed(heading))
    return found[-1] if found else heading


def meaning(kind: str, parts: Sequence[str]) -> Meaning | None:
    """The field that a heading names. Its rows come groups first, and its own name last."""
    found = _meaning(kind, parts)
    is_of_a_part = found and found.target in JOINED and _OTHER_PARTS.search("".join(parts))
    return None if is_of_a_part else found


def _meaning(kind: str, parts: Sequence[str]) -> Meaning | None:
    aliases = _aliases(kind)
    names = [name for name in (squeezed(split_unit(part)[0]) for part in parts) if name]
    whole = squeezed("".join(parts))
    if not names:
        return None
    if kind == "inventory" and (found := _of_inventory(parts, names, whole)):
        return None if found.target == KEPT else found
    for name in (whole, "".join(names), "".join(names[-2:]), names[-1]):
        if name in aliases:
            is_a_part = re.search("歩道|車道|地覆|終点", whole) and name != whole
            return aliases[name]._replace(rank=aliases[name].rank + 2 * bool(is_a_part))
    # A group of columns stands for its first one, which `layout` finds as the leftmost.
    group = aliases.get(names[0])
    is_usable = group and group.target not in ("location", "owner")
    return Meaning(group.target, group.rank + 2) if group and is_usable else None


@cache
def _of_inspections() -> list[tuple[str, Meaning]]:
    """The Japanese headings of dates and grades, which may follow a prefix."""
    aliases = _aliases("inventory").items()
    return [(a, m) for a, m in aliases if m.target in ("date", "grade") and not a.isascii()]


def _of_inventory(parts: Sequence[str], names: list[str], whole: str) -> Meaning | None:
    """Dates and grades come with prefixes, by member, or as marks under four headings."""
    aliases = _aliases("inventory")
    if whole.startswith("bridgeappdata"):
        return Meaning(DATA, 0)
    if re.fullmatch("_+id", cells.key(parts[-1])):  # a data portal's count of the rows
        return Meaning(KEPT, 0)
    if whole in aliases:
        return aliases[whole]
    if _NOT_YET.search(whole):
        return Meaning(KEPT, 0)
    if axis := _of_position(whole.replace("緯度経度", "")):
        return axis
    of_inspection = _of_inspections()
    if re.search(f"{_MEMBERS}|^部材", whole) and any(
        m.target == "grade" and a in whole for a, m in of_inspection
    ):
        return Meaning(MEMBER, 0)
    mark = None if names[-1].isdigit() else cells.roman(parts[-1])
    numbered = re.fullmatch(r"(.*?[^\x00-\x7f]|grade)(iv|i{1,3})", whole)
    if numbered and any(
        m.target == "grade" and numbered[1].endswith(a) for a, m in aliases.items()
    ):
        mark = numbered[2]
    if mark:
        return Meaning(f"grade_{mark.lower()}", 0)
    if "".join(names) in aliases:
        return None
    if re.search(r"(\d|[巡回]目|[前今]回|最新|年度)判定$", "".join(names)):
        return aliases["判定"]
    return next(
        (m for alias, m in of_inspection if "".join(names).endswith(alias) and len(alias) > 2), None
    )


def _of_position(whole: str) -> Meaning | None:
    """Such as 位置(緯度) or 起点側経度(分). The bridge's start is preferred to its end."""
    axes = [axis for axis, words in _AXES.items() if re.search(words, whole)]
    if len(axes) != 1:
        return None
    finer = {"分": "_minutes", "秒": "_seconds"}.get(whole[-1], "") * (whole[-2:] != "分秒")
    return Meaning(axes[0] + finer, 2 * ("終点" in whole) + bool(re.search("旧|日本測地", whole)))
