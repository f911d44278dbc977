"""Inspections and their core drillings."""

import re
from collections.abc import Callable
from typing import Annotated, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.records.fields import (
    Date,
    Girder,
    Name,
    Record,
    SpanNumber,
    Text,
    YesNo,
    folded,
    number,
    shown,
    year_of,
)
from bridgeapp.records.span import Side

Level = Literal["sound", "I", "II", "III", "IV"]
LEVELS: tuple[Level, ...] = get_args(Level)

GRADE_SCALES = {
    "japan": ("I", "II", "III", "IV"),
    "nbi": tuple("9876543210"),
    "good-fair-poor": ("Good", "Fair", "Poor"),
}
"""Each scale's grades, best first. No two share a grade, so a grade carries its scale."""

_SEVERITY = {
    grade: n / (len(scale) - 1) for scale in GRADE_SCALES.values() for n, grade in enumerate(scale)
}

NOT_DETECTED = "N.D."


def severity(grade: str | None) -> float | None:
    """From 0 for the best of its scale to 1 for the worst. For order and colour alone."""
    return _SEVERITY.get(grade or "")


def _one_of(*choices: str) -> BeforeValidator:
    """Accept a choice in any letter case or width."""

    def choose(value: object) -> str:
        for choice in choices:
            if isinstance(value, str) and folded(value).casefold() == choice.casefold():
                return choice
        raise InputError(message("not-a-choice", value=shown(value), choices=choices))

    return BeforeValidator(choose)


def concentration(value: object) -> float | str:
    if isinstance(value, str):
        text = folded(value).upper().replace(" ", "")
        if text.replace(".", "") == "ND":
            return NOT_DETECTED
        if re.fullmatch(r"<\d+(\.\d+)?", text):
            return text
    elif isinstance(value, int | float) and not isinstance(value, bool) and 0 <= value <= 1e6:
        return float(value)
    raise InputError(message("not-a-concentration", value=shown(value)))


class Drilling(Record):
    """One hole into one side of one tendon. None is not recorded; water and breaks are if seen."""

    span: SpanNumber | None = None
    girder: Girder
    side: Side
    tendon: Name
    level: Annotated[Level, _one_of(*LEVELS)] | None = None
    pit_depth_mm: Annotated[float, number(0, 10)] | None = None
    """The mean depth of the pits, after the rust is removed."""
    grout: Literal["full", "void"] | None = None
    void_mm: Annotated[float, number(0, 100_000)] | None = None
    """0 is full grout."""
    water: YesNo = False
    rust_chloride_mg_l: Annotated[float | str, PlainValidator(concentration)] | None = None
    broken_wires: Annotated[int, number(0, 100)] = 0
    duct_missed: YesNo = False
    note: Text = ""

    @property
    def place(self) -> tuple[int, str, Side, str]:
        return (self.span or 1, self.girder, self.side, self.tendon)

    @property
    def has_void(self) -> bool | None:
        if self.void_mm is not None:
            return self.void_mm > 0
        return None if self.grout is None else self.grout == "void"

    @property
    def has_chloride(self) -> bool:
        return isinstance(self.rust_chloride_mg_l, float) and self.rust_chloride_mg_l > 0

    @property
    def has_findings(self) -> bool:
        recorded = (self.level, self.pit_depth_mm, self.has_void, self.rust_chloride_mg_l)
        return any(value is not None for value in recorded) or self.water or self.broken_wires > 0


class FractureTest(Record):
    """One corroded wire held at a stress, as the fracture criterion in force measures it."""

    stress_mpa: Annotated[float, number(1, 100_000)]
    broke: YesNo = False


Grade = Annotated[str, _one_of(*(grade for scale in GRADE_SCALES.values() for grade in scale))]


class MemberGrade(Record):
    member: Name
    span: SpanNumber | None = None
    grade: Grade | None = None
    note: Text = ""


class Measurement(Record):
    kind: Literal["cover", "carbonation", "core-strength", "cracking", "spalling", "steel-loss"]
    value: Annotated[float, number(0, 10_000)] | None = None
    """mm; but N/mm² for a core, m² for spalling, and % of the mass for steel. 0 is none seen."""
    span: SpanNumber | None = None
    place: Text = ""
    note: Text = ""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        limit = {"steel-loss": 100, "core-strength": 300}.get(self.kind)
        if limit and (self.value or 0) > limit:
            raise InputError(message("too-large", "value", value=shown(self.value), limit=limit))
        return self


class ProfilePoint(Record):
    depth_mm: Annotated[float, number(0, 5_000)]
    depth_to_mm: Annotated[float, number(0, 5_000)] | None = None
    """With it, the sample is a slice between the two depths."""
    chloride: Annotated[float | str, PlainValidator(concentration)] | None = None

    @model_validator(mode="after")
    def _downward(self) -> Self:
        if self.depth_to_mm is not None and self.depth_to_mm < self.depth_mm:
            limit, value = self.depth_mm, shown(self.depth_to_mm)
            raise InputError(message("too-small", "depth_to_mm", value=value, limit=limit))
        return self


class Profile(Record):
    """Chloride against depth, in one core."""

    name: Name
    span: SpanNumber | None = None
    unit: Literal["kg/m3", "%concrete", "%binder"] = "kg/m3"
    points: Annotated[tuple[ProfilePoint, ...], Field(max_length=500)] = ()


class Photo(Record):
    image: Annotated[str, Field(pattern="^[0-9a-f]{64}$")]
    """The SHA-256 of its file, which the project holds."""
    name: Text = ""
    caption: Text = ""
    finding: Text = ""
    """One of the inspection's `finding_names`."""


class Inspection(Record):
    date: Date | None = None
    fiscal_year: YesNo = False
    """The date is a 年度, which runs from April to March."""
    inspector: Text = ""
    grade: Grade | None = None
    notes: Text = ""
    drillings: Annotated[tuple[Drilling, ...], Field(max_length=20_000)] = ()
    members: Annotated[tuple[MemberGrade, ...], Field(max_length=5_000)] = ()
    measurements: Annotated[tuple[Measurement, ...], Field(max_length=20_000)] = ()
    profiles: Annotated[tuple[Profile, ...], Field(max_length=1_000)] = ()
    photos: Annotated[tuple[Photo, ...], Field(max_length=5_000)] = ()

    def finding_names(self, word: Callable[[str], str] = str) -> list[str]:
        """What a photo can be tied to. `word` puts sides and kinds into a language."""
        named = [
            *((d.span, f"{d.girder} {word(d.side)} {d.tendon}") for d in self.drillings),
            *((m.span, m.member) for m in self.members),
            *((m.span, f"{word(m.kind)} {m.place}".strip()) for m in self.measurements),
            *((p.span, p.name) for p in self.profiles),
        ]
        return [f"{span}/{name}" if span else name for span, name in named]

    @property
    def year(self) -> int | None:
        return None if self.date is None else year_of(self.date)
