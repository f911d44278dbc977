"""The durability check: for given values, and for a bridge's own spans."""

import math
from typing import Annotated, Any

from bridgeapp.analysis.random_variables import variable
from bridgeapp.analysis.structure import missing_data
from bridgeapp.analysis.studies.results import DurabilityCheck
from bridgeapp.messages import Message, message
from bridgeapp.model.design.durability import MINIMUM_COVER_MM, Durability, salt_class
from bridgeapp.records.bridge import Bridge
from bridgeapp.records.bridge_fields import Region
from bridgeapp.records.fields import Record, number
from bridgeapp.records.parameters import Parameters
from bridgeapp.records.parsing import parse

_NEAREST_KM = 0.005
"""The least distance from the coast: the airborne salt formula is infinite on the shoreline."""
_TABLE_14 = {"distance_km": (0.02, 0.5), "cover_mm": (25, 70), "water_cement": (0.36, 0.5)}
_KINDS = ("factory_pc", "other_pc", "rc")


class Design(Record):
    """The site and the concrete for which durability against chloride is checked."""

    region: Region
    distance_km: Annotated[float, number(0, 5_000)]
    cover_mm: Annotated[float, number(1, 500)]
    water_cement: Annotated[float, number(0.2, 0.9)]


def _finite(years: float) -> float | None:
    return years if math.isfinite(years) else None


def check_durability(values: dict[str, Any], parameters: Parameters) -> DurabilityCheck:
    """The durability check against chloride for `values`, which are the fields of `Design`."""

    def entered(name: str) -> float:
        return parameters.number(f"durability.{name}")

    design = parse(Design, values)
    model = Durability(
        region=design.region,
        distance_km=max(design.distance_km, _NEAREST_KM),
        cover_mm=design.cover_mm,
        water_cement=design.water_cement,
        median_salt=entered(f"median_salt_{design.region.lower()}"),
        plus_sigma_salt=entered(f"plus_sigma_salt_{design.region.lower()}"),
        limit_kg_m3=entered("limit_kg_m3"),
        time_exponent=entered("time_exponent"),
    )
    target, named = entered("target_years"), salt_class(design.region, design.distance_km)
    errors = (
        variable(parameters, f"durability.{n}") for n in ("cover_error_mm", "water_cement_error")
    )
    early, later = model.quantile_years((0.158, 0.2), *errors)
    notes = [message("durability-proposal")]
    notes += [message("durability-protection")] * (model.regime == "high")
    notes += [message("durability-class-s")] * (named == "S")
    notes += [message("durability-nearest", metres=1e3 * _NEAREST_KM)] * (
        design.distance_km < _NEAREST_KM
    )
    for name, (low, high) in _TABLE_14.items():
        if not low <= (value := getattr(design, name)) <= high:
            notes.append(
                message("out-of-range", name, fields=[name], value=value, low=low, high=high)
            )
    covers = MINIMUM_COVER_MM[named] if named else (None,) * len(_KINDS)
    return DurabilityCheck(
        **dict(design),
        median_years=_finite(model.median_years),
        plus_sigma_years=_finite(model.plus_sigma_years),
        regime=model.regime,
        design_years=_finite(model.design_years),
        target_years=target,
        passes=model.design_years >= target,
        cover_needed_mm=model.cover_needed_mm(target),
        quantile_15_8_years=_finite(early),
        quantile_20_years=_finite(later),
        salt_class=named,
        minimum_cover_mm=dict(zip(_KINDS, covers, strict=True)),
        notes=notes,
    )


def span_durability(bridge: Bridge, parameters: Parameters) -> list[DurabilityCheck | Message]:
    """The durability check of each concrete span, or a message of the data that it lacks."""
    site, found = bridge.site, list[DurabilityCheck | Message]()
    of_site = [
        f"site.{n}" for n in ("salt_region", "coast_distance_km") if getattr(site, n) is None
    ]
    for n, span in enumerate(bridge.spans, 1):
        if not span.is_concrete:
            continue
        own = missing_data.missing(span, n, ("concrete.cover_mm", "concrete.water_cement"))
        values = {"region": site.salt_region, "distance_km": site.coast_distance_km}
        values |= {"cover_mm": span.concrete.cover_mm, "water_cement": span.concrete.water_cement}
        found.append(
            missing_data.lacking(of_site + own)
            or check_durability(values, parameters).model_copy(update={"span": n})
        )
    return found
