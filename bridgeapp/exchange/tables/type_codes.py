"""MLIT's codes for the type of a superstructure, as in xROAD and the statutory forms."""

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
