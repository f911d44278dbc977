"""Which checks could govern, as far as a pilot run with a part of the samples can tell."""

import numpy as np
from scipy.special import ndtri

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.estimator import Reliability

_ERRORS, _MARGIN = 3.5, 0.05
"""A pilot's β is taken as too high by so many standard errors, and by this margin."""
_TAIL, _MARGIN_IN_TAIL = 2.0, 0.15
"""The margin grows by this share of what β has beyond 2, where Pf rests on fewer samples."""
_LARGEST_TRUSTED_ERROR = 0.12


def least_beta(found: Reliability, samples: Ints) -> Array:
    """The lowest that each β may really be, when it comes from a pilot of so many samples.

    Where few samples carry the estimate, its error is no guide either. Then no more is trusted than
    the rule of three: what the samples missed has a probability below 3/samples.
    """
    beta = found.beta_estimate
    margin = _MARGIN + _MARGIN_IN_TAIL * np.maximum(np.abs(beta) - _TAIL, 0)
    least = beta - _ERRORS * found.beta_se - margin
    is_rough = found.is_bound | (found.beta_se > _LARGEST_TRUSTED_ERROR)
    least = np.where(is_rough, np.minimum(least, -ndtri(3 / samples)), least)
    return np.minimum(least, found.beta)


def could_govern(found: Reliability, samples: Ints, groups: Ints) -> Mask:
    """For each case and check, whether its β could be the lowest in its group of checks."""
    least, beta = least_beta(found, samples), np.maximum(found.beta, found.beta_estimate)
    lowest = np.empty_like(beta)
    for group in np.unique(groups):
        lowest[:, groups == group] = beta[:, groups == group].min(axis=1, keepdims=True)
    return least <= lowest
