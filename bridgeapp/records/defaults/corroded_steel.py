"""Defaults for the strength that steel loses as it corrodes."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import SHORELINE
from bridgeapp.records.defaults.parameter import Parameter as P

# fmt: off
PARAMETERS = (
    P("pc_chloride.strength_loss", N_("Loss of strength for each loss of mass"),
      1.98, "", (1, 10), "source", SHORELINE),
    P("rc_chloride.capacity_loss", N_("Loss of capacity for each loss of mass"),
      1, "", (0.1, 10), "assumed"),
)
# fmt: on
