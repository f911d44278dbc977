"""A report's plain Japanese (である), from the window's polite style (です・ます).

Only the catalogue's own sentences pass through here, never what a user wrote.
"""

import re
from functools import cache

_GODAN = {
    "い": ("う", "わ", "った"),
    "き": ("く", "か", "いた"),
    "ぎ": ("ぐ", "が", "いだ"),
    "し": ("す", "さ", "した"),
    "ち": ("つ", "た", "った"),
    "び": ("ぶ", "ば", "んだ"),
    "み": ("む", "ま", "んだ"),
    "り": ("る", "ら", "った"),
}
"""By the kana before ます: the endings of the present, of the stem before ない, and of the past."""
_ICHIDAN = re.compile(r"([てで]い|用い|でき|起き|[す過]ぎ|落ち|[延伸帯]び|試み|[足借]り)$")
"""Verbs that only look like those above."""
_SURU = re.compile(r"([一-龥]{2}|[ァ-ーA-Za-z]|[とにをくはも]|き|[化達要面接関対適属有反際])し$")
_GODAN_SU = re.compile(r"(見[直渡]|再[試探]|見落と|起こ)し$")
"""Verbs in す that only look like those in する."""
_BEFORE_TTE = {"う": "行使従扱補", "つ": "待保持"}
"""The verbs in って that do not end in る."""
_BEFORE_NDE = {"ぶ": "選呼結"}
"""The verbs in んで that do not end in む."""

_ENDS = r"(?=[。、，：；（）」…\s]|が|か|ので|$)"
_VERB = re.compile(rf"([ぁ-ヿ一-龥A-Za-z]{{1,4}}?)(ませんでした|ました|ません|ます){_ENDS}")
_REQUEST = re.compile(r"([ぁ-ヿ一-龥A-Za-z]{1,4}?)([てで])ください")
_COPULA = {"でした": "であった", "です": "である"}


def _forms(stem: str) -> tuple[str, str, str]:
    """A verb's plain present, its stem before ない and its past, from its stem before ます."""
    root, last = stem[:-1], stem[-1]
    if stem.endswith("あり"):
        return f"{root}る", stem[:-2], f"{root}った"
    if stem == "し" or (_SURU.search(stem) and not _GODAN_SU.search(stem)):
        return f"{root}する", stem, f"{stem}た"
    if last not in _GODAN or _ICHIDAN.search(stem):
        return f"{stem}る", stem, f"{stem}た"
    present, negative, past = _GODAN[last]
    return root + present, root + negative, root + past


def _verb(found: re.Match[str]) -> str:
    present, negative, past = _forms(found[1])
    plain = {"ます": present, "ません": f"{negative}ない", "ました": past}
    return plain.get(found[2], f"{negative}なかった")


def _request(found: re.Match[str]) -> str:
    """A request to the reader becomes what needs to be done."""
    stem, root = found[1], found[1][:-1]
    if stem.endswith("ない"):
        return f"{stem}こと"
    if stem[-1] in "っん":
        special, usual = (_BEFORE_TTE, "る") if stem[-1] == "っ" else (_BEFORE_NDE, "む")
        verb = root + next((end for end, own in special.items() if root[-1:] in own), usual)
    elif stem[-1] == "い" and not _ICHIDAN.search(stem):
        verb = root + ("く" if found[2] == "て" else "ぐ")
    else:
        verb = _forms(stem)[0]
    return f"{verb}必要がある"


@cache
def plain_style(text: str) -> str:
    """The text with each polite ending made plain."""
    text = _REQUEST.sub(_request, _VERB.sub(_verb, text))
    text = re.sub(rf"(?<=い)(?<![扱違度]い)です{_ENDS}", "", text)
    return re.sub(rf"(でした|です){_ENDS}", lambda found: _COPULA[found[1]], text)
