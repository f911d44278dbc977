"""The worst that inspections have found on a bridge, which every verdict names."""

from collections.abc import Callable, Iterator
from itertools import islice

from bridgeapp.analysis.evidence.chloride_profiles import points_of
from bridgeapp.analysis.evidence.drillings import Finding, duct_name
from bridgeapp.analysis.evidence.measurements import measurements_of, profiles_of
from bridgeapp.analysis.evidence.recorded_damage import as_measurement, is_grave
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.structure.check_locations import in_span
from bridgeapp.messages import Message, message
from bridgeapp.records.damage import DAMAGE_KINDS, MEMBERS
from bridgeapp.records.damage_history import open_damage
from bridgeapp.records.drilling import LEVELS
from bridgeapp.records.grades import FAIR, POOR, WORST, severity, stage_of
from bridgeapp.records.latest_grades import latest_grades

_MOST_NAMED = 3


def _dated(what: Message, year: int | None, place: Message | str = "") -> Message:
    when = message("undated") if year is None else str(year)
    return message("found-at" if place else "found-in", what=what, place=place, year=when)


def _in_ducts(
    prepared: PreparedBridge, size: Callable[[Finding], float], what: Message
) -> Iterator[Message]:
    """A kind of finding, at the duct where it is largest, if any has it."""
    by_place = prepared.findings.by_place
    place = max(by_place, key=lambda at: size(by_place[at]), default=None)
    if place is not None and size(by_place[place]):
        where = in_span(prepared.bridge, place[0], duct_name(place))
        yield _dated(what, by_place[place].last_adverse, where)


def _measured(prepared: PreparedBridge, kind: str, code: str) -> Iterator[Message]:
    """The largest damage of one kind. Damage that is listed without a size was seen."""
    seen = [m for m in measurements_of(prepared.bridge, None, kind) if m.record.value != 0]
    if seen:
        record, year, _ = max(seen, key=lambda m: (m.record.value or 0, m.year or 0))
        code = "found-crack-width" if code == "found-cracking" and record.value else code
        place = message("span", span=record.span) if record.span else record.place
        yield _dated(message(code, value=record.value or 0), year, place)


def _listed(prepared: PreparedBridge, grave: bool) -> Iterator[Message]:
    """The grave, or else the lesser, open damage of the worst extent that is no measurement."""
    bridge = prepared.bridge
    left = (seen for seen in open_damage(bridge) if as_measurement(bridge, seen.damage) is None)
    listed = (seen for seen in left if is_grave(seen.damage) == grave)
    if worst := max(listed, key=lambda seen: seen.damage.extent or "e", default=None):
        what = message("title", meaning=DAMAGE_KINDS[worst.damage.kind].title)
        member = message("title", meaning=MEMBERS[worst.damage.member][0])
        yield _dated(what, worst.inspection.year, member)


def _grade(prepared: PreparedBridge, stage: int) -> Iterator[Message]:
    """The worst of the latest grades, if it is of this stage."""
    worst = max(latest_grades(prepared.bridge), key=lambda g: severity(g.grade) or 0, default=None)
    if worst and stage_of(worst.grade) == stage:
        yield _dated(message("found-grade", grade=worst.grade), worst.inspection.year)


def _chloride(prepared: PreparedBridge) -> Iterator[Message]:
    parameters = prepared.parameters
    contents = [
        (point.kg_m3, year or 0, profile.name)
        for profile, year, _ in profiles_of(prepared.bridge, None)
        for point in points_of(profile, parameters)[1]
        if not point.is_limit
    ]
    content, year, name = max(contents, default=(0.0, 0, ""))
    if content >= parameters.number("pc_chloride.limit_kg_m3"):
        yield _dated(message("found-chloride", value=content), year or None, name)


def _lost_prestress(prepared: PreparedBridge) -> Iterator[Message]:
    bridge = prepared.bridge
    lower = [
        (record.value or 0, year or 0, number)
        for number, span in enumerate(bridge.spans, 1)
        for record, year, _ in measurements_of(bridge, number, "prestress")
        if (record.value or 0) < (span.prestressing.stress_mpa or 0)
    ]
    if lower:
        value, year, number = min(lower)
        yield _dated(
            message("found-prestress", value=value), year or None, message("span", span=number)
        )


def _worst_first(prepared: PreparedBridge) -> Iterator[Message]:
    ducts = prepared.findings.by_place.values()
    broken = message("found-broken-wires", count=sum(found.broken_wires for found in ducts))
    level = message("found-level", level=LEVELS[max([0, *(found.level or 0 for found in ducts)])])
    voids = message("found-void", count=sum(bool(found.had_void) for found in ducts))
    suspected = sum(bool(found.open_surveys) and not found.had_void for found in ducts)
    yield from _in_ducts(prepared, lambda found: found.broken_wires, broken)
    yield from _grade(prepared, WORST)
    yield from _measured(prepared, "steel-loss", "found-steel-loss")
    yield from _in_ducts(prepared, lambda found: found.level or 0, level)
    yield from _grade(prepared, POOR)
    yield from _listed(prepared, grave=True)
    yield from _measured(prepared, "spalling", "found-spalling")
    yield from _lost_prestress(prepared)
    yield from _in_ducts(prepared, lambda found: bool(found.had_void) + (found.void_mm or 0), voids)
    yield from _measured(prepared, "cracking", "found-cracking")
    yield from _chloride(prepared)
    yield from _in_ducts(
        prepared,
        lambda found: bool(found.open_surveys) and not found.had_void,
        message("found-suspected-void", count=suspected),
    )
    yield from _grade(prepared, FAIR)
    yield from _listed(prepared, grave=False)


def has_damage_on_record(prepared: PreparedBridge) -> bool:
    """Whether any damage is on record beyond a grade, which never enters β."""
    found = (dated.args["what"] for dated in _worst_first(prepared))
    return any(isinstance(what, Message) and what.code != "found-grade" for what in found)


def worst_found(prepared: PreparedBridge) -> Message:
    """One sentence on the worst few kinds of damage on record, or that there is none."""
    if found := list(islice(_worst_first(prepared), _MOST_NAMED)):
        return message("worst-found", findings=found)
    has_looked = any(inspection.has_findings for inspection in prepared.bridge.inspections)
    return message("no-damage-found" if has_looked else "never-inspected")
