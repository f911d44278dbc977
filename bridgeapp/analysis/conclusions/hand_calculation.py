"""A check's loads, resistance and index, each with its equation and the numbers in it."""

import math
from collections.abc import Iterator

from bridgeapp.analysis.checks import UNITS, PreparedCheck
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import Calculation, CalculationLine
from bridgeapp.analysis.structure.load_effects import loading_of
from bridgeapp.analysis.structure.sections import tendon_depths
from bridgeapp.messages import Message, message
from bridgeapp.model.probability.margin import Margin
from bridgeapp.model.structure.shear import Web
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span


def _shown(value: float) -> str:
    text = f"{value:,.0f}" if abs(value) >= 1e4 else f"{value:.5g}"
    return f"(−{text[1:]})" if value < 0 else text


def _line(
    what: str | Message, equation: str, value: float, unit: str, **numbers: float
) -> CalculationLine:
    """Names in braces are symbols, each of which `numbers` gives."""
    filled = equation.split(" = ", 1)[-1].format(**{n: _shown(v) for n, v in numbers.items()})
    return CalculationLine(
        what=message(f"hand-{what}") if isinstance(what, str) else what,
        equation=equation.format(**{name: name for name in numbers}),
        numbers=filled if numbers else "",
        value=value,
        unit=unit,
    )


def _loads(
    check: PreparedCheck, span: Span, parameters: Parameters, unit: str
) -> Iterator[CalculationLine]:
    """The deck as one simple beam, and the share of that which the grillage gives this girder."""
    (width, dead, (lane, impact), axle), own = (
        loading_of(span, check.mode, parameters),
        check.margin,
    )
    length, count = known(span.length_m), known(span.girders)
    near = min(check.check.position, 1 - check.check.position) * length
    beams = (span.cross_beams.count or 0) * (count - 1) * (span.girder_spacing_m or 0)
    line = count * dead.girder_kn_m + 2 * dead.edge_kn_m + width * dead.pavement_kn_m2
    line += beams * dead.cross_beam_kn_m / length
    parts = {
        "n": count,
        "g": dead.girder_kn_m,
        "e": dead.edge_kn_m,
        "B": width,
        "p": dead.pavement_kn_m2,
    }
    parts |= {"c": dead.cross_beam_kn_m, "Lc": beams, "L": length}
    yield _line(
        "dead-load", "w = {n} × {g} + 2 × {e} + {B} × {p} + {c} × {Lc} / {L}", line, "kN/m", **parts
    )
    at = {"L": length, "x": near}
    if check.mode == "flexure":
        peak, reach = near * (length - near) / length, length
        area = net = peak * length / 2
        yield _line("peak", "y = {x} × ({L} − {x}) / {L}", peak, "m", **at)
        yield _line("area", "A = {y} × {L} / 2", area, "m²", y=peak, L=length)
    else:
        peak, reach, net = 1 - near / length, length - near, length / 2 - near
        area = peak * reach / 2
        yield _line("peak", "y = 1 − {x} / {L}", peak, "", **at)
        yield _line("area", "A = {y} × ({L} − {x}) / 2", area, "m", y=peak, **at)
    if net > 1e-9:
        equation = "D = {kD} × {w} × " + ("{A}" if check.mode == "flexure" else "({L} / 2 − {x})")
        numbers = {"kD": own.dead / (line * net), "w": line, "A": area, **at}
        yield _line("dead", equation, own.dead, unit, **numbers)
    else:
        yield _line("dead", "D", own.dead, unit)
    main, loaded = min(lane.main_width_m, width), min(lane.p1_length_m, reach)
    across = main + lane.side_share * (width - main)
    yield _line(
        "width", "b = {Bm} + {s} × ({B} − {Bm})", across, "m", Bm=main, s=lane.side_share, B=width
    )
    force = lane.p1_kn_m * (loaded / lane.p1_length_m if loaded else 1)
    beam = impact * across * (force * peak * (1 - loaded / (2 * reach)) + lane.p2_kn_m2 * area)
    numbers = {"i": impact - 1, "b": across, "P1": force, "y": peak, "l": loaded, "La": reach}
    equation = "Q0 = (1 + {i}) × {b} × ({P1} × {y} × (1 − {l} / (2 × {La})) + {p2} × {A})"
    yield _line("lane", equation, beam, unit, **numbers, p2=lane.p2_kn_m2, A=area)
    what = "live-or-axle" if axle else "live"
    if beam:
        yield _line(what, "Q = {kQ} × {Q0}", own.live, unit, kQ=own.live / beam, Q0=beam)


def _flexure(check: PreparedCheck, span: Span) -> Iterator[CalculationLine]:
    section, moment = check.corroded.section, check.corroded.sound_capacity
    axis, curvature, strains, stresses = section.sound_state()
    yield _line("axis", "c", axis, "mm")
    yield _line("top-strain", "εc", curvature * axis, "")
    names = [tendon.name for tendon, _ in tendon_depths(span, check.check.position)]
    names += [f"{row.count}-φ{row.diameter_mm:g}" for row in span.bars if row.is_complete]
    forces, depths = [], []
    steels = section.tendons + section.bars
    for name, steel, strain, stress in zip(names, steels, strains, stresses, strict=True):
        depth, area = float(steel.depth_mm), float(steel.area_mm2)
        if steel.is_bonded and axis > 0:
            numbers = {"σpe": float(steel.prestress_mpa), "E": float(steel.law.modulus_mpa)}
            numbers |= {"εc": curvature * axis, "d": depth, "c": axis}
            equation = (
                "ε = " + "{σpe} / {E} + " * bool(steel.prestress_mpa) + "{εc} × ({d} − {c}) / {c}"
            )
            yield _line(message("hand-strain", name=name), equation, strain, "", **numbers)
        forces.append(area * stress / 1e3)
        depths.append(depth / 1e3)
        what = message("hand-force" if steel.is_bonded else "hand-unbonded", name=name)
        yield _line(what, "T = {As} × {σ} / 1000", forces[-1], "kN", As=area, σ=stress)
    total = sum(forces)
    if moment > 0:
        lever = sum(force * depth for force, depth in zip(forces, depths, strict=True)) / total
        yield _line("compression", "C = ΣT", total, "kN")
        yield _line("tension-depth", "dT = Σ(T × d) / ΣT", lever, "m")
        yield _line("compression-depth", "a", lever - moment / total, "m")
        equation = "Ru = {C} × ({dT} − {a})"
        yield _line("sound", equation, moment, "kNm", C=total, dT=lever, a=lever - moment / total)


def _shear(web: Web, capacity: float) -> Iterator[CalculationLine]:
    terms, depth, width = web.sound_terms(), web.depth_mm, web.section.outline.least_width_mm
    by_depth, by_steel, by_prestress, stress = map(float, terms.factors)
    concrete, stirrups, lift = (float(part) / 1e3 for part in terms[-3:])
    yield _line("by-depth", "βd = min((1000 / {d})^(1/4), 1.5)", by_depth, "", d=depth)
    equation, sizes = "βp = min((100 × {As} / ({bw} × {d}))^(1/3), 1.5)", {"bw": width, "d": depth}
    yield _line("by-steel", equation, by_steel, "", As=float(terms.steel_mm2), **sizes)
    yield _line(
        "by-prestress", "βn = min(1 + 2 × {m}, 2)", by_prestress, "", m=float(terms.prestress_gain)
    )
    yield _line(
        "shear-strength", "fvc = min(0.2 × {fc}^(1/3), 0.72)", stress, "N/mm²", fc=web.concrete_mpa
    )
    factors = {"βd": by_depth, "βp": by_steel, "βn": by_prestress, "fvc": stress}
    equation = "Vc = {βd} × {βp} × {βn} × {fvc} × {bw} × {d} / 1000"
    yield _line("by-concrete", equation, concrete, "kN", **factors, **sizes)
    yield _line(
        "by-stirrups", "Vs = {q} × {d} / 1.15 / 1000", stirrups, "kN", q=web.stirrups_n_mm, d=depth
    )
    yield _line("lift", "Vp = Σ(Ap × σpe × sin α)", lift, "kN")
    yield _line(
        "sound", "Ru = {Vc} + {Vs} + {Vp}", capacity, "kN", Vc=concrete, Vs=stirrups, Vp=lift
    )


def _index(
    margin: Margin, found: dict[str, float], sound: float, unit: str
) -> Iterator[CalculationLine]:
    theta, mean = margin.model_factor.mean, found["mean_capacity"]
    load, load_sd = margin.load_mean, math.sqrt(margin.load_variance)
    own_sd = math.sqrt(max(found["margin_variance"] - margin.load_variance, 0))
    numbers = {"θ": theta, "r": mean / sound if sound else 0.0, "Ru": sound}
    yield _line("mean-resistance", "μR = {θ} × {r} × {Ru}", theta * mean, unit, **numbers)
    yield _line("resistance-sd", "σR", own_sd, unit)
    numbers = {
        "κ": margin.sharing.mean,
        "D": margin.dead,
        "λ": margin.live_factor.mean,
        "Q": margin.live,
    }
    yield _line("mean-load", "μS = {κ} × ({D} + {λ} × {Q})", load, unit, **numbers)
    if margin.sharing.sd:
        yield _line("load-sd", "σS", load_sd, unit)
    else:
        yield _line(
            "load-sd", "σS = {σλ} × {Q}", load_sd, unit, σλ=margin.live_factor.sd, Q=margin.live
        )
    numbers = {"μR": theta * mean, "μS": load, "σR": own_sd, "σS": load_sd}
    yield _line(
        "moment-index", "βm = ({μR} − {μS}) / √({σR}² + {σS}²)", found["beta_moment"], "", **numbers
    )
    chance = math.erfc(found["beta"] / math.sqrt(2)) / 2
    yield _line(
        "bound" if found["is_bound"] else "beta", "β = −Φ⁻¹({Pf})", found["beta"], "", Pf=chance
    )


def hand_calculation(check: PreparedCheck, margin: Margin, found: dict[str, float]) -> Calculation:
    """`margin` and `found` are today's, with the work done."""
    span, corroded = check.external.span, check.corroded
    unit = UNITS[check.mode]
    lines = [
        _line("given-dead", "D", check.margin.dead, unit),
        _line("given-live", "Q", check.margin.live, unit),
    ]
    if check.effects:
        lines = list(_loads(check, span, check.external.parameters, unit))
    lines += (
        _shear(corroded.web, corroded.sound_capacity) if corroded.web else _flexure(check, span)
    )
    lines += _index(margin, found, corroded.sound_capacity, unit)
    return Calculation(place=check.place, lines=lines)
