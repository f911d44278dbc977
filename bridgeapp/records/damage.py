"""Damage seen in an inspection, by span and member.

The 26 kinds and their extents are those of the national manual (橋梁定期点検要領). They were
read second-hand, and are unverified.
"""

from dataclasses import dataclass
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from bridgeapp.messages import InputError, message
from bridgeapp.messages.language import N_
from bridgeapp.records.fields import (
    Digest,
    Fraction,
    Record,
    SpanNumber,
    Text,
    folded,
    number,
    shown,
)
from bridgeapp.records.finding_fields import About
from bridgeapp.records.statutory import Component

DamageKind = Literal[
    "corrosion", "steel-crack", "loose-bolts", "fracture", "coating", "cracking", "spalling",
    "efflorescence", "punched-through", "repair-material", "deck-cracking", "delamination",
    "joint-gap", "uneven-surface", "pavement", "bearing", "other", "anchorage", "discolouring",
    "leak", "noise", "deflection", "deformation", "clogging", "settlement", "scour",
]  # fmt: skip


@dataclass(frozen=True)
class KindOfDamage:
    number: int
    title: str
    extents: str
    """The letters that it can have, from a (none) to e (worst)."""


DAMAGE_KINDS: dict[DamageKind, KindOfDamage] = {
    "corrosion": KindOfDamage(1, N_("corrosion of steel"), "abcde"),
    "steel-crack": KindOfDamage(2, N_("crack in steel"), "ace"),
    "loose-bolts": KindOfDamage(3, N_("loose or missing bolts"), "ace"),
    "fracture": KindOfDamage(4, N_("fracture of steel"), "ae"),
    "coating": KindOfDamage(5, N_("decay of corrosion protection"), "abcde"),
    "cracking": KindOfDamage(6, N_("crack in concrete"), "abcde"),
    "spalling": KindOfDamage(7, N_("spalling, exposed bars"), "acde"),
    "efflorescence": KindOfDamage(8, N_("leak, efflorescence"), "acde"),
    "punched-through": KindOfDamage(9, N_("concrete fallen through"), "ae"),
    "repair-material": KindOfDamage(10, N_("damage to a repair"), "abcde"),
    "deck-cracking": KindOfDamage(11, N_("cracks in the deck"), "abcde"),
    "delamination": KindOfDamage(12, N_("delamination"), "ae"),
    "joint-gap": KindOfDamage(13, N_("wrong joint gap"), "ace"),
    "uneven-surface": KindOfDamage(14, N_("uneven road surface"), "ace"),
    "pavement": KindOfDamage(15, N_("damaged pavement"), "ace"),
    "bearing": KindOfDamage(16, N_("bearing not working"), "ae"),
    "other": KindOfDamage(17, N_("other damage"), "ae"),
    "anchorage": KindOfDamage(18, N_("damaged anchorage"), "ace"),
    "discolouring": KindOfDamage(19, N_("discolouring, decay"), "ae"),
    "leak": KindOfDamage(20, N_("leak, standing water"), "ae"),
    "noise": KindOfDamage(21, N_("unusual noise or vibration"), "ae"),
    "deflection": KindOfDamage(22, N_("unusual deflection"), "ae"),
    "deformation": KindOfDamage(23, N_("deformed or chipped"), "ace"),
    "clogging": KindOfDamage(24, N_("clogged with soil"), "ae"),
    "settlement": KindOfDamage(25, N_("settled, moved or tilted"), "ae"),
    "scour": KindOfDamage(26, N_("scour of the bed"), "ace"),
}
CRACKS: tuple[DamageKind, ...] = ("cracking", "deck-cracking")

Member = Literal[
    "main-girder", "cross-beam", "deck", "abutment", "pier", "foundation", "bearing",
    "restrainer", "joint", "railing", "kerb", "pavement", "drainage", "other",
]  # fmt: skip
MEMBERS: dict[Member, tuple[str, Component]] = {
    "main-girder": (N_("Main girder or slab"), "superstructure"),
    "cross-beam": (N_("Cross beam"), "superstructure"),
    "deck": (N_("Deck slab"), "superstructure"),
    "abutment": (N_("Abutment"), "substructure"),
    "pier": (N_("Pier"), "substructure"),
    "foundation": (N_("Foundation"), "substructure"),
    "bearing": (N_("Support bearing"), "connection"),
    "restrainer": (N_("Restrainer"), "fail-safe"),
    "joint": (N_("Expansion joint"), "joint"),
    "railing": (N_("Railing or barrier"), "other"),
    "kerb": (N_("Kerb"), "other"),
    "pavement": (N_("Road surfacing"), "other"),
    "drainage": (N_("Drainage"), "other"),
    "other": (N_("Other member"), "other"),
}
"""Each member's title, and the component of the statutory record that it belongs to."""

DamageState = Literal["seen", "unconfirmed", "repaired"]
DAMAGE_STATES: dict[str, str] = {
    "seen": N_("seen"),
    "unconfirmed": N_("not yet confirmed"),
    "repaired": N_("repaired"),
}
CRACK_DIRECTIONS = {
    "steel": N_("along the steel"),
    "duct": N_("along a duct"),
    "other": N_("other"),
}


def _letter(value: object) -> object:
    return folded(value).lower() if isinstance(value, str) else value


class DamageColumns(Record):
    """The fields of a damage that are typed or chosen, each a column of its table."""

    span: Annotated[
        SpanNumber | None,
        About(N_("Span"), N_("Its number, from 1. Empty is the whole bridge."), width=6),
    ] = None
    member: Annotated[
        Member,
        About(
            N_("Member"),
            N_("The member that is damaged."),
            width=16,
            choices={member: title for member, (title, _) in MEMBERS.items()},
        ),
    ]
    member_number: Annotated[
        Text, About(N_("Member number"), N_("Such as G1, A2 or 0101."), width=8)
    ] = ""
    kind: Annotated[
        DamageKind,
        About(
            N_("Kind of damage"),
            N_("One of the 26 kinds of the national manual. The list is unverified."),
            width=22,
            choices={kind: about.title for kind, about in DAMAGE_KINDS.items()},
        ),
    ]
    extent: Annotated[
        Annotated[Literal["a", "b", "c", "d", "e"], BeforeValidator(_letter)] | None,
        About(
            N_("Extent of damage"),
            N_("From a (none) to e (worst). Empty is seen, but not rated."),
            width=6,
            choices={letter: letter for letter in "abcde"},
        ),
    ] = None
    direction: Annotated[
        Literal["steel", "duct", "other"] | None,
        About(
            N_("Kind of crack"),
            N_("A crack along the steel or a duct is a sign of corrosion."),
            width=14,
            choices=CRACK_DIRECTIONS,
        ),
    ] = None
    width_mm: Annotated[
        Annotated[float, number(0.01, 1_000)] | None,
        About(N_("Crack width"), N_("At its widest."), unit="mm", width=6),
    ] = None
    length_m: Annotated[
        Annotated[float, number(0.001, 10_000)] | None,
        About(N_("Length of damage"), N_("Of a crack, or along the member."), unit="m", width=6),
    ] = None
    area_m2: Annotated[
        Annotated[float, number(0.0001, 10_000)] | None,
        About(N_("Area of damage"), N_("Of the damaged surface."), unit="m²", width=6),
    ] = None
    state: Annotated[
        DamageState,
        About(
            N_("This time"),
            N_("Damage copied from last time is not counted as seen until you confirm it."),
            width=12,
            choices=DAMAGE_STATES,
        ),
    ] = "seen"
    note: Annotated[Text, About(N_("Note"), N_("Free text."), width=0)] = ""

    @model_validator(mode="after")
    def _possible(self) -> Self:
        extents = list(DAMAGE_KINDS[self.kind].extents)
        if self.extent not in (None, *extents):
            value = shown(self.extent)
            raise InputError(message("not-a-choice", "extent", value=value, choices=extents))
        if self.direction is not None and self.kind not in CRACKS:
            raise InputError(message("not-a-crack", "direction"))
        return self


class Damage(DamageColumns):
    """One damage as one inspection found it."""

    along: Fraction | None = None
    """On the deck's plan: a fraction of the span, from its start."""
    across: Fraction | None = None
    """A fraction of the deck's width, from G1's edge."""
    photos: Annotated[tuple[Digest, ...], Field(max_length=100)] = ()
    """The `image` of each of the inspection's photos that shows it."""
    track: Annotated[Text, Field(max_length=200)] = ""
    """A name that the same damage has in every inspection. Without one, its place and kind tell."""

    @property
    def component(self) -> Component:
        return MEMBERS[self.member][1]

    @property
    def sizes(self) -> tuple[float | None, ...]:
        return self.width_mm, self.length_m, self.area_m2

    @property
    def is_present(self) -> bool:
        """Whether this entry says that there is damage. A size outweighs the extent a."""
        return self.state != "repaired" and (self.extent != "a" or any(self.sizes))
