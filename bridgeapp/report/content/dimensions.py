"""What the drawings of a span share: the deck's edges, and figures that show what is assumed."""

from collections.abc import Callable
from typing import NamedTuple

from bridgeapp.records.assumed import is_assumed
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.paths import undotted, value_at
from bridgeapp.records.span import Span

Guessed = Callable[[str], bool]
"""Whether a span's field, by its dotted path, is assumed."""

TENDON, EXTERNAL, BAR = "#0072b2", "#d55e00", "#7a4a1e"
FOOTWAY, FOOTWAY_EDGE, PAVEMENT, VOID = "#d5efe3", "#00795a", "#6b7280", "#ffffff"


def nothing_guessed(field: str) -> bool:
    return False


def guessed_in(bridge: Bridge, index: int) -> Guessed:
    """A size of the girder is assumed while its outline is, unless it has been measured."""

    def is_guess(field: str) -> bool:
        path = ("spans", index, *undotted(field))
        if field.startswith("measured"):
            return is_guess("outline_mm") and value_at(bridge, path) is None
        return is_assumed(bridge, path)

    return is_guess


def figure(size_mm: float, is_guess: bool = False) -> str:
    """A dimension in mm, as on a drawing."""
    return f"{'≈' * is_guess}{size_mm:,.0f}"


class Across(NamedTuple):
    """Places across a deck, in m from G1's axis."""

    girders: list[float]
    left_edge: float
    left_footway: float
    left_kerb: float
    right_kerb: float
    right_footway: float
    right_edge: float
    """The edges are those of the outer girders' flanges, or of the footways if those are wider."""


def across(span: Span) -> Across | None:
    """The places of a span's girders, kerbs and edges.

    None until the girders are known. The footways and carriageway are centred on them.
    """
    if span.girders is None or (span.girders > 1 and span.girder_spacing_m is None):
        return None
    girders = [n * (span.girder_spacing_m or 0) for n in range(span.girders)]
    flange = span.outline_mm[0][1] / 1e3 if span.outline_mm else span.girder_spacing_m or 0
    left, right, road = span.footway_left_m or 0, span.footway_right_m or 0, span.carriageway_m or 0
    start = (girders[-1] - left - road - right) / 2
    edge = min(start, -flange / 2)
    places = (start, start + left, start + left + road, start + left + road + right)
    return Across(girders, edge, *places, girders[-1] - edge)
