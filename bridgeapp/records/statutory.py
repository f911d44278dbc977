"""What the statutory record of 2024 (様式1 to 3) holds besides the diagnosis."""

from typing import Annotated, Literal

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Digest, Record, Text, YesNo

Component = Literal[
    "whole", "superstructure", "substructure", "connection", "fail-safe", "joint", "other"
]
COMPONENTS: dict[Component, str] = {
    "whole": N_("The bridge as a whole"),
    "superstructure": N_("Superstructure"),
    "substructure": N_("Substructure"),
    "connection": N_("Bearings and connections"),
    "fail-safe": N_("Other (fail-safe)"),
    "joint": N_("Other (expansion joints)"),
    "other": N_("Other parts"),
}
Part = Literal["superstructure", "substructure", "connection", "fail-safe", "joint"]
PARTS: tuple[Part, ...] = ("superstructure", "substructure", "connection", "fail-safe", "joint")
"""The components that have a row in both 様式1 and 様式3."""
RATED: tuple[Literal["whole"] | Part, ...] = ("whole", *PARTS)

Hazard = Literal["live-load", "earthquake", "flood", "other"]
HAZARDS: dict[Hazard, str] = {
    "live-load": N_("Live load"),
    "earthquake": N_("Earthquake"),
    "flood": N_("Heavy rain and flood"),
    "other": N_("Other situation"),
}

RatingLetter = Literal["A", "B", "C", "n/a"]
RATINGS: dict[RatingLetter, str] = {
    "A": N_("A: damage is unlikely"),
    "B": N_("B: damage is possible, but unlikely to be fatal"),
    "C": N_("C: the state may become fatal"),
    "n/a": N_("does not apply"),
}

Presence = Literal["yes", "no", "n/a"]
PRESENCES: dict[Presence, str] = {"yes": N_("present"), "no": N_("absent"), "n/a": "－"}
EVENTS = {
    "fatigue": N_("Fatigue"),
    "chloride": N_("Chloride attack"),
    "alkali_silica": N_("Alkali-silica reaction"),
    "protection_loss": N_("Loss of corrosion protection"),
    "scour": N_("Scour"),
    "other": N_("Other event"),
}
"""The titles of the 特定事象, by their fields in `SpecificEvents`."""
EVENTS_RULED_OUT: dict[Part, tuple[str, ...]] = {
    "superstructure": ("scour",),
    "substructure": ("fatigue", "protection_loss"),
    "connection": ("chloride", "alkali_silica", "scour"),
    "fail-safe": ("fatigue", "scour"),
    "joint": ("chloride", "alkali_silica", "protection_loss", "scour"),
}
"""Where the blank form has a dash already. The engineer may still write over it."""

EmergencyRoute = Literal["first", "second", "third", "municipal", "none"]
EMERGENCY_ROUTES: dict[EmergencyRoute, str] = {
    "first": N_("primary route"),
    "second": N_("secondary route"),
    "third": N_("tertiary route"),
    "municipal": N_("named by the municipality"),
    "none": N_("not designated"),
}


class Particulars(Record):
    """What 様式1 asks about a bridge, beyond its name, place, age and size."""

    name_kana: Text = ""
    facility_id: Text = ""
    """施設ID, the bridge's key in the national database."""
    under_bridge: Text = ""
    """路下条件: what the bridge crosses."""
    has_detour: YesNo | None = None
    is_motorway: YesNo | None = None
    emergency_route: EmergencyRoute | None = None
    utilities: Text = ""
    """占用物件: the pipes and cables that it carries for others."""
    superstructure_type: Text = ""
    """A code of the national list, such as 421; or words, for a type that is not in it."""
    substructure_type: Text = ""
    foundation_type: Text = ""


PARTICULARS = {
    "name_kana": N_("Name in kana"),
    "facility_id": N_("National facility id"),
    "under_bridge": N_("What it crosses"),
    "has_detour": N_("Has a detour"),
    "is_motorway": N_("Carries a motorway"),
    "emergency_route": N_("Emergency transport route"),
    "utilities": N_("Pipes and cables carried"),
    "superstructure_type": N_("Type of superstructure"),
    "substructure_type": N_("Type of substructure"),
    "foundation_type": N_("Type of foundation"),
}
"""The titles of the fields of `Particulars`."""


class Rating(Record):
    """The engineer's judgement of one component in one situation. β never sets it."""

    component: Literal["whole"] | Part
    hazard: Hazard
    rating: RatingLetter | None = None
    other_hazard: Text = ""
    """What the other situation is, such as a storm."""
    photos: Annotated[tuple[Digest, ...], Field(max_length=100)] = ()
    """Its evidence, beyond the photos that themselves name this component and situation."""


class SpecificEvents(Record):
    """One component's row of 様式3. None is not stated, which is not the same as absent."""

    component: Part
    fatigue: Presence | None = None
    chloride: Presence | None = None
    alkali_silica: Presence | None = None
    protection_loss: Presence | None = None
    scour: Presence | None = None
    other: Presence | None = None
    premise: Text = ""
    """健全性の診断の区分の前提: what the diagnosis takes for granted."""
    remarks: Text = ""
    """特記事項, such as what was done at once to protect people below."""
