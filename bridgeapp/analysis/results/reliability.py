"""β of a bridge and of its checks, with the lines that it is held against."""

from __future__ import annotations

from typing import Literal

from pydantic import Field

from bridgeapp.analysis.results.base import Result
from bridgeapp.messages import Message
from bridgeapp.records.span import Mode, Side

HIGH_TARGET, MINIMUM = 4.3, 2.3
"""ISO 13822's targets for a high and a very low consequence of failure."""

Status = Literal["meets", "below-target", "below-minimum", "unknown"]


class ReliabilityIndex(Result):
    """The reliability of a check, or of the bridge, in one year."""

    UNPRINTED = ("is_provisional",)

    year: int
    beta: float
    beta_se: float
    beta_is_bound: bool
    beta_moment: float
    beta_moment_se: float
    governing: int
    is_provisional: bool = False
    """The amount of steel at the governing check is assumed."""


class CheckResult(Result):
    """One section of one girder in one failure mode: its loads, its resistance and its β."""

    span: int
    girder: str
    position: float
    mode: Mode
    unit: str
    dead: float
    live: float
    sound_resistance: float
    place: Message
    side: Side | None
    loads_given: bool
    ducts: int
    unknown_ducts: int
    inspected: ReliabilityIndex | None
    today: ReliabilityIndex
    load_mean: float
    load_sd: float
    beta: list[float]
    """This and the resistance go year by year, without further repair."""
    beta_se: list[float]
    beta_is_bound: list[bool]
    resistance_mean: list[float]
    resistance_sd: list[float]
    rating_factor: float | None = None
    """Of the sound section, under the assessed load. None where it bears no live load."""


class CalculationLine(Result):
    """One line of a calculation: `equation` in symbols, and `numbers` with them filled in."""

    what: Message
    equation: str
    numbers: str
    value: float
    unit: str


class Calculation(Result):
    """A check, set out so that it can be followed by hand."""

    place: Message
    lines: list[CalculationLine]


class ImportanceFactor(Result):
    """How much of the uncertainty in a margin comes from one input."""

    name: str
    meaning: Message
    share: float


class MethodResult(Result):
    """β by one method, or why that gave none."""

    method: Literal["simulation", "fosm", "form"]
    beta: float | None = None
    beta_se: float | None = None
    is_bound: bool = False
    pf: float | None = None
    shares: list[ImportanceFactor] = Field(default_factory=list)
    """The importance factors: shares of the variance for FOSM, and α² otherwise."""
    reason: Message | None = None


class Sensitivity(Result):
    """The bridge's β in one year, without further repair, under other assumptions."""

    year: int
    fracture_scale_lower: float | None
    fracture_scale_higher: float | None
    every_unknown_duct_void: float | None
