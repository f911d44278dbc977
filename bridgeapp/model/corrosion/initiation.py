"""What a mechanism that starts corrosion must give, and what it is given to work from."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, Protocol

import numpy as np

from bridgeapp.model.arrays import Array, Real
from bridgeapp.model.corrosion.laws import PropagationLaw, SectionLoss
from bridgeapp.model.corrosion.redistribution import Redistribution
from bridgeapp.model.corrosion.treatments import Period, Treatments


class Ingress(NamedTuple):
    """The parameters of chloride ingress in each sample: contents in kg/m³, D in cm²/year."""

    surface: Array
    diffusion: Array
    initial: Real
    needed: Array
    """What must enter for corrosion to start."""


class Carbonation(NamedTuple):
    """The carbonation rate, the years until it starts corrosion and the law after, by sample."""

    rate_mm: Array
    """The depth after one year."""
    years_needed: Array
    law: PropagationLaw


class Samples(Protocol):
    """The random properties of a member, by sample. Each is worked out when it is first needed."""

    @property
    def cover_mm(self) -> Array:
        """The cover as built."""

    @property
    def ingresses(self) -> list[Ingress]:
        """The parameters of chloride ingress by the site's formulas and at each core.

        The worst of them governs.
        """

    @property
    def law(self) -> PropagationLaw:
        """The propagation law of chloride-induced corrosion."""

    @property
    def section_loss(self) -> SectionLoss:
        """The relation of corrosion loss to section loss and strength."""

    @property
    def carbonation(self) -> Carbonation | None:
        """The parameters of carbonation; None if the member has no carbonation rate."""

    @property
    def fracture(self) -> tuple[Array, Array, Array] | None:
        """The fraction of tendons that may fracture, and the Weibull scale and shape of the time to
        it.

        None for bars.
        """

    @property
    def loss_per_crack_mm(self) -> Real:
        """The corrosion loss in mg/cm² for each mm of crack width."""

    @property
    def chloride_initiation_years(self) -> Array:
        """The age at which chloride starts corrosion, without any repair."""


@dataclass(frozen=True, eq=False)
class RepairedCover:
    """The cover concrete under a timeline of repairs, known up to the age `until`."""

    treatments: Treatments
    life_score: Real
    """The standard normal value from which the lives of the repairs follow."""
    until: int

    @cached_property
    def _coating_years(self) -> Array:
        works = self.treatments
        return works.coating_years(self.life_score) if works.coatings else np.zeros(1)

    @cached_property
    def sealed(self) -> list[Period]:
        """The periods in which a coating seals the surface."""
        return self.treatments.sealed(self._coating_years)

    @cached_property
    def redistribution(self) -> Redistribution | None:
        """The chloride profiles under coatings and desalination; None if there is neither."""
        if not (self.treatments.coatings or self.treatments.desalinations):
            return None
        return Redistribution(self.treatments, self._coating_years, self.until)

    def last_patch(self, age: float) -> int:
        """The age of the latest patch repair up to this age; 0 for the original cover."""
        return max((patch for patch in self.treatments.patches if patch <= age), default=0)


class Initiation(Protocol):
    """A mechanism that starts corrosion: when it does so, and by which law corrosion goes on."""

    def acts_on(self, samples: Samples) -> bool:
        """Whether the member is exposed to this mechanism. If not, nothing else is asked."""

    def law(self, samples: Samples) -> PropagationLaw:
        """The law by which the corrosion that it starts goes on."""

    def unrepaired_age(self, samples: Samples) -> Array:
        """The age at which corrosion starts in each sample, without any repair."""

    def stretches(self, treatments: Treatments) -> list[tuple[int, float]]:
        """The spans of age between the repairs that stop this corrosion."""

    def start_age(self, samples: Samples, cover: RepairedCover, since: int, end: float) -> Array:
        """The age at which corrosion starts in one stretch; at or past `end` if it does not."""
