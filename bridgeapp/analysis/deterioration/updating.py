"""Bayesian updating of a span's chloride ingress with its cores."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.deterioration.chloride import initial_kg_m3
from bridgeapp.analysis.evidence.chloride_profiles import (
    Point,
    fit_points,
    points_of,
    profile_result,
)
from bridgeapp.analysis.evidence.measurements import Dated, Evidence, profiles_of
from bridgeapp.analysis.repairs.history import combined_effects, done_on_span
from bridgeapp.analysis.results import CoreResult
from bridgeapp.messages import message
from bridgeapp.model.corrosion.fick import ingress_kg_m3
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.posterior import Observation
from bridgeapp.model.corrosion.profile_fit import ProfileFit
from bridgeapp.model.corrosion.treatments import UNTREATED
from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.inspection import Profile
from bridgeapp.records.parameters import Parameters

_ENOUGH_CORES = 3
_MISS = 2.0
"""In errors of measurement: by how much a fit may miss the point nearest the steel."""


class Core(NamedTuple):
    """One chloride profile, as evidence for the forecast."""

    age: int
    fit: ProfileFit | None
    points: list[Point]
    """Those that the fit has not used."""
    field: str
    result: CoreResult


def _observed(age: int, point: Point, parameters: Parameters) -> Observation:
    sd, cov = (parameters.number(f"measurement.chloride_{n}") for n in ("sd_kg_m3", "cov"))
    relation = "<" if point.is_limit else "="
    return Observation("chloride", age, point.kg_m3, sd, cov, relation, point.depth_mm)  # type: ignore[arg-type]


def fit_core(
    bridge: Bridge, number: int, dated: Dated[Profile], parameters: Parameters
) -> Core | None:
    """One core as the forecast of one span takes it. None unless the bridge's age then is known.

    Fick's law does not hold after a repair of the surface, so later cores are not fitted.
    Where a fit misses the point nearest the steel, that point is taken out of it and weights
    the samples instead, so that the forecast agrees with it.
    """
    (profile, year, field), built = dated, bridge.year_built
    if not (year and built and (age := year - built) > 0):
        return None
    initial, cover_mm, done = 0.0, 0.0, UNTREATED
    if number <= len(bridge.spans):
        span = bridge.spans[number - 1]
        initial, cover_mm = initial_kg_m3(span, parameters), span.concrete.cover_mm or 0
        done = combined_effects(done_on_span(bridge, number), built, parameters).treatments
    skin, points = points_of(profile, parameters)
    is_plain = not replace(done, protections=()).before(age).ages
    fitted = points
    if fit := fit_points(points, age, initial) if is_plain else None:
        nearest = min(points, key=lambda point: abs(point.depth_mm - cover_mm))
        expected = initial + ingress_kg_m3(fit.surface, fit.diffusion_cm2_y, nearest.depth_mm, age)
        miss = abs(_observed(age, nearest, parameters).score(expected))
        if not nearest.is_limit and miss > _MISS:
            fitted = [point for point in points if point is not nearest]
            fit = fit_points(fitted, age, initial)
    fitted, curve = fitted if fit else [], []
    if fit:
        depths = np.arange(math.ceil(points[-1].depth_mm) + 1.0)
        curve = (initial + ingress_kg_m3(fit.surface, fit.diffusion_cm2_y, depths, age)).tolist()
    told = profile_result(profile, fit, parameters)
    if not is_plain:
        told = told.model_copy(update={"reason": message("profile-after-repair")})
    drawn = [point[:2] for point in fitted if not point.is_limit]
    result = CoreResult(
        name=profile.name,
        year=year,
        span=number if len(bridge.spans) > 1 else None,
        fit=told,
        curve=curve,
        fitted_points=drawn,
        other_points=[point[:2] for point in (*skin, *points) if point[:2] not in drawn],
    )
    return Core(age, fit, [point for point in points if point not in fitted], field, result)


def cores_of(bridge: Bridge, number: int, parameters: Parameters) -> list[Core]:
    """The cores that hold for one span, each fitted where it can be."""
    cores = (fit_core(bridge, number, dated, parameters) for dated in profiles_of(bridge, number))
    return [core for core in cores if core]


def _lognormal(log_variance: float) -> Distribution:
    """With a median of 1."""
    mean = math.exp(log_variance / 2)
    return distribution("lognormal", mean, mean * math.sqrt(math.expm1(log_variance)))


def with_fits(
    corrosion: Corrosion, fits: Sequence[ProfileFit], parameters: Parameters
) -> Corrosion:
    """The model with the fits' geometric means, their covariance and that between cores."""
    logs = np.log([(fit.surface, fit.diffusion_cm2_y) for fit in fits])
    own = [f.covariance / np.outer([f.surface, 1], [f.surface, 1]) for f in fits]
    if len(fits) >= _ENOUGH_CORES:
        between = np.cov(logs.T) * (1 + 1 / len(fits))
    else:
        covs = [
            parameters.number(f"measurement.{n}_between_cores") for n in ("surface", "diffusion")
        ]
        between = np.diag(np.maximum(np.log1p(np.square(covs)), 2 * logs.var(axis=0)))
    covariance = np.mean(own, axis=0) + between + 1e-8 * np.eye(2)
    (surface, diffusion), variances = np.exp(logs.mean(axis=0)).tolist(), np.diag(covariance)
    factors = dict(
        zip(("surface_factor", "diffusion_factor"), map(_lognormal, variances), strict=True)
    )
    if "content_factor" in corrosion.NAMES:
        factors["content_factor"] = distribution("normal", 1, 0)
    return replace(
        corrosion.with_variables(factors),
        surface_kg_m3=surface,
        diffusion_cm2_y=diffusion,
        correlation=float(covariance[0, 1] / math.sqrt(variances.prod())),
    )


def add_cores(
    evidence: Evidence,
    cores: Sequence[Core],
    corrosion: Corrosion,
    initial: float,
    parameters: Parameters,
) -> None:
    """Adds the cores to a span's evidence: each fit, and the points that no fit has used."""
    for age, fit, points, field, _ in cores:
        evidence.weighted += [_observed(age, point, parameters) for point in points]
        evidence.used.add(field)
        if fit:
            at_steel = ingress_kg_m3(fit.surface, fit.diffusion_cm2_y, corrosion.cover_mm, age)
            point = Point(corrosion.cover_mm, initial + float(at_steel), False)
            evidence.fitted.append(_observed(age, point, parameters))
