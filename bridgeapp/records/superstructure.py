"""What the words for a bridge's type, such as 単純ポステンT桁橋, say of how it is built."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal, TypeVar

from bridgeapp.records.fields import folded
from bridgeapp.records.span import SpanKind

T = TypeVar("T")

Material = Literal["rc", "pc", "steel", "other"]
Form = Literal["slab", "hollow-slab", "t-girder", "girder", "box", "culvert", "other"]
"""A “girder” is one whose shape is not said to be a T or a box."""
Tensioning = Literal["pretensioned", "post-tensioned"]

# In each table the first pattern that is found holds.
_TENSIONING: dict[Tensioning, str] = {
    "pretensioned": "プレテン|pre-?tension",
    "post-tensioned": "ポステン|ポストテン|post-?tension|コンポ橋|コンポ桁|バルブt",
}
_MATERIALS: dict[Material, str] = {
    "other": "src|鉄骨|混合|複合|木橋|木造|木製|木桁|石橋|石造|石桁|^[木石]$|timber|wood|masonry"
    "|プレビーム|波形鋼板|トラスウ[エェ]ブ",
    "steel": "鋼(?![材線棒])|鈑桁|h[形型]|メタル|steel",
    "pc": "(?<![a-z])pr?c(?!a)|プレストレス|prestress|" + "|".join(_TENSIONING.values()),
    "rc": "(?<![a-z])rc|鉄筋コンクリート|reinforced",
}
_FORMS: dict[Form, str] = {
    "other": "アーチ|(?<![a-z])arch|ラーメン|frame|斜張|吊|トラス|truss|エクストラドーズド|π"
    r"|(?<![a-z])rc(橋 )?桁橋\(その他\)",
    "box": "箱桁|ボックス桁|box[ -]?(girder|beam)|(pc|prestressed).*box",
    "t-girder": "t[形型]?(桁|げた|ケタ|橋|ビーム)"
    "|t[形型]|[rp]c ?t(?![a-z])|テン ?t|t[ -](girder|beam)|(?<![a-z])tee",
    "hollow-slab": "中空|ホロー|hollow|voided",
    "slab": "床版|床板|スラブ|slab",
    "girder": "桁|げた|girder|beam",
}
_CULVERT = (
    "カルバート|溝橋|函渠|暗渠|culvert|ボックス(?!桁)|^(rc|pc)?[ -]?(box|bc|c-?box)橋?$|[橋他] box$"
)
_NOT_THE_MAIN_STRUCTURE = re.compile(r"\((?:rc|pc|鋼|合成)床版\)|(?<=桁) *(?:rc|pc)床版(?!橋)")
"""A girder bridge's deck."""
_KINDS: dict[tuple[Material | None, Form | None], SpanKind] = {
    ("rc", "slab"): "rc-slab",
    ("rc", "hollow-slab"): "rc-slab",
    ("rc", "t-girder"): "rc-girder",
    ("rc", "girder"): "rc-girder",
    ("rc", "box"): "other",
    ("pc", "slab"): "pc-girder",
    ("pc", "hollow-slab"): "pc-girder",
    ("pc", "t-girder"): "pc-girder",
    ("pc", "girder"): "pc-girder",
    ("pc", "box"): "pc-box",
}
"""A PC slab is assessed as girders side by side."""


@dataclass(frozen=True)
class Superstructure:
    """What a bridge's type says of its superstructure. None is what it does not say."""

    material: Material | None = None
    form: Form | None = None
    tensioning: Tensioning | None = None
    is_continuous: bool = False
    span_count: int | None = None

    @property
    def kind(self) -> SpanKind | None:
        """Of its spans."""
        if self.form == "culvert":
            return "culvert"
        if self.material == "steel":
            return "steel"
        if "other" in (self.material, self.form):
            return "other"
        return _KINDS.get((self.material, self.form))


def _first(patterns: dict[T, str], words: str) -> T | None:
    return next((name for name, pattern in patterns.items() if re.search(pattern, words)), None)


def _of_one_type(words: str) -> Superstructure:
    count = re.search(r"(?<![\d.])([1-9]\d?) *(?:径間|[- ]spans?\b)", words)
    material = _first(_MATERIALS, words)
    return Superstructure(
        material,
        "culvert" if re.search(_CULVERT, words) else _first(_FORMS, words),
        _first(_TENSIONING, words) if material == "pc" else None,
        bool(re.search("連続|連結|continuous", words)),
        int(count[1]) if count else None,
    )


@lru_cache(maxsize=1024)
def described(structure_type: str) -> Superstructure:
    """A bridge of several types, such as RC床版橋+鋼鈑桁橋, is of none of them."""
    words = folded(structure_type).casefold()
    if "桁" in words:
        words = _NOT_THE_MAIN_STRUCTURE.sub("", words)
    whole = _of_one_type(words)
    parts = [_of_one_type(part.strip()) for part in re.split("[+、,/・&\n]|及び|および", words)]
    materials = {part.material for part in parts if part.material}
    forms = {part.form for part in parts if part.form}
    if len(materials) > 1 or (len(forms - {"girder"}) > 1 and materials != {"steel"}):
        return Superstructure("other", "other")
    if len({part.tensioning for part in parts if part.tensioning}) > 1:
        whole = replace(whole, tensioning=None)
    # With several parts, a number of spans is that of one part.
    return replace(whole, span_count=None) if sum(bool(p.form) for p in parts) > 1 else whole
