"""The moments at midspan of a span's girders, and the β of the sound span there."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bridgeapp.analysis.modes.flexure import FLEXURE
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.structure.check_locations import MIDSPAN
from bridgeapp.analysis.structure.live_loads import (
    ASSUMED_LIVE_LOAD,
    LIVE_LOADS,
    LineLoad,
    roadway,
    traffic_on,
)
from bridgeapp.analysis.structure.load_effects import SQUARE_DEG, SectionLoads, section_loads
from bridgeapp.analysis.structure.sections import section_at
from bridgeapp.model.probability.margin import Margin
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Concrete, Prestressing, Span


class Moments(NamedTuple):
    """The moments in one girder, in kNm. The live one includes impact."""

    girder: str
    dead: float
    live: float


_NO_STEEL = {"bars": (), "tendons": (), "prestressing": Prestressing(), "concrete": Concrete()}


def girder_moments(
    span: Span, parameters: Parameters, load: LiveLoad | None = None, position: float = MIDSPAN
) -> list[Moments]:
    """The moments of the girders, under this load or the span's own. Mirror images are left out.

    The loads before 1994 are shares of TL-20, which is therefore placed once for all of them.
    """
    load, share = load or span.live_load or ASSUMED_LIVE_LOAD, 1.0
    if isinstance(model := LIVE_LOADS[load], LineLoad) and model.share_parameter:
        load, share = "TL-20", parameters.number(model.share_parameter)
    deck = span.model_copy(update={"live_load": load, **_NO_STEEL})
    return [
        Moments(girder, found.dead.value, share * found.traffic.value + found.crowd.value)
        for girder, found in _loads_on(deck, position, parameters).items()
    ]


@lru_cache(maxsize=8)
def _loads_on(span: Span, position: float, parameters: Parameters) -> dict[str, SectionLoads]:
    girders = span.girder_names
    if roadway(span).is_symmetric and (position == MIDSPAN or span.skew_deg in (None, SQUARE_DEG)):
        girders = girders[: (len(girders) + 1) // 2]
    traffic = traffic_on(span, "moment", parameters)
    return {g: section_loads(span, g, position, "moment", parameters, traffic) for g in girders}


def sound_capacity_knm(span: Span, parameters: Parameters, position: float = MIDSPAN) -> float:
    """The moment of resistance of one sound girder."""
    section = section_at(span, position, parameters)
    return FLEXURE.resistance(span, position, section, parameters).sound_capacity


def weakest_girder(
    span: Span, parameters: Parameters, position: float = MIDSPAN
) -> tuple[float, Moments]:
    """The lowest β in flexure of the sound girders at one section, and that girder's moments."""
    factors = [variable(parameters, name) for name in ("loads.live_factor", "flexure.model_factor")]
    capacity = np.array([sound_capacity_knm(span, parameters, position)])
    return min(
        (float(Margin(moments.dead, moments.live, *factors).index(capacity)[0]), moments)
        for moments in girder_moments(span, parameters, position=position)
    )
