"""What is found in a duct: by drilling, by a survey without a hole, or by testing a wire."""

from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self, get_args

from pydantic import model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Record, YesNo, any_case, number
from bridgeapp.records.finding_fields import About, InSpan, Note, OfTendon, OnGirder, OnSide
from bridgeapp.records.measurement import Concentration
from bridgeapp.records.span import Side, Tendon

Level = Literal["sound", "I", "II", "III", "IV"]
LEVELS: tuple[Level, ...] = get_args(Level)

DRILLING_PLACE = ("span", "girder", "side", "tendon")
"""The fields that say where a drilling is."""


class Drilling(Record):
    """One hole into one side of one tendon. None is not recorded; water and breaks are if seen."""

    span: InSpan = None
    girder: OnGirder
    side: OnSide
    tendon: OfTendon
    level: Annotated[
        Annotated[Level, any_case(*LEVELS)] | None,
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
