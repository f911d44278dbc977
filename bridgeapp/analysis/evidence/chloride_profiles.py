"""The surface chloride and diffusion coefficient that a measured profile shows."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, NamedTuple

import numpy as np

from bridgeapp.analysis.results import ProfileResult
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion.profile_fit import ProfileFit, fit_profile
from bridgeapp.records.fields import Record, number
from bridgeapp.records.measurement import NOT_DETECTED, Profile
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.parsing import parse

_MASSES = {"%concrete": "measurement.concrete_kg_m3", "%binder": "measurement.binder_kg_m3"}


class _Given(Record):
    age: Annotated[float, number(0.01, 700)]
    initial: Annotated[float, number(0, 50)]


class Point(NamedTuple):
    """The chloride content at one depth of a core."""

    depth_mm: float
    """The middle of a slice."""
    kg_m3: float
    is_limit: bool


def points_of(profile: Profile, parameters: Parameters) -> tuple[list[Point], list[Point]]:
    """A profile's points by depth: those before the peak, which are washed out, and the rest.

    N.D. is taken as below the least content that was measured from the peak on.
    """
    scale = parameters.number(_MASSES[profile.unit]) / 100 if profile.unit in _MASSES else 1.0
    given = [(p, (p.depth_mm + (p.depth_to_mm or p.depth_mm)) / 2) for p in profile.points]
    values = [
        (d, p.chloride) for p, d in sorted(given, key=lambda g: g[1]) if p.chloride is not None
    ]
    measured = [(value, -n) for n, (_, value) in enumerate(values) if isinstance(value, float)]
    peak = -max(measured, default=(0, 0))[1]
    least = min((scale * value for value, n in measured if -n >= peak), default=None)
    if least is None and any(value == NOT_DETECTED for _, value in values):
        least = parameters.number("measurement.detection_kg_m3")
    points = [
        Point(depth, least or 0.0, True)
        if value == NOT_DETECTED
        else Point(depth, scale * float(str(value).lstrip("<")), isinstance(value, str))
        for depth, value in values
    ]
    return points[:peak], points[peak:]


def fit_points(points: Sequence[Point], age: float, initial: float) -> ProfileFit | None:
    """Fick's law fitted to these points. None if they are too few, or too flat."""
    if sum(not point.is_limit for point in points) < 3:
        return None
    depth_mm, content, is_limit = np.array(points).T
    return fit_profile(depth_mm + 1e-9, content, is_limit > 0, age, initial)


def profile_result(
    profile: Profile, fit: ProfileFit | None, parameters: Parameters
) -> ProfileResult:
    """A fit as it is reported: its numbers or the reason for none, and what was assumed."""
    skin, points = points_of(profile, parameters)
    notes: list[Message] = [message("skin-left-out", count=len(skin))] * bool(skin)
    if name := _MASSES.get(profile.unit):
        mass = parameters.number(name)
        notes.append(message("profile-converted", f"parameters.{name}", mass=mass))
    if fit is None:
        measured = sum(not point.is_limit for point in (*skin, *points))
        reason = message("flat-profile" if measured >= 3 else "too-few-points")
        return ProfileResult(reason=reason, notes=notes)
    return ProfileResult(
        surface_kg_m3=fit.surface,
        diffusion_cm2_y=fit.diffusion_cm2_y,
        surface_se=math.sqrt(fit.covariance[0, 0]),
        log_diffusion_se=math.sqrt(fit.covariance[1, 1]),
        notes=notes,
    )


def fit_chloride(profile: Profile, age: Any, initial: Any = 0.0) -> ProfileResult:
    """The fit of a profile that belongs to no bridge, at an age and initial content as typed."""
    given, parameters = parse(_Given, {"age": age, "initial": initial}), Parameters({})
    fit = fit_points(points_of(profile, parameters)[1], given.age, given.initial)
    return profile_result(profile, fit, parameters)
