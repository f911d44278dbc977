"""What a bridge's drillings and duct surveys, taken together, say about each duct."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from bridgeapp.analysis.evidence.duct_surveys import SurveyReading, void_likelihood_ratio
from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages import Message, message
from bridgeapp.model.tendons.ducts import SOUND
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.drilling import LEVELS, Drilling
from bridgeapp.records.fields import year_of
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS
from bridgeapp.records.span import Side

Place = tuple[int, str, Side, str]
"""Span, girder, side and tendon."""

WORST = len(LEVELS) - 1


def duct_name(place: Place) -> Message:
    """The name of one side of one tendon, within its span."""
    _, girder, side, tendon = place
    return message("duct", girder=girder, tendon=tendon, side=message(side))


def levels_indicated(drilling: Drilling, parameters: Parameters) -> set[int]:
    """The levels that the eye, the pit depth and broken wires each give. The worst counts."""
    found = set() if drilling.level is None else {LEVELS.index(drilling.level)}
    if drilling.pit_depth_mm is not None:
        limits = [0, *(parameters.number(f"tendon.pit_depth_level_{n}_mm") for n in (1, 2, 3))]
        found.add(sum(drilling.pit_depth_mm > limit for limit in limits))
    return found | {WORST} if drilling.broken_wires else found


class Hole(NamedTuple):
    """One drilling as it is read: with the worst of its indications. None is unknown."""

    date: str
    level: int | None
    void: bool | None
    is_after_grouting: bool
    """Its girder had been re-grouted, so full grout does not show that there was no void."""
    drilling: Drilling
    field: str

    @property
    def year(self) -> int:
        """The year of its inspection."""
        return year_of(self.date)


@dataclass
class Sighting:
    """One corrosion level of one tendon, with the years between which it did not grow."""

    level: int
    first_year: int
    last_year: int


@dataclass
class Finding:
    """All that drillings and surveys found in one side of one duct. None is unknown."""

    sightings: list[Sighting] = field(default_factory=list)
    """Each level that was the worst so far, in order."""
    broken_wires: int = 0
    first_broken: int | None = None
    """The first year in which a wire was seen broken."""
    last_worsened: int | None = None
    """The latest year with more broken wires, or a higher level, than had been found before."""
    had_void: bool | None = None
    """Whether the duct was left with a void when the bridge was built."""
    void: bool | None = None
    """Whether it has one now. A void stays until a hole meets grout after a re-grouting."""
    last_void: int | None = None
    """The latest year in which a void was seen or inferred."""
    void_mm: float | None = None
    """The longest void that was measured."""
    pit_depth_mm: float = 0.0
    last_adverse: int = 0
    """The latest year with an adverse finding; 0 if there is none."""
    wet_since: int | None = None
    """The first year in which its void held water or chloride."""
    void_likelihood_ratio: float = 1.0
    """What surveys add to the odds of a void, where no drilling overrules them."""
    open_surveys: list[SurveyReading] = field(default_factory=list)
    """The readings that point to a void, and that no drilling overrules."""

    @property
    def level(self) -> int | None:
        """The worst corrosion level on any date, since steel does not heal."""
        return self.sightings[-1].level if self.sightings else None

    @property
    def is_adverse(self) -> bool:
        """Whether a void, corrosion, water or chloride was found, or a void is suspected."""
        return self.last_adverse > 0


class DrillingFindings:
    """A bridge's drillings and duct surveys up to a date, or all of them."""

    def __init__(self, bridge: Bridge, parameters: Parameters, until: str | None = None) -> None:
        self._bridge, self._parameters = bridge, parameters
        self.warnings: list[Message] = []
        self.years: set[int] = set()
        """Those with a drilling."""
        self._found = defaultdict[Place, Finding](Finding)
        holes, surveys = list[Hole](), defaultdict[Place, list[SurveyReading]](list)
        for n, inspection in enumerate(bridge.inspections, 1):
            date = inspection.date
            if date is None or (until is not None and date > until):
                continue
            for k, drilling in enumerate(inspection.drillings, 1):
                if drilling.has_findings:
                    holes.append(self._read(drilling, date, f"inspections.{n}.drillings.{k}"))
            for survey in inspection.duct_surveys:
                reading = SurveyReading(year_of(date), survey.method, survey.result)
                surveys[survey.place].append(reading)

        def visit(hole: Hole) -> tuple[str, tuple[int, str, Side]]:
            return hole.date, hole.drilling.place[:3]

        by_place = defaultdict[Place, list[Hole]](list)
        for _, group in groupby(sorted(holes, key=visit), visit):
            of_side = sorted(group, key=lambda hole: (hole.level or SOUND, bool(hole.void)))
            has_worsened = any(map(self._is_worse, of_side))
            for hole in of_side:
                self._add(hole, has_worsened)
                by_place[hole.drilling.place].append(hole)
        for place in dict.fromkeys([*by_place, *surveys]):
            self._add_surveys(place, by_place[place], surveys[place])
            self._forget_sound_beside_void(self._found[place], by_place[place])
        self.by_place = dict(self._found)
        self.holes = dict(by_place)
        """Those into each duct, oldest first."""

    @property
    def ducts(self) -> list[DuctResult]:
        """The state of each duct that was drilled or surveyed, as results and drawings give it."""
        return [
            DuctResult(
                span=span,
                girder=girder,
                side=side,
                tendon=tendon,
                level=None if found.level is None else LEVELS[found.level],
                void=found.void,
            )
            for (span, girder, side, tendon), found in self.by_place.items()
        ]

    def on_girder(self, span: int, girder: str) -> list[Finding]:
        """What was found in the ducts of one girder."""
        return [found for at, found in self.by_place.items() if at[:2] == (span, girder)]

    def first_broken(self, span: int) -> int | None:
        """The first year in which any wire of a span was seen broken."""
        years = (found.first_broken for at, found in self.by_place.items() if at[0] == span)
        return min(filter(None, years), default=None)

    def _is_regrouted(self, place: Place, since: int, before: int) -> bool:
        """In a year with both, the inspection is taken to come before the work."""
        done = (r for r in self._bridge.repairs if r.kind in GROUTINGS and r.covers(*place[:2]))
        return any(since <= repair.year < before for repair in done)

    def _warn(self, code: str, drilling: Drilling, at: str, **args: str) -> None:
        self.warnings.append(message(code, at, duct=duct_name(drilling.place), **args))

    def _read(self, drilling: Drilling, date: str, at: str) -> Hole:
        indicated, void = levels_indicated(drilling, self._parameters), drilling.has_void
        if len(indicated) > 1:
            self._warn("level-disagrees", drilling, at, level=LEVELS[max(indicated)])
        if drilling.water and void is False:
            self._warn("water-in-grout", drilling, at)
        is_after_grouting = self._is_regrouted(drilling.place, 0, year_of(date))
        level = max(indicated, default=None)
        return Hole(date, level, drilling.water or void, is_after_grouting, drilling, at)

    def _is_worse(self, hole: Hole) -> bool:
        known = self._found[hole.drilling.place]
        is_higher = known.level is not None and (hole.level or SOUND) > known.level
        return is_higher or hole.drilling.broken_wires > known.broken_wires

    def _add(self, hole: Hole, side_has_worsened: bool) -> None:
        found, drilling, year = self._found[hole.drilling.place], hole.drilling, hole.year
        self.years.add(year)
        if self._is_worse(hole):
            found.last_worsened = year
        is_milder = hole.level is not None and hole.level < (found.level or SOUND)
        self._add_grout(found, hole)
        if is_milder or (found.void and hole.void is False):
            self._warn("milder-than-before", drilling, hole.field)
        if hole.level is not None and (found.level is None or hole.level > found.level):
            found.sightings.append(Sighting(hole.level, year, year))
        elif hole.level is not None and hole.level == found.level:
            # Level IV has no upper end, so finding it again does not show that it stood still.
            stood_still = hole.level < WORST and not side_has_worsened
            if stood_still and not (found.void and hole.void is False):
                found.sightings[-1].last_year = year
        if drilling.broken_wires:
            found.broken_wires = max(found.broken_wires, drilling.broken_wires)
            found.first_broken = found.first_broken or year
        found.pit_depth_mm = max(found.pit_depth_mm, drilling.pit_depth_mm or 0)
        is_wet = drilling.water or (drilling.has_chloride and found.void is not False)
        if is_wet:
            found.wet_since = found.wet_since or year
        if is_wet or hole.void or hole.level:
            found.last_adverse = year

    def _add_grout(self, found: Finding, hole: Hole) -> None:
        void, length = hole.void, hole.drilling.void_mm
        if hole.level and void is None and not found.had_void:
            self._warn("corroded-grout-unknown", hole.drilling, hole.field)
            void = True
        if void:
            found.had_void, found.void, found.last_void = True, True, hole.year
            found.void_mm = max(filter(None, (found.void_mm, length)), default=None)
        elif void is False and found.last_void:
            is_filled = self._is_regrouted(hole.drilling.place, found.last_void, hole.year)
            found.void = found.void and not is_filled
        elif void is False and hole.is_after_grouting:
            found.void, found.had_void = False, True if hole.level else found.had_void
        elif void is False:
            found.void = found.had_void = False
            if hole.level:
                self._warn("corroded-in-grout", hole.drilling, hole.field)

    def _add_surveys(self, place: Place, holes: list[Hole], surveys: list[SurveyReading]) -> None:
        """A hole overrules the surveys of its time, but for an X-ray's void, which it may miss."""
        found, full = self._found[place], [hole for hole in holes if hole.void is False]

        def is_overruled(reading: SurveyReading) -> bool:
            years = (sorted((reading.year, hole.year)) for hole in full)
            is_firm = (reading.method, reading.result) == ("x-ray", "void")
            return not is_firm and any(not self._is_regrouted(place, *pair) for pair in years)

        found.open_surveys = [s for s in surveys if s.is_adverse and not is_overruled(s)]
        found.last_adverse = max([found.last_adverse, *(s.year for s in found.open_surveys)])
        if found.had_void or (found.had_void is False and not found.open_surveys):
            return
        # Full grout after a re-grouting does not show how the duct was built.
        counted = [s for s in surveys if s.is_adverse or not self._is_regrouted(place, 0, s.year)]
        if found.had_void is False:
            found.had_void = found.void = None
            counted.append(SurveyReading(full[0].year, "impact-echo", "full"))
        found.void_likelihood_ratio = void_likelihood_ratio(counted, self._parameters)

    @staticmethod
    def _forget_sound_beside_void(found: Finding, holes: list[Hole]) -> None:
        """Sound steel in full grout says nothing of the steel in a void elsewhere in the duct."""
        seen = (
            h for h in holes if h.level == SOUND and (h.void is not False or h.is_after_grouting)
        )
        if found.level == SOUND and found.had_void is not False and not any(seen):
            found.sightings.clear()
