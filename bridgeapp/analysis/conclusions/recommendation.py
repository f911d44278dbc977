"""The recommendations that follow from an assessment. The engineer who signs it decides."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.conclusions.grades import open_grade
from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import ScenarioResult
from bridgeapp.messages import Message, message

_BY_STATUS = {
    "below-minimum": "advice-restrict",
    "below-target": "advice-repair",
    "unknown": "advice-unknown",
}


def _option(prepared: PreparedBridge, scenarios: Sequence[ScenarioResult]) -> Message:
    """Advice on the scenario that meets the target β for most years; of equals, the cheapest.

    What-if scenarios, whose repairs begin in the past, can no longer be chosen.
    """
    line, last = f"{prepared.target:g}", prepared.years[-1]
    options = [s for s in scenarios if s.actions and not s.what_if and s.years_above[line]]
    if not options:
        return message("advice-no-option")
    best = min(options, key=lambda s: (-(s.years_above[line] or 0), s.cost is None, s.cost))
    years = best.years_above[line] or 0
    code = "advice-option" if years == len(prepared.ahead) else "advice-best-option"
    return message(code, name=best.name, year=last, years=years)


def recommend(
    prepared: PreparedBridge, found: SafetyResult | None, scenarios: Sequence[ScenarioResult]
) -> Iterator[Message]:
    """The advice: whether to restrict, repair or drill, by when, and under which scenario."""
    status, due = (found.status, found.action_year) if found else ("unknown", None)
    provisional = found.provisional if found else None
    if provisional:
        # Only spans whose steel is known can call for works.
        status = provisional.firm_status
        yield from [message(_BY_STATUS[status])] * (status != "unknown") + provisional.advice
    elif status != "meets":
        yield message(_BY_STATUS[status])
    elif due is None:
        yield message("advice-none", year=max(prepared.years[-1], prepared.now))
    else:
        yield message("advice-act-by", year=due)
    if open_grade(prepared):
        yield message("advice-grade")
    if any(check.unknown_ducts for check in prepared.assessed.checks):
        yield message("advice-drill")
    if due is not None and status != "unknown":
        yield _option(prepared, scenarios)
