"""The cheapest schedule that keeps β at its target, and whether that choice is robust."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import get_args

from bridgeapp.analysis.assessment import distinct
from bridgeapp.analysis.beta_format import beta_text
from bridgeapp.analysis.conclusions import caveats, not_assessed, repair_caveats
from bridgeapp.analysis.conclusions.needs import leaves_girders_unseen
from bridgeapp.analysis.conclusions.prior_posterior import unexplained_spans
from bridgeapp.analysis.conclusions.verdict import coverage, status_of
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import with_fracture_scale
from bridgeapp.analysis.repairs.life_cycle_cost import Costs, price_name
from bridgeapp.analysis.studies.interim_limit import interim_limit
from bridgeapp.analysis.studies.results import Optimum, Step, Variation
from bridgeapp.analysis.studies.schedule_space import Space
from bridgeapp.analysis.studies.schedule_trials import Trials, Works
from bridgeapp.messages import InputError, Message, message
from bridgeapp.model.planning.schedule_search import Schedule, Search
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.provisional import is_provisional
from bridgeapp.records.scenario import Action, RepairKind

KINDS: tuple[RepairKind, ...] = get_args(RepairKind)
USUAL_KINDS = tuple(kind for kind in KINDS if kind != "load-limit")

_TRIALS, _VARIED_TRIALS = 400, 80
"""The most schedules tried in each stage of the search, and of a search under a variation."""
_NEAR_BEST = 0.05
_SAME_COST = 1.02
_MOST_PROVED = 1000
"""The most choices times years for which a proof over several groups of girders is tried."""


def _reachable(trials: Trials, target: float) -> float:
    """The β to search for: the target, unless even every repair, often repeated, falls short."""
    kinds, count = range(len(trials.choices)), len(trials.years)
    every = -(-count // max(100 // max(len(kinds), 1), 1))
    utmost = tuple((n, kind) for n in range(0, count, every) for kind in kinds)
    best = max(trials.lowest(()), trials.lowest(utmost))
    return target if best >= target else best - _NEAR_BEST


def _steps(actions: Sequence[Action]) -> list[Step]:
    return [Step(**action.model_dump(include=set(Step.model_fields))) for action in actions]


def _kinds(works: Works) -> set[RepairKind]:
    return {kind for _, kind, _ in works}


def _variations(
    space: Space, search: Search, chosen: Schedule, costs: Costs
) -> Iterator[Variation]:
    target, works = space.prepared.target, space.by_girder.works(chosen)
    seeds = [space.by_girder.works(s) for s in sorted(search.costs, key=search.costs.__getitem__)]

    def under(what: Message, varied: Space, prices: Costs) -> Variation:
        tried = [works, *seeds[: 5 if varied is not space or space.groups[1:] else None]]
        found, trials = varied.search(target, prices, tried, _VARIED_TRIALS), varied.by_girder
        best, own = found.best, found.costs.get(trials.schedule(works))
        is_near = best is not None and own is not None and own <= _SAME_COST * found.costs[best]
        is_alike = _kinds(trials.works(best or ())) == _kinds(works)
        lowest, is_bound = trials.lowest_and_bound(trials.schedule(works))
        return Variation(
            what=what,
            lowest_beta=lowest,
            lowest_is_bound=is_bound,
            survives=own is not None and (is_near or is_alike),
            actions=None if best is None else _steps(trials.actions(best)),
            cost=None if best is None else found.costs[best],
        )

    if any(check.corroded.can_corrode for check in space.prepared.assessed.checks):
        for factor, change in ((0.9, "−10 %"), (1.1, "+10 %")):
            forecast = space.forecast.varied(partial(with_fracture_scale, factor=factor))
            varied = replace(space, forecast=forecast)
            yield under(message("varied-scale", change=change), varied, costs)
    for kind in dict.fromkeys(choice.kind for choice in space.alike.choices) if chosen else ():
        # Only dearer work of its own, or cheaper work of another kind, can upset the choice,
        # unless it mixes kinds.
        own, name = kind in _kinds(works), price_name(kind)
        for factor, change in ((0.7, "−30 %"), (1.3, "+30 %"))[: 1 + own]:
            priced = costs.parameters.with_values({name: factor * costs.parameters.number(name)})
            what = message("varied-price", kind=message(f"kind-{kind}"), change=change)
            yield under(what, space, replace(costs, parameters=priced))


def _useful(
    prepared: PreparedBridge, costs: Costs, asked: Sequence[RepairKind]
) -> tuple[list[RepairKind], list[Message]]:
    actions = [Action(kind=kind, year=prepared.now) for kind in KINDS if kind in asked]
    actions = [action for action in actions if not repair_caveats.why_useless(prepared, action)]
    kinds = [action.kind for action in actions if costs.quantity(action) is not None]
    named = {action.kind: message(f"kind-{action.kind}") for action in actions}
    notes = [message("optimum-kinds", kinds=[named.pop(kind) for kind in kinds])] * bool(kinds)
    notes += [message("optimum-unpriced", kinds=list(named.values()))] * bool(named)
    return kinds, notes or [message("optimum-no-kind")]


def optimise(
    bridge: Bridge,
    options: Options,
    asked: Sequence[RepairKind] = USUAL_KINDS,
    progress: Progress = lambda share: None,
) -> Optimum:
    """The cheapest schedule of these repairs, from today or from the first year if one is given."""
    prepared = PreparedBridge.of(bridge, options, lambda: progress(0.0))
    found, used = prepared.traced(lambda own: _optimum(own, asked, progress))
    placeholders = caveats.placeholder_warnings(prepared.parameters, used)
    return found.model_copy(update={"warnings": [*found.warnings, *placeholders]})


def _optimum(prepared: PreparedBridge, asked: Sequence[RepairKind], progress: Progress) -> Optimum:
    options, done = prepared.options, 0.0
    prepared = replace(prepared, tick=lambda: progress(done))
    if not prepared.assessed.checks:
        raise InputError(
            message("optimum-needs-beta", reason=prepared.assessed.not_assessed[0].reason)
        )
    years = (
        prepared.ahead
        if options.from_year is None
        else range(prepared.years[0], prepared.years[-1] + 1)
    )
    costs = prepared.costs(years.start)
    kinds, notes = _useful(prepared, costs, asked)
    plans = [(), *(scenario.actions for scenario in prepared.scenarios)]
    forecast = prepared.forecast(
        [(p, y) for p in plans for y in prepared.years], lambda share: prepared.tick()
    )
    lead = min(math.ceil(prepared.parameters.number("repair.lead_years")), len(years) - 1)
    waiting, working, is_thorough = years[:lead], years[lead:], False
    while True:
        done = 0.1
        interim = interim_limit(prepared, forecast, waiting, prepared.target)
        unrepaired = forecast.run(
            [((), year) for year in working], lambda share: prepared.tick(), in_full=True
        )
        by_check = unrepaired.beta.min(axis=0).tolist()
        space = Space(prepared, forecast, kinds, working, interim, by_check, is_thorough)
        goal, trials = _reachable(space.alike, prepared.target), space.by_girder
        search = space.search(goal, costs, (), _TRIALS)
        done = 0.4
        is_small = len(space.groups) <= 1 or len(trials.choices) * len(working) <= _MOST_PROVED
        is_proven, chosen = is_small and search.prove(_TRIALS), search.best or ()
        actions = trials.actions(chosen)
        # As a scenario it may call for more samples, and must hold with those too.
        cases = [(plan, year) for plan in (*plans, actions) for year in prepared.years]
        searched, forecast = forecast, prepared.forecast(cases, lambda share: prepared.tick())
        is_kept = all(forecast.index(actions, year).beta >= goal for year in working)
        has_more_samples = forecast.samples > searched.samples
        if is_kept or (is_thorough and not has_more_samples):
            break
        is_thorough = not has_more_samples
    lowest = min((forecast.index(actions, year) for year in years), key=lambda i: i.beta)
    done, feasible = 0.6, lowest.beta >= prepared.target
    variations = list(_variations(space, search, chosen, costs)) if feasible else []
    code = "optimum-found" if is_proven else "optimum-best-found"
    code = "optimum-infeasible" if not feasible else code if actions else "optimum-none-needed"
    told: dict[str, str | int] = {
        "target": f"{prepared.target:g}",
        "first": years[0],
        "last": years[-1],
    }
    verdict = [message(code, None, count=search.tried, **told)]
    is_in_doubt = not_assessed.lacks_evidence(prepared) or is_provisional(prepared.bridge)
    status = status_of(lowest, prepared.target, is_in_doubt)
    if interim:
        kept = min(forecast.index(actions, year).beta for year in waiting)
        factor, beta = interim[0].factor or 0.0, beta_text(kept, prepared.target)
        verdict.append(message("optimum-interim", year=working.start, factor=factor, beta=beta))
        if is_kept and goal == prepared.target and not feasible:
            verdict[0] = message("optimum-feasible-later", None, **told | {"first": working.start})
    if feasible and status != "meets":
        verdict = [message("optimum-blind"), *verdict]
    if lowest.is_provisional:
        verdict.insert(0, message("optimum-provisional"))
    if failed := [variation.what for variation in variations if not variation.survives]:
        verdict.append(message("optimum-fragile", variations=failed))
    elif variations:
        verdict.append(message("optimum-survives"))
    betas = [forecast.index(actions, year).beta for year in prepared.years]
    as_scenario = prepared.costs(*(action.year for action in actions))
    return Optimum(
        actions=_steps(actions),
        cost=as_scenario.in_all(actions, prepared.years, betas) or 0.0,
        estimate=as_scenario.estimate(actions),
        lowest_beta=lowest.beta,
        lowest_is_bound=lowest.beta_is_bound,
        status=status,
        provisional=lowest.is_provisional,
        feasible=feasible,
        proven=is_proven,
        target=prepared.target,
        first_year=years[0],
        last_year=years[-1],
        verdict=verdict,
        variations=variations,
        warnings=distinct([*notes, *_caveats(prepared, actions)]),
    )


def _caveats(prepared: PreparedBridge, actions: Sequence[Action]) -> Iterator[Message]:
    yield from not_assessed.qualifications(prepared)
    for number in unexplained_spans(prepared.assessed, prepared.options.seed):
        yield message("findings-unexplained", span=number)
    yield from coverage(prepared.assessed)
    if any(check.unknown_ducts for check in prepared.assessed.checks):
        yield message("optimum-undrilled")
    if leaves_girders_unseen(prepared, actions):
        yield message("other-girders-unseen")
    yield from repair_caveats.action_warnings(prepared, actions, None)
    yield from repair_caveats.assumed_of(actions)
