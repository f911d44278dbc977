"""The grades of a bridge and of its members that still stand."""

from collections.abc import Iterator
from typing import NamedTuple

from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Inspection


class Graded(NamedTuple):
    """A grade of the bridge or of one of its members."""

    grade: str
    inspection: Inspection
    span: int | None
    member: str = ""


def is_later(one: Inspection, other: Inspection) -> bool:
    """Whether it is certainly later: May 2020 is not known to follow an inspection of 2020."""
    date, earlier = one.date or "", other.date or ""
    return bool(date) and (not earlier or date[: len(earlier)] > earlier[: len(date)])


def latest_grades(bridge: Bridge) -> Iterator[Graded]:
    """The grades that no later grade of the same member, or of the whole bridge, has replaced."""
    for inspection in bridge.inspections:
        later = [other for other in bridge.inspections if is_later(other, inspection)]
        if any(other.grade for other in later):
            continue
        regraded = {(m.span, m.member) for other in later for m in other.members if m.grade}
        members = [m for m in inspection.members if (m.span, m.member) not in regraded]
        yield from (Graded(m.grade, inspection, m.span, m.member) for m in members if m.grade)
        # Members that are graded as badly as the bridge tell where its damage is.
        if inspection.grade and not any(m.grade == inspection.grade for m in members):
            yield Graded(inspection.grade, inspection, None)
