"""The posterior of a member's corrosion: its model, updated by what was observed on it."""

from dataclasses import dataclass
from functools import lru_cache, partial
from typing import Literal, NamedTuple

import numpy as np
from scipy.special import log_ndtr, ndtr

from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.mechanisms import acting_on
from bridgeapp.model.corrosion.models import Corrosion
from bridgeapp.model.corrosion.propagation import CorrosionHistory
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.model.interning import hashed_once
from bridgeapp.model.probability.importance_sampling import Cost
from bridgeapp.model.probability.streams import even_uniform, standard_normal
from bridgeapp.model.probability.updating import Proposal, effective_size, resampled

Quantity = Literal["cover", "chloride", "steel-loss", "cracking"]


class Observation(NamedTuple):
    """One measurement on a member, with its error.

    It is in mm, kg/m³, percent of the mass, or the years since the cover cracked.
    """

    quantity: Quantity
    age: int
    value: float
    sd: float
    cov: float = 0.0
    """The error is normal, with both parts."""
    relation: Literal["=", "<", ">"] = "="
    depth_mm: float | None = None
    right: float = 1.0
    """The probability that a finding of "less" or "more" is right."""

    def predicted(self, history: CorrosionHistory) -> Array:
        """The value that each sample predicts for the measured quantity."""
        if self.quantity == "cover":
            return history.samples.cover_mm
        if self.quantity == "chloride":
            return history.chloride(self.age, self.depth_mm)
        if self.quantity == "steel-loss":
            return 100 * history.mass_loss(self.age)
        return history.years_cracked(self.age)

    def _error(self, predicted: Array) -> Array:
        return np.hypot(self.sd, self.cov * predicted)

    def score(self, predicted: Array) -> Array:
        """The measured value less the predicted one, in standard deviations of the error."""
        return (self.value - predicted) / self._error(predicted)

    def log_likelihood(self, predicted: Array) -> Array:
        """The log likelihood of this observation under each prediction, but for a constant."""
        score = self.score(predicted)
        if self.relation == "=":
            return np.asarray(-(score**2) / 2 - np.log(self._error(predicted)))
        side = score if self.relation == "<" else -score
        if self.right == 1:
            return np.asarray(log_ndtr(side))
        return np.log(1 - self.right + (2 * self.right - 1) * ndtr(side))

    def probability(self, predicted: Array) -> float:
        """The probability of a finding as far out as this one, among equally likely predictions."""
        below = float(ndtr(self.score(predicted)).mean())
        return {"=": 2 * min(below, 1 - below), "<": below, ">": 1 - below}[self.relation]


class PosteriorSamples(NamedTuple):
    """Equally likely samples from the posterior."""

    history: CorrosionHistory
    life_uniform: Array
    effective_size: float

    def treated(self, treatments: Treatments, until: int) -> CorrosionHistory:
        """The samples' corrosion history under these repairs, up to the age `until`."""
        if not treatments.has_lives:
            return self.history.treated(treatments, 0.0, until)
        return self.history.treated(treatments, standard_normal(self.life_uniform), until)


@hashed_once
@dataclass(frozen=True)
class Posterior:
    """A member's corrosion model, with the observations that update it."""

    corrosion: Corrosion
    observations: tuple[Observation, ...] = ()
    done: Treatments = UNTREATED
    """The work that the observations have behind them."""

    def _as_seen(self, history: CorrosionHistory) -> list[tuple[Observation, CorrosionHistory]]:
        """Each observation with the history behind it, in which repairs last their median lives."""
        ages = {seen.age for seen in self.observations}
        treated = {age: history.treated(self.done.before(age), 0.0, age) for age in ages}
        return [(seen, treated[seen.age]) for seen in self.observations]

    def predictions(self, history: CorrosionHistory) -> list[Array]:
        """The predicted values of each observation."""
        return [seen.predicted(then) for seen, then in self._as_seen(history)]

    def log_likelihood(self, u: Array) -> Array:
        """The log likelihood of all the observations, at each standard normal point.

        A crack weighs on each mechanism as if it acted alone. Otherwise finding a second cause
        would clear the first, and so raise β.
        """
        total = np.zeros(len(u))
        for seen, then in self._as_seen(self.corrosion.history(u)):
            if (seen.quantity, seen.relation) == ("cracking", ">"):
                total += sum(map(seen.log_likelihood, then.years_cracked_by_mechanism(seen.age)))
            else:
                total += seen.log_likelihood(seen.predicted(then))
        return total

    def tail_points(self, uniform: Array) -> tuple[Array, Array]:
        """Standard normal points that reach far toward early loss, and their weights."""
        u, log_weight = _proposal(self).draw(uniform)
        return u, np.exp(np.minimum(log_weight - _typical_log_weight(self), 200))

    def equal_samples(self, seed: int, count: int) -> PosteriorSamples:
        """Equally likely samples from the posterior, by resampling if there are observations."""
        dimensions = len(self.corrosion.random)
        uniform = even_uniform("chloride.curves", seed, count, dimensions + 2)
        history, size = self.corrosion.history(uniform, standard_normal), float(count)
        if self.observations:
            ordered = np.c_[uniform[:, dimensions], uniform[:, :dimensions]]
            u, log_weight = _proposal(self).draw(ordered, into_tail=False)
            weight = np.exp(log_weight - log_weight.max())
            history, size = self.corrosion.history(u[resampled(weight)]), effective_size(weight)
        return PosteriorSamples(history, uniform[:, -1], size)


def _years_to_lose(corrosion: Corrosion, share: float, mechanism: int, u: Array) -> Array:
    return corrosion.history(u).years_to_lose(share, mechanism)


@lru_cache(maxsize=64)
def _proposal(posterior: Posterior) -> Proposal:
    corrosion, dimensions = posterior.corrosion, len(posterior.corrosion.random)
    costs: list[Cost] = [
        partial(_years_to_lose, corrosion, share, mechanism)
        for mechanism in range(len(acting_on(corrosion.at_means().samples)))
        for share in (0.15, 0.7)
    ]
    if corrosion.losses:
        costs.append(lambda u: -np.asarray(corrosion.history(u).samples.section_loss.strength_loss))
    learns = posterior.observations and dimensions
    return Proposal(posterior.log_likelihood if learns else None, costs, dimensions)


@lru_cache(maxsize=64)
def _typical_log_weight(posterior: Posterior) -> float:
    """Taken off every block's alike, it keeps the weights within range."""
    trial = np.random.default_rng(0).random((256, len(posterior.corrosion.random) + 1))
    return float(_proposal(posterior).draw(trial)[1].max())
