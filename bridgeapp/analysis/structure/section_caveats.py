"""What must be said of the sections of a span that is assessed."""

from collections.abc import Iterator

from bridgeapp.messages import Message, message
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Check, Mode, Span


def section_assumptions(
    span: Span, number: int, checks: list[tuple[Check, Mode]], parameters: Parameters
) -> Iterator[Message]:
    """What the resistance of these checks takes for granted, for want of data."""
    if not all(tendon.is_bonded for tendon in span.tendons):
        yield message("assumed-unbonded", f"spans.{number}.tendons")


def section_warnings(span: Span, number: int) -> Iterator[Message]:
    """The steel that is entered, and yet left out."""
    for k, row in enumerate(span.bars, 1):
        if not row.is_complete:
            yield message("bars-left-out", f"spans.{number}.bars.{k}")
