"""What the measurements changed, and whether they contradict the model."""

import math
from collections.abc import Iterator

import numpy as np

from bridgeapp.analysis.checks import AssessedChecks
from bridgeapp.analysis.deterioration.curves import SAMPLES, posterior_samples
from bridgeapp.analysis.deterioration.exposure import SpanExposure
from bridgeapp.analysis.evidence.chloride_profiles import points_of
from bridgeapp.analysis.evidence.damage import shows_damage
from bridgeapp.analysis.evidence.measurements import measurements_of, profiles_of
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.results import (
    SURPRISING,
    UNEXPLAINED,
    MeasurementComparison,
    PriorPosterior,
    Range,
)
from bridgeapp.messages import Message, message
from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.posterior import Observation, Posterior
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.measurement import Measurement
from bridgeapp.records.parameters import Parameters

_LEAST_EFFECTIVE = 200
_MISS = 2.0
"""In errors of measurement: by how much the forecast at the steel may lie under a core."""


def without_measurements(bridge: Bridge) -> Bridge:
    """A copy of the bridge without its measurements and chloride profiles, for the prior."""
    blank = {"measurements": (), "profiles": ()}
    inspections = tuple(inspection.model_copy(update=blank) for inspection in bridge.inspections)
    return bridge.model_copy(update={"inspections": inspections})


def _nears_steel(bridge: Bridge, found: Measurement, parameters: Parameters) -> bool:
    """Whether a carbonation depth may have started corrosion, as any may in an unknown cover."""
    if found.kind != "carbonation" or not found.value:
        return False
    spans = (span for n, span in enumerate(bridge.spans, 1) if found.span in (None, n))
    cover = min((span.concrete.cover_mm or 0 for span in spans), default=0)
    return found.value >= cover - parameters.number("carbonation.cover_left_in_chloride_mm")


def unused(bridge: Bridge, assessed: AssessedChecks) -> tuple[int, bool]:
    """The number of measurements and profiles that enter no model, and whether any is adverse.

    An adverse one shows damage, or enough chloride or carbonation to start corrosion.
    """
    used = {field for exposure in assessed.exposures.values() for field in exposure.evidence.used}
    used |= {
        m.field for n in assessed.strengths for m in measurements_of(bridge, n, "core-strength")
    }
    used |= {m.field for m in measurements_of(bridge, None, "prestress")}
    left = [m.record for m in measurements_of(bridge, None) if m.field not in used]
    profiles = [p.record for p in profiles_of(bridge, None) if p.field not in used]
    parameters = Parameters(bridge.parameters)
    limit = parameters.number("pc_chloride.limit_kg_m3")
    points = (point for profile in profiles for point in points_of(profile, parameters)[1])
    has_chloride = any(point.kg_m3 >= limit and not point.is_limit for point in points)
    is_adverse = any(
        shows_damage(found, parameters) or _nears_steel(bridge, found, parameters) for found in left
    )
    return len(left) + len(profiles), has_chloride or is_adverse


def _predicted(
    seen: list[Observation], under: Posterior, exposure: SpanExposure, seed: int
) -> list[Array]:
    asked = Posterior(under.corrosion, tuple(seen), exposure.done)
    return asked.predictions(posterior_samples(under, seed, SAMPLES).history) if seen else []


def _explains(seen: Observation, predicted: Array) -> bool:
    """Whether the posterior accounts for a finding. One better than forecast needs no account."""
    if seen.quantity == "chloride":
        error = math.hypot(seen.sd, seen.cov * seen.value)
        return bool(np.median(predicted) >= seen.value - _MISS * error)
    if seen.quantity == "cracking":
        return seen.relation == "<" or seen.probability(predicted) >= seen.right - 0.5
    return seen.quantity == "steel-loss" or seen.probability(predicted) >= UNEXPLAINED


def _is_explained(exposure: SpanExposure, seed: int) -> bool:
    evidence, posterior = exposure.evidence, exposure.posterior
    seen = evidence.weighted + evidence.imposed + evidence.at_steel
    if not (seen and posterior):
        return True
    if posterior_samples(posterior, seed, SAMPLES).effective_size < _LEAST_EFFECTIVE:
        return False
    return all(map(_explains, seen, _predicted(seen, posterior, exposure, seed)))


def unexplained_spans(assessed: AssessedChecks, seed: int) -> Iterator[int]:
    """The numbers of the spans whose measurements even the posterior cannot explain.

    Among them is any span whose forecast at the steel lies two errors under one of its cores.
    """
    for number, exposure in assessed.exposures.items():
        is_explained = number not in assessed.strengths or assessed.strengths[number].is_explained
        yield from [number] * (not (is_explained and _is_explained(exposure, seed)))


def _range(values: Array, is_cracking: bool = False) -> Range:
    found = [np.mean(values > 0)] * 3 if is_cracking else np.quantile(values, [0.05, 0.5, 0.95])
    low, middle, high = map(float, found)
    return Range(low=low, middle=middle, high=high)


def _compared(
    seen: list[Observation], before: Posterior | None, exposure: SpanExposure, built: int, seed: int
) -> Iterator[MeasurementComparison]:
    assert exposure.posterior is not None
    earlier = _predicted(seen, before, exposure, seed) if before else [None] * len(seen)
    later = _predicted(seen, exposure.posterior, exposure, seed)
    for one, then, now in zip(seen, earlier, later, strict=True):
        is_cracking = one.quantity == "cracking"
        probability = None if then is None else one.probability(then)
        yield MeasurementComparison(
            kind=one.quantity,
            year=None if one.quantity == "cover" else built + one.age,
            depth_mm=one.depth_mm,
            measured=float(one.relation == ">") if is_cracking else one.value,
            is_limit=one.relation == "<" and not is_cracking,
            before=None if then is None else _range(then, is_cracking),
            after=_range(now, is_cracking),
            chance=probability,
            contradicts=probability is not None and probability < SURPRISING,
        )


def _of_corrosion(
    exposure: SpanExposure, default: Posterior | None, built: int, seed: int
) -> list[MeasurementComparison]:
    posterior, evidence = exposure.posterior, exposure.evidence
    if posterior is None:
        return []
    fitted = _compared(evidence.fitted, default, exposure, built, seed)
    readings = [reading.model_copy(update={"kind": "profile"}) for reading in fitted]
    readings += _compared(
        evidence.imposed + evidence.weighted,
        exposure.renewed if exposure.has_cause else None,
        exposure,
        built,
        seed,
    )
    equal_samples = posterior_samples(posterior, seed, SAMPLES)
    for age, depth in sorted(evidence.carbonated_mm.items()):
        depths = equal_samples.history.treated(exposure.done.before(age), 0.0, age).carbonated_mm(
            age
        )
        readings.append(
            MeasurementComparison(
                kind="carbonation",
                year=built + age,
                measured=depth,
                before=None,
                after=_range(depths),
                chance=None,
            )
        )
    return readings


def compare_prior_and_posterior(
    prepared: PreparedBridge, unmeasured: PreparedBridge, with_curves: bool
) -> tuple[list[PriorPosterior], list[Message]]:
    """Each span's prior and posterior beside its measurements, and sentences for the verdict.

    The sentences name the spans whose measurements contradict the prior or remain unexplained.
    """
    assessed, built, seed = prepared.assessed, prepared.built, prepared.options.seed
    years = list(
        range(built, max(prepared.years[-1], prepared.bridge.last_inspected or 0) + 1)
        if built and with_curves
        else []
    )
    before, after = (
        {c.span: c for c in one.deterioration(years=years) if years}
        for one in (unmeasured, prepared)
    )
    found, sentences, unexplained = [], [], set(unexplained_spans(assessed, seed))
    for number, exposure in assessed.exposures.items():
        readings = _of_corrosion(
            exposure, unmeasured.assessed.exposures[number].posterior, built, seed
        )
        readings += [assessed.strengths[number].reading] if number in assessed.strengths else []
        if exposure.evidence.losses_without_rate:
            at = exposure.evidence.losses_without_rate[0]
            sentences.append(message("loss-without-rate", at, span=number))
        elif exposure.posterior and not exposure.has_cause:
            sentences.append(message("loss-without-cause", span=number))
        if not readings:
            continue
        weighted = (
            exposure.posterior if exposure.posterior and exposure.posterior.observations else None
        )
        found.append(
            PriorPosterior(
                span=number,
                readings=readings,
                effective_samples=round(posterior_samples(weighted, seed, SAMPLES).effective_size)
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
