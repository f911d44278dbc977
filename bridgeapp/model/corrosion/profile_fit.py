"""Fick's law fitted to a chloride profile."""

from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array, Mask
from bridgeapp.model.corrosion.fick import ingress_kg_m3

_LOOSEST = 1.0
"""A standard error of ln D beyond which the profile does not determine D."""


@dataclass(frozen=True)
class ProfileFit:
    """The surface content and diffusion coefficient that fit a chloride profile best."""

    surface: float
    diffusion_cm2_y: float
    covariance: Array
    """The covariance of the surface content and ln D."""


def fit_profile(
    depth_mm: Array, content: Array, is_limit: Mask, age: float, initial: float
) -> ProfileFit | None:
    """The least-squares fit of Fick's law to a profile; None if the profile is flat.

    A value given as a limit counts only where the curve exceeds it.
    """
    from scipy.optimize import least_squares

    def residuals(x: Array) -> Array:
        excess = initial + ingress_kg_m3(x[0], np.exp(x[1]), depth_mm, age) - content
        return np.where(is_limit, np.maximum(excess, 0), excess)

    top = float(content[~is_limit].max()) - initial
    if top <= 0:
        return None
    typical = np.log((depth_mm.max() / 20) ** 2 / age)
    bounds = ([0, typical - 12], [np.inf, typical + 12])
    found = least_squares(residuals, [1.3 * top, typical], bounds=bounds, x_scale=[top, 1])
    information = found.jac.T @ found.jac
    if found.active_mask.any() or found.x[1] > typical + 6 or np.linalg.cond(information) > 1e12:
        return None
    covariance = np.linalg.inv(information) * 2 * found.cost / max(len(content) - 2, 1)
    if covariance[1, 1] > _LOOSEST**2:
        return None
    return ProfileFit(float(found.x[0]), float(np.exp(found.x[1])), covariance)
