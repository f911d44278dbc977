"""Inspections and their findings.

The `About` on a finding's field gives it a column in the window, in imports, in
workbooks and in reports.
"""

import re
from collections.abc import Callable, Mapping
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import BeforeValidator, Field, PlainValidator, model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.damage import Damage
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
from bridgeapp.records.finding_fields import About
from bridgeapp.records.photo import Photo
from bridgeapp.records.span import Side, Tendon
from bridgeapp.records.statutory import Rating, SpecificEvents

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


InSpan = Annotated[
    SpanNumber | None,
    About(
        N_("Span"),
        N_("Its number, from 1. Empty is the whole bridge."),
        width=6,
        headings={"ja": "径間"},
    ),
]
OnGirder = Annotated[
    Girder,
    About(
        N_("Girder"),
        N_("As G1, counted from the left as seen from the start."),
        headings={"ja": "主桁"},
    ),
]
OnSide = Annotated[
    Side, About(N_("Side"), N_("The nearer end of the span."), headings={"ja": "起終点"})
]
OfTendon = Annotated[
    Name, About(N_("Tendon"), N_("Its name under Structure."), headings={"ja": "ケーブル"})
]
Note = Annotated[Text, About(N_("Note"), N_("Free text."), width=0, headings={"ja": "備考"})]
Concentration = Annotated[float | str, PlainValidator(concentration)]

DRILLING_PLACE = ("span", "girder", "side", "tendon")
"""The fields that say where a drilling is."""


class Drilling(Record):
    """One hole into one side of one tendon. None is not recorded; water and breaks are if seen."""

    span: InSpan = None
    girder: OnGirder
    side: OnSide
    tendon: OfTendon
    level: Annotated[
        Annotated[Level, _one_of(*LEVELS)] | None,
        About(
            N_("Level by eye"),
            N_("sound or I to IV; or type 0 to 4"),
            narrow_title=N_("Level\nby eye"),
            headings={"en": "level", "ja": "劣化レベル"},
        ),
    ] = None
    pit_depth_mm: Annotated[
        Annotated[float, number(0, 10)] | None,
        About(
            N_("Pit depth"),
            N_("Mean depth, after removing the rust"),
            unit="mm",
            width=6,
            narrow_title=N_("Pit depth,\nmm"),
            headings={"ja": "孔食深さ(mm)"},
        ),
    ] = None
    grout: Annotated[
        Literal["full", "void"] | None,
        About(N_("Grout"), N_("Empty is unknown, not full"), width=7, headings={"ja": "グラウト"}),
    ] = None
    void_mm: Annotated[
        Annotated[float, number(0, 100_000)] | None,
        About(
            N_("Void"),
            N_("Length of the void; 0 is full grout"),
            unit="mm",
            width=6,
            narrow_title=N_("Void,\nmm"),
            headings={"en": "void length (mm)", "ja": "未充填長(mm)"},
        ),
    ] = None
    water: Annotated[
        YesNo,
        About(N_("Water"), N_("Water in the void; Space ticks"), width=4, headings={"ja": "滞水"}),
    ] = False
    rust_chloride_mg_l: Annotated[
        Concentration | None,
        About(
            N_("Chloride in rust"),
            N_("In the rust; N.D. if not detected"),
            unit="mg/L",
            width=6,
            narrow_title=N_("Chloride,\nmg/L"),
            headings={"en": "rust chloride (mg/L)", "ja": "錆層内塩分量(mg/L)"},
        ),
    ] = None
    broken_wires: Annotated[
        int,
        number(0, 100),
        About(
            N_("Broken wires"),
            N_("Number seen broken"),
            width=4,
            narrow_title=N_("Broken\nwires"),
            headings={"ja": "破断素線数"},
        ),
    ] = 0
    wires_seen: Annotated[
        Annotated[int, number(0, 100)] | None,
        About(
            N_("Wires seen"),
            N_("Number that could be seen, whole or broken"),
            width=4,
            narrow_title=N_("Wires\nseen"),
            headings={"ja": "確認素線数"},
        ),
    ] = None
    duct_missed: Annotated[
        YesNo,
        About(
            N_("Duct missed"),
            N_("Counts as not drilled; Space ticks"),
            width=4,
            narrow_title=N_("Duct\nmissed"),
            headings={"ja": "シース未到達"},
        ),
    ] = False
    note: Note = ""

    @model_validator(mode="after")
    def _broken_were_seen(self) -> Self:
        broken, seen = self.broken_wires, self.wires_seen
        if seen is not None and broken > seen:
            raise InputError(
                message("more-broken-than-seen", "wires_seen", broken=broken, seen=seen)
            )
        return self

    @property
    def place(self) -> tuple[int, str, Side, str]:
        return (self.span or 1, self.girder, self.side, self.tendon)

    @property
    def has_void(self) -> bool | None:
        grout = grout_found(vars(self))
        return None if grout is None else grout == "void"

    @property
    def has_chloride(self) -> bool:
        return isinstance(self.rust_chloride_mg_l, float) and self.rust_chloride_mg_l > 0

    @property
    def has_findings(self) -> bool:
        recorded = (self.level, self.pit_depth_mm, self.has_void, self.rust_chloride_mg_l)
        seen = (self.water, self.broken_wires, self.wires_seen)
        return any(value is not None for value in recorded) or any(seen)


def can_be_drilled(tendon: Tendon) -> bool:
    """Whether it has a duct or a sheath to open, which a pretensioned strand has not."""
    return tendon.has_duct or not tendon.is_bonded


def grout_found(drilling: Mapping[str, Any]) -> str | None:
    """A drilling's grout, "full" or "void", from its plain data. A void's length tells it too."""
    if drilling.get("void_mm") is not None:
        return "void" if drilling["void_mm"] > 0 else "full"
    return drilling.get("grout")


def amended_drilling(old: Mapping[str, Any], new: Mapping[str, Any]) -> dict[str, Any]:
    """A drilling's plain data with newer values, of which None clears a field.

    The grout and the void's length say the same thing. So the newer stands for both, a
    grout that only repeats the length is not stored, and clearing the length leaves the grout.
    """
    data, grout = dict(old), grout_found(old)
    if new.get("void_mm") is not None or new.get("grout", grout) != grout:
        data |= {"grout": None, "void_mm": None}
    elif "void_mm" in new:
        data["grout"] = grout
    data |= new
    has_length = isinstance(data.get("void_mm"), int | float)
    if has_length and "grout" not in old and data.get("grout") == grout_found(data):
        data["grout"] = None
    return {name: value for name, value in data.items() if value is not None}


SurveyMethod = Literal["x-ray", "ultrasonic", "impact-echo"]
SurveyResult = Literal["full", "void", "suspect", "inconclusive"]
SURVEY_METHODS = {
    "x-ray": N_("X-ray"),
    "ultrasonic": N_("ultrasonic"),
    "impact-echo": N_("impact-echo"),
}


class DuctSurvey(Record):
    """A reading of the grout in one side of one duct, taken without a hole."""

    span: InSpan = None
    girder: OnGirder
    side: OnSide
    tendon: OfTendon
    method: Annotated[
        SurveyMethod,
        About(
            N_("Method"),
            N_("How the duct was surveyed."),
            width=14,
            choices=SURVEY_METHODS,
            headings={"ja": "調査方法"},
        ),
    ]
    result: Annotated[
        SurveyResult,
        About(
            N_("Result"),
            N_("What the survey says of the grout. It says nothing of corrosion."),
            width=14,
            choices={"suspect": N_("suspect"), "inconclusive": N_("inconclusive")},
            headings={"ja": "判定"},
        ),
    ]
    note: Note = ""

    @property
    def place(self) -> tuple[int, str, Side, str]:
        return (self.span or 1, self.girder, self.side, self.tendon)


class FractureTest(Record):
    """One corroded wire held at a stress, as the fracture criterion in force measures it."""

    stress_mpa: Annotated[float, number(1, 100_000)]
    broke: YesNo = False


Grade = Annotated[str, _one_of(*(grade for scale in GRADE_SCALES.values() for grade in scale))]


class MemberGrade(Record):
    """The grade that an inspection gave one member."""

    member: Annotated[Name, About(N_("Member"), N_("Such as main girder or deck."), width=24)]
    span: InSpan = None
    grade: Annotated[
        Grade | None, About(N_("Grade"), N_("I to IV; or type 1 to 4. It never enters β."))
    ] = None
    note: Note = ""


class Measurement(Record):
    """One reading of the concrete, or of its damage."""

    kind: Annotated[
        Literal[
            "cover",
            "carbonation",
            "core-strength",
            "cracking",
            "spalling",
            "steel-loss",
            "prestress",
        ],
        About(N_("What was measured"), N_("What was measured, and its unit."), width=26),
    ]
    value: Annotated[
        Annotated[float, number(0, 10_000)] | None,
        About(N_("Value"), N_("In the unit shown beside it. For damage, 0 is none seen.")),
    ] = None
    """mm; but N/mm² for a core or the prestress, m² for spalling, and % of the mass for steel."""
    crack: Annotated[
        Literal["corrosion", "other"] | None,
        About(
            N_("Kind of crack"),
            N_("Whether a crack runs along the steel. Only such a crack bears on corrosion."),
            width=14,
            choices={"corrosion": N_("along the steel"), "other": N_("other")},
        ),
    ] = None
    span: InSpan = None
    place: Annotated[Text, About(N_("Place"), N_("Where on the span."), width=0)] = ""
    note: Note = ""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        limit = {"steel-loss": 100, "core-strength": 300, "prestress": 2_600}.get(self.kind)
        if limit and (self.value or 0) > limit:
            raise InputError(message("too-large", "value", value=shown(self.value), limit=limit))
        return self


class ProfilePoint(Record):
    """The chloride in a core at one depth, or in the slice between two."""

    depth_mm: Annotated[
        float,
        number(0, 5_000),
        About(
            N_("Depth"), N_("From the surface; for a slice, where it begins."), unit="mm", width=0
        ),
    ]
    depth_to_mm: Annotated[
        Annotated[float, number(0, 5_000)] | None,
        About(N_("To depth"), N_("Where a slice ends."), unit="mm", width=0),
    ] = None
    chloride: Annotated[
        Concentration | None,
        About(N_("Chloride"), N_("A number, N.D., or a limit such as <0.1."), width=0),
    ] = None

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


class Inspection(Record):
    date: Date | None = None
    kind: Literal["periodic", "detailed-survey", "other"] | None = None
    """None is periodic if it gave a grade."""
    fiscal_year: YesNo = False
    """The date is a 年度, which runs from April to March."""
    inspector: Text = ""
    firm: Text = ""
    grade: Grade | None = None
    """The diagnosis of the whole bridge."""
    opinion: Text = ""
    """所見: the engineer's reasons for the diagnosis."""
    notes: Text = ""
    ratings: Annotated[tuple[Rating, ...], Field(max_length=100)] = ()
    events: Annotated[tuple[SpecificEvents, ...], Field(max_length=100)] = ()
    damage: Annotated[tuple[Damage, ...], Field(max_length=20_000)] = ()
    drillings: Annotated[tuple[Drilling, ...], Field(max_length=20_000)] = ()
    duct_surveys: Annotated[tuple[DuctSurvey, ...], Field(max_length=20_000)] = ()
    members: Annotated[tuple[MemberGrade, ...], Field(max_length=5_000)] = ()
    measurements: Annotated[tuple[Measurement, ...], Field(max_length=20_000)] = ()
    profiles: Annotated[tuple[Profile, ...], Field(max_length=1_000)] = ()
    photos: Annotated[tuple[Photo, ...], Field(max_length=5_000)] = ()

    @property
    def has_findings(self) -> bool:
        """Whether it says anything of the bridge's state, good or bad."""
        lists = self.members, self.drillings, self.duct_surveys, self.measurements, self.profiles
        return any((self.grade, *lists, self.damage, *(own.rating for own in self.ratings)))

    @property
    def is_statutory(self) -> bool:
        """Whether it restarts the five years: a periodic inspection that ended in a diagnosis."""
        return self.kind in (None, "periodic") and self.grade is not None

    def finding_names(self, word: Callable[[str], str] = str) -> list[str]:
        """What a photo can be tied to. `word` puts sides, kinds and methods into a language."""
        named = [
            *((d.span, f"{d.girder} {word(d.side)} {d.tendon}") for d in self.drillings),
            *(
                (s.span, f"{s.girder} {word(s.side)} {s.tendon} {word(s.method)}")
                for s in self.duct_surveys
            ),
            *((m.span, m.member) for m in self.members),
            *((m.span, f"{word(m.kind)} {m.place}".strip()) for m in self.measurements),
            *((p.span, p.name) for p in self.profiles),
        ]
        return [f"{span}/{name}" if span else name for span, name in named]

    @property
    def year(self) -> int | None:
        return None if self.date is None else year_of(self.date)
