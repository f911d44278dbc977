"""What surveys without a hole say of the grout in one duct."""

import math
from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from bridgeapp.records.drilling import SurveyMethod, SurveyResult
from bridgeapp.records.parameters import Parameters


class SurveyReading(NamedTuple):
    """One survey of one duct."""

    year: int
    method: SurveyMethod
    result: SurveyResult

    @property
    def is_adverse(self) -> bool:
        """Whether it points to a void."""
        return self.result in ("void", "suspect")


def void_likelihood_ratio(readings: Iterable[SurveyReading], parameters: Parameters) -> float:
    """How many times as probable these readings are with a void as with full grout.

    Readings by one method share its errors, so only each method's worst counts.
    """

    def odds(name: str) -> float:
        right = parameters.number(f"survey.{name.replace('-', '_')}_right")
        return right / (1 - right)

    worst = defaultdict[SurveyMethod, float](float)
    for _, method, result in readings:
        if result != "inconclusive":
            ratios = {"void": odds(method), "suspect": odds("suspect"), "full": 1 / odds(method)}
            worst[method] = max(worst[method], ratios[result])
    return math.prod(worst.values())
