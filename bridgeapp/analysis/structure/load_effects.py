"""Dead and live moments and shears in a simply supported span."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.analysis.structure.live_loads import ASSUMED_LIVE_LOAD, LIVE_LOADS, Force, Traffic
from bridgeapp.model.structure import loads
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.influence import Effect, Influence, influences
from bridgeapp.model.structure.outline import Outline
from bridgeapp.records.fields import girder_number
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

SQUARE_DEG = 90.0


def needed_for_loads(span: Span) -> list[str]:
    """The fields that the grillage reads."""
    own = ["girders", "carriageway_m", "pavement_mm", "edge_load_kn_m"]
    shared = ["count", "inertia_m4", "torsion_m4", "weight_kn_m"]
    if span.girders == 1:
        return own
    return [*own, "girder_spacing_m", "torsion_m4", *(f"cross_beams.{name}" for name in shared)]


def load_effects(
    span: Span, girder: str, position: float, force: Force, parameters: Parameters
) -> tuple[Effect, Effect]:
    """The dead effect, and the largest live one with impact, at one section of one girder."""
    loading, outline = _loading(span, force, parameters), Outline(span.outline_mm)
    deck = _shared(_deck(span, outline, parameters.number("loads.modulus_ratio")))
    is_shear = {"moment": False, "shear": True}[force]
    cuts = influences(deck, girder_number(girder) - 1, position, is_shear)
    # Of the two sides of a cross beam, and of the two signs of a shear, the larger total.
    return max((_effects(cut, loading) for cut in cuts), key=lambda e: e[0].value + e[1].value)


def load_calculation(
    span: Span,
    position: float,
    force: Force,
    beam: SimpleBeam,
    effects: tuple[float, float],
    unit: str,
    parameters: Parameters,
) -> Iterator[CalculationLine]:
    """The hand calculation of a girder's dead and live effects, as shares of a simple beam's."""
    loading, (dead_effect, live_effect) = _loading(span, force, parameters), effects
    width, dead = loading.carriageway_m, loading.dead
    length, count = known(span.length_m), known(span.girders)
    beams = (span.cross_beams.count or 0) * (count - 1) * (span.girder_spacing_m or 0)
    weight = count * dead.girder_kn_m + 2 * dead.edge_kn_m + width * dead.pavement_kn_m2
    weight += beams * dead.cross_beam_kn_m / length
    parts = {"n": count, "g": dead.girder_kn_m, "e": dead.edge_kn_m, "B": width}
    parts |= {"p": dead.pavement_kn_m2, "c": dead.cross_beam_kn_m, "Lc": beams, "L": length}
    equation = "w = {n} × {g} + 2 × {e} + {B} × {p} + {c} × {Lc} / {L}"
    yield line("dead-load", equation, weight, "kN/m", **parts)
    yield from beam.lines
    if beam.net_area > 1e-9:
        numbers = {"kD": dead_effect / (weight * beam.net_area), "w": weight}
        numbers |= {"A": beam.adverse_area, "L": length, "x": min(position, 1 - position) * length}
        yield line(
            "dead", "D = {kD} × {w} × " + beam.net_area_formula, dead_effect, unit, **numbers
        )
    else:
        yield line("dead", "D", dead_effect, unit)
    yield from loading.traffic.calculation(beam, live_effect, unit)


@dataclass(frozen=True)
class _Loading:
    carriageway_m: float
    dead: loads.DeadLoad
    traffic: Traffic


def _loading(span: Span, force: Force, parameters: Parameters) -> _Loading:
    number = parameters.number
    dead = loads.DeadLoad(
        girder_kn_m=Outline(span.outline_mm).area_mm2 / 1e6 * number("loads.concrete_kn_m3"),
        edge_kn_m=known(span.edge_load_kn_m),
        pavement_kn_m2=known(span.pavement_mm) / 1e3 * number("loads.asphalt_kn_m3"),
        cross_beam_kn_m=0.0 if span.girders == 1 else known(span.cross_beams.weight_kn_m),
    )
    traffic = LIVE_LOADS[span.live_load or ASSUMED_LIVE_LOAD].on_span(span, force, parameters)
    return _Loading(known(span.carriageway_m), dead, traffic)


@lru_cache(maxsize=16)
def _shared(deck: Deck) -> Deck:
    """The first of equal decks, which holds their factorised stiffness."""
    return deck


@lru_cache(maxsize=1024)
def _placed(influence: Influence, loading: _Loading) -> tuple[Effect, Effect]:
    dead = loads.dead_effect(influence, loading.dead, loading.carriageway_m)
    return dead, loading.traffic.effect(influence)


@lru_cache(maxsize=1024)
def _effects(influence: Influence, loading: _Loading) -> tuple[Effect, Effect]:
    """The dead and live effects at one cut.

    Cuts alike by symmetry share one search for the worst place, and so have equal values.
    """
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
