"""MLIT's codes for the types of a bridge's parts, as in xROAD and the statutory forms."""

_STEEL = {
    21: "I桁（非合成）",
    22: "I桁（合成）",
    23: "I桁（鋼床版）",
    24: "I桁",
    25: "H形鋼（非合成）",
    26: "H形鋼（合成）",
    28: "H形鋼",
    30: "桁橋",
    31: "箱桁（非合成）",
    32: "箱桁（合成）",
    33: "箱桁（鋼床版）",
    34: "箱桁",
    40: "トラス橋",
    50: "アーチ橋",
    51: "タイドアーチ",
    52: "ランガー",
    53: "ローゼ",
    55: "ニールセン",
    56: "アーチ橋",
    60: "ラーメン橋",
    99: "その他",
}
_CONCRETE = {
    10: "床版橋",
    30: "桁橋（その他）",
    35: "溝橋（BOXカルバート）",
    36: "特定溝橋（BOXカルバート）",
    50: "アーチ橋",
    56: "アーチ橋",
    60: "ラーメン橋",
    99: "その他",
}
_PRESTRESSED = {
    11: "プレテン床版",
    12: "プレテン中空床版",
    13: "ポステン中空床版",
    21: "プレテンT桁",
    22: "プレテンT桁（合成）",
    23: "ポステンT桁",
    24: "ポステンT桁（合成）",
    31: "プレテン箱桁",
    32: "プレテン箱桁（合成）",
    33: "ポステン箱桁",
    34: "ポステン箱桁（合成）",
    71: "I桁（斜張橋）",
    72: "箱桁（斜張橋）",
    81: "波形鋼板ウェブ橋",
    82: "鋼管トラスウェブ橋",
}
_BY_HUNDREDS = {
    1: ("鋼橋", _STEEL | {72: "箱桁（斜張橋）"}),
    2: ("鋼リベット橋", _STEEL),
    3: ("RC橋", _CONCRETE | {11: "中実床版", 12: "中空床版", 21: "T桁", 31: "箱桁"}),
    4: ("PC橋", _CONCRETE | _PRESTRESSED),
    5: ("SRC橋", {n: _CONCRETE[n] for n in (56, 99)}),
    6: ("石橋", {n: _CONCRETE[n] for n in (50, 56, 99)}),
    8: ("H形鋼橋", {n: _STEEL[n] for n in (25, 26, 28, 30)}),
    9: ("その他", {60: "ラーメン橋", 72: "箱桁（斜張橋）", 99: ""}),
}

TYPE_CODES = {
    str(100 * hundreds + rest): f"{material} {form}".strip()
    for hundreds, (material, forms) in _BY_HUNDREDS.items()
    for rest, form in forms.items()
}
"""The first digit is the material, and the others the form."""

_PIERS = {
    21: "壁式橋脚", 31: "柱橋脚", 34: "柱橋脚1柱円", 37: "柱橋脚1柱小判", 41: "ラーメン橋脚",
    44: "柱橋脚1柱角", 47: "T型橋脚柱角型", 51: "二層ラーメン橋脚", 61: "T型橋脚",
    64: "T型橋脚柱円型", 67: "T型橋脚柱小判型", 71: "I型橋脚", 81: "パイルベント橋脚",
    84: "柱橋脚2柱角", 87: "柱橋脚2柱円", 91: "柱橋脚2柱小判",
}  # fmt: skip
"""By the code of each in RC. The next two codes are the same in SRC and in steel, where in use."""
_OTHER_SUBSTRUCTURES = {
    11: "重力式橋台", 12: "半重力式橋台", 13: "逆T式橋台", 14: "控え壁式橋台", 15: "ラーメン橋台",
    16: "中抜き橋台", 17: "盛りこぼし橋台", 18: "小橋台", 19: "その他（橋台）",
    20: "橋台部ジョイントレス構造", 98: "アーチ拱抬", 99: "その他（橋脚）",
}  # fmt: skip
_SUBSTRUCTURES = _OTHER_SUBSTRUCTURES | {
    code: f"{form}（{material}）"
    for first, form in _PIERS.items()
    for code, material in enumerate(("RC", "SRC", "鋼製"), first)
    if code not in (52, 72, 93)
}
_FOUNDATIONS = (
    "直接基礎", "オープンケーソン", "ニューマチックケーソン", "鋼管矢板", "場所打ぐい",
    "既製鋼ぐい", "既製RCぐい", "既製PCぐい", "木ぐい", "その他", "鋼管ソイルセメント杭",
    "プレボーリング杭", "深礎",
)  # fmt: skip

TYPES = {
    "superstructure_type": TYPE_CODES,
    "substructure_type": {str(code): words for code, words in sorted(_SUBSTRUCTURES.items())},
    "foundation_type": {str(code): words for code, words in enumerate(_FOUNDATIONS)},
}
"""The codes that each of these fields of the statutory particulars may hold."""


def type_in_words(field: str, code: str) -> str:
    """A code with its meaning. What is no code stays as it is."""
    return f"{code} {TYPES[field].get(code, '')}".strip()
