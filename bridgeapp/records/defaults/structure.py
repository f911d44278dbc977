"""Defaults for targets and resistance."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import HIGHWAY_CODE as CODE
from bridgeapp.records.defaults.parameter import JSCE, MINO
from bridgeapp.records.defaults.parameter import Parameter as P

ISO = "ISO 13822"

# fmt: off
PARAMETERS = (
    P("target.very_low", N_("Target β for a very low consequence of failure"),
      2.3, "", (2.3, 7), "source", ISO),
    P("target.low", N_("Target β for a low consequence"), 3.1, "", (2.3, 7), "unverified", ISO),
    P("target.medium", N_("Target β for a medium consequence"),
      3.8, "", (2.3, 7), "unverified", ISO),
    P("target.high", N_("Target β for a high consequence"), 4.3, "", (2.3, 7), "source", ISO),

    P("concrete.strength_factor", N_("Top of the concrete's stress-strain curve, over fc"),
      0.85, "", (0.3, 1.3), "unverified", CODE),
    P("concrete.peak_strain", N_("Strain at which the concrete's parabola ends"),
      0.002, "", (0.0005, 0.01), "unverified", CODE),
    P("concrete.crushing_strain", N_("Strain at which the concrete crushes"),
      0.0035, "", (0.001, 0.01), "unverified", CODE),

    P("steel.modulus_mpa", N_("Young's modulus of tendons and bars"),
      200_000, "N/mm²", (150_000, 220_000), "unverified", CODE),
    P("steel.yield_ratio", N_("End of the tendon's elastic range, over fpu"),
      0.84, "", (0.5, 1), "unverified", CODE),
    P("steel.top_ratio", N_("Top of the tendon's stress-strain curve, over fpu"),
      0.93, "", (0.5, 1), "unverified", CODE),
    P("steel.top_strain", N_("Strain at which the tendon reaches that stress"),
      0.015, "", (0.005, 0.1), "unverified", CODE),
    P("steel.rupture_strain", N_("Rupture strain of a sound wire"),
      0.045, "", (0.01, 0.2), "assumed"),
    P("steel.transfer_diameters",
      N_("Transfer length of a pretensioned strand, over its diameter"),
      65, "", (10, 200), "unverified", CODE),
    P("steel.strand_fill", N_("Area of a strand, over that of a circle of its diameter"),
      0.77, "", (0.5, 1), "assumed"),
    P("steel.anchorage_diameters",
      N_("Length over which a curtailed bar comes to count in full, over its diameter"),
      30, "", (1, 100), "assumed"),
    P("steel.bars_at_quarter_point",
      N_("Share of an RC T-girder's bars at its quarter points, unless told"),
      0.75, "", (0.25, 1), "assumed"),
    P("steel.bars_at_support",
      N_("Least share of an RC T-girder's bars beside its supports, unless told"),
      0.33, "", (0.1, 1), "assumed"),

    P("flexure.model_factor", N_("Tested over computed flexural capacity"),
      1.07, "", (0.3, 2), "source", MINO, "normal", 0.068),

    P("shear.model_factor", N_("Tested over computed shear capacity"),
      1.2, "", (0.3, 3), "calibrated", N_("Published shear tests on RC beams"), "lognormal", 0.15),
    P("shear.crushing_factor", N_("Shear stress at which a web crushes, over √fc"),
      1.25, "", (0.3, 100), "unverified", JSCE),
    P("shear.crushing_limit_mpa", N_("Upper limit of the shear stress at which a web crushes"),
      7.8, "N/mm²", (1, 1_000), "unverified", JSCE),
    P("shear.steel_limit_mpa", N_("Highest yield strength that counts in shear reinforcement"),
      400, "N/mm²", (100, 1_000), "unverified", JSCE),
    P("shear.large_duct_ratio", N_("Diameter from which a duct weakens the web, over its width"),
      0.125, "", (0.01, 1), "unverified", JSCE),
    P("shear.duct_deduction", N_("Share of such a duct's diameter that is taken off the web"),
      0.5, "", (0, 4), "unverified", JSCE),
    P("shear.wire_duct_mm", N_("Diameter of a duct for wires, unless told"),
      45, "mm", (10, 300), "assumed"),
    P("shear.strand_duct_mm", N_("Diameter of a duct for strands, unless told"),
      65, "mm", (10, 300), "assumed"),
)
# fmt: on
