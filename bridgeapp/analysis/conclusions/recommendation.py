"""The recommendations that follow from an assessment. The engineer who signs it decides."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.conclusions.best_option import option_advice
from bridgeapp.analysis.conclusions.grades import open_grade
from bridgeapp.analysis.conclusions.needs import has_unseen_neighbours, member_of
from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.conclusions.worst_found import has_damage_on_record
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.places import places_of
from bridgeapp.analysis.results import ScenarioResult
from bridgeapp.analysis.results.rating import WeightLimit
from bridgeapp.messages import Message, message

_BY_STATUS = {
    "below-minimum": "advice-restrict",
    "below-target": "advice-repair",
    "unknown": "advice-unknown",
}
_UNTIL: dict[tuple[str, ...], str] = {
    ("unseen-ducts",): "until-survey",
    ("light-design",): "until-strengthened",
}


def _protection(limit: WeightLimit, causes: Sequence[str]) -> Message:
    """What protects the bridge until its shortfall is mended, or a survey has ruled it out."""
    least, until = limit.minimum, message(_UNTIL.get(tuple(causes), "until-work"))
    if least.outcome in ("no-load", "close"):
        return message(f"protect-{least.outcome}", until=until)
    if least.outcome != "no-limit":
        return message("protect-limit", until=until, limit=least.wording, year=limit.until)
    if limit.target.outcome in ("limit", "factor-only"):
        return message("protect-target", until=until, limit=limit.target.wording, year=limit.until)
    return message("protect-none", year=limit.until)


def _by_cause(prepared: PreparedBridge, found: SafetyResult) -> Iterator[Message]:
    """What each cause of today's shortfall calls for, and on which girders."""
    checks = prepared.assessed.checks
    for cause, numbers in found.shortfall_causes.items():
        girders = {member_of(checks[n]) for n in numbers}
        places = places_of(prepared.bridge, girders)
        is_forecast = cause == "damage" and not has_damage_on_record(prepared)
        yield message("advice-forecast" if is_forecast else f"advice-{cause}", places=places)
        if cause == "damage" and has_unseen_neighbours(prepared, girders):
            yield message("other-girders-unseen")


def _shortfall(prepared: PreparedBridge, found: SafetyResult) -> Iterator[Message]:
    """The advice for a bridge that is below its target today."""
    causes = list(found.shortfall_causes)
    if not causes:
        yield message(_BY_STATUS[found.status])
    yield from _by_cause(prepared, found)
    if found.weight_limit:
        yield _protection(found.weight_limit, causes)
    elif causes and found.status == "below-minimum":
        yield message(_BY_STATUS[found.status])


def recommend(
    prepared: PreparedBridge, found: SafetyResult | None, scenarios: Sequence[ScenarioResult]
) -> Iterator[Message]:
    """The advice: what to do and where, what protects the bridge until then, and at what cost."""
    status, due = (found.status, found.action_year) if found else ("unknown", None)
    provisional = found.provisional if found else None
    causes = list(found.shortfall_causes) if found and not provisional else []
    grade = open_grade(prepared)
    if grade == "IV":
        yield message("advice-emergency")
    if provisional:
        # Only spans whose steel is known can call for works.
        status = provisional.firm_status
        yield from [message(_BY_STATUS[status])] * (status != "unknown") + provisional.advice
    elif found is None or status == "unknown":
        yield message("advice-unknown")
    elif status != "meets":
        yield from _shortfall(prepared, found)
    elif due is None:
        yield message("advice-none", year=max(prepared.years[-1], prepared.now))
    else:
        yield message("advice-act-by", year=due)
    if grade and grade != "IV":
        yield message("advice-grade")
    if "unseen-ducts" not in causes and any(c.unknown_ducts for c in prepared.assessed.checks):
        is_repair_due = due is not None and causes != ["light-design"]
        yield message("advice-drill" if is_repair_due else "advice-drill-anyway")
    if found and due is not None and status != "unknown" and causes != ["unseen-ducts"]:
        yield from option_advice(prepared, found, scenarios)
