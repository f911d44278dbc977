"""What is known of each duct at a section, and the drawing of what is not.

Each kind of anchorage has its own probability of a void, which is Beta, and its own probabilities
of each level given a void, which are Dirichlet. Both are integrated out by drawing the ducts in
turn from a Pólya urn, which has the same joint distribution.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.interning import hashed_once, interned
from bridgeapp.model.probability.streams import pick

SOUND = 0
LEVELS = 5
"""Sound, then I to IV."""


@hashed_once
@dataclass(frozen=True)
class Duct:
    """The state of the duct on one side of one tendon. A field that is None is unknown."""

    anchorage: int
    """An index into both fields of `DuctPrior`."""
    void: bool | None
    level: int | None
    level_age: int
    """The bridge's age at which the tendon has that level."""
    waiting_age: int
    """The age from which its wires may really have broken."""
    broken_wires: int = 0
    sound_before: bool = False
    """The tendon is sound until `level_age`, instead of being extrapolated back."""
    least_level: int = SOUND
    """The mildest that an unknown level may be."""
    level_since: int | None = None
    """The age at which that level was first found, if it was found again at `level_age`."""
    other_sightings: tuple[tuple[int, int], ...] = ()
    """Other levels found in this tendon, each with its age. One counts once it has grown worse."""
    is_past_saving: bool = False
    """Wires have been seen broken, so an inhibitor saves none that is over its threshold."""
    void_likelihood_ratio: float = 1.0
    """How many times as probable its surveys' readings are with a void as with full grout."""

    @property
    def is_unknown(self) -> bool:
        """Whether the grout or the tendon corrosion level is unknown."""
        return self.void is None or self.level is None

    @cached_property
    def as_it_corrodes(self) -> "Duct":
        """The duct without what has no bearing on the wires of a tendon at a given level."""
        unknown = replace(self, anchorage=0, void=None, void_likelihood_ratio=1.0)
        return interned(unknown)

    def levels_at(self, age: int) -> tuple[int, ...]:
        """The corrosion levels that the tendon may have at this age."""
        if self.level is None:
            return tuple(range(self.least_level, LEVELS))
        return (SOUND,) if self.sound_before and age < self.level_age else (self.level,)


@dataclass(frozen=True)
class DuctPrior:
    """The distribution of an undrilled duct's state: prior weights plus the bridge's findings."""

    grout: tuple[tuple[float, float], ...]
    """Beta weights of full grout and of a void, by kind of anchorage."""
    levels: tuple[tuple[float, ...], ...]
    """Dirichlet weights of the five outcomes given a void, by kind of anchorage."""


def surveyed(grout: tuple[float, float], likelihood_ratios: Sequence[float]) -> tuple[float, float]:
    """The Beta weights of full grout and of a void, after uncertain readings of some ducts.

    The posterior is a mixture of Betas, one for each number of those ducts that are void. The
    Beta with its mean and variance stands for it.
    """
    if not likelihood_ratios:
        return grout
    full, void = grout
    probability = np.ones(1)
    for count, ratio in enumerate(likelihood_ratios):
        voids = np.arange(count + 1)
        if_full, if_void = (
            probability * (full + count - voids),
            probability * (void + voids) * ratio,
        )
        probability = np.r_[if_full, 0] + np.r_[0, if_void]
        probability /= probability.sum()
    total = full + void + len(likelihood_ratios)
    means = (void + np.arange(len(probability))) / total
    mean = float(probability @ means)
    variance = float(probability @ (means * (1 - means) / (total + 1) + (means - mean) ** 2))
    weight = mean * (1 - mean) / variance - 1
    return weight * (1 - mean), weight * mean


def _urns(duct_prior: DuctPrior) -> tuple[Array, Array, Array]:
    """Grout weights, level weights and share of the samples for each urn, the true one first.

    The others reach sections with most tendons corroded, or none, however unlikely those are.
    """
    grout, levels = np.array(duct_prior.grout), np.array(duct_prior.levels)
    corroded = levels[:, 1:] / levels[:, 1:].sum(axis=1, keepdims=True) * [0.5, 0.75, 1.25, 1.5]
    worse = np.c_[np.zeros(len(levels)), corroded / corroded.sum(axis=1, keepdims=True)]
    worse *= 1.5 + 1.5 * levels[:, :1]
    worst = (1 + levels.sum(axis=1, keepdims=True)) * [0, 0.1, 0.1, 0.3, 1.5]
    probability = levels[:, 1:].sum(axis=1, keepdims=True) / levels.sum(axis=1, keepdims=True)
    likeliest = probability == probability.max()
    voids = grout + (2 + 3 * grout[:, :1]) * [0, 1]
    urns = (
        (grout, levels, 4 / 16),
        (voids, levels + worse * likeliest, 5 / 16),
        (voids, levels + worse, 3 / 16),
        (voids, levels + worst, 3 / 16),
        (grout + (1 + grout[:, 1:]) * [1, 0], levels, 1 / 16),
    )
    grout_weights, level_weights, shares = (np.array(column) for column in zip(*urns, strict=True))
    return grout_weights, level_weights, shares


def draw_ducts(
    ducts: Sequence[Duct], duct_prior: DuctPrior, uniform: Array
) -> tuple[Mask, Ints, Array]:
    """Voids and levels (samples, ducts), and each sample's weight up to a common factor.

    `uniform` has one column to choose the urn, then one for each duct.
    """
    samples, rows = len(uniform), np.arange(len(uniform))
    grout_weights, level_weights, shares = _urns(duct_prior)
    urn = pick(shares, uniform[:, 0])
    grout_drawn = np.zeros((len(duct_prior.grout), 2, samples))
    levels_drawn = np.zeros((len(duct_prior.levels), LEVELS, samples))
    likelihood, of_surveys = np.ones((len(shares), samples)), np.ones(samples)
    void = np.tile([bool(duct.void) for duct in ducts], (samples, 1)).astype(bool)
    level = np.tile([duct.level or SOUND for duct in ducts], (samples, 1)).astype(np.intp)

    def weigh(
        weights: Array, drawn: Array, outcome: Ints, counts: Mask | bool, odds: float = 1.0
    ) -> None:
        """Weigh by each urn's probability of this outcome over the true urn's; add its ball.

        A survey has multiplied the weight of the last outcome by `odds`.
        """
        probability = weights[:, outcome] + drawn[outcome, rows]
        total = weights.sum(axis=1, keepdims=True) + drawn.sum(axis=0)
        probability /= total + (odds - 1) * (weights[:, -1:] + drawn[-1])
        ratio = np.where(counts, probability / np.maximum(probability[0], 1e-30), 1)
        np.minimum(likelihood * ratio, 1e250, out=likelihood)
        drawn[outcome, rows] += counts

    for j, duct in enumerate(ducts):
        # One number decides both: first full grout, then a void with each level.
        left = uniform[:, 1 + j]
        if duct.void is None:
            weights, drawn = grout_weights[:, duct.anchorage], grout_drawn[duct.anchorage]
            odds, (full, voids) = duct.void_likelihood_ratio, weights.T[:, urn] + drawn
            voids *= odds
            # A reading also bears on the ducts drawn before it, through how probable they make it.
            true_full, true_voids = weights[0][:, None] + drawn
            of_surveys *= (true_full + odds * true_voids) / (true_full + true_voids)
            of_surveys /= np.average([1, odds], weights=weights[0])
            left = (left * (full + voids) - full) / np.maximum(voids, 1e-300)
            void[:, j] = left >= 0
            weigh(weights, drawn, void[:, j].astype(np.intp), True, odds)
        if duct.level is None:
            weights, drawn = level_weights[:, duct.anchorage], levels_drawn[duct.anchorage]
            outcome = np.minimum(pick((weights.T[:, urn] + drawn).T, left), LEVELS - 1) * void[:, j]
            weigh(weights, drawn, outcome, void[:, j])
            level[:, j] = np.maximum(outcome, duct.least_level)
    return void, level, of_surveys / (shares @ likelihood)
