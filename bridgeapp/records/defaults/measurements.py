"""Defaults for learning from measurements, and for the carbonation that one reveals."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import JSCE, SHORELINE
from bridgeapp.records.defaults.parameter import Parameter as P

# fmt: off
PARAMETERS = (
    P("measurement.chloride_cov", N_("Error of a chloride content, as a share of it"),
      0.2, "", (0.01, 2), "assumed"),
    P("measurement.chloride_sd_kg_m3", N_("Least error of a chloride content"),
      0.05, "kg/m³", (0.001, 5), "assumed"),
    P("measurement.detection_kg_m3", N_("What N.D. stands for, where a core has nothing else"),
      0.1, "kg/m³", (0.001, 5), "assumed"),
    P("measurement.concrete_kg_m3", N_("Mass of concrete, for chloride in % of it"),
      2300, "kg/m³", (1000, 4000), "assumed"),
    P("measurement.binder_kg_m3", N_("Mass of binder, for chloride in % of it"),
      350, "kg/m³", (100, 1000), "assumed"),
    P("measurement.surface_between_cores", N_("COV of surface chloride about a measured value"),
      0.2, "", (0, 2), "assumed"),
    P("measurement.diffusion_between_cores", N_("COV of diffusion about a measured value"),
      0.4, "", (0, 2), "assumed"),
    P("measurement.prior_log_sd", N_("Prior scatter of ln C0 and ln D, for a core with few points"),
      1, "", (0.05, 5), "assumed"),
    P("measurement.unknown_surface_kg_m3", N_("Prior C0 for such a core, if the site has none"),
      4.5, "kg/m³", (0.1, 50), "assumed"),
    P("measurement.crack_right", N_("Probability that seeing a crack, or none, is right"),
      0.9, "", (0.5, 1), "assumed"),
    P("measurement.corrosion_crack_mm", N_("Width from which a crack of unstated kind counts"),
      0.2, "mm", (0.01, 5), "assumed"),
    P("measurement.cover_sd_mm", N_("Error of a reading of cover"),
      3, "mm", (0.1, 50), "assumed"),
    P("measurement.core_cov", N_("Error of a core's strength, as a share of it"),
      0.1, "", (0.01, 1), "assumed"),
    P("measurement.steel_loss_cov", N_("Error of a loss of steel, as a share of it"),
      0.2, "", (0.01, 2), "assumed"),
    P("measurement.steel_loss_sd_pct", N_("Least error of a loss of steel"),
      0.5, "%", (0.01, 20), "assumed"),

    P("carbonation.rate_factor", N_("Rate of carbonation over the measured one"),
      1, "", (0.01, 20), "assumed", "", "lognormal", 0.25),
    P("carbonation.cover_left_mm", N_("Cover not yet carbonated when corrosion starts"),
      10, "mm", (0, 50), "unverified", JSCE),
    P("carbonation.cover_left_in_chloride_mm", N_("That cover, if surface chloride is too high"),
      25, "mm", (0, 100), "unverified", JSCE),
    P("carbonation.first_rate_mg_cm2_y", N_("Rate of corrosion by carbonation, until cracking"),
      1.56, "mg/cm²/year", (0.01, 500), "source", SHORELINE),
    P("carbonation.cracking_factor", N_("Corrosion by carbonation that cracks, over the table's"),
      1, "", (0.01, 20), "source", SHORELINE, "normal", 0.2027),
)
# fmt: on
