"""The Weibull threshold that best explains tests in which each wire broke or held."""

from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array, Mask


@dataclass(frozen=True)
class WeibullFit:
    """The fitted scale and shape of a Weibull threshold, with their standard errors."""

    scale: float
    shape: float
    scale_se: float
    shape_se: float


def fit_threshold(stress: Array, broke: Mask) -> WeibullFit | None:
    """Maximum likelihood for P(broke) = 1 − exp(−(stress/scale)^shape), by Fisher scoring.

    None unless the stresses that broke and held overlap, and higher ones break more often.
    """
    if broke.all() or not broke.any():
        return None
    if stress[broke].min() >= stress[~broke].max() or stress[~broke].min() >= stress[broke].max():
        return None
    centre = np.log(stress).mean()
    design = np.c_[np.ones(len(stress)), np.log(stress) - centre]

    def hazard(line: Array) -> Array:
        return np.exp(np.clip(design @ line, -200, 6))

    def likelihood(line: Array) -> float:
        return float(np.where(broke, np.log(-np.expm1(-hazard(line))), -hazard(line)).sum())

    line = np.zeros(2)
    for _ in range(200):
        rate = hazard(line)
        odds = rate / np.expm1(rate)
        covariance = np.linalg.inv(design.T * (rate * odds) @ design)
        step = covariance @ design.T @ np.where(broke, odds, -rate)
        if np.all(np.abs(step) < 1e-6 * np.sqrt(np.diag(covariance))):
            break
        line = max((line + step / 2**n for n in range(12)), key=likelihood)
    else:
        return None
    offset, shape = line
    if shape <= 0 or abs(offset / shape) > 50:
        return None
    scale = np.exp(centre - offset / shape)
    slope = scale * np.array([-1 / shape, offset / shape**2])
    errors = np.sqrt([slope @ covariance @ slope, covariance[1, 1]])
    return WeibullFit(float(scale), float(shape), *map(float, errors))
