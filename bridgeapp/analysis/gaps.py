"""What an assessment leaves out, and what to enter for it to go one deeper."""

from collections.abc import Iterator

from bridgeapp.analysis import needs
from bridgeapp.analysis.checks import Scope
from bridgeapp.analysis.findings import Findings
from bridgeapp.analysis.learning import unused
from bridgeapp.analysis.places import in_span
from bridgeapp.analysis.results import Method, NotAssessed
from bridgeapp.messages import Message, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge

WORRYING_GRADES = ("III", "IV", "Poor", *"01234")


def mechanisms_left_out(bridge: Bridge, scope: Scope) -> Iterator[NotAssessed]:
    site, reasons = bridge.site, {}
    for number, salt in scope.salts.items():
        if salt.obstacle:
            what = message("chloride-later" if salt.has_chloride else "chloride")
            of_site = (salt.obstacle.field or "").startswith("site")
            reasons[str(salt.obstacle)] = (
                what if of_site else in_span(bridge, number, what),
                salt.obstacle,
            )
    yield from (NotAssessed(what=what, reason=reason) for what, reason in reasons.values())
    from_sea = site.surface_chloride_kg_m3 is None and any(
        s.is_exposed and not s.evidence.fitted for s in scope.salts.values()
    )
    if site.deicing_salt and from_sea:
        reason = message("deicing-reason", "site.surface_chloride_kg_m3")
        yield NotAssessed(what=message("deicing"), reason=reason)
    for number, salt in scope.salts.items():
        if bridge.spans[number - 1].is_reinforced and not salt.evidence.carbonated_mm:
            what = in_span(bridge, number, message("carbonation"))
            yield NotAssessed(what=what, reason=message("carbonation-reason", "inspections"))


def blind_spans(bridge: Bridge, scope: Scope) -> list[Message]:
    """Those whose β leaves out chloride although it is there, or is all that could harm them."""
    return [
        message("span", span=number)
        for number, salt in scope.salts.items()
        if scope.of_span(number) and salt.obstacle and salt.is_exposed is not False
        if salt.is_exposed or bridge.spans[number - 1].is_reinforced
    ]


def unconfirmed_spans(bridge: Bridge, scope: Scope) -> list[Message]:
    """Those of which not even the length is known, as when a template has just been added."""
    numbers = dict.fromkeys(check.span for check in scope.checks)
    assumed = (n for n in numbers if is_assumed(bridge, ("spans", n - 1, "length_m")))
    return [message("span", span=number) for number in assumed]


def measurements_left_out(bridge: Bridge, scope: Scope) -> list[Message]:
    count, show_damage = unused(bridge, scope)
    code = "damage-not-counted" if show_damage else "measurements-not-counted"
    return [message(code, count=count)] * bool(count)


def qualifications(bridge: Bridge, findings: Findings, scope: Scope) -> Iterator[Message]:
    """Gaps that matter enough to stand in the verdict."""
    if bridge.grade in WORRYING_GRADES:
        yield message("grade-not-counted", grade=str(bridge.grade))
    yield from measurements_left_out(bridge, scope)
    if spans := unconfirmed_spans(bridge, scope):
        yield message("unconfirmed", spans=spans)
    if spans := blind_spans(bridge, scope):
        yield message("chloride-left-out", spans=spans)
    inland = [n for n, s in scope.salts.items() if s.is_exposed is False and scope.of_span(n)]
    inland = [n for n in inland if not (scope.salts[n].is_whole or scope.salts[n].evidence.used)]
    if any(bridge.spans[number - 1].is_reinforced for number in inland):
        yield message("no-deterioration")
    covered = {(c.span, c.check.girder, c.side) for c in scope.checks}
    unchecked = {}
    for (number, girder, side, name), found in findings.by_place.items():
        checks = scope.of_span(number)
        unbonded = checks and any(
            t.name == name and t.bond != "grouted" for t in bridge.spans[number - 1].tendons
        )
        is_used = (number, girder, side) in covered or (
            unbonded and any(check.check.girder == girder for check in checks)
        )
        if checks and (found.level or found.void) and not is_used:
            where = message("girder-side", girder=girder, side=message(side))
            unchecked[number, girder, side] = in_span(bridge, number, where)
    if unchecked:
        yield message("findings-unchecked", places=list(unchecked.values()))


def next_steps(bridge: Bridge, scope: Scope, method: Method) -> Iterator[Message]:
    """For each span without a β: each method deeper than the bridge's own, and what it needs."""
    if not bridge.spans:
        yield message("step-add-span", "spans")
    for number, salt in scope.salts.items():
        if scope.of_span(number):
            continue
        is_t_girder = bridge.spans[number - 1].kind == "rc-girder"
        of_checks = (
            item.reason
            for item in scope.not_assessed
            if f"{item.reason.field}.".startswith(f"spans.{number}.")
            and item.reason.code != "other-sections-reason"
        )
        steps = {
            "screening": needs.lacking(needs.missing_year(bridge)) if is_t_girder else None,
            "deterioration": None if salt.is_exposed is False else salt.obstacle,
            "reliability": needs.span_obstacle(bridge, number) or next(of_checks, None),
        }
        for goal, reason in steps.items():
            if reason and (method != "reliability" or goal == "reliability"):
                what = in_span(bridge, number, message(f"method-{goal}"))
                yield message("step", reason.field, what=what, reason=reason)
