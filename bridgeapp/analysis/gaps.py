"""What an assessment leaves out, and what to enter for it to go one deeper."""

from collections.abc import Iterator
from typing import get_args

from bridgeapp.analysis import needs
from bridgeapp.analysis.checks import Scope
from bridgeapp.analysis.learning import unexplained_spans, unused
from bridgeapp.analysis.places import in_span
from bridgeapp.analysis.results import Method, NotAssessed
from bridgeapp.analysis.salt import Salt
from bridgeapp.analysis.sections import tendon_depths
from bridgeapp.analysis.timeline import since_renewal
from bridgeapp.messages import Message, message
from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.span import Side

WORRYING_GRADES = ("III", "IV", "Poor", *"01234")


def _lacks_deicing(bridge: Bridge, salt: Salt) -> bool:
    """Its forecast is of the sea's salt alone, though the road is salted too."""
    is_measured = bridge.site.surface_chloride_kg_m3 is not None or salt.evidence.fitted
    return bool(bridge.site.deicing_salt and salt.is_exposed and not is_measured)


def mechanisms_left_out(bridge: Bridge, scope: Scope) -> Iterator[NotAssessed]:
    reasons = {}
    for number, salt in scope.salts.items():
        if salt.obstacle:
            what = message("chloride-later" if salt.has_chloride else "chloride")
            of_site = (salt.obstacle.field or "").startswith("site")
            reasons[str(salt.obstacle)] = (
                what if of_site else in_span(bridge, number, what),
                salt.obstacle,
            )
    yield from (NotAssessed(what=what, reason=reason) for what, reason in reasons.values())
    if any(_lacks_deicing(bridge, salt) for salt in scope.salts.values()):
        reason = message("deicing-reason", "site.surface_chloride_kg_m3")
        yield NotAssessed(what=message("deicing"), reason=reason)
    for number, salt in scope.salts.items():
        if bridge.spans[number - 1].is_reinforced and not salt.evidence.carbonated_mm:
            what = in_span(bridge, number, message("carbonation"))
            yield NotAssessed(what=what, reason=message("carbonation-reason", "inspections"))


def blind_spans(bridge: Bridge, scope: Scope) -> list[Message]:
    """Those whose β leaves out chloride although it is there, or is all that could harm them."""

    def is_left_out(salt: Salt, is_reinforced: bool) -> bool:
        if salt.obstacle:
            return is_reinforced if salt.is_exposed is None else salt.is_exposed
        return is_reinforced and _lacks_deicing(bridge, salt)

    return [
        message("span", span=number)
        for number, salt in scope.salts.items()
        if scope.of_span(number) and is_left_out(salt, bridge.spans[number - 1].is_reinforced)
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


def qualifications(bridge: Bridge, scope: Scope) -> Iterator[Message]:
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
    if places := _unchecked_findings(bridge, scope):
        yield message("findings-unchecked", places=places)


def _unchecked_findings(bridge: Bridge, scope: Scope) -> list[Message]:
    """Voids and corrosion in an assessed span that enter none of its checks."""
    covered = {
        (c.span, c.check.girder, side, tendon.name)
        for c in scope.checks
        for tendon, _ in tendon_depths(bridge.spans[c.span - 1], c.check.position)
        for side in ([c.side] if tendon.bond == "grouted" else get_args(Side))
    }
    unchecked = {}
    for place, found in scope.findings.by_place.items():
        number, girder, side, _name = place
        if scope.of_span(number) and (found.level or found.void) and place not in covered:
            done, _ = scope.findings.repairs_done(number, girder)
            if since_renewal(done, number, girder)[0] is None:
                where = message("girder-side", girder=girder, side=message(side))
                unchecked[place[:3]] = in_span(bridge, number, where)
    return list(unchecked.values())


def is_blind(bridge: Bridge, scope: Scope, seed: int) -> bool:
    """Whether too much is unknown, or left out, for the bridge to be shown as meeting a target."""
    return bool(
        blind_spans(bridge, scope)
        or unconfirmed_spans(bridge, scope)
        or unused(bridge, scope)[1]
        or _unchecked_findings(bridge, scope)
        or any(unexplained_spans(scope, seed))
    )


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
