"""What follows from an assessment. The engineer who signs it decides."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.gaps import WORRYING_GRADES
from bridgeapp.analysis.inputs import Inputs
from bridgeapp.analysis.reliability import Computed
from bridgeapp.analysis.results import ScenarioResult
from bridgeapp.messages import Message, message

_BY_STATUS = {
    "below-minimum": "advice-restrict",
    "below-target": "advice-repair",
    "unknown": "advice-unknown",
}


def _option(given: Inputs, scenarios: Sequence[ScenarioResult]) -> Message:
    """What-ifs cannot be chosen any more."""
    line, last = f"{given.target:g}", given.years[-1]
    options = [s for s in scenarios if s.actions and not s.what_if and s.years_above[line]]
    if not options:
        return message("advice-no-option")
    best = min(options, key=lambda s: (-(s.years_above[line] or 0), s.cost is None, s.cost))
    years = best.years_above[line] or 0
    code = "advice-option" if years == len(given.ahead) else "advice-best-option"
    return message(code, name=best.name, year=last, years=years)


def recommend(
    given: Inputs, found: Computed | None, scenarios: Sequence[ScenarioResult]
) -> Iterator[Message]:
    status, due = (found.status, found.action_year) if found else ("unknown", None)
    if status != "meets":
        yield message(_BY_STATUS[status])
    elif due is None:
        yield message("advice-none", year=max(given.years[-1], given.now))
    else:
        yield message("advice-act-by", year=due)
    if given.bridge.grade in WORRYING_GRADES:
        yield message("advice-grade")
    if any(check.unknown_ducts for check in given.scope.checks):
        yield message("advice-drill")
    if due is not None and status != "unknown":
        yield _option(given, scenarios)
