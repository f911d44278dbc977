"""What a finding's field says of itself, from which sheets, imports and reports are made."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import Annotated, Any, Literal

from bridgeapp.messages.language import N_, _, speaking
from bridgeapp.records.fields import Girder, Name, Record, SpanNumber, Text
from bridgeapp.records.paths import admitted
from bridgeapp.records.span import Side

ValueKind = Literal["choice", "yes-no", "concentration", "number", "whole", "text"]


@dataclass(frozen=True, eq=False)
class About:
    """The annotation that names and explains a field. Mark the texts to translate with `N_`."""

    title: str
    """Without the unit."""
    hint: str
    unit: str = ""
    width: int = 8
    """Of its column in the window, in characters; 0 shares the spare width."""
    choices: Mapping[str, str] = field(default_factory=dict)
    """The words for the values of a `Literal` that no other record has."""
    narrow_title: str = ""
    """On two lines and with the unit, where the window has no room for the title."""
    headings: Mapping[str, str] = field(default_factory=dict)
    """The field sheet's heading by language, where it is not the title."""


@dataclass(frozen=True)
class FindingField:
    """One field of a finding: a column wherever findings are listed."""

    name: str
    about: About
    kind: ValueKind
    choices: tuple[str, ...]
    default: Any

    @property
    def title(self) -> str:
        """In the current language, with the unit."""
        title, unit = _(self.about.title), self.about.unit
        return _("{title}, {unit}").format(title=title, unit=unit) if unit else title

    def heading(self, language: str) -> str:
        """Of its column in a workbook, by which an import knows it again."""
        with speaking(language):
            title, unit = _(self.about.title).lower(), self.about.unit
        return self.about.headings.get(language, f"{title} ({unit})" if unit else title)


def about_field(record: type[Record], name: str) -> About | None:
    return next((m for m in record.model_fields[name].metadata if isinstance(m, About)), None)


_KINDS: dict[frozenset[type], ValueKind] = {
    frozenset({bool}): "yes-no",
    frozenset({float, str}): "concentration",
    frozenset({float}): "number",
    frozenset({int}): "whole",
    frozenset({str}): "text",
}


@cache
def finding_fields(record: type[Record]) -> Mapping[str, FindingField]:
    """A finding's fields by name, in their order. One without an `About` is an error."""
    found = {}
    for name, declared in record.model_fields.items():
        about = about_field(record, name)
        if about is None:
            raise TypeError(f"{record.__name__}.{name} has no About")
        held = admitted(record, (name,))
        choices = tuple(value for value in held if isinstance(value, str))
        types = frozenset(t for t in held if isinstance(t, type) and t is not type(None))
        kind: ValueKind = "choice" if choices else _KINDS[types]
        found[name] = FindingField(name, about, kind, choices, declared.default)
    return found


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
