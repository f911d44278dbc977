"""Damage on record that β does not hold, and contradictions in the structure.

With any of these, a bridge is never shown as meeting its target.
"""

from collections.abc import Iterator

from bridgeapp.analysis.conclusions.grades import is_rated_critical, open_grade
from bridgeapp.analysis.evidence.drillings import Place, duct_name
from bridgeapp.analysis.evidence.recorded_damage import grave_damage_left_out
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.history import is_replaced, work_done
from bridgeapp.analysis.structure.check_locations import in_span
from bridgeapp.messages import Message, message
from bridgeapp.records.damage import DAMAGE_KINDS
from bridgeapp.records.scenario import GROUTINGS


def reservations(prepared: PreparedBridge) -> Iterator[Message]:
    """A sentence for each reason why the bridge may be less safe than its β says."""
    yield from prepared.assessed.doubts
    if grade := open_grade(prepared):
        yield message("grade-not-counted", grade=grade)
    if is_rated_critical(prepared):
        yield message("rating-not-counted")
    yield from _found_in_the_future(prepared)
    if kinds := dict.fromkeys(damage.kind for damage in grave_damage_left_out(prepared.bridge)):
        titles = [message("title", meaning=DAMAGE_KINDS[kind].title) for kind in kinds]
        yield message("listed-damage-not-counted", kinds=titles)
    standing = [place for place in prepared.findings.by_place if not _is_replaced(prepared, place)]
    yield from _pits_beyond_table(prepared, standing)
    yield from _suspected_after_grouting(prepared, standing)
    yield from _unchecked_findings(prepared, standing)
    if spans := [item.what for item in prepared.assessed.not_assessed if item.kind == "span"]:
        yield message("spans-left-out", spans=spans)
    if (count := prepared.bridge.span_count or 0) > (described := len(prepared.bridge.spans)):
        yield message("spans-not-described", "spans", count=count, described=described)


def _found_in_the_future(prepared: PreparedBridge) -> Iterator[Message]:
    """Findings under a mistyped date, which today's β holds only in part, or not at all."""
    for n, inspection in enumerate(prepared.bridge.inspections, 1):
        if (year := inspection.year or 0) > prepared.now and inspection.has_findings:
            yield message("found-in-the-future", f"inspections.{n}.date", year=year)


def _is_replaced(prepared: PreparedBridge, place: Place) -> bool:
    done, _ = work_done(prepared.bridge, prepared.findings, *place[:2])
    return is_replaced((work for work in done if work.year <= prepared.now), *place[:2])


def _named(prepared: PreparedBridge, place: Place) -> Message:
    return in_span(prepared.bridge, place[0], duct_name(place))


def _pits_beyond_table(prepared: PreparedBridge, places: list[Place]) -> Iterator[Message]:
    depths = {place: prepared.findings.by_place[place].pit_depth_mm for place in places}
    if any(depths.values()):
        deepest = max(depths, key=depths.__getitem__)
        if depths[deepest] > (limit := prepared.parameters.number("tendon.deepest_pit_mm")):
            place = _named(prepared, deepest)
            yield message("pits-beyond-table", depth=depths[deepest], place=place, limit=limit)


def _suspected_after_grouting(prepared: PreparedBridge, places: list[Place]) -> Iterator[Message]:
    for place in places:
        surveyed = [survey.year for survey in prepared.findings.by_place[place].open_surveys]
        done = work_done(prepared.bridge, prepared.findings, *place[:2])[0] if surveyed else []
        grouted = max((work.year for work in done if work.kind in GROUTINGS), default=None)
        if grouted and grouted < max(surveyed):
            yield message("suspect-after-repair", year=grouted, place=_named(prepared, place))
            return


def _unchecked_findings(prepared: PreparedBridge, places: list[Place]) -> Iterator[Message]:
    """Voids and corrosion in an assessed span whose own sections could not be checked."""
    bridge, assessed, sides = prepared.bridge, prepared.assessed, {}
    for place in places:
        number, girder, side, name = place
        if not (assessed.of_span(number) and prepared.findings.by_place[place].is_adverse):
            continue
        is_described = any(tendon.name == name for tendon in bridge.spans[number - 1].tendons)
        if place[:3] in assessed.unchecked or not is_described:
            where = message("girder-side", girder=girder, side=message(side))
            sides[place[:3]] = in_span(bridge, number, where)
    if sides:
        yield message("findings-unchecked", places=list(sides.values()))
