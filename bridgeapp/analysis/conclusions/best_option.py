"""Which of the options studied to recommend, and what to say of it."""

import math
from collections.abc import Iterator, Sequence

from bridgeapp.analysis.conclusions.caveats import placeholder_warnings
from bridgeapp.analysis.conclusions.needs import leaves_girders_unseen
from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.conclusions.scenarios import betas_ahead
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.repairs.life_cycle_cost import price_name
from bridgeapp.analysis.repairs.places import place_of
from bridgeapp.analysis.results import MINIMUM, ScenarioResult
from bridgeapp.messages import Message, message

Betas = dict[int, float]
"""β by year, from today on."""


def _first_work(option: ScenarioResult) -> int | None:
    """The year of its first work on the structure; None if it only limits the load."""
    return min((a.year for a in option.actions if a.kind != "load-limit"), default=None)


def _years_below(betas: Betas, target: float) -> tuple[int, int]:
    under_minimum = sum(beta < MINIMUM for beta in betas.values())
    return under_minimum, sum(beta < target for beta in betas.values())


def _rank(prepared: PreparedBridge, option: ScenarioResult) -> tuple[float, ...]:
    """The order of preference, lowest first. Safety comes before cost."""
    betas, first = betas_ahead(prepared, option), _first_work(option)
    start = start_of(option)
    return (
        any(beta < MINIMUM for year, beta in betas.items() if year <= start),
        -(option.years_above[f"{prepared.target:g}"] or 0),
        *_years_below(betas, prepared.target),
        first is None,
        math.inf if option.cost is None else option.cost,
    )


def _works(option: ScenarioResult, until: int) -> list[Message]:
    due = (a for a in option.actions if a.year <= until and a.factor != 1)
    return [
        message("work-at", year=a.year, kind=message(f"kind-{a.kind}"), place=place_of(a))
        for a in sorted(due, key=lambda action: action.year)
    ]


def start_of(option: ScenarioResult) -> int:
    """The year of its first work on the structure, or else of its first load limit."""
    return _first_work(option) or min(action.year for action in option.actions)


def achievement(betas: Betas, target: float, start: int) -> Message:
    """For how long an option keeps the target, or else the minimum, once its work is done."""
    last = max(betas)
    for line, code in ((target, "target"), (MINIMUM, "minimum")):
        for since in (year for year in (min(betas), start) if betas.get(year, line - 1) >= line):
            end = next((y - 1 for y, beta in betas.items() if y > since and beta < line), last)
            if end >= start or end == last:
                return message(f"keeps-{code}{'-until' * (end < last)}", first=since, last=end)
    return message("keeps-nothing")


def _cheaper(
    prepared: PreparedBridge, best: ScenarioResult, options: Sequence[ScenarioResult]
) -> Iterator[Message]:
    """The cheaper repair that reaches the minimum as soon, and keeps it for the most years."""

    def years_unsafe(option: ScenarioResult) -> int:
        return _years_below(betas_ahead(prepared, option), prepared.target)[0]

    def serves(option: ScenarioResult, start: int) -> bool:
        is_at_once = (
            start <= start_of(best) and betas_ahead(prepared, option).get(start, 0) >= MINIMUM
        )
        return is_at_once or years_unsafe(option) <= years_unsafe(best)

    cheaper = (
        (max(years_unsafe(option), years_unsafe(best)), option.estimate.first_cost, n, start)
        for n, option in enumerate(options)
        if option.estimate and (start := _first_work(option))
        if (option.cost or 0) < (best.cost or 0) and serves(option, start)
    )
    for _years, cost, n, start in sorted(cheaper)[:1]:
        achieves = achievement(betas_ahead(prepared, options[n]), prepared.target, start)
        yield message("advice-cheaper", name=options[n].name, first=cost / 1e3, achieves=achieves)


def option_advice(
    prepared: PreparedBridge, found: SafetyResult, scenarios: Sequence[ScenarioResult]
) -> Iterator[Message]:
    """The best option: its first work, its cost, and what it achieves.

    An option counts if it can still be chosen, and spares some year below the target or the
    minimum.
    """
    unrepaired = {year: found.forecast.index((), year).beta for year in prepared.ahead}
    options = [
        option
        for option in scenarios
        if option.actions
        and not option.what_if
        and _years_below(betas_ahead(prepared, option), prepared.target)
        < _years_below(unrepaired, prepared.target)
    ]
    if not options:
        is_any = any(option.actions and not option.what_if for option in scenarios)
        yield message("advice-no-option" if is_any else "advice-none-studied")
        return
    best = min(options, key=lambda option: _rank(prepared, option))
    betas = betas_ahead(prepared, best)
    start = start_of(best)
    achieves = achievement(betas, prepared.target, start)
    code = "advice-option" if achieves.code == "keeps-target" else "advice-best-option"
    if "unseen-ducts" in found.shortfall_causes:
        yield message("advice-after-survey")
    yield message(code, name=best.name, works=_works(best, start), achieves=achieves)
    if best.estimate and best.estimate.first_cost:
        prices = frozenset(price_name(action.kind) for action in best.actions)
        is_placeholder = any(placeholder_warnings(prepared.parameters, prices))
        yield message(
            "advice-placeholder-cost" if is_placeholder else "advice-cost",
            first=best.estimate.first_cost / 1e3,
            whole=best.estimate.life_cycle / 1e3,
            last=prepared.years[-1],
            base=prepared.costs().base_year,
        )
    if any(beta < MINIMUM for year, beta in betas.items() if year < start):
        yield message("advice-gap", year=start)
    yield from _cheaper(prepared, best, options)
    if "damage" not in found.shortfall_causes and leaves_girders_unseen(prepared, best.actions):
        yield message("other-girders-unseen")
