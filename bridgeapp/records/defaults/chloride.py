"""Defaults for chloride from outside: at the surface, on PC girders and on RC members."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import JSCE, PIER, SHORELINE
from bridgeapp.records.defaults.parameter import Parameter as P

CONTENT, FACTOR = (0, 50), (0.01, 20)

# fmt: off
PARAMETERS = (
    P("chloride.splash_kg_m3", N_("Surface chloride in the splash zone"),
      13, "kg/m³", CONTENT, "unverified", JSCE),
    P("chloride.at_0_m_kg_m3", N_("Surface chloride on the shoreline"),
      9, "kg/m³", CONTENT, "source", SHORELINE),
    P("chloride.at_100_m_kg_m3", N_("Surface chloride 0.1 km from the sea"),
      4.5, "kg/m³", CONTENT, "unverified", JSCE),
    P("chloride.at_250_m_kg_m3", N_("Surface chloride 0.25 km from the sea"),
      3, "kg/m³", CONTENT, "unverified", JSCE),
    P("chloride.at_500_m_kg_m3", N_("Surface chloride 0.5 km from the sea"),
      2, "kg/m³", CONTENT, "unverified", JSCE),
    P("chloride.at_1000_m_kg_m3", N_("Surface chloride 1 km from the sea"),
      1.5, "kg/m³", CONTENT, "unverified", JSCE),
    P("chloride.outer_layer_mm", N_("Tendons this near the lowest one are outermost, unless told"),
      50, "mm", (0, 30_000), "assumed"),

    P("pc_chloride.cover_error_mm", N_("Cover as built, less the cover entered"),
      0, "mm", (-50, 50), "source", SHORELINE, "normal", sd=7.9),
    P("pc_chloride.surface_factor", N_("Surface chloride over its nominal value"),
      1, "", FACTOR, "source", SHORELINE, "lognormal", 0.167),
    P("pc_chloride.diffusion_factor", N_("Diffusion coefficient over its nominal value"),
      1, "", FACTOR, "source", SHORELINE, "lognormal", 0.614),
    P("pc_chloride.initial_kg_m3", N_("Chloride in the concrete as cast"),
      0.3, "kg/m³", (0, 10), "calibrated", N_("Fitted to the shoreline study's 16 and 8 years")),
    P("pc_chloride.limit_kg_m3", N_("Chloride at which the steel starts to corrode"),
      1.2, "kg/m³", (0.1, 10), "source", SHORELINE),
    P("pc_chloride.first_rate_mg_cm2_y", N_("Rate of corrosion until the cover cracks"),
      1.56, "mg/cm²/year", (0.01, 500), "source", SHORELINE),
    P("pc_chloride.cracking_factor", N_("Corrosion that cracks the cover, over the table's"),
      1, "", FACTOR, "source", SHORELINE, "normal", 0.2027),
    P("pc_chloride.top_rate_mg_mm2_y", N_("Highest rate of corrosion after cracking"),
      1.86, "mg/mm²/year", (0.01, 20), "source", SHORELINE, "normal", sd=0.51),
    P("pc_chloride.void_chance", N_("Share of the tendons that may fracture"),
      0.2, "", (0, 1), "source", SHORELINE),
    P("pc_chloride.wire_life_years", N_("Weibull scale of the time to that fracture"),
      100, "years", (1, 1000), "source", SHORELINE, "lognormal", 0.3),
    P("pc_chloride.wire_life_shape", N_("Weibull shape of the time to that fracture"),
      3, "", (0.5, 20), "source", SHORELINE),

    P("rc_chloride.limit_kg_m3", N_("Chloride at which the bars start to corrode (x1)"),
      1.85, "kg/m³", (0.1, 10), "source", PIER, "uniform", 0.2),
    P("rc_chloride.content_factor", N_("Chloride at the bars over the computed (x2)"),
      1.1, "", FACTOR, "source", PIER, "lognormal", sd=0.47),
    P("rc_chloride.surface_factor", N_("Surface chloride over its nominal value (x3)"),
      1, "", FACTOR, "source", PIER, "normal", 0.363),
    P("rc_chloride.cover_error_mm", N_("Cover as built, less the cover entered (x4)"),
      -0.16, "mm", (-50, 50), "source", PIER, "normal", sd=7.8),
    P("rc_chloride.diffusion_factor", N_("Diffusion coefficient over its nominal value (x5)"),
      0.34, "", FACTOR, "source", PIER, "lognormal", sd=0.24),
    P("rc_chloride.cracking_factor", N_("Corrosion that cracks the cover, over Wc (x6)"),
      3.68, "", FACTOR, "source", PIER, "lognormal", 0.33),
    P("rc_chloride.strength_factor", N_("Concrete strength over that entered (x7)"),
      1, "", (0.1, 3), "source", PIER, "normal", 0.0382),
    P("rc_chloride.first_rate_mg_cm2_y", N_("Rate of corrosion until the cover cracks (x8)"),
      12.1, "mg/cm²/year", (0.01, 500), "source", PIER, "uniform", 0.47),
    P("rc_chloride.later_rate_mg_cm2_y", N_("Rate of corrosion after cracking (x9)"),
      79, "mg/cm²/year", (0.01, 2000), "unverified", N_("The pier slab study does not print it"),
      "uniform", 0.33),
)
# fmt: on
