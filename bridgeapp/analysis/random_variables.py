"""The parameters in force as the distributions that the models draw from."""

from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.records.parameters import Parameters


def known(value: float | None) -> float:
    """An optional value whose presence has already been checked, as a plain number."""
    assert value is not None
    return value


def variable(parameters: Parameters, name: str) -> Distribution:
    """The probability distribution of the named parameter; normal unless it states another."""
    p = parameters[name]
    return distribution(p.distribution or "normal", p.mean, p.deviation, p.lower, p.upper)
