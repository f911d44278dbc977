"""Defaults for targets and resistance."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import HIGHWAY_CODE as CODE
from bridgeapp.records.defaults.parameter import MINO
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

    P("flexure.model_factor", N_("Tested over computed flexural capacity"),
      1.07, "", (0.3, 2), "source", MINO, "normal", 0.068),

    P("shear.model_factor", N_("Tested over computed shear capacity"),
      1.1, "", (0.3, 3), "assumed", "", "normal", 0.15),
)
# fmt: on
