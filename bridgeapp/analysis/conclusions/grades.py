"""Grades that call for action, and whether what was graded has been repaired since."""

from collections.abc import Iterator
from typing import NamedTuple

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection, severity

WORRYING_GRADES = ("III", "IV", "Poor", *"01234")
"""Japan's grades that call for action, and their like on the other scales."""


class Graded(NamedTuple):
    """A grade of the bridge or of one of its members."""

    grade: str
    inspection: Inspection
    span: int | None


def _is_later(one: Inspection, other: Inspection) -> bool:
    """Whether it is certainly later: May 2020 is not known to follow an inspection of 2020."""
    date, earlier = one.date or "", other.date or ""
    return bool(date) and (not earlier or date[: len(earlier)] > earlier[: len(date)])


def latest_grades(bridge: Bridge) -> Iterator[Graded]:
    """The grades that no later grade of the same member, or of the whole bridge, has replaced."""
    for inspection in bridge.inspections:
        later = [other for other in bridge.inspections if _is_later(other, inspection)]
        if any(other.grade for other in later):
            continue
        regraded = {(m.span, m.member) for other in later for m in other.members if m.grade}
        members = [m for m in inspection.members if (m.span, m.member) not in regraded]
        yield from (Graded(m.grade, inspection, m.span) for m in members if m.grade)
        # Members that are graded as badly as the bridge tell where its damage is.
        if inspection.grade and not any(m.grade == inspection.grade for m in members):
            yield Graded(inspection.grade, inspection, None)


def _is_repaired(prepared: PreparedBridge, graded: Graded) -> bool:
    bridge, year = prepared.bridge, graded.inspection.year
    if year is None or not bridge.spans:
        return False
    # A fiscal year runs into the next.
    since = year + graded.inspection.fiscal_year
    for number, span in enumerate(bridge.spans, 1):
        for girder in span.girder_names or [""] if graded.span in (None, number) else ():
            done, _ = work_done(bridge, prepared.findings, number, girder)
            repairs = (w for w in done if w.covers(number, girder) and w.kind != "load-limit")
            if not any(since < work.year <= prepared.now for work in repairs):
                return False
    return graded.span is None or graded.span <= len(bridge.spans)


def open_grade(prepared: PreparedBridge) -> str | None:
    """The worst latest grade that calls for action, unless all that it graded was repaired."""
    worrying = (found for found in latest_grades(prepared.bridge) if found.grade in WORRYING_GRADES)
    grades = (found.grade for found in worrying if not _is_repaired(prepared, found))
    return max(grades, key=lambda grade: severity(grade) or 0, default=None)
