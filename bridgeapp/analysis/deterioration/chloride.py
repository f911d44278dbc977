"""The chloride that a site puts on a span's surface, and that its concrete was cast with."""

import math

import numpy as np

from bridgeapp.analysis.structure import missing_data
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion import fick
from bridgeapp.model.probability.distributions import Distribution, distribution
from bridgeapp.records.bridge_fields import Site
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Concrete, Span

_TABLE_M = (0, 100, 250, 500, 1000)
_PIER_HEIGHTS_M = (0.0, 2.0)
WATER_CEMENT_RANGE = (0.3, 0.7)
"""For which the formulas of D hold."""


def is_inland(site: Site) -> bool:
    """Whether the site lies beyond the table of surface chloride, and nothing else gives it any."""
    others = site.surface_chloride_kg_m3, site.height_above_high_water_m
    is_far = (site.coast_distance_km or 0) * 1e3 > _TABLE_M[-1]
    return is_far and not site.splash_zone and others == (None, None)


def _airborne_kg_m3(site: Site, distance_km: float, parameters: Parameters) -> float:
    row = "chloride.light_at" if site.airborne_salt == "light" else "chloride.at"
    if (beyond := distance_km * 1e3 / _TABLE_M[-1]) > 1:
        last = parameters.number(f"{row}_{_TABLE_M[-1]}_m_kg_m3")
        return float(last * beyond ** -parameters.number("chloride.inland_exponent"))
    table = [parameters.number(f"{row}_{metres}_m_kg_m3") for metres in _TABLE_M]
    return float(np.interp(distance_km * 1e3, _TABLE_M, table))


def surface_kg_m3(site: Site, parameters: Parameters, warnings: list[Message]) -> float | None:
    """The surface chloride: as measured, else the largest that the site's position gives."""
    if site.surface_chloride_kg_m3 is not None:
        return site.surface_chloride_kg_m3
    found = [parameters.number("chloride.splash_kg_m3")] if site.splash_zone else []
    distance, height = site.coast_distance_km, site.height_above_high_water_m
    if distance is not None:
        found.append(_airborne_kg_m3(site, distance, parameters))
    if height is not None:
        low, high = _PIER_HEIGHTS_M
        found.append(fick.pier_surface_kg_m3(height if found else min(height, high)))
        if not low <= height <= high:
            warnings.append(message("pier-height", "site.height_above_high_water_m", height=height))
    return max(found, default=None)


def site_obstacle(site: Site) -> tuple[bool | None, Message | None]:
    """Whether a site without sea salt is exposed (None if unknown), and what to say."""
    if site.deicing_salt:
        return None, message("deicing-reason", "site.surface_chloride_kg_m3")
    if site.coast_distance_km is not None and site.deicing_salt is False:
        return False, message("beyond-salt", "site")
    unknown = "coast_distance_km" if site.coast_distance_km is None else "deicing_salt"
    return None, missing_data.lacking([f"site.{unknown}"])


def diffusion_cm2_y(concrete: Concrete) -> float:
    """D as measured, else from the mix; that of the most porous concrete if the mix is unknown."""
    ratio = concrete.water_cement or WATER_CEMENT_RANGE[1]
    return concrete.diffusion_cm2_y or fick.diffusion_cm2_y(ratio, concrete.cement or "portland")


def between_cores(factor: str, parameters: Parameters) -> Distribution:
    """What replaces the surface or the diffusion factor on a measured value: its scatter from
    place to place, lognormal with a median of 1.
    """
    cov = parameters.number(f"measurement.{factor.removesuffix('_factor')}_between_cores")
    mean = math.sqrt(1 + cov**2)
    return distribution("lognormal", mean, mean * cov)


def initial_kg_m3(span: Span, parameters: Parameters) -> float:
    """The chloride content that the concrete was cast with, which is taken as 0 for RC."""
    return parameters.number("pc_chloride.initial_kg_m3") if span.is_prestressed else 0.0
