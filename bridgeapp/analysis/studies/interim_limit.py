"""The weight limit that protects a bridge until its first work can be done."""

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.results import MINIMUM
from bridgeapp.records.scenario import Action

_STEPS = 20
"""The factor on the live load is a multiple of one over this."""


def interim_limit(
    prepared: PreparedBridge, forecast: Forecast, waiting: range, line: float
) -> tuple[Action, ...]:
    """The lightest limit that keeps β at this line in the years of waiting, and its lifting.

    It is empty if none is needed. If only closing keeps the line, the limit keeps the minimum;
    if none does that either, its factor is 0.
    """

    def posted(step: int) -> tuple[Action, ...]:
        post = Action(kind="load-limit", year=waiting.start, factor=step / _STEPS)
        lift = Action(kind="load-limit", year=waiting.stop, factor=1.0)
        return (post, lift) if step < _STEPS else ()

    def keeps(step: int, beta: float) -> bool:
        cases = [(posted(step), year) for year in waiting]
        return bool(forecast.run(cases, lambda share: prepared.tick()).beta.min() >= beta)

    if not waiting:
        return ()
    tried = ((step, beta) for beta in (line, min(line, MINIMUM)) for step in range(_STEPS, 0, -1))
    return posted(next((step for step, beta in tried if keeps(step, beta)), 0))
