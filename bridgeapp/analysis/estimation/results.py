"""What estimating gives for one bridge, as the list, the map and the plan keep it."""

from typing import Literal

from bridgeapp.analysis.results import Result
from bridgeapp.messages import Message
from bridgeapp.records.design_kind import DesignKind

SurveyGroup = Literal["signs", "by-fall", "without-sizes", "find-out"]
"""From the most urgent: signs on record; a computed fall of β; no sizes; an unknown kind of PC."""


class SurveyNeed(Result):
    """Why a bridge needs a grout survey, and how soon."""

    group: SurveyGroup
    weights: list[float]
    """Within a group, the larger comes first."""
    reason: Message
    sound_beta: float | None = None
    undrilled_beta: float | None = None
    is_provisional: bool = False
    """Whether these two rest on an assumed amount of steel."""


class Estimate(Result):
    """The provisional β of a sound bridge at midspan, or the reason why it has none.

    The kind, the depth and the girders are the weakest span's, designed for the lighter load.
    """

    UNPRINTED = ("notes", "survey", "may_be_prestressed")

    kind: DesignKind | None = None
    depth_mm: float | None = None
    girders: int | None = None
    beta_low: float | None = None
    beta_high: float | None = None
    """For the second and the first class. They are equal where the class is known."""
    reason: Message | None = None
    notes: tuple[Message, ...] = ()
    """What had to be chosen, such as the kind by the span."""
    survey: SurveyNeed | None = None
    may_be_prestressed: bool = False
    """Its material is not on record, so the survey list cannot speak for it."""
