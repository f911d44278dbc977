"""Dead and live moments and shears in a simply supported span."""

from functools import lru_cache
from typing import NamedTuple

from bridgeapp.analysis.random_variables import known
from bridgeapp.model.structure import loads
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.influence import Effect, Influence, influences
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.fields import girder_number
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Mode, Span

SQUARE_DEG = 90.0


def needed_for_loads(span: Span) -> list[str]:
    """The fields that the grillage reads."""
    own = ["girders", "carriageway_m", "pavement_mm", "edge_load_kn_m"]
    shared = ["count", "inertia_m4", "torsion_m4", "weight_kn_m"]
    if span.girders == 1:
        return own
    return [*own, "girder_spacing_m", "torsion_m4", *(f"cross_beams.{name}" for name in shared)]


def load_effects(
    span: Span, girder: str, position: float, mode: Mode, parameters: Parameters
) -> tuple[Effect, Effect]:
    """The dead effect, and the largest live one with impact."""
    outline, number, loading = (
        Outline(span.outline_mm),
        parameters.number,
        loading_of(span, mode, parameters),
    )
    deck = _shared(_deck(span, outline, number("loads.modulus_ratio")))
    cuts = influences(deck, girder_number(girder) - 1, position, mode == "shear")
    # Of the two sides of a cross beam, and of the two signs of a shear, the larger total.
    return max((_effects(cut, loading) for cut in cuts), key=lambda e: e[0].value + e[1].value)


class Loading(NamedTuple):
    """Each live load with its factor for impact."""

    carriageway_m: float
    dead: loads.DeadLoad
    lane: tuple[loads.LaneLoad, float]
    axle: tuple[loads.Axle, float] | None


def loading_of(span: Span, mode: Mode, parameters: Parameters) -> Loading:
    number, length = parameters.number, known(span.length_m)
    outline = Outline(span.outline_mm)
    dead = loads.DeadLoad(
        girder_kn_m=outline.area_mm2 / 1e6 * number("loads.concrete_kn_m3"),
        edge_kn_m=known(span.edge_load_kn_m),
        pavement_kn_m2=known(span.pavement_mm) / 1e3 * number("loads.asphalt_kn_m3"),
        cross_beam_kn_m=0.0 if span.girders == 1 else known(span.cross_beams.weight_kn_m),
    )
    axle = None
    if length < number("loads.axle_below_m"):
        axle = loads.Axle(number("loads.axle_kn"), number("loads.axle_gauge_m"))
    impact = loads.prestressed_impact if span.is_prestressed else loads.reinforced_impact
    factor = number("loads.impact_factor")
    return Loading(
        known(span.carriageway_m),
        dead,
        (_lane_load(span, mode, parameters), 1 + factor * impact(length)),
        (axle, 1 + factor * loads.axle_impact(length)) if axle else None,
    )


@lru_cache(maxsize=16)
def _shared(deck: Deck) -> Deck:
    """The first of equal decks, which holds their factorised stiffness."""
    return deck


@lru_cache(maxsize=1024)
def _placed(influence: Influence, loading: Loading) -> tuple[Effect, Effect]:
    carriageway_m, dead, lane, axle = loading
    live = [loads.lane_effect(influence, lane[0], carriageway_m).times(lane[1])]
    if axle is not None:
        live.append(loads.axle_effect(influence, axle[0], carriageway_m).times(axle[1]))
    return loads.dead_effect(influence, dead, carriageway_m), max(live, key=lambda e: e.value)


@lru_cache(maxsize=1024)
def _effects(influence: Influence, loading: Loading) -> tuple[Effect, Effect]:
    """Cuts alike by symmetry share one search for the worst place, and so have equal values."""
    first = min(influence.images(), key=lambda i: (i.girder, i.bay, i.at, i.shear_sign))
    dead, live = _placed(first, loading)
    return (
        Effect(influence, dead.value, lambda: _placed(influence, loading)[0].forces()),
        Effect(influence, live.value, lambda: _placed(influence, loading)[1].forces()),
    )


def _deck(span: Span, outline: Outline, modulus_ratio: float) -> Deck:
    length, inertia = known(span.length_m), outline.inertia_mm4 / 1e12
    if span.girders == 1:
        # Statically determinate, so no stiffness matters.
        return Deck(length, 1, 1.0, SQUARE_DEG, inertia, inertia, 2, 0.0, 0.0, modulus_ratio)
    return Deck(
        length_m=length,
        girders=int(known(span.girders)),
        spacing_m=known(span.girder_spacing_m),
        skew_deg=SQUARE_DEG if span.skew_deg is None else span.skew_deg,
        inertia_m4=inertia,
        torsion_m4=known(span.torsion_m4),
        cross_beams=int(known(span.cross_beams.count)),
        cross_inertia_m4=known(span.cross_beams.inertia_m4),
        cross_torsion_m4=known(span.cross_beams.torsion_m4),
        modulus_ratio=modulus_ratio,
    )


def _lane_load(span: Span, mode: Mode, parameters: Parameters) -> loads.LaneLoad:
    number = parameters.number
    if span.live_load == "TL-20":
        p1, p1_length, p2 = number("loads.tl20_line_kn_m"), 0.0, number("loads.tl20_kn_m2")
    else:
        p1_length = number(
            "loads.p1_length_a_m" if span.live_load == "A" else "loads.p1_length_b_m"
        )
        pressure = number("loads.p1_shear_kn_m2" if mode == "shear" else "loads.p1_kn_m2")
        p1, p2 = pressure * p1_length, number("loads.p2_kn_m2")
    return loads.LaneLoad(
        p1_kn_m=p1,
        p1_length_m=p1_length,
        p2_kn_m2=loads.distributed_pressure(p2, known(span.length_m)),
        main_width_m=number("loads.main_width_m"),
        side_share=number("loads.side_share"),
    )
