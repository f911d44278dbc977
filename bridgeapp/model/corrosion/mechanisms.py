"""The registry of the mechanisms that start corrosion in the cover.

Corrosion in grout voids is not among them: `model.tendons` samples it apart, for speed.
"""

from typing import Literal

from bridgeapp.model.corrosion.carbonation import CarbonationInitiation
from bridgeapp.model.corrosion.chloride import ChlorideInitiation
from bridgeapp.model.corrosion.initiation import Initiation, Samples

InitiationKind = Literal["chloride", "carbonation"]

INITIATIONS: dict[InitiationKind, Initiation] = {
    "chloride": ChlorideInitiation(),
    "carbonation": CarbonationInitiation(),
}


def acting_on(samples: Samples) -> list[Initiation]:
    """The mechanisms to which this member is exposed."""
    return [mechanism for mechanism in INITIATIONS.values() if mechanism.acts_on(samples)]
