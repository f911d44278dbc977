"""What must be said of a span whose load effects are computed."""

from collections.abc import Iterator

from bridgeapp.analysis.random_variables import known
from bridgeapp.messages import Message, message
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span


def load_assumptions(span: Span, number: int) -> Iterator[Message]:
    """What its loads take for granted, for want of data."""
    at = f"spans.{number}"
    if span.skew_deg is None:
        yield message("assumed-square", f"{at}.skew_deg", span=number)
    if span.live_load is None:
        yield message("assumed-live-load", f"{at}.live_load", span=number)


def load_warnings(span: Span, number: int, parameters: Parameters) -> Iterator[Message]:
    """Where its load effects may mislead."""
    at = f"spans.{number}"
    if span.cross_beams.count == 2 and span.girders != 1:
        yield message("no-inner-cross-beam", f"{at}.cross_beams.count")
    if span.kind == "rc-slab" and span.girders == 1:
        yield message("slab-as-beam", f"{at}.girders")
    if known(span.length_m) < parameters.number("loads.axle_below_m"):
        yield message("one-axle", f"{at}.length_m")
