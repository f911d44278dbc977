"""Photos with the marks drawn over them, and attached papers. The project holds their files."""

from typing import Annotated, Literal

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.fields import Digest, Fraction, Record, SpanNumber, Text
from bridgeapp.records.span import Side
from bridgeapp.records.statutory import Component, Hazard

PhotoUse = Literal["condition", "general-view", "reference"]
PHOTO_USES: dict[PhotoUse, str] = {
    "condition": N_("Condition photo (form 2)"),
    "general-view": N_("General view (form 1)"),
    "reference": N_("Not in the forms"),
}


class Mark(Record):
    """An arrow, a box or a text over a photo, whose file stays as it came.

    Points are fractions of the upright photo's width and height, from its top left.
    """

    shape: Literal["arrow", "box", "text"]
    x: Fraction
    y: Fraction
    """An arrow's tail, a box's corner, or the top left of a text."""
    to_x: Fraction = 0.0
    to_y: Fraction = 0.0
    """An arrow's head, or the opposite corner of a box."""
    text: Annotated[Text, Field(max_length=200)] = ""
    colour: Literal["red", "yellow", "white"] = "red"


class Photo(Record):
    """One photo of an inspection. Photos are printed in the order of their list."""

    image: Digest
    name: Text = ""
    caption: Text = ""
    finding: Text = ""
    """One of the inspection's `finding_names`."""
    marks: Annotated[tuple[Mark, ...], Field(max_length=100)] = ()
    use: PhotoUse = "condition"
    left_end: Side = "start"
    """In a general view, the end of the bridge that is on the left."""
    component: Component | None = None
    """This and the fields below head its frame in 様式2. Left empty, they come from the damage
    that it shows and from the ratings."""
    hazard: Hazard | None = None
    other_hazard: Text = ""
    rating: Literal["A", "B", "C"] | None = None
    span: SpanNumber | None = None
    member_number: Text = ""


class Paper(Record):
    """A drawing or an old report of the bridge, attached as a PDF."""

    file: Digest
    name: Text = ""
    title: Text = ""
