"""What a bridge's drillings, taken together, say about each duct."""

from collections import defaultdict
from dataclasses import dataclass

from bridgeapp.analysis.results import DuctResult
from bridgeapp.messages import Message, message
from bridgeapp.model.tendons.ducts import SOUND
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import LEVELS, Drilling
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import GROUTINGS
from bridgeapp.records.span import Side

Place = tuple[int, str, Side, str]
"""Span, girder, side and tendon."""

WORST = len(LEVELS) - 1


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

    @property
    def ducts(self) -> list[DuctResult]:
        """The state of each duct that was drilled, as results and drawings give it."""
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
