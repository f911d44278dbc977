"""What is measured on the concrete: single readings, and chloride against depth."""

import re
from typing import Annotated, Literal, Self

from pydantic import Field, PlainValidator, model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Name, Record, SpanNumber, Text, folded, number, shown
from bridgeapp.records.finding_fields import About, InSpan, Note

NOT_DETECTED = "N.D."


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


Concentration = Annotated[float | str, PlainValidator(concentration)]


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
