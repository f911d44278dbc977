"""What a timeline of re-grouting does to the tendons of one girder.

An inhibitor stops the clock of corrosion for a random life. Rather than sampling that
life, each year gets the exact probability of every corrosion clock, so that an early expiry,
which is rare but governs Pf, always carries its weight.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.probability.distributions import Distribution


@dataclass(frozen=True)
class Grouting:
    """One re-grouting of a girder's ducts, with or without a corrosion inhibitor."""

    age: int
    """It applies from the start of this year of the bridge's life."""
    inhibitor: bool


def clock_probabilities(
    timeline: Iterable[Grouting], age: int, inhibitor_life: Distribution
) -> Array:
    """The probability of each `CorrosionClock`, as (2, age + 1): active and then inhibited, by its
    age.
    """
    doses = sorted({repair.age for repair in timeline if repair.inhibitor and repair.age <= age})
    # Probabilities by the number of years that corrosion has stood still.
    active, inhibited = np.ones(1), np.zeros(1)
    for start, end in zip(doses, [*doses[1:], age], strict=False):
        before, (expiries, lasting) = active + inhibited, _expiries(inhibitor_life, end - start)
        active = np.convolve(before, expiries)
        inhibited = np.concatenate([np.zeros(end - start), before * lasting])
    found = np.zeros((2, age + 1))
    found[:, age + 1 - len(active) :] = active[::-1], inhibited[::-1]
    return found


@lru_cache(maxsize=1024)
def _expiries(life: Distribution, elapsed: int) -> tuple[Array, float]:
    """The probability of expiry in each year from 0 to `elapsed`, and that of lasting longer."""
    edges = np.minimum(np.arange(elapsed + 1) + 0.5, elapsed)
    return np.maximum(np.diff(life.cdf(edges), prepend=0), 0), float(life.sf(elapsed))
