"""Present values."""

from typing import TypeVar

from bridgeapp.model.arrays import Array

Years = TypeVar("Years", float, Array)


def discounted(amount: float, years_ahead: Years, rate: float) -> Years:
    """The present value of an amount paid some years ahead, at a yearly discount rate."""
    return amount / (1.0 + rate) ** years_ahead


def residual_share(years_used: float, life_years: float) -> float:
    """The share of its value that a repair keeps, falling in a straight line over its life."""
    return max(1 - years_used / life_years, 0.0)
