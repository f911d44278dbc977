"""Finds what must never reach a screen or a page: field paths, keys, flags and internal words."""

import re
from dataclasses import fields, is_dataclass

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults import DEFAULTS

_ROOTS = {*Bridge.model_fields, *(name.partition(".")[0] for name in DEFAULTS)}
_INTERNAL = re.compile(
    "|".join(
        [
            rf"\b(?:{'|'.join(sorted(_ROOTS))})(?:\.\d+)*\.[a-z]\w*",  # spans.1.girders
            r"\bspans\.\d+",
            r"\b[a-z]{2,}(?:_[a-z0-9]+)+\b",  # length_m
            r"(?<![\w-])--[a-z][\w-]+",  # --sheet
            r"\{\w*(?::[^{}]*)?\}",  # a placeholder left unfilled
            r"\b(?:regrout|pc-girder|rc-girder|rc-slab|pc-slab|pc-box|below-target|below-minimum)\b",
            r"\b(?:true|false|True|False|nan|inf)\b",
            r"[\d,]+ samples\b|\d ?(?:個の)?サンプル|サンプル数",
        ]
    ),
    re.ASCII,
)
_TO_THE_USER = re.compile(
    r"\b(?:Enter|(?<!not )enter|[Pp]ress|[Cc]lick|[Yy]ou|[Yy]our|(?:not|is) entered)\b"
    "|未入力|未選択|入力が[なあ]|入力する必要|入力すること|クリック|押す|ボタン"
)
_POLITE = re.compile(r"(?:です|ます|ません|ました|でした|ください)(?=[。、：（）\s]|が|$)")
_PLAIN = re.compile(r"(?:である|がある|ない|する|(?<![まで])した|いる|れる|できる)。")
_NOT_SHOWN = ("colour", "fill", "dash", "form", "part", "inputs", "readings")


def texts_in(value):
    """Every text that a document, a block or a list of them shows."""
    if is_dataclass(value):
        value = [getattr(value, f.name) for f in fields(value) if f.name not in _NOT_SHOWN]
    if isinstance(value, list | tuple):
        return [text for item in value for text in texts_in(item)]
    return [value] if isinstance(value, str) and value else []


def _found(pattern, texts):
    return sorted({f"{hit[0]!r} in {text!r}" for text in texts for hit in pattern.finditer(text)})


def internals_in(texts):
    """For the window and the reports alike. Each with the text that it stands in."""
    return _found(_INTERNAL, texts)


def instructions_in(texts):
    """Words that speak to the program's user, which a report's reader is not."""
    return _found(_TO_THE_USER, texts)


def polite_endings_in(texts):
    """です, ます and their like."""
    return _found(_POLITE, texts)


def plain_endings_in(texts):
    """である and its like, which belong in reports alone."""
    return _found(_PLAIN, texts)
