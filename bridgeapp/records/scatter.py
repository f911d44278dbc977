"""How a random variable is described, and what makes a description impossible."""

import math
from typing import Annotated, Literal, Self

from bridgeapp.messages import Message, message
from bridgeapp.records.fields import Record, number

Family = Literal["normal", "lognormal", "uniform", "gumbel", "weibull", "beta"]
Number = Annotated[float, number(-1e15, 1e15)]


class Scatter(Record):
    """Bounds are a beta's ends. They truncate any other family, whose mean and sd come first."""

    distribution: Family | None = None
    mean: Number | None = None
    sd: Annotated[float, number(0, 1e15)] | None = None
    cov: Annotated[float, number(0, 2)] | None = None
    lower: Number | None = None
    upper: Number | None = None

    def resolved(self) -> Self:
        """A uniform that is given by its bounds alone, as its mean and sd."""
        alone = self.distribution == "uniform" and (self.mean, self.sd, self.cov) == (None,) * 3
        if not alone or self.lower is None or self.upper is None or self.lower >= self.upper:
            return self
        mean, sd = (self.lower + self.upper) / 2, (self.upper - self.lower) / math.sqrt(12)
        return self.model_copy(update={"mean": mean, "sd": sd, "lower": None, "upper": None})


def scatter_problem(
    family: str | None,
    mean: float,
    sd: float | None,
    bounds: tuple[float | None, float | None],
    field: str | None,
) -> Message | None:
    lower = -math.inf if bounds[0] is None else bounds[0]
    upper = math.inf if bounds[1] is None else bounds[1]
    if sd is None:
        return message("needs-scatter", field)
    if lower >= upper:
        return message("bounds-in-wrong-order", field)
    # A truncation may cut the mean off, but not a beta's ends, nor the bounds of a fixed value.
    if not lower <= mean <= upper and (family == "beta" or sd <= 1e-7 * abs(mean)):
        return message("mean-out-of-bounds", field, mean=mean)
    if family in ("lognormal", "weibull") and (mean <= 0 or sd > 100 * mean):
        return message("needs-positive-mean", field, family=family)
    if family == "beta" and None in bounds:
        return message("beta-needs-bounds", field)
    if family == "beta" and sd**2 >= (widest := (mean - lower) * (upper - mean)):
        return message("beta-too-wide", field, limit=widest**0.5)
    return None
