"""The live loads of the highway code, by the names that a span may give."""

from collections.abc import Generator
from dataclasses import dataclass, replace
from typing import Literal, Protocol

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.model.structure import loads
from bridgeapp.model.structure.influence import Effect, Influence
from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.roadway import Band, Roadway
from bridgeapp.model.structure.wheels import Vehicles, wheel_effect
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

Force = Literal["moment", "shear"]
"""The load effect that is sought. The code's loads differ between the two."""

ASSUMED_LIVE_LOAD: LiveLoad = "B"


Calculation = Generator[CalculationLine, None, dict[str, float]]
"""Lines of a hand calculation, which end in the effects that they found, by symbol."""


class Traffic(Protocol):
    """A live load as it stands on one span. It is hashable, since its effects are cached."""

    def effect(self, influence: Influence) -> Effect:
        """The largest effect that it can have on this influence surface, with impact."""

    def calculation(self, beam: SimpleBeam, unit: str) -> Calculation:
        """Its effects on the deck as one beam, of which the largest counts."""


class LiveLoadModel(Protocol):
    """One of the code's live loads, whatever the span."""

    def lane(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """Its L load, with the sizes and the impact that this span gives it."""

    def axles(self, span: Span, parameters: Parameters) -> Traffic:
        """Its T load on this span, however long that is."""


def roadway(span: Span) -> Roadway:
    """The span's carriageway and footways. A footway that is not entered has no width."""
    return Roadway(known(span.carriageway_m), span.footway_left_m or 0, span.footway_right_m or 0)


def takes_axles(span: Span, parameters: Parameters) -> bool:
    """Whether the span is short enough for the T load to be tried beside the L load."""
    return known(span.length_m) < parameters.number("loads.axle_below_m")


def spreads_wheels(span: Span) -> bool:
    """Whether the span is a slab in strips, over which a wheel's load spreads."""
    return span.is_slab and span.girders != 1


def live_load_of(span: Span) -> LiveLoadModel:
    """The live load that the span is assessed for."""
    return LIVE_LOADS[span.live_load or ASSUMED_LIVE_LOAD]


def traffic_on(span: Span, force: Force, parameters: Parameters) -> tuple[Traffic, ...]:
    """The loads that are tried on a span, of which the worst counts."""
    model = live_load_of(span)
    lane = model.lane(span, force, parameters)
    return (lane, model.axles(span, parameters)) if takes_axles(span, parameters) else (lane,)


def vehicles_on(
    span: Span, axles: tuple[tuple[float, float], ...], parameters: Parameters
) -> Vehicles:
    """Vehicles with these axles (m, kN) and the T load's wheels, all counting in full."""
    number = parameters.number
    vehicles = Vehicles(
        axles=axles,
        gauge_m=number("loads.axle_gauge_m"),
        pitch_m=number("loads.set_pitch_m"),
        clearance_m=number("loads.kerb_clearance_m"),
        fade_m=number("loads.set_fade_m"),
    )
    if not spreads_wheels(span):
        return vehicles
    through_mm = 2 * known(span.pavement_mm) + Outline(span.outline_mm).height_mm
    slab = max(known(span.girders) * known(span.girder_spacing_m), roadway(span).width_m)
    return replace(vehicles, spread_m=number("loads.wheel_width_m") + through_mm / 1e3, slab_m=slab)


@dataclass(frozen=True)
class LaneTraffic:
    """The L load on one span."""

    carriageway: Band
    lane: loads.LaneLoad
    impact: float

    def effect(self, influence: Influence) -> Effect:
        """Its largest effect, with impact."""
        return loads.lane_effect(influence, self.lane, self.carriageway).times(1 + self.impact)

    def calculation(self, beam: SimpleBeam, unit: str) -> Calculation:
        """The L load on the deck as one beam."""
        lane, width, reach = self.lane, self.carriageway.width_m, beam.adverse_length_m
        main, loaded = min(lane.main_width_m, width), min(lane.p1_length_m, reach)
        across = main + lane.side_share * (width - main)
        equation = "b = {Bm} + {s} × ({B} − {Bm})"
        yield line("width", equation, across, "m", Bm=main, s=lane.side_share, B=width)
        force = lane.p1_kn_m * (loaded / lane.p1_length_m if loaded else 1)
        under_p1 = force * beam.peak * (1 - loaded / (2 * reach))
        whole = (1 + self.impact) * across * (under_p1 + lane.p2_kn_m2 * beam.adverse_area)
        numbers = {"i": self.impact, "b": across, "P1": force, "y": beam.peak}
        numbers |= {"l": loaded, "La": reach, "p2": lane.p2_kn_m2, "A": beam.adverse_area}
        equation = "Q0 = (1 + {i}) × {b} × ({P1} × {y} × (1 − {l} / (2 × {La})) + {p2} × {A})"
        yield line("lane", equation, whole, unit, **numbers)
        return {"Q0": whole}


@dataclass(frozen=True)
class AxleTraffic:
    """The T load on one span: single axles, side by side."""

    carriageway: Band
    sets: Vehicles
    impact: float
    span_factor: float

    def effect(self, influence: Influence) -> Effect:
        """Its largest effect, with impact and the span factor."""
        factor = (1 + self.impact) * self.span_factor
        return wheel_effect(influence, self.sets, self.carriageway).times(factor)

    def calculation(self, beam: SimpleBeam, unit: str) -> Calculation:
        """Every set that fits, on the peak of the deck as one beam."""
        ((_, axle_kn),), count = self.sets.axles, self.sets.counted(self.carriageway.width_m)
        whole = (1 + self.impact) * self.span_factor * count * axle_kn * beam.peak
        numbers = {"i": self.impact, "kL": self.span_factor, "m": count, "P": axle_kn}
        equation = "QT = (1 + {i}) × {kL} × {m} × {P} × {y}"
        yield line("axles", equation, whole, unit, y=beam.peak, **numbers)
        return {"QT": whole}


def _lane_traffic(
    span: Span, p1_kn_m: float, p1_length_m: float, p2_kn_m2: float, parameters: Parameters
) -> LaneTraffic:
    number, length = parameters.number, known(span.length_m)
    lane = loads.LaneLoad(
        p1_kn_m=p1_kn_m,
        p1_length_m=p1_length_m,
        p2_kn_m2=p2_kn_m2,
        main_width_m=number("loads.main_width_m"),
        side_share=number("loads.side_share"),
    )
    impact = loads.prestressed_impact if span.is_prestressed else loads.reinforced_impact
    allowance = number("loads.impact_factor") * impact(length)
    return LaneTraffic(roadway(span).carriageway, lane, allowance)


def _axle_traffic(
    span: Span, axle_kn: float, span_factor: float, parameters: Parameters
) -> AxleTraffic:
    number = parameters.number
    sets = replace(
        vehicles_on(span, ((0.0, axle_kn),), parameters),
        in_full=round(number("loads.sets_in_full")),
        others_share=number("loads.other_sets_share"),
    )
    impact = number("loads.impact_factor") * loads.axle_impact(known(span.length_m))
    return AxleTraffic(roadway(span).carriageway, sets, impact, span_factor)


def _is_entered(name: str, parameters: Parameters) -> bool:
    return not parameters.is_default(name) or parameters[name].deviation > 0


@dataclass(frozen=True)
class PatchLoad:
    """The A and B loads of 1994, whose p1 is a pressure over a stretch of the span."""

    length_parameter: str
    has_span_factor: bool

    def lane(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """The L load on this span. Its p1 is higher for shear."""
        pressures = {"moment": "loads.p1_kn_m2", "shear": "loads.p1_shear_kn_m2"}
        length, pressure = map(parameters.number, (self.length_parameter, pressures[force]))
        p2 = loads.distributed_pressure(parameters.number("loads.p2_kn_m2"), known(span.length_m))
        return _lane_traffic(span, pressure * length, length, p2, parameters)

    def axles(self, span: Span, parameters: Parameters) -> Traffic:
        """The T load on this span."""
        share = parameters.number("loads.span_factor_share") if self.has_span_factor else 0.0
        factor = 1 + share * (loads.span_factor(known(span.length_m)) - 1)
        return _axle_traffic(span, parameters.number("loads.axle_kn"), factor, parameters)


@dataclass(frozen=True)
class LineLoad:
    """TL-20 of 1956, whose p1 is a line load across the carriageway, or a share of it."""

    share_parameter: str | None = None

    def _share(self, parameters: Parameters) -> float:
        return parameters.number(self.share_parameter) if self.share_parameter else 1.0

    def lane(self, span: Span, force: Force, parameters: Parameters) -> Traffic:
        """The L load on this span, which is the same for moment and shear."""
        p1, p2 = map(parameters.number, ("loads.tl20_line_kn_m", "loads.tl20_kn_m2"))
        p2, share = loads.distributed_pressure(p2, known(span.length_m)), self._share(parameters)
        return _lane_traffic(span, share * p1, 0.0, share * p2, parameters)

    def axles(self, span: Span, parameters: Parameters) -> Traffic:
        """The T load on this span. An entered `loads.axle_kn` stands in for TL-20's own axle."""
        names = ("loads.tl20_axle_kn", "loads.axle_kn")
        name = next((name for name in names if _is_entered(name, parameters)), names[0])
        axle_kn = self._share(parameters) * parameters.number(name)
        return _axle_traffic(span, axle_kn, 1.0, parameters)


LIVE_LOADS: dict[LiveLoad, LiveLoadModel] = {
    "B": PatchLoad("loads.p1_length_b_m", has_span_factor=True),
    "A": PatchLoad("loads.p1_length_a_m", has_span_factor=False),
    "TL-20": LineLoad(),
    "TL-14": LineLoad("loads.tl14_share"),
    "T-13": LineLoad("loads.t13_share"),
    "T-9": LineLoad("loads.t9_share"),
    "T-12": LineLoad("loads.t12_share"),
    "T-8": LineLoad("loads.t8_share"),
}
