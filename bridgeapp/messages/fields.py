"""The names under which a bridge's fields are shown."""

import re
from collections.abc import Iterable

from bridgeapp.messages.language import N_, _, hides_internals

BRIDGE_FIELDS = {
    "id": N_("Id"),
    "name": N_("Name"),
    "owner": N_("Owner"),
    "route": N_("Route"),
    "location": N_("Location"),
    "structure_type": N_("Type, in your words"),
    "span_count": N_("Number of spans"),
    "year_built": N_("Year built"),
    "design_load": N_("Design load"),
    "bridge_class": N_("Class of bridge"),
    "consequence": N_("Consequence of failure"),
    "length_m": N_("Bridge length, m"),
    "width_m": N_("Width, m"),
    "latitude": N_("Latitude"),
    "longitude": N_("Longitude"),
    "site.deicing_salt": N_("De-icing salt"),
    "site.coast_distance_km": N_("Distance from the sea, km"),
    "site.airborne_salt": N_("Airborne salt"),
    "site.height_above_high_water_m": N_("Height above high water, m"),
    "site.splash_zone": N_("In the splash zone"),
    "site.surface_chloride_kg_m3": N_("Surface chloride, kg/m³"),
    "site.salt_region": N_("Salt region"),
    "inspection_interval_months": N_("Inspected every, months"),
    "planning.importance": N_("Importance (1 is usual)"),
    "planning.work": N_("Next work, if chosen"),
    "planning.year": N_("Pinned to fiscal year"),
    "planning.cost_yen": N_("Your estimate for that work, yen"),
    "planning.duration_years": N_("Years that the work takes"),
    "notes": N_("Notes"),
}

DECK_FIELDS = {
    "kind": N_("Kind"),
    "continuous": N_("Continuous"),
    "length_m": N_("Span length, m"),
    "skew_deg": N_("Skew, degrees (90 is square)"),
    "girders": N_("Girders"),
    "girder_spacing_m": N_("Girder spacing, m"),
    "carriageway_m": N_("Carriageway, m"),
    "footway_left_m": N_("Left footway, m"),
    "footway_right_m": N_("Right footway, m"),
    "pavement_mm": N_("Pavement, mm"),
    "edge_load_kn_m": N_("Kerb and railing, kN/m"),
    "live_load": N_("Live load"),
    "torsion_m4": N_("Girder torsion constant, m⁴"),
    "cross_beams.count": N_("Cross beams, with both ends"),
    "cross_beams.inertia_m4": N_("Cross beam inertia, m⁴"),
    "cross_beams.torsion_m4": N_("Cross beam torsion constant, m⁴"),
    "cross_beams.weight_kn_m": N_("Cross beam weight, kN/m"),
}

SECTION_FIELDS = {
    "outline_mm": N_("Outline: depth, width in mm"),
    "concrete.strength_mpa": N_("Concrete strength, N/mm²"),
    "prestressing.strength_mpa": N_("Tendon strength, N/mm²"),
    "prestressing.stress_mpa": N_("Effective prestress, N/mm²"),
    "prestressing.wires": N_("Wires in a tendon"),
    "prestressing.wire_diameter_mm": N_("Wire diameter, mm"),
    "prestressing.duct_mm": N_("Duct diameter, mm"),
}

GIRDER_SIZES = {
    "measured_depth_mm": N_("Girder depth, mm"),
    "measured.flange_width_mm": N_("Flange width, mm"),
    "measured.flange_mm": N_("Flange thickness, mm"),
    "measured.web_mm": N_("Web thickness, mm"),
    "measured.haunch_mm": N_("Haunch height, mm"),
    "measured.haunch_width_mm": N_("Haunch width, mm"),
    "measured.bulb_width_mm": N_("Bulb width, mm"),
    "measured.bulb_mm": N_("Bulb height, mm"),
    "measured.bulb_haunch_mm": N_("Taper above the bulb, mm"),
}

BOX_SIZES = {
    "cells": N_("Cells of the box"),
    **GIRDER_SIZES,
    "measured.flange_width_mm": N_("Top slab width, mm"),
    "measured.flange_mm": N_("Top slab thickness, mm"),
    "measured.bulb_width_mm": N_("Bottom slab width, mm"),
    "measured.bulb_mm": N_("Bottom slab thickness, mm"),
    "measured.bulb_haunch_mm": N_("Bottom haunch height, mm"),
}

SLAB_SIZES = {
    "measured_depth_mm": N_("Slab thickness, mm"),
    "measured.web_mm": N_("Between the voids, mm"),
    "measured.flange_mm": N_("Above the voids, mm"),
    "measured.bulb_mm": N_("Below the voids, mm"),
    "measured.haunch_mm": N_("Upper chamfer height, mm"),
    "measured.bulb_haunch_mm": N_("Lower chamfer height, mm"),
}

STRIP_FIELDS = {
    "girders": N_("Strips across the slab"),
    "girder_spacing_m": N_("Width of a strip, m"),
    "torsion_m4": N_("Strip torsion constant, m⁴"),
    "cross_beams.count": N_("Cross strips, with both ends"),
    "cross_beams.inertia_m4": N_("Cross strip inertia, m⁴"),
    "cross_beams.torsion_m4": N_("Cross strip torsion constant, m⁴"),
    "cross_beams.weight_kn_m": N_("Cross strip weight, kN/m"),
}
"""A slab's names for the members of its grillage."""

DURABILITY_FIELDS = {
    "concrete.cover_mm": N_("Cover, mm"),
    "concrete.water_cement": N_("Water-cement ratio"),
    "concrete.cement": N_("Cement"),
    "concrete.diffusion_cm2_y": N_("Measured diffusion, cm²/year"),
    "concrete.modulus_mpa": N_("Concrete modulus, N/mm²"),
}

STIRRUP_FIELDS = {
    "stirrups.legs": N_("Stirrup legs (0: none)"),
    "stirrups.diameter_mm": N_("Stirrup diameter, mm"),
    "stirrups.spacing_mm": N_("Stirrup spacing, mm"),
    "stirrups.yield_mpa": N_("Stirrup yield, N/mm²"),
}

BENT_BAR_FIELDS = {
    "bent_bars.count": N_("Bent-up bars in each bend"),
    "bent_bars.diameter_mm": N_("Bent-up bar diameter, mm"),
    "bent_bars.spacing_mm": N_("Spacing of the bends, mm"),
    "bent_bars.angle_deg": N_("Angle of the bends, degrees"),
    "bent_bars.yield_mpa": N_("Bent-up bar yield, N/mm²"),
    "bent_bars.to_m": N_("Reach of the bends, m"),
}

STRENGTHENING_FIELDS = {
    "strengthening.year": N_("Year of strengthening"),
    "strengthening.degrees": N_("Degree of each girder, 0 to 1"),
}

CALCULATOR_FIELDS = {
    "region": N_("Salt region"),
    "distance_km": N_("Distance from the sea, km"),
    "cover_mm": N_("Cover, mm"),
    "water_cement": N_("Water-cement ratio"),
}

SPAN_FIELDS = DECK_FIELDS | SECTION_FIELDS | DURABILITY_FIELDS | STIRRUP_FIELDS | BENT_BAR_FIELDS

_TITLES = {
    **BRIDGE_FIELDS,
    **CALCULATOR_FIELDS,
    **{f"spans.{name}": title for name, title in SPAN_FIELDS.items()},
    "site": N_("Site"),
    "scenarios": N_("Repair options"),
    "inspections": N_("Inspections"),
    "inspections.date": N_("Date of inspection"),
    "spans": N_("Spans"),
    "spans.designed_as": N_("Estimated as"),
    **{f"spans.{name}": title for name, title in GIRDER_SIZES.items()},
    "spans.measured": N_("Measured sizes"),
    "spans.cells": BOX_SIZES["cells"],
    "spans.bars.diameter_mm": N_("Diameter of bars"),
    "spans.tendons.anchorage": N_("Anchorage"),
    "spans.cross_beams": N_("Cross beams"),
    "spans.tendons": N_("Tendons"),
    "spans.concrete": N_("Concrete"),
    "spans.prestressing": N_("Prestressing steel"),
    "spans.stirrups": N_("Stirrups"),
    "spans.tendons.profile": N_("Tendon profiles"),
    "spans.bars": N_("Bars"),
    "spans.bars.count": N_("Number of bars"),
    "spans.bars.depth_mm": N_("Depth of bars"),
    "spans.bars.yield_mpa": N_("Yield strength of bars"),
    "spans.bars.from_m": N_("Start of bars"),
    "spans.bent_bars": N_("Bent-up bars"),
    "spans.checks.hogging": N_("Hogging"),
    "spans.checks": N_("Sections to check"),
    "spans.checks.dead_moment_knm": N_("Dead moment"),
    "spans.checks.live_moment_knm": N_("Live moment"),
    "spans.checks.dead_shear_kn": N_("Dead shear"),
    "spans.checks.live_shear_kn": N_("Live shear"),
}


def field_title(path: str) -> str | None:
    """Untranslated, for a dotted path without indices."""
    return _TITLES.get(path)


def _nearest_title(path: str) -> str:
    """Of the field, or else of the nearest record around it that has one."""
    steps = re.sub(r"\.\d+", "", path).split(".")
    around = (_TITLES.get(".".join(steps[:n])) for n in range(len(steps), 0, -1))
    return _(next(filter(None, around), N_("Other values")))


def titles_of(paths: Iterable[str]) -> list[str]:
    """The fields as the window names them, without units, and each name once."""
    return list(dict.fromkeys(re.split(r"[,:(（：]", _nearest_title(p))[0].strip() for p in paths))


def titled(paths: list[str]) -> str:
    """The fields' titles; then, except in the window and reports, their paths in a bridge file."""
    names = _(", ").join(titles_of(paths))
    return names if hides_internals() else f"{names} ({', '.join(paths)})"
