"""A section loss that was measured, as the least that the steel has lost from then on."""

from typing import NamedTuple

import numpy as np

from bridgeapp.model.arrays import Array
from bridgeapp.model.corrosion.laws import PropagationLaw
from bridgeapp.model.corrosion.treatments import Period, time_outside


class MeasuredLoss(NamedTuple):
    """The fraction of its mass that the steel had lost at one age."""

    age: int
    share: float
    yearly: float
    """The fraction that it loses each year from then on, whatever the cause."""

    def grown(self, age: float, protected: list[Period]) -> Array:
        """The fraction lost at a later age. Only cathodic protection halts it."""
        years = np.subtract(time_outside(protected, age), time_outside(protected, self.age))
        return np.minimum(self.share + self.yearly * years, 1)


def caught_up(law: PropagationLaw, then: list[Array], now: list[Array], measured: Array) -> Array:
    """The corrosion loss of a mechanism that goes on from a measured loss, where it lagged behind.

    `then` and `now` are its years of corroding under each cover, up to the measurement and today.
    """
    last = len(then) - 1
    lacking = np.maximum(measured - sum(map(law.loss, then[:last]), np.zeros(1)), 0)
    needed = np.where(lacking < law.cracking_loss, lacking / law.first_rate, law.years_for(lacking))
    lag = np.maximum(needed - then[last], 0)
    return sum((law.loss(years + lag * (n == last)) for n, years in enumerate(now)), np.zeros(1))
