"""Defaults for what stands beside β: the code check, the weight limit and the cross-checks."""

from bridgeapp.messages.language import N_
from bridgeapp.records.defaults.parameter import HIGHWAY_CODE as CODE
from bridgeapp.records.defaults.parameter import Parameter as P

# fmt: off
PARAMETERS = (
    P("rating.dead_factor", N_("Code check: factor on the dead load"),
      1.3, "", (1, 3), "unverified", CODE),
    P("rating.live_factor", N_("Code check: factor on the live load"),
      2.5, "", (1, 4), "unverified", CODE),
    P("rating.total_factor", N_("Code check: factor on both loads together"),
      1.7, "", (1, 3), "unverified", CODE),
    P("rating.modular_ratio", N_("Code check: modular ratio of a cracked section"),
      15, "", (5, 20), "unverified", CODE),
    P("rating.least_cause", N_("Least fall of β that is named as a cause of a shortfall"),
      0.2, "", (0.01, 2), "assumed"),
    P("rating.overloading", N_("Weight limit: allowance for overloading"),
      1.3, "", (1, 3), "assumed"),
    P("rating.wheelbase_m", N_("Weight limit: distance between the lorry's two axles"),
      4, "m", (1, 12), "assumed"),
    P("rating.rear_share", N_("Weight limit: share of the lorry's weight on its rear axle"),
      0.8, "", (0.5, 1), "assumed"),
    P("rating.step_t", N_("Weight limit: step to which it is rounded down"),
      0.5, "t", (0.1, 5), "assumed"),
    P("rating.closing_t", N_("Weight limit below which the bridge is closed to vehicles"),
      3, "t", (0, 20), "assumed"),
    P("rating.threshold_log_sd", N_("Cross-check: standard deviation of ln σ0"),
      0.15, "", (0.01, 0.5), "assumed"),
    P("rating.years_before_drilling", N_("Cross-check: time that wires had to break unseen"),
      10, "years", (1, 100), "assumed", whole=True),
    P("rating.traffic_cov", N_("Cross-check: COV of the site's traffic, the same in every year"),
      0.15, "", (0.01, 0.5), "assumed"),
    P("rating.yearly_mode", N_("Cross-check: mode of a year's heaviest load, over the nominal"),
      0.75387, "", (0.1, 2), "assumed"),
    P("rating.yearly_scale", N_("Cross-check: Gumbel scale of a year's heaviest load"),
      0.05483, "", (0.001, 0.5), "assumed"),
)
# fmt: on
