"""The bridge's own fracture threshold σ0: its prior, and its update by the wires that were seen."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.special import comb

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import normal_grid
from bridgeapp.model.tendons.tendon import TendonModel, Thresholds

_FINE_NODES, _FINE_REACH = 65, 8.0
_NODES = np.linspace(-6, 3, 19)
"""In standard deviations of the posterior. They reach further down, where failures come from."""


@dataclass(frozen=True)
class WireCount:
    """The wires of one corroded tendon that a drilling showed."""

    tendon: TendonModel
    level: int
    years: float
    """For how long its wires have been able to break."""
    broken: int
    seen: int | None
    """None where only the broken ones were counted."""

    def likelihood(self, factor: float) -> float:
        """The probability of this finding, if σ0 is this multiple of the model's own."""
        wires, due = self.tendon.wires, -math.expm1(-self.years / self.tendon.waiting_years)
        by_count = self.tendon.with_threshold(factor).broken_by_now(self.level, due)
        if self.seen is None:
            return float(by_count[self.broken :].sum())
        count = np.arange(wires + 1)
        ways = comb(count, self.broken) * comb(wires - count, self.seen - self.broken)
        return float(by_count @ ways / comb(wires, self.seen))


def threshold_posterior(log_sd: float, counts: Sequence[WireCount]) -> Thresholds:
    """Factors on σ0 with their probabilities, from a lognormal prior and these findings."""

    def probabilities(scores: Array) -> Array:
        log = -(scores**2) / 2
        for count in dict.fromkeys(counts):
            likelihood = [count.likelihood(factor) for factor in np.exp(log_sd * scores).tolist()]
            log = log + counts.count(count) * np.log(np.maximum(likelihood, 1e-300))
        weights = np.exp(log - log.max())
        return np.asarray(weights / weights.sum())

    fine, _ = normal_grid(_FINE_NODES, _FINE_REACH)
    mean = (weights := probabilities(fine)) @ fine
    deviation = max(math.sqrt(weights @ (fine - mean) ** 2), (fine[1] - fine[0]) / 2)
    scores = mean + deviation * _NODES
    return tuple(zip(np.exp(log_sd * scores).tolist(), probabilities(scores).tolist(), strict=True))
