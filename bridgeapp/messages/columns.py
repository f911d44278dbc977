"""What an import can read a column as, in the window's words."""

from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import N_, _

_TITLES = BRIDGE_FIELDS | {
    "keep": N_("(only keep it)"),
    "ignore": N_("(leave it out)"),
    "bridgeapp_data": N_("The whole bridge"),
    "era": N_("Era of the year built"),
    "length_ft": N_("Bridge length, ft"),
    "width_ft": N_("Width, ft"),
    "material": N_("Material"),
    "position": N_("Latitude and longitude"),
    "latitude_minutes": N_("Latitude, minutes"),
    "latitude_seconds": N_("Latitude, seconds"),
    "longitude_minutes": N_("Longitude, minutes"),
    "longitude_seconds": N_("Longitude, seconds"),
    "date": N_("Date of inspection"),
    "inspector": N_("Inspector"),
    "grade": N_("Grade"),
    "grade_nbi": N_("NBI rating"),
    "grade_i": N_("Mark for grade I"),
    "grade_ii": N_("Mark for grade II"),
    "grade_iii": N_("Mark for grade III"),
    "grade_iv": N_("Mark for grade IV"),
    "member_grade": N_("Grade of a member"),
    "span": N_("Span"),
    "girder": N_("Girder"),
    "side": N_("Side"),
    "tendon": N_("Tendon"),
    "anchorage": N_("Anchorage"),
    "level": N_("Level by eye"),
    "pit_depth_mm": N_("Pit depth, mm"),
    "has_void": N_("Void, yes or no"),
    "grout": N_("Grout"),
    "void_mm": N_("Void, mm"),
    "water": N_("Water"),
    "rust_chloride_mg_l": N_("Chloride in rust, mg/l"),
    "broken_wires": N_("Broken wires"),
    "duct_missed": N_("Duct missed"),
    "note": N_("Note"),
    "core": N_("Core"),
    "unit": N_("Unit"),
    "depth_mm": N_("Depth, mm"),
    "depth_cm": N_("Depth, cm"),
    "depth_to_mm": N_("To depth"),
    "chloride": N_("Chloride, kg/m³"),
    "chloride_pct_concrete": N_("Chloride, % of concrete"),
    "chloride_pct_binder": N_("Chloride, % of binder"),
}


def column_title(target: str) -> str:
    """The items that only the NBI has keep their own names."""
    return _(_TITLES.get(target, target))
