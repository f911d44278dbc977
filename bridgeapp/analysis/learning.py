"""What the measurements changed, and whether they contradict the model."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from bridgeapp.analysis.checks import Scope
from bridgeapp.analysis.deterioration import SAMPLES, bulk_of
from bridgeapp.analysis.inputs import Inputs
from bridgeapp.analysis.measurements import measurements_of, profiles_of, shows_damage
from bridgeapp.analysis.results import SURPRISING, Learning, Range, Reading
from bridgeapp.analysis.salt import Salt
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.deterioration.belief import Belief, Observation
from bridgeapp.records.bridge import Bridge

_LEAST_EFFECTIVE = 200


def without_measurements(bridge: Bridge) -> Bridge:
    blank = {"measurements": (), "profiles": ()}
    inspections = tuple(inspection.model_copy(update=blank) for inspection in bridge.inspections)
    return bridge.model_copy(update={"inspections": inspections})


def unused(bridge: Bridge, scope: Scope) -> tuple[int, bool]:
    """How many records enter no model, and whether any of them shows damage."""
    used = {field for salt in scope.salts.values() for field in salt.evidence.used}
    used |= {m.field for n in scope.strengths for m in measurements_of(bridge, n, "core-strength")}
    left = [m.record for m in measurements_of(bridge, None) if m.field not in used]
    count = len(left) + sum(profile.field not in used for profile in profiles_of(bridge, None))
    return count, any(map(shows_damage, left))


def _range(values: Array, is_cracking: bool = False) -> Range:
    found = [np.mean(values > 0)] * 3 if is_cracking else np.quantile(values, [0.05, 0.5, 0.95])
    low, middle, high = map(float, found)
    return Range(low=low, middle=middle, high=high)


def _compared(
    seen: list[Observation], before: Belief | None, after: Belief, built: int, seed: int
) -> Iterator[tuple[Reading, float]]:
    """Each with its chance afterwards."""

    def predicted(belief: Belief) -> list[Array]:
        asked = replace(after, observations=tuple(seen))
        return asked.predictions(bulk_of(belief, seed, SAMPLES).course) if seen else []

    earlier = predicted(before) if before else [None] * len(seen)
    for one, then, now in zip(seen, earlier, predicted(after), strict=True):
        is_cracking, chance = one.quantity == "cracking", None if then is None else one.chance(then)
        reading = Reading(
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
        yield reading, one.chance(now)


def _of_corrosion(
    salt: Salt, default: Belief | None, built: int, seed: int
) -> tuple[list[Reading], bool]:
    """With whether the updated model explains them."""
    belief, evidence = salt.belief, salt.evidence
    if belief is None:
        return [], True
    fitted = [r for r, _ in _compared(evidence.fitted, default, belief, built, seed)]
    weighted = list(_compared(evidence.weighted, salt.renewed, belief, built, seed))
    readings = [r.model_copy(update={"kind": "profile"}) for r in fitted] + [r for r, _ in weighted]
    bulk = bulk_of(belief, seed, SAMPLES)
    for age, depth in sorted(evidence.carbonated_mm.items()):
        depths = bulk.course.treated(salt.done.before(age), 0.0, age).carbonated_mm(age)
        found = {"year": built + age, "measured": depth, "after": _range(depths)}
        readings.append(Reading(kind="carbonation", before=None, chance=None, **found))  # type: ignore[arg-type]
    explained = all(chance >= SURPRISING / 10 for _, chance in weighted)
    return readings, explained and bulk.effective_size >= _LEAST_EFFECTIVE


def learn(given: Inputs, unmeasured: Inputs) -> tuple[list[Learning], list[Message]]:
    """With what the verdict must say of it."""
    scope, built, seed = given.scope, given.built, given.options.seed
    years = list(
        range(built, max(given.years[-1], given.bridge.last_inspected or 0) + 1) if built else []
    )
    before, after = (
        {c.span: c for c in one.deterioration(years=years)} for one in (unmeasured, given)
    )
    found, sentences = [], []
    for number, salt in scope.salts.items():
        readings, is_explained = _of_corrosion(
            salt, unmeasured.scope.salts[number].belief, built, seed
        )
        readings += [scope.strengths[number]] if number in scope.strengths else []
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
        if not is_explained:
            sentences.append(message("findings-unexplained", span=number))
        elif kinds:
            sentences.append(message("findings-contradict", span=number, kinds=kinds))
    return found, sentences
