"""A span's chloride ingress, updated by its cores. Each has its own C0 and D."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.deterioration.chloride import (
    between_cores,
    diffusion_cm2_y,
    initial_kg_m3,
    surface_kg_m3,
)
from bridgeapp.analysis.evidence.chloride_profiles import (
    Point,
    fit_points,
    points_of,
    profile_result,
)
from bridgeapp.analysis.evidence.measurements import Dated, Evidence, profiles_of
from bridgeapp.analysis.repairs.history import combined_effects, done_on_span
from bridgeapp.analysis.results import CoreResult, ProfileResult
from bridgeapp.messages import message
from bridgeapp.model.corrosion.chloride import content_kg_m3
from bridgeapp.model.corrosion.core_ingress import CorePoints, Curve
from bridgeapp.model.corrosion.initiation import Ingress, RepairedCover
from bridgeapp.model.corrosion.models import CORE_FACTORS, Corrosion
from bridgeapp.model.corrosion.posterior import Observation
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.measurement import Profile
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Concrete

_ENOUGH_POINTS = 3
_MOST_RAISED = 10.0
"""The largest factor on C0 that makes up for a coating or a desalination before the core."""


class Core(NamedTuple):
    """One chloride profile, as evidence for the forecast."""

    age: int
    curve: Curve
    """As the forecast takes it, which applies the work done to it."""
    fitted: Observation
    """The fit's chloride at the steel."""
    measured: Observation | None
    """The chloride measured at the steel; None if the core has only limits."""
    is_plain: bool
    """No repair of the surface came before it."""
    shows_surface: bool
    """It is plain, and has points enough to stand in for a surface chloride that is unknown."""
    field: str
    result: CoreResult


def _errors(parameters: Parameters) -> tuple[float, float]:
    sd, cov = (parameters.number(f"measurement.chloride_{n}") for n in ("sd_kg_m3", "cov"))
    return sd, cov


def _prior(bridge: Bridge, concrete: Concrete, parameters: Parameters) -> Curve:
    surface = surface_kg_m3(bridge.site, parameters, [])
    if surface is None or (bridge.site.deicing_salt and not bridge.site.surface_chloride_kg_m3):
        surface = max(surface or 0, parameters.number("measurement.unknown_surface_kg_m3"))
    return Curve(surface, diffusion_cm2_y(concrete))


def _before_repairs(curve: Curve, found: CorePoints, done: Treatments, age: int) -> Curve:
    """The curve with C0 raised, so that it gives no less than the core after these repairs."""
    ingress = Ingress(np.array([curve.surface]), np.array([curve.diffusion]), 0.0, np.zeros(1))
    repaired = content_kg_m3(ingress, RepairedCover(done, 0.0, age), age, found.depth_mm)
    fitted = found.expected(curve, found.depth_mm) - found.initial
    factor = float(np.clip(fitted.sum() / max(repaired.sum(), 1e-12), 1, _MOST_RAISED))
    return Curve(factor * curve.surface, curve.diffusion)


def _told(
    profile: Profile, found: CorePoints, curve: Curve, parameters: Parameters
) -> ProfileResult:
    """The curve as it is reported, with a note wherever it is not the plain least-squares fit."""
    plain = fit_points(points_of(profile, parameters)[1], found.age, found.initial)
    told = profile_result(profile, plain, parameters)
    if plain and np.allclose(curve, (plain.surface, plain.diffusion_cm2_y), rtol=0.005):
        return told
    if plain:
        note = message("profile-raised")
    elif (~found.is_limit).sum() >= _ENOUGH_POINTS:
        note = message("profile-bounded")
    else:
        note = message("profile-with-prior")
    return ProfileResult(
        surface_kg_m3=curve.surface, diffusion_cm2_y=curve.diffusion, notes=[*told.notes, note]
    )


def _to_fit(skin: list[Point], points: list[Point]) -> list[Point]:
    """The points from the peak on. If those are too few, the ones before count as at the peak."""
    if sum(not point.is_limit for point in points) >= _ENOUGH_POINTS:
        return points
    return [Point(point.depth_mm, points[0].kg_m3, False) for point in skin] + points


def fit_core(
    bridge: Bridge, number: int, dated: Dated[Profile], parameters: Parameters
) -> Core | None:
    """One core as the forecast of one span takes it.

    None if it holds no value, or if the bridge's age then is unknown.
    """
    (profile, year, field), built = dated, bridge.year_built
    skin, points = points_of(profile, parameters)
    if not (points and year and built and (age := year - built) > 0):
        return None
    initial, concrete, done = 0.0, Concrete(), UNTREATED
    if number <= len(bridge.spans):
        span = bridge.spans[number - 1]
        initial, concrete = initial_kg_m3(span, parameters), span.concrete
        done = combined_effects(done_on_span(bridge, number), built, parameters).treatments
    done, errors = replace(done, protections=()).before(age), _errors(parameters)
    cover_mm, years = concrete.cover_mm or 0, age - max(done.patches, default=0)
    depth_mm, content, is_limit = np.array(_to_fit(skin, points)).T
    found = CorePoints(depth_mm, content, is_limit > 0, years, initial)
    count = int((~found.is_limit).sum())
    if count >= _ENOUGH_POINTS:
        curve = found.bounded_fit()
    else:
        log_sd = parameters.number("measurement.prior_log_sd")
        curve = found.censored_fit(_prior(bridge, concrete, parameters), log_sd, *errors)
    curve = found.reaching_steel(curve, cover_mm, *errors)
    told = _told(profile, found, curve, parameters)
    if done.ages:
        told = told.model_copy(update={"notes": [*told.notes, message("profile-after-repair")]})
    drawn = [point[:2] for point in points if not point.is_limit]
    result = CoreResult(
        name=profile.name,
        year=year,
        span=number if len(bridge.spans) > 1 else None,
        fit=told,
        curve=found.expected(curve, np.arange(math.ceil(depth_mm[-1]) + 1.0)).tolist(),
        fitted_points=drawn,
        other_points=[point[:2] for point in (*skin, *points) if point[:2] not in drawn],
    )

    def observed(depth: float, kg_m3: float) -> Observation:
        return Observation("chloride", age, kg_m3, *errors, depth_mm=depth)

    at_steel = found.at_steel(cover_mm)
    return Core(
        age=age,
        curve=_before_repairs(curve, found, done, age) if done.ages else curve,
        fitted=observed(cover_mm, float(found.expected(curve, cover_mm))),
        measured=observed(*at_steel) if at_steel else None,
        is_plain=not done.ages,
        shows_surface=not done.ages and (count > 1 or len(points) >= _ENOUGH_POINTS),
        field=field,
        result=result,
    )


def cores_of(bridge: Bridge, number: int, parameters: Parameters) -> list[Core]:
    """The cores that hold for one span, each fitted."""
    cores = (fit_core(bridge, number, dated, parameters) for dated in profiles_of(bridge, number))
    return [core for core in cores if core]


def _share_of_site(corrosion: Corrosion, cores: Sequence[Core]) -> float:
    """The share of the site's surface chloride that stays in the forecast beside these cores.

    A core no milder at the steel than the site's forecast leaves all of it, or its narrower scatter
    would raise β. Milder cores fade it out, and it is gone once they show half.
    """
    median = corrosion.history(np.zeros((1, len(corrosion.random))))
    initial = float(np.mean(median.samples.ingresses[0].initial))
    ratios = [
        (core.fitted.value - initial + core.fitted.sd)
        / (median.chloride(core.age, corrosion.cover_mm).item() - initial + core.fitted.sd)
        for core in cores
        if core.is_plain
    ]
    return float(np.interp(max(ratios, default=1), (0.5, 1), (0, 1)))


def with_cores(
    evidence: Evidence, corrosion: Corrosion, cores: Sequence[Core], parameters: Parameters
) -> Corrosion:
    """The model with these cores, of which the worst governs. They are noted in `evidence`."""
    evidence.used |= {core.field for core in cores}
    evidence.fitted += [core.fitted for core in cores]
    evidence.at_steel += [core.measured for core in cores if core.measured]
    factors = {of_core: between_cores(name, parameters) for name, of_core in CORE_FACTORS.items()}
    return replace(
        corrosion.with_variables(factors),
        surface_kg_m3=corrosion.surface_kg_m3 * _share_of_site(corrosion, cores),
        cores=tuple(core.curve for core in cores),
    )
