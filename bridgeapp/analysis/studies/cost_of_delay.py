"""What it costs to put each scenario off."""

from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.studies.results import Delay
from bridgeapp.records.scenario import Action, Scenario

DELAYS = (1, 5, 10)


def _later(scenario: Scenario, years: int) -> tuple[Action, ...]:
    return tuple(a.model_copy(update={"year": a.year + years}) for a in scenario.actions)


def cost_of_waiting(prepared: PreparedBridge) -> list[Delay]:
    """The cost and β of each scenario, as planned and with its work put off.

    β is judged from today, or from the scenario's first work if that is earlier.
    """
    scenarios = [scenario for scenario in prepared.scenarios if scenario.actions]
    if not (scenarios and prepared.assessed.checks):
        return []
    plans = [_later(scenario, wait) for scenario in scenarios for wait in (0, *DELAYS)]
    cases = [(plan, year) for plan in plans for year in prepared.years]
    forecast = prepared.forecast(cases, lambda share: prepared.tick())
    costs = prepared.costs()
    found = []
    for scenario in scenarios:
        first = min(prepared.ahead.start, *(action.year for action in scenario.actions))
        for wait in (0, *DELAYS):
            actions = _later(scenario, wait)
            yearly = [forecast.index(actions, year) for year in prepared.years]
            judged = [index for index in yearly if index.year >= first]
            start = min(action.year for action in actions)
            found.append(
                Delay(
                    scenario=scenario.name,
                    years=wait,
                    target=prepared.target,
                    cost=costs.in_all(actions, prepared.years, [index.beta for index in yearly]),
                    after_repair=next((index for index in yearly if index.year == start), None),
                    lowest=min(judged, key=lambda index: index.beta),
                    years_below_target=sum(index.beta < prepared.target for index in judged),
                )
            )
    return found
