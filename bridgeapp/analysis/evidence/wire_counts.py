"""What drillings showed of the wires themselves: how many were seen, and how many were broken."""

from collections.abc import Iterator, Mapping

from bridgeapp.analysis.evidence.drillings import DrillingFindings, Hole
from bridgeapp.model.tendons.ducts import SOUND
from bridgeapp.model.tendons.tendon import TendonModel
from bridgeapp.model.tendons.threshold import WireCount
from bridgeapp.records.bridge import Bridge


def wire_counts(
    bridge: Bridge, findings: DrillingFindings, tendons: Mapping[int, TendonModel], head_start: int
) -> Iterator[WireCount]:
    """One count for each corroded duct in the spans whose `tendons` are given, by their number.

    Wires have been able to break since `head_start` years before the bridge's first drilling.
    A duct that was opened twice may have shown the same wires, so one hole counts: that with the
    most broken, and of those the latest.
    """
    for (span, girder, *_), holes in findings.holes.items():
        counted = [
            h for h in holes if h.level and (h.drilling.wires_seen or h.drilling.broken_wires)
        ]
        if not counted or span not in tendons:
            continue
        hole = max(counted, key=_telling)
        doses = (
            w for w in bridge.repairs if w.kind == "regrout-inhibitor" and w.covers(span, girder)
        )
        until = min([hole.year, *(dose.year for dose in doses)])
        seen_sound = (h.year for h in holes if h.level == SOUND and h.year < hole.year)
        since = max(min(*findings.years, until) - head_start, bridge.year_built or 0, *seen_sound)
        yield WireCount(
            tendon=tendons[span],
            level=hole.level or SOUND,
            years=max(until - since, 1),
            broken=hole.drilling.broken_wires,
            seen=hole.drilling.wires_seen or None,
        )


def _telling(hole: Hole) -> tuple[int, int, int]:
    return hole.drilling.broken_wires, hole.year, hole.drilling.wires_seen or 0
