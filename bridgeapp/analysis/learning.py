"""What the measurements changed, and whether they contradict the model."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bridgeapp.analysis.checks import Scope
from bridgeapp.analysis.deterioration import SAMPLES, bulk_of
from bridgeapp.analysis.inputs import Inputs
from bridgeapp.analysis.measurements import measurements_of, profiles_of, shows_damage
from bridgeapp.analysis.profiles import points_of
from bridgeapp.analysis.results import SURPRISING, UNEXPLAINED, Learning, Range, Reading
from bridgeapp.analysis.salt import Salt
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.belief import Belief, Observation
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters

_LEAST_EFFECTIVE = 200


def without_measurements(bridge: Bridge) -> Bridge:
    blank = {"measurements": (), "profiles": ()}
    inspections = tuple(inspection.model_copy(update=blank) for inspection in bridge.inspections)
    return bridge.model_copy(update={"inspections": inspections})


def unused(bridge: Bridge, scope: Scope) -> tuple[int, bool]:
    """How many records enter no model, and whether any shows damage, or chloride to corrode."""
    used = {field for salt in scope.salts.values() for field in salt.evidence.used}
    used |= {m.field for n in scope.strengths for m in measurements_of(bridge, n, "core-strength")}
    left = [m.record for m in measurements_of(bridge, None) if m.field not in used]
    profiles = [p.record for p in profiles_of(bridge, None) if p.field not in used]
    parameters = Parameters(bridge.parameters)
    limit = parameters.number("pc_chloride.limit_kg_m3")
    points = (point for profile in profiles for point in points_of(profile, parameters)[1])
    is_salty = any(point.kg_m3 >= limit and not point.is_limit for point in points)
    return len(left) + len(profiles), is_salty or any(map(shows_damage, left))


def _predicted(seen: list[Observation], under: Belief, after: Belief, seed: int) -> list[Array]:
    asked = replace(after, observations=tuple(seen))
    return asked.predictions(bulk_of(under, seed, SAMPLES).course) if seen else []


def unexplained_spans(scope: Scope, seed: int) -> Iterator[int]:
    """Those whose findings even the updated models cannot explain."""
    for number, salt in scope.salts.items():
        is_explained = number not in scope.strengths or scope.strengths[number].is_explained
        seen = salt.evidence.weighted + salt.evidence.scattered
        if seen and (belief := salt.belief):
            pairs = zip(seen, _predicted(seen, belief, belief, seed), strict=True)
            is_explained &= all(one.chance(now) >= UNEXPLAINED for one, now in pairs)
            is_explained &= bulk_of(belief, seed, SAMPLES).effective_size >= _LEAST_EFFECTIVE
        yield from [number] * (not is_explained)


def _range(values: Array, is_cracking: bool = False) -> Range:
    found = [np.mean(values > 0)] * 3 if is_cracking else np.quantile(values, [0.05, 0.5, 0.95])
    low, middle, high = map(float, found)
    return Range(low=low, middle=middle, high=high)


def _compared(
    seen: list[Observation], before: Belief | None, after: Belief, built: int, seed: int
) -> Iterator[Reading]:
    earlier = _predicted(seen, before, after, seed) if before else [None] * len(seen)
    for one, then, now in zip(seen, earlier, _predicted(seen, after, after, seed), strict=True):
        is_cracking, chance = one.quantity == "cracking", None if then is None else one.chance(then)
        yield Reading(
            kind=one.quantity,
            year=None if one.quantity == "cover" else built + one.age,
            depth_mm=one.depth_mm,
            measured=float(one.relation == ">") if is_cracking else one.value,
            is_limit=one.relation == "<" and not is_cracking,
            before=None if then is None else _range(then, is_cracking),
            after=_range(now, is_cracking),
            chance=chance,
            contradicts=chance is not None and chance < SURPRISING,
        )


def _of_corrosion(salt: Salt, default: Belief | None, built: int, seed: int) -> list[Reading]:
    belief, evidence = salt.belief, salt.evidence
    if belief is None:
        return []
    fitted = _compared(evidence.fitted, default, belief, built, seed)
    readings = [reading.model_copy(update={"kind": "profile"}) for reading in fitted]
    readings += _compared(evidence.scattered + evidence.weighted, salt.renewed, belief, built, seed)
    bulk = bulk_of(belief, seed, SAMPLES)
    for age, depth in sorted(evidence.carbonated_mm.items()):
        depths = bulk.course.treated(salt.done.before(age), 0.0, age).carbonated_mm(age)
        found = {"year": built + age, "measured": depth, "after": _range(depths)}
        readings.append(Reading(kind="carbonation", before=None, chance=None, **found))  # type: ignore[arg-type]
    return readings


def learn(given: Inputs, unmeasured: Inputs) -> tuple[list[Learning], list[Message]]:
    """With what the verdict must say of it."""
    scope, built, seed = given.scope, given.built, given.options.seed
    years = list(
        range(built, max(given.years[-1], given.bridge.last_inspected or 0) + 1) if built else []
    )
    before, after = (
        {c.span: c for c in one.deterioration(years=years)} for one in (unmeasured, given)
    )
    found, sentences, unexplained = [], [], set(unexplained_spans(scope, seed))
    for number, salt in scope.salts.items():
        readings = _of_corrosion(salt, unmeasured.scope.salts[number].belief, built, seed)
        readings += [scope.strengths[number].reading] if number in scope.strengths else []
        if not readings:
            continue
        weighted = salt.belief if salt.belief and salt.belief.observations else None
        found.append(
            Learning(
                span=number,
                readings=readings,
                effective_samples=round(bulk_of(weighted, seed, SAMPLES).effective_size)
                if weighted
                else None,
                samples=SAMPLES,
                years=years,
                before=before.get(number),
                after=after.get(number),
            )
        )
        kinds = [
            message(f"seen-{k}") for k in dict.fromkeys(r.kind for r in readings if r.contradicts)
        ]
        if number in unexplained:
            sentences.append(message("findings-unexplained", span=number))
        elif kinds:
            sentences.append(message("findings-contradict", span=number, kinds=kinds))
    return found, sentences
