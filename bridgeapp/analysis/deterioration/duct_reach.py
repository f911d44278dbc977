"""How far along a girder the findings in its ducts hold, and where that calls for a check."""

from collections.abc import Iterator

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.structure.check_locations import (
    END_QUARTER,
    MIDSPAN,
    START_QUARTER,
    side_of,
)
from bridgeapp.analysis.structure.missing_data import needs_given_effects
from bridgeapp.analysis.structure.sections import tendon_depths
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import SIDES, Check, Side, Span

SAME_SECTION = 0.02
"""Sections within this fraction of the span stand for each other."""


def _measured_from(side: Side, position: float) -> float:
    return round({"start": position, "end": 1 - position}[side], 4)


class DuctReach:
    """The reach of the adverse findings on each side of each girder of one span."""

    def __init__(
        self, span: Span, number: int, findings: DrillingFindings, parameters: Parameters
    ) -> None:
        self._span = span
        self._reach: dict[tuple[str, Side], float] = {}
        """As a fraction of the span, from that side's support."""
        tendons = {tendon.name: tendon for tendon in span.tendons}
        for (own, girder, side, name), found in sorted(findings.by_place.items()):
            if own == number and name in tendons and found.is_adverse and span.length_m:
                metres = tendons[name].profile[0][0] + (found.void_mm or 0) / 1e3
                metres += parameters.number("tendon.reach_beyond_void_m")
                reach = min(round(metres / span.length_m, 4), 1.0)
                self._reach[girder, side] = max(
                    reach, self._reach.get((girder, side), START_QUARTER)
                )

    def sides_at(self, check: Check) -> tuple[Side, ...]:
        """The sides whose findings hold at a section: its own, and any with a void that long."""
        reaching = (
            side
            for side in SIDES
            if START_QUARTER
            < _measured_from(side, check.position)
            <= self._reach.get((check.girder, side), 0)
        )
        return tuple(dict.fromkeys(filter(None, (side_of(check), *reaching))))

    def further_checks(self, listed: list[Check]) -> Iterator[tuple[Check, Side]]:
        """The sections that the findings of each side call for, and that are not listed.

        They are the quarter point and, in flexure, the end of the reach and any of midspan and
        the other quarter point that lies within it.
        """
        checks = [check for check in listed if check.is_in(FLEXURE.name)]
        for (girder, side), reach in self._reach.items():
            distances = [d for d in (START_QUARTER, MIDSPAN, END_QUARTER) if d <= reach]
            distances += [reach] * (reach < END_QUARTER)
            for distance in distances:
                if not any(self._stands_for(check, girder, side, distance) for check in checks):
                    position = _measured_from(side, distance)
                    mode = None if distance == START_QUARTER else FLEXURE.name
                    checks.append(Check(girder=girder, position=position, mode=mode))
                    yield checks[-1], side

    def _stands_for(self, check: Check, girder: str, side: Side, distance: float) -> bool:
        if check.girder != girder or side not in self.sides_at(check):
            return False
        # On a continuous or box girder the engineer chooses the section for a side's findings.
        if needs_given_effects(self._span) and distance == START_QUARTER:
            return True
        is_near = abs(_measured_from(side, check.position) - distance) <= SAME_SECTION
        own, wanted = (
            len(tendon_depths(self._span, position)) for position in (check.position, distance)
        )
        return is_near and own >= wanted and not check.hogging
