"""The base of all records, and the kinds of value that they hold."""

import datetime
import re
import unicodedata
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

from bridgeapp.messages import InputError, message

FIRST_YEAR, LAST_YEAR = 1800, 2500
CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff]")


TO_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
"""The table with which `str.translate` turns hiragana into katakana."""


class Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, defer_build=True)

    def plain(self) -> dict[str, Any]:
        """The record as plain data, without what was left at its default."""
        return self.model_dump(mode="json", exclude_defaults=True)


def shown(value: object) -> str:
    """A value as an error quotes it."""
    if isinstance(value, int) and value.bit_length() > 100:
        return "…"
    text = f"“{value}”" if isinstance(value, str) else str(value)
    return text if len(text) <= 40 else text[:39] + "…"


def folded(text: str) -> str:
    """Text with full-width letters and Roman numerals made plain, and no outer blanks."""
    return unicodedata.normalize("NFKC", text).strip()


def number(low: float, high: float) -> Any:
    return Field(strict=True, ge=low, le=high)


def _printable(text: str) -> str:
    if CONTROL.search(text):
        raise InputError(message("control-character"))
    return text


def _name(value: object) -> object:
    if isinstance(value, int) and not isinstance(value, bool):
        return str(value)
    return value.strip() if isinstance(value, str) else value


def _date(value: object) -> str:
    if isinstance(value, datetime.datetime):
        value = value.date()
    parts = re.fullmatch(r"(\d{4})(?:[-/](\d\d?)(?:[-/](\d\d?))?)?", folded(str(value)))
    known = [int(part) for part in parts.groups() if part] if parts else [0]
    try:
        date = datetime.date(*[*known, 1, 1][:3])
    except ValueError:
        date = datetime.date.min
    if not FIRST_YEAR <= date.year <= LAST_YEAR:
        raise InputError(message("not-a-date", value=shown(value)))
    return date.isoformat()[: 1 + 3 * len(known)]


def _girder(value: object) -> str:
    name = re.fullmatch(r"[Gg]?([1-9]\d{0,2})", folded(str(value)))
    if name is None:
        raise InputError(message("not-a-girder", value=shown(value)))
    return f"G{name[1]}"


def girder_number(girder: str) -> int:
    return int(girder[1:])


def year_of(date: str) -> int:
    return int(date[:4])


Text = Annotated[str, Field(strict=True, max_length=20_000), AfterValidator(_printable)]
Name = Annotated[
    str,
    Field(strict=True, min_length=1, max_length=200),
    BeforeValidator(_name),
    AfterValidator(_printable),
]
YesNo = Annotated[bool, Field(strict=True)]
Year = Annotated[int, number(FIRST_YEAR, LAST_YEAR)]
SpanNumber = Annotated[int, number(1, 200)]
Fraction = Annotated[float, number(0, 1)]
Digest = Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
"""The SHA-256 of a photo's or a paper's file, which the project holds."""
Girder = Annotated[str, BeforeValidator(_girder)]
Date = Annotated[str, BeforeValidator(_date)]
"""ISO, as precise as it is known: 2015, 2015-04 or 2015-04-10."""


def any_case(*choices: str) -> BeforeValidator:
    """Accept a choice in any letter case or width."""

    def choose(value: object) -> str:
        for choice in choices:
            if isinstance(value, str) and folded(value).casefold() == choice.casefold():
                return choice
        raise InputError(message("not-a-choice", value=shown(value), choices=choices))

    return BeforeValidator(choose)
