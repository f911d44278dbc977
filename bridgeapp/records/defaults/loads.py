"""Defaults for dead and live loads."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import HIGHWAY_CODE as CODE
from bridgeapp.records.defaults.parameter import MINO
from bridgeapp.records.defaults.parameter import Parameter as P

TABLE_9 = N_("Shoreline PC girder study, table 9")
ENCYCLOPEDIA = N_("Specifications for Highway Bridges, as Wikipedia's “T荷重とL荷重” gives them")

# fmt: off
PARAMETERS = (
    P("loads.concrete_kn_m3", N_("Unit weight of concrete"),
      24.5, "kN/m³", (10, 40), "source", TABLE_9),
    P("loads.asphalt_kn_m3", N_("Unit weight of the pavement"),
      22.5, "kN/m³", (10, 40), "unverified", CODE),
    P("loads.modulus_ratio", N_("Young's modulus over the shear modulus, in the grillage"),
      2.3, "", (2, 3), "unverified", CODE),
    P("loads.p1_kn_m2", N_("A and B loads: p1 for moments"),
      10, "kN/m²", (0, 100), "unverified", CODE),
    P("loads.p1_shear_kn_m2", N_("A and B loads: p1 for shears"),
      12, "kN/m²", (0, 100), "unverified", CODE),
    P("loads.p1_length_b_m", N_("B load: length of p1"),
      10, "m", (0.1, 100), "source", ENCYCLOPEDIA),
    P("loads.p1_length_a_m", N_("A load: length of p1"), 6, "m", (0.1, 100), "unverified", CODE),
    P("loads.p2_kn_m2", N_("A and B loads: p2 on spans up to 80 m"),
      3.5, "kN/m²", (0, 50), "source", TABLE_9),
    P("loads.tl20_line_kn_m", N_("TL-20: line load"), 49, "kN/m", (0, 500), "unverified", CODE),
    P("loads.tl20_kn_m2", N_("TL-20: distributed load on spans up to 80 m"),
      3.43, "kN/m²", (0, 50), "unverified", CODE),
    P("loads.main_width_m", N_("Width that carries the full live load"),
      5.5, "m", (1, 60), "source", TABLE_9),
    P("loads.side_share", N_("Share of the live load outside that width"),
      0.5, "", (0, 1), "unverified", CODE),
    P("loads.axle_below_m", N_("Spans shorter than this also take the T load"),
      15, "m", (0, 500), "unverified", CODE),
    P("loads.axle_kn", N_("T load: weight of the axle"),
      200, "kN", (0, 2000), "source", ENCYCLOPEDIA),
    P("loads.axle_gauge_m", N_("T load: distance between the wheels"),
      1.75, "m", (0.5, 4), "source", ENCYCLOPEDIA),
    P("loads.impact_factor",
      N_("Factor on the impact: PC 10/(25 + L), RC 7/(20 + L), T load 20/(50 + L)"),
      1, "", (0, 3), "unverified", CODE),
    P("loads.live_factor", N_("Real over nominal live load"),
      1, "", (0.05, 5), "source", MINO, "normal", 0.166),
    P("loads.random_stiffness", N_("Whether each girder and cross beam draws its own modulus"),
      False, "", (0, 0), "assumed"),
    P("loads.least_stiffness", N_("Share of its mean at which that modulus is cut off"),
      0.2, "", (0.01, 0.9), "assumed"),
)
# fmt: on
