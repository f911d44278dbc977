"""Sections whose capacity has a known distribution: under other traffic, and all together."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import (
    Constant,
    Distribution,
    Gumbel,
    Lognormal,
    normal_grid,
)
from bridgeapp.model.probability.margin import Margin, probabilities

_EDGES = np.geomspace(0.1, 12, 201)
LOAD_FACTORS = np.sqrt(_EDGES[:-1] * _EDGES[1:])
"""The real live load over its usual size, at which a section's failure probability is found."""

_MODEL_SCORES = np.arange(-13, 7, 0.05)


@dataclass(frozen=True, eq=False)
class LoadedSection:
    """A section's loads, with the values that its capacity may have and their probabilities."""

    margin: Margin
    capacity: Array
    """In rising order."""
    probability: Array

    def fragility(self) -> Array:
        """The probabilities of failure and of survival at each of `LOAD_FACTORS`, as two rows."""
        margin = self.margin
        load = margin.dead + margin.live_factor.mean * LOAD_FACTORS * margin.live
        unit = replace(margin, dead=1.0, live=0.0, live_factor=Constant(1.0, 0.0))
        index = unit.index(self.capacity / np.maximum(load, 1e-9)[:, None])
        return np.array(probabilities(index)) @ self.probability

    def weaker_than(self, demand: Array) -> Array:
        """The probability that the capacity is below each demand, before the model factor."""
        capacity, probability = self.capacity, self.probability
        if self.margin.sharing.sd:
            scores, weights = normal_grid(49, 6.0)
            shared = (capacity[:, None] / self.margin.sharing.from_normal(scores)).ravel()
            order = shared.argsort()
            capacity, probability = shared[order], np.outer(probability, weights).ravel()[order]
        below = np.minimum(np.r_[0, np.cumsum(probability)], 1)
        return below[np.searchsorted(capacity, demand)]


@lru_cache(maxsize=8)
def heaviest_load(years: int, mode: float, scale: float, site_cov: float) -> Array:
    """The probability of each of `LOAD_FACTORS` as the heaviest load of so many years.

    A year's is Gumbel, times a lognormal factor for the site that is the same in every year.
    """
    mean = mode + scale * (math.log(years) + np.euler_gamma)
    heaviest = Gumbel(mean, scale * math.pi / math.sqrt(6))
    scores, weights = normal_grid(801, 10.0)
    site = Lognormal(1.0, site_cov).from_normal(scores)
    exceeded = heaviest.sf(_EDGES[1:-1, None] / site) @ weights
    return np.maximum(-np.diff(np.r_[1, exceeded, 0]), 0)


def most_fragility(failure: float, live_factor: Distribution) -> Array:
    """An upper bound on a section's fragility, from its failure probability under this live load.

    A section that fails under one load fails under any heavier one.
    """
    heavier = live_factor.sf(live_factor.mean * LOAD_FACTORS)
    return np.where(heavier > failure, failure / np.maximum(heavier, 1e-300), 1.0)


def any_failure(modes: Sequence[Sequence[LoadedSection]]) -> tuple[Array, Array]:
    """The probabilities of failure and survival: of the whole, and of each section alone (rows).

    All share the live load, and those of one failure mode its model factor. Their capacities are
    independent. A section that is listed twice stands for two that are alike.
    """
    scores = np.arange(-6, 13, 0.25)
    live = np.maximum(modes[0][0].margin.live_factor.from_normal(scores), 0)[:, None]
    by_load, by_model = (np.exp(-(u**2) / 2) for u in (scores, _MODEL_SCORES))
    by_load, by_model = by_load / by_load.sum(), by_model / by_model.sum()
    failed, standing, alone = np.zeros(len(scores)), np.ones(len(scores)), {}
    for sections in modes:
        model = np.maximum(sections[0].margin.model_factor.from_normal(_MODEL_SCORES), 1e-9)
        log_survival = np.zeros((len(scores), len(model)))
        for section, count in Counter(sections).items():
            fails = section.weaker_than((section.margin.dead + live * section.margin.live) / model)
            alone[section] = by_load @ fails @ by_model, by_load @ (1 - fails) @ by_model
            with np.errstate(divide="ignore"):
                log_survival += count * np.log1p(-fails)
        failed += standing * (-np.expm1(log_survival) @ by_model)
        standing *= np.exp(log_survival) @ by_model
    each = [alone[section] for sections in modes for section in sections]
    return np.array([by_load @ failed, by_load @ standing]), np.array(each)
