"""The two-axle lorry in whose tonnes a weight limit is posted."""

from typing import NamedTuple

from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.structure.live_loads import AxleTraffic, Force, roadway, vehicles_on
from bridgeapp.analysis.structure.load_effects import section_loads
from bridgeapp.model.structure.loads import axle_impact
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

KN_PER_TONNE = 9.80665
_PLACED_TONNES = 20.0
"""A real weight is placed, since with the dead load it decides which side of a cut is worse."""


class Located(NamedTuple):
    """One load effect at one section of one girder."""

    span: Span
    girder: str
    position: float
    force: Force


def effect_per_tonne(at: Located, parameters: Parameters) -> float:
    """The effect of each tonne of a lorry's weight, with impact and as many abreast as do harm."""
    span, number, weight = at.span, parameters.number, _PLACED_TONNES * KN_PER_TONNE
    rear = number("rating.rear_share")
    axles = (0.0, (1 - rear) * weight), (number("rating.wheelbase_m"), rear * weight)
    lorries = AxleTraffic(
        carriageway=roadway(span).carriageway,
        sets=vehicles_on(span, axles, parameters),
        impact=number("loads.impact_factor") * axle_impact(known(span.length_m)),
        span_factor=1.0,
    )
    return section_loads(*at, parameters, (lorries,)).traffic.value / _PLACED_TONNES


def crowd_effect(at: Located, parameters: Parameters) -> float:
    """The part of a check's live load effect that no weight limit reduces."""
    if not roadway(at.span).footways:
        return 0.0
    return section_loads(*at, parameters).crowd.value
