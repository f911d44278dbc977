"""What is known of each duct at a section, and the drawing of what is not.

The bridge's probability of a void is Beta, and the probabilities of each level given a void are
Dirichlet for each kind of anchorage. Both are integrated out by drawing the ducts in
turn from a Pólya urn, which has the same joint distribution.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from bridgeapp.model.arrays import Array, Ints, Mask
from bridgeapp.model.probability.streams import pick

SOUND = 0
LEVELS = 5
"""Sound, then I to IV."""


@dataclass(frozen=True)
class Duct:
    """The state of the duct on one side of one tendon. A field that is None is unknown."""

    anchorage: int
    """An index into `DuctPrior.levels`."""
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

    @property
    def is_unknown(self) -> bool:
        """Whether the grout or the tendon corrosion level is unknown."""
        return self.void is None or self.level is None

    def levels_at(self, age: int) -> tuple[int, ...]:
        """The corrosion levels that the tendon may have at this age."""
        if self.level is None:
            return tuple(range(self.least_level, LEVELS))
        return (SOUND,) if self.sound_before and age < self.level_age else (self.level,)


@dataclass(frozen=True)
class DuctPrior:
    """The distribution of an undrilled duct's state: prior weights plus the bridge's findings."""

    grout: tuple[float, float]
    """Beta weights: full, void."""
    levels: tuple[tuple[float, ...], ...]
    """Dirichlet weights of the five outcomes given a void, by kind of anchorage."""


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
    voids = grout + np.array([0, 2 + 3 * grout[0]])
    urns = (
        (grout, levels, 4 / 16),
        (voids, levels + worse * likeliest, 5 / 16),
        (voids, levels + worse, 3 / 16),
        (voids, levels + worst, 3 / 16),
        (grout + np.array([1 + grout[1], 0]), levels, 1 / 16),
    )
    grout_weights, level_weights, shares = (np.array(column) for column in zip(*urns, strict=True))
    return grout_weights, level_weights, shares


def draw_ducts(
    ducts: Sequence[Duct], duct_prior: DuctPrior, uniform: Array
) -> tuple[Mask, Ints, Array]:
    """Voids and levels (samples, ducts), and each sample's weight.

    `uniform` has one column to choose the urn, then one for each duct.
    """
    samples, rows = len(uniform), np.arange(len(uniform))
    grout_weights, level_weights, shares = _urns(duct_prior)
    urn = pick(shares, uniform[:, 0])
    grout_drawn = np.zeros((2, samples))
    levels_drawn = np.zeros((len(duct_prior.levels), LEVELS, samples))
    likelihood = np.ones((len(shares), samples))
    void = np.tile([bool(duct.void) for duct in ducts], (samples, 1)).astype(bool)
    level = np.tile([duct.level or SOUND for duct in ducts], (samples, 1)).astype(np.intp)

    def weigh(weights: Array, drawn: Array, outcome: Ints, counts: Mask | bool) -> None:
        """Weigh by each urn's probability of this outcome over the true urn's; add its ball."""
        probability = weights[:, outcome] + drawn[outcome, rows]
        probability /= weights.sum(axis=1, keepdims=True) + drawn.sum(axis=0)
        ratio = np.where(counts, probability / np.maximum(probability[0], 1e-30), 1)
        np.minimum(likelihood * ratio, 1e250, out=likelihood)
        drawn[outcome, rows] += counts

    for j, duct in enumerate(ducts):
        # One number decides both: first full grout, then a void with each level.
        left = uniform[:, 1 + j]
        if duct.void is None:
            full, voids = grout_weights.T[:, urn] + grout_drawn
            left = (left * (full + voids) - full) / np.maximum(voids, 1e-300)
            void[:, j] = left >= 0
            weigh(grout_weights, grout_drawn, void[:, j].astype(np.intp), True)
        if duct.level is None:
            weights, drawn = level_weights[:, duct.anchorage], levels_drawn[duct.anchorage]
            outcome = np.minimum(pick((weights.T[:, urn] + drawn).T, left), LEVELS - 1) * void[:, j]
            weigh(weights, drawn, outcome, void[:, j])
            level[:, j] = np.maximum(outcome, duct.least_level)
    return void, level, 1 / (shares @ likelihood)
