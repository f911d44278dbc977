"""A posted limit on the weight of vehicles."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs.method import RepairEffects, RepairMethod
from bridgeapp.analysis.structure.lorries import Located, crowd_effect, effect_per_tonne
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span


def limited_live_effect(
    live: float, limit: RepairEffects, computed_at: Located | None, parameters: Parameters
) -> float:
    """A check's live load effect under a limit, which leaves the crowd as it is.

    A limit in tonnes never makes the effect larger than that of the assessed load. It does nothing
    for entered effects, which have no place that they were `computed_at`.
    """
    if limit.live_load_factor == 1 and limit.limit_tonnes is None:
        return live
    if computed_at is None:
        return limit.live_load_factor * live
    crowd = crowd_effect(computed_at, parameters)
    if limit.limit_tonnes is None:
        return crowd + limit.live_load_factor * (live - crowd)
    heaviest_t = parameters.number("rating.overloading") * limit.limit_tonnes
    return min(crowd + heaviest_t * effect_per_tonne(computed_at, parameters), live)


class LoadLimit(RepairMethod):
    """A limit in tonnes or a factor on the vehicles' load, until the next or a replacement."""

    assumptions = ("assumed-load-limit",)
    needs_access = False

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with this limit, in place of any earlier one."""
        if action.tonnes is not None:
            return replace(before, live_load_factor=1.0, limit_tonnes=action.tonnes)
        factor = parameters.number("repair.load_factor") if action.factor is None else action.factor
        return replace(before, live_load_factor=factor, limit_tonnes=None)

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The number of postings, which is one."""
        return 1.0

    def running_years(self, action: Action, parameters: Parameters) -> float:
        """The years for which road users bear a cost: as long as the limit stands.

        A factor of 1 lifts a limit, and costs them nothing.
        """
        return 0 if action.factor == 1 else math.inf

    def warnings(
        self, spans: Sequence[Span], parameters: Parameters, field: str | None
    ) -> Iterator[Message]:
        """A warning that the limit looks free, until its cost to road users is entered."""
        if not parameters.in_force["cost.load_limit_yearly_yen"].mean:
            yield message("free-load-limit", "parameters.cost")
