"""A span's rate of carbonation, from the depths that were measured on it."""

import math
from dataclasses import replace

from bridgeapp.analysis.evidence.measurements import Evidence, measurements_of
from bridgeapp.analysis.random_variables import variable
from bridgeapp.model.corrosion.models import CARBONATION, Corrosion
from bridgeapp.model.corrosion.treatments import Treatments, time_outside
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters


def carbonation_rates(
    bridge: Bridge, number: int, done: Treatments, evidence: Evidence
) -> list[float]:
    """The rate of carbonation that each measured depth gives, in mm/√year.

    It counts the years in which the present cover was open to the air. The depths used are noted in
    `evidence`.
    """
    rates = []
    for record, year, field in measurements_of(bridge, number, "carbonation"):
        age = (year or 0) - (bridge.year_built or math.inf)
        earlier = done.before(age)
        sealed, since = earlier.sealed(earlier.coating_years(0.0)), max(earlier.patches, default=0)
        if age > 0 and (years := time_outside(sealed, age) - time_outside(sealed, since)) > 0:
            depth = record.value or 0.0
            rates.append(depth / math.sqrt(years))
            evidence.carbonated_mm[int(age)] = max(depth, evidence.carbonated_mm.get(int(age), 0))
            evidence.used.add(field)
    return rates


def with_carbonation(corrosion: Corrosion, rates: list[float], parameters: Parameters) -> Corrosion:
    """The model of corrosion with carbonation at the highest of these rates."""
    if not any(rates):
        return corrosion
    variables = {name: variable(parameters, name) for name in CARBONATION}
    return replace(corrosion.with_variables(variables), carbonation_mm=max(rates))
