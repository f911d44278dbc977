"""Each span's exposure to chloride and carbonation, and its model of the corrosion."""

import math
from dataclasses import dataclass, field

from bridgeapp.analysis.deterioration.carbonation import carbonation_rates, with_carbonation
from bridgeapp.analysis.deterioration.chloride import initial_kg_m3, site_obstacle, surface_kg_m3
from bridgeapp.analysis.deterioration.updating import (
    add_cores,
    cores_of,
    with_fits,
)
from bridgeapp.analysis.evidence.measurements import Evidence
from bridgeapp.analysis.random_variables import known, variable
from bridgeapp.analysis.repairs.history import combined_effects, done_on_span
from bridgeapp.analysis.results import CoreResult
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.structure.sections import modulus_mpa
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion import fick
from bridgeapp.model.corrosion.models import Corrosion, PrestressedCorrosion, ReinforcedCorrosion
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

_COVERS_MM = {True: (25, 100), False: (15, 150)}
"""For which the corrosion at cracking is known: for PC, and for RC."""
_RATIOS = (0.3, 0.7)
_STAND_IN = 30.0
"""For a size or strength that is missing. Nothing that depends on it is then shown."""


@dataclass
class SpanExposure:
    """A span's chloride-induced and carbonation-induced corrosion, as far as its data go."""

    posterior: Posterior | None = None
    renewed: Posterior | None = None
    """For a replacement of the same concrete: with the fits and the carbonation alone."""
    done: Treatments = UNTREATED
    is_whole: bool = False
    """Otherwise only the start of corrosion is known."""
    has_chloride: bool = False
    obstacle: Message | None = None
    """Why chloride is left out, or is not followed to the end."""
    obstacle_is_of_site: bool = False
    """The obstacle lies in the site's data, and so is the same for every span."""
    is_exposed: bool | None = None
    """To chloride; None when the site does not tell."""
    evidence: Evidence = field(default_factory=Evidence)
    cores: list[CoreResult] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)


def span_exposure(bridge: Bridge, number: int, parameters: Parameters) -> SpanExposure:
    """The model of one concrete span, from its site and updated with its measurements."""
    span, exposure = bridge.spans[number - 1], SpanExposure()
    done = combined_effects(
        done_on_span(bridge, number), bridge.year_built or 0, parameters
    ).treatments
    cores = cores_of(bridge, number, parameters)
    exposure.cores = [core.result for core in cores]
    fits = [core.fit for core in cores if core.fit]
    surface = surface_kg_m3(bridge.site, parameters, exposure.warnings)
    basic = missing_data.missing_year(bridge) + missing_data.missing(
        span, number, ["concrete.cover_mm"]
    )
    mix = [] if fits or span.concrete.diffusion_cm2_y else ["concrete.water_cement"]
    steel = ["prestressing.wires", "prestressing.wire_diameter_mm"]
    steel = steel if span.is_prestressed else ["concrete.strength_mpa", "bars"]
    mix, steel = missing_data.missing(span, number, mix), missing_data.missing(span, number, steel)
    if surface is None and not fits:
        exposure.is_exposed, exposure.obstacle = site_obstacle(bridge.site)
        exposure.obstacle_is_of_site = True
    else:
        exposure.is_exposed, exposure.obstacle = True, missing_data.lacking(basic + mix + steel)
        exposure.has_chloride = not (basic or mix)
    rates = [] if basic else carbonation_rates(bridge, number, done, exposure.evidence)
    if not (exposure.has_chloride or any(rates)):
        return exposure
    unmeasured = _corrosion(span, (surface or 0.0) * exposure.has_chloride, parameters)
    corrosion = with_fits(unmeasured, fits, parameters) if fits else unmeasured
    corrosion, exposure.is_whole = with_carbonation(corrosion, rates, parameters), not steel
    exposure.renewed = Posterior(corrosion)
    corrosion = exposure.evidence.add_covers(bridge, number, corrosion, parameters)
    if exposure.has_chloride:
        add_cores(exposure.evidence, cores, corrosion, initial_kg_m3(span, parameters), parameters)
    if exposure.is_whole:
        exposure.evidence.add_damage(bridge, number, done.patches, parameters)
    weighted = tuple(exposure.evidence.weighted)
    exposure.done = done
    exposure.posterior = Posterior(corrosion, weighted, done if weighted else UNTREATED)
    _note_limits(exposure, span, f"spans.{number}.concrete")
    return exposure


def _corrosion(span: Span, surface: float, parameters: Parameters) -> Corrosion:
    concrete, steel = span.concrete, span.prestressing
    model = PrestressedCorrosion if span.is_prestressed else ReinforcedCorrosion
    drawn = tuple((name, variable(parameters, f"{model.GROUP}.{name}")) for name in model.NAMES)
    ratio = concrete.water_cement or _RATIOS[1]
    diffusion = concrete.diffusion_cm2_y or fick.diffusion_cm2_y(ratio)
    exposure = (surface, diffusion, known(concrete.cover_mm))
    if span.is_prestressed:
        diameter = (steel.wire_diameter_mm or _STAND_IN) * math.sqrt(steel.wires or 1)
        return PrestressedCorrosion(*exposure, diameter, drawn)
    # The lowest row of bars; the thinner of equals, which loses more.
    lowest = min(span.bars, key=lambda row: (-(row.depth_mm or 0), row.diameter_mm), default=None)
    material = (concrete.strength_mpa, modulus_mpa(span)) if concrete.strength_mpa else None
    diameter = lowest.diameter_mm if lowest else _STAND_IN
    return ReinforcedCorrosion(*exposure, diameter, drawn, *(material or (_STAND_IN, _STAND_IN)))


def _note_limits(exposure: SpanExposure, span: Span, at: str) -> None:
    concrete = span.concrete
    ranges: list[tuple[str, float | None, tuple[float, float]]] = [
        ("cover_mm", concrete.cover_mm, _COVERS_MM[span.is_prestressed]),
        ("water_cement", None if concrete.diffusion_cm2_y else concrete.water_cement, _RATIOS),
    ]
    for name, value, (low, high) in ranges:
        if value is not None and not low <= value <= high:
            path = f"{at}.{name}"
            found = message("out-of-range", path, fields=[path], value=value, low=low, high=high)
            exposure.warnings.append(found)
    seen = {observation.quantity for observation in exposure.evidence.weighted}
    assumed = {
        "assumed-chloride-forecast": exposure.has_chloride and not exposure.evidence.fitted,
        "assumed-from-profiles": exposure.evidence.fitted,
        "assumed-carbonation": exposure.evidence.carbonated_mm,
        "assumed-measured-governs": seen or exposure.evidence.fitted or exposure.evidence.scattered,
        "assumed-cracks": "cracking" in seen,
    }
    exposure.assumptions += [message(code) for code, holds in assumed.items() if holds]
    if span.is_prestressed:
        exposure.assumptions.append(message("assumed-slow-rate"))
    elif concrete.modulus_mpa is None:
        exposure.assumptions.append(message("assumed-modulus", f"{at}.modulus_mpa"))
