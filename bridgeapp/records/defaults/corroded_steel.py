"""Defaults for the strength that steel loses as it corrodes."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import SHORELINE
from bridgeapp.records.defaults.parameter import Parameter as P

# fmt: off
PARAMETERS = (
    P("chloride.pc_bar_strength_loss",
      N_("Loss of strength for each loss of mass in a PC girder's bars and stirrups"),
      1.98, "", (1, 10), "source", SHORELINE),
    P("pc_chloride.strength_loss",
      N_("Loss of strength for each loss of mass in tendons; if entered alone, in bars too"),
      4.0, "", (1, 10), "calibrated", N_("Load tests by Li and others")),
    P("rc_chloride.capacity_loss", N_("Loss of capacity for each loss of mass"),
      1.4, "", (0.1, 10), "calibrated", N_("Load tests compiled by Matthews, Palermo and Scott"),
      "lognormal", 0.4),
)
# fmt: on
