"""The chloride that a site puts on a span's surface, and that its concrete was cast with."""

import numpy as np

from bridgeapp.analysis.structure import missing_data
from bridgeapp.messages import Message, message
from bridgeapp.model.corrosion import fick
from bridgeapp.records.bridge_fields import Site
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.span import Span

_TABLE_M = (0, 100, 250, 500, 1000)
_PIER_HEIGHTS_M = (0.0, 2.0)


def surface_kg_m3(site: Site, parameters: Parameters, warnings: list[Message]) -> float | None:
    """The surface chloride: as measured, else the largest that the site's position gives."""
    if site.surface_chloride_kg_m3 is not None:
        return site.surface_chloride_kg_m3
    found = [parameters.number("chloride.splash_kg_m3")] if site.splash_zone else []
    distance, height = site.coast_distance_km, site.height_above_high_water_m
    if distance is not None and distance * 1e3 <= _TABLE_M[-1]:
        table = [parameters.number(f"chloride.at_{metres}_m_kg_m3") for metres in _TABLE_M]
        found.append(float(np.interp(distance * 1e3, _TABLE_M, table)))
    if height is not None:
        low, high = _PIER_HEIGHTS_M
        if height <= high or (distance is None and not found):
            found.append(fick.pier_surface_kg_m3(min(height, high)))
        if not low <= height <= high:
            warnings.append(message("pier-height", "site.height_above_high_water_m", height=height))
    return max(found, default=None)


def site_obstacle(site: Site) -> tuple[bool | None, Message | None]:
    """Whether a site of unknown surface chloride is exposed (None if unknown), and what to say."""
    if site.deicing_salt:
        return None, message("deicing-reason", "site.surface_chloride_kg_m3")
    if site.coast_distance_km is not None and site.deicing_salt is False:
        return False, message("beyond-salt", "site")
    unknown = "coast_distance_km" if site.coast_distance_km is None else "deicing_salt"
    return None, missing_data.lacking([f"site.{unknown}"])


def initial_kg_m3(span: Span, parameters: Parameters) -> float:
    """The chloride content that the concrete was cast with, which is taken as 0 for RC."""
    return parameters.number("pc_chloride.initial_kg_m3") if span.is_prestressed else 0.0
