"""Dead and live moments and shears in a simply supported span."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from bridgeapp.analysis.calculation_lines import SimpleBeam, line
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import CalculationLine
from bridgeapp.analysis.structure.live_loads import Force, Traffic, roadway, traffic_on
from bridgeapp.model.interning import hashed_once, interned
from bridgeapp.model.structure import loads
from bridgeapp.model.structure.deck import Deck
from bridgeapp.model.structure.influence import Effect, Influence, influences
from bridgeapp.model.structure.outline import Outline
from bridgeapp.model.structure.roadway import Roadway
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


class SectionLoads(NamedTuple):
    """The load effects at one section of one girder, by their cause."""

    dead: Effect
    traffic: Effect
    """The largest, with impact."""
    crowd: Effect

    @property
    def total(self) -> float:
        """The three together."""
        return self.dead.value + self.traffic.value + self.crowd.value


def load_effects(
    span: Span, girder: str, position: float, force: Force, parameters: Parameters
) -> tuple[Effect, Effect]:
    """The dead effect, and the largest live one, at one section of one girder.

    The live effect is that of the traffic with its impact, and of the crowd.
    """
    dead, traffic, crowd = section_loads(span, girder, position, force, parameters)
    return dead, _together(traffic, crowd)


def section_loads(
    span: Span,
    girder: str,
    position: float,
    force: Force,
    parameters: Parameters,
    traffic: tuple[Traffic, ...] = (),
) -> SectionLoads:
    """The same effects, with the crowd apart from the traffic.

    The worst of `traffic`, if any is given, takes the place of the span's live load.
    """
    loading = _loading(span, traffic or traffic_on(span, force, parameters), parameters)
    is_shear = {"moment": False, "shear": True}[force]
    decks, index = _decks(span, parameters), girder_number(girder) - 1
    cuts = (cut for deck in decks for cut in influences(deck, index, position, is_shear))
    # Of the two sides of a cross beam, and of the two signs of a shear, the larger total.
    return max((_effects(cut, loading) for cut in cuts), key=lambda found: found.total)


def infill_mm(span: Span) -> tuple[float, float]:
    """The width of the slab between two flanges, and its thickness: that of a flange's edge.

    The edge ends where the outline first narrows at more than 45°. Where that is at the very top,
    the whole of that taper is taken.
    """
    if span.girders == 1:
        return 0.0, 0.0
    outline = Outline(span.outline_mm)
    gap = max(round(1e3 * known(span.girder_spacing_m) - outline.top_width_mm, 6), 0.0)
    steps = pairwise(outline.points_mm)
    undersides = (y0 or y1 for (y0, b0), (y1, b1) in steps if y1 and b0 - b1 > 2 * (y1 - y0))
    return gap, next(undersides, outline.height_mm)


def may_lose_torsion(span: Span) -> bool:
    """Whether it is a skew span of RC T-girders, whose torsion nothing checks."""
    is_skew = span.skew_deg not in (None, SQUARE_DEG)
    return span.kind == "rc-girder" and span.girders != 1 and is_skew


def is_sharply_skew_slab(span: Span, parameters: Parameters) -> bool:
    """Whether it is an RC slab whose skew would shed much of its moment through torsion."""
    if span.kind != "rc-slab" or span.girders == 1 or span.skew_deg is None:
        return False
    return min(span.skew_deg, 180 - span.skew_deg) < parameters.number("loads.skew_limit_deg")


def torsion_share(span: Span, parameters: Parameters) -> float:
    """The share of the entered torsion constants that the grillage takes."""
    if not may_lose_torsion(span):
        return 1.0
    number, skew = parameters.number, known(span.skew_deg)
    past = number("loads.skew_limit_deg") - min(skew, 180 - skew)
    if past <= 0:
        return 1.0
    lost = past / max(past, number("loads.skew_fade_deg"))
    return 1 - lost * (1 - number("loads.skew_torsion_share"))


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
    loading = _loading(span, traffic_on(span, force, parameters), parameters)
    (dead_effect, live_effect), dead = effects, loading.dead
    width, footways = loading.roadway.carriageway_m, loading.footways_m
    length, count = known(span.length_m), known(span.girders)
    beams = (span.cross_beams.count or 0) * (count - 1) * (span.girder_spacing_m or 0)
    weight = count * dead.girder_kn_m + 2 * dead.edge_kn_m + width * dead.pavement_kn_m2
    weight += beams * dead.cross_beam_kn_m / length
    parts = {"n": count, "g": dead.girder_kn_m, "e": dead.edge_kn_m, "B": width}
    parts |= {"p": dead.pavement_kn_m2, "c": dead.cross_beam_kn_m, "Lc": beams, "L": length}
    equation = "w = {n} × {g} + 2 × {e} + {B} × {p} + {c} × {Lc} / {L}"
    if footways:
        parts["wf"] = footways * dead.footway_kn_m2
        numbers = {"Bf": footways, "f": dead.footway_kn_m2}
        yield line("footways", "wf = {Bf} × {f}", parts["wf"], "kN/m", **numbers)
        weight, equation = weight + parts["wf"], equation + " + {wf}"
    if dead.infill_kn_m:
        parts["ws"], (gap, thickness) = (count - 1) * dead.infill_kn_m, infill_mm(span)
        numbers = {"n": count, "a": gap / 1e3, "t": thickness / 1e3}
        numbers["γ"] = parameters.number("loads.concrete_kn_m3")
        yield line("infill", "ws = ({n} − 1) × {a} × {t} × {γ}", parts["ws"], "kN/m", **numbers)
        weight, equation = weight + parts["ws"], equation + " + {ws}"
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
    yield from _live_calculation(loading, beam, live_effect, unit)


@hashed_once
@dataclass(frozen=True)
class _Loading:
    roadway: Roadway
    dead: loads.DeadLoad
    traffic: tuple[Traffic, ...]
    crowd_kn_m2: float

    @property
    def footways_m(self) -> float:
        return self.roadway.left_m + self.roadway.right_m


def _live_calculation(
    loading: _Loading, beam: SimpleBeam, effect: float, unit: str
) -> Iterator[CalculationLine]:
    """The live loads on the deck as one beam, and this girder's share of them."""
    found: dict[str, float] = {}
    for traffic in loading.traffic:
        found |= yield from traffic.calculation(beam, unit)
    whole, formula, what = max(found.values()), ", ".join(f"{{{name}}}" for name in found), "live"
    if len(found) > 1:
        formula, what = f"max({formula})", "live-or-axle"
    if loading.footways_m:
        numbers = {"Bf": loading.footways_m, "q": loading.crowd_kn_m2, "A": beam.adverse_area}
        found["Qc"] = loading.footways_m * loading.crowd_kn_m2 * beam.adverse_area
        yield line("crowd", "Qc = {Bf} × {q} × {A}", found["Qc"], unit, **numbers)
        whole, formula = whole + found["Qc"], f"({formula} + {{Qc}})"
    if whole:
        yield line(what, "Q = {kQ} × " + formula, effect, unit, kQ=effect / whole, **found)


def _loading(span: Span, traffic: tuple[Traffic, ...], parameters: Parameters) -> _Loading:
    number, across, (gap, thickness) = parameters.number, roadway(span), infill_mm(span)
    concrete = number("loads.concrete_kn_m3") / 1e6
    dead = loads.DeadLoad(
        girder_kn_m=Outline(span.outline_mm).area_mm2 * concrete,
        edge_kn_m=known(span.edge_load_kn_m),
        pavement_kn_m2=known(span.pavement_mm) / 1e3 * number("loads.asphalt_kn_m3"),
        cross_beam_kn_m=0.0 if span.girders == 1 else known(span.cross_beams.weight_kn_m),
        footway_kn_m2=number("loads.footway_kn_m2") if across.footways else 0.0,
        infill_kn_m=gap * thickness * concrete,
    )
    return _Loading(across, dead, traffic, number("loads.crowd_kn_m2") if across.footways else 0.0)


@lru_cache(maxsize=16)
def _shared(deck: Deck) -> Deck:
    """The first of equal decks, which holds their factorised stiffness."""
    return deck


@lru_cache(maxsize=1024)
def _together(traffic: Effect, crowd: Effect) -> Effect:
    """The same object for the same sum, since what is computed from it is cached too."""
    return traffic + crowd if crowd.value else traffic


@lru_cache(maxsize=1024)
def _placed(influence: Influence, loading: _Loading) -> SectionLoads:
    return SectionLoads(
        loads.dead_effect(influence, loading.dead, loading.roadway),
        max((load.effect(influence) for load in loading.traffic), key=lambda e: e.value),
        loads.crowd_effect(influence, loading.crowd_kn_m2, loading.roadway),
    )


@lru_cache(maxsize=1024)
def _effects(influence: Influence, loading: _Loading) -> SectionLoads:
    """The load effects at one cut.

    Cuts alike by symmetry share one search for the worst place, and so have equal values.
    """
    images = influence.images(across=loading.roadway.is_symmetric)
    first = min(images, key=lambda i: (i.girder, i.bay, i.at, i.shear_sign))
    placed = _placed(interned(first), loading)

    def here(part: int) -> Effect:
        value = placed[part].value
        return Effect(influence, value, lambda: _placed(influence, loading)[part].forces())

    return SectionLoads(*map(here, range(len(placed))))


def _decks(span: Span, parameters: Parameters) -> list[Deck]:
    """The deck; and for a sharply skew RC slab, also the same deck at the limit of skew.

    A slab's twisting moments need bars too, and are not checked. So the worse of the two counts.
    """
    deck = _deck(span, parameters)
    if not is_sharply_skew_slab(span, parameters):
        return [deck]
    limit = parameters.number("loads.skew_limit_deg")
    skew = limit if deck.skew_deg < SQUARE_DEG else 180 - limit
    return [deck, _shared(replace(deck, skew_deg=skew))]


def _deck(span: Span, parameters: Parameters) -> Deck:
    length, inertia = known(span.length_m), Outline(span.outline_mm).inertia_mm4 / 1e12
    ratio, share = parameters.number("loads.modulus_ratio"), torsion_share(span, parameters)
    if span.girders == 1:
        # Statically determinate, so no stiffness matters.
        return _shared(Deck(length, 1, 1.0, SQUARE_DEG, inertia, inertia, 2, 0.0, 0.0, ratio))
    deck = Deck(
        length_m=length,
        girders=int(known(span.girders)),
        spacing_m=known(span.girder_spacing_m),
        skew_deg=SQUARE_DEG if span.skew_deg is None else span.skew_deg,
        inertia_m4=inertia,
        torsion_m4=share * known(span.torsion_m4),
        cross_beams=int(known(span.cross_beams.count)),
        cross_inertia_m4=known(span.cross_beams.inertia_m4),
        cross_torsion_m4=share * known(span.cross_beams.torsion_m4),
        modulus_ratio=ratio,
    )
    return _shared(deck)
