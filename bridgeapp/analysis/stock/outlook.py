"""What a bridge's own assessment asks of the plan: when β falls short, and which work to do."""

from collections.abc import Sequence
from typing import NamedTuple

from bridgeapp.analysis.conclusions.needs import leaves_girders_unseen
from bridgeapp.analysis.conclusions.verdict import status_of
from bridgeapp.analysis.parallel import Tick
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.life_cycle_cost import Costs
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.results import MINIMUM, Summary
from bridgeapp.analysis.studies.cheapest_schedule import USUAL_KINDS, optimise
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action

LEAST_YEARS_SERVED = 20
"""A repair has to keep β up to the end of the plan, and for at least this long."""
_DONE_EARLY_YEARS = 4
"""Work on record this much before its year in a scenario is still that scenario's work."""


class Job(NamedTuple):
    """The repairs of one year, and what is paid for them then. None is a cost not known."""

    year: int
    kinds: tuple[str, ...]
    cost: float | None


class Outlook(NamedTuple):
    """When a bridge's firm β falls under the minimum, and the jobs that are its work."""

    falls_in: int | None = None
    jobs: tuple[Job, ...] = ()
    scenario: str | None = None
    """The adopted scenario that the jobs come from. Without one they are the cheapest found."""
    remarks: tuple[Message, ...] = ()
    of_cheapest: tuple[Message, ...] = ()
    """What the cheapest jobs achieve and leave out, to be said if they are the bridge's work."""


NO_OUTLOOK = Outlook()


def adopted_actions(bridge: Bridge, first_year: int) -> list[Action]:
    """What is still to do of the adopted scenario, put off as a whole if it starts in the past."""
    scenarios = (s for s in bridge.scenarios if s.name == bridge.planning.scenario)
    actions = sorted((a for s in scenarios for a in s.actions), key=lambda action: action.year)
    for done in bridge.repairs:
        same = (
            a
            for a in actions
            if (a.kind, a.spans, a.girders) == (done.kind, done.spans, done.girders)
            and done.year >= a.year - _DONE_EARLY_YEARS
        )
        if (action := next(same, None)) is not None:
            actions.remove(action)
    first = min((a.year for a in actions if a.kind != "load-limit"), default=first_year)
    delay = max(first_year - first, 0)
    return [action.model_copy(update={"year": action.year + delay}) for action in actions]


def _cheapest(bridge: Bridge, options: Options, tick: Tick) -> tuple[list[Action], float]:
    """The cheapest repairs that keep the bridge's target, else the minimum; and which they keep."""
    kinds = [kind for kind in USUAL_KINDS if not REPAIR_METHODS[kind].renews]
    for asked in (bridge, bridge.model_copy(update={"consequence": "very-low"})):
        found = optimise(asked, options, kinds, lambda share: tick())
        if found.feasible and found.lowest_beta >= MINIMUM:
            return [Action.model_validate(step.to_dict()) for step in found.actions], found.target
    return [], MINIMUM


def _jobs(prepared: PreparedBridge, actions: Sequence[Action]) -> tuple[Job, ...]:
    """A load limit mends nothing, and is no job."""
    works, jobs = [action for action in actions if action.kind != "load-limit"], []
    for year in sorted({action.year for action in works}):
        own = [action for action in works if action.year == year]
        costs = Costs(prepared.bridge, prepared.findings, prepared.parameters, year, year)
        cost = found.first_cost if (found := costs.estimate(own)) else None
        jobs.append(Job(year, tuple(dict.fromkeys(action.kind for action in own)), cost))
    return tuple(jobs)


def _first_below_minimum(
    prepared: PreparedBridge, actions: Sequence[Action], years: range
) -> int | None:
    if not years:
        return None
    plan = tuple(actions)
    forecast = prepared.forecast([(plan, year) for year in years], lambda share: prepared.tick())
    low = (y for y in years if status_of(forecast.index(plan, y), MINIMUM) == "below-minimum")
    return next(low, None)


def outlook_of(
    bridge: Bridge, result: Summary | None, years: range, tick: Tick = lambda: None
) -> Outlook:
    """The outlook of a bridge over the years of a plan. A provisional β gives it no work."""
    is_firm = result is not None and result.today is not None and not result.provisional
    may_fall = is_firm and result is not None and (result.action_year or 1e9) <= years.stop
    name = bridge.planning.scenario
    if not may_fall and name is None:
        return NO_OUTLOOK
    last_year = max(years.stop, Options().today + LEAST_YEARS_SERVED - 1)
    options = Options(to_year=last_year)
    prepared, remarks = PreparedBridge.of(bridge, options, tick), []
    ahead = range(prepared.now, years.stop + 1)
    falls_in = _first_below_minimum(prepared, (), ahead) if may_fall else None
    actions = adopted_actions(bridge, years.start)
    if jobs := _jobs(prepared, actions):
        served = range(max(jobs[0].year, prepared.now), years.stop)
        if falls_in and (year := _first_below_minimum(prepared, actions, served)):
            remarks.append(message("adopted-falls-short", name=name or "", year=year))
        return Outlook(falls_in, jobs, name, tuple(remarks))
    if name is not None:
        remarks.append(message("adopted-no-work", name=name))
    if not falls_in:
        return Outlook(remarks=tuple(remarks))
    actions, kept = _cheapest(bridge, options, tick)
    said = [message("plan-why-cheapest", beta=kept, year=last_year)]
    said += [message("plan-girders-unseen")] * leaves_girders_unseen(prepared, actions)
    return Outlook(falls_in, _jobs(prepared, actions), None, tuple(remarks), tuple(said))
