"""The parameters in force as the distributions that the models draw from."""

from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.records.parameters import Parameters


def known(value: float | None) -> float:
    """A value whose presence has been checked."""
    assert value is not None
    return value


def variable(parameters: Parameters, name: str) -> Distribution:
    p = parameters[name]
    return distribution(p.distribution or "normal", p.mean, p.deviation, p.lower, p.upper)
