"""What an assessment needs to know of a way in which a section can fail."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from bridgeapp.analysis.calculation_lines import SimpleBeam
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.analysis.structure.live_loads import Force
from bridgeapp.messages import Message
from bridgeapp.model.capacity.corroded_section import CorrodedSection
from bridgeapp.model.structure.flexure import Section
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span


class FailureMode(Protocol):
    """One way of failing: where to check it, what that needs, and the resistance against it."""

    @property
    def name(self) -> Mode:
        """The mode's key, which also names its model factor and its wording."""

    @property
    def force(self) -> Force:
        """The load effect that causes it."""

    @property
    def unit(self) -> str:
        """The unit of the load effect and of the resistance."""

    @property
    def assumptions(self) -> tuple[str, ...]:
        """The codes of what a result must say when this mode is assessed."""

    def positions(self, span: Span) -> list[float]:
        """The standard sections of each girder, as fractions of the span."""

    def missing(self, span: Span) -> list[str]:
        """The span's fields that this mode needs beyond those which every mode does."""

    def unlisted(self, bridge: Bridge, number: int, assessed: Sequence[Check]) -> Iterator[Message]:
        """What the span's own list of checks leaves out of the standard sections."""

    def named(self, place: Message, check: Check) -> Message:
        """A place with what distinguishes this mode there."""

    def obstacle(self, check: Check, section: Section, has_own_loads: bool) -> str | None:
        """The code of the reason why this section cannot be checked, if there is one."""

    def resistance(
        self, span: Span, position: float, section: Section, parameters: Parameters
    ) -> CorrodedSection:
        """The sound section, set up so that its capacity is in this mode."""

    def simple_beam(self, length_m: float, position: float) -> SimpleBeam:
        """The influence line that a checker would draw."""

    def resistance_calculation(
        self, span: Span, position: float, corroded: CorrodedSection
    ) -> Iterator[CalculationLine]:
        """The hand calculation of the sound capacity."""


def standard_checks(span: Span, mode: FailureMode) -> list[Check]:
    """Every girder at each of the mode's standard sections."""
    return [Check(girder=g, position=p) for g in span.girder_names for p in mode.positions(span)]
