"""Replacement of girders, spans or the whole superstructure."""

import numpy as np

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import Reach, RepairEffects, RepairMethod
from bridgeapp.analysis.results import HIGH_TARGET
from bridgeapp.messages import Message
from bridgeapp.model.probability.margin import Margin
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action


class Replacement(RepairMethod):
    """A new structure to today's code, which keeps its target through the horizon."""

    assumptions = ("assumed-replacement",)
    unit = "m2"
    renews = changes_load_sharing = True

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """A new girder, on which no earlier repair counts."""
        return RepairEffects(built=action.year, is_replaced=True)

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The square metres of deck replaced, which a bridge without spans has too."""
        if not bridge.spans:
            length, width = bridge.size_m
            return length * width if length and width else None
        return quantities.over_girders(bridge, action, quantities.deck_m2)

    def why_useless(self, reach: Reach) -> Message | None:
        """No reason, ever: a replacement also renews what is not assessed."""
        return None


def new_capacity(margin: Margin, old_capacity: float, target: float) -> float:
    """The capacity of a new section: the old design's, or more if its target needs more.

    No new bridge is built to less than the target for a high consequence of failure. Capacities
    are tried in steps of 1 %.
    """
    capacities = max(margin.dead + margin.live, old_capacity) * 1.01 ** np.arange(400)
    is_enough = margin.index(capacities) >= max(target, HIGH_TARGET) + 0.01
    return float(capacities[np.argmax(is_enough) if is_enough.any() else -1])
