"""Where steel stops short of the supports, and how much of it counts at a section."""

import numpy as np

from bridgeapp.analysis.random_variables import known
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Bars, Span, Tendon


def distance_m(span: Span, position: float) -> float:
    """The distance of a section from the nearer support."""
    return round(min(position, 1 - position) * known(span.length_m), 9)


def anchored_share(at_m: float, start_m: float, anchorage_m: float) -> float:
    """The share of its force that steel has taken up, rising from 0 where it starts.

    Steel that starts at the support is anchored beyond it. So that this is no step, steel that
    starts close to the support is anchored over no more than its distance from it.
    """
    if start_m == 0:
        return 1.0
    return float(np.clip((at_m - start_m) / min(anchorage_m, start_m), 0, 1))


def is_curtailment_assumed(span: Span) -> bool:
    """Whether the span is an RC T-girder of which no row of bars says where it starts."""
    return span.kind == "rc-girder" and all(row.from_m is None for row in span.complete_bars)


def row_share(
    span: Span, row: Bars, position: float, hogging: bool, parameters: Parameters
) -> float:
    """The share of a row of bars that counts at a section.

    Where the curtailment is assumed, the bars follow a parabola, as the sagging moment does,
    down to the share that runs on to the supports.
    """
    number = parameters.number
    if row.from_m:
        anchorage_m = number("steel.anchorage_diameters") * row.diameter_mm / 1e3
        return anchored_share(distance_m(span, position), row.from_m, anchorage_m)
    if hogging or position == 0.5 or not is_curtailment_assumed(span):
        return 1.0
    at_quarter = number("steel.bars_at_quarter_point")
    parabola = 1 - (1 - at_quarter) * (4 * position - 2) ** 2
    return max(parabola, min(number("steel.bars_at_support"), at_quarter))


def transfer_length_m(span: Span, parameters: Parameters) -> float:
    """The length over which a pretensioned strand passes its prestress to the concrete."""
    diameter_mm = known(span.prestressing.wire_diameter_mm)
    return parameters.number("steel.transfer_diameters") * diameter_mm / 1e3


def transferred_share(span: Span, tendon: Tendon, position: float, parameters: Parameters) -> float:
    """The share of its prestress that a tendon has at a section: all, unless it is pretensioned."""
    if not tendon.is_pretensioned:
        return 1.0
    bonded_m = distance_m(span, position) - tendon.start_m
    return float(np.clip(bonded_m / transfer_length_m(span, parameters), 0, 1))


def row_ends_m(span: Span) -> list[float]:
    """The distances from the supports at which rows of bars or of pretensioned strands end."""
    starts = [row.from_m for row in span.complete_bars]
    starts += [tendon.start_m for tendon in span.tendons if tendon.is_pretensioned]
    return [start for start in starts if start]
