"""Replacement of girders, spans or the whole superstructure."""

from bridgeapp.analysis.evidence.drillings import DrillingFindings
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import Reach, RepairEffects, RepairMethod
from bridgeapp.messages import Message
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action


class Replacement(RepairMethod):
    """Replacement by the same design, at age 0 and fully grouted."""

    assumptions = ("assumed-replacement",)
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
