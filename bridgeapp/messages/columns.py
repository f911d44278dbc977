"""What an import can read a column as, in the window's words."""

from bridgeapp.messages.fields import BRIDGE_FIELDS
from bridgeapp.messages.language import N_

COLUMN_TITLES = BRIDGE_FIELDS | {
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
    "anchorage": N_("Anchorage"),
    "has_void": N_("Void, yes or no"),
    "core": N_("Core"),
    "unit": N_("Unit"),
    "depth_cm": N_("Depth, cm"),
    "chloride": N_("Chloride, kg/m³"),
    "chloride_pct_concrete": N_("Chloride, % of concrete"),
    "chloride_pct_binder": N_("Chloride, % of binder"),
}
"""A finding's fields have their own."""
