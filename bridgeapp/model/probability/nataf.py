"""Several random variables, joined by a Gaussian copula (the Nataf model)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import Distribution, normal_grid

LimitState = Callable[[Array], Array]
"""From points (count, variables) to their margins. Below 0 is failure."""


class ImpossibleCorrelationError(ValueError):
    """No joint distribution has these marginals and these correlations."""


@dataclass(frozen=True, eq=False)
class Joint:
    """The joint distribution of several variables, from their marginals and correlations."""

    marginals: Sequence[Distribution]
    correlation: Array
    """Pearson's, between the variables themselves."""

    @classmethod
    def independent(cls, marginals: Sequence[Distribution]) -> "Joint":
        """The joint distribution of independent variables."""
        return cls(marginals, np.eye(len(marginals)))

    @cached_property
    def _mixing(self) -> Array:
        normal = np.eye(len(self.marginals))
        for i, j in zip(*np.nonzero(np.triu(self.correlation, 1)), strict=True):
            pair = self.marginals[i], self.marginals[j]
            normal[i, j] = normal[j, i] = _normal_correlation(*pair, self.correlation[i, j])
        try:
            return np.asarray(np.linalg.cholesky(normal).T, float)
        except np.linalg.LinAlgError:
            raise ImpossibleCorrelationError from None

    def from_normal(self, u: Array) -> Array:
        """The variables at independent standard normal points (..., variables)."""
        x = u @ self._mixing
        for n, marginal in enumerate(self.marginals):
            x[..., n] = marginal.from_normal(x[..., n])
        return np.asarray(x)


def _normal_correlation(first: Distribution, second: Distribution, wanted: float) -> float:
    from scipy.optimize import brentq

    if first.sd == 0 or second.sd == 0:
        return 0.0
    nodes, probability = normal_grid(161, 8.0)
    x = probability * (first.from_normal(nodes) - first.mean) / first.sd

    def excess(rho: float) -> float:
        z = rho * nodes[:, None] + np.sqrt(1 - rho**2) * nodes
        return float(x @ ((second.from_normal(z) - second.mean) / second.sd) @ probability - wanted)

    if not excess(-1) < 0 < excess(1):
        raise ImpossibleCorrelationError
    return float(brentq(excess, -1, 1))
