"""Grout re-injection, with or without a corrosion inhibitor."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from bridgeapp.analysis.evidence.drillings import DrillingFindings, Finding
from bridgeapp.analysis.repairs import quantities
from bridgeapp.analysis.repairs.method import Reach, RepairEffects, RepairMethod
from bridgeapp.messages import Message, message
from bridgeapp.model.tendons.regrouting import Grouting
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.scenario import Action
from bridgeapp.records.span import SIDES, Span


@dataclass(frozen=True)
class Regrouting(RepairMethod):
    """Grout re-injection, which fills the voids and restores the bond.

    An inhibitor also halts corrosion for a time.
    """

    unit = "tendon-end"
    has_inhibitor: bool = False

    def apply(self, before: RepairEffects, action: Action, parameters: Parameters) -> RepairEffects:
        """The girder's state with one more grouting, at its age in that year."""
        grouting = Grouting(action.year - before.built, self.has_inhibitor)
        return replace(before, groutings=before.groutings | {grouting})

    def quantity(self, bridge: Bridge, findings: DrillingFindings, action: Action) -> float | None:
        """The number of tendon ends covered, except those found sound in full grout."""

        def tendon_ends(number: int, span: Span) -> float | None:
            if not span.is_prestressed:
                return 0
            if not span.tendons or span.girders is None:
                return None
            found = (
                findings.by_place.get((number, girder, side, tendon.name), Finding())
                for girder in span.girder_names
                if action.covers(number, girder)
                for tendon in span.tendons
                if tendon.has_duct
                for side in SIDES
            )
            return sum(finding.void is not False or bool(finding.level) for finding in found)

        return quantities.over_spans(bridge, action, tendon_ends)

    def why_useless(self, reach: Reach) -> Message | None:
        """Why re-injection cannot raise β, if so.

        It needs a duct that may be void or, for an inhibitor, a tendon that is corroded.
        """
        helps = any(d.void is not False or (d.level and self.has_inhibitor) for d in reach.ducts)
        return super().why_useless(reach) or (None if helps else message("useless-no-void"))

    def warnings(
        self, spans: Sequence[Span], parameters: Parameters, field: str | None
    ) -> Iterator[Message]:
        """A warning, if there is an inhibitor, that its effect rests on little evidence."""
        if self.has_inhibitor:
            yield message("inhibitor-caveat", field)
