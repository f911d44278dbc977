"""What must be said of the repairs done and studied."""

from collections.abc import Iterator, Sequence

from bridgeapp.analysis.conclusions.safety import SafetyResult
from bridgeapp.analysis.conclusions.scenarios import SAME_BETA
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import ScenarioResult
from bridgeapp.messages import Message, message
from bridgeapp.records.scenario import GROUTINGS, TREATMENTS, Action

_ASSUMED = {
    "coating": "assumed-treatments",
    "patch": "assumed-treatments",
    "desalination": "assumed-treatments",
    "cathodic-protection": "assumed-treatments",
    "external-tendons": "assumed-external-tendons",
    "load-limit": "assumed-load-limit",
    "replace": "assumed-replacement",
}


def why_useless(prepared: PreparedBridge, action: Action) -> Message | None:
    """Judged from what it acts on, before any sample is drawn."""
    checks = [c for c in prepared.assessed.checks if action.covers(c.span, c.check.girder)]
    if action.kind in TREATMENTS:
        exposures = [
            s
            for n, s in prepared.assessed.exposures.items()
            if not action.spans or n in action.spans
        ]
        if any(
            s.has_chloride or (s.posterior and action.kind != "desalination") for s in exposures
        ):
            return None
        is_free = exposures and all(exposure.is_exposed is False for exposure in exposures)
        return message("useless-no-salt" if is_free else "useless-not-modelled")
    if not checks:
        return None if action.kind == "replace" else message("useless-no-section")
    if action.kind in GROUTINGS:
        ducts = [duct for check in checks for duct in check.corroded.ducts]
        if not any(d.void is not False or (d.level and action.kind != "regrout") for d in ducts):
            return message("useless-no-void")
    return None


def action_warnings(
    prepared: PreparedBridge, actions: Sequence[Action], at: str | None
) -> Iterator[Message]:
    spans = prepared.bridge.spans
    for action in actions:
        covered = (spans[n - 1] for n in action.spans) if action.spans else spans
        is_electric = action.kind in ("desalination", "cathodic-protection")
        if is_electric and any(span.is_prestressed for span in covered):
            yield message("hydrogen", at)
        if action.kind == "regrout-inhibitor":
            yield message("inhibitor-caveat", at)
        if (
            action.kind == "load-limit"
            and not prepared.parameters.in_force["cost.load_limit_yearly_yen"].mean
        ):
            yield message("free-load-limit", "parameters.cost")


def warnings(
    prepared: PreparedBridge, results: Sequence[ScenarioResult], found: SafetyResult | None
) -> Iterator[Message]:
    for n, repair in enumerate(prepared.bridge.repairs, 1):
        if not repair.is_counted:
            code = "repair-not-counted" if repair.kind == "other" else "repair-without-amount"
            yield message(
                code, f"repairs.{n}", kind=message(f"kind-{repair.kind}"), year=repair.year
            )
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
        if result.cost is None:
            yield message("no-quantity", at, name=result.name)
        yield from action_warnings(prepared, actions, "scenarios")
    if any(any(result.beta_is_bound) for result in results):
        yield message("bound", "samples")


def assumed_of(works: Sequence[Action]) -> list[Message]:
    return [message(_ASSUMED[work.kind]) for work in works if work.kind in _ASSUMED]


def assumptions(prepared: PreparedBridge) -> list[Message]:
    done = [repair for repair in prepared.bridge.repairs if repair.is_counted]
    return assumed_of([*done, *(action for s in prepared.scenarios for action in s.actions)])
