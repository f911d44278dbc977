"""Positions on the Tokyo datum, which older Japanese lists and maps still use."""

import re
from typing import Any


def system_of(geojson: dict[str, Any]) -> str:
    """The name of a GeoJSON file's coordinate system."""
    return str(((geojson.get("crs") or {}).get("properties") or {}).get("name", "CRS84"))


def is_tokyo_degrees(system: str) -> bool:
    return bool(re.search(r"(?<!\d)4301$", system))


def on_world_datum(latitude: float, longitude: float) -> tuple[float, float]:
    """By the usual linear approximation, good to some metres on the main islands."""
    return (
        round(latitude - 0.00010695 * latitude + 0.000017464 * longitude + 0.0046017, 6),
        round(longitude - 0.000046038 * latitude - 0.000083043 * longitude + 0.010040, 6),
    )
