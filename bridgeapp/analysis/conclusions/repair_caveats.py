"""The warnings and assumptions that go with the repairs done and studied."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.conclusions.scenarios import SAME_BETA
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.repairs.history import on_girder
from bridgeapp.analysis.repairs.method import Reach
from bridgeapp.analysis.repairs.methods import REPAIR_METHODS
from bridgeapp.analysis.repairs.places import Member, actions_on
from bridgeapp.analysis.results import ScenarioResult
from bridgeapp.messages import Message, message
from bridgeapp.records.scenario import Action, RepairKind


def why_useless(prepared: PreparedBridge, action: Action) -> Message | None:
    """The reason why a repair cannot raise β, or None if it may.

    It is judged from what the repair reaches, before any sample is drawn.
    """
    checks = [c for c in prepared.assessed.checks if action.covers(c.span, c.check.girder)]
    by_span = prepared.assessed.exposures.items()
    exposures = [e for number, e in by_span if not action.spans or number in action.spans]
    reach = Reach(
        sections=len(checks),
        ducts=[duct for check in checks for duct in check.corroded.ducts],
        has_chloride=any(exposure.has_chloride for exposure in exposures),
        has_corrosion=any(exposure.posterior for exposure in exposures),
        is_free_of_salt={exposure.is_exposed for exposure in exposures} == {False},
        has_sagging=any(check.is_sagging for check in checks),
    )
    return REPAIR_METHODS[action.kind].why_useless(reach)


def can_help(prepared: PreparedBridge, kind: RepairKind, girder: Member) -> bool:
    """Whether a kind of repair has anything to act on in one girder."""
    (action,) = actions_on(prepared.bridge, Action(kind=kind, year=prepared.now), [girder])
    return why_useless(prepared, action) is None


def strengthening_lapses(
    prepared: PreparedBridge,
    forecast: Forecast,
    actions: Sequence[Action],
    at: str | None,
    done: Sequence[Action] = (),
) -> Iterator[Message]:
    """A warning of the first year in which a strengthened section has too little steel left.

    The strengthening is among the `actions` studied, or the work `done`.
    """
    point, simulation = max(forecast.simulations, key=lambda pair: pair[0].weight)
    works = [*done, *actions]
    strengthenings = [action for action in works if REPAIR_METHODS[action.kind].strengthens]
    lapses = []
    for check in point.checks:
        since = [a.year for a in strengthenings if a.covers(check.span, check.check.girder)]
        years = [year for year in prepared.years if year >= min(since)] if since else []

        def has_lapsed(year: int, check: PreparedCheck = check) -> bool:
            state = simulation.repaired_state(check, actions, year)
            return not simulation.keeps_enough_steel(state, year)

        # Steel is only ever lost, until the girder is replaced.
        renewals = [a for a in works if a.kind == "replace" and since and a.year > min(since)]
        ends = [a.year for a in on_girder(renewals, check.span, check.check.girder)]
        years = [year for year in years if all(year < end for end in ends)]
        if years and has_lapsed(years[-1]):
            lapses.append((years[bisect_left(years, True, key=has_lapsed)], check.place))
    if lapses:
        year, place = min(lapses, key=lambda lapse: lapse[0])
        share = prepared.parameters.number("repair.least_steel_share")
        yield message("strengthening-lapses", at, year=year, place=place, share=share)


def action_warnings(
    prepared: PreparedBridge, actions: Sequence[Action], at: str | None
) -> Iterator[Message]:
    """The warnings that each of these repairs carries on the spans that it covers."""
    spans = prepared.bridge.spans
    for action in actions:
        covered = [spans[n - 1] for n in action.spans] or spans
        yield from REPAIR_METHODS[action.kind].warnings(covered, prepared.parameters, at)


def warnings(
    prepared: PreparedBridge, results: Sequence[ScenarioResult], found: SafetyResult | None
) -> Iterator[Message]:
    """Warnings about past repairs that are not counted, and about each scenario's result."""
    for n, repair in enumerate(prepared.bridge.repairs, 1):
        if not repair.is_counted:
            code = "repair-without-amount" if repair.has_model else "repair-not-counted"
            code = "local-patch" if repair.is_local_patch else code
            yield message(
                code, f"repairs.{n}", kind=message(f"kind-{repair.kind}"), year=repair.year
            )
    if found:
        done = [repair for repair in prepared.bridge.repairs if repair.is_counted]
        yield from strengthening_lapses(prepared, found.forecast, (), "repairs", done)
    for n, result in enumerate(results, 1):
        at, actions = f"scenarios.{n}", result.actions
        if result.what_if:
            yield message("what-if", at, name=result.name, year=min(a.year for a in actions))
        reasons = {a.kind: why for a in actions if (why := why_useless(prepared, a))}
        for kind, reason in reasons.items():
            yield message(
                "cannot-help", at, name=result.name, kind=message(f"kind-{kind}"), reason=reason
            )
        if found and not reasons and any(action.year <= prepared.years[-1] for action in actions):
            unrepaired = (found.forecast.index((), year).beta for year in prepared.years)
            gains = (beta or 0.0 for beta in result.beta)
            if all(a - b <= SAME_BETA for a, b in zip(gains, unrepaired, strict=True)):
                yield message("no-gain", at, name=result.name)
        for lapse in strengthening_lapses(prepared, found.forecast, actions, at) if found else ():
            yield message("of-option", at, name=result.name, said=lapse)
        if result.cost is None:
            yield message("no-quantity", at, name=result.name)
        yield from action_warnings(prepared, actions, "scenarios")
    if any(any(result.beta_is_bound) for result in results):
        yield message("bound", "samples")


def assumed_of(works: Sequence[Action]) -> list[Message]:
    """The assumptions behind the models of these repairs."""
    return [message(code) for work in works for code in REPAIR_METHODS[work.kind].assumptions]


def assumptions(prepared: PreparedBridge) -> list[Message]:
    """The assumptions behind every repair that is counted as done or is planned in a scenario."""
    done = [repair for repair in prepared.bridge.repairs if repair.is_counted]
    return assumed_of([*done, *(action for s in prepared.scenarios for action in s.actions)])
