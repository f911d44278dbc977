"""The cheapest schedule that keeps β at its target, and whether that choice is robust."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import get_args

from bridgeapp.analysis.assessment import distinct
from bridgeapp.analysis.conclusions import caveats, not_assessed, repair_caveats
from bridgeapp.analysis.conclusions.prior_posterior import unexplained_spans
from bridgeapp.analysis.conclusions.verdict import coverage, status_of
from bridgeapp.analysis.parallel import Progress
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast, with_fracture_scale
from bridgeapp.analysis.repairs.life_cycle_cost import Costs, price_name
from bridgeapp.analysis.studies.results import Optimum, Step, Variation
from bridgeapp.analysis.studies.schedule_trials import Trials
from bridgeapp.messages import InputError, Message, message
from bridgeapp.model.planning.schedule_search import Schedule, Search, kinds_in
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.options import Options
from bridgeapp.records.scenario import Action, RepairKind

KINDS: tuple[RepairKind, ...] = get_args(RepairKind)
USUAL_KINDS = tuple(kind for kind in KINDS if kind != "load-limit")

_TRIALS, _VARIED_TRIALS = 400, 80
"""The most schedules tried in each stage of the search, and of a search under a variation."""
_NEAR_BEST = 0.05
_OUT_OF_PLAY = 1.0
"""The margin of β over the target, without repair, that leaves a check out of the search."""
_SAME_COST = 1.02


def _in_play(prepared: PreparedBridge, forecast: Forecast, years: range) -> list[int]:
    lowest = forecast.run([((), year) for year in years], lambda share: prepared.tick()).beta.min(0)
    limit, checks = max(prepared.target, lowest.min()) + _OUT_OF_PLAY, prepared.assessed.checks
    alike = {(c.corroded, c.margin, c.repairs, c.posterior): n for n, c in enumerate(checks)}
    return [n for n in sorted(alike.values()) if lowest[n] < limit]


def _searched(
    trials: Trials, target: float, costs: Costs, seeds: Sequence[Schedule], most: int
) -> Search:
    search = Search(trials.problem(target, costs), seeds)
    search.build(most)
    search.improve(most)
    return search


def _reachable(trials: Trials, target: float) -> float:
    """The β to search for: the target, unless even every repair, often repeated, falls short."""
    kinds, count = range(len(trials.kinds)), len(trials.years)
    every = -(-count // max(100 // max(len(kinds), 1), 1))
    utmost = tuple((n, kind) for n in range(0, count, every) for kind in kinds)
    best = max(trials.lowest(()), trials.lowest(utmost))
    return target if best >= target else best - _NEAR_BEST


def _steps(actions: Sequence[Action]) -> list[Step]:
    return [Step(kind=action.kind, year=action.year) for action in actions]


def _variations(
    trials: Trials, search: Search, chosen: Schedule, costs: Costs
) -> Iterator[Variation]:
    target, seeds = trials.prepared.target, sorted(search.costs, key=search.costs.__getitem__)

    def under(what: Message, varied: Trials, prices: Costs) -> Variation:
        found = _searched(
            varied,
            target,
            prices,
            [chosen, *seeds[: 5 if varied is not trials else None]],
            _VARIED_TRIALS,
        )
        best, own = found.best, found.costs.get(chosen)
        is_near = best is not None and own is not None and own <= _SAME_COST * found.costs[best]
        return Variation(
            what=what,
            lowest_beta=varied.lowest(chosen),
            survives=own is not None and (is_near or kinds_in(best or ()) == kinds_in(chosen)),
            actions=None if best is None else _steps(varied.actions(best)),
            cost=None if best is None else found.costs[best],
        )

    if any(check.corroded.can_corrode for check in trials.prepared.assessed.checks):
        for factor, change in ((0.9, "−10 %"), (1.1, "+10 %")):
            forecast = trials.forecast.varied(partial(with_fracture_scale, factor=factor))
            varied = Trials(
                trials.prepared, forecast, trials.kinds, trials.years, trials.is_thorough
            )
            yield under(message("varied-scale", change=change), varied, costs)
    for n, kind in enumerate(trials.kinds if chosen else ()):
        # Only dearer work of its own, or cheaper work of another kind, can upset the choice,
        # unless it mixes kinds.
        own, name = n in kinds_in(chosen), price_name(kind)
        for factor, change in ((0.7, "−30 %"), (1.3, "+30 %"))[: 1 + own]:
            priced = costs.parameters.with_values({name: factor * costs.parameters.number(name)})
            what = message("varied-price", kind=message(f"kind-{kind}"), change=change)
            yield under(what, trials, replace(costs, parameters=priced))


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
    is_thorough = False
    while True:
        done = 0.1
        narrowed = (
            forecast if is_thorough else forecast.varied(only=_in_play(prepared, forecast, years))
        )
        trials = Trials(prepared, narrowed, kinds, years, is_thorough)
        goal = _reachable(trials, prepared.target)
        search = _searched(trials, goal, costs, (), _TRIALS)
        done = 0.4
        is_proven, chosen = search.prove(_TRIALS), search.best or ()
        actions = trials.actions(chosen)
        # As a scenario it may call for more samples, and must hold with those too.
        cases = [(plan, year) for plan in (*plans, actions) for year in prepared.years]
        searched, forecast = forecast, prepared.forecast(cases, lambda share: prepared.tick())
        lowest = min((forecast.index(actions, year) for year in years), key=lambda i: i.beta)
        has_more_samples = forecast.samples > searched.samples
        if lowest.beta >= goal or (is_thorough and not has_more_samples):
            break
        is_thorough = not has_more_samples
    done, feasible = 0.6, lowest.beta >= prepared.target
    variations = list(_variations(trials, search, chosen, costs)) if feasible else []
    code = "optimum-found" if is_proven else "optimum-best-found"
    code = "optimum-infeasible" if not feasible else code if actions else "optimum-none-needed"
    told: dict[str, str | int] = {
        "target": f"{prepared.target:g}",
        "first": years[0],
        "last": years[-1],
    }
    verdict = [message(code, None, count=len(search.failures), **told)]
    status = status_of(lowest, prepared.target, not_assessed.lacks_evidence(prepared))
    if feasible and status != "meets":
        verdict = [message("optimum-blind"), *verdict]
    if failed := [variation.what for variation in variations if not variation.survives]:
        verdict.append(message("optimum-fragile", variations=failed))
    elif variations:
        verdict.append(message("optimum-survives"))
    betas = [forecast.index(actions, year).beta for year in prepared.years]
    return Optimum(
        actions=_steps(actions),
        cost=prepared.costs(*(action.year for action in actions)).in_all(
            actions, prepared.years, betas
        )
        or 0.0,
        lowest_beta=lowest.beta,
        lowest_is_bound=lowest.beta_is_bound,
        status=status,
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
    yield from repair_caveats.action_warnings(prepared, actions, None)
    yield from repair_caveats.assumed_of(actions)
