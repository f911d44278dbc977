"""What a bridge's drillings say about each duct, and about the ducts not drilled."""

from collections import defaultdict
from dataclasses import dataclass, replace
from typing import get_args

from bridgeapp.analysis.evidence.measurements import last_measured
from bridgeapp.messages import Message, message
from bridgeapp.model.tendons.ducts import SOUND, Duct, DuctPrior
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import LEVELS, Drilling
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS, Action
from bridgeapp.records.span import Anchorage, Side, Tendon

Place = tuple[int, str, Side, str]
"""Span, girder, side and tendon."""

ANCHORAGES: tuple[Anchorage, ...] = get_args(Anchorage)
WORST = len(LEVELS) - 1
GROUTED = Duct(anchorage=0, void=False, level=SOUND, level_age=0, waiting_age=0)


def levels_indicated(drilling: Drilling, parameters: Parameters) -> set[int]:
    """The levels that the eye, the pit depth and broken wires each give. The worst counts."""
    found = set() if drilling.level is None else {LEVELS.index(drilling.level)}
    if drilling.pit_depth_mm is not None:
        limits = [0, *(parameters.number(f"tendon.pit_depth_level_{n}_mm") for n in (1, 2, 3))]
        found.add(sum(drilling.pit_depth_mm > limit for limit in limits))
    return found | {WORST} if drilling.broken_wires else found


@dataclass
class Finding:
    """All the drillings into one side of one tendon, taken together. None is unknown."""

    level: int | None = None
    level_year: int | None = None
    first_corroded: int | None = None
    void: bool | None = None
    last_void: int | None = None
    """The latest year in which a void was seen or inferred."""
    wet_since: int | None = None
    """The first year in which its void held water or chloride."""
    broken_wires: int = 0


class DrillingFindings:
    """A bridge's drillings up to a year, or all of them."""

    def __init__(self, bridge: Bridge, parameters: Parameters, until: str | None = None) -> None:
        self._bridge, self._parameters = bridge, parameters
        self.warnings: list[Message] = []
        self.years: set[int] = set()
        found: defaultdict[Place, Finding] = defaultdict(Finding)
        holes = [
            (inspection.date, inspection.year, drilling, f"inspections.{n}.drillings.{k}")
            for n, inspection in enumerate(bridge.inspections, 1)
            if inspection.date and inspection.year and (until is None or inspection.date <= until)
            for k, drilling in enumerate(inspection.drillings, 1)
            if drilling.has_findings
        ]
        # Of two holes on one date the worse comes last, so that it is the one that stands.
        holes.sort(
            key=lambda hole: (
                hole[0],
                max(levels_indicated(hole[2], parameters), default=-1),
                bool(hole[2].has_void),
            )
        )
        for _, year, drilling, field in holes:
            self._add(found[drilling.place], drilling, year, field)
            self.years.add(year)
        self.by_place = dict(found)

    def _add(self, finding: Finding, drilling: Drilling, year: int, field: str) -> None:
        def warn(code: str, **args: str) -> None:
            side = message(drilling.side)
            duct = message("duct", girder=drilling.girder, tendon=drilling.tendon, side=side)
            self.warnings.append(message(code, field, duct=duct, **args))

        finding.broken_wires = max(finding.broken_wires, drilling.broken_wires)
        indicated = levels_indicated(drilling, self._parameters)
        level, void = max(indicated, default=None), drilling.has_void
        if len(indicated) > 1:
            warn("level-disagrees", level=LEVELS[max(indicated)])
        if drilling.water and not void:
            if void is False:
                warn("water-in-grout")
            void = True
        if level and void is None and finding.last_void is None:
            warn("corroded-grout-unknown")
            void = True
        if level and void is False and finding.last_void is None:
            warn("corroded-in-grout")
        repaired = any(
            r.kind in GROUTINGS and r.year <= year and r.covers(*drilling.place[:2])
            for r in self._bridge.repairs
        )
        if (level is not None and level < (finding.level or SOUND)) or (
            finding.void and void is False and not repaired
        ):
            warn("milder-than-before")

        if level is not None:
            finding.level, finding.level_year = (WORST if finding.broken_wires else level), year
        if level and finding.first_corroded is None:
            finding.first_corroded = year
        if void is not None:
            finding.void = void
        if void:
            finding.last_void = year
        wet = drilling.water or (drilling.has_chloride and finding.void is not False)
        if wet and finding.wet_since is None:
            finding.wet_since = year

    def repairs_done(self, span: int, girder: str) -> tuple[list[Action], list[Message]]:
        """The work that bears on a girder, less what later findings there have undone."""
        found = [f for at, f in self.by_place.items() if at[:2] == (span, girder)]
        last_void = max(filter(None, (f.last_void for f in found)), default=0)
        held, failed = list[Action](), []
        for n, repair in enumerate(self._bridge.repairs, 1):
            reaches, at = repair.covers(span, girder), f"repairs.{n}"
            if reaches and repair.kind in GROUTINGS and repair.year < last_void:
                when = {"found": last_void, "year": repair.year}
                failed.append(message("void-after-repair", at, girder=girder, **when))
            elif reaches and repair.kind == "replace" and self._is_seen_since(repair):
                failed.append(message("seen-after-replacement", at, year=repair.year))
            elif repair.is_counted and (reaches or repair.kind in ("external-tendons", "replace")):
                held.append(repair)
        return held, failed

    def _is_seen_since(self, repair: Action) -> bool:
        """On anything that it covers."""
        found = (f for at, f in self.by_place.items() if repair.covers(*at[:2]))
        years = [year or 0 for f in found for year in (f.last_void, f.level and f.level_year)]
        spans = repair.spans or range(1, len(self._bridge.spans) + 1)
        return repair.year < max([0, *years, *(last_measured(self._bridge, n) for n in spans)])

    def duct(self, span: int, girder: str, side: Side, tendon: Tendon) -> Duct:
        built, number = self._bridge.year_built, self._parameters.number
        assert built is not None
        anchorage = ANCHORAGES.index(tendon.anchorage)
        found = self.by_place.get((span, girder, side, tendon.name), Finding())
        if found.level is None and (found.void is not False or found.last_void):
            age = int(number("undrilled.level_age_years"))
            waiting_age = min(self.years) - built if self.years else age
            # In a wet void even a sound tendon would not stay so.
            least = int(found.wet_since is not None)
            # Nobody saw the steel in it, though the void may have been filled since.
            void = True if found.last_void else None
            return Duct(anchorage, void, None, age, waiting_age, least_level=least)
        if found.level and found.level_year and found.first_corroded:
            # What is found under an inhibitor was there when it was applied.
            repairs, _ = self.repairs_done(span, girder)
            doses = [repair.year for repair in repairs if repair.kind == "regrout-inhibitor"]
            ages = min([found.level_year, *doses]) - built, found.first_corroded - built
            return Duct(anchorage, found.void, found.level, *ages, found.broken_wires)
        if found.wet_since is not None and found.level_year is not None:
            age = found.level_year + int(number("tendon.onset_years")) - built
            return Duct(anchorage, found.void, 1, age, age, sound_before=True)
        return Duct(anchorage, found.void, SOUND, 0, 0)

    def unbonded_duct(self, span: int, girder: str, tendon: Tendon) -> Duct:
        """A wire broken anywhere in such a tendon is lost everywhere, so the worse side counts.

        Unless found corroded it is taken as sound: the chances of voids are not meant for it.
        """
        sides: tuple[Side, ...] = get_args(Side)
        ducts = [self.duct(span, girder, side, tendon) for side in sides]
        found = [replace(duct, void=False) for duct in ducts if duct.level]
        return max(found, key=lambda duct: (duct.level, duct.broken_wires), default=GROUTED)

    def duct_prior(self) -> DuctPrior:
        """The prior chances of voids and levels, updated with the drillings of all spans."""
        number, site = self._parameters.number, self._bridge.site
        weight, void_chance = number("undrilled.prior_weight"), number("undrilled.void_chance")
        free_of_salt = (
            site.deicing_salt is False
            and site.coast_distance_km is not None
            and site.coast_distance_km > number("undrilled.salt_reach_km")
        )
        levels = {}
        for anchorage in ANCHORAGES:
            exposed = anchorage == "top" and not free_of_salt
            share = number(
                "undrilled.corroded_exposed" if exposed else "undrilled.corroded_sheltered"
            )
            levels[anchorage] = [weight * (1 - share)] + [weight * share / WORST] * WORST
        grout = [weight * (1 - void_chance), weight * void_chance]
        anchorages = {
            (n, tendon.name): tendon.anchorage
            for n, span in enumerate(self._bridge.spans, 1)
            for tendon in span.tendons
        }
        unbonded = {
            (n, tendon.name)
            for n, span in enumerate(self._bridge.spans, 1)
            for tendon in span.tendons
            if tendon.bond != "grouted"
        }
        for (span, _, _, tendon), found in self.by_place.items():
            if (span, tendon) in unbonded:
                continue
            # A void that has since been filled still tells how the bridge was grouted.
            had_void = found.last_void is not None
            if found.void is not None:
                grout[had_void] += 1
            if had_void and found.level is not None and (span, tendon) in anchorages:
                levels[anchorages[span, tendon]][found.level] += 1
        return DuctPrior((grout[0], grout[1]), tuple(tuple(levels[a]) for a in ANCHORAGES))
