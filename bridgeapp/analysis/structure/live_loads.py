"""The live loads of the highway code, by the names that a span may give."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal, Protocol

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.model.structure import loads
from bridgeapp.model.structure.influence import Effect, Influence
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

Force = Literal["moment", "shear"]
"""The load effect that is sought. The code's loads differ between the two."""

ASSUMED_LIVE_LOAD: LiveLoad = "B"


class Traffic(Protocol):
    """A live load as it stands on one span. It is hashable, since its effects are cached."""

    def effect(self, influence: Influence) -> Effect:
        """The largest effect that it can have on this influence surface, with impact."""

    def calculation(self, beam: SimpleBeam, effect: float, unit: str) -> Iterator[CalculationLine]:
        """The lines that lead from the deck as one beam to this effect on one girder."""


class LiveLoadModel(Protocol):
    """One of the code's live loads, whatever the span."""

    def on_span(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """The load with the sizes and the impact that this span gives it."""


@dataclass(frozen=True)
class HighwayTraffic:
    """The L load and, on a short span, the T load. The worse of the two counts."""

    carriageway_m: float
    lane: loads.LaneLoad
    lane_impact: float
    """The impact factor 1 + i of the L load."""
    axle: loads.Axle | None
    axle_impact: float

    def effect(self, influence: Influence) -> Effect:
        """The larger of the two loads' effects."""
        width = self.carriageway_m
        effects = [loads.lane_effect(influence, self.lane, width).times(self.lane_impact)]
        if self.axle is not None:
            effects.append(loads.axle_effect(influence, self.axle, width).times(self.axle_impact))
        return max(effects, key=lambda effect: effect.value)

    def calculation(self, beam: SimpleBeam, effect: float, unit: str) -> Iterator[CalculationLine]:
        """The L load on the deck as one beam, and this girder's share of that."""
        lane, width, reach = self.lane, self.carriageway_m, beam.adverse_length_m
        main, loaded = min(lane.main_width_m, width), min(lane.p1_length_m, reach)
        across = main + lane.side_share * (width - main)
        equation = "b = {Bm} + {s} × ({B} − {Bm})"
        yield line("width", equation, across, "m", Bm=main, s=lane.side_share, B=width)
        force = lane.p1_kn_m * (loaded / lane.p1_length_m if loaded else 1)
        under_p1 = force * beam.peak * (1 - loaded / (2 * reach))
        whole = self.lane_impact * across * (under_p1 + lane.p2_kn_m2 * beam.adverse_area)
        numbers = {"i": self.lane_impact - 1, "b": across, "P1": force, "y": beam.peak}
        numbers |= {"l": loaded, "La": reach, "p2": lane.p2_kn_m2, "A": beam.adverse_area}
        equation = "Q0 = (1 + {i}) × {b} × ({P1} × {y} × (1 − {l} / (2 × {La})) + {p2} × {A})"
        yield line("lane", equation, whole, unit, **numbers)
        if whole:
            what = "live-or-axle" if self.axle else "live"
            yield line(what, "Q = {kQ} × {Q0}", effect, unit, kQ=effect / whole, Q0=whole)


def _highway_traffic(
    span: Span, p1_kn_m: float, p1_length_m: float, p2_kn_m2: float, parameters: Parameters
) -> HighwayTraffic:
    number, length = parameters.number, known(span.length_m)
    lane = loads.LaneLoad(
        p1_kn_m=p1_kn_m,
        p1_length_m=p1_length_m,
        p2_kn_m2=loads.distributed_pressure(p2_kn_m2, length),
        main_width_m=number("loads.main_width_m"),
        side_share=number("loads.side_share"),
    )
    axle = None
    if length < number("loads.axle_below_m"):
        axle = loads.Axle(number("loads.axle_kn"), number("loads.axle_gauge_m"))
    impact = loads.prestressed_impact if span.is_prestressed else loads.reinforced_impact
    factor = number("loads.impact_factor")
    return HighwayTraffic(
        carriageway_m=known(span.carriageway_m),
        lane=lane,
        lane_impact=1 + factor * impact(length),
        axle=axle,
        axle_impact=1 + factor * loads.axle_impact(length),
    )


@dataclass(frozen=True)
class PatchLoad:
    """The A and B loads of 1994, whose p1 is a pressure over a stretch of the span."""

    length_parameter: str

    def on_span(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """The load on this span. Its p1 is higher for shear."""
        pressures = {"moment": "loads.p1_kn_m2", "shear": "loads.p1_shear_kn_m2"}
        length, pressure = map(parameters.number, (self.length_parameter, pressures[force]))
        p2 = parameters.number("loads.p2_kn_m2")
        return _highway_traffic(span, pressure * length, length, p2, parameters)


@dataclass(frozen=True)
class LineLoad:
    """TL-20 of 1956, whose p1 is a line load across the carriageway."""

    def on_span(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """The load on this span, which is the same for moment and shear."""
        p1, p2 = map(parameters.number, ("loads.tl20_line_kn_m", "loads.tl20_kn_m2"))
        return _highway_traffic(span, p1, 0.0, p2, parameters)


LIVE_LOADS: dict[LiveLoad, LiveLoadModel] = {
    "B": PatchLoad("loads.p1_length_b_m"),
    "A": PatchLoad("loads.p1_length_a_m"),
    "TL-20": LineLoad(),
}
