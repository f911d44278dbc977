"""How an assessment is run."""

import datetime
from typing import Annotated

from pydantic import Field

from bridgeapp.records.fields import Record, Year, number
from bridgeapp.records.parsing import parse

DEFAULT_ERROR = 0.05


class Options(Record):
    from_year: Year | None = None
    to_year: Year | None = None
    samples: Annotated[int, number(32, 2_000_000)] | None = None
    """None takes as many as the wanted precision needs."""
    error: Annotated[float, number(0.005, 0.2)] = DEFAULT_ERROR
    """The standard error of β that is wanted."""
    seed: Annotated[int, number(0, 2**63 - 1)] = 0
    today: Year = Field(default_factory=lambda: datetime.date.today().year)

    def for_any_bridge(self) -> "Options":
        """Without the years, which are one bridge's own."""
        return self.model_copy(update={"from_year": None, "to_year": None})


def parse_options(**values: object) -> Options:
    return parse(Options, values)
