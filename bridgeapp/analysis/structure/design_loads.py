"""The loads that a bridge was designed for, and the code's factors on them."""

from bridgeapp.model.structure.code_check import LoadFactors
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.defaults.estimation import ERAS, Era
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters


def era_of(year: int) -> Era:
    """The code in force in this year."""
    return next(era for era in reversed(ERAS) if era.first_year <= year)


def possible_design_loads(bridge: Bridge) -> list[LiveLoad]:
    """The design load on record, or else those that its year and class allow, the lighter first."""
    if bridge.design_load:
        return [bridge.design_load]
    if bridge.year_built is None:
        return []
    first, second = era_of(bridge.year_built).loads
    by_class: dict[int | None, list[LiveLoad]] = {None: [second, first], 1: [first], 2: [second]}
    return by_class.get(bridge.bridge_class, [])


def load_factors(parameters: Parameters) -> LoadFactors:
    """The code's factors on the loads at the ultimate limit state."""
    number = parameters.number
    return LoadFactors(
        number("rating.dead_factor"), number("rating.live_factor"), number("rating.total_factor")
    )
