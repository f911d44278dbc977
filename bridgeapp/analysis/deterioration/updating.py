"""Bayesian updating of a span's chloride ingress with its cores."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.deterioration.chloride import initial_kg_m3
from bridgeapp.analysis.evidence.chloride_profiles import Point, fit_points, points_of
from bridgeapp.analysis.evidence.measurements import Evidence, profiles_of
from bridgeapp.model.corrosion.fick import ingress_kg_m3
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.posterior import Observation
from bridgeapp.model.corrosion.profile_fit import ProfileFit
from bridgeapp.model.corrosion.treatments import Treatments
from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters

_ENOUGH_CORES = 3
_MISS = 2.0
"""In errors of measurement: by how much a fit may miss the point nearest the steel."""


class Core(NamedTuple):
    age: int
    fit: ProfileFit | None
    points: list[Point]
    """Those that the fit has not used."""
    field: str


def _observed(age: int, point: Point, parameters: Parameters) -> Observation:
    sd, cov = (parameters.number(f"measurement.chloride_{n}") for n in ("sd_kg_m3", "cov"))
    relation = "<" if point.is_limit else "="
    return Observation("chloride", age, point.kg_m3, sd, cov, relation, point.depth_mm)  # type: ignore[arg-type]


def cores_of(bridge: Bridge, number: int, done: Treatments, parameters: Parameters) -> list[Core]:
    """Fick's law does not hold after a repair of the surface, so later cores are not fitted.

    Where a fit misses the point nearest the steel, that point is taken out of it and weights
    the samples instead, so that the forecast agrees with it.
    """
    span, cores = bridge.spans[number - 1], []
    for profile, year, field in profiles_of(bridge, number):
        if not (year and bridge.year_built and (age := year - bridge.year_built) > 0):
            continue
        points, initial = points_of(profile, parameters)[1], initial_kg_m3(span, parameters)
        is_plain = not replace(done, protections=()).before(age).ages
        fit, left = fit_points(points, age, initial) if is_plain else None, []
        if fit:
            nearest = min(points, key=lambda p: abs(p.depth_mm - (span.concrete.cover_mm or 0)))
            curve = initial + ingress_kg_m3(fit.surface, fit.diffusion_cm2_y, nearest.depth_mm, age)
            seen = _observed(age, nearest, parameters)
            if not nearest.is_limit and abs(seen.score(curve)) > _MISS:
                fit, left = (
                    fit_points([p for p in points if p is not nearest], age, initial),
                    [nearest],
                )
        cores.append(Core(age, fit, left if fit else points, field))
    return cores


def _lognormal(log_variance: float) -> Distribution:
    """With a median of 1."""
    mean = math.exp(log_variance / 2)
    return distribution("lognormal", mean, mean * math.sqrt(math.expm1(log_variance)))


def with_fits(
    corrosion: Corrosion, fits: Sequence[ProfileFit], parameters: Parameters
) -> Corrosion:
    """Their geometric means, with the fits' covariance plus the scatter between cores."""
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
    for age, fit, points, field in cores:
        evidence.weighted += [_observed(age, point, parameters) for point in points]
        evidence.used.add(field)
        if fit:
            at_steel = ingress_kg_m3(fit.surface, fit.diffusion_cm2_y, corrosion.cover_mm, age)
            point = Point(corrosion.cover_mm, initial + float(at_steel), False)
            evidence.fitted.append(_observed(age, point, parameters))
