"""Each span's exposure to chloride and carbonation, and its model of the corrosion."""

import math
from dataclasses import dataclass, field

from bridgeapp.analysis.deterioration.carbonation import carbonation_rates, with_carbonation
from bridgeapp.analysis.deterioration.chloride import (
    WATER_CEMENT_RANGE,
    between_cores,
    diffusion_cm2_y,
    is_inland,
    site_obstacle,
    surface_kg_m3,
)
from bridgeapp.analysis.deterioration.updating import cores_of, with_cores
from bridgeapp.analysis.evidence.damage import add_cracks, with_losses
from bridgeapp.analysis.evidence.measurements import Evidence, measurements_of
from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.repairs.history import combined_effects, done_on_span
from bridgeapp.analysis.results import CoreResult
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.structure.sections import modulus_mpa
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion.models import Corrosion, PrestressedCorrosion, ReinforcedCorrosion
from bridgeapp.model.corrosion.posterior import Posterior
from bridgeapp.model.corrosion.treatments import UNTREATED, Treatments
from bridgeapp.model.probability.distributions import Constant, Distribution
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.bridge_fields import Site
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

_COVERS_MM = {True: (25, 100), False: (15, 150)}
"""For which the corrosion at cracking is known: for PC, and for RC."""
_NEGLIGIBLE = 8.0
"""The reliability index of the start of corrosion beyond which chloride is not worth sampling."""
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
    has_cause: bool = False
    """Chloride or carbonation is modelled. Otherwise the model holds a measured loss alone."""
    is_surface_measured: bool = False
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
    exposure.is_surface_measured = bridge.site.surface_chloride_kg_m3 is not None or any(
        core.shows_surface for core in cores
    )
    surface = surface_kg_m3(bridge.site, parameters, exposure.warnings)
    basic = missing_data.missing_year(bridge) + missing_data.missing(
        span, number, ["concrete.cover_mm"]
    )
    mix = [] if cores or span.concrete.diffusion_cm2_y else ["concrete.water_cement"]
    steel = ["prestressing.wires", "prestressing.wire_diameter_mm"]
    steel = steel if span.is_prestressed else ["concrete.strength_mpa", "bars"]
    mix, steel = missing_data.missing(span, number, mix), missing_data.missing(span, number, steel)
    is_salted = bool(cores) or _has_sea_salt(bridge, span, surface, bool(basic or mix), parameters)
    exposure.has_chloride = is_salted and not (basic or mix)
    if is_salted:
        exposure.is_exposed, exposure.obstacle = True, missing_data.lacking(basic + mix + steel)
    if not is_salted or (surface is None and not exposure.is_surface_measured):
        exposure.is_exposed, exposure.obstacle = site_obstacle(bridge.site)
        exposure.obstacle_is_of_site = True
    evidence = exposure.evidence
    rates = [] if basic else carbonation_rates(bridge, number, done, evidence)
    exposure.has_cause = exposure.has_chloride or any(rates)
    has_lost = any(m.record.value for m in measurements_of(bridge, number, "steel-loss"))
    if not (exposure.has_cause or (has_lost and not steel)):
        return exposure
    corrosion = _corrosion(span, bridge.site, (surface or 0.0) * exposure.has_chloride, parameters)
    if cores and exposure.has_chloride:
        corrosion = with_cores(evidence, corrosion, cores, parameters)
    corrosion, exposure.is_whole = with_carbonation(corrosion, rates, parameters), not steel
    exposure.renewed = Posterior(corrosion)
    if exposure.has_cause:
        corrosion = evidence.add_covers(bridge, number, corrosion, parameters)
    if exposure.is_whole:
        corrosion = with_losses(evidence, bridge, number, corrosion, parameters)
    if exposure.is_whole and exposure.has_cause:
        add_cracks(evidence, bridge, number, done.patches, parameters)
    weighted = tuple(evidence.weighted)
    exposure.done = done
    exposure.posterior = Posterior(corrosion, weighted, done if weighted else UNTREATED)
    _note_limits(exposure, span, bridge.site, f"spans.{number}.concrete")
    return exposure


def _has_sea_salt(
    bridge: Bridge, span: Span, surface: float | None, lacks_data: bool, parameters: Parameters
) -> bool:
    """Whether the site puts chloride on a span that must be reckoned with.

    Inland it is dropped where it cannot change β. Data for it are asked for only where the start of
    corrosion is itself more probable than the target allows for failure.
    """
    if surface is None or not is_inland(bridge.site):
        return surface is not None
    distance = parameters.number(bridge.target_parameter) if lacks_data else _NEGLIGIBLE
    # A copy, so that a model that is dropped does not count as having used its parameters.
    untraced = Parameters({})
    untraced.in_force = parameters.in_force
    return _corrosion(span, bridge.site, surface, untraced).can_reach_limit(distance)


def _variables(
    model: type[Corrosion], span: Span, site: Site, parameters: Parameters
) -> tuple[tuple[str, Distribution], ...]:
    """The model's variables. On RC, a measured C0 or D replaces the factors on its formula."""
    measured: dict[str, Distribution] = {}
    if not span.is_prestressed and site.surface_chloride_kg_m3 is not None:
        measured["content_factor"] = Constant(1.0, 0.0)
        measured["surface_factor"] = between_cores("surface_factor", parameters)
    if not span.is_prestressed and span.concrete.diffusion_cm2_y:
        measured["diffusion_factor"] = between_cores("diffusion_factor", parameters)

    def of(name: str) -> Distribution:
        full = f"{model.GROUP}.{name}"
        is_replaced = name in measured and not parameters.in_force[full].overridden
        return measured[name] if is_replaced else variable(parameters, full)

    return tuple((name, of(name)) for name in model.NAMES)


def _corrosion(span: Span, site: Site, surface: float, parameters: Parameters) -> Corrosion:
    concrete, steel = span.concrete, span.prestressing
    model = PrestressedCorrosion if span.is_prestressed else ReinforcedCorrosion
    drawn = _variables(model, span, site, parameters)
    exposure = (surface, diffusion_cm2_y(concrete), concrete.cover_mm or _STAND_IN)
    if span.is_prestressed:
        diameter = (steel.wire_diameter_mm or _STAND_IN) * math.sqrt(steel.wires or 1)
        return PrestressedCorrosion(*exposure, diameter, drawn)
    # The lowest row of bars; the thinner of equals, which loses more.
    lowest = min(span.bars, key=lambda row: (-(row.depth_mm or 0), row.diameter_mm), default=None)
    material = (concrete.strength_mpa, modulus_mpa(span)) if concrete.strength_mpa else None
    diameter = lowest.diameter_mm if lowest else _STAND_IN
    return ReinforcedCorrosion(*exposure, diameter, drawn, *(material or (_STAND_IN, _STAND_IN)))


def _note_limits(exposure: SpanExposure, span: Span, site: Site, at: str) -> None:
    concrete = span.concrete
    ranges: list[tuple[str, float | None, tuple[float, float]]] = [
        ("cover_mm", concrete.cover_mm, _COVERS_MM[span.is_prestressed]),
        (
            "water_cement",
            None if concrete.diffusion_cm2_y else concrete.water_cement,
            WATER_CEMENT_RANGE,
        ),
    ]
    for name, value, (low, high) in ranges:
        if value is not None and not low <= value <= high:
            path = f"{at}.{name}"
            found = message("out-of-range", path, fields=[path], value=value, low=low, high=high)
            exposure.warnings.append(found)
    evidence = exposure.evidence
    assumed = {
        "assumed-chloride-forecast": exposure.has_chloride and not evidence.fitted,
        "assumed-inland-chloride": exposure.has_chloride and is_inland(site),
        "assumed-slag": exposure.has_chloride and concrete.cement == "slag",
        "assumed-from-profiles": evidence.fitted,
        "assumed-carbonation": evidence.carbonated_mm,
        "assumed-measured-governs": evidence.used,
        "assumed-cracks": evidence.weighted,
        "assumed-loss-grows": exposure.posterior and exposure.posterior.corrosion.losses,
    }
    exposure.assumptions += [message(code) for code, holds in assumed.items() if holds]
    if not exposure.has_cause:
        return
    if span.is_prestressed:
        exposure.assumptions.append(message("assumed-slow-rate"))
    elif concrete.modulus_mpa is None:
        exposure.assumptions.append(message("assumed-modulus", f"{at}.modulus_mpa"))
