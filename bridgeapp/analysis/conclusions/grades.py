"""Grades that call for action, and whether what was graded has been repaired since."""

import re

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.history import work_done
from bridgeapp.records.grades import is_poor, severity
from bridgeapp.records.latest_grades import Graded, is_later, latest_grades
from bridgeapp.records.scenario import GROUTINGS, Action
from bridgeapp.records.span import Span

_BELOW_THE_GIRDERS = re.compile(
    "下部|橋台|橋脚|基礎|支承|substructure|abutment|pier(?! (slab|deck))|foundation|bearing", re.I
)


def _can_mend(work: Action, graded: Graded, span: Span) -> bool:
    """Whether this work acts on what was graded. Every repair but a replacement is of girders."""
    if _BELOW_THE_GIRDERS.search(graded.member):
        return work.kind == "replace" and not work.girders
    if work.kind in GROUTINGS:
        has_no_duct = span.tendons and not any(tendon.has_duct for tendon in span.tendons)
        return span.is_prestressed and not has_no_duct
    return work.kind != "load-limit"


def _is_repaired(prepared: PreparedBridge, graded: Graded) -> bool:
    bridge, year = prepared.bridge, graded.inspection.year
    if year is None or not bridge.spans:
        return False
    # A fiscal year runs into the next.
    since = year + graded.inspection.fiscal_year
    for number, span in enumerate(bridge.spans, 1):
        for girder in span.girder_names or [""] if graded.span in (None, number) else ():
            done, _ = work_done(bridge, prepared.findings, number, girder)
            repairs = (w for w in done if w.covers(number, girder) and _can_mend(w, graded, span))
            if not any(since < work.year <= prepared.now for work in repairs):
                return False
    return graded.span is None or graded.span <= len(bridge.spans)


def open_grade(prepared: PreparedBridge) -> str | None:
    """The worst latest grade that calls for action, unless all that it graded was repaired."""
    worrying = (found for found in latest_grades(prepared.bridge) if is_poor(found.grade))
    grades = (found.grade for found in worrying if not _is_repaired(prepared, found))
    return max(grades, key=lambda grade: severity(grade) or 0, default=None)


def is_rated_critical(prepared: PreparedBridge) -> bool:
    """Whether the latest rating of a part under live load is C, and it has not been repaired."""
    rated = [
        (inspection, rating)
        for inspection in prepared.bridge.inspections
        for rating in inspection.ratings
        if rating.hazard == "live-load" and rating.rating
    ]
    critical = [(inspection, own) for inspection, own in rated if own.rating == "C"]
    for inspection, own in critical:
        later = (other.component for when, other in rated if is_later(when, inspection))
        member = "bearing" if own.component == "connection" else own.component
        is_repaired = _is_repaired(prepared, Graded("C", inspection, None, member))
        if not (is_repaired or own.component in later):
            return True
    return False
