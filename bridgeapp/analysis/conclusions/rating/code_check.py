"""The highway code's own check of each section, under today's loads and that of its design."""

from collections.abc import Iterator

from bridgeapp.analysis.checks import PreparedCheck
from bridgeapp.analysis.conclusions.rating.shortfall import built_capacity, is_new
from bridgeapp.analysis.modes import MODES
from bridgeapp.analysis.prepared import PreparedBridge
from bridgeapp.analysis.reliability.forecast import Forecast
from bridgeapp.analysis.results.rating import CodeCheck, LoadRating
from bridgeapp.analysis.structure.design_loads import load_factors, possible_design_loads
from bridgeapp.analysis.structure.live_loads import ASSUMED_LIVE_LOAD
from bridgeapp.analysis.structure.load_effects import load_effects
from bridgeapp.model.structure.code_check import bar_stress_mpa, soffit_stress_mpa
from bridgeapp.records.live_load import LiveLoad
from bridgeapp.records.parameters import Parameters

_TODAYS_LOADS: tuple[LiveLoad, ...] = ("B", "A")


def code_checks(prepared: PreparedBridge, forecast: Forecast) -> list[CodeCheck]:
    """The code check of each of the bridge's checks. No weight limit is taken into account."""
    found = []
    for n, check in enumerate(prepared.assessed.checks):
        prepared.tick()
        mean = forecast.mean_capacity((), prepared.now, n)
        is_prestressed = bool(check.corroded.section.tendons)
        found.append(
            CodeCheck(
                sound_resistance=built_capacity(check, prepared.now),
                mean_resistance=mean,
                stress_at=None if check.corroded.web else "concrete" if is_prestressed else "bars",
                loads=list(_ratings(prepared, check, mean)),
            )
        )
    return found


def _ratings(prepared: PreparedBridge, check: PreparedCheck, mean: float) -> Iterator[LoadRating]:
    """Under the assessed load first. A check that gives its own load effects has only those."""
    parameters, span, at = prepared.parameters, check.structure, check.check
    factors, designs = load_factors(parameters), possible_design_loads(prepared.bridge)
    assessed = (span.live_load or ASSUMED_LIVE_LOAD) if check.effects else None
    effects = {assessed: (check.margin.dead, check.margin.live)}
    for load in (*_TODAYS_LOADS, *designs) if check.effects else ():
        if load not in effects:
            loaded, force = span.model_copy(update={"live_load": load}), MODES[check.mode].force
            of_dead, of_live = load_effects(loaded, at.girder, at.position, force, parameters)
            effects[load] = of_dead.value, of_live.value
    # The steel of a replacement is not described.
    sound, has_steel = built_capacity(check, prepared.now), not is_new(check, prepared.now)
    for name, (dead, live) in effects.items():
        yield LoadRating(
            load=name,
            is_assessed=name == assessed,
            is_design=name in designs,
            dead=dead,
            live=live,
            required=factors.required(dead, live),
            sound=factors.rating_factor(sound, dead, live),
            deteriorated=factors.rating_factor(mean, dead, live),
            stress_mpa=_stress_mpa(check, dead + live, parameters) if has_steel else None,
        )


def _stress_mpa(check: PreparedCheck, moment_knm: float, parameters: Parameters) -> float | None:
    section = check.corroded.section
    if check.corroded.web:
        return None
    if section.tendons:
        return soffit_stress_mpa(section, moment_knm)
    return bar_stress_mpa(section, moment_knm, parameters.number("rating.modular_ratio"))
