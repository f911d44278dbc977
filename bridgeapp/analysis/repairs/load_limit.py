"""A posted limit on the weight of vehicles."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs.method import RepairEffects, RepairMethod
from bridgeapp.messages import Message, message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import Span


class LoadLimit(RepairMethod):
    """A factor on the live load, until the next limit or a replacement."""

    assumptions = ("assumed-load-limit",)
    needs_access = False

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with this factor on the live load, in place of any earlier one."""
        factor = parameters.number("repair.load_factor") if action.factor is None else action.factor
        return replace(before, live_load_factor=factor)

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
