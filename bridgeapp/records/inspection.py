"""An inspection, and the lists of findings that it holds.

The `About` on a finding's field gives it a column in the window, in imports, in
workbooks and in reports.
"""

from collections.abc import Callable
from typing import Annotated, Literal

from pydantic import Field

from bridgeapp.messages.language import N_
from bridgeapp.records.damage import Damage
from bridgeapp.records.drilling import Drilling, DuctSurvey
from bridgeapp.records.fields import Date, Name, Record, Text, YesNo, year_of
from bridgeapp.records.finding_fields import About, InSpan, Note
from bridgeapp.records.fiscal_years import middle_of_month
from bridgeapp.records.grades import Grade
from bridgeapp.records.measurement import Measurement, Profile
from bridgeapp.records.photo import Photo
from bridgeapp.records.statutory import Rating, SpecificEvents


class MemberGrade(Record):
    """The grade that an inspection gave one member."""

    member: Annotated[Name, About(N_("Member"), N_("Such as main girder or deck."), width=24)]
    span: InSpan = None
    grade: Annotated[
        Grade | None, About(N_("Grade"), N_("I to IV; or type 1 to 4. It never enters β."))
    ] = None
    note: Note = ""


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

    @property
    def time(self) -> float | None:
        """When it was made, in years: the middle of its month, year or fiscal year."""
        if self.date is None:
            return None
        year, *month = map(int, self.date.split("-")[:2])
        if month:
            return middle_of_month(year, month[0])
        return year + (0.75 if self.fiscal_year else 0.5)

    def is_dated(self, beginning: str | None) -> bool:
        """Whether its date begins so, as 2024-05-10 does with 2024. Any date begins with None."""
        return (self.date or "").startswith(beginning or "")
