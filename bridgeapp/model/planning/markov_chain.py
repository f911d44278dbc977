"""Condition grades as a continuous-time Markov chain that only worsens, one grade at a time."""

import numpy as np
from numpy.typing import ArrayLike

from bridgeapp.model.arrays import Array


def transitions(rates: Array, months: ArrayLike) -> Array:
    """The transition probabilities [n, from, to] after each whole number of months.

    `rates` are yearly, and the last grade is never left.
    """
    from scipy.linalg import expm

    left = np.array(months, dtype=int)
    step = expm((np.diag(rates, 1) - np.diag([*rates, 0])) / 12)
    found = np.tile(np.eye(len(step)), (len(left), 1, 1))
    while left.any():
        odd = left % 2 == 1
        found[odd] = found[odd] @ step
        step, left = step @ step, left // 2
    return np.clip(found, 0, 1)


def fit_rates(pairs: ArrayLike, prior: Array, weight: float) -> Array:
    """Yearly rates from rows of (grade before, grade after, months), with 0 the best grade.

    Maximum likelihood, drawn toward `prior` as if `weight` steps out of each grade had shown it.
    Pairs that improve are repairs, and are left out.
    """
    from scipy.optimize import minimize

    rows = np.array(pairs, dtype=int).reshape(-1, 3)
    rows = rows[(rows[:, 1] >= rows[:, 0]) & (rows[:, 2] > 0)]
    if not len(rows):
        return prior
    rows, counts = np.unique(rows, axis=0, return_counts=True)
    months, which = np.unique(rows[:, 2], return_inverse=True)

    def misfit(logs: Array) -> float:
        probabilities = transitions(np.exp(logs), months)[which, rows[:, 0], rows[:, 1]]
        penalty = weight * np.sum(np.exp(logs) / prior - logs)
        return float(penalty - counts @ np.log(probabilities + 1e-300))

    bounds = [(np.log(1e-5), np.log(10))] * len(prior)
    return np.exp(minimize(misfit, np.log(prior), bounds=bounds, options={"ftol": 1e-13}).x)
