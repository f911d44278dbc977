"""The ducts of one span, and what one inspection and those before it found in each."""

from dataclasses import dataclass
from functools import cached_property

from bridgeapp.analysis.evidence.drillings import Finding, Place
from bridgeapp.messages.language import _
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import LEVELS, Drilling, DuctSurvey, can_be_drilled
from bridgeapp.records.fields import girder_number
from bridgeapp.records.span import SIDES
from bridgeapp.report.content import labels
from bridgeapp.services.evidence import findings_known_on


@dataclass(frozen=True)
class DuctMark:
    """What the deck's picture shows of one side of one duct. None is unknown."""

    level: int | None = None
    void: bool | None = None
    is_suspect: bool = False
    """A survey points to a void, and no drilling overrules it."""
    is_surveyed: bool = False
    is_missed: bool = False
    is_earlier: bool = False
    """Only earlier inspections looked at it."""


def has_ducts(bridge: Bridge) -> bool:
    """Whether any is described that can be drilled, or any has been looked at."""
    is_described = any(can_be_drilled(t) for span in bridge.spans for t in span.tendons)
    return is_described or any(i.drillings or i.duct_surveys for i in bridge.inspections)


def duct_title(place: Place) -> str:
    return f"{place[1]} {labels.choice(place[2])} {place[3]}"


def finding_in_words(found: Finding | None) -> str:
    if found is None:
        return ""
    parts = [
        "" if found.level is None else labels.choice(LEVELS[found.level]),
        {True: _("void"), False: _("grouted"), None: ""}[found.void],
        _("broken wires: {count}").format(count=found.broken_wires) * bool(found.broken_wires),
        _("void by survey") * bool(found.open_surveys and not found.void),
    ]
    return ", ".join(filter(None, parts)) or _("examined")


class SpanDucts:
    """The described ducts that can be drilled, then any others that have been looked at."""

    def __init__(self, bridge: Bridge, index: int, span: int) -> None:
        self.bridge, self.index, self.span = bridge, index, span
        self.inspection = bridge.inspections[index]
        findings: list[Drilling | DuctSurvey] = []
        for inspection in bridge.inspections:
            findings += (*inspection.drillings, *inspection.duct_surveys)
        found = [finding.place for finding in findings if finding.place[0] == span]
        described = bridge.spans[span - 1 : span]
        girders = {name for s in described for name in s.girder_names} | {p[1] for p in found}
        tendons = [t.name for s in described for t in s.tendons if can_be_drilled(t)]
        self.girders = sorted(girders, key=girder_number)
        self.tendons = list(dict.fromkeys(tendons + [place[3] for place in found]))
        self.places: list[Place] = [
            (span, girder, side, tendon)
            for girder in self.girders
            for side in SIDES
            for tendon in self.tendons
        ]
        self.holes = {d.place: (n, d) for n, d in enumerate(self.inspection.drillings)}
        """This inspection's drillings, each with its index."""

    @cached_property
    def titles(self) -> list[str]:
        return list(map(duct_title, self.places))

    @cached_property
    def known(self) -> dict[Place, Finding]:
        """After this inspection."""
        return findings_known_on(self.bridge, self.inspection.date)

    @cached_property
    def known_before(self) -> dict[Place, Finding]:
        others = tuple(i for i in self.bridge.inspections if i is not self.inspection)
        without = self.bridge.model_copy(update={"inspections": others})
        return findings_known_on(without, self.inspection.date)

    @cached_property
    def marks(self) -> list[DuctMark]:
        """One for each of `places`."""
        own = self.inspection.date
        so_far = (i for i in self.bridge.inspections if own is None or (i.date or "") <= own)
        surveyed = {survey.place for i in so_far for survey in i.duct_surveys}
        looked_at = {*self.holes, *(survey.place for survey in self.inspection.duct_surveys)}

        def mark(place: Place) -> DuctMark:
            found = self.known.get(place) or Finding()
            return DuctMark(
                found.level,
                found.void,
                is_suspect=bool(found.open_surveys),
                is_surveyed=place in surveyed,
                is_missed=place in self.holes and self.holes[place][1].duct_missed,
                is_earlier=place in self.known and place not in looked_at,
            )

        return list(map(mark, self.places))

    def in_words(self, row: int) -> str:
        known = finding_in_words(self.known.get(self.places[row])) or _("not examined")
        return f"{self.titles[row]}: {known}"
