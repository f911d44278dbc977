"""A check's loads, resistance and index, each with its equation and the numbers in it."""

import math
from collections.abc import Iterator

from bridgeapp.analysis.calculation_lines import line
from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.random_variables import known
from bridgeapp.analysis.results import Calculation, CalculationLine
from bridgeapp.analysis.structure.load_effects import load_calculation
from bridgeapp.model.probability.margin import Margin
from bridgeapp.records.parameters import Parameters


def _index(
    margin: Margin, estimates: dict[str, float], sound: float, unit: str
) -> Iterator[CalculationLine]:
    theta, mean = margin.model_factor.mean, estimates["mean_capacity"]
    load, load_sd = margin.load_mean, math.sqrt(margin.load_variance)
    own_sd = math.sqrt(max(estimates["margin_variance"] - margin.load_variance, 0))
    numbers = {"θ": theta, "r": mean / sound if sound else 0.0, "Ru": sound}
    yield line("mean-resistance", "μR = {θ} × {r} × {Ru}", theta * mean, unit, **numbers)
    yield line("resistance-sd", "σR", own_sd, unit)
    numbers = {
        "κ": margin.sharing.mean,
        "D": margin.dead,
        "λ": margin.live_factor.mean,
        "Q": margin.live,
    }
    yield line("mean-load", "μS = {κ} × ({D} + {λ} × {Q})", load, unit, **numbers)
    if margin.sharing.sd:
        yield line("load-sd", "σS", load_sd, unit)
    else:
        yield line(
            "load-sd", "σS = {σλ} × {Q}", load_sd, unit, σλ=margin.live_factor.sd, Q=margin.live
        )
    numbers = {"μR": theta * mean, "μS": load, "σR": own_sd, "σS": load_sd}
    yield line(
        "moment-index",
        "βm = ({μR} − {μS}) / √({σR}² + {σS}²)",
        estimates["beta_moment"],
        "",
        **numbers,
    )
    pf = math.erfc(estimates["beta"] / math.sqrt(2)) / 2
    yield line(
        "bound" if estimates["is_bound"] else "beta", "β = −Φ⁻¹({Pf})", estimates["beta"], "", Pf=pf
    )


def hand_calculation(
    check: PreparedCheck, margin: Margin, estimates: dict[str, float], parameters: Parameters
) -> Calculation:
    """One check's loads, resistance and β, set out line by line for checking by hand.

    `margin` and the simulation's `estimates` are today's, with the repairs already done.
    """
    span, mode, corroded = check.structure, MODES[check.mode], check.corroded
    position, loads, unit = check.check.position, (check.margin.dead, check.margin.live), mode.unit
    lines = [line("given-dead", "D", loads[0], unit), line("given-live", "Q", loads[1], unit)]
    if check.effects:
        beam = mode.simple_beam(known(span.length_m), position)
        lines = list(load_calculation(span, position, mode.force, beam, loads, unit, parameters))
    lines += mode.resistance_calculation(span, position, corroded)
    lines += _index(margin, estimates, corroded.sound_capacity, unit)
    return Calculation(place=check.place, lines=lines)
