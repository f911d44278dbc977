"""The results that stand beside β: its cause, the weight limit, the code check and cross-checks."""

import math
from typing import Any, Literal

from bridgeapp.analysis.results.base import Result
from bridgeapp.messages import Message, message
from bridgeapp.records.live_load import LiveLoad

ShortfallCause = Literal["damage", "unseen-ducts", "light-design"]
"""Damage calls for repair, ducts not yet seen for a survey, and a design lighter than the assessed
load for a weight limit or strengthening."""

LimitOutcome = Literal["no-limit", "limit", "close", "no-load", "factor-only"]
"""No limit is needed; one in tonnes is; it is so low that the bridge is to be closed to vehicles;
no load is low enough; or only the factor on the live load can be given."""


class Posting(Result):
    """The heaviest traffic under which every check keeps one value of β."""

    beta: float
    outcome: LimitOutcome
    factor: float
    """On the vehicles' load. It is 0 if no load is low enough, and 1 or more if no limit is due."""
    tonnes: float | None = None
    """Rounded down. None if no limit is due, or if it cannot be computed."""
    exact_tonnes: float | None = None
    governing: int
    """The check that sets the tonnes, or else the factor."""
    effect_per_tonne: float | None = None
    """At that check, in its unit."""
    is_rough: bool = False
    """Only a few samples fail under this load."""
    reason: Message | None = None
    """Why there are no tonnes, where the outcome is "factor-only"."""

    @property
    def wording(self) -> Message:
        """The limit in a few words. A factor is rounded down."""
        factor = math.floor(100 * self.factor) / 100
        return message(f"limit-{self.outcome}", tonnes=self.tonnes or 0.0, factor=factor)


class WeightLimit(Result):
    """The weight limits that keep the minimum β and the target, from today to `until`."""

    minimum: Posting
    target: Posting
    until: int
    """The year of the next inspection."""

    @property
    def postings(self) -> list[Posting]:
        """That for the minimum, and then that for the target if it is another."""
        return [self.minimum] * (self.minimum.beta < self.target.beta) + [self.target]

    def to_dict(self) -> dict[str, Any]:
        """The two factors and the two limits in tonnes."""
        return {
            "factor_minimum": self.minimum.factor,
            "factor_target": self.target.factor,
            "tonnes_minimum": self.minimum.tonnes,
            "tonnes_target": self.target.tonnes,
        }


class CrossChecks(Result):
    """Today's β, each time with one simplification of the models undone."""

    threshold_uncertain: float
    """With the wires' fracture threshold uncertain, and updated by the wires that were seen."""
    whole_deck: float
    """Against the failure of any section."""
    one_year: float
    fifty_years: float
    """These two are under the heaviest traffic of so long a time, at today's resistance."""


class LoadRating(Result):
    """One section under one of the code's live loads."""

    load: LiveLoad | None
    """None where the check gives its own load effects."""
    is_assessed: bool
    is_design: bool
    dead: float
    live: float
    required: float
    """The larger of the code's factored load effects."""
    sound: float | None
    deteriorated: float | None
    """These two are rating factors: the largest multiple of the live load that the code allows."""
    stress_mpa: float | None
    """In service, with tension positive. None in shear."""


class CodeCheck(Result):
    """The highway code's own check of one section."""

    sound_resistance: float
    mean_resistance: float
    """Today, with its deterioration."""
    stress_at: Literal["concrete", "bars"] | None
    """The tension face of a prestressed section, or the bars of a reinforced one."""
    loads: list[LoadRating]
